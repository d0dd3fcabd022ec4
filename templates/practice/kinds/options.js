// The twin of generator/kinds/option_marking.py. The page's own buttons give the letters, so there is nothing to read.
import { carriedBands, holds } from "../marker/bands.js";
import { KINDS, mark } from "../marker/marking.js";
import { close } from "../marker/text.js";

KINDS.options = (part, letters, { followUps, followCredit }) => {
  const chosen = part.options.filter((option) => letters.includes(option.letter));
  const isChosen = (wanted) => part.options.every((option) => wanted(option) === chosen.includes(option));
  const value = part.several ? null : chosen[0].value;
  if (isChosen((option) => option.right)) return mark("correct", { credit: 1, value });
  const credit = part.several ? shareOfTicks(part, chosen) : chosen[0].credit;
  const isCarried = followUps.some((result) => isChosen((option) => standsFor(part, result, option.value)));
  if (credit <= followCredit && isCarried) return mark("follow-through", { credit: followCredit, value });
  const feedback = chosen.filter((option) => option.mistake).map((option) => option.feedback);
  if (part.several && credit) return mark("partial", { credit, feedback });
  return mark(feedback.length ? "mistake" : "wrong", { credit, feedback, value });
};
KINDS.choices = KINDS.options;
KINDS.matching = KINDS.options;

/** Each right tick earns its share, and each wrong tick cancels one. */
function shareOfTicks(part, chosen) {
  const rightAmong = (options) => options.filter((option) => option.right).length;
  const wrongTicks = chosen.length - rightAmong(chosen);
  return Math.max(0, rightAmong(chosen) - wrongTicks) / rightAmong(part.options);
}

function standsFor(part, result, value) {
  const bands = carriedBands(part, result);
  return [result].flat().some((wanted) => {
    if (typeof value === "string" || typeof wanted === "string") return value === wanted;
    return bands ? holds(bands[0], value) : close(value, Number(wanted));
  });
}
