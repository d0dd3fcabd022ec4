// Marks the answers to one question. The twin of generator/grading/marking.py.
import { Undefined, evaluate, isComplex, scaled } from "../formula.js";
import { Unreadable, isBlank } from "./text.js";

/**
 * The twin of each kind's `mark`, by the kind's name: (part, typed, { followUps, followCredit }) => mark.
 * The files of practice/kinds/ fill it in.
 */
export const KINDS = {};

export const mark = (verdict, fields = {}) => ({ verdict, credit: 0, feedback: [], cause: "", value: null, read: "", symbol: "", component: "", ...fields });

const isZero = (value) => (isComplex(value) ? !value.re && !value.im : value === 0);

export function markQuestion(parts, typed, followCredit) {
  const earlier = new Map();
  return parts.map((part, index) => {
    const result = markPart(part, typed[index], { followUps: followUpsOf(part, earlier), followCredit });
    earlier.set(part.id, { part, ...result });
    return result;
  });
}

function markPart(part, text, marking) {
  if (isBlank(text)) return mark("blank");
  try {
    return KINDS[part.kind](part, text, marking);
  } catch (error) {
    if (error instanceof Unreadable) return mark("unreadable", { cause: error.message, read: error.read, symbol: error.symbol });
    throw error;
  }
}

/** The part's result from all of the student's own earlier answers, then from the wrong ones alone. */
function followUpsOf({ follow }, earlier) {
  const answered = (follow?.uses ?? []).map((id) => earlier.get(id)).filter((each) => each.value !== null);
  const wrong = answered.filter((each) => each.verdict !== "correct");
  const carriesZero = wrong.some((each) => isZero(each.value));
  const results = [];
  for (const carried of [answered, wrong].filter((each) => each.length)) {
    try {
      const result = resultFrom(follow, carried);
      if (!(isZero(result) && carriesZero)) results.push(result);
    } catch (error) {
      if (!(error instanceof Undefined)) throw error;
    }
  }
  return results;
}

function resultFrom(follow, carried) {
  const stated = new Map();
  for (const { part, value } of carried) {
    for (const name of part.names) stated.set(name, typeof value === "string" ? value : scaled(value, part.unit.factor));
  }
  const values = { ...follow.values, ...Object.fromEntries(stated) };
  for (const [name, formula] of follow.steps) if (!stated.has(name)) values[name] = evaluate(formula, values);
  return evaluate(follow.answer, values);
}
