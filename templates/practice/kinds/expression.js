// The twin of generator/kinds/expression/marking.py. `part.question` is what question.py found in the question.
import { modulus, scaled } from "../formula.js";
import { markMiss } from "../marker/bands.js";
import { DOUBTS_OF_FORM, faultOfForm, hasConstantTerm, isProduct, shapeOf, varies } from "../marker/forms.js";
import { formulaSides, readFormula, valueAt, written } from "../marker/formulas.js";
import { KINDS, mark } from "../marker/marking.js";
import {
  EXACTLY,
  anchorsOf,
  canAgree,
  carelessRange,
  familyOf,
  fixedFamily,
  precisionOf,
  relativeGaps,
  roundingRange,
  sizesOf,
} from "../marker/rounding.js";
import { Unreadable, found, ifReadable, respelled, tables } from "../marker/text.js";
import { converted } from "../marker/units.js";

const MOST_FITTED = 6;
const VERDICTS = ["wrong", "mistake", "follow-through", "unreadable", "correct"];

KINDS.expression = (part, typed, marking) => new ExpressionMarker(part, marking).mark(typed);

const storedValues = ({ values }) => values.map((each) => (Array.isArray(each) ? { re: each[0], im: each[1] } : each));
const rangesOf = (numbers, rangeOf) => new Map([...numbers].map(([number, text]) => [number, rangeOf(text, number)]));
const mostCredit = (each) => (each.verdict === "unreadable" ? 1 : each.credit);
const byWorth = (a, b) => mostCredit(b) - mostCredit(a) || VERDICTS.indexOf(b.verdict) - VERDICTS.indexOf(a.verdict);

function hasRoundedNumber(tree) {
  if (Array.isArray(tree)) return tree.some(hasRoundedNumber);
  return typeof tree === "number" && (tree >= 100 || (tree * 4) % 1 !== 0);
}

class ExpressionMarker {
  constructor({ details, question }, { followUps, followCredit }) {
    Object.assign(this, { details, question, followCredit, symbols: question.symbols, key: storedValues(details.key) });
    const columns = Object.entries(details.points);
    this.points = this.key.map((_, row) => ({
      ...details.fixed,
      ...Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
    }));
    this.anchors = details.constant_over ? anchorsOf(this.key, this.points, details.constant_over) : [];
    this.carried = followUps.map(([, ...inputs]) => this.carriedKey(inputs));
  }

  carriedKey(inputs) {
    const own = this.details.inputs.map((name, index) => [name, inputs[index]]);
    const rangeOf = (middle) => (typeof middle === "number" ? { middle, reach: this.details.tolerance * Math.abs(middle) } : null);
    const points = this.points.map((point) => ({ ...point, ...Object.fromEntries(own) }));
    return familyOf(this.details.formula, points, rangesOf(own, rangeOf));
  }

  mark(typed) {
    try {
      return this.markEquation(typed);
    } catch (error) {
      if (!(error instanceof Unreadable) || error.message !== "symbol") throw error;
      const spellings = { ...this.symbols.spellings, ...this.question.looseSpellings };
      this.symbols = { ...this.symbols, spellings };
      const loose = ["E", "X"].reduce((text, letter) => (spellings[letter] ? text : respelled(text, `loose${letter}`)), typed);
      const own = ifReadable(() => this.markEquation(loose));
      if (own?.verdict === "correct") return own;
      throw error;
    }
  }

  markEquation(typed) {
    const earlier = formulaSides(typed);
    if (earlier.length === 2 && found("formulaName", earlier[1]) && !this.isFormula(earlier[1])) earlier.reverse();
    const { tree, ...own } = this.markSide(earlier.pop());
    earlier.forEach((side, index) => {
      if (index === 0 && found("formulaName", side)) return;
      const other = ifReadable(() => this.markSide(side));
      if (other ? other.credit !== own.credit : index === 0) throw new Unreadable("equation", own.read);
    });
    return ["correct", "follow-through"].includes(own.verdict) ? this.markForm(tree, own) : own;
  }

  read(side) {
    return readFormula(side, this.symbols).sort((a, b) => Boolean(a.guess) - Boolean(b.guess));
  }

  isFormula(side) {
    return ifReadable(() => !this.read(side)[0].guess) ?? false;
  }

  withoutUnit(side) {
    const parts = found("formulaUnit", side);
    if (!parts || this.isFormula(side)) return side;
    const sizeIn = (unit) => converted(1, parts[2] ?? parts[3], { ...unit, name: "", wording: { counted: [] } })[0].value;
    return this.question.units.some((unit) => ifReadable(() => sizeIn(unit))?.re === 1) ? parts[1] : side;
  }

