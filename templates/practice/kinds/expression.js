// The twin of generator/kinds/expression/marking.py. A curve is { values, rounded }, with null where it has no value.
import { distance, modulus, scaled } from "../formula.js";
import { markMiss } from "../marker/bands.js";
import { formulaSides, readFormula, valueAt, written } from "../marker/formulas.js";
import { KINDS, mark } from "../marker/marking.js";
import { Unreadable, found, ifReadable, tables } from "../marker/text.js";

const EXACTLY = 1e-7;
const NOUGHT = 1e-6;

KINDS.expression = (part, typed, marking) => new ExpressionMarker(part.details, marking).mark(typed);

const storedCurve = ({ values, rounded }) => ({
  values: values.map((each) => (Array.isArray(each) ? { re: each[0], im: each[1] } : each)),
  rounded,
});

function hasRoundedNumber(tree) {
  if (Array.isArray(tree)) return tree.some(hasRoundedNumber);
  return typeof tree === "number" && (tree >= 100 || (tree * 4) % 1 !== 0);
}

class ExpressionMarker {
  constructor(details, { followUps, followCredit }) {
    Object.assign(this, { details, followCredit, key: storedCurve(details.key) });
    const columns = Object.entries(details.points);
    this.points = this.key.values.map((_, row) => ({
      ...details.fixed,
      ...Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
    }));
    this.carried = followUps.map(([, ...inputs]) => {
      const own = Object.fromEntries(details.inputs.map((name, index) => [name, inputs[index]]));
      return { values: this.points.map((point) => valueAt(details.formula, { ...point, ...own })), rounded: true };
    });
  }

  misses(curve, key) {
    const share = curve.rounded || key.rounded ? Math.max(this.details.tolerance, EXACTLY) : EXACTLY;
    const sizes = key.values.map((each) => modulus(each ?? 0)).filter(Boolean).sort((a, b) => a - b);
    const least = sizes.length ? sizes[Math.floor(sizes.length / 2)] / 10 : NOUGHT;
    return key.values.flatMap((wanted, index) => {
      const own = curve.values[index];
      if (wanted === null) return [];
      return [own === null ? null : distance(own, wanted) > share * Math.max(modulus(wanted), least)];
    });
  }

  agree(curve, key) {
    const misses = this.misses(curve, key);
    return misses.length >= key.values.length / 2 && misses.every((miss) => miss === false);
  }

  mark(typed) {
    const earlier = formulaSides(typed);
    const own = this.markSide(earlier.pop());
    earlier.forEach((side, index) => {
      if (index === 0 && found("formulaName", side)) return;
      const other = ifReadable(() => this.markSide(side));
      if (other ? other.credit !== own.credit : index === 0) throw new Unreadable("equation", own.read);
    });
    return own;
  }

  markSide(side) {
    const readings = readFormula(side, this.details).sort((a, b) => a.isGuess - b.isGuess);
    const text = ({ tree }) => written(tree, this.details.symbols);
    const curves = readings.map(({ tree }) => ({
      values: this.points.map((point) => valueAt(tree, point)),
      rounded: hasRoundedNumber(tree),
    }));
    const marks = curves.map((curve, index) => ({ ...this.markCurve(curve), read: text(readings[index]) }));
    const right = marks.find((each, index) => each.verdict === "correct" && readings[index].isUsual && !readings[index].isAmbiguous);
    if (right) return right;
    const [[usual], [own]] = [readings, marks];
    if (marks.every((each) => each.verdict === "correct")) return own;
    if (usual.isGuess) throw new Unreadable("symbol");
    if (usual.isAmbiguous || marks.some((each) => each.credit > own.credit)) {
      const texts = new Set(readings.filter((each) => !each.isGuess).map(text));
      throw new Unreadable("brackets", [...texts].slice(0, 3).join(tables.or));
    }
    if (own.verdict === "wrong" && !this.misses(curves[0], this.key).includes(true)) throw new Unreadable("undefined", own.read);
    return own;
  }

  markCurve(curve) {
    if (this.agree(curve, this.key)) return mark("correct", { credit: 1 });
    const mistake = this.details.mistakes.find((each) => this.agree(curve, storedCurve(each)));
    const known = markMiss(mistake, this.carried.some((each) => this.agree(curve, each)), this.followCredit);
    const negated = { ...curve, values: curve.values.map((each) => each && scaled(each, -1)) };
    return known ?? mark("wrong", { cause: this.agree(negated, this.key) ? "sign" : "" });
  }
}
