// What every reader does first, and how it gives up. The twin of generator/kinds/typed/text.py.
// The patterns and the vocabulary are Python's own, and come with the page.

const MAX_LENGTH = 200;

/** What `grading.practice_data.marker_tables` gives. */
export const tables = {};

export function setUpMarker(given) {
  const compiled = (entries, compile) => Object.fromEntries(Object.entries(entries).map(([name, each]) => [name, compile(each)]));
  Object.assign(tables, given, {
    patterns: compiled(given.patterns, (source) => new RegExp(source)),
    respellings: compiled(given.respellings, (rules) => rules.map(([source, plain]) => [new RegExp(source, "g"), plain])),
    commaIsDecimal: given.decimalMark === ",",
  });
}

/** A person has to look at the answer. The message is a key of strings/<language>/reading.yaml. */
export class Unreadable extends Error {
  constructor(cause, read = "", symbol = "") {
    super(cause);
    Object.assign(this, { read, symbol });
  }
}

/** The result, or null if the answer cannot be read that way. */
export function ifReadable(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return null;
    throw error;
  }
}

export const found = (name, text) => tables.patterns[name].exec(text);
export const everywhere = (name) => new RegExp(tables.patterns[name], "g");
export const respelled = (text, name) => tables.respellings[name].reduce((each, rule) => each.replace(...rule), text);
export const latin = (text) => Array.from(text, (letter) => tables.lookAlikes[letter] ?? letter).join("");
export const tidy = (text) => respelled(respelled(text, "beforeNormalising").normalize("NFKC"), "afterNormalising");
export const close = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

const isShort = (text) => [...text.trim()].length <= MAX_LENGTH;

export const isBlank = (text) => isShort(text) && /^[- ]*$/.test(tidy(text.trim()));

export function withinLimit(text) {
  if (!isShort(text)) throw new Unreadable("long");
  return text.trim();
}

/** Digits with a dot, and no grouping. */
export function decimal(digits) {
  if (!tables.commaIsDecimal && found("thousandsComma", digits)) throw new Unreadable("comma");
  const plain = found("ungrouped", digits);
  if (plain) return `${plain[1] || 0}.${(plain[2] || "0").replaceAll(" ", "")}`;
  const grouped = found("grouped", digits);
  if (!grouped) throw new Unreadable("several");
  return `${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] || 0}`;
}
