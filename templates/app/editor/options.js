// The options of a choice, with a tick at each right one. The right one may instead be given by a formula.
import { asList, asMap } from "./draft.js";
import * as field from "./fields.js";
import { inLanguage } from "./languages.js";
import { unusedName } from "./names.js";
import { element, t } from "./page.js";
import { cells, namedRows } from "./rows.js";

/** The parts whose answer the user has chosen to give by a formula. */
const byFormula = new Set();

function optionsOf(part) {
  const asMapping = (value) => (Array.isArray(value) ? new Map(value.map((each) => [each, each])) : value);
  return part.at("options").through(asMapping, (value) => value);
}

/** An option is a text, or a mapping with `text` and `last`. */
function inFull(option) {
  const isFull = (value) => asMap(value).has("text") || asMap(value).has("last");
  return option.through(
    (value) => (isFull(value) ? value : new Map([["text", value]])),
    (map) => (map.size === 1 && !isFull(option.get()) ? map.get("text") : map),
  );
}

export function hasFormula(part) {
  const keys = asMap(optionsOf(part).get());
  return byFormula.has(part.id) || asList(part.at("answer").get()).some((each) => each && !keys.has(each));
}

/** Pairs of a key and a text, for a menu. */
export function optionChoices(part) {
  const options = optionsOf(part);
  const textOf = (key) => inLanguage(inFull(options.at(key)).at("text")).get() || key;
  return [["", ""], ...[...asMap(options.get()).keys()].map((key) => [key, textOf(key)])];
}

export function optionRows(part) {
  const options = optionsOf(part);
  const answer = part.at("answer");
  const keys = () => [...asMap(options.get()).keys()];
  const isComputed = hasFormula(part);
  const setRight = (key, isRight, cause) => {
    const right = keys().filter((each) => (each === key ? isRight : asList(answer.get()).includes(each)));
    answer.set(right.length > 1 ? right : (right[0] ?? ""), cause);
  };
  const newEntry = () => [unusedName(["option"], ["option", ...keys()]), ""];
  const rows = namedRows(options, t("ui.editor.add-option"), newEntry, (entry, index) => {
    const [option, key] = [inFull(entry), keys()[index]];
    const right = element("input", { type: "checkbox", id: `${entry.id}-right`, checked: asList(answer.get()).includes(key) });
    right.addEventListener("change", () => setRight(key, right.checked));
    const main = [
      isComputed
        ? field.labelled(t("ui.editor.name"), field.keyName(options, index, keys, part), "menu")
        : field.labelled(t("ui.editor.is-right"), right, "check"),
      field.labelled(t("ui.editor.option"), field.text(option.at("text"))),
    ];
    const more = [field.toggle(option.at("last"), t("ui.editor.stays-last"), false)];
    return { main, more, onremove: (cause) => isComputed || setRight(key, false, cause) };
  });
  const switchMode = (isOn) => {
    if (isOn) byFormula.add(part.id);
    else byFormula.delete(part.id);
    if (!isOn && hasFormula(part)) answer.set("");
    field.redraw();
  };
  const formula = answer.through(
    (value) => (Array.isArray(value) ? value.join("; ") : value),
    (typed) => (typed.includes(";") ? typed.split(";").map((each) => each.trim()) : typed),
  );
  const hint = t("ui.editor.option-formula-hint", { first: keys()[0], second: keys()[1] });
  return [
    ...rows,
    cells(field.tick(`${part.id}-computed`, t("ui.editor.depends-on-numbers"), () => isComputed, switchMode)),
    isComputed && cells(field.labelled(t("ui.editor.option-formula"), field.formula(formula), "wide", hint)),
  ];
}
