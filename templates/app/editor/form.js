// Draws the whole form from the draft, and keeps the focus and the scrolling.
import { draft, problem } from "./draft.js";
import * as field from "./fields.js";
import { figureRows } from "./figures.js";
import { givenRows, stepRows } from "./givens.js";
import { numberButtons } from "./numbers.js";
import { addressOf, button, byId, element, t } from "./page.js";
import { partCards } from "./parts.js";
import { cells, folded, listRows } from "./rows.js";

const form = byId("form");

function section(slot, title, hint, ...content) {
  const heading = element("div", { class: "row heading" }, element("h2", {}, title), element("span", { class: "quiet" }, hint));
  return field.holding(slot, element("section", { class: "rows" }, heading, ...content));
}

function statement() {
  const slot = problem.at("text");
  const text = field.text(slot, { rows: 4, placeholder: t("ui.editor.text-placeholder") });
  return element(
    "section",
    {},
    element("p", { class: "quiet translation-hint" }, t("ui.editor.translation-hint")),
    field.holding(slot, element("div", {}, cells(field.labelled(t("ui.editor.text"), text, "wide main")), numberButtons(slot, text))),
    figureRows("figure"),
  );
}

function title() {
  const input = field.text(problem.at("title"), { placeholder: t("ui.editor.title-placeholder") });
  return field.holding(problem.at("title"), element("section", {}, cells(field.labelled(t("ui.editor.problem-title"), input))));
}

function formulaHelp() {
  const lines = t("ui.editor.formula-help").split("\n").map((each) => each.split(" — "));
  const rows = lines.map(([example, meaning]) => [element("dt", {}, example), element("dd", {}, meaning)]);
  return folded("help", t("ui.editor.formula-help-title"), element("dl", { class: "help" }, rows.flat()));
}

function conditions() {
  const describe = (item) => ({
    main: field.labelled(t("ui.editor.condition"), field.formula(item, { placeholder: "R1 > 2 * R2" })),
    below: field.typeset(item),
  });
  const slot = problem.at("require");
  return field.holding(slot, element("div", { class: "beside-adder" }, listRows(slot, t("ui.editor.add-condition"), "", describe)));
}

function explanations() {
  const describe = (item) => ({ main: field.labelled(t("ui.editor.hint"), field.text(item)) });
  const solution = problem.at("solution");
  const prose = field.labelled(t("ui.editor.solution"), field.text(solution, { rows: 2 }), "wide", t("ui.editor.solution-hint"));
  return folded(
    "explanations",
    t("ui.editor.explanations"),
    field.holding(solution, element("div", {}, cells(prose))),
    figureRows("solution_figure"),
    field.holding(problem.at("hints"), element("div", {}, listRows(problem.at("hints"), t("ui.editor.hint"), "", describe))),
  );
}

function details() {
  const levels = [["", t("ui.editor.easy")], ["2", t("ui.editor.medium")], ["3", t("ui.editor.hard")]];
  const level = problem.at("difficulty").through((value) => (value === "1" ? "" : value), (value) => value);
  const remove = () => Object.assign(byId("remove-form"), { action: addressOf("remove", draft.stored) }).submit();
  const fields = cells(
    field.labelled(t("ui.editor.difficulty"), field.select(level, levels)),
    field.labelled(t("ui.editor.tags"), field.values(problem.at("tags"))),
    field.labelled(t("ui.editor.id"), field.line(problem.at("id"))),
  );
  const remover = draft.stored.id && button(t("ui.editor.remove-problem"), remove, { id: "remove", class: "small danger" });
  return folded("details", t("ui.editor.details"), fields, remover);
}

/** Prompts get buttons for their numbers too. */
function addNumberButtons() {
  for (const input of form.querySelectorAll("textarea.asks")) {
    const index = [...form.querySelectorAll(".part")].indexOf(input.closest(".part"));
    input.closest(".cells").after(numberButtons(problem.at("ask").item(index).at("prompt"), input));
  }
}

/** `focus` is the id of the element to get the focus, or the start of the ids of a row's fields. */
export function drawForm(focus) {
  const { id, selectionStart, selectionEnd } = document.activeElement;
  const top = form.scrollTop;
  for (const list of Object.values(field.shown)) list.length = 0;
  const content = element(
    "div",
    {},
    statement(),
    section(problem.at("given"), t("ui.editor.givens"), draft.data.has("given") && t("ui.editor.givens-hint"), givenRows(), conditions()),
    section(problem.at("steps"), t("ui.editor.steps"), t("ui.editor.steps-hint"), stepRows(problem.at("steps"))),
    section(problem.at("ask"), t("ui.editor.parts"), t("ui.editor.parts-hint"), partCards()),
    formulaHelp(),
    title(),
    explanations(),
    details(),
  );
  form.firstElementChild?.classList.add("is-replaced");
  form.replaceChildren(field.holding(problem, content));
  addNumberButtons();
  form.scrollTop = top;
  const inRow = form.querySelector(`:is(input:not([type=checkbox]), textarea, select)[id^="${focus}"]`);
  const target = focus ? (byId(focus) ?? inRow) : byId(id);
  target?.focus({ preventScroll: !focus });
  if (target?.id === id && typeof selectionStart === "number") target.setSelectionRange?.(selectionStart, selectionEnd);
  else if (focus && target?.matches("input")) target.select();
}
