// Starts the editor, and joins its buttons and keys to what they do.
import { draft } from "./draft.js";
import { redraw } from "./fields.js";
import { drawForm } from "./form.js";
import { language, showLanguages } from "./languages.js";
import { button, byId, showBanner, t } from "./page.js";
import { showResults, update } from "./preview.js";
import { save, saveAndAdd, showConflict, showState } from "./saving.js";
import { isSourceShown, showSource } from "./source.js";

let isPointerDown = false;
let wanted = null;
let shownLanguage;

function drawAll(focus) {
  const { id } = document.activeElement;
  drawTabs();
  if (id.startsWith("language-")) byId(id)?.focus();
  drawForm(focus);
  showResults();
  update();
}

function drawTabs() {
  shownLanguage = language();
  showLanguages(() => redraw());
}

// The form is drawn after the event that asked for it, and not in the middle of a click, which would be lost.
function drawIfWanted() {
  if (!wanted || isPointerDown) return;
  const { focus } = wanted;
  wanted = null;
  drawAll(focus);
}

document.addEventListener("redraw", ({ detail }) => {
  wanted = { focus: detail ?? wanted?.focus };
  setTimeout(drawIfWanted);
});
document.addEventListener("pointerdown", ({ target }) => (isPointerDown = !target.closest("select")));
for (const name of ["pointerup", "pointercancel", "keydown"]) {
  document.addEventListener(name, () => {
    isPointerDown = false;
    setTimeout(drawIfWanted);
  });
}

draft.addEventListener("change", () => {
  document.querySelector("main > .success, main > .error")?.remove();
  document.querySelector("#banner > :is(.notice, .success)")?.remove();
  if (language() !== shownLanguage) drawTabs();
  showState();
  update();
});

function travel(move) {
  move();
  showBanner();
  if (isSourceShown() || draft.state.typedSource !== null) showSource();
  drawAll();
}

const undo = () => travel(() => draft.undo());
const redo = () => travel(() => draft.redo());

byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
byId("save").addEventListener("click", () => save());
byId("add")?.addEventListener("click", saveAndAdd);
// Keys go by their place on the keyboard, so that they work with a Ukrainian layout too.
document.addEventListener("keydown", (event) => {
  const action = { KeyS: save, KeyZ: event.shiftKey ? redo : undo, KeyY: redo }[event.code];
  const isOutside = event.target.closest("dialog, #tries") && event.code !== "KeyS";
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey || isOutside) return;
  event.preventDefault();
  action();
});
addEventListener("beforeunload", (event) => draft.cannotBeKept && !draft.isSaved && event.preventDefault());

drawAll(draft.stored.id ? undefined : "f-text");
showState();
if (draft.isRestored) {
  const discard = button(t("ui.editor.discard"), () => travel(() => draft.change(draft.saved)), { id: "discard" });
  if (draft.state.typedSource !== null) showSource();
  else if (draft.isOutdated) showConflict(t("ui.editor.draft-outdated"));
  else showBanner(t("ui.editor.draft-restored"), "success", discard, button(t("ui.editor.keep-editing"), () => showBanner()));
}
