// Marks a typed number against a part's boxes. The twin of generator/kinds/bands.py and slips.py.
import { asComplex, isComplex, modulus, scaled } from "../formula.js";
import { mark } from "./marking.js";
import { Unreadable } from "./text.js";

const MOST_PERIODS = 1e6;
const LARGEST = 1e200;
const DEGREES_PER_RADIAN = 180 / Math.PI;
const MOST_POWERS = 15;
const NEAR_MISS = 2.5;
const WIDEST_BAND = 0.11;

export function holds({ value, tolerance, period = 0 }, number) {
  let miss = Math.abs(number - value);
  if (period) {
    if (miss > MOST_PERIODS * period) return false;
    miss = Math.min(miss % period, period - (miss % period));
  }
  return miss <= tolerance + 1e-12 * Math.max(Math.abs(value), tolerance, period);
}

export const askedOf = (part) => ({ ...part.unit, wording: part.wording, isComplex: part.boxes.length === 2 });

/** The usual reading decides, unless another would earn more: then a person must. */
export function markReadings(part, [usual, ...others], { followUps, followCredit }) {
  const carried = followUps.map((result) => carriedBands(part, result)).filter(Boolean);
  const markOf = ({ value }) => (value ? markValue(part, value, carried, followCredit) : mark("wrong", { cause: "quantity" }));
  const own = markOf(usual);
  const better = others.find((other) => markOf(other).credit > own.credit);
  if (better) throw new Unreadable(better.doubt);
  return own;
}

function markValue(part, value, carried, followCredit) {
  const numbers = [value.re, value.im];
  const marks = part.boxes.map((box, index) => markBox(box, numbers[index], carried.map((bands) => bands[index]), followCredit));
  const slips = part.boxes.flatMap((box, index) => (marks[index].verdict === "wrong" ? [slipIn(numbers[index], box, part.unit)] : []));
  const verdict = jointVerdict(marks.map((each) => each.verdict));
  const earnedComponent = isEarned(marks[0].verdict) ? "real" : "imaginary";
  return mark(verdict, {
    component: verdict === "partial" ? earnedComponent : "",
    credit: marks.reduce((sum, each) => sum + each.credit, 0) / marks.length,
    feedback: [...new Set(marks.flatMap((each) => each.feedback))],
    cause: new Set(slips).size === 1 ? slips[0] : "",
    value: marks.length === 2 ? value : value.re,
  });
}

const isEarned = (verdict) => ["correct", "follow-through"].includes(verdict);

function jointVerdict(verdicts) {
  if (verdicts.every(isEarned)) return verdicts.includes("follow-through") ? "follow-through" : "correct";
  if (verdicts.some(isEarned)) return "partial";
  return verdicts.includes("mistake") ? "mistake" : "wrong";
}

function markBox(box, number, carried, followCredit) {
  if (holds(box, number)) return mark("correct", { credit: 1 });
  const mistake = box.mistakes.find((each) => holds(each, number));
  return markMiss(mistake, carried.some((band) => holds(band, number)), followCredit) ?? mark("wrong");
}

/** For an answer that is a known mistake, or follows from the student's earlier ones, or both; else null. */
export function markMiss(mistake, isCarried, followCredit) {
  const mistakeEarnsMore = mistake && mistake.credit > followCredit;
  if (isCarried && !mistakeEarnsMore) return mark("follow-through", { credit: followCredit });
  return mistake ? mark("mistake", { credit: mistake.credit, feedback: [mistake.feedback] }) : null;
}

/** The bands around an SI result; null if it cannot be this part's answer. */
export function carriedBands({ tolerance, unit, boxes }, result) {
  if (!tolerance || !(typeof result === "number" || isComplex(result))) return null;
  const key = scaled(asComplex(result), 1 / unit.factor);
  if ((key.im && boxes.length < 2) || Math.abs(key.re) + Math.abs(key.im) >= LARGEST) return null;
  const period = boxes[0]?.period ?? 0;
  return [key.re, key.im].map((value) => {
    let size = Math.abs(value) || modulus(key);
    if (period && size > period) size %= period;
    return { value, period, tolerance: tolerance.relative ? tolerance.amount * size : tolerance.amount };
  });
}

function slipIn(number, box, unit) {
  const fromKey = slipFromKey(number, box, unit);
  if (["sign", "radians", "degrees"].includes(fromKey)) return fromKey;
  return box.slips?.find((slip) => holds(slip, number))?.cause ?? fromKey;
}

function slipFromKey(number, box, unit) {
  const key = box.value;
  if (!number || !key || !Number.isFinite(number)) return "";
  if (holds(box, -number)) return "sign";
  if (box.tolerance > WIDEST_BAND * Math.abs(key)) return "";
  const plain = { ...box, period: 0 };
  if (unit.angle === "deg" && holds(plain, number * DEGREES_PER_RADIAN)) return "radians";
  if (unit.angle === "rad" && holds(plain, number / DEGREES_PER_RADIAN)) return "degrees";
  const power = Math.round(Math.log10(Math.abs(number)) - Math.log10(Math.abs(key)));
  if (!unit.level && Math.abs(power) <= MOST_POWERS && holds(plain, number / 10 ** power)) return "power_of_ten";
  // The nudge makes a half that binary rounding has spoilt go away from zero.
  const isRoundedKey = [1, 2, 3].some((figures) => number === Number((key * (1 + 1e-14)).toPrecision(figures)));
  return isRoundedKey || Math.abs(number - key) <= NEAR_MISS * box.tolerance ? "rounding" : "";
}
