// Choosing topics, and working through problems one at a time.
import { byId, data, element, randomBelow, show, t, topics, unpack } from "./page.js";
import { lastDrawOf, nextProblem, record, save, skip, standingOf, state } from "./progress.js";
import { QuestionView } from "./question.js";
import { showStepByStep } from "./stepping.js";
import { generalTheoryButtons, namedTheoryButton, theoryButton } from "./theory.js";

const currentProblem = () => data.problems.find((problem) => problem.id === state.current?.id);

export const chosenProblems = () =>
  data.problems.filter(({ topic, difficulty }) => !state.excluded.includes(topic) && !state.excluded.includes(difficulty));

export function showChoices() {
  const box = (value, label) => {
    const input = element("input", { type: "checkbox", checked: !state.excluded.includes(value) });
    input.addEventListener("change", () => {
      state.excluded = input.checked ? state.excluded.filter((each) => each !== value) : [...state.excluded, value];
      save();
      showCount();
    });
    return element("label", { className: "option" }, input, element("span", {}, label));
  };
  const levels = [...new Set(data.problems.map((problem) => problem.difficulty))].sort();
  const heading = (topic) => {
    const { theory } = data.problems.find((problem) => problem.topic === topic);
    return element("div", { className: "topic" }, box(topic, topic), ...theoryButton(theory));
  };
  byId("topic-boxes").replaceChildren(...generalTheoryButtons(), ...topics.flatMap((topic) => [heading(topic), problemList(topic)]));
  byId("level-boxes").replaceChildren(...levels.map((level) => box(level, t(`practice.level${level}`))));
  byId("continue").hidden = !currentProblem();
  showCount();
}

const openLists = new Set(topics.length === 1 ? topics : []);

/** The topic's problems, each with how the student stands with it. */
function problemList(topic) {
  const own = data.problems.filter((problem) => problem.topic === topic);
  const rows = own.map((problem, index) => {
    const standing = standingOf(problem);
    const about = `${t(`practice.level${problem.difficulty}`)} · ${t(`practice.is_${standing}`)}`;
    const title = problem.title || t("practice.question", { number: index + 1 });
    const onclick = () => (problem === currentProblem() && !state.current.recorded ? resume() : begin(problem));
    const words = element("span", {}, title, " ", element("small", { className: "quiet" }, about));
    return element("li", {}, element("button", { className: standing, onclick }, words));
  });
  const solved = own.filter((problem) => standingOf(problem) === "solved").length;
  const summary = element("summary", {}, t("practice.listed", { solved, count: own.length }));
  const list = element("details", { className: "problems", open: openLists.has(topic) }, summary, element("ul", {}, ...rows));
  list.ontoggle = () => (list.open ? openLists.add(topic) : openLists.delete(topic));
  return list;
}

function showCount() {
  const count = chosenProblems().length;
  for (const line of document.querySelectorAll(".count")) line.textContent = t("practice.chosen", { count });
  byId("start").disabled = byId("start-mock").disabled = byId("next").disabled = !count;
}

/** The draws of a problem come round in turn, so that none repeats before all have been seen. */
async function begin(problem, isAgain = false) {
  const draws = await unpack(problem.draws);
  const last = isAgain ? state.current.draw : lastDrawOf(problem);
  const draw = last === undefined ? randomBelow(draws.length) : (last + 1) % draws.length;
  const isRepeat = isAgain ? state.current.isRepeat : standingOf(problem) !== "untried";
  state.current = { id: problem.id, draw, typed: [], tries: [], hints: 0, recorded: false, isRepeat };
  save();
  await resume();
}

async function resume() {
  const problem = currentProblem();
  const current = state.current;
  const draws = await unpack(problem.draws);
  const view = new QuestionView(draws[current.draw % draws.length]);
  const hints = [...view.node.querySelectorAll(".hint")];
  const settle = (isSolved) => {
    if (current.recorded) return;
    current.recorded = true;
    record(problem, isSolved, current.draw);
  };
  const showHints = () => {
    hints.forEach((hint, index) => (hint.hidden = index >= current.hints));
    byId("hint").hidden = current.hints >= hints.length;
  };
  view.fill(current.typed, current.met);
  view.node.addEventListener("input", () => {
    Object.assign(current, { typed: view.typed(), met: view.met() });
    save();
  });
  const check = (index) => {
    const marks = view.marks();
    const { verdict } = marks[index];
    if (view.isOpen(index)) {
      view.showMark(index, marks[index]);
    } else if (verdict === "unreadable" || verdict === "blank") {
      view.showMark(index, marks[index], t("practice.free"));
    } else {
      current.tries[index] = (current.tries[index] ?? 0) + 1;
      view.showMark(index, marks[index], t("practice.try", { number: current.tries[index] }));
      if (verdict !== "correct") {
        view.forms[index].querySelector(".mark").append(...namedTheoryButton(problem.theory));
        settle(false);
      }
    }
    if (marks.every((each) => each.verdict === "correct")) settle(true);
    save();
  };
  view.forms.forEach((form, index) => {
    form.addEventListener("submit", () => check(index));
    form.querySelector(".model")?.addEventListener("change", () => check(index));
  });
  view.solution.addEventListener("toggle", () => settle(view.marks().every((each) => each.verdict === "correct")));
  const again = element("button", { className: "primary", onclick: () => begin(problem, true) }, t("practice.try_yourself"));
  showStepByStep(view.solution, current, save, draws.length > 1 ? [again] : []);
  byId("hint").onclick = () => {
    current.hints += 1;
    save();
    showHints();
    hints[current.hints - 1].focus();
  };
  showHints();
  byId("again").hidden = draws.length < 2;
  byId("problem-theory")?.replaceChildren(...theoryButton(problem.theory));
  byId("problem-title").textContent = problem.title || problem.topic;
  byId("problem-about").textContent = `${problem.topic} · ${t(`practice.level${problem.difficulty}`)}`;
  byId("problem-body").replaceChildren(view.node);
  show("problem");
}

function goOn() {
  if (currentProblem() && !state.current.recorded) skip(currentProblem());
  begin(nextProblem(chosenProblems()));
}

export function setUpTraining() {
  byId("start").onclick = byId("next").onclick = goOn;
  byId("again").onclick = () => begin(currentProblem(), true);
  byId("continue").onclick = resume;
}
