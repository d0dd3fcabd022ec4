// The rows of givens and of steps.
import { Slot, asList, asMap, draft, problem } from "./draft.js";
import * as field from "./fields.js";
import { unusedName, valueNames } from "./names.js";
import { t } from "./page.js";
import { namedRows } from "./rows.js";

const NUMBER = /^\s*[-+−]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
/** The keys of each way to get a value. */
const WAYS = { range: ["from", "to", "step"], choose: ["choose"], value: ["value"], formula: ["formula"], rows: ["rows"] };

const keyOfBareGiven = (value) => (Array.isArray(value) ? "choose" : NUMBER.test(value) ? "value" : "formula");
const wayOf = (given) => Object.keys(WAYS).find((way) => WAYS[way].some((key) => given.has(key))) ?? "range";

/** The given in another way, with a number that it had. */
function inWay(way, given, name) {
  const number = draft.state.guesses.get(name)?.value || given.get("value") || given.get("from");
  const first = number ?? asList(given.get("choose")).find((each) => typeof each === "string") ?? "";
  const keys = {
    range: [["from", first], ["to", ""], ["step", ""]],
    choose: [["choose", asList(first)]],
    value: [["value", first]],
    formula: [["formula", ""]],
  };
  return new Map([...keys[way], ...[...given].filter(([key]) => key === "unit" || key === "symbol")]);
}

function wayMenu(given, way) {
  const choices = [
    ["range", t("ui.editor.way-range")],
    ["choose", t("ui.editor.way-choose")],
    ["value", t("ui.editor.way-value")],
    ["formula", t("ui.editor.way-formula")],
  ];
  if (way === "rows") choices.push(["rows", t("ui.editor.way-rows")]);
  return field.menu(`${given.id}-way`, choices, way, (chosen) => {
    given.set(inWay(chosen, asMap(given.get()), given.path().at(-1)));
    field.redraw();
  });
}

export function rangeCells(slot) {
  return [
    field.labelled(t("ui.editor.from"), field.line(slot.at("from")), "number"),
    field.labelled(t("ui.editor.to"), field.line(slot.at("to")), "number"),
    field.labelled(t("ui.editor.step"), field.line(slot.at("step")), "number"),
  ];
}

const WAY_CELLS = {
  range: rangeCells,
  choose: (given) => field.labelled(t("ui.editor.choose"), field.values(given.at("choose"), { placeholder: "10; 22; 47" })),
  value: (given) => field.labelled(t("ui.editor.value"), field.line(given.at("value"))),
  formula: (given) => field.labelled(t("ui.editor.formula"), field.formula(given.at("formula"))),
  rows: (given) => field.labelled(t("ui.editor.way-rows"), field.onlyInSource(given)),
};

export const symbolCell = (slot) => field.labelled(t("ui.editor.symbol"), field.symbol(slot.at("symbol")));
const roundCell = (slot) => field.labelled(t("ui.editor.round"), field.line(slot.at("round"), { placeholder: "0.1" }));

export function givenRows() {
  const givens = problem.at("given");
  const newEntry = () => [unusedName(["a", "b", "d"]), new Map([["from", "1"], ["to", "10"], ["step", "1"]])];
  return namedRows(givens, t("ui.editor.add-given"), newEntry, (entry, index) => {
    const given = entry.withShorthand(keyOfBareGiven);
    const way = wayOf(asMap(given.get()));
    const main = [
      field.labelled(t("ui.editor.name"), field.keyName(givens, index, valueNames), "short"),
      field.labelled(t("ui.editor.way"), wayMenu(given, way), "menu"),
      WAY_CELLS[way](given),
      way !== "rows" && field.labelled(t("ui.editor.unit"), field.unit(given.at("unit")), "medium"),
      field.liveValue(given),
    ];
    const canBeList = way === "range" || way === "choose";
    const more = [
      symbolCell(given),
      way === "formula" && roundCell(given),
      canBeList && field.labelled(t("ui.editor.list"), field.line(given.at("list"))),
    ];
    return { main: main.flat(), more, below: way === "formula" && field.typeset(given.at("formula")) };
  });
}

/** A step's formula or value. A plain number is a constant in the step's own unit, where a formula would be in SI. */
function contentOf(step) {
  const key = () => (asMap(step.get()).has("value") ? "value" : "formula");
  const store = (newKey, text, cause) => {
    const others = [...asMap(step.get())].filter(([each]) => each !== key());
    step.set(new Map([[newKey, text], ...others]), cause);
  };
  const get = () => step.at(key()).get() ?? "";
  const staysConstant = key() === "value" && get() !== "" && !NUMBER.test(get());
  const set = (text, cause) => store(staysConstant || NUMBER.test(text) ? "value" : "formula", text, cause);
  return Object.assign(new Slot(`${step.id}-formula`, () => [...step.path(), key()], get, set), { store });
}

/** The steps of the problem, or of a part. */
export function stepRows(steps) {
  const newEntry = () => [unusedName(["y", "z", "w"]), ""];
  const taken = () => [...valueNames(), ...asMap(steps.get()).keys()];
  return namedRows(steps, t("ui.editor.add-step"), newEntry, (entry, index) => {
    const step = entry.withShorthand(() => "formula");
    const content = contentOf(step);
    const makeConstant = (isOn) => {
      content.store(isOn ? "value" : "formula", content.get());
      field.redraw();
    };
    const more = [
      symbolCell(step),
      roundCell(step),
      field.labelled(t("ui.editor.note"), field.text(step.at("note")), "whole"),
      field.tick(`${step.id}-constant`, t("ui.editor.is-constant"), () => asMap(step.get()).has("value"), makeConstant),
      field.toggle(step.at("show"), t("ui.editor.show"), true),
    ];
    const name = field.keyName(steps, index, taken);
    const main = field.equation(name, content, t("ui.editor.formula-or-constant"), step.at("unit"), step);
    return { main, more, below: field.typeset(content) };
  });
}
