// The words for the kinds of part and for their keys. A kind or a key that has none here is shown by its own name.
import { t } from "./page.js";

export const KIND_NAMES = {
  number: t("ui.editor.kind-number"),
  integer: t("ui.editor.kind-integer"),
  complex: t("ui.editor.kind-complex"),
  choices: t("ui.editor.kind-choices"),
  options: t("ui.editor.kind-options"),
  matching: t("ui.editor.kind-matching"),
  expression: t("ui.editor.kind-expression"),
  text: t("ui.editor.kind-text"),
  open: t("ui.editor.kind-open"),
};

/** By `parent.key` or by the key alone: a label, and maybe a hint, a placeholder, or the words of a list's button. */
const KEYS = {
  "text.answer": { label: t("ui.editor.right-texts") },
  "open.answer": { label: t("ui.editor.model-answer") },
  "mistakes.answer": { label: t("ui.editor.wrong-answer") },
  "mistakes.formula": { label: t("ui.editor.wrong-formula") },
  "expression.tolerance": { label: t("ui.editor.tolerance"), placeholder: "1%" },
  "rubric.text": { label: t("ui.editor.criterion") },
  "pairs.text": { label: t("ui.editor.pair-text") },
  answer: { label: t("ui.editor.answer") },
  case_sensitive: { label: t("ui.editor.case-sensitive") },
  choices: { label: t("ui.editor.choices") },
  credit: { label: t("ui.editor.credit"), placeholder: "0" },
  feedback: { label: t("ui.editor.feedback") },
  form: { label: t("ui.editor.wanted-form") },
  match: { label: t("ui.editor.pair-match") },
  mistakes: { label: t("ui.editor.mistakes"), add: t("ui.editor.add-mistake") },
  modulo: { label: t("ui.editor.modulo"), hint: t("ui.editor.modulo-hint") },
  others: { label: t("ui.editor.others"), add: t("ui.editor.add-other") },
  pairs: { label: t("ui.editor.pairs"), add: t("ui.editor.add-pair") },
  points: { label: t("ui.editor.points"), placeholder: "1" },
  rubric: { label: t("ui.editor.rubric"), add: t("ui.editor.add-criterion") },
  shuffle: { label: t("ui.editor.shuffle") },
  space: { label: t("ui.editor.space"), placeholder: t("ui.editor.usual-space") },
  steps: { label: t("ui.editor.own-steps") },
  symbol: { label: t("ui.editor.symbol") },
  tolerance: { label: t("ui.editor.tolerance"), placeholder: "2%", hint: t("ui.editor.tolerance-hint") },
  unit: { label: t("ui.editor.unit") },
  up_to_constant: { label: t("ui.editor.up-to-constant") },
  variables: { label: t("ui.editor.variables") },
};

export const CHOICE_NAMES = {
  "": t("ui.editor.any-form"),
  factored: t("ui.editor.factored"),
  expanded: t("ui.editor.expanded"),
  "single-fraction": t("ui.editor.single-fraction"),
};

export function wordsFor(parent, key) {
  return { label: key, add: key, ...(KEYS[`${parent}.${key}`] ?? KEYS[key]) };
}
