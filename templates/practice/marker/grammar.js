// One reading of a typed formula, as a tree that formula.js evaluates. The twin of generator/kinds/typed/grammar.py,
// joining.py and calls.py.
import { Unreadable } from "./text.js";
import { digitsOf } from "./tokens.js";

const MAX_DEPTH = 30;
const MOST_NODES = 400;
const PI = ["constant", "pi"];
const DEGREE_SIGN = ["/", PI, 180];
const RECIPROCALS = { sec: "cos", csc: "sin", coth: "tanh", sech: "cosh", csch: "sinh" };
const INVERSES = { sin: "asin", cos: "acos", tan: "atan", cot: "acot", sinh: "asinh", cosh: "acosh", tanh: "atanh" };
const CIRCULAR = ["sin", "cos", "tan", "cot", "sec", "csc"];
const LOGARITHMS = ["ln", "log10", "log2"];
const LEAST_DEGREES = 7;

const [ALWAYS, USUALLY, EITHER, UNCLEAR, RARELY, NEVER] = ["always", "usually", "either", "unclear", "rarely", "never"];
const DIVISOR = { touching: USUALLY, spaced: RARELY, starred: NEVER, divided: NEVER };
const DIVISOR_OF_NUMBER = { ...DIVISOR, touching: UNCLEAR };
const CLOSED_DIVISOR = { ...DIVISOR, touching: RARELY };
const EXPONENT = { touching: UNCLEAR, spaced: RARELY, starred: NEVER, divided: RARELY };
const EXPONENT_OF_E = { ...EXPONENT, touching: USUALLY };
const DEGREE = { touching: RARELY, spaced: NEVER, starred: NEVER, divided: RARELY };
const ARGUMENT = { touching: ALWAYS, spaced: USUALLY, starred: RARELY, divided: RARELY, bracketed: EITHER };
const RADICAND = { touching: UNCLEAR, spaced: RARELY, starred: NEVER, divided: RARELY };
const RADICAND_OF_LETTERS = { ...RADICAND, touching: USUALLY };

const lastFactor = (tree) => (Array.isArray(tree) && ["*", "neg"].includes(tree[0]) ? lastFactor(tree.at(-1)) : tree);
const sizeOf = (tree) => (Array.isArray(tree) && tree[0] !== "constant" ? tree.slice(1).reduce((sum, each) => sum + sizeOf(each), 1) : 1);

export const isE = (tree) => Array.isArray(tree) && tree[0] === "exp" && tree[1] === 1;

function hasSymbol(tree) {
  if (!Array.isArray(tree)) return typeof tree === "string";
  return tree[0] === "constant" || tree.slice(1).some(hasSymbol);
}

