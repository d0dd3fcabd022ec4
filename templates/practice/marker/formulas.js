// Reads a formula as students type it, and writes one back. The twin of generator/kinds/typed/formulas.py.
import { Undefined, evaluate, isComplex } from "../formula.js";
import { Parser, isE } from "./grammar.js";
import { Unreadable, everywhere, latin, respelled, tables, tidy, withinLimit } from "./text.js";
import { tokenChoices } from "./tokens.js";

const MOST_READINGS = 32;
const [SUM, QUOTIENT, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];
const LEVELS = { "+": SUM, "-": SUM, neg: SUM, "/": QUOTIENT, "*": PRODUCT, "^": POWER };

export function formulaSides(typed) {
  const lowered = withinLimit(typed).replace(everywhere("superscript"), (raised) => `^(${raised.normalize("NFKC")})`);
  const text = tidy(respelled(tidy(respelled(lowered, "beforeFormula")), "formula"));
  const sides = text.split("=").map((side) => latin(side.trim())).filter(Boolean);
  return sides.length ? sides : [""];
}

/** The readings of one side, from the likeliest on: { tree, isPlain, isAmbiguous, guess, numbers }. */
export function readFormula(text, symbols) {
  const tokens = tokenChoices(text, symbols);
  const [readings, failures, routes] = [[], [], [[]]];
  while (routes.length && readings.length + failures.length < MOST_READINGS) {
    const route = routes.shift();
    const parser = new Parser(tokens, symbols, route);
    try {
      const tree = parser.formula();
      const { isUsual, isAmbiguous, guess, numbers } = parser;
      readings.push({ tree, isPlain: isUsual && !isAmbiguous, isAmbiguous, guess, numbers });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      failures.push(error);
    }
    for (let index = route.length; index < parser.forks.length; index++) {
      const upToFork = [...route, ...Array(index - route.length).fill(0)];
      for (let way = 1; way < parser.forks[index]; way++) routes.push([...upToFork, way]);
    }
  }
  if (!readings.length) throw failures[0];
  return readings;
}

export function valueAt(tree, values) {
  try {
    const value = evaluate(tree, values);
    return typeof value === "number" || isComplex(value) ? value : null;
  } catch (error) {
    if (error instanceof Undefined) return null;
    throw error;
  }
}

/** Plain text that can be typed again. */
export function written(tree, names) {
  if (typeof tree === "number") return writtenNumber(tree).replace(".", tables.decimalMark).replaceAll("-", "−");
  if (typeof tree === "string") return names[tree];
  const atLeast = (level, node) => {
    const text = written(node, names);
    const own = text.startsWith("−") ? SUM : ((Array.isArray(node) ? LEVELS[node[0]] : null) ?? ATOM);
    return own >= level ? text : `(${text})`;
  };
  const [op, first, second] = tree;
  if (op === "constant") return first === "pi" ? "π" : first;
  if (op === "neg") return `−${atLeast(QUOTIENT, first)}`;
  if (op === "+" || op === "-") return `${atLeast(SUM, first)} ${op === "+" ? "+" : "−"} ${atLeast(QUOTIENT, second)}`;
  if (op === "*") return `${atLeast(PRODUCT, first)}·${atLeast(PRODUCT, second)}`;
  if (op === "/") return `${atLeast(PRODUCT, first)}/${atLeast(POWER, second)}`;
  if (op === "^") return `${atLeast(ATOM, first)}^${atLeast(ATOM, second)}`;
  if (isE(tree)) return Object.values(names).includes("e") ? "exp(1)" : "e";
  return `${op === "log10" ? "lg" : op}(${atLeast(SUM, first)})`;
}

function writtenNumber(number) {
  const short = Number(number.toPrecision(12));
  const isPlain = !short || (short >= 1e-4 && short < 1e12);
  return isPlain ? String(short) : short.toExponential().replace("+", "");
}
