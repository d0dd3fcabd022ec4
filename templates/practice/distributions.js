// The error function, and the normal and t distributions. The twin of generator/formula/statistics_ops.py.

/** 1 / (1 + a(1) / (1 + a(2) / …)), from far down its tail. */
function continuedFraction(numerator) {
  let tail = 0;
  for (let n = 2000; n > 0; n--) tail = numerator(n) / (1 + tail);
  return 1 / (1 + tail);
}

function erf(x) {
  if (Math.abs(x) > 1) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let n = 0, term = x; n < 30; n++, term *= (-x * x) / n) sum += term / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * sum;
}

function erfc(x) {
  if (x <= 1) return 1 - erf(x);
  return (Math.exp(-x * x) / (x * Math.sqrt(Math.PI))) * continuedFraction((n) => n / (2 * x * x));
}

/** By Stirling's series. */
function lnGamma(x) {
  if (x < 30) return lnGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
}

/** The regularised incomplete beta function at x, where y is 1 − x. */
function incompleteBeta(x, y, a, b) {
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(y, x, b, a);
  const front = Math.exp(a * Math.log(x) + b * Math.log(y) + lnGamma(a + b) - lnGamma(a) - lnGamma(b)) / a;
  const numerator = (n) => {
    const m = Math.floor(n / 2);
    return (x * (n % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + n - 1) * (a + n));
  };
  return front * continuedFraction(numerator);
}

const normalCdf = (z) => erfc(-z / Math.SQRT2) / 2;

function studentCdf(t, freedom) {
  if (!(freedom > 0)) return NaN;
  const tail = incompleteBeta(freedom / (freedom + t * t), (t * t) / (freedom + t * t), freedom / 2, 0.5) / 2;
  return t > 0 ? 1 - tail : tail;
}

/** Where a symmetric distribution reaches the probability, by bisection. */
function inverseOf(cdf, probability) {
  if (!(probability > 0 && probability < 1) || Number.isNaN(cdf(0))) return NaN;
  if (probability >= 0.5) return probability === 0.5 ? 0 : -inverseOf(cdf, 1 - probability);
  let [low, high] = [-1, 0];
  while (cdf(low) > probability) [low, high] = [2 * low, low];
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2;
    [low, high] = cdf(middle) > probability ? [low, middle] : [middle, high];
  }
  return low;
}

export const DISTRIBUTIONS = {
  erf,
  erfc,
  normal_cdf: normalCdf,
  normal_quantile: (probability) => inverseOf(normalCdf, probability),
  t_cdf: studentCdf,
  t_quantile: (probability, freedom) => inverseOf((t) => studentCdf(t, freedom), probability),
};
