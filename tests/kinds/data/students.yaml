# Answers as students write them, right and wrong. Model-written and model-labelled.
# `key` is a number in the part's unit; any other part has its own `answer`. Answers are parted by " ¦ ".
- lang: uk
  prompt: Знайдіть опір випромінювання.
  part: {key: 36.56, unit: ohm}
  right: 'Відп.: 36,6 ¦ В-дь: 36,6 Ом ¦ опір 36,56 Ом ¦ R вип = 36.6 ом ¦ десь 36,5 Ом ¦ 36,6Ом. ¦ ≈ 37 Ом ¦ Rвх=36,56 (Ом) ¦ 36,6 Ом активний опір ¦ 73,1/2 = 36,55 Ом ¦ вийшло 36,6'
  wrong: 'Відп.: 73,1 ¦ опір 36,6 кОм ¦ не 36,6 ¦ більше 36,6 Ом ¦ 36,6 В ¦ від 30 до 36,6 ¦ 3,66 Ом'
- lang: uk
  prompt: У скільки разів зросте потужність?
  part: {key: 324}
  right: 'у 324 рази ¦ в 324 раза ¦ зросте у 324 рази ¦ 324 рази ¦ у 324 рази більше ¦ P2/P1 = 324 ¦ x324 ¦ Збільшиться в 324 р.'
  wrong: 'у 18 разів ¦ на 324 % ¦ 324 тис. ¦ 1/324 ¦ 324 дБ ¦ менше ніж у 324 рази'
- lang: en
  prompt: Find the acceleration of free fall.
  part: {key: 9.79, unit: m/s^2}
  right: '9.79 ± 0.05 ¦ (9.79 ± 0.05) m/s² ¦ g = 9.8 +/- 0.1 m/s^2 ¦ 9.79 m/s2 downwards ¦ 9.79 m/s/s ¦ 9.8 N/kg ¦ 9.79 ms-2 (3 s.f.) ¦ I got 9.79 ¦ 979 cm/s^2 ¦ 9.79 meters per second squared ¦ approx. 9.8 ¦ 9.79 m/s² ± 1%'
  wrong: '9.3 ± 0.5 ¦ ±9.79 ¦ 9.79 m/s ¦ negative 9.79 ¦ 9.79 cm/s^2 ¦ at least 9.79 ¦ 9.79 or 4.9 ¦ 9.79 g'
- lang: en
  prompt: Find the concentration.
  part: {key: 9.2, unit: mmol/L}
  right: '9.2 mM ¦ 0.0092 M ¦ 9.2 mmol/l ¦ 9.2e-3 mol/L ¦ 9.2 mol/m3 ¦ [HCl] = 9.2 mM ¦ 9.2 millimolar ¦ 9.2 mmol dm-3 ¦ 9200 µM ¦ 9.2 mmol/L of HCl'
  wrong: '9.2 M ¦ 9.2 mmol ¦ 9.2 µM ¦ 92 mM ¦ 9.2 mg/L'
- lang: uk
  prompt: Знайдіть температуру суміші.
  part: {key: 42, unit: degC}
  right: '42°С ¦ 42 градуси ¦ t = 42 °C ¦ +42 ¦ 42° ¦ 42 С ¦ 42 градуси Цельсія ¦ 42 за Цельсієм ¦ температура суміші 42 °С'
  wrong: '42 К ¦ -42 °С ¦ 24 градуси ¦ мінус 42 ¦ 42 °F'
- lang: uk
  prompt: Знайдіть ККД.
  part: {key: 85, unit: '%'}
  right: '85% ¦ 85 відсотків ¦ ККД 85 % ¦ η=85,0 ¦ 0,85 = 85% ¦ 0,85 (85%) ¦ 0,85 або 85%'
  wrong: '8,5% ¦ 15 відсотків ¦ 0,85%'
- lang: en
  prompt: Find the current.
  part: {key: 0.0025, unit: A}
  right: '2.5mA ¦ 2.5 x 10-3 A ¦ 2.5*10^(-3) ¦ 2.5E-03 ¦ .0025 amps ¦ the current is 2.5 mA clockwise ¦ I=V/R=5/2000=2.5 mA ¦ 1/400 A ¦ 2.5 \times 10^{-3} A ¦ 2,5 mA ¦ current 2.5 mA ¦ $2.5\,\text{mA}$'
  wrong: '2.5 ¦ 2.5 A ¦ 2.5 mV ¦ 2.5*10^3 ¦ half of 2.5 mA ¦ 25 mA ¦ 2.5 mA squared'
