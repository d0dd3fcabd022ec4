// The data that the page was built with, and small tools for showing it.
import { setUpMarker } from "./marker/text.js";

export const byId = (id) => document.getElementById(id);
export const data = JSON.parse(byId("data").textContent);
setUpMarker(data.marker);
export const topics = [...new Set(data.problems.map((problem) => problem.topic))];

export const t = (key, fields = {}) => data.strings[key].replace(/\{(\w+)\}/g, (all, name) => fields[name] ?? all);

export const formatted = (number, figures = 6) =>
  String(Number(number.toPrecision(figures))).replace(".", t("format.decimal")).replace(/^-/, "−");

/** Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

export const randomBelow = (limit) => Math.floor(Math.random() * limit);

export function show(view) {
  for (const section of document.querySelectorAll("main > section")) section.hidden = section.id !== view;
  for (const button of document.querySelectorAll("nav button")) {
    button.setAttribute("aria-current", String(button.dataset.view === (view === "problem" ? "topics" : view)));
  }
  byId(view).querySelector("h2")?.focus();
}
