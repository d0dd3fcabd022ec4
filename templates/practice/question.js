// One drawn question on the page: its inputs, how they were read, and their marks.
import { offerEnlarging } from "./dialogs.js";
import { markQuestion } from "./marker/marking.js";
import { data, element, formatted, t } from "./page.js";

let questionCount = 0;

const fieldsOf = (form) => [...form.querySelectorAll("input:not([data-share]), textarea")];
const criteriaOf = (form) => [...form.querySelectorAll("input[data-share]")];
const explanation = (cause, symbol) => (symbol ? t("reading.named_symbol", { symbol }) : t(`reading.${cause}`));
const isButton = (field) => ["radio", "checkbox"].includes(field.type);

export class QuestionView {
  constructor(draw) {
    this.parts = draw.parts;
    // Every question on the page needs its own ids and names.
    this.node = element("div", { className: "question", innerHTML: draw.html.replaceAll("\ue000", `q${questionCount++}`) });
    this.forms = [...this.node.querySelectorAll("form")];
    this.solution = this.node.querySelector(".worked");
    this.forms.forEach((form, index) => {
      form.addEventListener("submit", (event) => event.preventDefault());
      form.addEventListener("input", () => this.edited(index));
      form.querySelector(".entry")?.before(...howToType(this.parts[index]));
    });
    offerEnlarging(this.node);
  }

  typed() {
    const text = (field) => (!isButton(field) || field.checked ? field.value : "");
    return this.forms.map((form) => fieldsOf(form).map(text).join(""));
  }

  /** For each open part, which lines of its rubric the student says that the answer meets. */
  met() {
    return this.forms.map((form) => criteriaOf(form).map((input) => input.checked));
  }

  fill(typed, met = []) {
    this.forms.forEach((form, index) => {
      for (const field of fieldsOf(form)) {
        if (isButton(field)) field.checked = (typed[index] ?? "").includes(field.value);
        else field.value = typed[index] ?? "";
      }
      criteriaOf(form).forEach((input, line) => (input.checked = Boolean(met[index]?.[line])));
    });
    this.forms.forEach((_, index) => this.edited(index));
  }

  lock() {
    for (const field of this.forms.flatMap(fieldsOf)) field.disabled = true;
  }

  isOpen(index) {
    return criteriaOf(this.forms[index]).length > 0;
  }

  marks() {
    const marks = markQuestion(this.parts, this.typed(), data.followCredit);
    return marks.map((each, index) => (this.isOpen(index) ? { ...each, ...this.ownMark(index) } : each));
  }

  /** An open answer may have been written on paper, so an empty field is no reason to refuse one. */
  ownMark(index) {
    const criteria = criteriaOf(this.forms[index]);
    const met = criteria.filter((input) => input.checked);
    if (met.length === criteria.length) return { verdict: "correct", credit: 1 };
    const credit = met.reduce((sum, input) => sum + Number(input.dataset.share), 0);
    return { verdict: met.length ? "partial" : "pending", credit };
  }

  /** Shows how the input reads, and takes away a mark that was for something else. */
  edited(index) {
    const line = this.forms[index].querySelector(".read");
    this.forms[index].querySelector(".verdict").replaceChildren();
    if (line) line.textContent = this.howItReads(index);
  }

  /** Never a word on whether it is right: in a mock test that waits for the end. */
  howItReads(index) {
    const part = this.parts[index];
    const typed = this.typed()[index];
    const { value, read, cause, symbol } = markQuestion([withoutKey(part)], [typed], 0)[0];
    if (read) return t("practice.read", { value: read });
    if (value === null) return ["comma", "symbol"].includes(cause) ? explanation(cause, symbol) : "";
    const number =
      typeof value === "number"
        ? formatted(value)
        : `${formatted(value.re)} ${value.im < 0 ? "−" : "+"} j${formatted(Math.abs(value.im))}`;
    return t("practice.read", { value: part.unit.name === "°" ? `${number}°` : `${number}\xa0${part.unit.name}`.trim() });
  }

  showMark(index, { verdict, cause, feedback, read, symbol, component }, note = "") {
    const form = this.forms[index];
    const lines = feedback.filter(Boolean).map((innerHTML) => element("div", { innerHTML }));
    if (cause) lines.push(element("div", {}, explanation(cause, symbol)));
    if (read && form.querySelector(".read")) form.querySelector(".read").textContent = t("practice.read", { value: read });
    const title = t(verdict === "pending" ? "practice.mark_yourself" : `grading.${component ? `partial_${component}` : verdict}`);
    const box = element("div", { className: `mark ${verdict}` }, element("b", {}, title), ` ${note}`, ...lines);
    form.querySelector(".verdict").replaceChildren(box);
    if (this.isOpen(index)) form.querySelector(".model").hidden = false;
  }
}

/** The part with a key that no answer meets, so that its reading of an answer cannot depend on the key. */
function withoutKey(part) {
  const boxes = part.boxes.map((box) => ({ ...box, value: NaN, mistakes: [] }));
  const key = part.details.key && { values: part.details.key.values.map(() => Math.E * 1e100) };
  return { ...part, follow: null, boxes, question: { ...part.question, key: null }, details: { ...part.details, key, mistakes: [] } };
}

/** For a formula: a line on how to type its Greek symbols, in spellings that the part is known to accept. */
function howToType(part) {
  const spellings = Object.entries(part.question?.symbols?.spellings ?? {});
  if (!spellings.length) return [];
  const pairs = new Map();
  for (const [greek, name] of spellings.filter(([spelling]) => /^\p{Script=Greek}/u.test(spelling))) {
    const typed = data.greekNames[greek[0]] + greek.slice(1);
    const isAccepted = spellings.some((each) => each[0] === typed && each[1] === name);
    if (isAccepted && !pairs.has(name)) pairs.set(name, t("practice.typed_as", { symbol: greek, typed }));
  }
  const symbols = [...pairs.values(), t("practice.typed_as", { symbol: "π", typed: "pi" })].join(", ");
  return [element("div", { className: "quiet typing" }, t("practice.typing", { symbols }))];
}
