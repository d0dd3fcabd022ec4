// One drawn question on the page: its inputs, how they were read, and their marks.
import { markQuestion } from "./marking.js";
import { data, element, formatted, reader, t } from "./page.js";

let questionCount = 0;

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
    });
  }

  typed() {
    const text = (input) => (input.type === "text" || input.checked ? input.value : "");
    return this.forms.map((form) => Array.from(form.querySelectorAll("input"), text).join(""));
  }

  fill(typed) {
    this.forms.forEach((form, index) => {
      for (const input of form.querySelectorAll("input")) {
        if (input.type === "text") input.value = typed[index] ?? "";
        else input.checked = (typed[index] ?? "").includes(input.value);
      }
      this.edited(index);
    });
  }

  marks() {
    return markQuestion(this.parts, this.typed(), reader, data.followCredit);
  }

  /** Shows how the input reads, and takes away a mark that was for something else. */
  edited(index) {
    const { value, verdict, cause } = this.marks()[index];
    const line = this.forms[index].querySelector(".read");
    this.forms[index].querySelector(".verdict").replaceChildren();
    if (!line) return;
    if (value === null) {
      line.textContent = verdict === "unreadable" && cause === "comma" ? t("reading.comma") : "";
      return;
    }
    const number =
      typeof value === "number"
        ? formatted(value)
        : `${formatted(value.re)} ${value.im < 0 ? "−" : "+"} j${formatted(Math.abs(value.im))}`;
    line.textContent = t("practice.read", { value: `${number}\xa0${this.parts[index].unit.name}`.trim() });
  }

  showMark(index, { verdict, cause, feedback }, note = "") {
    const lines = feedback.filter(Boolean).map((innerHTML) => element("div", { innerHTML }));
    if (cause) lines.push(element("div", {}, t(`reading.${cause}`)));
    const box = element("div", { className: `mark ${verdict}` }, element("b", {}, t(`grading.${verdict}`)), ` ${note}`, ...lines);
    this.forms[index].querySelector(".verdict").replaceChildren(box);
  }
}
