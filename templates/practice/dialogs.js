// The formula sheet, the theory and an enlarged figure. Each is a step in the browser's history, so Back closes it.
import { byId, element } from "./page.js";

const openIds = () => history.state?.dialogs ?? [];
const isWide = () => matchMedia("(min-width: 75rem)").matches;

/** Opens a text over what the student is working on; on a wide screen, beside it and in place of any other. */
export function openSheet(sheet) {
  const state = { dialogs: [sheet.id] };
  if (openIds().length) history.replaceState(state, "");
  else history.pushState(state, "");
  closeOthers();
  if (sheet.open) return;
  if (isWide()) sheet.show();
  else sheet.showModal();
}

function closeOthers() {
  for (const dialog of document.querySelectorAll("dialog[open]")) {
    if (!openIds().includes(dialog.id)) dialog.close();
  }
}

function enlarge(figure) {
  const picture = figure.querySelector("svg, img").cloneNode(true);
  // Two lines through the last tap lead the eye to the axes, which may have scrolled out of sight.
  const guides = element("div", { className: "guides", hidden: true });
  const area = element("div", { className: "enlarged" }, picture, guides);
  area.addEventListener("click", ({ clientX, clientY }) => {
    const { left, top } = area.getBoundingClientRect();
    guides.style.setProperty("--x", `${clientX - left}px`);
    guides.style.setProperty("--y", `${clientY - top}px`);
    guides.hidden = false;
  });
  byId("zoom-body").replaceChildren(area);
  history.pushState({ dialogs: [...openIds(), "zoom"] }, "");
  byId("zoom").showModal();
}

/** Lets a tap, or the button under it, enlarge each figure inside the node. */
export function offerEnlarging(node) {
  if (!byId("zoom")) return; // A user's own page may have no place for it.
  for (const figure of node.querySelectorAll("figure")) {
    figure.append(element("button", { type: "button", className: "enlarge" }, byId("zoom").dataset.action));
    figure.addEventListener("click", () => enlarge(figure));
  }
}

export function setUpDialogs() {
  history.replaceState(null, ""); // A reload keeps the state, but closes the dialogs.
  addEventListener("popstate", closeOthers);
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.addEventListener("close", () => {
      if (!dialog.open && openIds().includes(dialog.id)) history.back();
    });
  }
}
