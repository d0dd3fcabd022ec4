// The problem as YAML, in place of the form. What is typed here becomes the draft as soon as it can be read.
import { draft } from "./draft.js";
import { redraw } from "./fields.js";
import { ask, byId, showBanner } from "./page.js";

const area = byId("source");
let reading = Promise.resolve();

export const isSourceShown = () => !byId("source-view").hidden;

/** Whether all that was typed is in the draft. If not, the fault is on the screen. */
export async function isSourceRead() {
  await reading;
  return draft.state.typedSource === null;
}

async function read() {
  const source = area.value;
  if (source !== draft.state.typedSource) return;
  const reply = await ask("parse", draft.stored, { source });
  if (source !== draft.state.typedSource) return;
  showBanner(reply.fault ?? reply.error);
  if (!reply.data) return;
  draft.change({ data: reply.data, source, typedSource: null }, "source");
  redraw();
}

function showView(isSource) {
  byId("source-view").hidden = !isSource;
  byId("form").hidden = isSource;
  byId("show-source").ariaPressed = String(isSource);
  byId("show-form").ariaPressed = String(!isSource);
}

/** Show the draft's YAML, with the cursor on the line of a path of keys. */
export async function showSource(path = []) {
  const { source, data, typedSource } = draft.state;
  const reply = typedSource === null ? await ask("source", draft.stored, { source, data }) : { source: typedSource };
  showBanner(reply.error);
  if (reply.error) return;
  showView(true);
  area.value = reply.source;
  reading = read();
  const keys = path.filter((key) => typeof key === "string");
  const position = keys.reduce((from, key) => Math.max(from, area.value.indexOf(`${key}:`, from)), 0);
  area.setSelectionRange(position, position);
  area.focus();
}

area.addEventListener("input", () => {
  draft.change({ typedSource: area.value }, "source");
  reading = reading.then(read);
});
document.addEventListener("show-source", ({ detail }) => showSource(detail));
byId("show-source").addEventListener("click", () => showSource());
byId("show-form").addEventListener("click", async () => (await isSourceRead()) && showView(false));
