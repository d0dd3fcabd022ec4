// Evaluates a follow-through formula. The twin of generator/bank/evaluate.py, without the physics.
// A value is a number, a complex { re, im }, a word, a truth value or a list.

/** The formula has no finite value, or needs a function that the page lacks. */
export class Undefined extends Error {}

const NOISE = 1e-12;
const CONSTANTS = { pi: Math.PI, c: 3e8, j: { re: 0, im: 1 } };

export const isComplex = (value) => typeof value === "object" && !Array.isArray(value);
export const asComplex = (value) => (isComplex(value) ? value : { re: Number(value), im: 0 });
const modulus = (z) => Math.hypot(z.re, z.im);
const polar = (size, angle) => ({ re: size * cos(angle), im: size * sin(angle) });
const add = (a, b) => (Math.abs(a + b) > (NOISE / 100) * Math.abs(a) ? a + b : 0);

/** Exact at whole numbers of right angles. */
function trigonometric(inexact, exact) {
  return (x) => {
    const turns = Math.round(x / (Math.PI / 2));
    if (Math.abs(x) > 1e9) return NaN;
    return Math.abs(x - (turns * Math.PI) / 2) <= NOISE * Math.abs(x) ? exact[((turns % 4) + 4) % 4] : inexact(x);
  };
}
const sin = trigonometric(Math.sin, [0, 1, 0, -1]);
const cos = trigonometric(Math.cos, [1, 0, -1, 0]);
const withinOne = (inverse) => (x) => inverse(Math.abs(Math.abs(x) - 1) <= NOISE ? Math.sign(x) : x);

const ON_REALS = {
  "+": add,
  "-": (a, b) => add(a, -b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
  neg: (a) => -a,
  sin,
  cos,
  tan: (x) => sin(x) / cos(x),
  cot: (x) => cos(x) / sin(x),
  asin: withinOne(Math.asin),
  acos: withinOne(Math.acos),
  ln: Math.log,
  round: (x, places = 0) => (Math.sign(x) * Math.round(Number(Math.abs(x * 10 ** places).toPrecision(14)))) / 10 ** places,
  ...Object.fromEntries(["sqrt", "abs", "atan", "exp", "log10", "min", "max"].map((name) => [name, Math[name]])),
};

const ON_COMPLEX = {
  "+": (a, b) => ({ re: add(a.re, b.re), im: add(a.im, b.im) }),
  "-": (a, b) => ({ re: add(a.re, -b.re), im: add(a.im, -b.im) }),
  "*": (a, b) => ({ re: add(a.re * b.re, -a.im * b.im), im: add(a.re * b.im, a.im * b.re) }),
  "/": (a, b) => ON_COMPLEX["*"](a, { re: b.re / modulus(b) ** 2, im: -b.im / modulus(b) ** 2 }),
  "^": (a, b) => (b.im ? NaN : polar(modulus(a) ** b.re, ON_COMPLEX.arg(a) * b.re)),
  neg: (a) => ({ re: -a.re, im: -a.im }),
  sqrt: (a) => ON_COMPLEX["^"](a, asComplex(0.5)),
  exp: (a) => polar(Math.exp(a.re), a.im),
  abs: modulus,
  re: (a) => a.re,
  im: (a) => a.im,
  arg: (a) => Math.atan2(a.im + 0, a.re),
};

function compare(op, a, b) {
  const isEqual = typeof a === "string" || typeof b === "string" ? a === b : Math.abs(a - b) <= NOISE * Math.abs(a);
  if (isEqual) return ["==", "<=", ">="].includes(op);
  return op === "!=" || (op !== "==" && a < b === op.startsWith("<"));
}

export function evaluate(tree, values) {
  if (typeof tree === "number") return tree;
  if (typeof tree === "string") return values[tree];
  const [op, ...rest] = tree;
  const value = (branch) => evaluate(branch, values);
  if (op === "word") return rest[0];
  if (op === "constant") return CONSTANTS[rest[0]];
  if (op === "if") return value(rest[value(rest[0]) ? 1 : 2]);
  if (op === "and" || op === "or") return rest[op === "and" ? "every" : "some"](value);
  const operands = rest.map(value);
  if (op === "not") return !operands[0];
  if (op === "list") return operands;
  if (/^[<>=!]/.test(op)) return compare(op, ...operands);
  const isReal = op in ON_REALS && !operands.some(isComplex);
  const result = isReal ? ON_REALS[op](...operands.map(Number)) : ON_COMPLEX[op]?.(...operands.map(asComplex));
  if (!Number.isFinite(modulus(asComplex(result)))) throw new Undefined();
  return result;
}
