// Lists on the form: rows that can be added, moved and removed, and fields that are folded away.
import { asList, asMap } from "./draft.js";
import { holding, redraw, refreshFields } from "./fields.js";
import { button, element, t } from "./page.js";

/** The ids of what the user has unfolded. */
const unfolded = new Set();

export function folded(id, title, ...content) {
  const ontoggle = ({ target }) => (target.open ? unfolded.add(id) : unfolded.delete(id));
  const summary = element("summary", { id: `${id}-summary` }, title);
  return element("details", { open: unfolded.has(id), ontoggle }, summary, ...content);
}

export const cells = (...content) => element("div", { class: "cells" }, ...content);

function iconButton(id, sign, label, onclick, attributes = {}) {
  return button(sign, onclick, { id, class: "icon", title: label, "aria-label": label, ...attributes });
}

/** The buttons that move and remove an item of a list, or an entry of a mapping. */
export function rowButtons(collection, index, { canMove = true, onremove } = {}) {
  const isMap = collection.get() instanceof Map;
  const items = () => (isMap ? [...collection.get()] : asList(collection.get()));
  const store = (changed, focus, cause) => {
    collection.set(isMap ? new Map(changed) : changed, cause);
    redraw(focus);
  };
  const move = (step, name) => {
    const moved = items().toSpliced(index, 1).toSpliced(index + step, 0, items()[index]);
    store(moved, `${collection.id}-${index + step}-${name}`);
  };
  const id = `${collection.id}-${index}`;
  const remove = () => {
    const cause = Symbol("remove");
    onremove?.(cause);
    store(items().toSpliced(index, 1), `${collection.id}-add`, cause);
  };
  const isLast = index === items().length - 1;
  return [
    canMove && iconButton(`${id}-up`, "↑", t("ui.editor.move-up"), () => move(-1, "up"), { disabled: !index }),
    canMove && iconButton(`${id}-down`, "↓", t("ui.editor.move-down"), () => move(1, "down"), { disabled: isLast }),
    iconButton(`${id}-remove`, "✕", t("ui.editor.remove"), remove),
  ];
}

/** A row with its main fields. `more` are behind a button, with those that move it; `below` stands under the row. */
export function row(collection, slot, index, { main, below, more, ...options }) {
  const buttons = rowButtons(collection, index, { canMove: Boolean(more), ...options });
  const tools = element("span", { class: "tools" }, buttons.pop());
  const made = element("div", { class: "item" }, cells(main, tools), below);
  if (more) {
    const extra = cells(more, element("span", { class: "tools" }, buttons));
    const show = (isOpen) => {
      if (isOpen && extra.isConnected) refreshFields();
      extra.hidden = !isOpen;
      opener.ariaExpanded = String(isOpen);
      if (isOpen) unfolded.add(slot.id);
      else unfolded.delete(slot.id);
    };
    const opener = iconButton(`${slot.id}-more`, "⋯", t("ui.editor.more"), () => show(extra.hidden));
    Object.assign(extra, { className: "cells more", unfold: () => show(true) });
    show(unfolded.has(slot.id));
    tools.prepend(opener);
    made.append(extra);
  }
  return holding(slot, made);
}

export function adder(collection, label, add) {
  return button(`+ ${label}`, add, { id: `${collection.id}-add`, class: "small add" });
}

/** The rows of a list, and the button that adds `blank`. `describe` gives what `row` takes. */
export function listRows(list, label, blank, describe) {
  const items = asList(list.get());
  const add = () => {
    list.set([...asList(list.get()), blank]);
    redraw(`${list.id}-${items.length}`);
  };
  const rows = items.map((_, index) => row(list, list.item(index), index, describe(list.item(index), index)));
  return [...rows, adder(list, label, add)];
}

/** The same for a mapping. `newEntry` gives a new key with its value. */
export function namedRows(mapping, label, newEntry, describe) {
  const keys = [...asMap(mapping.get()).keys()];
  const add = () => {
    mapping.set(new Map([...asMap(mapping.get()), newEntry()]));
    redraw(`${mapping.id}-${keys.length}`);
  };
  const rows = keys.map((_, index) => row(mapping, mapping.entry(index), index, describe(mapping.entry(index), index)));
  return [...rows, adder(mapping, label, add)];
}
