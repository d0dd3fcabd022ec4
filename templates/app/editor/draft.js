// The problem that is being edited, with its history. The browser keeps it until it is saved.
// Its data is Maps, arrays and strings, as in the file. A change makes new ones, so an old state stays as it was.
import { fromJson, setup, toJson } from "./page.js";

const MOST_STEPS = 200;
const MOST_STEPS_KEPT = 20;
const SECONDS_IN_ONE_STEP = 1.5;

function firstState({ data, source, id }) {
  const part = new Map([["id", "X"]]);
  return { data: id ? data : new Map([["ask", [part]]]), source, guesses: new Map(), typedSource: null };
}

class Draft extends EventTarget {
  /** The problem in its file: its bank, id, version, source and data. The id of a new one is empty. */
  stored = fromJson(JSON.stringify(setup.stored));
  /** `guesses` has, for each given that was made from the text, how it was made and the text's own number. */
  state = firstState(this.stored);
  saved = this.state;
  past = [];
  future = [];
  isRestored = false;
  #lastChange = {};

  constructor() {
    super();
    this.state.guesses = this.#read("numbers") ?? new Map();
    const kept = this.#read("draft");
    if (!kept || this.#isSame(kept.state, this.state)) return;
    // The draft rests on the version that it was begun from, so that saving it overwrites no later change.
    this.isOutdated = kept.version !== this.stored.version;
    this.stored = { ...this.stored, version: kept.version };
    this.past = [this.state, ...kept.past];
    this.state = kept.state;
    this.isRestored = true;
  }

  get data() {
    return this.state.data;
  }

  get isSaved() {
    return this.#isSame(this.state, this.saved);
  }

  /** Changes with the same `cause` that come quickly are one step of the history. */
  change(changes, cause) {
    const time = Date.now() / 1000;
    const goesOn = cause && cause === this.#lastChange.cause && time - this.#lastChange.time < SECONDS_IN_ONE_STEP;
    if (!goesOn) this.past = [...this.past.slice(-MOST_STEPS), this.state];
    this.#lastChange = { cause, time };
    this.future = [];
    this.#become({ ...this.state, ...changes });
  }

  undo() {
    this.#move(this.past, this.future);
  }

  redo() {
    this.#move(this.future, this.past);
  }

  /** `state` is the one that was sent. The user may have gone on typing since. */
  markSaved(state, stored) {
    this.forget();
    const isNew = stored.id !== this.stored.id;
    const withId = (each) => (isNew ? { ...each, data: new Map([...each.data, ["id", stored.id]]) } : each);
    this.stored = stored;
    // The file has no place for the text's original numbers, so the browser keeps them.
    const numbers = [...state.guesses].filter(([, { value }]) => value).map(([name, { value, unit }]) => [name, { value, unit }]);
    this.#write("numbers", new Map(numbers));
    this.saved = withId(state);
    this.past = this.past.map(withId);
    this.future = this.future.map(withId);
    const isUnchanged = this.state === state;
    if (isUnchanged) this.saved = { ...this.saved, source: stored.source };
    this.#become(isUnchanged ? this.saved : withId(this.state));
  }

  forget() {
    this.#withStorage("draft", (storage, key) => storage.removeItem(key));
  }

  #move(from, to) {
    if (!from.length) return;
    to.push(this.state);
    this.#lastChange = {};
    this.#become(from.pop());
  }

  #become(state) {
    this.state = state;
    const kept = { version: this.stored.version, state, past: this.past.slice(-MOST_STEPS_KEPT) };
    if (this.isSaved) this.forget();
    else this.#write("draft", kept);
    this.dispatchEvent(new Event("change"));
  }

  #isSame(one, other) {
    const content = ({ data, source, typedSource }) => toJson([data, source, typedSource]);
    return content(one) === content(other);
  }

  #read(what) {
    return this.#withStorage(what, (storage, key) => fromJson(storage.getItem(key)));
  }

  #write(what, value) {
    this.#withStorage(what, (storage, key) => storage.setItem(key, toJson(value)));
  }

  #withStorage(what, action) {
    try {
      return action(localStorage, toJson([what, setup.root, this.stored.bank, this.stored.id]));
    } catch {
      this.cannotBeKept = true;
      return null;
    }
  }
}

export const draft = new Draft();

export const asMap = (value) => (value instanceof Map ? value : new Map());
export const asList = (value) => (Array.isArray(value) ? value : value ? [value] : []);

/** One value of the problem: how to read it, how to change it, and the keys that lead to it. */
export class Slot {
  /** `id` stays the same when a name on the way is changed, which `path` does not. */
  constructor(id, path, get, set) {
    Object.assign(this, { id, path, get, set });
  }

  at(key) {
    const get = () => asMap(this.get()).get(key);
    const set = (value, cause) => {
      const map = new Map(asMap(this.get()));
      if (value === undefined) map.delete(key);
      else map.set(key, value);
      this.set(map, cause);
    };
    return new Slot(`${this.id}-${key}`, () => [...this.path(), key], get, set);
  }

  /** An item of a list, where a single value stands for a list of one. */
  item(index) {
    const set = (value, cause) => this.set(asList(this.get()).with(index, value), cause);
    return new Slot(`${this.id}-${index}`, () => [...this.path(), index], () => asList(this.get())[index], set);
  }

  /** The value of a mapping's key, by its position. */
  entry(index) {
    const key = () => [...asMap(this.get()).keys()][index];
    const set = (value, cause) => this.at(key()).set(value, cause);
    return new Slot(`${this.id}-${index}`, () => [...this.path(), key()], () => this.at(key()).get(), set);
  }

  /** The same value in another form. */
  through(read, write) {
    return new Slot(this.id, this.path, () => read(this.get()), (value, cause) => this.set(write(value), cause));
  }

  /** A mapping that may be written as the bare value of one key. `keyOf` says which key a bare value stands for. */
  withShorthand(keyOf) {
    const isBare = (value) => !(value instanceof Map) && value !== undefined;
    return this.through(
      (value) => (isBare(value) ? new Map([[keyOf(value), value]]) : value),
      (map) => {
        const [[key, value] = []] = map;
        return isBare(this.get()) && map.size === 1 && isBare(value) && keyOf(value) === key ? value : map;
      },
    );
  }
}

export const problem = new Slot("f", () => [], () => draft.data, (data, cause) => draft.change({ data }, cause));
