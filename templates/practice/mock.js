// A mock test: several problems at once, with marks only at the end. It is kept with the progress, so a reload goes on.
import { byId, data, element, formatted, randomBelow, show, t, unpack } from "./page.js";
import { record, save, state } from "./progress.js";
import { QuestionView } from "./question.js";
import { namedTheoryButton } from "./theory.js";
import { chosenProblems } from "./training.js";

let ticking;

const problemOf = (item) => data.problems.find((problem) => problem.id === item.id);

function setStage(stage) {
  byId("mock").dataset.stage = stage;
  byId("mock-setup").hidden = stage === "running";
  byId("mock-finish").hidden = byId("mock-clock").hidden = stage !== "running";
}

async function startMock() {
  const pool = chosenProblems();
  const count = Math.min(pool.length, byId("mock-count").valueAsNumber);
  const problems = Array.from({ length: count }, () => pool.splice(randomBelow(pool.length), 1)[0]);
  const minutes = byId("mock-minutes").valueAsNumber;
  state.mock = {
    edition: data.edition,
    items: problems.map(({ id, count: draws }) => ({ id, draw: randomBelow(draws), typed: [], met: [] })),
    deadline: minutes ? Date.now() + 60_000 * minutes : null,
    isFinished: false,
  };
  save();
  await openMock(state.mock);
  byId("mock-body").querySelector("h3").focus();
}

async function openMock(mock) {
  const views = await Promise.all(mock.items.map((item) => viewOf(item)));
  const heading = (index) => element("h3", { tabIndex: -1 }, t("practice.question", { number: index + 1 }));
  byId("mock-body").replaceChildren(...views.flatMap((view, index) => [heading(index), view.node]));
  byId("mock-result").textContent = byId("mock-clock").textContent = "";
  byId("mock-finish").onclick = () => finishMock(mock, views);
  // After the end, only the ticks of an open part's rubric can change.
  byId("mock-body").oninput = () => mock.isFinished && showResult(views);
  if (mock.isFinished) {
    showResult(views);
    return;
  }
  setStage("running");
  if (mock.deadline) runClock(mock, views);
}

async function viewOf(item) {
  const draws = await unpack(problemOf(item).draws);
  const view = new QuestionView(draws[item.draw]);
  view.solution.before(...namedTheoryButton(problemOf(item).theory));
  view.fill(item.typed, item.met);
  view.node.addEventListener("input", () => {
    Object.assign(item, { typed: view.typed(), met: view.met() });
    save();
  });
  return view;
}

function runClock(mock, views) {
  const tick = () => {
    const left = Math.max(0, Math.ceil((mock.deadline - Date.now()) / 1000));
    const time = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
    byId("mock-clock").textContent = t("practice.left", { time });
    if (!left) finishMock(mock, views);
  };
  ticking = setInterval(tick, 500);
  tick();
}

function finishMock(mock, views) {
  clearInterval(ticking);
  mock.isFinished = true;
  views.forEach((view, index) => {
    const marked = view.marks().filter((each) => each.verdict !== "pending");
    const item = mock.items[index];
    if (marked.length) record(problemOf(item), marked.every((each) => each.verdict === "correct"), item.draw);
  });
  save();
  showResult(views);
  byId("mock-result").focus();
}

function showResult(views) {
  let [score, maximum, hasOpenParts] = [0, 0, false];
  for (const view of views) {
    view.marks().forEach((each, index) => {
      const { points } = view.parts[index];
      score += points * each.credit;
      maximum += points;
      hasOpenParts ||= each.verdict === "pending";
      view.showMark(index, each, `${formatted(points * each.credit, 3)} / ${formatted(points, 3)}`);
    });
    view.lock();
  }
  setStage("review");
  const fields = { score: formatted(score, 4), maximum: formatted(maximum, 4), percent: Math.round((100 * score) / maximum) };
  byId("mock-result").textContent = t(hasOpenParts ? "practice.result_so_far" : "practice.result", fields);
}

export async function setUpMock() {
  byId("mock-setup").addEventListener("submit", (event) => {
    event.preventDefault();
    startMock();
  });
  // On a page that was built again from a changed bank, the saved answers would be to other questions.
  if (state.mock?.edition !== data.edition) return;
  if (!state.mock.isFinished || state.view === "mock") show("mock");
  await openMock(state.mock);
}
