// Puts errors and warnings beside their fields, and sums the check up under the preview.
import { shown } from "./fields.js";
import { button, byId, element, t } from "./page.js";

const CLASSES = { error: "error", warning: "notice", missing: "missing" };

const startsWith = (path, start) => start.every((key, index) => path[index] === key);

/** Of those whose slots lead to the path, the one that gets furthest. */
function nearest(candidates, path) {
  const leading = candidates.filter(({ slot }) => slot && startsWith(path, slot.path()));
  return leading.sort((one, other) => other.slot.path().length - one.slot.path().length)[0];
}

function cureButton(input, cure) {
  const apply = () => {
    input.focus();
    input.value = cure;
    input.dispatchEvent(new Event("input"));
  };
  return button(t("ui.editor.apply", { cure }), apply, { class: "small cure" });
}

function place({ path, level, ...note }, cures) {
  // The formula of `x: a + b` is at the key itself.
  const field = nearest(shown.fields, path) ?? nearest(shown.fields, [...path, "formula"]);
  const input = field?.input;
  const holder = input?.closest(".holder") ?? nearest(shown.holders, path).holder;
  const box = [...holder.children].findLast((each) => each.matches(".notes"));
  const meant = level === "error" && input?.matches(".code") && cures.get(input.value);
  const { text, cure } = meant ? { text: t("ui.editor.as-printed"), cure: meant } : note;
  const label = level === "missing" && input?.labels[0]?.textContent;
  const words = label ? t("ui.editor.fill-in", { label }) : (level === "missing" && holder.dataset.missing) || text;
  box.append(element("p", { class: CLASSES[level] }, words, cure && input && cureButton(input, cure)));
  input?.setAttribute("aria-describedby", box.id);
  if (level === "error") input?.setAttribute("aria-invalid", "true");
  return { input, holder, box };
}

let first = null;

/** `cures` has what was probably meant by each formula that cannot be read. */
export function showNotes(notes, cures) {
  for (const box of document.querySelectorAll(".notes")) box.replaceChildren();
  for (const { input } of shown.fields) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  const placed = notes.map((note) => ({ ...note, ...place(note, cures) }));
  first = placed.find(({ level }) => level === "error") ?? placed[0];
  const inSource = ({ path, text, level }) => {
    const keys = path.map((key) => `${typeof key === "number" ? key + 1 : key} › `);
    return element("p", { class: CLASSES[level] }, keys, text);
  };
  byId("source-notes").replaceChildren(...notes.map(inSource));
}

/** Unfold the field of the first note, and go there. */
export function goToFirstNote() {
  const target = first?.input ?? first?.box;
  for (let outer = target; outer; outer = outer.parentElement) {
    if (outer.matches("details")) outer.open = true;
    outer.unfold?.();
  }
  first?.box.scrollIntoView({ block: "center" });
  (first?.input ?? first?.holder.querySelector("input, textarea, select, button"))?.focus({ preventScroll: true });
}

function verdictOf(notes, isChecked) {
  const count = (level) => notes.filter((note) => note.level === level).length;
  if (count("error")) return ["wrong", t("ui.editor.errors", { number: count("error") })];
  if (count("missing")) return ["blank", t("ui.editor.unfinished")];
  if (count("warning")) return ["partial", t("ui.editor.warnings", { number: count("warning") })];
  return isChecked ? ["correct", t("ui.editor.check-passed")] : ["blank", t("ui.editor.checking")];
}

/** `checked` is the app's reply, or null while there is none for the problem as it is now. */
export function showCheck(notes, checked) {
  const [level, words] = verdictOf(notes, Boolean(checked));
  const answers = checked?.answers && t("ui.editor.answers", { answers: checked.answers });
  const facts = [checked?.summary, answers].filter(Boolean).map((each) => element("span", { class: "block" }, each));
  byId("check").replaceChildren(
    element("b", { class: `verdict ${level}` }, words),
    element("span", { class: "grow quiet" }, facts),
    ...(notes.length ? [button(t("ui.editor.show-note"), goToFirstNote, { id: "show-note" })] : []),
  );
}
