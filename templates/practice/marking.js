// Marks the answers to one question. The twin of generator/grading/marking.py.
import { Undefined, asComplex, evaluate, isComplex } from "./formula.js";
import { OtherQuantity, Unreadable, close, isBlank } from "./reading.js";

const mark = (verdict, credit = 0, feedback = [], value = null, cause = "") => ({ verdict, credit, feedback, value, cause });

const holds = ({ value, tolerance }, number) =>
  Math.abs(number - value) <= tolerance + 1e-12 * Math.max(Math.abs(value), tolerance);

const scaled = (value, factor) => (isComplex(value) ? { re: value.re * factor, im: value.im * factor } : value * factor);

const isZero = (value) => (isComplex(value) ? !value.re && !value.im : value === 0);

export function markQuestion(parts, typed, reader, followCredit) {
  const earlier = new Map();
  return parts.map((part, index) => {
    const result = markPart(part, typed[index], reader, followUps(part, earlier), followCredit);
    earlier.set(part.id, { part, ...result });
    return result;
  });
}

function markPart(part, text, reader, results, followCredit) {
  if (isBlank(text)) return mark("blank");
  try {
    if (part.options.length) {
      const ticks = reader.letters(text, part.options.map((option) => option.letter), part.several);
      return markChoice(part, ticks, results, followCredit);
    }
    return markNumber(part, reader.number(text, part.unit, part.boxes.length === 2), results, followCredit);
  } catch (error) {
    if (error instanceof Unreadable) return mark("unreadable", 0, [], null, error.message);
    if (error instanceof OtherQuantity) return mark("wrong", 0, [], null, "quantity");
    throw error;
  }
}

function markNumber(part, value, results, followCredit) {
  const carried = results.map((result) => bandsAround(part, result, part.boxes.length)).filter(Boolean);
  const marks = part.boxes.map((box, index) =>
    markBox(box, [value.re, value.im][index], carried.map((bands) => bands[index]), followCredit),
  );
  const count = (...verdicts) => marks.filter((each) => verdicts.includes(each.verdict)).length;
  const earned = count("correct", "follow-through");
  let verdict = earned ? "partial" : count("mistake") ? "mistake" : "wrong";
  if (earned === marks.length) verdict = count("follow-through") ? "follow-through" : "correct";
  const credit = marks.reduce((sum, each) => sum + each.credit, 0) / marks.length;
  return mark(verdict, credit, [...new Set(marks.flatMap((each) => each.feedback))], marks.length === 2 ? value : value.re);
}

function markBox(box, number, carried, followCredit) {
  if (holds(box, number)) return mark("correct", 1);
  const mistake = box.mistakes.find((each) => holds(each, number));
  if (carried.some((band) => holds(band, number)) && !(mistake?.credit > followCredit)) {
    return mark("follow-through", followCredit);
  }
  return mistake ? mark("mistake", mistake.credit, [mistake.feedback]) : mark("wrong");
}

function bandsAround({ tolerance, unit }, result, components) {
  if (!tolerance || !(typeof result === "number" || isComplex(result))) return null;
  const { re, im } = scaled(asComplex(result), 1 / unit.factor);
  if (im && components === 1) return null;
  return [re, im].map((value) => ({
    value,
    tolerance: tolerance.relative ? tolerance.amount * Math.abs(value || Math.hypot(re, im)) : tolerance.amount,
  }));
}

function markChoice(part, ticks, results, followCredit) {
  const chosen = part.options.filter((option) => ticks.includes(option.letter));
  const isChosen = (wanted) => part.options.every((option) => wanted(option) === chosen.includes(option));
  const value = part.several ? null : chosen[0].value;
  if (isChosen((option) => option.right)) return mark("correct", 1, [], value);
  const net = chosen.reduce((sum, option) => sum + (option.right ? 1 : -1), 0);
  const credit = part.several ? Math.max(0, net) / part.options.filter((option) => option.right).length : chosen[0].credit;
  if (credit <= followCredit && results.some((result) => isChosen((option) => standsFor(part, result, option.value)))) {
    return mark("follow-through", followCredit, [], value);
  }
  const feedback = chosen.filter((option) => option.mistake).map((option) => option.feedback);
  return mark(part.several && credit ? "partial" : feedback.length ? "mistake" : "wrong", credit, feedback, value);
}

function standsFor(part, result, value) {
  const bands = bandsAround(part, result, 1);
  return [result].flat().some((wanted) => {
    if (typeof value === "string" || typeof wanted === "string") return value === wanted;
    return bands ? holds(bands[0], value) : close(value, Number(wanted));
  });
}

/** The part's result from all of the student's own earlier answers, then from the wrong ones alone. */
function followUps({ follow }, earlier) {
  const own = (follow?.uses ?? []).map((id) => earlier.get(id)).filter((each) => each.value !== null);
  const wrong = own.filter((each) => each.verdict !== "correct");
  return [own, wrong].flatMap((carried) => {
    if (!carried.length) return [];
    const stated = Object.fromEntries(
      carried.flatMap(({ part, value }) =>
        part.names.map((name) => [name, typeof value === "string" ? value : scaled(value, part.unit.factor)]),
      ),
    );
    const values = { ...follow.values, ...stated };
    try {
      for (const [name, formula] of follow.steps) if (!Object.hasOwn(stated, name)) values[name] = evaluate(formula, values);
      const result = evaluate(follow.answer, values);
      return isZero(result) && wrong.some((each) => isZero(each.value)) ? [] : [result];
    } catch (error) {
      if (error instanceof Undefined) return [];
      throw error;
    }
  });
}
