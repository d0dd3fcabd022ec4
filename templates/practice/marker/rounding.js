// Compares formulas whose decimals may be rounded. The twin of generator/kinds/expression/rounding.py and curves.py.
// A range is { middle, reach }. A family is { values: (numbers) => a value or null at each point, ranges }.
import { asComplex, modulus, scaled } from "../formula.js";
import { valueAt } from "./formulas.js";

export const EXACTLY = 1e-7;
const SIZE_OF_ZERO = 1e-6;
const USUAL_TOLERANCE = 0.01;
const CARRIED_ERROR = 0.002;
const MOST_FREE = 10;
const MOST_STEPS = 12;
const PROBE = 1e-3;
const DAMPING = 1e-9;

const minus = (a, b) => ({ re: asComplex(a).re - asComplex(b).re, im: asComplex(a).im - asComplex(b).im });
const dot = (one, other) => one.reduce((sum, each, index) => sum + each * other[index], 0);

export function sizesOf(key) {
  const sizes = key.map((each) => modulus(each ?? 0)).filter(Boolean).sort((a, b) => a - b);
  const least = sizes.length ? sizes[Math.floor(sizes.length / 2)] / 10 : SIZE_OF_ZERO;
  return key.map((each) => (each === null ? 0 : Math.max(modulus(each), least)));
}

export function relativeGaps(own, key, sizes, anchors) {
  const gaps = own.map((each, index) => (each === null || key[index] === null ? null : minus(each, key[index])));
  const relative = gaps.map((gap, index) => gap && scaled(minus(gap, gaps[anchors[index]] ?? 0), 1 / sizes[index]));
  return relative.filter((_, index) => sizes[index]);
}

export function anchorsOf(key, points, parameters) {
  const bySize = [...key.keys()].sort((a, b) => modulus(key[a] ?? 0) - modulus(key[b] ?? 0));
  return points.map((point) => bySize.find((index) => parameters.every((name) => points[index][name] === point[name])));
}

export const fixedFamily = (values) => ({ values: () => values, ranges: [] });

/** `ranges` is a Map by number or by name. */
export function familyOf(formula, points, ranges) {
  const free = new Map();
  const freed = (node) => {
    if (Array.isArray(node)) return ["constant", "word"].includes(node[0]) ? node : [node[0], ...node.slice(1).map(freed)];
    if (!ranges.get(node) || free.size === MOST_FREE) return node;
    const key = typeof node === "string" ? node : `#${free.size}`;
    free.set(key, ranges.get(node));
    return key;
  };
  const tree = freed(formula);
  const values = (numbers) => {
    const own = Object.fromEntries([...free.keys()].map((key, index) => [key, numbers[index]]));
    return points.map((point) => valueAt(tree, { ...point, ...own }));
  };
  return { values, ranges: [...free.values()] };
}

/** The significant figures of a typed number, and the size of the last one. */
export function precisionOf(text) {
  const [digits, power = 0] = text.split("e");
  const [whole, fraction] = digits.split(".");
  const kept = fraction ? whole + fraction : whole.replace(/0+$/, "");
  return { figures: kept.replace(/^0+/, "").length, last: Number(`1e${Number(power) + whole.length - kept.length}`) };
}

const isWhole = (text) => /^[0-9]+$/.test(text);

export function roundingRange(text, tolerance = USUAL_TOLERANCE) {
  const middle = Number(text);
  let { figures, last } = precisionOf(text);
  if (isWhole(text) && figures < 3) [figures, last] = middle >= 100 ? [3, 1] : [0, 0];
  if (figures < 2) return null;
  if (tolerance === USUAL_TOLERANCE) return { middle, reach: last / 2 };
  return { middle, reach: (tolerance > USUAL_TOLERANCE ? Math.max : Math.min)(last / 2, tolerance * middle) };
}

export function carelessRange(text) {
  const [value, { figures, last: lastFigure }] = [Number(text), precisionOf(text)];
  if (isWhole(text) && value < 10) return null;
  const last = isWhole(text) && figures < 2 ? Math.max(1, lastFigure / 10) : lastFigure;
  const below = Math.max(last / 2, CARRIED_ERROR * value);
  const above = figures > 1 ? Math.max(below, 0.98 * last) : below;
  return { middle: value + (above - below) / 2, reach: (above + below) / 2 };
}

/** Whether some numbers within the ranges make the two curves equal. */
export function canAgree(typed, key, anchors) {
  const [ranges, count] = [[...typed.ranges, ...key.ranges], typed.ranges.length];
  const sizes = sizesOf(key.values(key.ranges.map((each) => each.middle)));
  if (sizes.filter(Boolean).length < sizes.length / 2) return false;
  const gapsAt = (shifts) => {
    const numbers = ranges.map((each, index) => each.middle + shifts[index] * each.reach);
    const gaps = relativeGaps(typed.values(numbers.slice(0, count)), key.values(numbers.slice(count)), sizes, anchors);
    return gaps.includes(null) ? null : gaps.flatMap((gap) => [gap.re, gap.im]);
  };
  let [shifts, least] = [ranges.map(() => 0), Infinity];
  for (let step = 0; step < MOST_STEPS; step++) {
    const gaps = gapsAt(shifts);
    if (!gaps || !(dot(gaps, gaps) < 0.9 * least)) return false;
    if (gaps.every((gap) => Math.abs(gap) <= EXACTLY)) return true;
    least = dot(gaps, gaps);
    const slopes = shifts.map((_, index) => {
      const probed = gapsAt(shifts.map((shift, other) => (other === index ? shift + PROBE : shift))) ?? gaps;
      return probed.map((after, row) => (after - gaps[row]) / PROBE);
    });
    shifts = bestShifts(slopes, gaps, shifts);
  }
  return false;
}

function bestShifts(slopes, gaps, shifts) {
  const held = new Map();
  for (;;) {
    const free = [...shifts.keys()].filter((index) => !held.has(index));
    const left = gaps.map((gap, row) => gap + [...held].reduce((sum, [index, end]) => sum + slopes[index][row] * (end - shifts[index]), 0));
    const steps = leastSquares(free.map((index) => slopes[index]), left);
    const moved = new Map(free.map((index, column) => [index, shifts[index] - steps[column]]));
    const [furthest] = [...free].sort((a, b) => Math.abs(moved.get(b)) - Math.abs(moved.get(a)));
    if (furthest === undefined || Math.abs(moved.get(furthest)) <= 1) return shifts.map((_, index) => held.get(index) ?? moved.get(index));
    held.set(furthest, moved.get(furthest) < 0 ? -1 : 1);
  }
}

function leastSquares(columns, wanted) {
  let rows = columns.map((column) => [...columns, wanted].map((other) => dot(column, other)));
  rows.forEach((row, index) => (row[index] *= 1 + DAMPING));
  for (let index = 0; index < rows.length; index++) {
    const pivot = rows[index][index];
    const unit = rows[index].map((each) => (pivot ? each / pivot : 0));
    rows = rows.map((row) => row.map((each, column) => each - row[index] * unit[column]));
    rows[index] = unit;
  }
  return rows.map((row) => row.at(-1));
}
