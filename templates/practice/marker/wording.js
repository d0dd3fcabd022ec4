// The words around a number, and those of the question. The twin of generator/kinds/typed/remarks.py and wording.py.
// `asked.wording` is what Python found in the question: the fields of its `Wording`.
import { Unreadable, found } from "./text.js";
import { STRICT, prefixSizes, wordMeanings } from "./vocabulary.js";

const LARGEST_UNCERTAINTY = 0.1;

/** Whether it is one of the words, but for its case and its ending. */
export function isAmong(typed, words) {
  const word = typed.toLowerCase().replace(/\.+$/, "");
  return words.some((each) => {
    const length = Math.max(3, word.length - 2, each.length - 2);
    return word.length >= length && word.slice(0, length) === each.slice(0, length);
  });
}

export function isHarmless(words, { wording }) {
  const small = words.toLowerCase();
  const directions = ["grows", "falls"].filter((name) => found(name, small));
  return directions.every((each) => each === wording.direction) && !found("changesNumber", small);
}

export function splitLeadingWords(side, asked) {
  const words = found("leadingWords", side);
  return words && isHarmless(`${words[1]} 0`, asked) ? [words[1], side.slice(words[0].length)] : [side];
}

export function namesNoUnit(words, { wording }) {
  const first = words.split(" ")[0].replace(/\.+$/, "");
  if (wordMeanings(first, STRICT).length || prefixSizes(first.toLowerCase(), STRICT).length || !found("word", first)) return false;
  const measures = words.toLowerCase().split(" ").filter((word) => found("measure", word));
  return measures.every((word) => isAmong(word, wording.counted));
}

export function withoutUncertainty(text, asked) {
  const parts = found("uncertainty", text);
  if (!parts) return text;
  const [, before, value, unit = "", spread, percent = "", rest] = parts;
  const isShare = percent && asked.dimension.some(Boolean);
  const size = isShare ? 100 : Number(value.replace(",", "."));
  const after = isShare ? rest : percent + rest;
  const hasOtherUnit = unit && !["", unit.trim()].includes(after.trim());
  if (hasOtherUnit || Number(spread.replace(",", ".")) > LARGEST_UNCERTAINTY * size) throw new Unreadable("several");
  return before + value + (unit || after);
}
