// Saves the draft, asks first where that may do harm, and puts a saved problem into an exam.
import { draft, problem } from "./draft.js";
import { redraw } from "./fields.js";
import { goToFirstNote } from "./notes.js";
import { addressOf, ask, button, byId, element, showBanner, t } from "./page.js";
import { takeCheck } from "./preview.js";
import { isSourceRead } from "./source.js";

const TITLE_WORDS = 7;
let isSaving = false;

/** The value of the button that closed it. */
function answerTo(dialog) {
  dialog.returnValue = "";
  for (const each of dialog.querySelectorAll("[type=button]")) each.onclick = () => dialog.close(each.value);
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}

/** Lists show a problem by its title, so a new one that has none gets the first words of its text. */
function giveTitle() {
  const text = draft.data.get("text");
  if (draft.stored.id || draft.data.get("title") || !text) return;
  const original = (_, name) => {
    const { value, unit = "" } = draft.state.guesses.get(name) ?? {};
    const number = document.documentElement.lang === "uk" ? value?.replace(".", ",") : value;
    return number ? `${number}\u00a0${unit}`.trim() : name;
  };
  const start = (each) => {
    const plain = each.replace(/\{\{\s*([\p{L}\p{N}_]+).*?\}\}/gu, original).replace(/\{%.*?%\}|[$*\\{}]/gs, "");
    const words = plain.split(/(?<=\D)[.?!]\s/)[0].trim().replace(/\.$/, "").split(/[ \n]+/);
    return words.slice(0, TITLE_WORDS).join(" ") + (words.length > TITLE_WORDS ? "…" : "");
  };
  problem.at("title").set(text instanceof Map ? new Map([...text].map(([code, each]) => [code, start(each)])) : start(text));
  redraw();
}

export function showConflict(text) {
  const reload = () => {
    draft.forget();
    location.reload();
  };
  const asNew = button(t("ui.editor.save-as-new"), () => save({ isNew: true }));
  showBanner(text, "error", asNew, button(t("ui.editor.load-from-file"), reload));
}

function showAddress() {
  const address = new URL(addressOf("", draft.stored), location.href);
  const exam = byId("exams").dataset.exam;
  if (exam) address.searchParams.set("exam", exam);
  history.replaceState(null, "", address);
}

async function send({ isNew = false, confirmed = false }) {
  const { state } = draft;
  const sent = { source: state.source, data: state.data };
  const stored = isNew ? { ...draft.stored, id: "" } : draft.stored;
  const reply = await ask("save", stored, { ...sent, version: stored.version, confirmed });
  if (reply.isConflict) return showConflict(reply.error);
  showBanner(reply.error);
  if (reply.error) return false;
  if (reply.stored) {
    draft.markSaved(state, reply.stored);
    showAddress();
    redraw();
    takeCheck({ source: draft.saved.source, data: draft.saved.data }, reply.checked);
    return true;
  }
  takeCheck(sent, reply.checked);
  if (reply.doubts) {
    byId("doubts-list").replaceChildren(...reply.doubts.map((text) => element("p", { class: "notice" }, text)));
    byId("doubts-new").hidden = !reply.stopsRebuild;
    const answer = await answerTo(byId("doubts"));
    if (answer) return send({ isNew: isNew || answer === "new", confirmed: answer === "save" });
  } else {
    showBanner(t("ui.editor.not-saved"), "notice");
  }
  goToFirstNote();
  return false;
}

/** Says whether the problem was saved. */
export async function save(options = {}) {
  // A name takes effect when its field is left.
  document.activeElement.dispatchEvent(new Event("change"));
  if (byId("form").querySelector(":invalid")?.reportValidity() === false) return false;
  if (isSaving || !(await isSourceRead())) return false;
  isSaving = true;
  byId("state").textContent = t("ui.editor.saving");
  giveTitle();
  const isSaved = await send(options);
  isSaving = false;
  showState();
  return Boolean(isSaved);
}

export function showState() {
  const saved = draft.stored.id ? t("ui.editor.saved") : "";
  if (!isSaving) byId("state").textContent = draft.isSaved ? saved : t("ui.editor.unsaved");
  byId("undo").disabled = !draft.past.length;
  byId("redo").disabled = !draft.future.length;
}

export async function saveAndAdd() {
  if (!(await save())) return;
  const dialog = byId("exams");
  for (const form of dialog.querySelectorAll("form")) form.action = addressOf("add", draft.stored);
  const own = [...dialog.querySelectorAll("[name=exam]")].find((each) => each.value === dialog.dataset.exam);
  if (own) own.form.requestSubmit(own);
  else answerTo(dialog);
}
