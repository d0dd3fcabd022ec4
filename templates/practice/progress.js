// What the student has done, kept in the browser where it allows that, and which problem comes next.
import { byId, data, element, randomBelow, topics } from "./page.js";

const STORAGE_KEY = `dipolequiz/1/${data.name}`;
/** How many other problems pass before one returns: after a miss, and after each success in a row. */
const GAPS = [2, 12, 30, 80];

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

export function record(problem, isSolved) {
  const streak = isSolved ? (recordOf(problem)?.streak ?? 0) + 1 : 0;
  state.clock += 1;
  state.records[problem.id] = { streak, due: state.clock + GAPS[Math.min(streak, GAPS.length - 1)] };
  save();
}

export function reset() {
  Object.assign(state, fresh(), { excluded: state.excluded });
  save();
}

/** A missed problem that is due, else one not yet tried, else the one that is due soonest. */
export function nextProblem(problems) {
  const others = problems.length > 1 ? problems.filter((problem) => problem.id !== state.current?.id) : problems;
  const tried = others.filter(recordOf).sort((a, b) => recordOf(a).due - recordOf(b).due);
  const untried = others.filter((problem) => !recordOf(problem));
  const missed = tried.find((problem) => !recordOf(problem).streak && recordOf(problem).due <= state.clock);
  return missed ?? untried[randomBelow(untried.length)] ?? tried[0];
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
