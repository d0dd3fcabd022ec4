// How a formula is written. The twin of generator/kinds/expression/forms.py. A term is { sign, factors: [[tree, power]] }.

export const DOUBTS_OF_FORM = ["common_factor", "like_terms"];

const opOf = (tree) => (Array.isArray(tree) ? tree[0] : "");
const isSum = (tree) => ["+", "-"].includes(opOf(tree));
export const varies = (tree) => typeof tree === "string" || (!["", "constant"].includes(opOf(tree)) && tree.slice(1).some(varies));
const varying = (term) => term.factors.filter(([factor]) => varies(factor));
const sumsIn = (terms) => terms.flatMap((term) => term.factors).filter(([factor]) => isSum(factor));

function termsOf(tree, outerSign = 1) {
  if (isSum(tree)) return [...termsOf(tree[1], outerSign), ...termsOf(tree[2], tree[0] === "-" ? -outerSign : outerSign)];
  const { sign, factors } = termOf(tree, 1);
  if (sign * outerSign > 0 && factors.length === 1 && factors[0][1] === 1 && isSum(factors[0][0])) return termsOf(factors[0][0]);
  return factors.some(([factor]) => factor === 0) ? [] : [{ sign: sign * outerSign, factors }];
}

function termOf(tree, power) {
  const op = opOf(tree);
  if (op === "neg") {
    const { sign, factors } = termOf(tree[1], power);
    return { sign: -sign, factors };
  }
  if (op === "*" || op === "/") {
    const [left, right] = [termOf(tree[1], power), termOf(tree[2], op === "*" ? power : -power)];
    return { sign: left.sign * right.sign, factors: [...left.factors, ...right.factors] };
  }
  if (op === "^") {
    const isNegative = opOf(tree[2]) === "neg";
    const exponent = isNegative ? tree[2][1] : tree[2];
    if (Number.isInteger(exponent)) return { sign: 1, factors: [[tree[1], exponent * (isNegative ? -power : power)]] };
  }
  return { sign: 1, factors: tree === 1 ? [] : [[tree, power]] };
}

export function shapeOf(tree) {
  return termsOf(tree).map(({ sign, factors }) => `${sign}*${shapeOfFactors(factors)}`).sort().join("+");
}

function shapeOfFactors(factors) {
  const shape = (factor) => {
    if (["", "constant"].includes(opOf(factor))) return String(factor);
    return ["+", "-", "*", "/", "neg"].includes(factor[0]) ? shapeOf(factor) : `${factor[0]} ${factor.slice(1).map(shapeOf)}`;
  };
  return factors.map(([factor, power]) => `(${shape(factor)})^${power}`).sort().join("*");
}

export const isProduct = (tree) => termsOf(tree).length <= 1;
export const hasConstantTerm = (tree) => !termsOf(tree).length || termsOf(tree).some((term) => !varying(term).length);

export function faultOfForm(tree, form, key) {
  const terms = termsOf(tree);
  if (form === "factored") {
    if (factorCount(tree) < factorCount(key)) return "not_factored";
    return hasCommonFactor(tree) && !hasCommonFactor(key) ? "common_factor" : "";
  }
  if (form === "expanded") {
    if (sumsIn(terms).some(([factor, power]) => power > 0 && varies(factor))) return "not_expanded";
    const kinds = new Set(terms.map((term) => shapeOfFactors(varying(term))));
    return terms.length > Math.max(kinds.size, termsOf(key).length) ? "like_terms" : "";
  }
  const inner = terms.length === 1 ? sumsIn(terms).flatMap(([factor]) => termsOf(factor)) : terms;
  return inner.some((term) => term.factors.some(([, power]) => power < 0)) ? "not_one_fraction" : "";
}

function factorCount(tree) {
  const terms = termsOf(tree);
  return terms.length === 1 ? varying(terms[0]).reduce((sum, [, power]) => sum + Math.abs(power), 0) : 0.5;
}

function hasCommonFactor(tree) {
  const gcd = (a, b) => (b ? gcd(b, a % b) : a);
  const coefficient = (term) => term.factors.reduce((product, [factor, power]) => product * (Number.isInteger(factor) && power === 1 ? factor : 1), 1);
  return sumsIn(termsOf(tree)).some(([factor]) => termsOf(factor).map(coefficient).reduce(gcd, 0) > 1);
}
