// What each word of a unit means. The twin of generator/units/vocabulary.py.
import { latin, tables } from "./text.js";

const FOLDS = [(word) => word, latin, (word) => latin(word.toUpperCase())];
export const [STRICT, ANY_SCRIPT, ANY_CASE] = [0, 1, 2];
export const TEMPERATURES = ["K", "degC"];

const indexes = new Map();

function lookUp(table, leniency, key) {
  const name = `${table} ${leniency}`;
  if (!indexes.has(name)) {
    const index = new Map();
    for (const [word, sense] of Object.entries(tables[table])) {
      const senses = index.get(FOLDS[leniency](word)) ?? [];
      if (!senses.some((each) => String(each) === String(sense))) senses.push(sense);
      index.set(FOLDS[leniency](word), senses);
    }
    indexes.set(name, index);
  }
  return indexes.get(name).get(key) ?? [];
}

export const prefixSizes = (word, leniency) => lookUp("prefixes", leniency, FOLDS[leniency](word));

export function wordMeanings(word, leniency) {
  const meaning = ([factor, dimension, level, sense], size) => ({ factor: size * factor, dimension, level, sense });
  const key = FOLDS[leniency](word);
  const meanings = lookUp("plain", leniency, key).map((each) => meaning(each, 1));
  for (let cut = 0; cut < key.length; cut++) {
    const sizes = cut ? lookUp("prefixes", leniency, key.slice(0, cut)) : [1];
    for (const base of lookUp("prefixable", leniency, key.slice(cut))) meanings.push(...sizes.map((size) => meaning(base, size)));
  }
  return meanings;
}

/** Of [meaning, power] pairs. */
export function productOf(factors) {
  const isAlone = factors.length === 1 && factors[0][1] === 1;
  const senses = factors.map(([each]) => each.sense).filter((sense) => isAlone || !TEMPERATURES.includes(sense));
  const powerAlong = (axis) => factors.reduce((sum, [each, power]) => sum + power * each.dimension[axis], 0);
  return {
    factor: factors.reduce((product, [each, power]) => product * each.factor ** power, 1),
    dimension: factors[0][0].dimension.map((_, axis) => powerAlong(axis)),
    level: factors.map(([each]) => each.level).join(""),
    sense: senses.join(""),
  };
}