export class Parser {
  constructor(tokens, symbols, route) {
    Object.assign(this, { symbols, route, forks: [], ahead: [], depth: 0, openBars: 0 });
    Object.assign(this, { isUsual: true, isAmbiguous: false, guess: "", logarithm: "", numbers: new Map() });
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
      else if (this.take("/")) tree = ["/", tree, this.divisor(tree)];
      else if (this.startsFactor()) tree = ["*", tree, this.adjoining(tree)];
      else return tree;
    }
  }

  divisor(dividend) {
    let joining = DIVISOR;
    const isFraction = this.peek() === "number" && typeof lastFactor(dividend) === "number";
    if (this.peek() === "(" || (isFraction && this.peek(1) === "name" && ["^", "name"].includes(this.peek(2)))) joining = CLOSED_DIVISOR;
    else if (isFraction) joining = DIVISOR_OF_NUMBER;
    return this.extended(this.signed(), joining);
  }

  startsFactor() {
    return ["number", "name", "constant", "function", "("].includes(this.peek()) || (this.peek() === "|" && !this.openBars);
  }

  adjoining(before) {
    if (this.peek() === "number" && String(lastFactor(before)) !== "constant,j") this.isAmbiguous = true;
    return this.power();
  }

  extended(first, joining) {
    let tree = first;
    while (this.decides(this.belonging(joining))) {
      const sign = this.take("*", "/");
      tree = [sign || "*", tree, sign ? this.signed() : this.adjoining(tree)];
    }
    return tree;
  }

  belonging(joining) {
    if (["*", "/"].includes(this.peek())) {
      if (this.peek(1) === "function") return NEVER;
      return this.peek() === "*" ? joining.starred : joining.divided;
    }
    if (!this.startsFactor()) return NEVER;
    if (this.peek() === "(" && !this.ahead[0].isSpaced) return joining.bracketed ?? RARELY;
    const isJAfterRoot = [RADICAND, RADICAND_OF_LETTERS].includes(joining) && this.peek() === "constant" && this.ahead[0].value === "j";
    if (["function", "(", "|"].includes(this.peek()) || isJAfterRoot) return RARELY;
    return this.ahead[0].isSpaced ? joining.spaced : joining.touching;
  }

  decides(belongs) {
    if (belongs === ALWAYS || belongs === NEVER) return belongs === ALWAYS;
    const isFirstWay = this.fork(2) === 0;
    if (belongs === UNCLEAR) this.isAmbiguous = true;
    else if (!isFirstWay && belongs !== EITHER) this.isUsual = false;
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
    while (["!", "°"].includes(this.peek())) tree = this.take("!", "°") === "!" ? ["factorial", tree] : ["*", tree, DEGREE_SIGN];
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
    if (isE(base)) return this.extended(exponent, EXPONENT_OF_E);
    const isDegree = !hasSymbol(exponent) && typeof base !== "number";
    return this.extended(exponent, isDegree ? DEGREE : EXPONENT);
  }

  atom() {
    const token = this.ahead.shift();
    switch (token?.kind) {
      case "number":
        if (this.peek() === "number") throw new Unreadable("formula");
        if (token.value[1] && this.symbols.constants.includes("e") && this.peek() === "name") this.isAmbiguous = true;
        return this.number(token);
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

  number(token) {
    const digits = digitsOf(token);
    if (!Number.isFinite(Number(digits))) throw new Unreadable("formula");
    if (!this.numbers.has(Number(digits))) this.numbers.set(Number(digits), digits);
    return Number(digits);
  }

  constant(name) {
    const isExpected = name === "pi" || this.symbols.constants.includes(name) || (name === "e" && this.peek() === "^");
    if (!isExpected) this.guess ||= name;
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
    if (typed === "root") {
      const [degree, radicand] = [this.bracketed(), this.argument(RADICAND)];
      return degree === 3 ? ["cbrt", radicand] : ["^", radicand, ["/", 1, degree]];
    }
    const base = typed === "log_" || (typed === "log" && this.hasBase()) ? this.single() : null;
    let [name, power] = [typed, this.powerOfFunction(typed)];
    const isMinusOne = Array.isArray(power) && power[0] === "neg" && power[1] === 1;
    if (isMinusOne && name in INVERSES && this.decides(USUALLY)) [name, power] = [INVERSES[name], null];
    const radicandJoining = this.peek() === "name" ? RADICAND_OF_LETTERS : RADICAND;
    const argument = this.argument(["sqrt", "cbrt"].includes(name) ? radicandJoining : ARGUMENT);
    if (sizeOf(argument) > MOST_NODES) throw new Unreadable("long");
    let tree;
    if (base !== null) tree = ["/", ["ln", argument], ["ln", base]];
    else if (name === "log") tree = [this.bareLogarithm(), argument];
    else tree = applied(name, CIRCULAR.includes(name) ? this.angle(argument) : argument);
    return power === null ? tree : ["^", tree, power];
  }

  argument(joining) {
    return this.peek() === "(" ? this.bracketed() : this.extended(this.signed(), joining);
  }

  hasBase() {
    if (this.peek() !== "number" || this.ahead[0].isSpaced || !["(", "name", "number"].includes(this.peek(1))) return false;
    return this.decides(this.peek(1) === "(" || this.ahead[1].isSpaced ? USUALLY : RARELY);
  }

  bareLogarithm() {
    this.logarithm ||= LOGARITHMS[this.fork(LOGARITHMS.length)];
    if (this.logarithm === LOGARITHMS.at(-1)) this.isUsual = false;
    return this.logarithm;
  }

  angle(argument) {
    const isSum = Array.isArray(argument) && ["+", "-"].includes(argument[0]);
    const last = isSum ? argument[2] : argument;
    if (typeof last !== "number" || last < LEAST_DEGREES || !this.decides(isSum ? RARELY : EITHER)) return argument;
    const inDegrees = ["*", last, DEGREE_SIGN];
    return isSum ? [argument[0], argument[1], inDegrees] : inDegrees;
  }

  powerOfFunction(name) {
    if (this.peek() === "number" && this.peek(1) === "(" && !this.ahead[0].isSpaced) {
      return this.decides({ sqrt: NEVER, cbrt: NEVER, ln: RARELY }[name] ?? UNCLEAR) ? this.atom() : null;
    }
    if (!this.take("^")) return null;
    return this.take("-") ? ["neg", this.single()] : this.single();
  }

  single() {
    if (this.peek() === "number") return this.number(this.ahead.shift());
    return ["name", "constant"].includes(this.peek()) ? this.atom() : this.bracketed();
  }
}

function applied(name, argument) {
  if (name in RECIPROCALS) return ["/", 1, [RECIPROCALS[name], argument]];
  if (name === "acot") return ["-", ["/", PI, 2], ["atan", argument]];
  if (name === "asinh" || name === "acosh") return ["ln", ["+", argument, ["sqrt", [name === "asinh" ? "+" : "-", ["^", argument, 2], 1]]]];
  if (name === "atanh") return ["/", ["ln", ["/", ["+", 1, argument], ["-", 1, argument]]], 2];
  return [name, argument];
}