- lang: uk
  prompt: Знайдіть швидкість.
  part: {key: 15, unit: m/s}
  right: '15 м/с ¦ 54 км/год ¦ 15 м/сек ¦ v=15м/c ¦ 15 метрів за секунду ¦ 15 м\с ¦ 54 км/г ¦ швидкість тіла — 15 м/с ¦ 15 м/с вправо ¦ 15 метрів в секунду'
  wrong: '15 км/год ¦ 15 м/с² ¦ 1...5 ¦ 15 м ¦ до 15 м/с'
- lang: en
  prompt: How many states has the counter?
  part: {type: integer, answer: 1024}
  right: '1024 states ¦ 1,024 different states ¦ There are 1024 states. ¦ 2^10 = 1024 states ¦ N=1024 ¦ 1024 (2^10) ¦ it has 1024 ¦ 1024₁₀ ¦ exactly 1024'
  wrong: '1023 states ¦ 1024 thousand ¦ 1024k ¦ 1024! ¦ more than 1024 ¦ 1024 or more ¦ 1024 squared ¦ 1024²'
- lang: en
  prompt: In how many ways can three books be ordered?
  part: {type: integer, answer: 6}
  right: '6 ways ¦ six ¦ 3! = 6 ¦ 3! ¦ 6. ¦ 3*2*1=6 ¦ in 6 ways'
  wrong: '6! ¦ 6 factorial ¦ nine ¦ 6 dozen ¦ -6 ¦ 6% ¦ √6 ¦ 6x ¦ not 6'
- lang: uk
  prompt: Скільки бітів потрібно?
  part: {type: integer, answer: 92}
  right: '92 біти ¦ 92 біт ¦ потрібно 92 біти ¦ 1011100₂ ¦ 92 шт. ¦ n = 92; ¦ 0x5C'
  wrong: '92 байти ¦ 92₁₆ ¦ 9₂ ¦ 93 біти ¦ 92 кбіт'
- lang: uk
  prompt: Скільки годин триватиме розряд?
  part: {key: 12}
  right: '12 годин ¦ 12 год ¦ дванадцять ¦ за 12 годин'
  wrong: '12 хвилин ¦ 12 тижнів ¦ 12 з половиною'
- lang: uk
  prompt: Знайдіть вхідний опір.
  part: {key: 30-40j, unit: ohm}
  right: '30-j40 ¦ Z = (30 – 40j) Ом ¦ 30 - і40 ¦ 50∠-53,13° Ом ¦ 50e^(-j53,1°) ¦ 30 − 40·j Ом ¦ -j40+30 ¦ опір 30-j40 Ом ¦ 50·e^(-j·0,927) ¦ 30-j40 Ом (ємнісний) ¦ 30 + (-40)j ¦ 50 Ом, кут -53,1°'
  wrong: '30+j40 ¦ 50 ¦ 40-j30 ¦ 50∠53,13° ¦ 30-j40 кОм'
- lang: en
  prompt: Find the product.
  part: {key: -1+1.732j}
  right: '-1+1.73i ¦ -1 + i√3 ¦ -1+sqrt(3)i ¦ 2e^(2πi/3) ¦ 2∠120° ¦ 2 cis 120° ¦ z = −1 + √3 j ¦ 2(cos120° + i sin120°) ¦ (-1+1.732j)'
  wrong: '1+i√3 ¦ -1-sqrt(3)i ¦ 2e^(πi/3) ¦ -1+3i'
- lang: en
  prompt: Find the probability.
  part: {key: 0.375}
  right: '3/8 ¦ 37.5% ¦ P = 3/8 = 0.375 ¦ 3 out of 8 ¦ 0.375 or 37.5% ¦ P(X=2) = 0.375 ¦ a 37.5% chance ¦ \frac{3}{8}'
  wrong: '3/5 ¦ 37.5 ¦ 0.375% ¦ 0.375 or 0.625'
- lang: en
  prompt: Find the phase.
  part: {key: 30, unit: deg, tolerance: 1}
  right: '30 deg ¦ 30o ¦ pi/6 ¦ 0.524 radians ¦ 30° leading ¦ 30^\circ ¦ angle 30 degrees'
  wrong: '30 rad ¦ -30° ¦ sin 30 ¦ 60 degrees'
