// What every module of the editor uses: the page's data, its words, its elements, and requests to the app.
export const byId = (id) => document.getElementById(id);
export const setup = JSON.parse(byId("setup").textContent);

export function t(code, values = {}) {
  return setup.words[code].replace(/(?<!\{)\{(\w+)\}/g, (field, name) => values[name] ?? field);
}

/** A new element. An attribute that starts with "on" is a listener, and one that is false or undefined is left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", class: "small", onclick, ...attributes }, label);
}

/** JSON in which each Map is a list of pairs, so that its keys keep their order. */
export function toJson(value) {
  return JSON.stringify(value, (_, each) => (each instanceof Map ? { pairs: [...each] } : each));
}

export function fromJson(text) {
  return JSON.parse(text, (_, each) => (each?.pairs ? new Map(each.pairs) : each));
}

export function addressOf(action, { bank, id }) {
  const query = new URLSearchParams(id ? { bank, problem: id } : { bank });
  return `/editor${action ? `/${action}` : ""}?${query}`;
}

/** The app's reply. If there is none, it is one with an `error`. */
export async function ask(action, stored, body) {
  const isUpload = body instanceof FormData;
  const headers = isUpload ? {} : { "Content-Type": "application/json" };
  try {
    const options = { method: "POST", headers, body: isUpload ? body : toJson(body), redirect: "error" };
    return fromJson(await (await fetch(addressOf(action, stored), options)).text());
  } catch {
    return { error: t("ui.editor.no-reply") };
  }
}

/** Show a message above the panes, with any buttons. With no text, it is taken away. */
export function showBanner(text, level = "error", ...buttons) {
  const words = element("span", { class: "grow" }, text);
  byId("banner").replaceChildren(...(text ? [element("div", { class: `${level} row` }, words, buttons)] : []));
}
