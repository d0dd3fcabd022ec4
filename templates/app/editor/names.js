// The names that a problem defines, and changing one wherever it is used.
import { asList, asMap, draft } from "./draft.js";

const FORMULA_KEYS = ["formula", "answer", "require", "from", "to", "draw", "up_to_constant"];
const NAMED_KEYS = ["given", "steps"];
const FIGURE_KEYS = ["figure", "solution_figure"];
const KINDS_WITH_WORDS = ["text", "open"];
export const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

const parts = () => asList(draft.data.get("ask")).map(asMap);
const keysOf = (map, key) => [...asMap(map.get(key)).keys()];

/** Those that a text may print: the givens, the columns of tables, and the steps. */
export function valueNames() {
  const tables = [...asMap(draft.data.get("given")).values()].map((given) => asMap(asList(asMap(given).get("rows"))[0]));
  const columns = tables.flatMap((row) => [...row.keys()].filter((key) => key !== "text" && key !== "value"));
  return [...keysOf(draft.data, "given"), ...columns, ...keysOf(draft.data, "steps")];
}

export function allNames() {
  const own = parts().flatMap((part) => [...keysOf(part, "steps"), ...keysOf(part, "variables"), part.get("id")]);
  return [...new Set([...valueNames(), ...own])].filter((name) => typeof name === "string" && name);
}

export function unusedName(wishes, taken = allNames()) {
  const numbered = Array.from({ length: taken.length + 1 }, (_, index) => `${wishes[0]}${index + 2}`);
  return [...wishes, ...numbered].find((name) => !taken.includes(name));
}

/** The value with a new name in each of its formulas, and between the braces of each of its texts. */
export function withNewName(value, name, newName) {
  if (!NAME.test(name)) return value;
  const use = new RegExp(`'[^']*'|"[^"]*"|(?<![\\p{L}\\p{N}_.])${name}(?![\\p{L}\\p{N}_]|\\s*\\()`, "gu");
  const inFormula = (formula) => formula.replace(use, (found) => (found === name ? newName : found));
  const inText = (text) => text.replace(/\{\{.*?\}\}|\{%.*?%\}/g, inFormula);

  function renamed(each, key, parentKey, hasWords) {
    if (Array.isArray(each)) return each.map((item) => renamed(item, key, parentKey, hasWords));
    if (each instanceof Map) {
      const words = hasWords || KINDS_WITH_WORDS.includes(each.get("type"));
      return new Map([...each].map(([inner, item]) => [inner, renamed(item, inner, key, words)]));
    }
    const isShorthand = NAMED_KEYS.includes(parentKey) || (FIGURE_KEYS.includes(key) && each.endsWith(")"));
    const isFormula = isShorthand || (FORMULA_KEYS.includes(key) && !(hasWords && key === "answer"));
    return isFormula ? inFormula(each) : inText(each);
  }
  return renamed(value);
}