  /** A mark, with the `tree` of the reading that earned it. */
  markSide(typed) {
    const side = this.withoutUnit(typed);
    const constant = found("constantTerm", side);
    const hasConstant = Boolean(constant) && !this.isFormula(constant[1] ?? constant[2]);
    const readings = this.read(hasConstant ? side.replace(tables.patterns.constantTerm, "") : side);
    const marks = [];
    for (const [index, reading] of readings.entries()) {
      const own = this.markReading(index < MOST_FITTED ? reading : { ...reading, numbers: new Map() }, hasConstant);
      marks.push({ ...own, read: written(reading.tree, this.details.symbols), tree: reading.tree });
      if (own.verdict === "correct" && reading.isPlain) return marks.at(-1);
    }
    if (marks.every((each) => each.verdict === "correct")) return marks[0];
    if (readings[0].guess) throw new Unreadable("symbol", "", readings[0].guess);
    const usual = marks.filter((_, index) => readings[index].isPlain && !readings[index].guess);
    const best = usual.sort(byWorth)[0] ?? marks[0];
    if (best.verdict === "unreadable") throw new Unreadable(best.cause, best.read);
    if (!usual.length || marks.some((each) => mostCredit(each) > best.credit)) {
      const texts = new Set(marks.filter((_, index) => !readings[index].guess).map((each) => each.read));
      throw new Unreadable("brackets", [...texts].slice(0, 3).join(tables.or));
    }
    return best;
  }

  markReading(reading, hasConstant) {
    const own = new Map(this.question.key?.numbers);
    const rangeOf = (text, number) => (own.has(number) ? null : roundingRange(text, this.details.tolerance));
    const typed = familyOf(reading.tree, this.points, rangesOf(reading.numbers, rangeOf));
    const agrees = (key) => canAgree(typed, key, this.anchors);
    if (agrees(fixedFamily(this.key)) || (this.question.key && agrees(this.printedKey(typed.ranges.length ? null : 3)))) {
      return hasConstant && !this.anchors.length ? mark("unreadable", { cause: "constant" }) : mark("correct", { credit: 1 });
    }
    const mistake = this.details.mistakes.find((each) => agrees(fixedFamily(storedValues(each))));
    const known = markMiss(mistake, this.carried.some(agrees), this.followCredit);
    if (known) return known;
    const doubt = this.doubtOf(reading, typed, hasConstant);
    if (doubt) return mark("unreadable", { cause: doubt });
    return mark("wrong", { cause: agrees(fixedFamily(this.key.map((each) => each && scaled(each, -1)))) ? "sign" : "" });
  }

  printedKey(leastFigures) {
    const isRounding = (text) => leastFigures && text.includes(".") && precisionOf(text).figures >= leastFigures;
    const { tree, numbers } = this.question.key;
    return familyOf(tree, this.points, rangesOf(numbers, (text) => isRounding(text) && roundingRange(text)));
  }

  doubtOf({ tree, numbers }, typed, hasConstant) {
    const [key, printed, { anchors, points }] = [fixedFamily(this.key), this.question.key, this];
    const values = points.map((point) => valueAt(tree, point));
    const share = hasRoundedNumber(tree) || this.details.key.rounded ? Math.max(this.details.tolerance, EXACTLY) : EXACTLY;
    const gaps = relativeGaps(values, this.key, sizesOf(this.key), anchors);
    if (gaps.includes(null) && !gaps.some((gap) => gap && modulus(gap) > share)) return "undefined";
    if (canAgree(familyOf(tree, points, rangesOf(numbers, carelessRange)), key, anchors)) return "decimals";
    if (printed && canAgree(fixedFamily(values), this.printedKey(2), anchors)) return "decimals";
    const mayBeIntegral = this.question.isIntegral || !(printed && hasConstantTerm(printed.tree));
    if (anchors.length || !varies(tree) || !(hasConstant || mayBeIntegral)) return "";
    const mayHaveParameters = hasConstant && Object.keys(this.details.points).length > 1;
    return mayHaveParameters || canAgree(typed, key, anchorsOf(this.key, points, [])) ? "constant" : "";
  }

  markForm(tree, own) {
    if (!this.question.key) return own;
    const [key, { request, printed }, { form }] = [this.question.key.tree, this.question, this.details];
    const isLikeKey = shapeOf(tree) === shapeOf(key);
    const isRetyped = printed.map(shapeOf).includes(shapeOf(tree));
    const fault = form ? faultOfForm(tree, form, key) : "";
    const keyMeetsRequest = request === "factored" ? isProduct(key) : request === "expanded" && !faultOfForm(key, request, key);
    let [cause, isCertain] = ["", false];
    if (fault) [cause, isCertain] = [fault, !DOUBTS_OF_FORM.includes(fault)];
    else if (isRetyped && (!isLikeKey || (request && !form))) [cause, isCertain] = ["retyped", request && !isLikeKey];
    else if (!form && keyMeetsRequest) cause = faultOfForm(tree, request, key);
    if (cause && !isCertain) throw new Unreadable(cause, own.read);
    return cause ? mark("wrong", { cause, read: own.read }) : own;
  }
}
