// Offers names, functions and units as they are typed. The arrows choose one, and Enter takes it.
import { allNames, valueNames } from "./names.js";
import { byId, element, setup, t } from "./page.js";

const MOST = 7;
const list = byId("completions");
const { functions, constants, units } = setup.completions;
let open = null;

const OFFERS = {
  formula: {
    word: /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*$/u,
    offers: () => [
      ...allNames().map((text) => ({ text })),
      ...constants.map((text) => ({ text, note: t("ui.editor.constant") })),
      ...functions.map((text) => ({ text, insert: `${text}()`, back: 1, note: t("ui.editor.function") })),
    ],
  },
  unit: {
    word: /[\p{L}°%]+$/u,
    offers(_, word) {
      const inScript = /[а-яіїєґ]/i.test(word) ? units.map((pair) => pair.toReversed()) : units;
      return inScript.map(([text, note]) => ({ text, note: note === text ? "" : note }));
    },
  },
  text: {
    word: /(?<=\{\{\s*)[\p{L}\p{N}_]*$/u,
    offers: (after) => valueNames().map((text) => ({ text, insert: /^\s*(\}\}|\|)/.test(after) ? text : `${text} }}` })),
  },
};

/** 0 for the word itself, and more for a weaker match. */
function rank({ text }, word) {
  const tests = [
    (each) => each === word,
    (each) => each.startsWith(word),
    (each) => each.toLowerCase().startsWith(word.toLowerCase()),
  ];
  return tests.findIndex((test) => test(text));
}

function close() {
  open?.input.removeAttribute("aria-activedescendant");
  if (open?.input.role === "combobox") open.input.ariaExpanded = "false";
  open = null;
  list.hidden = true;
}

function offer(input, kind) {
  close();
  const end = input.selectionStart;
  const found = OFFERS[kind].word.exec(input.value.slice(0, end));
  if (!found) return;
  const [word] = found;
  const ranked = OFFERS[kind].offers(input.value.slice(end), word).filter((each) => rank(each, word) >= 0);
  const offers = ranked.sort((one, other) => rank(one, word) - rank(other, word)).slice(0, MOST);
  // A word that is whole needs no help, and the list would hide what is under the field.
  if (!offers.length || word === (offers[0].insert ?? offers[0].text)) return;
  open = { input, offers, start: found.index, end, index: 0 };
  const option = ({ text, note }, index) => {
    const onmousedown = (event) => {
      event.preventDefault();
      take(index);
    };
    return element("li", { role: "option", id: `completion-${index}`, onmousedown }, text, element("small", {}, note));
  };
  list.replaceChildren(...offers.map(option));
  list.hidden = false;
  const box = input.getBoundingClientRect();
  const fitsBelow = box.bottom + list.offsetHeight < innerHeight;
  list.style.left = `${box.left}px`;
  list.style.top = `${fitsBelow ? box.bottom + 2 : box.top - list.offsetHeight - 2}px`;
  if (input.role === "combobox") input.ariaExpanded = "true";
  highlight(0);
}

function highlight(index) {
  open.index = (index + open.offers.length) % open.offers.length;
  [...list.children].forEach((item, each) => (item.ariaSelected = String(each === open.index)));
  open.input.setAttribute("aria-activedescendant", `completion-${open.index}`);
}

function take(index) {
  const { input, offers, start, end } = open;
  const { text, insert = text, back = 0 } = offers[index];
  input.setRangeText(insert, start, end, "end");
  input.setSelectionRange(input.selectionEnd - back, input.selectionEnd - back);
  input.dispatchEvent(new Event("input", { bubbles: true }));
  close();
}

/** `kind` is "formula", "unit" or "text". */
export function complete(input, kind) {
  if (input.matches("input")) Object.assign(input, { role: "combobox", ariaExpanded: "false" });
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.addEventListener("input", (event) => (event.inputType === "insertText" ? offer(input, kind) : close()));
  input.addEventListener("blur", close);
  input.addEventListener("click", close);
  input.addEventListener("keydown", (event) => {
    if (open?.input !== input) return;
    if (event.key === "ArrowDown") highlight(open.index + 1);
    else if (event.key === "ArrowUp") highlight(open.index - 1);
    else if (event.key === "Enter") take(open.index);
    else if (event.key === "Escape") close();
    else return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key) && close();
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

byId("form").addEventListener("scroll", () => open?.input.matches(":focus") || close());
