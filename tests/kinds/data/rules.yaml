# Questions with typed answers and their marks, as "verdict" or "verdict cause". Model-labelled.
# A decimal stands for the values that round to it.
- part: {answer: h + v*t - 4.9*t^2, variables: {h: [1, 2], v: [60, 90], t: [3, 6]}}
  marks: {vt-4.9t^2: wrong, h+vt-4.90t^2: correct, h+vt-9.81t^2/2: unreadable decimals, h+1.01vt-4.9t^2: wrong}
- part: {answer: sqrt(2) * (1 + 5*x/4 - 25*x^2/32 + 125*x^3/128), variables: {x: [-0.2, 0.2]}}
  marks:
    1.414+1.768x-1.105x^2: wrong
    1.414+1.768x-1.105x^2+1.381x^3: correct
    1.4+1.8x-1.1x^2+1.4x^3: correct
    1.41(1+1.25x-0.781x^2+0.977x^3): correct
    1.414+1.768x-1.105x^2+1.5x^3: wrong
    sqrt(2+5x): wrong
- part: {answer: 10*sin(100*pi*t + pi/6), variables: {t: [0, 0.02]}}
  marks: {10 sin(314t+30°): correct, 10 sin(314t+0.52): correct, 10 sin(314t+0.54): wrong, 10 sin(314t): wrong}
- part: {answer: 10*sin(100*pi*t + pi/6), variables: {t: [0, 0.1]}}
  marks: {10 sin(314t+30°): correct, -10 sin(314t+30°): wrong sign, 10 sin(316t+30°): wrong}
- part: {answer: 120*sqrt(2)*cos(2000*pi*t), variables: {t: [0, 0.005]}}
  marks: {170cos(6280t): correct, 169.7cos(6.28e3 t): correct, 120cos(6283t): wrong}
- part: {answer: sin(3*t)/3, variables: {t: [0, 2]}}
  marks: {0.33 sin 3t: correct, sin 3t/3: correct, 0.3 sin 3t: unreadable decimals, 0.34 sin 3t: wrong}
- part: {answer: 1.4*x + sqrt(2), variables: {x: [1, 2]}}
  marks: {1.4x+1.41: correct, 1.4x+1.4: unreadable decimals}
- part: {answer: x/3, tolerance: 5%, variables: {x: [1, 2]}}
  marks: {0.345x: correct, 0.36x: wrong, 0.333x+0.001x^2: wrong}
- part: {answer: x/3, tolerance: 0.1%, variables: {x: [1, 2]}}
  marks: {0.3333x: correct, 0.33x: unreadable decimals}
# The question's own formula, and forms.
- prompt: Factorise x² − 5x + 6.
  part: {answer: (x-2)*(x-3), variables: {x: [4, 9]}}
  marks: {x^2-5x+6: wrong retyped, 6+x²-5x: wrong retyped, x(x-5)+6: unreadable not_factored, (x-3)(x-2): correct}
- prompt: Factorise it.
  text: Take $1x^2 + (-5)x + 6$.
  part: {answer: x^2-5*x+6, variables: {x: [4, 9]}}
  marks: {x^2-5x+6: unreadable retyped, (x-3)(x-2): correct}
- prompt: Simplify $\frac{x^2 x^3}{x}$.
  part: {answer: x^4, variables: {x: [1, 2]}}
  marks: {x^2x^3/x: wrong retyped, x^4: correct}
- prompt: Differentiate $e^x$.
  part: {answer: exp(x), variables: {x: [1, 2]}}
  marks: {e^x: correct}
- prompt: Evaluate $\sqrt{144}$.
  part: {type: integer, answer: 12}
  marks: {√144: unreadable retyped, sqrt(144): unreadable retyped, √144 = 12: correct}
- part: {answer: 2*x^3 - 8*x, form: factored, variables: {x: [3, 9]}}
  marks:
    2x(x-2)(x+2): correct
    x(2x-4)(x+2): unreadable common_factor
    2x(x^2-4): wrong not_factored
    1(2x^3-8x): wrong not_factored
    2x(x-2)^2: wrong
- part: {answer: (x+1)^2*y, form: expanded, variables: {x: [1, 3], y: [1, 3]}}
  marks: {y+2xy+x²y: correct, y(x²+2x+1): wrong not_expanded, x²y+xy+yx+y: unreadable like_terms}
- part: {answer: 1/x + 1/(x+1), form: single-fraction, variables: {x: [1, 3]}}
  marks: {(2x+1)/(x^2+x): correct, 1/x+1/(x+1): wrong not_one_fraction, (2+1/x)/(x+1): wrong not_one_fraction}
# Constants of integration.
- part: {answer: sin(t)^2/2, up_to_constant: true, variables: {t: [0.1, 3]}}
  marks: {-cos(2t)/4 + C: correct, -cos(2t)/4 + const: correct, -cos(2t)/4 + 5: correct, -cos(2t)/2 + C: wrong}
