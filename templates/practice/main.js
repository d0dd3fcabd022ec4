import { openSheet, setUpDialogs } from "./dialogs.js";
import { setUpExplorer } from "./explorer.js";
import { setUpMock } from "./mock.js";
import { byId, show, t } from "./page.js";
import { reset, save, showProgress, state } from "./progress.js";
import { setUpTraining, showChoices } from "./training.js";

function refresh() {
  showChoices();
  showProgress();
}

for (const button of document.querySelectorAll("button[data-view]")) {
  const { view } = button.dataset;
  button.addEventListener("click", () => {
    if (byId(view) instanceof HTMLDialogElement) {
      if (byId(view).open) byId(view).close();
      else openSheet(byId(view));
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
setUpDialogs();
setUpTraining();
setUpMock();
setUpExplorer();
