import { setUpExplorer } from "./explorer.js";
import { setUpMock } from "./mock.js";
import { byId, show, t } from "./page.js";
import { reset, save, showProgress } from "./progress.js";
import { setUpTraining, showChoices } from "./training.js";

function refresh() {
  showChoices();
  showProgress();
}

for (const button of document.querySelectorAll("nav button")) {
  button.addEventListener("click", () => {
    refresh();
    show(button.dataset.view);
  });
}
byId("reset").addEventListener("click", () => {
  if (!confirm(t("practice.confirm"))) return;
  reset();
  refresh();
});
save();
refresh();
setUpTraining();
setUpMock();
setUpExplorer();
