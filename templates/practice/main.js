import { setUpExplorer } from "./explorer.js";
import { setUpMock } from "./mock.js";
import { byId, show, t } from "./page.js";
import { reset, save, showProgress, state } from "./progress.js";
import { setUpTraining, showChoices } from "./training.js";

function refresh() {
  showChoices();
  showProgress();
}

/** Over what the student is working on; on a wide screen, beside it. */
function openSheet(sheet) {
  if (sheet.open) sheet.close();
  else if (matchMedia("(min-width: 75rem)").matches) sheet.show();
  else sheet.showModal();
}

for (const button of document.querySelectorAll("button[data-view]")) {
  const { view } = button.dataset;
  button.addEventListener("click", () => {
    if (byId(view) instanceof HTMLDialogElement) {
      openSheet(byId(view));
      return;
    }
    state.view = view;
    save();
    refresh();
    show(view);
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
