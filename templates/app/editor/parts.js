// The parts of a problem. Their fields come from the specs of the kinds, which the app sends.
import { asList, asMap, problem } from "./draft.js";
import * as field from "./fields.js";
import { rangeCells, stepRows, symbolCell } from "./givens.js";
import { CHOICE_NAMES, KIND_NAMES, wordsFor } from "./labels.js";
import { unusedName, valueNames } from "./names.js";
import { hasFormula, optionChoices, optionRows } from "./options.js";
import { element, setup, t } from "./page.js";
import { adder, cells, folded, listRows, namedRows, rowButtons } from "./rows.js";

const KINDS = new Map(setup.kinds);
const USUAL_KIND = "number";
const LISTS = ["list", "named", "texts"];
const range = () => new Map([["from", "1"], ["to", "5"]]);
/** What a key starts with, where an empty field would not do. */
const STARTS = {
  choices: () => "4",
  options: () => new Map(["option1", "option2", "option3"].map((key) => [key, ""])),
  pairs: () => [new Map(), new Map(), new Map()],
  variables: () => new Map([[unusedName(["x", "t", "u"], valueNames()), range()]]),
};

function kindOf(part) {
  const byKey = [...KINDS].find(([name, kind]) => kind.isChosenByKey && part.has(name));
  return byKey?.[0] ?? part.get("type") ?? USUAL_KIND;
}

/** The part as one of another kind, with the keys that mean the same in both. */
function asKind(name, part) {
  const [old, { fields, isChosenByKey }] = [kindOf(part), KINDS.get(name)];
  const answerOf = (kind) => (kind === "options" ? kind : KINDS.get(kind)?.fields.find(({ key }) => key === "answer")?.control);
  const lost = answerOf(old) === answerOf(name) ? [] : ["answer", "mistakes", "unit"];
  const kept = [...part].filter(([key]) => !lost.includes(key) && fields.some((each) => each.key === key));
  const type = isChosenByKey || name === USUAL_KIND ? [] : [["type", name]];
  const started = fields.filter(({ key }) => key in STARTS && !part.has(key)).map(({ key }) => [key, STARTS[key]()]);
  return new Map([...kept.slice(0, 1), ...type, ...kept.slice(1), ...started]);
}

function variableRows(variables, part) {
  const newEntry = () => [unusedName(["x", "y", "t"]), range()];
  const taken = () => [...asMap(variables.get()).keys()];
  return namedRows(variables, t("ui.editor.add-variable"), newEntry, (variable, index) => ({
    main: [
      field.labelled(t("ui.editor.name"), field.keyName(variables, index, taken, part), "short"),
      ...rangeCells(variable),
      field.labelled(t("ui.editor.unit"), field.unit(variable.at("unit")), "medium"),
    ],
    more: [symbolCell(variable), field.labelled(t("ui.editor.variable-formula"), field.formula(variable.at("formula")))],
  }));
}

function listOf(slot, spec, words, part) {
  if (spec.key === "steps") return stepRows(slot);
  if (spec.key === "variables") return variableRows(slot, part);
  if (spec.control === "named") return [field.onlyInSource(slot)];
  if (spec.control === "texts") {
    return listRows(slot, words.add, "", (item) => ({ main: field.labelled(words.add, field.text(item)) }));
  }
  const fields = spec.fields.toSorted((one, other) => other.isRequired - one.isRequired);
  const isOption = ({ key }) => key === "answer" && kindOf(asMap(part.get())) === "options" && !hasFormula(part);
  return listRows(slot, words.add, new Map(), (item) => {
    const cell = (each) =>
      isOption(each)
        ? field.labelled(wordsFor(spec.key, each.key).label, field.select(item.at(each.key), optionChoices(part)))
        : cellOf(item, each, spec.key, part, "medium");
    const formula = fields.find((each) => each.control === "formula" && !isOption(each));
    if (!formula) return { main: fields.map(cell) };
    const slot = item.at(formula.key);
    return { main: fields.map(cell), below: element("div", { class: "row" }, field.typeset(slot), field.liveValue(slot)) };
  });
}

