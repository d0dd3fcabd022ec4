// Cuts a typed formula into numbers, signs and names. The twin of generator/kinds/typed/tokens.py.
import { Unreadable, decimal, found, tables } from "./text.js";

const SIGNS = "+-*/:^()|!°";

/** For each position, the tokens after which the rest can be read too, longest first. */
export function tokenChoices(text, symbols) {
  const choices = new Map([[text.length, []]]);
  for (let start = text.length - 1; start >= 0; start--) {
    const tokens =
      text[start] === " "
        ? (choices.get(start + 1) ?? []).map((token) => ({ ...token, isSpaced: true }))
        : tokensAt(text, start, symbols.spellings).filter((token) => choices.has(token.end));
    if (tokens.length) choices.set(start, tokens.sort((a, b) => b.end - a.end));
  }
  if (!choices.has(0)) throw new Unreadable("symbol", "", firstUnknown(text, symbols));
  return choices;
}

function firstUnknown(text, symbols) {
  const reached = new Set([0]);
  for (let start = 0; start < text.length; start++) {
    if (!reached.has(start)) continue;
    for (const { end } of text[start] === " " ? [{ end: start + 1 }] : tokensAt(text, start, symbols.spellings)) reached.add(end);
  }
  return found("formulaSymbol", text.slice(Math.max(...reached)))?.[0] ?? "";
}

function tokensAt(text, start, variables) {
  const rest = text.slice(start);
  const token = (kind, value, spelling) => ({ kind, value, end: start + spelling.length, isSpaced: false });
  if (SIGNS.includes(rest[0])) return [token(rest[0] === ":" ? "/" : rest[0], null, rest[0])];
  const digits = found("formulaNumber", rest)?.[0];
  if (digits) {
    const exponent = found("formulaExponent", rest.slice(digits.length))?.[0];
    const power = exponent && !Object.hasOwn(variables, exponent[0]) ? exponent : "";
    return [token("number", [digits, power], digits + power)];
  }
  const tokens = [];
  for (const [spelling, name] of Object.entries(variables)) {
    if (rest.startsWith(spelling)) tokens.push(token("name", name, spelling));
  }
  for (const [spelling, name] of Object.entries(tables.constants)) {
    if (rest.startsWith(spelling) && !Object.hasOwn(variables, spelling)) tokens.push(token("constant", name, spelling));
  }
  const small = rest.toLowerCase();
  for (const [name, spellings] of Object.entries(tables.functions)) {
    for (const spelling of spellings.split(" ")) if (small.startsWith(spelling)) tokens.push(token("function", name, spelling));
  }
  return tokens;
}

/** A number as `Number` reads it, with just the figures that were typed. */
export function digitsOf({ value: [digits, power] }) {
  const plain = decimal(digits);
  return (found("typedFraction", digits) ? plain : plain.replace(/\.0$/, "")) + power.toLowerCase();
}
