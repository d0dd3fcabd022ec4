// One reading of a typed formula, as a tree that formula.js evaluates. The twin of generator/kinds/typed/grammar.py.
import { Unreadable } from "./text.js";
import { numberOf } from "./tokens.js";

const MAX_DEPTH = 30;
const PI = ["constant", "pi"];
const RECIPROCALS = { sec: "cos", csc: "sin", coth: "tanh" };
const INVERSES = { sin: "asin", cos: "acos", tan: "atan", cot: "acot" };

const [ALWAYS, USUALLY, UNCLEAR, RARELY, NEVER] = ["always", "usually", "unclear", "rarely", "never"];
const DIVISOR = { touching: UNCLEAR, spaced: RARELY, starred: NEVER, divided: NEVER };
const EXPONENT = { touching: UNCLEAR, spaced: RARELY, starred: NEVER, divided: RARELY };
const DEGREE = { touching: RARELY, spaced: NEVER, starred: NEVER, divided: RARELY };
const ARGUMENT = { touching: ALWAYS, spaced: USUALLY, starred: RARELY, divided: UNCLEAR };
const RADICAND = { touching: UNCLEAR, spaced: RARELY, starred: NEVER, divided: RARELY };

export const isE = (tree) => Array.isArray(tree) && tree[0] === "exp" && tree[1] === 1;

function hasSymbol(tree) {
  if (!Array.isArray(tree)) return typeof tree === "string";
  return tree[0] === "constant" || tree.slice(1).some(hasSymbol);
}

export class Parser {
  constructor(tokens, symbols, route) {
    Object.assign(this, { symbols, route, forks: [], ahead: [], depth: 0, openBars: 0 });
    Object.assign(this, { isUsual: true, isAmbiguous: false, isGuess: false });
    for (let options = tokens.get(0); options.length; options = tokens.get(this.ahead.at(-1).end)) {
      this.ahead.push(options[this.fork(options.length)]);
    }
  }

  fork(ways) {
    if (ways === 1) return 0;
    this.forks.push(ways);
    return this.route[this.forks.length - 1] ?? 0;
  }

  peek(skip = 0) {
    return this.ahead[skip]?.kind ?? "";
  }

  take(...kinds) {
    return kinds.includes(this.peek()) ? this.ahead.shift().kind : "";
  }

  formula() {
    const tree = this.sum();
    if (this.ahead.length) throw new Unreadable("formula");
    return tree;
  }

  sum() {
    let tree = this.take("+", "-") === "-" ? ["neg", this.product()] : this.product();
    while (["+", "-"].includes(this.peek())) tree = [this.take("+", "-"), tree, this.product()];
    return tree;
  }

  product() {
    let tree = this.signed();
    for (;;) {
      if (this.take("*")) tree = ["*", tree, this.signed()];
      else if (this.take("/")) tree = ["/", tree, this.extended(this.signed(), DIVISOR)];
      else if (this.startsFactor()) tree = ["*", tree, this.adjoining()];
      else return tree;
    }
  }

  startsFactor() {
    return ["number", "name", "constant", "function", "("].includes(this.peek()) || (this.peek() === "|" && !this.openBars);
  }

  adjoining() {
    if (this.peek() === "number") this.isAmbiguous = true;
    return this.power();
  }

  extended(first, reach) {
    let tree = first;
    while (this.decides(this.belonging(reach))) {
      const sign = this.take("*", "/");
      tree = [sign || "*", tree, sign ? this.signed() : this.adjoining()];
    }
    return tree;
  }

  belonging(reach) {
    if (["*", "/"].includes(this.peek())) {
      if (this.peek(1) === "function") return NEVER;
      return this.peek() === "*" ? reach.starred : reach.divided;
    }
    if (!this.startsFactor()) return NEVER;
    if (["function", "(", "|"].includes(this.peek())) return RARELY;
    return this.ahead[0].isSpaced ? reach.spaced : reach.touching;
  }

