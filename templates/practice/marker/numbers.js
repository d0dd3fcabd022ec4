// Finds the number in a whole answer. The twin of generator/kinds/typed/numbers.py.
import { distance, isFinitePair, modulus, scaled } from "../formula.js";
import { inUnit, readAmount } from "./amounts.js";
import { Unreadable, close, everywhere, found, ifReadable, latin, respelled, tidy, withinLimit } from "./text.js";
import { converted, reading } from "./units.js";
import { isHarmless, namesNoUnit, splitLeadingWords, withoutUncertainty } from "./wording.js";

const ROUNDING = 0.02;
const FACTORS_IN_WORDS = [-1, 1e3, 1e6, 1e-3, 1e-6];

const isUnitFault = (error) => error instanceof Unreadable && ["unit", "several"].includes(error.message);

/** The usual reading, then each other one that a person might mean. */
export function readNumber(typed, asked) {
  const text = tidy(withinLimit(typed));
  if (found("date", text.toLowerCase())) throw new Unreadable("date");
  const dash = found("dashAfterWords", text);
  if (dash && !isHarmless(dash[0], asked)) throw new Unreadable("remark");
  const earlier = statementSides(dash ? text.slice(dash[0].length) : text, asked);
  const lead = splitLeadingWords(earlier.pop(), asked);
  const last = lead.pop();
  earlier.push(...lead);
  if (asked.wording.numbers.includes(respelled(tidy(last), "compact"))) throw new Unreadable("retyped");
  if (asked.isComplex && found("pair", last)) throw new Unreadable("several");
  const { amount, remark } = sideOf(last, asked);
  if (found("value", remark)) {
    sideOf(remark, asked);
    earlier.push(remark);
  } else if (endsInOtherUnit(remark, amount.unit, asked)) {
    throw new Unreadable("remark");
  }
  const hasLabel = earlier.length > 0 && !amount.unit;
  const readings = hasLabel ? withLabel(amount, earlier, asked) : inUnit(amount, asked);
  const isQualified = dash || lead.length || remark || (hasLabel && hasNote(earlier[0], asked));
  const usual = readings[0].value;
  if (usual && !isFinitePair(usual)) throw new Unreadable("number");
  if (isUnconverted(amount, usual, asked) && !earlier.some((side) => found("value", side))) throw new Unreadable("unconverted");
  for (const side of earlier) {
    const again = restated(side, usual, amount.unit, asked);
    if (!again.length && changesSymbol(side, asked)) throw new Unreadable("label");
    readings.push(...again, ...beforeLabel(side, asked));
  }
  if (asked.name === "%" && last.includes("/") && !amount.unit && usual) readings.push(reading(scaled(usual, 100), "unit"));
  if (isQualified && usual) readings.push(...FACTORS_IN_WORDS.map((factor) => reading(scaled(usual, factor), "remark")));
  return readings;
}

/** A BigInt, if the answer is a plain whole number in the unit that is asked for; else null. */
export function readDigits(typed, asked) {
  const whole = found("whole", statementSides(tidy(withinLimit(typed)), asked).at(-1));
  if (!whole || !["", tidy(asked.name)].includes(whole[3])) return null;
  const number = BigInt(whole[1] + whole[2].replace(/[^0-9]/g, ""));
  const usual = readNumber(typed, asked)[0].value;
  return usual && close(usual.re, Number(number)) ? number : null;
}

function isUnconverted(amount, value, asked) {
  const typed = modulus(amount.readings[0].value);
  return value && !close(typed, modulus(value)) && asked.wording.to_convert.includes(typed);
}

function statementSides(typed, asked) {
  let statement = withoutUncertainty(respelled(typed, "statement"), asked);
  if (asked.isComplex) statement = respelled(statement, "complexStatement");
  if (asked.wording.is_charge) statement = respelled(statement, "charge");
  const text = found("value", statement) ? statement : respelled(statement, "numberWords");
  if (found("comparison", text)) throw new Unreadable("several");
  const sides = text.split("=").map((side) => side.trim()).filter(Boolean);
  const hasValue = (side) => found("value", side);
  while (sides.some(hasValue) && !hasValue(sides.at(-1))) sides.pop();
  if (sides.slice(0, -1).some((side) => found("list", side))) throw new Unreadable("several");
  return sides.length ? sides : [""];
}