- part: {answer: sin(t)^2/2, variables: {t: [0.1, 3]}}
  marks:
    -cos(2t)/4 + C: unreadable constant
    -cos(2t)/4 + const: unreadable constant
    -cos(2t)/4 + 5: unreadable constant
    -cos(2t)/2 + C: wrong
- prompt: Find $\int \sin ax \cos ax\,dx$.
  part: {answer: sin(a*x)^2/(2*a), up_to_constant: true, variables: {a: [1, 3], x: [0.1, 3]}}
  marks: {-cos(2ax)/(4a) + C: correct, -cos(2ax)/4 + C: wrong, sin²(ax)/(2a) + x: wrong}
- part: {answer: 2*x + 3, variables: {x: [1, 3]}}
  marks: {2x+5: wrong}
# No character is dropped unread.
- part: {type: integer, answer: 6}
  marks: {6!: unreadable factorial, 3!: correct, 4!: wrong, 3!!: unreadable, 3! = 6: correct, 6 ways!: correct}
- part: {type: integer, answer: 92}
  marks: {1011100₂: unreadable, 9₂: unreadable, 9...2: unreadable}
- part: {type: integer, answer: 1024}
  marks: {1024 states: correct, 1024 bytes: unreadable, 1024 hundred: unreadable}
- part: {type: text, answer: '!='}
  marks: {'=': unreadable, '!=': correct}
- part: {type: text, answer: n!}
  marks: {n: unreadable, n!: correct}
- part: {type: text, answer: CO, case_sensitive: true}
  marks: {Co: wrong case, CO.: correct}
- part: {type: text, answer: Aa, case_sensitive: true, mistakes: [{answer: AA}]}
  marks: {aa: wrong case, AA: mistake, Аа: correct}
- part: {answer: cbrt(x), variables: {x: [-8, 8]}}
  marks: {'\sqrt[3]{x}': correct, ³√x: correct, '\sqrt[5]{x}': wrong}
- part: {answer: ln(x)/ln(3), variables: {x: [2, 8]}}
  marks: {log₃x: correct, log_3(x): correct, '\log_{3} x': correct, log3(x): correct, log₂x: wrong, log 3x: wrong}
- part: {answer: ln(x + sqrt(x^2 + 1)), variables: {x: [1, 3]}}
  marks: {sinh^-1(x): correct, arsh x: correct, cosh^-1(x): wrong}
# The usual reading.
- part: {answer: F*cos(pi/6), variables: {F: [1, 9]}}
  marks: {F cos 30: correct, F sin 60: correct, F cos 60: wrong}
- part: {answer: sin(theta)/(5*cos(theta)^2), variables: {theta: [0.1, 1]}}
  marks: {sinθ/(5cos²θ): correct, tgθ/5cosθ: unreadable brackets}
- part: {answer: sqrt(2)*(1 + x), variables: {x: [1, 3]}}
  marks: {√2(1+x): correct, √(2(1+x)): wrong}
- prompt: Find the resistance in ohms.
  part: {answer: 20*(k*l)^2, variables: {k: [1, 2], l: [1, 2]}}
  marks: {20(kl)² Ом: correct, 20k²l² (Ω): correct, 20(kl)² kΩ: unreadable, 20(kl)² W: unreadable}
# One power or factorial is a number, unless the question has one.
- prompt: How many states?
  part: {type: integer, answer: 8}
  marks: {2³: correct, '2^{3} states': correct, 2^4: wrong, 2^2+4: unreadable, There are eight states: correct, 8+: unreadable}
- prompt: Evaluate $4^5$.
  part: {type: integer, answer: 1024}
  marks: {4^5: unreadable retyped, 2^10: unreadable retyped, 4^5 = 1024: correct}
- part: {key: 0.03125}
  marks: {(1/2)^5: correct, -2^-5: wrong sign, 1 in 32: correct, 3.125^-2: unreadable power}
- part: {key: 2.6667}
  marks: {'2,(6)': correct, '2,(3)': wrong, 8/3 кв. од.: correct, е^0.981: correct}
- prompt: Який заряд іона?
  part: {type: integer, answer: -2}
  marks: {2-: correct, 2+: wrong sign, мінус два: correct}
# J is a joule where a real number is asked for.
- part: {key: -4.5e-19, unit: J}
  marks: {-4.5 x 10^-19 J: correct, -4.5e-19 J: correct, -450 J: wrong}
- part: {key: 3-4j}
  marks: {3-4J: correct, 3-4*I: correct, 5<-53.13: correct, (6-8i)/2: correct, (8+6i)/2: wrong, 25/(3+4i): unreadable}
# Conversions.
- prompt: Convert 72 km/h to metres per second.
  part: {key: 20, unit: m/s}
  marks: {72 km/h: unreadable unconverted, v = 72 km/h: unreadable unconverted, 72 km/h = 20 m/s: correct}
