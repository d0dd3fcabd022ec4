// The keyboard, the whole-page viewer, and the rule that only handwriting which has been on the screen is accepted.
const form = document.getElementById("decision");
const whole = document.getElementById("whole");
const tiles = [...document.querySelectorAll(".tile")];
const alternatives = [...document.querySelectorAll(".alternative")];
const rubric = [...document.querySelectorAll('input[name="rubric"]')];
// An Enter that was meant for the last screen must not accept this one, which takes longer to read the more it shows.
const GLANCE_MILLISECONDS = 1000 + 150 * tiles.length;
let isLeaving = false;

function cover(element, region) {
  const [left, top, width, height] = region.split(" ").map((share) => `${100 * share}%`);
  Object.assign(element.style, { left, top, width, height });
}

function showWholePage(crop) {
  const picture = whole.querySelector("img");
  const highlight = whole.querySelector(".highlight");
  highlight.hidden = !crop.dataset.box;
  if (crop.dataset.box) cover(highlight, crop.dataset.box);
  for (const mark of whole.querySelectorAll(".ink")) mark.remove();
  for (const region of (crop.dataset.ink ?? "").split(",").filter(Boolean)) {
    const mark = Object.assign(document.createElement("span"), { className: "ink" });
    cover(mark, region);
    picture.after(mark);
  }
  picture.onload = () => highlight.scrollIntoView({ block: "center" });
  picture.src = crop.dataset.page;
  whole.showModal();
}

function cropInFocus() {
  const around = document.activeElement.closest(".tile, .line, form");
  const inView = document.querySelector(".viewer [data-page]:not([hidden])");
  return around?.querySelector("[data-page]") ?? inView ?? document.querySelector("[data-page]");
}

function enter(text) {
  form.elements.text.value = text;
  form.elements.text.select();
}

function cycleAlternatives(step) {
  const current = alternatives.findIndex((button) => button.value === form.elements.text.value);
  enter(alternatives.at((current + step) % alternatives.length).value);
}

function showRubricPoints() {
  const met = rubric.filter((box) => box.checked);
  const points = met.reduce((sum, box) => sum + Number(box.dataset.points), 0);
  const format = new Intl.NumberFormat(document.documentElement.lang, { maximumSignificantDigits: 3 });
  form.elements.points.placeholder = met.length ? format.format(points) : "";
}

// A tile has been seen once its picture has loaded, and both that and its reading have stayed in view.
function watchTile(tile) {
  const picture = tile.querySelector("img");
  let timer;
  const observer = new IntersectionObserver(
    (entries) => {
      clearTimeout(timer);
      const isInView = entries.at(-1).intersectionRatio >= 0.9;
      if (isInView) timer = setTimeout(() => tile.classList.add("seen"), GLANCE_MILLISECONDS);
    },
    { threshold: 0.9 },
  );
  picture.decode().then(
    () => observer.observe(tile),
    () => tile.classList.add("lost"),
  );
}

// Returns whether the form may go now.
function prepareWall() {
  const unseen = tiles.filter((tile) => !tile.matches(".seen") && !isEdited(tile.querySelector(".reading")));
  if (unseen.length === tiles.length) return false;
  for (const tile of unseen) tile.disabled = true;
  return true;
}

function isEdited(field) {
  return field.value !== field.defaultValue;
}

function isTyping(target) {
  return target.matches('input:not([type="checkbox"]), select');
}

function clicking(element) {
  return element && (() => element.click());
}

// What a key does here, if anything. Keys are known by their place, so that any layout works.
function actionFor(event) {
  const { key, code, target } = event;
  const byId = (id) => clicking(document.getElementById(id));
  if (event.ctrlKey || event.metaKey) {
    if (key === "Enter") return byId("right");
    const undoesTyping = target.matches("input") && isEdited(target);
    return code === "KeyZ" && !event.shiftKey && !undoesTyping ? byId("undo") : null;
  }
  if (event.altKey) return null;
  if (key === "Enter" && event.shiftKey) return byId("wrong");
  if (key === "Enter" && target.matches("select")) return clicking(target.form.querySelector(".primary"));
  if (key === "PageDown") return byId("next");
  if (key === "PageUp") return byId("previous");
  if (key === "F2") return clicking(cropInFocus());
  if (alternatives.length && key === "ArrowDown") return () => cycleAlternatives(1);
  if (alternatives.length && key === "ArrowUp") return () => cycleAlternatives(-1);
  const digit = /^(?:Digit|Numpad)([1-9])$/.exec(code)?.[1];
  if (digit && !isTyping(target)) {
    return clicking(rubric[digit - 1] ?? document.querySelector(`[data-digit="${digit}"]`));
  }
  return null;
}

document.addEventListener("keydown", (event) => {
  // A key that is held down would decide answer after answer before anybody could look.
  const decides = event.key === "Enter" || (document.querySelector("[data-digit]") && /^\d$/.test(event.key));
  if (event.repeat && decides) {
    event.preventDefault();
  } else if (whole.open) {
    if (event.key === "F2") whole.close();
  } else {
    const action = actionFor(event);
    if (action) {
      event.preventDefault();
      action();
    }
  }
});

document.addEventListener("submit", (event) => {
  if (event.target.method === "dialog") return;
  const pictures = [...event.target.querySelectorAll("img"), ...document.querySelectorAll(".viewer :not([hidden]) > img")];
  const isWall = event.target === form && tiles.length > 0;
  const isReady = !isLeaving && (isWall ? prepareWall() : pictures.every((picture) => picture.complete));
  if (isReady) isLeaving = true;
  else event.preventDefault();
});

// The browser's Back button must not bring up a screen whose answers are long decided.
window.addEventListener("pageshow", (event) => event.persisted && location.reload());

for (const crop of document.querySelectorAll("[data-page]")) {
  crop.addEventListener("click", () => showWholePage(crop));
}
for (const button of alternatives) button.addEventListener("click", () => enter(button.value));
for (const box of rubric) {
  box.addEventListener("change", () => {
    form.elements.points.value = "";
    showRubricPoints();
  });
}
if (rubric.length) showRubricPoints();
tiles.forEach(watchTile);
whole.addEventListener("click", (event) => event.target === whole && whole.close());
const firstField = document.querySelector("input[autofocus]:not([type='checkbox'])");
firstField?.focus();
firstField?.select();
