// A mock test: several problems at once, with marks only at the end.
import { byId, element, formatted, randomBelow, t, unpack } from "./page.js";
import { record } from "./progress.js";
import { QuestionView } from "./question.js";
import { chosenProblems } from "./training.js";

let ticking;

function setStage(stage) {
  byId("mock").dataset.stage = stage;
  byId("mock-setup").hidden = stage === "running";
  byId("mock-finish").hidden = byId("mock-clock").hidden = stage !== "running";
}

async function startMock() {
  const pool = chosenProblems();
  const count = Math.min(pool.length, byId("mock-count").valueAsNumber);
  const problems = Array.from({ length: count }, () => pool.splice(randomBelow(pool.length), 1)[0]);
  const views = (await Promise.all(problems.map((problem) => unpack(problem.draws)))).map(
    (draws) => new QuestionView(draws[randomBelow(draws.length)]),
  );
  const heading = (index) => element("h3", { tabIndex: -1 }, t("practice.question", { number: index + 1 }));
  byId("mock-body").replaceChildren(...views.flatMap((view, index) => [heading(index), view.node]));
  byId("mock-result").textContent = byId("mock-clock").textContent = "";
  byId("mock-finish").onclick = () => finishMock(problems, views);
  setStage("running");
  byId("mock-body").querySelector("h3").focus();
  const minutes = byId("mock-minutes").valueAsNumber;
  if (!minutes) return;
  const deadline = Date.now() + 60_000 * minutes;
  const tick = () => {
    const left = Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
    const time = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
    byId("mock-clock").textContent = t("practice.left", { time });
    if (!left) finishMock(problems, views);
  };
  ticking = setInterval(tick, 500);
  tick();
}

function finishMock(problems, views) {
  clearInterval(ticking);
  let [score, maximum] = [0, 0];
  views.forEach((view, number) => {
    const marks = view.marks();
    view.parts.forEach(({ points }, index) => {
      score += points * marks[index].credit;
      maximum += points;
      view.showMark(index, marks[index], `${formatted(points * marks[index].credit, 3)} / ${formatted(points, 3)}`);
    });
    for (const input of view.node.querySelectorAll("input")) input.disabled = true;
    record(problems[number], marks.every((each) => each.verdict === "correct"));
  });
  setStage("review");
  const fields = { score: formatted(score, 4), maximum: formatted(maximum, 4), percent: Math.round((100 * score) / maximum) };
  byId("mock-result").textContent = t("practice.result", fields);
  byId("mock-result").focus();
}

export function setUpMock() {
  byId("mock-setup").addEventListener("submit", (event) => {
    event.preventDefault();
    startMock();
  });
}