- prompt: A gas at 27 °C is heated. Find its final temperature.
  part: {key: 400, unit: K}
  marks: {127 °C: correct, 227 °C: wrong, 400 °C: unreadable conversion, 27 °C: unreadable unconverted}
- prompt: На скільки нагрілася вода?
  part: {key: 40, unit: K}
  marks: {ΔT = 40 °C: correct, на 40 градусів: correct, 50 °C: wrong, -233 °C: unreadable conversion}
- part: {key: 4700, unit: ohm}
  marks: {4.7k: correct, 4к7: correct, 4.7u: wrong, 4700k: unreadable bare_prefix, 4700 Ом - відповідь: correct}
# Loose spellings, and words around a formula.
- text: A ball of mass $m$ slides onto a block of mass $M$.
  part: {answer: m*g*h*sin(alpha), variables: {m: [1, 2], g: [9, 10], h: [1, 2], alpha: [0.2, 1]}}
  marks:
    mgH sin a: correct
    Mgh sinα: unreadable symbol
    mgH cosα: unreadable symbol
    The energy is mgh sinα: correct
    'Енергія: mgh sinα': correct
    It is not about mgh sin(α): unreadable
    mgh sinα is wrong: unreadable
- part: {answer: x*exp(x), up_to_constant: true, variables: {x: [1, 2]}}
  marks: {E^x*x: correct, 'xe^x + C, where C is a constant': correct, 'xe^x + С, С∈ℝ': correct, ∂F/∂y = xe^x: correct}
- part: {answer: sqrt(L*C), variables: {L: [1, 2], C: [2, 3]}}
  marks: {√LC: correct, корінь з LC: correct, √L*C: wrong}
# Texts.
- prompt: Is the series convergent or divergent?
  part: {type: text, answer: [convergent, converges]}
  marks: {The series is convergent: correct, it converges: correct, the series is not convergent: unreadable}
- prompt: Назвіть тип гібридизації.
  part: {type: text, answer: sp3}
  marks: {sp³: correct, sp3-гібридизація: correct, sp²: wrong}
- part: {type: text, answer: [еліпс, Ohm's law]}
  marks: {эллипс: unreadable near, ohms law: correct}
- part: {type: text, answer: так}
  marks: {'yes': unreadable language, ні: wrong}
# TeX, constants and ordinals in a number.
- part: {key: 2.5}
  marks: {'2\frac{1}{2}': correct, '\frac{\sqrt{25}}{2}': correct, '\frac{\pi}{2}': wrong, 4п/5: correct, \ln 12.2: correct}
- part: {key: 0.632}
  marks: {1 - 1/e: correct, e-1: wrong, 1.7 e-4: wrong}
- part: {key: 0.001}
  marks: {e-3: unreadable power}
- part: {type: integer, answer: 2}
  marks: {2nd: correct, second order: correct, 2-й: correct, first: wrong, 'x ∈ {2}': correct, '{2,0}': unreadable}
- part: {key: 1+1.732j}
  marks: {2∠π/3: correct, 2∠π/6: wrong}
# Other signs for a product and a quotient.
- part: {answer: v0*rho/t, variables: {v0: [1, 2], rho: [2, 3], t: [3, 4]}}
  marks: {v0*ρ\t: correct, v_0\rho/t: correct, v0/(1/ρ)\(1/t): wrong, vo x ro/t: correct, ρ.v0/t: correct}
# What stands before the equals sign, or in a remark, may say that the number is not the answer.
- part: {id: lam, key: 2.5, unit: m}
  marks:
    λ/2 = 2.5 m: unreadable label
    2 lambda = 2.5: unreadable label
    λ² = 2.5: unreadable label
    1/λ = 2.5: unreadable label
    lg λ = 2.5: unreadable label
    half of λ is 2.5: unreadable label
    L·10³ = 2.5: unreadable label
    L (тис. м) = 2.5: unreadable label
    λ cm = 2.5: unreadable label
    у сантиметрах 2.5: unreadable label
    2.5 (у сантиметрах): unreadable remark
    'не менше: 2.5': unreadable several
    λ = L/2 = 2.5: correct
    L/2 = 2.5 m: correct
    1. λ = 2.5: correct
    λ cm = 250: correct
    λ cm = 7: wrong
    λ in air = 2.5: correct
    λ in cm = 250: correct
    2.5 (у метрах): correct
    (3*10^8)/(1.2*10^8) = 2.5: correct
- part: {id: V, key: 5, unit: V}
  marks: {5 V = 5000 mV: correct, 2V = 5: unreadable disagree, V/2 = 5: unreadable label}
- part: {id: size, symbol: R_1, key: 50, unit: ohm}
  marks: {R1/2 = 50: unreadable label, R_1 = 50: correct, R2/2 = 50: correct}
