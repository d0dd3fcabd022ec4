// The twin of generator/kinds/text.py and typed/words.py.
import { KINDS, mark } from "../marker/marking.js";
import { Unreadable, found, latin, respelled, tables, tidy, withinLimit } from "../marker/text.js";
import { isAmong } from "../marker/wording.js";

const STEM = 4;

KINDS.text = ({ space, details: { translations }, wording }, given) => {
  const [typed, { accepted, mistakes }] = [withinLimit(given), space];
  const isOneOf = (texts, caseSensitive = Boolean(space.case_sensitive)) => {
    const spellings = typedSpellings(typed, caseSensitive, wording.nouns);
    return texts.some((text) => spellingsOf(text, caseSensitive).some((each) => spellings.includes(each)));
  };
  if (isOneOf(accepted)) return mark("correct", { credit: 1 });
  const mistake = mistakes.find((each) => isOneOf(each.texts));
  if (mistake) return mark("mistake", { credit: mistake.credit, feedback: [mistake.feedback] });
  if (isOneOf(accepted, false)) return mark("wrong", { cause: "case" });
  const credited = mistakes.flatMap((each) => (each.credit ? each.texts : []));
  if ([...accepted, ...translations, ...credited].some((text) => isNear(typed, text))) throw new Unreadable("near");
  if (!translations.length && isOtherScript(typed, accepted)) throw new Unreadable("language");
  return mark("wrong");
};

function spellingsOf(text, caseSensitive) {
  const plain = respelled(caseSensitive ? tidy(text) : tidy(text).toLowerCase(), "text");
  const ways = [respelled(plain, "joinersDropped"), plain].map((each) => respelled(each, "hyphensAsSpaces"));
  return ways.map((each) => latin(caseSensitive ? each : each.toUpperCase()).split(/\s/).filter(Boolean).join(" ")).filter(Boolean);
}

function typedSpellings(typed, caseSensitive, nouns) {
  const bare = respelled(tidy(typed), "textLead");
  const withoutNoun = respelled(bare.split(" ").filter((word) => !isAmong(word, nouns)).join(" "), "textLead");
  return [typed, bare, withoutNoun].flatMap((text) => spellingsOf(text, caseSensitive));
}

function isOtherScript(typed, right) {
  const isCyrillic = (text) => found("cyrillicWord", text);
  return isCyrillic(typed) ? !right.some(isCyrillic) : found("latinWord", typed) && right.every(isCyrillic);
}

const wordsOf = (text) => latin(respelled(tidy(text).toLowerCase(), "words").toUpperCase()).split(/\s/).filter(Boolean);

function isNear(typed, right) {
  const [english, ukrainian] = tables.keyboards;
  const onOtherKeyboard = (letter) => (ukrainian + english)[(english + ukrainian).indexOf(letter)] ?? letter;
  const retyped = Array.from(typed.toLowerCase(), onOtherKeyboard).join("");
  return [typed, retyped].some((each) => areNear(wordsOf(each), wordsOf(right)));
}

function areNear(typed, right) {
  if (!typed.length) return false;
  const areAllIn = (words, others) => words.every((word) => others.some((other) => areAlike(word, other)));
  return areAlike(typed.join(""), right.join("")) || areAllIn(right, typed) || areAllIn(typed, right);
}

function areAlike(one, other) {
  const longer = Math.max(one.length, other.length);
  const stem = Math.max(STEM, longer - STEM);
  return one.slice(0, stem) === other.slice(0, stem) || editDistance(one, other) <= Math.floor((longer + 1) / 4);
}

function editDistance(one, other) {
  const rows = [Array.from({ length: other.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= one.length; i++) {
    const row = [i];
    for (let j = 1; j <= other.length; j++) {
      const ways = [rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (one[i - 1] === other[j - 1] ? 0 : 1)];
      if (i > 1 && j > 1 && one[i - 2] === other[j - 1] && one[i - 1] === other[j - 2]) ways.push(rows[i - 2][j - 2] + 1);
      row.push(Math.min(...ways));
    }
    rows.push(row);
  }
  return rows.at(-1).at(-1);
}
