// The twin of generator/kinds/integer.py.
import { askedOf, markReadings } from "../marker/bands.js";
import { KINDS, mark } from "../marker/marking.js";
import { readDigits, readNumber } from "../marker/numbers.js";
import { Unreadable } from "../marker/text.js";
import { reading } from "../marker/units.js";

const LONG_WHOLE = 1e11;

KINDS.integer = (part, typed, marking) => {
  const [box] = part.boxes;
  const readings = readNumber(typed, askedOf(part));
  const whole = readDigits(typed, askedOf(part));
  if (whole === null) {
    const rough = markReadings(part, readings, marking);
    if (rough.verdict === "correct" && Math.abs(box.value) >= LONG_WHOLE) throw new Unreadable("digits");
    return rough;
  }
  const period = BigInt(box.period ?? 0);
  const reduced = period ? ((whole % period) + period) % period : whole;
  let own = markReadings(part, [reading(Number(reduced)), ...readings.slice(1)], marking);
  if (own.verdict === "correct" && reduced !== BigInt(box.printed)) own = mark("wrong");
  return { ...own, value: Number(whole), read: `${String(whole).replace("-", "−")}\xa0${part.unit.name}`.trim() };
};
