// Shows a worked solution one step at a time.
import { element, t } from "./page.js";

/**
 * `progress.steps` counts the steps that are shown, and `onChange` is called when it grows.
 * `ending` are the buttons that follow the last step.
 */
export function showStepByStep(solution, progress, onChange, ending) {
  const stages = [...solution.querySelectorAll(".stage")];
  const next = element("button", { type: "button", className: "primary" });
  const all = element("button", { type: "button" }, t("practice.all_steps"));
  const show = () => {
    const isWhole = progress.steps >= stages.length;
    stages.forEach((stage, index) => (stage.hidden = index >= progress.steps));
    next.textContent = t("practice.next_step", { number: progress.steps + 1, count: stages.length });
    next.hidden = all.hidden = isWhole;
    for (const button of ending) button.hidden = !isWhole;
  };
  const advanceTo = (steps) => {
    const firstNew = stages[progress.steps];
    progress.steps = steps;
    onChange();
    show();
    // The keyboard stays on the button for as long as there is one.
    if (next.hidden) firstNew.focus();
    else next.scrollIntoView({ block: "nearest" });
  };
  next.onclick = () => advanceTo(progress.steps + 1);
  all.onclick = () => advanceTo(stages.length);
  progress.steps ??= 1;
  solution.append(element("p", { className: "actions" }, next, all, ...ending));
  show();
}
