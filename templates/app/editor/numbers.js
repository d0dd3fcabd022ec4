// Makes givens from a text: at once for a new `{{ name }}`, and for a number when it is clicked or selected.
import { asMap, draft, problem } from "./draft.js";
import { redraw } from "./fields.js";
import { inLanguage, language } from "./languages.js";
import { allNames } from "./names.js";
import { ask, button, byId, element, t, toJson } from "./page.js";

const PAUSE = 120;
/** By the id of a text's field: the last text that the app was asked about, and what it proposed. */
const known = new Map();

/** Whether a given is still as it was made from the text. */
function isUntouched(name) {
  const guess = draft.state.guesses.get(name);
  return Boolean(guess) && toJson(problem.at("given").at(name).get()) === guess.given;
}

/** Put the givens into the problem, and their names into the text. */
function accept(slot, input, proposals, cause) {
  const givens = new Map(asMap(draft.data.get("given")));
  const guesses = new Map(draft.state.guesses);
  for (const { name, given, value } of proposals) {
    const isKept = givens.has(name) && !isUntouched(name);
    givens.set(name, isKept ? new Map([...asMap(givens.get(name)), ["unit", given.get("unit")]]) : given);
    if (!isKept) guesses.set(name, { given: toJson(given), value, unit: given.get("unit") });
  }
  for (const { start, end, replacement } of proposals.toReversed()) {
    if (input.value.slice(start, end) !== replacement) input.setRangeText(replacement, start, end);
  }
  inLanguage(slot).set(input.value, cause);
  problem.at("given").set(givens, cause);
  draft.change({ guesses }, cause);
}

/** Remove the givens that were made from a name which the user has since typed over. Says whether there were any. */
function dropUnused(cause) {
  const rest = toJson(new Map([...draft.data].filter(([key]) => key !== "given")));
  const isMentioned = (name) => new RegExp(`\\{\\{\\s*${name}(?![\\p{L}\\p{N}_])`, "u").test(rest);
  const isUnused = (name) => isUntouched(name) && !draft.state.guesses.get(name).value && !isMentioned(name);
  const unused = [...draft.state.guesses.keys()].filter(isUnused);
  for (const name of unused) problem.at("given").at(name).set(undefined, cause);
  return unused.length > 0;
}

/** The app counts characters, and the browser counts a rare one as two. */
function inCodeUnits(text, proposal) {
  const offset = (index) => [...text].slice(0, index).join("").length;
  return { ...proposal, start: offset(proposal.start), end: offset(proposal.end) };
}

/** The buttons under a text's field, one for each number in it. */
export function numberButtons(slot, input) {
  const box = element("div", { class: "numbers", id: `${slot.id}-numbers` });
  if (!input.matches("textarea")) return box;
  const proposals = () => (known.get(slot.id)?.text === input.value ? known.get(slot.id).proposals : []);
  const selected = () => proposals().filter(({ start, end }) => start < input.selectionEnd && end > input.selectionStart);
  const hasSelection = () => input.matches(":focus") && input.selectionStart < input.selectionEnd;
  let timer;

  function make(chosen) {
    accept(slot, input, chosen, Symbol("numbers"));
    input.setSelectionRange(input.selectionEnd, input.selectionEnd);
    redraw(slot.id);
  }

  function show() {
    const chosen = hasSelection() ? selected() : [];
    const keepSelection = { onmousedown: (event) => event.preventDefault() };
    const buttons = proposals().map((proposal, index) => {
      const words = input.value.slice(proposal.start, proposal.end);
      const isChosen = chosen.length === 1 && chosen[0] === proposal;
      const attributes = { id: `${box.id}-${index}`, class: isChosen ? "small primary" : "small", ...keepSelection };
      return button([words, isChosen && element("kbd", {}, "Enter")], () => make([proposal]), attributes);
    });
    // A bare number among quantities often counts things, as in "2 resistors", and must stay as it is.
    const quantities = proposals().filter(({ given }) => given.has("unit"));
    const isMixed = quantities.length > 0 && quantities.length < proposals().length;
    const usual = isMixed ? quantities : proposals();
    const label = isMixed ? t("ui.editor.all-with-units") : t("ui.editor.all-numbers");
    const all = button(label, () => make(usual), { id: `${box.id}-all`, class: "small add" });
    const lead = element("span", { class: "quiet" }, t("ui.editor.make-given"));
    box.replaceChildren(...(buttons.length ? [lead, ...buttons] : []), ...(usual.length > 1 ? [all] : []));
  }

  async function update(isTyped) {
    const text = input.value;
    const reply = await ask("givens", draft.stored, { text, taken: allNames(), language: language() });
    if (reply.error || input.value !== text) return;
    if (!input.isConnected) return isTyped && byId(slot.id)?.dispatchEvent(new Event("look-again"));
    const found = reply.proposals.map((each) => inCodeUnits(text, each));
    const isNew = ({ name, value }) => !value && !allNames().includes(name);
    const hasRange = ({ name }) => asMap(problem.at("given").at(name).get()).size > 0;
    // The "g" of `{{ m }} g` may be the start of "goes".
    const isBeingTyped = ({ end }) => end === input.selectionStart && text[end - 1] !== "}";
    const added = isTyped ? found.filter((each) => isNew(each) && !isBeingTyped(each)) : [];
    const offered = found.filter((each) => each.value || isNew(each) || hasRange(each));
    known.set(slot.id, { text, proposals: offered });
    if (added.length) accept(slot, input, added, slot.id);
    if ((isTyped && dropUnused(slot.id)) || added.length) redraw();
    else show();
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE, true);
  });
  input.addEventListener("look-again", () => update(true));
  for (const name of ["select", "keyup", "mouseup"]) input.addEventListener(name, show);
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !hasSelection() || selected().length !== 1) return;
    event.preventDefault();
    make(selected());
  });
  // A unit that is typed after a new name becomes its unit, once the user has finished typing it.
  input.addEventListener("blur", () => {
    const isGuess = (name) => isUntouched(name) || !allNames().includes(name);
    const units = proposals().filter(({ name, value }) => !value && isGuess(name));
    if (!units.length || input.closest(".is-replaced") || !document.hasFocus()) return;
    accept(slot, input, units, slot.id);
    redraw();
  });
  show();
  if (/\d|\}\}/.test(input.value)) update(false);
  return box;
}
