// Reads what a student typed. The twin of generator/grading/reading.py and vocabulary.py.

const MAX_LENGTH = 200;
const DIGITS = "(?:[0-9]+(?:[.,' ][0-9]+)*[.,]?|[.,][0-9]+)";
const POWER = "10 ?\\^ ?[({]?([-+]? ?[0-9]{1,3})[)}]?";
const REAL = new RegExp(
  `^(?:${POWER}|(${DIGITS})(?: ?/ ?(${DIGITS})| ?[eEеЕ]([-+]?[0-9]{1,3})| ?[*xXхХ] ?${POWER})?)`,
);
const J_BEFORE = /^[ijіјJ] ?\*? ?(?=[0-9.,])/;
const J_AFTER = /^ ?\*? ?[ijіј](?![\p{L}\p{N}])/u;
const LEAD = /^(?:[0-9]?[\p{L}_|][^=≈~<>!]{0,20})?[=≈~]+ ?/u;
const DATE = new RegExp(
  "^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2}(?:[0-9]{2})?(?: .*)?|[0-9]{1,2}:[0-9]{2}.*" +
    "|[0-9]{1,2}[ .-](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру).*)$",
);
const RESPELLINGS = [
  [/(?<=[0-9ij)]) ?[([]([\p{L}%°][^()[\]]*)[)\]]$/u, " $1"],
  [/ 1 ?\/ ?(?=\p{L})/gu, " /"],
  [/\+ ?[ij] ?\(-([0-9.,]+)\)/g, "-j$1"],
  [/^(-?)([0-9]{1,3})° ?([0-5]?[0-9]) ?['′]$/, (_, sign, degrees, minutes) => `${sign}${60 * degrees + Number(minutes)}/60°`],
];
const UNIT_TERM = /([*/]?)(\p{L}+|[%°])(?:\^?\(?(-?[1-9])\)?)?/gu;

/** Its message is a key of strings/<language>/reading.yaml. */
export class Unreadable extends Error {}
export class OtherQuantity extends Error {}

export const close = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

function tidy(text) {
  return text
    .replace(/[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, "^$&")
    .replace(/[º˚]/g, "°")
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .replaceAll("**", "^")
    .replace(/[‐-―−]/g, "-")
    .replace(/[·×⋅∙•]/g, "*")
    .replace(/[⁄∕]/g, "/")
    .replace(/[’ʼ]/g, "'")
    .replace(/[\u200b-\u200f\u2060\ufeff\xad]/g, "")
    .replace(/[ \t\r\n]+/g, " ")
    .trim()
    .replace(/^'+/, "");
}

export const isBlank = (text) => text.trim().length <= MAX_LENGTH && /^[- ]*$/.test(tidy(text));

function prepared(text) {
  if (text.trim().length > MAX_LENGTH) throw new Unreadable("long");
  return tidy(text.trim());
}

export class Reader {
  constructor(vocabulary, commaIsDecimal) {
    this.lookAlikes = vocabulary.lookAlikes;
    this.commaIsDecimal = commaIsDecimal;
    const entries = Object.entries(vocabulary.plain);
    for (const [prefix, scale] of Object.entries({ "": 1, ...vocabulary.prefixes })) {
      for (const [base, [factor, ...rest]] of Object.entries(vocabulary.prefixable)) {
        entries.push([prefix + base, [scale * factor, ...rest]]);
      }
    }
    this.index = [new Map(), new Map(), new Map()];
    for (const [word, meaning] of entries) {
      this.keys(word).forEach((key, tier) => this.index[tier].set(key, [...(this.index[tier].get(key) ?? []), meaning]));
    }
  }

  latin(text) {
    return Array.from(text, (letter) => this.lookAlikes[letter] ?? letter).join("");
  }

  keys(word) {
    return [word, this.latin(word), this.latin(word.toUpperCase())];
  }

  letters(text, letters, several) {
    const ticks = [...this.latin(prepared(text).replace(/ (?:and|і|та|й) /g, " ").toUpperCase()).replace(/[ ,;.()+&]/g, "")];
    if (!ticks.length || !ticks.every((tick) => letters.includes(tick)) || new Set(ticks).size < ticks.length) {
      throw new Unreadable("letter");
    }
    if (ticks.length > 1 && !several) throw new Unreadable("one_letter");
    return ticks;
  }

  /** The value in the part's unit, as { re, im }. */
  number(typed, unit, isComplex) {
    const text = prepared(typed);
    if (DATE.test(text.toLowerCase())) throw new Unreadable("date");
    const bare = text.replace(LEAD, "").replace(/[.;]$/, "").trim();
    const { re, im, rest } = this.sum(RESPELLINGS.reduce((each, rule) => each.replace(...rule), bare));
    if (im && !isComplex) throw new Unreadable("complex");
    const scale = rest && rest !== tidy(unit.name) ? this.scale(rest, unit) : 1;
    if (!Number.isFinite(re * scale) || !Number.isFinite(im * scale)) throw new Unreadable("number");
    return { re: re * scale, im: im * scale };
  }

  sum(text) {
    const brackets = /^\((.*?)\) ?([^()]*)$/.exec(text);
    const first = this.term(brackets ? `${brackets[1].trim()} ${brackets[2]}` : text);
    const more = /^([^-+^0-9]*)([-+].*)$/.exec(first.rest);
    if (!more) return first;
    const second = this.term(more[2]);
    if (second.isReal === first.isReal || !["", second.rest].includes(more[1].trim())) throw new Unreadable("several");
    return { re: first.re + second.re, im: first.im + second.im, rest: second.rest };
  }

  term(signed) {
    const sign = signed.startsWith("-") ? -1 : 1;
    const text = signed.replace(/^[-+] ?/, "");
    const before = J_BEFORE.exec(text)?.[0] ?? "";
    const number = REAL.exec(text.slice(before.length));
    if (!number) {
      const alone = J_AFTER.exec(text);
      if (!alone) throw new Unreadable("number");
      return { re: 0, im: sign, isReal: false, rest: text.slice(alone[0].length).trim() };
    }
    const [whole, barePower, digits, divisor, exponent, power] = number;
    let value = sign * Number(`${this.decimal(digits ?? "1")}e${(barePower ?? exponent ?? power ?? "0").replace(" ", "")}`);
    if (divisor) {
      const bottom = Number(this.decimal(divisor));
      if (!bottom) throw new Unreadable("number");
      value /= bottom;
    }
    const tail = text.slice(before.length + whole.length);
    const after = before ? "" : (J_AFTER.exec(tail)?.[0] ?? "");
    const isReal = !before && !after;
    return { re: isReal ? value : 0, im: isReal ? 0 : value, isReal, rest: tail.slice(after.length).trim() };
  }

  decimal(digits) {
    if (!this.commaIsDecimal && /^[1-9][0-9]{0,2},[0-9]{3}$/.test(digits)) throw new Unreadable("comma");
    const plain = /^([0-9]*)(?:[.,]((?:[0-9]{3} )*[0-9]*))?$/.exec(digits);
    if (plain) return `${plain[1] || 0}.${(plain[2] || "0").replaceAll(" ", "")}`;
    const grouped = /^([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?$/.exec(digits);
    if (!grouped) throw new Unreadable("several");
    return `${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] || 0}`;
  }

  /** What a typed unit may mean, on the strictest reading and on each looser one. */
  meanings(typed) {
    const text = typed
      .replace(/ ?([*/^]) ?/g, "$1")
      .replace(/\/\(([^()/]*)\)$/, (_, group) => `/${group.replaceAll("*", "/")}`)
      .replace(/° ?[CСcс]/g, "degC")
      .replaceAll(" ", "*");
    const terms = [...text.matchAll(UNIT_TERM)];
    if (text.replace(UNIT_TERM, "") || !terms.length || terms.length > 4) return [];
    return this.index.map((index, tier) =>
      terms.reduce(
        (partials, [, operator, word, exponent]) => {
          const power = Number(exponent ?? 1) * (operator === "/" ? -1 : 1);
          return partials.flatMap((partial) =>
            (index.get(this.keys(word)[tier]) ?? []).map(([factor, dimension, level, sense]) => ({
              factor: partial.factor * factor ** power,
              dimension: dimension.map((own, axis) => (partial.dimension[axis] ?? 0) + power * own),
              level: partial.level + level,
              sense: partial.sense + sense,
            })),
          );
        },
        [{ factor: 1, dimension: [], level: "", sense: "" }],
      ),
    );
  }

  scale(typed, asked) {
    const readings = this.meanings(typed);
    if (!readings.some((reading) => reading.length)) throw new Unreadable(/[0-9]/.test(typed) ? "several" : "unit");
    const sameLevel = (level) => level === asked.level || level === "dB" || (level === "dBi" && asked.level === "dB");
    for (const reading of readings) {
      const fitting = reading.filter(
        (each) => each.dimension.every((power, axis) => power === asked.dimension[axis]) && !each.level === !asked.level,
      );
      if (asked.sense && fitting.some((each) => each.sense && each.sense !== asked.sense)) throw new Unreadable("conversion");
      if (fitting.some((each) => close(each.factor, asked.factor) && sameLevel(each.level))) return 1;
      if (!fitting.length) continue;
      if (asked.level) throw new Unreadable("level");
      if (!fitting.every((each) => close(each.factor, fitting[0].factor))) throw new Unreadable("prefix");
      return fitting[0].factor / asked.factor;
    }
    throw !readings[0].length || asked.sense === "degC" ? new Unreadable("unit") : new OtherQuantity();
  }
}
