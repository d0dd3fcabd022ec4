// The single fields of the form. Each shows one slot of the draft, and changes it as the user types.
import { complete } from "./completion.js";
import { asList, asMap, draft, problem } from "./draft.js";
import { inLanguage, language } from "./languages.js";
import { NAME, allNames, withNewName } from "./names.js";
import { button, element, t } from "./page.js";

/** What is on the form now: `fields` and `holders` take notes, `values` show a live value, `formulas` typeset one. */
export const shown = { fields: [], holders: [], values: [], formulas: [] };

/** Ask for the form to be drawn anew, with the focus in the element that has this id or whose id starts with it. */
export function redraw(focus) {
  document.dispatchEvent(new CustomEvent("redraw", { detail: focus }));
}

/** Make the element the place for the notes about a slot and about anything inside it. */
export function holding(slot, holder) {
  holder.classList.add("holder");
  holder.append(element("div", { class: "notes", id: `${slot.id}-notes-${shown.holders.length}` }));
  shown.holders.push({ slot, holder });
  return holder;
}

export function labelled(label, control, size = "wide", hint = "") {
  const words = element("label", { for: control.id }, label);
  return element("div", { class: `cell ${size}` }, words, control, hint && element("small", { class: "quiet" }, hint));
}

/** For a value that the form has no field for. It is kept as it is. */
export function onlyInSource(slot) {
  const show = () => document.dispatchEvent(new CustomEvent("show-source", { detail: slot.path() }));
  return button(t("ui.editor.edit-in-source"), show, { id: slot.id });
}

function bound(input, slot) {
  const read = () => (slot.get() ?? "").replace(/\n$/, "");
  // What the user is typing may differ from what is stored, as in "1; " for a list of one number.
  const refresh = () => input.matches(":focus") || (input.value = read());
  Object.assign(input, { id: slot.id, value: read(), autocomplete: "off" });
  input.addEventListener("input", () => slot.set(input.value, slot.id));
  shown.fields.push({ slot, input, refresh });
  return input;
}

const isText = (slot) => typeof (slot.get() ?? "") === "string";

export function line(slot, attributes = {}) {
  return isText(slot) ? bound(element("input", { spellcheck: "false", ...attributes }), slot) : onlyInSource(slot);
}

function completing(kind, input) {
  if (input.matches("input, textarea")) complete(input, kind);
  return input;
}

export const unit = (slot) => completing("unit", line(slot));
export const formula = (slot, attributes) => completing("formula", line(slot, { class: "code", ...attributes }));
export const symbol = (slot) => line(slot.get() instanceof Map ? inLanguage(slot) : slot, { class: "code" });

/** The place under a formula's field where it is shown typeset. */
export function typeset(slot) {
  const box = element("div", { class: "typeset", "aria-hidden": "true" });
  shown.formulas.push({ slot, box });
  return box;
}

export function liveValue(slot) {
  const box = element("span", { class: "value", title: t("ui.editor.live-value") });
  shown.values.push({ slot, box });
  return box;
}

function area(view, attributes) {
  if (!isText(view)) return onlyInSource(view);
  const input = bound(element("textarea", { rows: 1, lang: language(), ...attributes }), view);
  if (view.isTranslation && view.original()) {
    input.placeholder = asList(view.original()).join("\n");
    input.classList.add("translation");
  }
  return completing("text", input);
}

/** A text in the chosen language. The id of its field is that of the slot. */
export const text = (slot, attributes) => area(inLanguage(slot), attributes);

/** Several texts in the chosen language, one on each line. */
export function spellings(slot) {
  const versions = inLanguage(slot);
  const asLines = (typed) => typed.split("\n").filter((each) => each.trim());
  const view = versions.through(
    (value) => asList(value).join("\n"),
    (typed) => (asLines(typed).length > 1 ? asLines(typed) : (asLines(typed)[0] ?? "")),
  );
  return area(Object.assign(view, { original: versions.original, isTranslation: versions.isTranslation }), { rows: 2 });
}

/** A list of numbers or words on one line. A comma before a digit is a decimal one. */
export function values(slot, attributes) {
  if (!asList(slot.get()).every((each) => typeof each === "string")) return onlyInSource(slot);
  const split = (typed) => typed.split(/;|,\s/).map((each) => each.trim());
  return line(slot.through((value) => asList(value).join("; "), (typed) => split(typed).filter(Boolean)), attributes);
}