/** The field of one key. `parent` is the kind or the list that has the key. */
function cellOf(owner, spec, parent, part, lineSize = "wide") {
  const slot = owner.at(spec.key);
  const words = wordsFor(parent, parent === "mistakes" && spec.control === "formula" ? "formula" : spec.key);
  if (LISTS.includes(spec.control)) {
    const title = element("h4", {}, words.label);
    return field.holding(slot, element("div", { class: "cell whole" }, title, listOf(slot, spec, words, part)));
  }
  if (spec.control === "switch") return field.toggle(slot, words.label, spec.isOn);
  if (spec.control === "select") {
    const choices = ["", ...spec.choices].map((value) => [value, CHOICE_NAMES[value] ?? value]);
    return field.labelled(words.label, field.select(slot, choices));
  }
  const input = field[spec.control](slot, { placeholder: words.placeholder });
  return field.labelled(words.label, input, ["line", "percent"].includes(spec.control) ? lineSize : "wide", words.hint);
}

function idField(part) {
  const slot = part.at("id");
  const taken = () => asList(problem.at("ask").get()).map((each) => asMap(each).get("id"));
  return field.name(slot.id, { get: () => slot.get() ?? "", set: slot.set, taken });
}

function partCard(parts, index) {
  const part = parts.item(index);
  const name = kindOf(asMap(part.get()));
  const specs = new Map((KINDS.get(name)?.fields ?? []).map((spec) => [spec.key, spec]));
  const take = (key) => specs.delete(key) && part.at(key);
  const kinds = [...new Set([...Object.keys(KIND_NAMES), ...KINDS.keys()])].map((each) => [each, KIND_NAMES[each] ?? each]);
  const kindMenu = field.menu(`${part.id}-kind`, kinds, name, (chosen) => {
    part.set(asKind(chosen, asMap(part.get())));
    field.redraw();
  });
  const isOnly = asList(parts.get()).length === 1;
  const head = cells(
    element("b", { class: "label" }, isOnly ? "1" : `1${String.fromCharCode(97 + index)}`),
    field.labelled(t("ui.editor.kind"), kindMenu),
    field.labelled(t("ui.editor.points"), field.line(take("points") || part.at("points"), { placeholder: "1" }), "short"),
    !isOnly && element("span", { class: "tools" }, rowButtons(parts, index)),
  );
  const placeholder = t("ui.editor.prompt-optional");
  const prompt = field.labelled(t("ui.editor.prompt"), field.text(take("prompt") || part.at("prompt"), { placeholder, class: "asks" }));
  const main = [field.holding(part.at("prompt"), element("div", {}, cells(prompt)))];
  const more = [];
  const answer = part.at("answer");
  const isEquation = specs.get("answer")?.control === "formula" && !specs.has("options");
  take("id");
  if (!specs.has("options") && !specs.has("choices")) take("shuffle");
  if (take("options")) {
    take("answer");
    const holder = field.holding(answer, element("div", { "data-missing": t("ui.editor.tick-right") }, optionRows(part)));
    main.push(field.holding(part.at("options"), holder));
  }
  if (isEquation) {
    const row = field.equation(idField(part), take("answer"), t("ui.editor.answer"), take("unit"), answer);
    main.push(field.holding(answer, element("div", {}, cells(row), field.typeset(answer))));
  } else {
    more.push(field.labelled(t("ui.editor.name"), idField(part)));
  }
  const rest = [...specs.values()];
  const isMain = ({ isRequired, key }) => isRequired || key === "rubric" || key === "others";
  for (const spec of rest.filter(isMain)) {
    main.push(field.holding(part.at(spec.key), element("div", {}, cells(cellOf(part, spec, name, part)))));
  }
  const others = rest.filter((spec) => !isMain(spec));
  others.sort((one, other) => LISTS.includes(one.control) - LISTS.includes(other.control));
  const isNotable = ({ key }) => key === "mistakes" || (key === "tolerance" && isEquation);
  const named = others.filter((spec) => part.at(spec.key).get() || isNotable(spec));
  const keys = named.map(({ key }) => wordsFor(name, key).label.toLowerCase()).join(", ");
  const title = keys ? t("ui.editor.more-keys", { keys }) : t("ui.editor.more");
  const folder = folded(part.id, title, cells(more, others.map((spec) => cellOf(part, spec, name, part))));
  return field.holding(part, element("div", { class: "part" }, head, main, folder));
}

export function partCards() {
  const parts = problem.at("ask");
  const count = asList(parts.get()).length;
  const add = () => {
    parts.set([...asList(parts.get()), new Map([["id", unusedName(["X", "Y", "Z"])]])]);
    field.redraw(`${parts.id}-${count}-prompt`);
  };
  const cards = Array.from({ length: count }, (_, index) => partCard(parts, index));
  return [...cards, adder(parts, t("ui.editor.add-part"), add)];
}
