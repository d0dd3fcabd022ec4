// Converts a number from the unit typed after it. The twin of generator/kinds/typed/units.py.
// A reading is { value, doubt }, whose value is { re, im }, or null if it measures something else.
import { asComplex, scaled } from "../formula.js";
import { Unreadable, close, everywhere, found, respelled, tidy } from "./text.js";
import { ANY_CASE, ANY_SCRIPT, STRICT, TEMPERATURES, prefixSizes, productOf, wordMeanings } from "./vocabulary.js";
import { isAmong } from "./wording.js";

const MOST_TERMS = 5;
const LONGEST_UNIT = 40;
const ZERO_CELSIUS = 273.15;
const REFERENCES = { dBm: 1e-3, dBuV: 1e-6, dBd: 1.641 };
const ABBREVIATIONS = new Map([["m", "min"], ["м", "min"], ["г", "h"]]);

export const reading = (value, doubt = "") => ({ value: value === null ? null : asComplex(value), doubt });

/** `asked` is the meaning of the part's unit, with its printed `name`. */
export function converted(value, typed, asked) {
  if (!typed || typed === tidy(asked.name)) return [reading(value)];
  const isCounted = !asked.name && isAmong(typed, asked.wording.counted);
  const takesDegrees = asked.sense === "degC" || (["K", "К"].includes(asked.name) && asked.wording.temperature === "change");
  if (isCounted || (takesDegrees && found("celsius", typed))) return [reading(value)];
  const text = respelled(typed, "unit");
  const shift = asked.wording.temperature && shiftOfScale(text, asked);
  if (shift) {
    const shifted = asComplex(value).re + shift;
    const [usual, other] = asked.wording.temperature === "value" ? [shifted, value] : [value, shifted];
    return [reading(usual), reading(other, "conversion")];
  }
  const factor = factorOf(text, asked);
  if (factor !== null) {
    if (isAnotherUnitAsTyped(text, asked)) return [reading(null), reading(scaled(value, factor), "case")];
    const others = hasDeliberateCase(text) || asked.level ? [] : fitting(meaningsOf(termsOf(text), ANY_CASE), asked);
    const readings = [reading(scaled(value, factor))];
    readings.push(...others.map((each) => reading(scaled(value, each.factor / asked.factor), "prefix")));
    if (!asked.name) readings.push(reading(value, "unit"));
    return readings;
  }
  if (found("barePrefix", text) && !asked.level) {
    return [reading(scaled(value, prefixSizes(text, STRICT)[0] / asked.factor)), reading(value, "bare_prefix")];
  }
  const [strict] = meaningsOf(termsOf(text), STRICT);
  if (!strict || TEMPERATURES.includes(asked.sense)) {
    throw new Unreadable(/[0-9!]/.test(typed) && !termsOf(text).length ? "several" : "unit");
  }
  return [reading(null), ...readingsOfWrongUnit(asComplex(value), text, strict, asked)];
}

function shiftOfScale(text, asked) {
  const senses = meaningsOf(termsOf(text), ANY_SCRIPT).filter((each) => each.factor === 1 && asked.factor === 1).map((each) => each.sense);
  if (String([...new Set([...senses, asked.sense])].sort()) !== String(TEMPERATURES)) return 0;
  return asked.sense === "K" ? ZERO_CELSIUS : -ZERO_CELSIUS;
}

function hasDeliberateCase(text) {
  const capitalised = text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();
  return ![text.toLowerCase(), text.toUpperCase(), capitalised].includes(text);
}

function isAnotherUnitAsTyped(text, asked) {
  const inItsCase = [...unitReadings(text, [STRICT, ANY_SCRIPT])];
  return meaningsOf(termsOf(text), STRICT).length > 0 && !inItsCase.some((each) => fitting(each, asked).length);
}