- lang: en
  prompt: Differentiate $x^2 e^{3x}$.
  part: {answer: 2*x*exp(3*x) + 3*x^2*exp(3*x), variables: {x: [0.2, 2]}}
  right: "2xe^(3x)+3x^2e^(3x) ¦ xe^(3x)(2+3x) ¦ 2xe^3x + 3x^2e^3x ¦ f'(x) = (3x²+2x)e³ˣ ¦ e^{3x}(3x^2+2x) ¦ dy/dx=x*exp(3*x)*(3*x+2) ¦ d/dx(x^2 e^(3x)) = (2x+3x^2)e^(3x) ¦ X(2+3X)e^(3X) ¦ (2x+3x**2)*e**(3*x)"
  wrong: '6xe^(3x) ¦ x^2e^(3x) ¦ 2xe^(3x)+x^2e^(3x) ¦ 2xe^x+3x^2e^x ¦ 2.1xe^(3x)+3x^2e^(3x)'
- lang: uk
  prompt: Знайдіть первісну для $\sin t \cos t$.
  part: {answer: sin(t)^2/2, up_to_constant: true, variables: {t: [0.1, 3]}}
  right: '-cos(2t)/4 + C ¦ sin²t/2 + С ¦ -cos²t/2+const ¦ -0,25cos2t + 5 ¦ F(t) = 1/2 sin^2 t + c ¦ C - cos(2t)/4 ¦ ∫ sin t cos t dt = (sin t)^2/2 + C ¦ -cos2t/4+C1 ¦ 0,5sin(t)^2'
  wrong: 'cos(2t)/4 + C ¦ sin²t + C ¦ sin²t/2 + Ct ¦ C sin²t/2 ¦ C ¦ sin²t/2 + t'
- lang: en
  prompt: Factorise $2x^2 - 10x + 12$.
  part: {answer: 2*(x-2)*(x-3), variables: {x: [4, 9]}}
  right: '2(x-2)(x-3) ¦ 2(x − 3)(x − 2) ¦ (x-2)(x-3)*2 ¦ 2(2-x)(3-x) ¦ 2x^2-10x+12 = 2(x-2)(x-3) ¦ =2*(x-3)*(x-2)'
  wrong: '2x^2-10x+12 ¦ 12 - 10x + 2x² ¦ 2(x^2-5x+6) ¦ (x-2)(x-3) ¦ 2(x+2)(x+3) ¦ 2x(x-5)+12'
- lang: uk
  text: Амплітуда напруги дорівнює 311 В, частота 50 Гц, початкова фаза 45°.
  prompt: Запишіть $u(t)$.
  part: {answer: 311*sin(100*pi*t + pi/4), variables: {t: [0, 0.1]}}
  right: '311sin(314t+45°) ¦ u(t) = 311 sin(314t + π/4) В ¦ 311*sin(2*pi*50*t+0,785) ¦ 311sin(314,16t+0,79) ¦ u=311cos(100πt−π/4) ¦ 311 sin(2·3,14·50t + 3,14/4) ¦ 311sin(314t+45) ¦ 311 sin(100πt + 45 град), В'
  wrong: '311sin(314t) ¦ 311sin(50t+45°) ¦ 220sin(314t+45°) ¦ 311sin(315t+45°) ¦ 311sin(314t-45°) ¦ 311sin(314t+45°) мВ ¦ 311sin(314t+0,77)'
- lang: en
  prompt: Find the height at time $t$.
  part: {answer: h + v*t - 4.9*t^2, variables: {h: [1, 2], v: [60, 90], t: [3, 6]}}
  right: 'h+vt-4.9t^2 ¦ y = -4.9t² + vt + h ¦ h + v*t - 0.5*9.8*t^2 ¦ h+t(v-4.9t) ¦ h + vt − 9.8t²/2 ¦ h+vt-(49/10)t^2 ¦ h + vt - 1/2(9.8)t^2 ¦ h+vt-4.9t^2 = y'
  wrong: 'vt-4.9t^2 ¦ h+vt-9.8t^2 ¦ 2h+vt-4.9t^2 ¦ h+vt-4.8t^2 ¦ 1.5+vt-4.9t^2 ¦ h+vt-4.9t'