/** A share, which is typed as a number of per cent. The file may also have it as a fraction. */
export function percent(slot, attributes) {
  const read = (value) => {
    if (typeof value !== "string") return value;
    const fraction = Number(value.replace(",", "."));
    return fraction ? String(Number((100 * fraction).toPrecision(12))) : value.replace(/\s*%$/, "");
  };
  const write = (typed) => typed.trim() && typed.trim().replace(/\s*%?$/, "%");
  return line(slot.through(read, write), attributes);
}

/** `choices` are pairs of a value and its words. */
export function menu(id, choices, chosen, onchoice) {
  const known = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
  const options = known.map(([value, words]) => element("option", { value, selected: value === chosen }, words));
  return element("select", { id, onchange: ({ target }) => onchoice(target.value) }, options);
}

export function select(slot, choices) {
  if (!isText(slot)) return onlyInSource(slot);
  const input = menu(slot.id, choices, slot.get() ?? "", (value) => slot.set(value || undefined));
  shown.fields.push({ slot, input, refresh() {} });
  return input;
}

/** `isOn` is a function, since typing in another field may change what it gives. */
export function tick(id, label, isOn, onchoice) {
  const box = element("input", { type: "checkbox", id, checked: isOn(), onchange: () => onchoice(box.checked) });
  shown.fields.push({ input: box, refresh: () => (box.checked = isOn()) });
  return element("label", { class: "tick cell whole" }, box, label);
}

/** A key that is left out while it has its usual value. */
export function toggle(slot, label, isUsuallyOn) {
  const isOn = () => (slot.get() ? !/^(false|no|off|0)$/i.test(slot.get()) : isUsuallyOn);
  return tick(slot.id, label, isOn, (now) => slot.set(now === isUsuallyOn ? undefined : String(now)));
}

/** The field of a name, which changes everywhere when the field is left. `scope` is the slot in which it is known. */
export function name(id, { get, set, taken, scope = problem }) {
  const input = element("input", { id, class: "code", value: get(), spellcheck: "false", autocomplete: "off" });
  const rename = (newName) => {
    const old = get();
    const isTaken = newName !== old && taken().includes(newName);
    const fault = isTaken ? t("ui.editor.name-taken", { name: newName }) : t("ui.editor.name-rule");
    input.setCustomValidity(isTaken || !NAME.test(newName) ? fault : "");
    if (!input.reportValidity() || newName === old) return;
    set(newName, id);
    // A part may share its name with a value. If one of the two still has it, the formulas stay as they are.
    if (scope !== problem || !allNames().includes(old)) scope.set(withNewName(scope.get(), old, newName), id);
    refreshFields();
  };
  input.addEventListener("change", () => rename(input.value.trim()));
  input.addEventListener("input", () => input.setCustomValidity(""));
  shown.fields.push({ input, refresh: () => input.matches(":focus") || !input.validity.valid || (input.value = get()) });
  return Object.assign(input, { rename });
}

/** The field for the key of a mapping's entry. */
export function keyName(mapping, index, taken, scope) {
  const get = () => [...asMap(mapping.get()).keys()][index];
  const set = (key, cause) => {
    const guesses = new Map([...draft.state.guesses].map(([each, guess]) => [each === get() ? key : each, guess]));
    mapping.set(new Map([...mapping.get()].map((pair, each) => (each === index ? [key, pair[1]] : pair))), cause);
    draft.change({ guesses }, cause);
  };
  return name(`${mapping.entry(index).id}-name`, { get, set, taken, scope });
}

/** A name, a formula, a unit and the live value in a row. Typing `I = U / R` into the formula gives the name too. */
export function equation(nameInput, formulaSlot, label, unitSlot, valueSlot) {
  const input = formula(formulaSlot);
  input.addEventListener("input", () => {
    const [, left, right] = /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*=\s*([^=\s].*)$/u.exec(input.value) ?? [];
    if (!left) return;
    formulaSlot.set((input.value = right), formulaSlot.id);
    nameInput.value = left;
    nameInput.rename(left);
  });
  return [
    labelled(t("ui.editor.name"), nameInput, "short"),
    element("span", { class: "equals", "aria-hidden": "true" }, "="),
    labelled(label, input),
    unitSlot && labelled(t("ui.editor.unit"), unit(unitSlot), "medium"),
    valueSlot && liveValue(valueSlot),
  ];
}

export function refreshFields() {
  for (const field of shown.fields) field.refresh();
}