function factorOf(text, asked) {
  for (const meanings of unitReadings(text)) {
    const fits = fitting(meanings, asked);
    if (!fits.length) continue;
    if (asked.sense && fits.some((each) => each.sense && each.sense !== asked.sense)) throw new Unreadable("conversion");
    if (fits.some((each) => isSameUnit(each, asked))) return 1;
    if (asked.level) throw new Unreadable("level");
    if (!fits.every((each) => close(each.factor, fits[0].factor))) throw new Unreadable("prefix");
    return fits[0].factor / asked.factor;
  }
  return null;
}

const fitting = (meanings, asked) =>
  meanings.filter((each) => String(each.dimension) === String(asked.dimension) && !each.level === !asked.level);

function isSameUnit(typed, asked) {
  const isSameLevel = [asked.level, "dB"].includes(typed.level) || (typed.level === "dBi" && asked.level === "dB");
  return isSameLevel && close(typed.factor, asked.factor);
}

function* unitReadings(text, leniencies = [STRICT, ANY_SCRIPT, ANY_CASE]) {
  const spellings = new Set([text, text.replace(" ", ""), text.replaceAll(" ", ""), respelled(text, "degreesAsKelvins")]);
  const groupings = [...spellings].flatMap((each) => [termsOf(each, false), termsOf(each, true)]);
  for (const terms of groupings) {
    for (const leniency of leniencies) yield meaningsOf(terms, leniency);
  }
  for (const terms of groupings) yield [...splitsOf(terms)].flatMap((split) => meaningsOf(split, ANY_SCRIPT));
}

/** [word, power] pairs. */
function termsOf(typed, wideSlash = false) {
  const text = typed.replace(/\/\(([^()/]*)\)$/, (_, group) => `/${group.replace(/[* ]/g, "/")}`).replaceAll(" ", "*");
  const matches = [...text.matchAll(everywhere("unitTerm"))];
  if (text.length > LONGEST_UNIT || matches.length > MOST_TERMS || text.replace(everywhere("unitTerm"), "")) return [];
  let divides = false;
  return matches.map(([, operator, word, exponent]) => {
    divides = operator === "/" || (divides && wideSlash);
    return [word, Number(exponent ?? 1) * (divides ? -1 : 1)];
  });
}

function* splitsOf(terms) {
  for (const [index, [word, power]] of terms.entries()) {
    for (let cut = 1; cut < word.length; cut++) {
      const [first, second] = [word.slice(0, cut), word.slice(cut)];
      if (!areTwoQuantities(first, second)) continue;
      for (const firstPower of power < 0 ? [1, -1] : [1]) {
        yield [...terms.slice(0, index), [first, firstPower], [second, power], ...terms.slice(index + 1)];
      }
    }
  }
}

function areTwoQuantities(...words) {
  const dimensions = words.flatMap((word) => wordMeanings(word, ANY_SCRIPT).slice(0, 1)).map((each) => each.dimension);
  return new Set(dimensions.map(String)).size === 2 && dimensions.every((each) => each.some(Boolean));
}

function meaningsOf(terms, leniency) {
  let products = terms.length ? [[]] : [];
  for (const [word, power] of terms) {
    products = products.flatMap((factors) => wordMeanings(word, leniency).map((each) => [...factors, [each, power]]));
  }
  return products.map(productOf);
}

function* readingsOfWrongUnit(value, text, typed, asked) {
  for (const size of prefixSizes(text, ANY_CASE)) yield reading(scaled(value, size / asked.factor), "bare_prefix");
  for (const meaning of fitting(wordMeanings(ABBREVIATIONS.get(text) ?? "", STRICT), asked)) {
    yield reading(scaled(value, meaning.factor / asked.factor), "unit");
  }
  if (!asked.name && !typed.level) yield reading(value, "unit");
  for (const decibels of [10, 20]) {
    if (typed.level && !asked.level) {
      yield reading(((REFERENCES[typed.level] ?? 1) * 10 ** (value.re / decibels)) / asked.factor, "conversion");
    }
    const size = (value.re * typed.factor) / (REFERENCES[asked.level] ?? 1);
    if (asked.level && size > 0) yield reading(decibels * Math.log10(size), "conversion");
  }
}