- lang: en
  prompt: Find the voltage.
  part: {answer: U*(1 - exp(-t/(R*C))), variables: {U: [2, 9], R: [1, 3], C: [1, 3], t: [0.5, 3]}}
  right: 'U(1-e^(-t/RC)) ¦ U-Ue^(-t/(RC)) ¦ u_C(t) = U*(1-exp(-t/R/C)) ¦ U[1 − exp(−t/(R·C))] ¦ U\left(1-e^{-\frac{t}{RC}}\right) ¦ U(1-e^-(t/RC)) ¦ U(1-2.718^(-t/(RC)))'
  wrong: 'Ue^(-t/RC) ¦ U(1-e^(t/RC)) ¦ U(1-e^(-tRC)) ¦ U(1-e^(-t/R*C)) ¦ U(1-e^(-t/RC)) + C'
- lang: uk
  prompt: Знайдіть похідну.
  part: {answer: 1/(3*x^(2/3)) + 1/(x*ln(3)), variables: {x: [1, 8]}}
  right: '1/(3∛(x²)) + 1/(x ln3) ¦ x^(-2/3)/3+1/(xln(3)) ¦ 0,333x^(-0,667)+0,91/x ¦ \frac{1}{3\sqrt[3]{x^2}}+\frac{1}{x\ln 3} ¦ 1/(3·³√(x²)) + log₃e/x ¦ (1/3)x^(-2/3) + log_3(e)/x'
  wrong: '1/(3√x) + 1/(x ln3) ¦ x^(-2/3)/3+1/x ¦ x^(-2/3)/3 + ln3/x'
- lang: en
  prompt: Find the normal force.
  part: {answer: m*9.81 - F*sin(pi/6), variables: {m: [2, 9], F: [5, 15]}}
  right: '9.81m - F sin 30 ¦ 9.81m-0.5F ¦ N = 9.81*m - F*sin(30°) ¦ 9.8m - F/2 ¦ m(9.81) − Fsin(30)'
  wrong: '9.81m - F cos 30 ¦ 9.81m ¦ 9.81m + F/2 ¦ 9.81m - F sin 60'
- lang: uk
  prompt: Спростіть вираз $\frac{1}{a} + \frac{1}{b}$, записавши його одним дробом.
  part: {answer: (a + b)/(a*b), form: single-fraction, variables: {a: [1, 5], b: [1, 5]}}
  right: '(a+b)/(ab) ¦ (b+а)/ab ¦ (a+b):(a*b) ¦ \dfrac{a+b}{ab}'
  wrong: '1/a+1/b ¦ a+b/ab ¦ (1+a/b)/a ¦ 2/(a+b)'
- lang: en
  prompt: Which filter passes low frequencies?
  part: {type: text, answer: low-pass}
  right: "low pass ¦ Low-Pass ¦ lowpass ¦ a low-pass filter ¦ It's a low pass filter. ¦ LOW PASS! ¦ low–pass ¦ The answer is low-pass ¦ low pas"
  wrong: 'high-pass ¦ not low-pass ¦ band-pass filter ¦ low-pass or high-pass ¦ filter ¦ non-low-pass'
- lang: uk
  prompt: Який характер має опір?
  part: {type: text, answer: [ємнісний]}
  right: 'Ємнісний ¦ ємнісний характер ¦ це ємнісний ¦ ємнісний. ¦ Відп.: ємнісний ¦ емнісний ¦ "ємнісний"'
  wrong: 'індуктивний ¦ не ємнісний ¦ активно-ємнісний ¦ активний'
- lang: en
  prompt: Write the operator.
  part: {type: text, answer: '!='}
  right: '!= ¦ "!=" ¦ `!=`'
  wrong: '= ¦ == ¦ =! ¦ ! ¦ !== ¦ :='
- lang: en
  prompt: Give the time complexity.
  part: {type: text, answer: O(n)}
  right: 'O(n) ¦ O( n ) ¦ o(n). ¦ O(N)'
  wrong: 'O(n!) ¦ O(n²) ¦ O(1) ¦ O(log n)'
- lang: en
  prompt: Write the formula of the gas.
  part: {type: text, answer: CO2, case_sensitive: true}
  right: 'CO2 ¦ CO₂ ¦ СО2 ¦ CO2.'
  wrong: 'Co2 ¦ co2 ¦ CO ¦ CO²'
