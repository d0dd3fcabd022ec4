// A problem's pictures and plots. A picture is dropped on the page, pasted, or chosen.
import { asList, asMap, draft, problem } from "./draft.js";
import * as field from "./fields.js";
import { ask, button, byId, element, showBanner, t } from "./page.js";
import { row } from "./rows.js";

const MOST_BYTES = 2_000_000;
const chooser = byId("picture-file");
let chosenFor = "figure";

const keyOfBareFigure = (value) => (value.includes(".") && !value.trimEnd().endsWith(")") ? "file" : "draw");

function add(key, figure) {
  const figures = [...asList(problem.at(key).get()), figure];
  problem.at(key).set(figures.length > 1 ? figures : figure);
  field.redraw(`${problem.at(key).id}-${figures.length - 1}`);
}

async function upload(files, key) {
  for (const file of files) {
    if (file.size > MOST_BYTES) return showBanner(t("ui.editor.picture-too-large", { name: file.name }));
    const form = new FormData();
    form.append("file", file);
    const reply = await ask("picture", draft.stored, form);
    showBanner(reply.error && `${file.name}: ${reply.error}`);
    if (reply.error) return;
    add(key, reply.file);
  }
}

/** `key` is "figure" or "solution_figure". */
export function figureRows(key) {
  const figures = problem.at(key);
  const rows = asList(figures.get()).map((_, index) => {
    const figure = figures.item(index).withShorthand(keyOfBareFigure);
    const isFile = asMap(figure.get()).has("file");
    const main = [
      isFile
        ? field.labelled(t("ui.editor.picture"), field.line(figure.at("file"), { readonly: true }))
        : field.labelled(t("ui.editor.plot"), field.formula(figure.at("draw")), "wider"),
      field.labelled(t("ui.editor.caption"), field.text(figure.at("caption"))),
    ];
    const isPlot = !isFile && /^\s*plot/.test(figure.at("draw").get());
    return row(figures, figure, index, { main, below: isPlot && element("small", { class: "quiet" }, t("ui.editor.plot-hint")) });
  });
  const choose = () => {
    chosenFor = key;
    chooser.click();
  };
  const buttons = element(
    "div",
    { class: "row" },
    button(`+ ${t("ui.editor.picture")}`, choose, { id: `${figures.id}-add`, class: "small add" }),
    button(`+ ${t("ui.editor.plot")}`, () => add(key, "plot(x^2, x, 0, 1, 'x', 'y')"), { id: `${figures.id}-plot`, class: "small add" }),
    key === "figure" && element("span", { class: "quiet" }, t("ui.editor.drop-hint")),
  );
  return field.holding(figures, element("div", {}, rows, buttons));
}

chooser.addEventListener("change", () => upload([...chooser.files], chosenFor).then(() => (chooser.value = "")));
document.addEventListener("drop", ({ dataTransfer }) => upload([...dataTransfer.files], "figure"));
// Word puts a picture of a copied text on the clipboard too.
document.addEventListener("paste", ({ clipboardData }) => {
  if (!clipboardData.types.includes("text/plain")) upload([...clipboardData.files], "figure");
});
