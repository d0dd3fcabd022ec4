// What the student has done, kept in the browser where it allows that, and which problem comes next.
import { byId, data, element, randomBelow, topics } from "./page.js";

const STORAGE_KEY = `dipolequiz/1/${data.name}`;
/** How many other problems pass, at least, before one returns: after each miss, and after each success in a row. */
const GAPS_AFTER_MISSES = [2, 6, 14, 30];
const GAPS_AFTER_SUCCESSES = [12, 30, 80];
/** A problem that was once missed is learnt after this many successes in a row. */
const SUCCESSES_TO_LEARN = 2;

const fresh = () => ({ clock: 0, records: {}, current: null, excluded: [] });

function restored() {
  try {
    const saved = JSON.parse(localStorage.getItem(STORAGE_KEY));
    return Number.isInteger(saved?.clock) && saved.records && Array.isArray(saved.excluded) ? saved : fresh();
  } catch {
    return fresh();
  }
}

export const state = restored();

export function save() {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(state));
  } catch {
    byId("no-storage").hidden = false;
  }
}

const recordOf = (problem) => (Object.hasOwn(state.records, problem.id) ? state.records[problem.id] : null);

/** "solved", "missed" or "untried". */
export function standingOf(problem) {
  if (!recordOf(problem)) return "untried";
  return recordOf(problem).streak ? "solved" : "missed";
}

/** Progress that was saved without a count of misses has had one, unless it was a success. */
const missesOf = (own) => own?.misses ?? (own?.streak === 0 ? 1 : 0);

function gapAfter(own) {
  const [gaps, count] = own.streak ? [GAPS_AFTER_SUCCESSES, own.streak] : [GAPS_AFTER_MISSES, missesOf(own)];
  return gaps[Math.min(count, gaps.length) - 1];
}

export function record(problem, isSolved, draw) {
  const before = recordOf(problem);
  // A second miss straight after the first, as with new numbers, does not put the problem off further.
  const isNewMiss = !isSolved && (!missesOf(before) || before.due <= state.clock);
  const own = { streak: isSolved ? (before?.streak ?? 0) + 1 : 0, misses: missesOf(before) + Number(isNewMiss), draw };
  state.clock += 1;
  state.records[problem.id] = { ...own, due: state.clock + gapAfter(own) };
  save();
}

/** Counts a problem that was passed over, and makes it wait as long again. */
export function skip(problem) {
  state.clock += 1;
  const own = recordOf(problem);
  if (own) own.due = state.clock + gapAfter(own);
}

/** The number of the draw that the student last answered, if any. */
export const lastDrawOf = (problem) => recordOf(problem)?.draw;

export function reset() {
  Object.assign(state, fresh(), { excluded: state.excluded });
  save();
}

/**
 * The missed problem that has been due longest, else one not yet tried, else the one that is due soonest.
 * While there are untried problems, one of them stands between any two that return.
 */
export function nextProblem(problems) {
  const others = problems.length > 1 ? problems.filter((problem) => problem.id !== state.current?.id) : problems;
  const tried = others.filter(recordOf).sort((a, b) => recordOf(a).due - recordOf(b).due);
  const untried = others.filter((problem) => !recordOf(problem));
  const isToRepeat = (own) => missesOf(own) > 0 && own.streak < SUCCESSES_TO_LEARN && own.due <= state.clock;
  const missed = tried.find((problem) => isToRepeat(recordOf(problem)));
  const unseen = untried[randomBelow(untried.length)];
  return (state.current?.isRepeat ? (unseen ?? missed) : (missed ?? unseen)) ?? tried[0];
}

export function showProgress() {
  const rows = topics.map((topic) => {
    const own = data.problems.filter((problem) => problem.topic === topic);
    const solved = own.filter((problem) => standingOf(problem) === "solved").length;
    const bar = element("progress", { max: own.length, value: solved, ariaLabel: topic });
    const missed = own.filter((problem) => standingOf(problem) === "missed").length;
    const cells = [element("td", {}, `${solved} / ${own.length}`, bar), element("td", {}, String(missed))];
    return element("tr", {}, element("th", { scope: "row" }, topic), ...cells);
  });
  byId("progress-rows").replaceChildren(...rows);
}
