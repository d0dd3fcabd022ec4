// The texts that teach the topics.
import { offerEnlarging, openSheet } from "./dialogs.js";
import { byId, data, element, t, unpack } from "./page.js";

async function openTheory(index) {
  const { title, html } = data.theory[index];
  byId("theory-body").innerHTML = await unpack(html);
  byId("theory-title").textContent = title;
  offerEnlarging(byId("theory-body"));
  openSheet(byId("theory"));
  byId("theory").scrollTop = 0;
}

/** A button that opens the theory of this number, as a list: it is empty if there is no such text. */
export function theoryButton(index, label = t("practice.theory")) {
  if (index === null || !byId("theory")) return [];
  return [element("button", { type: "button", className: "to-theory", ariaHasPopup: "dialog", onclick: () => openTheory(index) }, label)];
}

/** The same, with the topic's name on it. */
export function namedTheoryButton(index) {
  return index === null ? [] : theoryButton(index, t("practice.theory_of", { topic: data.theory[index].title }));
}

/** The buttons of the texts whose files have no problems. */
export function generalTheoryButtons() {
  return data.theory.flatMap(({ isGeneral }, index) => (isGeneral ? namedTheoryButton(index) : []));
}
