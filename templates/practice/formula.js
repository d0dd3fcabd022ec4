// Evaluates a formula's tree. The twin of the table in generator/formula/functions.py, without the subjects.
// A value is a number, a complex { re, im }, a word, a truth value or a list.
import { DISTRIBUTIONS } from "./distributions.js";

/** The formula has no finite value, or needs a function that the page lacks. */
export class Undefined extends Error {}

const NOISE = 1e-12;
const CONSTANTS = { pi: Math.PI, c: 3e8, j: { re: 0, im: 1 } };
const EULER = 0.5772156649015329;

export const isComplex = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const asComplex = (value) => (isComplex(value) ? value : { re: Number(value), im: 0 });
export const modulus = (z) => (isComplex(z) ? Math.hypot(z.re, z.im) : Math.abs(z));
export const scaled = (z, factor) => (isComplex(z) ? { re: z.re * factor, im: z.im * factor } : z * factor);
export const isFinitePair = (z) => Number.isFinite(z.re) && Number.isFinite(z.im);
export const distance = (a, b) => Math.hypot(asComplex(a).re - asComplex(b).re, asComplex(a).im - asComplex(b).im);

const add = (a, b) => (Math.abs(a + b) <= (NOISE / 100) * Math.abs(a) ? 0 : a + b);
const total = (...terms) => terms.reduce(add);
const mean = (...terms) => total(...terms) / terms.length;
const floor = (x) => (Math.abs(x - Math.round(x)) <= NOISE * Math.abs(x) ? Math.round(x) : Math.floor(x));
const withinOne = (inverse) => (x) => inverse(Math.abs(Math.abs(x) - 1) <= NOISE ? Math.sign(x) : x);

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

function roundedTo(x, places = 0) {
  if (!Number.isInteger(places) || Math.abs(places) > 300) return NaN;
  const size = Number(Math.abs(x * 10 ** places).toPrecision(14));
  return (Math.sign(x) * Math.round(size)) / 10 ** places;
}

function factorial(n) {
  if (n < 0 || n > 170 || floor(n) !== -floor(-n)) return NaN;
  return floor(n) ? floor(n) * factorial(floor(n) - 1) : 1;
}

const times = (a, b) => ({ re: add(a.re * b.re, -a.im * b.im), im: add(a.re * b.im, a.im * b.re) });
const over = (a, b) => scaled(times(a, { re: b.re / modulus(b), im: -b.im / modulus(b) }), 1 / modulus(b));
const phase = (z) => Math.atan2(z.im + 0, z.re + 0);
const complexExp = (z) => ({ re: Math.exp(z.re) * cos(z.im), im: Math.exp(z.re) * sin(z.im) });
const complexLn = (z) => ({ re: Math.log(modulus(z)), im: phase(z) });
const complexSin = (z) => ({ re: Math.sin(z.re) * Math.cosh(z.im), im: Math.cos(z.re) * Math.sinh(z.im) });
const complexCos = (z) => ({ re: Math.cos(z.re) * Math.cosh(z.im), im: -Math.sin(z.re) * Math.sinh(z.im) });
const complexSinh = (z) => ({ re: Math.sinh(z.re) * Math.cos(z.im), im: Math.cosh(z.re) * Math.sin(z.im) });
const complexCosh = (z) => ({ re: Math.cosh(z.re) * Math.cos(z.im), im: Math.sinh(z.re) * Math.sin(z.im) });

function complexPower(base, exponent) {
  if (modulus(base)) return complexExp(times(exponent, complexLn(base)));
  return exponent.im ? NaN : asComplex(0 ** exponent.re);
}

/** Ci x + j Si x, for a positive x: by the power series, or where that cancels, by the continued fraction of E₁(jx). */
function integralCosineAndSine(x) {
  if (x < 8) {
    const sum = { re: EULER + Math.log(x), im: 0 };
    let term = asComplex(1);
    for (let n = 1; n < 50; n++) {
      term = times(term, { re: 0, im: x / n });
      sum.re += term.re / n;
      sum.im += term.im / n;
    }
    return sum;
  }
  let tail = asComplex(0);
  for (let n = 60; n > 0; n--) tail = over(asComplex(-n * n), { re: 2 * n + 1 + tail.re, im: x + tail.im });
  const e1 = over({ re: Math.cos(x), im: -Math.sin(x) }, { re: 1 + tail.re, im: x + tail.im });
  return { re: -e1.re, im: Math.PI / 2 + e1.im };
}

/** Of a square matrix, row by row, by expansion along its first row. */
function determinant(...items) {
  const order = Math.round(Math.sqrt(items.length));
  if (order === 1) return items[0];
  const minor = (column) => determinant(...items.slice(order).filter((_, index) => index % order !== column));
  return ON_COMPLEX.sum(...items.slice(0, order).map((item, column) => scaled(times(item, minor(column)), (-1) ** column)));
}