  decides(belongs) {
    if (belongs === ALWAYS || belongs === NEVER) return belongs === ALWAYS;
    const isFirstWay = this.fork(2) === 0;
    if (belongs === UNCLEAR) this.isAmbiguous = true;
    else if (!isFirstWay) this.isUsual = false;
    return belongs === RARELY ? !isFirstWay : isFirstWay;
  }

  signed() {
    let isNegated = false;
    while (["+", "-"].includes(this.peek())) if (this.take("+", "-") === "-") isNegated = !isNegated;
    return isNegated ? ["neg", this.power()] : this.power();
  }

  power() {
    this.depth += 1;
    if (this.depth > MAX_DEPTH) throw new Unreadable("long");
    let tree = this.atom();
    while (["!", "°"].includes(this.peek())) tree = this.take("!", "°") === "!" ? ["factorial", tree] : ["*", tree, ["/", PI, 180]];
    if (this.take("^")) {
      const exponent = this.exponent(tree);
      tree = isE(tree) ? ["exp", exponent] : ["^", tree, exponent];
    }
    this.depth -= 1;
    return tree;
  }

  exponent(base) {
    if (this.peek() === "(") return this.power();
    const exponent = this.signed();
    const isDegree = !hasSymbol(exponent) && !isE(base) && typeof base !== "number";
    return this.extended(exponent, isDegree ? DEGREE : EXPONENT);
  }

  atom() {
    const token = this.ahead.shift();
    switch (token?.kind) {
      case "number": {
        const number = numberOf(token);
        if (this.peek() === "number" || !Number.isFinite(number)) throw new Unreadable("formula");
        return number;
      }
      case "name":
        return token.value;
      case "constant":
        return this.constant(token.value);
      case "function":
        return this.call(token.value);
      case "(":
        return this.enclosed(")", 0);
      case "|":
        return ["abs", this.enclosed("|", this.openBars + 1)];
      default:
        throw new Unreadable("formula");
    }
  }

  constant(name) {
    const isExpected = name === "pi" || this.symbols.constants.includes(name) || (name === "e" && this.peek() === "^");
    this.isGuess ||= !isExpected;
    return name === "e" ? ["exp", 1] : ["constant", name];
  }

  enclosed(closing, openBars) {
    const outside = this.openBars;
    this.openBars = openBars;
    const tree = this.sum();
    if (!this.take(closing)) throw new Unreadable("formula");
    this.openBars = outside;
    return tree;
  }

  bracketed() {
    if (!this.take("(")) throw new Unreadable("formula");
    return this.enclosed(")", 0);
  }

  call(typed) {
    if (typed === "frac") return ["/", this.bracketed(), this.bracketed()];
    let [name, power] = [typed, this.powerOfFunction()];
    const isMinusOne = Array.isArray(power) && power[0] === "neg" && power[1] === 1;
    if (isMinusOne && name in INVERSES && this.decides(USUALLY)) [name, power] = [INVERSES[name], null];
    const reach = ["sqrt", "cbrt"].includes(name) ? RADICAND : ARGUMENT;
    const tree = applied(name, this.peek() === "(" ? this.bracketed() : this.extended(this.signed(), reach));
    return power === null ? tree : ["^", tree, power];
  }

  powerOfFunction() {
    if (this.peek() === "number" && this.peek(1) === "(" && !this.ahead[0].isSpaced) {
      return this.decides(UNCLEAR) ? this.atom() : null;
    }
    if (!this.take("^")) return null;
    return this.take("-") ? ["neg", this.single()] : this.single();
  }

  single() {
    if (this.peek() === "number") return numberOf(this.ahead.shift());
    return this.peek() === "name" ? this.atom() : this.bracketed();
  }
}

function applied(name, argument) {
  if (name in RECIPROCALS) return ["/", 1, [RECIPROCALS[name], argument]];
  if (name === "acot") return ["-", ["/", PI, 2], ["atan", argument]];
  return [name, argument];
}