function sideOf(text, asked) {
  try {
    return { amount: checkedAmount(text, asked), remark: "" };
  } catch (error) {
    const side = isUnitFault(error) && (withMarkedRemark(text, asked) ?? withTrailingWords(text, asked));
    if (!side) throw error;
    if (!isHarmless(side.remark, asked)) throw new Unreadable("remark");
    return side;
  }
}

function checkedAmount(text, asked) {
  const amount = readAmount(text, asked);
  inUnit(amount, asked);
  return amount;
}

function withMarkedRemark(text, asked) {
  const remark = found("remark", text);
  return remark && { amount: checkedAmount(remark[1], asked), remark: remark[2] ?? remark[3] ?? remark[4] };
}

function withTrailingWords(text, asked) {
  const words = text.split(" ");
  for (let cut = words.length - 1; cut > 0; cut--) {
    const remark = words.slice(cut).join(" ");
    if (!found("trailingWords", remark) || !namesNoUnit(remark, asked)) continue;
    const amount = ifReadable(() => checkedAmount(words.slice(0, cut).join(" "), asked));
    if (amount && (amount.unit || !asked.name)) return { amount, remark };
  }
  return null;
}

function noteOf(label) {
  const note = found("labelNote", label);
  return note ? (note[1] ?? note[2] ?? note[3]).trim() : "";
}

const hasNote = (label, asked) => noteOf(label) !== "" && !sizeOf(noteOf(label), asked);

function sizeOf(unit, asked) {
  try {
    return unit ? converted(1, unit, asked)[0].value : null;
  } catch (error) {
    if (isUnitFault(error)) return null;
    throw error;
  }
}

const lastWord = (words) => found("lastWord", words)?.[1] ?? "";

function endsInOtherUnit(remark, unit, asked) {
  const size = sizeOf(lastWord(` ${remark}`), asked);
  return Boolean(size) && size.re !== (sizeOf(unit, asked)?.re ?? 1);
}

function withLabel(amount, labels, asked) {
  if (found("labelPower", respelled(labels[0], "amount"))) throw new Unreadable("label");
  const divisor = found("labelDivisor", labels[0])?.[1].trim() ?? "";
  const units = [...labels.map(noteOf), divisor];
  const unit = [...units, lastWord(labels[0])].find((each) => sizeOf(each, asked)) ?? "";
  const readings = inUnit({ ...amount, unit }, asked);
  if (unit.length === 1 || !units.includes(unit)) readings.push(...amount.readings.map((each) => reading(each.value, "label")));
  for (const [word] of labels[0].matchAll(everywhere("labelWord"))) {
    ifReadable(() => readings.push(reading(inUnit({ ...amount, unit: word }, asked)[0].value, "label")));
  }
  return readings;
}

function changesSymbol(side, asked) {
  const [, before, symbol, after] = found("changedSymbol", side) ?? [];
  return Boolean(before || after) && asked.wording.symbols.includes(latin(symbol));
}

function beforeLabel(side, asked) {
  const number = found("beforeLabel", side);
  const readings = number && ifReadable(() => inUnit(readAmount(number[1], asked), asked));
  return readings ? [reading(readings[0].value, "several")] : [];
}

function restated(side, usual, unit, asked) {
  const values = [];
  ifReadable(() => {
    const { amount } = sideOf(side, asked);
    values.push(inUnit(amount, asked)[0].value);
    if (amount.unit || !values[0]) return;
    values.push(scaled(values[0], 1 / asked.factor));
    values.push(inUnit({ ...amount, unit }, asked)[0].value);
  });
  let stated = values.filter(Boolean);
  if (usual && stated.length) {
    const isNear = (value) => distance(value, usual) <= ROUNDING * Math.max(modulus(value), modulus(usual));
    stated = stated.filter((value) => isFinitePair(value) && isNear(value));
    if (!stated.length) throw new Unreadable("disagree");
  }
  return stated.map((value) => reading(value, "disagree"));
}