function quantileOf(share, ...items) {
  const [ordered, position] = [items.sort((a, b) => a - b), share * (items.length - 1)];
  const [below, above] = [ordered[Math.floor(position)], ordered[Math.ceil(position)]];
  return share < 0 || share > 1 ? NaN : below + (position % 1) * (above - below);
}

function binomial(n, k) {
  if ([n, k].some((each) => each < 0 || floor(each) !== -floor(-each))) return NaN;
  let result = floor(k) > floor(n) ? 0 : 1;
  for (let i = 1; i <= Math.min(floor(k), floor(n) - floor(k)) && result < Infinity; i++) result = (result * (floor(n) - i + 1)) / i;
  return result;
}

const FROM_MATH = ["sqrt", "cbrt", "abs", "sign", "atan", "atan2", "exp", "log10", "log2", "sinh", "cosh", "tanh", "asinh", "atanh", "min", "max"];

const ON_REALS = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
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
  sec: (x) => 1 / cos(x),
  csc: (x) => 1 / sin(x),
  acosh: withinOne(Math.acosh),
  asin: withinOne(Math.asin),
  acos: withinOne(Math.acos),
  ln: Math.log,
  Si: (x) => x && Math.sign(x) * integralCosineAndSine(Math.abs(x)).im,
  Ci: (x) => integralCosineAndSine(x).re,
  round: roundedTo,
  floor,
  ceil: (x) => -floor(-x),
  mod: (a, b) => add(a, -b * floor(a / b)),
  conj: (x) => x,
  factorial,
  binomial,
  ...DISTRIBUTIONS,
  "det of items": (...items) => determinant(...items.map(asComplex)).re,
  "quantile of items": quantileOf,
  sum: total,
  mean,
  stdev: (...terms) => Math.sqrt(total(...terms.map((term) => add(term, -mean(...terms)) ** 2)) / (terms.length - 1)),
  len: (...terms) => terms.length,
};

const ON_COMPLEX = {
  "+": (a, b) => ({ re: add(a.re, b.re), im: add(a.im, b.im) }),
  "-": (a, b) => ({ re: add(a.re, -b.re), im: add(a.im, -b.im) }),
  "*": times,
  "/": over,
  "^": complexPower,
  neg: (z) => scaled(z, -1),
  sqrt: (z) => complexPower(z, asComplex(0.5)),
  exp: complexExp,
  ln: complexLn,
  log10: (z) => scaled(complexLn(z), Math.LOG10E),
  log2: (z) => scaled(complexLn(z), Math.LOG2E),
  sin: complexSin,
  cos: complexCos,
  tan: (z) => over(complexSin(z), complexCos(z)),
  cot: (z) => over(complexCos(z), complexSin(z)),
  sec: (z) => over(asComplex(1), complexCos(z)),
  csc: (z) => over(asComplex(1), complexSin(z)),
  sinh: complexSinh,
  cosh: complexCosh,
  tanh: (z) => over(complexSinh(z), complexCosh(z)),
  abs: modulus,
  re: (z) => z.re,
  im: (z) => z.im,
  arg: phase,
  conj: (z) => ({ re: z.re, im: -z.im }),
  sum: (...terms) => terms.reduce(ON_COMPLEX["+"]),
  mean: (...terms) => scaled(ON_COMPLEX.sum(...terms), 1 / terms.length),
  len: ON_REALS.len,
  "det of items": determinant,
};

const RELATIONS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

function compare(op, a, b) {
  const areWords = typeof a === "string" || typeof b === "string";
  const differByNoise = !areWords && distance(a, b) <= NOISE * modulus(a);
  return differByNoise ? RELATIONS[op](0, 0) : RELATIONS[op](a, b);
}

export function evaluate(tree, values) {
  if (typeof tree === "number") return tree;
  if (typeof tree === "string") return values[tree];
  const [op, ...rest] = tree;
  const value = (branch) => evaluate(branch, values);
  if (op === "word") return rest[0];
  if (op === "constant") return CONSTANTS[rest[0]];
  if (op === "if") return value(rest[0]) ? value(rest[1]) : value(rest[2]);
  if (op === "and") return rest.every(value);
  if (op === "or") return rest.some(value);
  const operands = rest.map(value);
  if (op === "not") return !operands[0];
  if (op === "list") return operands;
  if (op in RELATIONS) return compare(op, ...operands);
  const isReal = op in ON_REALS && !operands.some(isComplex);
  const result = isReal ? ON_REALS[op](...operands.map(Number)) : ON_COMPLEX[op]?.(...operands.map(asComplex));
  if (!isFinitePair(asComplex(result))) throw new Undefined();
  return result;
}
