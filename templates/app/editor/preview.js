// Keeps the sheet, the solution, the live values and the check in step with the draft.
import { asMap, draft } from "./draft.js";
import { shown } from "./fields.js";
import { language } from "./languages.js";
import { allNames } from "./names.js";
import { showCheck, showNotes } from "./notes.js";
import { ask, byId, element, t, toJson } from "./page.js";

const PAUSE = 40;
const CHECK_PAUSE = 500;
/** A request that has taken this long may never end, so a newer one does not wait for it. */
const PATIENCE = 2000;
const PAPER_STYLE = `
  .question, .solution { margin: 0; padding: 0; border: 0; }
  .solution { padding-left: 22pt; }
  .solution:not(:has(.turn)) { padding-left: 0; }
  .solution > .statement, .solution > .heading, .number { display: none; }`;

let draw = 0;
let preview = { notes: [], values: [], formulas: [], parts: [] };
let check = { of: null, reply: null };
let sent = 0;
let received = 0;
let lastBody = "";
let busyUntil = 0;
let timer;
let checkTimer;
/** The problems whose check has been asked for, and has not come back. */
const beingChecked = new Set();

const problemToSend = () => ({ source: draft.state.source, data: draft.data });
const typedAnswers = () => [...byId("tries").querySelectorAll("input")].map((input) => input.value);

/** The numbers that the text had before they became givens, where the unit is still the same. */
function originalNumbers() {
  const givens = asMap(draft.data.get("given"));
  const isKept = ([name, { value, unit }]) => value && givens.has(name) && asMap(givens.get(name)).get("unit") === unit;
  return Object.fromEntries([...draft.state.guesses].filter(isKept).map(([name, { value }]) => [name, value]));
}

/** The sheet has styles of its own, which a shadow root keeps apart from the app's. */
function showOnPaper(host, page, selector) {
  const style = element("style", {}, page.querySelector("style").textContent + PAPER_STYLE);
  host.lang = page.documentElement.lang;
  (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(style, page.querySelector(selector));
}

function showTries(parts) {
  const box = byId("tries");
  if (box.children.length !== parts.length) {
    const row = (_, index) => {
      const input = element("input", { id: `try-${index}`, autocomplete: "off", oninput: update });
      const label = element("label", { for: input.id, class: "label" });
      return element("div", { class: "try" }, label, input, element("span"), element("output", { for: input.id }));
    };
    box.replaceChildren(...parts.map(row));
  }
  parts.forEach(({ label, unit, verdict, words, feedback }, index) => {
    const [name, , unitName, output] = box.children[index].children;
    name.textContent = label;
    unitName.textContent = unit;
    const explanation = Object.assign(element("small", { class: "block" }), { innerHTML: feedback });
    output.replaceChildren(...(verdict ? [element("span", { class: `verdict ${verdict}` }, words), explanation] : []));
  });
}

function showPaper() {
  const isBlank = !draft.data.get("text");
  byId("sheet").hidden = !preview.page || isBlank;
  byId("no-sheet").hidden = !byId("sheet").hidden;
  byId("no-sheet").textContent = isBlank ? t("ui.editor.sheet-comes") : t("ui.editor.no-sheet");
  byId("finished").hidden = !preview.isWhole;
  if (!preview.page) return;
  const page = new DOMParser().parseFromString(preview.page, "text/html");
  showOnPaper(byId("sheet"), page, ".question");
  showOnPaper(byId("solution"), page, ".solution");
  if (preview.isWhole) showTries(preview.parts);
}

/** Put the latest replies on the form. */
export function showResults() {
  const values = new Map(preview.values.map(([path, text]) => [toJson(path), text]));
  for (const { slot, box } of shown.values) box.textContent = values.get(toJson(slot.path())) ?? "";
  const formulas = new Map(preview.formulas);
  for (const { slot, box } of shown.formulas) {
    // A formula that is half typed keeps its last look, so that the form does not jump.
    box.classList.toggle("is-stale", !formulas.has(slot.get()));
    if (formulas.has(slot.get()) || !slot.get()) box.innerHTML = formulas.get(slot.get()) ?? "";
  }
  const checked = check.of === toJson(problemToSend()) ? check.reply : null;
  const notes = checked?.notes.length ? checked.notes : preview.notes;
  showNotes(notes, new Map(preview.cures));
  showCheck(notes, checked);
}

const asNote = (reply) => ({ notes: [{ path: [], text: reply.error, level: "error" }] });

export function takeCheck(problem, reply) {
  check = { of: toJson(problem), reply: reply.error ? asNote(reply) : reply };
  showResults();
}

async function runCheck() {
  const problem = problemToSend();
  const now = toJson(problem);
  const isWanted = preview.isWhole && preview.of === now && check.of !== now && !beingChecked.has(now);
  // A second request makes the app give up a first one that takes long.
  if (!isWanted || beingChecked.size > 1) return;
  beingChecked.add(now);
  const reply = await ask("check", draft.stored, problem);
  beingChecked.delete(now);
  if (now === toJson(problemToSend())) takeCheck(problem, reply);
  runCheck();
}

async function request() {
  const fixed = originalNumbers();
  byId("original").hidden = !Object.keys(fixed).length;
  const formulas = shown.formulas.map(({ slot }) => slot.get()).filter((each) => each && typeof each === "string");
  const view = { language: language(), draw, formulas, answers: typedAnswers(), names: allNames() };
  const body = { ...problemToSend(), ...view, fixed: byId("original").ariaPressed === "true" ? fixed : {} };
  if (toJson(body) === lastBody) return;
  if (Date.now() < busyUntil) return update();
  lastBody = toJson(body);
  busyUntil = Date.now() + PATIENCE;
  const number = ++sent;
  byId("shown").ariaBusy = "true";
  const reply = await ask("preview", draft.stored, body);
  if (number === sent) {
    busyUntil = 0;
    byId("shown").ariaBusy = "false";
  }
  if (number < received || (reply.error && number < sent)) return;
  received = number;
  preview = reply.error ? { values: [], formulas: [], ...asNote(reply) } : reply;
  preview.of = toJson({ source: body.source, data: body.data });
  showPaper();
  showResults();
  clearTimeout(checkTimer);
  checkTimer = setTimeout(runCheck, CHECK_PAUSE);
}

/** Bring the preview up to date, after a short pause. */
export function update() {
  clearTimeout(timer);
  clearTimeout(checkTimer);
  checkTimer = setTimeout(runCheck, CHECK_PAUSE);
  timer = setTimeout(request, PAUSE);
}

/** An answer that was tried belongs to the numbers that were shown, so it goes with them. */
function showOtherNumbers(areOriginal) {
  byId("original").ariaPressed = String(areOriginal);
  for (const input of byId("tries").querySelectorAll("input")) input.value = "";
  update();
}

byId("again").addEventListener("click", () => {
  draw += 1;
  showOtherNumbers(false);
});
byId("original").addEventListener("click", () => showOtherNumbers(byId("original").ariaPressed !== "true"));
