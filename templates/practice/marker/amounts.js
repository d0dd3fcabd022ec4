// Reads one number with its unit. The twin of generator/kinds/typed/amounts.py.
// An amount is { readings, unit }: those of the number alone, and the text after it.
import { isFinitePair, modulus } from "../formula.js";
import { readFormula, valueAt } from "./formulas.js";
import { Unreadable, decimal, found, ifReadable, latin, respelled, tables } from "./text.js";
import { converted, reading } from "./units.js";

const OTHER_SPELLINGS = ["thousands", "fraction", "exponent", "power", "factorial"];

export const inUnit = ({ readings, unit }, asked) =>
  readings.flatMap((number) => converted(number.value, unit, asked).map((each) => reading(each.value, number.doubt || each.doubt)));

export function readAmount(given, asked) {
  const typed = respelled(respelled(given, asked.isComplex ? "complexAmount" : "realAmount"), "amount");
  const text = tables.commaIsDecimal ? typed : respelled(typed, "thousandsComma");
  const amount = amountOf(text, asked);
  const others = OTHER_SPELLINGS.map((doubt) => [doubt, respelled(text, doubt)]);
  if (text !== typed) others.push(["comma", respelled(typed, "decimalComma")]);
  for (const [doubt, spelling] of others) {
    const other = spelling === text ? null : ifReadable(() => amountOf(spelling, asked));
    if (other) amount.readings.push(reading(other.readings[0].value, doubt));
  }
  if (amount.readings[0].value.im && !asked.isComplex) throw new Unreadable("complex");
  return amount;
}

function amountOf(text, asked) {
  const angle = found("degrees", text);
  if (angle) {
    const [, sign, degrees, minutes, seconds] = angle;
    const size = Number(degrees) + minutes / 60 + (seconds ?? 0) / 3600;
    return { readings: [reading(sign ? -size : size)], unit: "°" };
  }
  const exactComplex = asked.isComplex && found("exactComplex", text);
  if (exactComplex && found("exactComplexSign", exactComplex[1])) return exactAmount(latin(exactComplex[1]), exactComplex[2] ?? "", asked);
  const polar = found("polar", text);
  if (polar) return polarAmount(polar[1], polar[2], polar[3], "deg", false);
  const exponential = found("exponential", text);
  if (exponential) return polarAmount(exponential[1], exponential[3], exponential[4], "rad", exponential[2] === "-");
  const exact = found("exact", text);
  if (exact && found("exactSign", exact[1])) return exactAmount(exact[1], exact[2], asked);
  const raised = !asked.name && found("raised", text);
  if (raised && asked.wording.has_power) throw new Unreadable("retyped");
  if (raised) return exactAmount(raised[1], raised[2] ?? "", asked);
  const compound = found("compound", text);
  const whole = compound && ifReadable(() => compoundAmount(compound[1], compound[2], asked));
  if (whole) return whole;
  const { value, rest } = sumOf(text);
  return { readings: [reading(value)], unit: rest };
}

function polarAmount(sizeText, angleText, unitText, usual, isNegated) {
  const [size, turn, unit] = [sumOf(sizeText), sumOf(angleText), unitText.trim()];
  if (size.value.im || (size.rest && unit)) throw new Unreadable("several");
  if (!isFinitePair(size.value) || !isFinitePair(turn.value)) throw new Unreadable("number");
  const number = isNegated ? -turn.value.re : turn.value.re;
  const angles = [number * (Math.PI / 180), number];
  if (/^(rad|рад)/.test(turn.rest || usual)) angles.reverse();
  if (turn.rest) angles.pop();
  const component = (share) => (Math.abs(share) > 1e-13 ? size.value.re * share : 0);
  const readings = angles.map((each) => reading({ re: component(Math.cos(each)), im: component(Math.sin(each)) }, "polar"));
  return { readings, unit: size.rest || unit };
}

function exactAmount(formula, unit, asked) {
  const [usual, ...others] = readFormula(formula, { spellings: {}, constants: ["e", "j"] });
  if (usual.isAmbiguous) throw new Unreadable("brackets");
  const value = valueAt(usual.tree, {});
  if (value === null) throw new Unreadable("number");
  const readings = [reading(value), ...others.map((other) => reading(valueAt(other.tree, {}), "brackets"))];
  const isAngle = asked.sense === "angle" && !asked.dimension.some(Boolean);
  return { readings: readings.filter((each) => each.value), unit: isAngle && formula.includes("π") && !unit ? "rad" : unit };
}

function compoundAmount(larger, smaller, asked) {
  const { value: count, rest: unit } = sumOf(larger);
  const size = converted(1, unit, asked)[0].value;
  const rest = inUnit(amountOf(smaller, asked), asked)[0].value;
  if (!unit || !size || !rest || rest.im || modulus(rest) >= modulus(size)) throw new Unreadable("several");
  return { readings: [reading({ re: count.re + rest.re / size.re, im: count.im })], unit };
}

function sumOf(typed) {
  const brackets = found("bracketed", typed);
  const first = termOf(brackets ? `${brackets[1].trim()} ${brackets[2]}` : typed);
  const more = found("secondTerm", first.rest);
  const second = more && ifReadable(() => termOf(more[2]));
  if (!second || second.isReal === first.isReal || !["", second.rest].includes(more[1].trim())) return first;
  return { value: { re: first.value.re + second.value.re, im: first.value.im + second.value.im }, rest: second.rest };
}

function termOf(signed) {
  const sign = signed.startsWith("-") ? -1 : 1;
  const text = signed.replace(/^[-+] ?/, "");
  const imaginary = (size, rest) => ({ value: { re: 0, im: sign * size }, isReal: false, rest: rest.trim() });
  const before = found("jBefore", text);
  if (before) return imaginary(...realOf(text.slice(before[0].length)));
  const [size, rest] = found("jAfter", text) ? [1, text] : realOf(text);
  const after = found("jAfter", rest);
  if (after) return imaginary(size, rest.slice(after[0].length));
  return { value: { re: sign * size, im: 0 }, isReal: true, rest: rest.trim() };
}

function realOf(text) {
  const mixed = found("mixed", text);
  if (mixed) {
    const [whole, top, bottom] = mixed.slice(1).map(Number);
    if (top < bottom) return [whole + top / bottom, text.slice(mixed[0].length)];
  }
  const number = found("real", text);
  if (!number) throw new Unreadable("number");
  const [all, barePower, digits, divisor, exponent, power] = number;
  const scale = (barePower ?? exponent ?? power ?? "0").replace(" ", "");
  const top = Number(`${decimal(digits ?? "1")}e${scale}`);
  const bottom = divisor ? Number(decimal(divisor)) : 1;
  if (!bottom) throw new Unreadable("number");
  return [top / bottom, text.slice(all.length)];
}
