// The tabs of a problem's languages, and a text as it is in the chosen one.
import { asMap, draft, problem } from "./draft.js";
import { button, byId, t } from "./page.js";

const NAMES = { uk: "Українська", en: "English" };
let chosen = document.documentElement.lang;

/** Those of the problem's text. A plain text is in the language that its letters suggest. */
export function languages() {
  const text = draft.data.get("text") ?? "";
  if (text instanceof Map && text.size) return [...text.keys()];
  if (/[а-яіїєґ]{2}/i.test(text)) return ["uk"];
  return [/[a-z]{3,} [a-z]{2,}/i.test(text) ? "en" : document.documentElement.lang];
}

export function language() {
  return languages().includes(chosen) ? chosen : languages()[0];
}

/** The version of a text in the chosen language. A plain text serves every language until it is translated. */
export function inLanguage(slot) {
  const [first] = languages();
  const code = language();
  const isTranslation = code !== first;
  const view = slot.through(
    (value) => (value instanceof Map ? value.get(code) : isTranslation ? undefined : value),
    (text) => {
      const value = slot.get();
      if (!(value instanceof Map) && !isTranslation) return text;
      const versions = new Map([...(value instanceof Map ? value : [[first, value ?? ""]]), [code, text]]);
      const isOnlyFirst = isTranslation && !text.length && versions.size === 2 && slot.id !== "f-text";
      return isOnlyFirst ? versions.get(first) : versions;
    },
  );
  view.original = () => (slot.get() instanceof Map ? slot.get().get(first) : slot.get());
  view.isTranslation = isTranslation;
  return view;
}

function without(code, value, codes) {
  if (Array.isArray(value)) return value.map((each) => without(code, each, codes));
  if (!(value instanceof Map)) return value;
  if (value.size && [...value.keys()].every((key) => codes.includes(key))) {
    const others = [...value].filter(([key]) => key !== code);
    return others.length > 1 ? new Map(others) : (others[0]?.[1] ?? "");
  }
  return new Map([...value].map(([key, each]) => [key, without(code, each, codes)]));
}

/** `redraw` is called when another language is chosen, added or removed. */
export function showLanguages(redraw) {
  const codes = languages();
  const choose = (code) => {
    chosen = code;
    redraw();
  };
  const tabs = codes.map((code) => {
    const attributes = { id: `language-${code}`, class: "tab", "aria-pressed": String(code === language()) };
    return button(NAMES[code] ?? code, () => choose(code), attributes);
  });
  for (const code of Object.keys(NAMES).filter((each) => !codes.includes(each))) {
    const add = () => {
      const text = draft.data.get("text") ?? "";
      problem.at("text").set(new Map([...(asMap(text).size ? text : [[codes[0], text]]), [code, ""]]));
      choose(code);
    };
    const label = t("ui.editor.add-language", { name: NAMES[code] });
    tabs.push(button(`+ ${NAMES[code]}`, add, { id: `language-${code}`, class: "tab quiet", title: label }));
  }
  if (codes.length > 1) {
    const remove = () => {
      problem.set(without(language(), draft.data, codes));
      redraw();
    };
    const label = t("ui.editor.remove-language", { name: NAMES[language()] ?? language() });
    const attributes = { id: "remove-language", class: "icon", title: label, "aria-label": label };
    tabs.splice(codes.indexOf(language()) + 1, 0, button("✕", remove, attributes));
  }
  byId("languages").replaceChildren(...tabs);
}
