title:
  uk: Вібратор у радіолінії
  en: The dipole in use
theory:
  uk: |
    Дорогою від передавача до приймача частина потужності відбивається від антени, частина нагріває її, а решта розходиться у просторі. Розраховуйте ці ланки по черзі.

    ### Узгодження і втрати
    $$\Gamma = \frac{Z_A - Z_0}{Z_A + Z_0}, \qquad \text{КСХ} = \frac{1 + |\Gamma|}{1 - |\Gamma|}, \qquad \eta = \frac{R_{\Sigma A}}{R_{\Sigma A} + R_\text{втр}}$$
    Тут $Z_0$ — хвильовий опір фідера, $\Gamma$ — коефіцієнт відбиття, $\eta$ — ККД, $R_\text{втр}$ — опір втрат. В антену надходить частка $1 - |\Gamma|^2$ потужності падаючої хвилі, і частка $\eta$ від неї випромінюється.

    ### Поле і приймання
    $$E = \frac{\sqrt{60 P_\Sigma D}}{r}, \qquad A = \frac{D \lambda^2}{4\pi}, \qquad P = \frac{E^2 A}{240\pi}$$
    $A$ — ефективна площа приймальної антени без втрат, $P$ — потужність в узгодженому навантаженні. Формули чинні у вільному просторі, у дальній зоні й за однакової поляризації антен.

    ### Типова помилка
    $|\Gamma|$ — відношення амплітуд, тож для потужності його підносять до квадрата. У $Z_A$ не можна відкидати реактивну складову. Поле $E$ амплітудне: звідси $240\pi$, а не $120\pi$.
  en: |
    On the way from transmitter to receiver, some power is reflected by the antenna, some heats it, and the rest spreads through space. Work through these links in turn.

    ### Matching and losses
    $$\Gamma = \frac{Z_A - Z_0}{Z_A + Z_0}, \qquad \text{VSWR} = \frac{1 + |\Gamma|}{1 - |\Gamma|}, \qquad \eta = \frac{R_{\Sigma A}}{R_{\Sigma A} + R_\text{loss}}$$
    Here $Z_0$ is the feeder's impedance, $\Gamma$ the reflection coefficient, $\eta$ the efficiency, and $R_\text{loss}$ the loss resistance. The antenna takes the share $1 - |\Gamma|^2$ of the incident power, and radiates the share $\eta$ of that.

    ### Field and reception
    $$E = \frac{\sqrt{60 P_\Sigma D}}{r}, \qquad A = \frac{D \lambda^2}{4\pi}, \qquad P = \frac{E^2 A}{240\pi}$$
    $A$ is the effective area of a lossless receiving antenna, and $P$ the power in a matched load. These hold in free space, in the far zone, for antennas of the same polarisation.

    ### The usual trap
    $|\Gamma|$ is a ratio of amplitudes, so square it for power. Do not drop the reactance from $Z_A$. The field $E$ is a peak value, which is why there is $240\pi$ and not $120\pi$.
theory_figure:
  draw: plot(1 - ((x - 1) / (x + 1))^2, x, 0, 5, 'R/Z_{0}', '1 − |Γ|²')
  caption:
    uk: Частка потужності, яку приймає антена з активним опором $R$
    en: The share of the power that an antenna of pure resistance $R$ takes
problems:
  - id: efficiency
    title:
      uk: ККД і коефіцієнт підсилення
      en: Efficiency and gain
    tags: [in-use]
    difficulty: 1
    given:
      R: {from: 1, to: 6, step: 0.5, unit: ohm, symbol: 'R_{\Sigma A}'}
      loss: {from: 0.5, to: 5, step: 0.5, unit: ohm, symbol: {uk: 'R_\text{втр}', en: 'R_\text{loss}'}}
      D: {value: 1.5}
    text:
      uk: >-
        Короткий вібратор має КСД {{ D }}, опір випромінювання {{ R }} та опір втрат {{ loss }}; обидва
        опори віднесено до струму в точках живлення.
      en: >-
        A short dipole has a directivity of {{ D }}, a radiation resistance of {{ R }} and a loss resistance
        of {{ loss }}. Both resistances are referred to the feed current.
    hints:
      - uk: Через обидва опори тече той самий струм.
        en: The same current flows through both resistances.
    solution:
      uk: >-
        Підведена потужність ділиться пропорційно опорам. Коефіцієнт підсилення враховує і напрямленість, і
        втрати.
      en: The input power divides in proportion to the resistances. Gain allows for both directivity and loss.
    ask:
      - id: eta
        prompt:
          uk: Знайдіть коефіцієнт корисної дії (ККД) $\eta$.
          en: Find its efficiency $\eta$.
        answer: R / (R + loss)
        unit: '%'
        mistakes:
          - answer: loss / (R + loss)
            feedback:
              uk: Це частка втраченої потужності.
              en: That is the share that is lost.
      - id: G
        prompt:
          uk: Знайдіть коефіцієнт підсилення $G$ (у разах).
          en: Find its gain $G$, as a ratio.
        answer: eta * D
        mistakes:
          - answer: D / eta
            feedback:
              uk: Втрати зменшують підсилення.
              en: Loss lowers the gain.

  - id: standing-wave-ratio
    title:
      uk: КСХ у фідері
      en: The standing-wave ratio
    tags: [in-use]
    difficulty: 2
    given:
      R: {from: 25, to: 200, step: 5, unit: ohm, symbol: R_A}
      Z0: {choose: [50, 75], unit: ohm}
    require:
      - abs(R / Z0 - 1) > 0.15
    text:
      uk: Налаштовану в резонанс антену з вхідним опором {{ R }} живлять кабелем із хвильовим опором {{ Z0 }}.
      en: >-
        A resonant antenna with an input resistance of {{ R }} is fed by a cable of characteristic impedance
        {{ Z0 }}.
    hints:
      - uk: Відбиття виникає через різницю опорів навантаження та лінії.
        en: The reflection comes from the difference between the load and the line.
    solution:
      uk: >-
        Падна й відбита хвилі в одних перерізах кабелю додаються, а в інших віднімаються. КСХ — це відношення
        найбільшої амплітуди напруги в кабелі до найменшої.
      en: >-
        The incident and reflected waves add at some points of the cable and subtract at others. The
        standing-wave ratio is the largest voltage amplitude on the cable over the smallest.
    ask:
      - id: rho
        prompt:
          uk: Знайдіть модуль коефіцієнта відбиття за напругою.
          en: Find the magnitude of the voltage reflection coefficient.
        answer: abs(R - Z0) / (R + Z0)
        symbol: '|\Gamma|'
        mistakes:
          - answer: ((R - Z0) / (R + Z0))^2
            feedback:
              uk: Це частка відбитої потужності, тобто квадрат модуля.
              en: That is the share of power reflected, the square of the magnitude.
      - id: K
        prompt:
          uk: Знайдіть коефіцієнт стоячої хвилі (КСХ).
          en: Find the voltage standing-wave ratio.
        answer: (1 + rho) / (1 - rho)
        symbol: {uk: '\text{КСХ}', en: '\text{VSWR}'}
        mistakes:
          - answer: (1 - rho) / (1 + rho)
            feedback:
              uk: Це коефіцієнт біжної хвилі; КСХ не буває меншим за одиницю.
              en: That is its reciprocal; the standing-wave ratio is never below 1.

  - id: mismatch-power
    title:
      uk: Потужність за неузгодженості
      en: Power into a mismatched dipole
    tags: [in-use]
    difficulty: 3
    given:
      x: {choose: [0.21, 0.22, 0.23, 0.27, 0.28, 0.29]}
      R: {formula: 're(input_impedance(x, 1, 0.002))', round: 1, unit: ohm, symbol: R_A}
      X: {formula: 'im(input_impedance(x, 1, 0.002))', round: 1, unit: ohm, symbol: X_A}
      Z0: {choose: [50, 75], unit: ohm}
      P: {choose: [10, 25, 50, 100], unit: W}
    steps:
      share: {formula: ((R - Z0)^2 + X^2) / ((R + Z0)^2 + X^2), symbol: '|\Gamma|^2'}
    text:
      uk: >-
        Не налаштований у резонанс вібратор має $R_A$ = {{ R }} і $X_A$ = {{ X }}. Його живлять лінією з
        хвильовим опором {{ Z0 }}; потужність падної хвилі — {{ P }}.
      en: >-
        A detuned dipole has $R_A$ = {{ R }} and $X_A$ = {{ X }}. A line of impedance {{ Z0 }}
        delivers {{ P }} of incident power to it.
    hints:
      - uk: Відбивається частка потужності $|\Gamma|^2$.
        en: The share of power reflected is $|\Gamma|^2$.
    solution:
      uk: >-
        Реактивна складова збільшує відбиття навіть за рівних активних опорів. В антену потрапляє різниця
        падної та відбитої потужностей.
      en: >-
        Reactance adds to the reflection even when the resistances match. The antenna takes the incident
        power less the reflected power.
    ask:
      - id: P_A
        prompt:
          uk: Яка потужність $P_A$ надходить в антену?
          en: What power $P_A$ does the antenna accept?
        answer: P * (1 - share)
        unit: W
        points: 2
        mistakes:
          - answer: P * (1 - ((R - Z0) / (R + Z0))^2)
            feedback:
              uk: Не враховано реактивну складову.
              en: You left the reactance out.
          - answer: P * (1 - sqrt(share))
            feedback:
              uk: Коефіцієнт відбиття за напругою треба піднести до квадрата.
              en: The voltage reflection coefficient must be squared.

  - id: effective-area
    title:
      uk: Ефективна площа
      en: Effective area
    tags: [in-use]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      E: {choose: [5, 10, 20, 50], unit: mV/m}
    steps:
      lam: {formula: c / f, unit: m}
      D: {formula: 1.64, show: false}
    text:
      uk: >-
        Півхвильовий вібратор приймає з головного напрямку хвилю з частотою {{ f }} і амплітудою {{ E }}.
        Поляризації збігаються.
      en: >-
        A half-wave dipole receives from its main direction a wave at {{ f }} with an amplitude of {{ E }}.
        The polarisations match.
    hints:
      - uk: Ефективна площа пропорційна КСД і квадрату довжини хвилі.
        en: Effective area is proportional to the directivity and to the wavelength squared.
    solution:
      uk: >-
        Навіть тонкий дріт збирає потужність із площі порядку $\lambda^2/8$. Узгоджене навантаження отримує
        все, що проходить крізь цю площу; $D = 1{,}64$.
      en: >-
        Even a thin wire gathers power from an area of about $\lambda^2/8$. A matched load gets all that
        crosses this area; $D = 1.64$.
    ask:
      - id: A
        prompt:
          uk: Знайдіть ефективну площу $A$ вібратора.
          en: Find the dipole's effective area $A$.
        answer: D * lam^2 / (4 * pi)
        unit: m^2
        mistakes:
          - answer: lam^2 / (4 * pi)
            feedback:
              uk: Це площа ізотропної антени; її треба помножити на КСД.
              en: That is the area of an isotropic antenna; multiply it by the directivity.
      - id: P
        prompt:
          uk: Яку потужність $P$ він віддає в узгоджене навантаження?
          en: What power $P$ does it deliver to a matched load?
        steps:
          S: {formula: E^2 / (240 * pi), unit: uW/m^2}
        answer: S * A
        unit: nW
        mistakes:
          - answer: 2 * S * A
            feedback:
              uk: Поле задано амплітудою, тому густина потоку дорівнює $E^2/(240\pi)$.
              en: The field is a peak value, so the power density is $E^2/(240\pi)$.
            credit: 25%

  - id: transmitter-chain
    title:
      uk: Від довжини до поля
      en: From length to field
    tags: [in-use, multi-part]
    difficulty: 3
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.3, to: 0.42, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
      P: {choose: [10, 20, 40, 50, 100], unit: W, symbol: 'P_\Sigma'}
      r: {choose: [2, 5, 10], unit: km}
    steps:
      lam: {formula: c / f, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
      kl: {formula: 2 * pi * l / lam, unit: rad}
    text:
      uk: Вібратор, показаний на рисунку, випромінює у вільному просторі {{ P }} на частоті {{ f }}.
      en: The dipole in the figure radiates {{ P }} into free space at {{ f }}.
    figure: dipole(l)
    hints:
      - uk: Кожна відповідь потрібна для наступного кроку.
        en: Each answer is needed for a later step.
    solution:
      uk: >-
        За довжиною знаходимо опір випромінювання, а з опору й потужності — струм у пучності. Знаючи цей
        струм, обчислюємо струм живлення і поле.
      en: >-
        The length sets the radiation resistance, resistance and power set the antinode current, and that
        current sets both the feed current and the field.
    ask:
      - id: R
        prompt:
          uk: Знайдіть опір випромінювання $R_{\Sigma\Pi}$.
          en: Find the radiation resistance $R_{\Sigma\Pi}$, referred to the antinode.
        answer: radiation_resistance(l, lam)
        unit: ohm
        symbol: 'R_{\Sigma\Pi}'
        mistakes:
          - answer: radiation_resistance(2 * l, lam)
            feedback:
              uk: $l$ — це довжина одного плеча, а ви підставили повну довжину вібратора.
              en: $l$ is one arm, and you used the total length.
      - id: Ip
        prompt:
          uk: Знайдіть струм у пучності.
          en: Find the antinode current.
        answer: sqrt(2 * P / R)
        unit: A
        symbol: {uk: 'I_\text{п}', en: 'I_\text{p}'}
        mistakes:
          - answer: sqrt(P / R)
            feedback:
              uk: Це діюче значення, а потрібна амплітуда, для якої $P_\Sigma = I_\text{п}^2 R_{\Sigma\Pi}/2$.
              en: That is the r.m.s. value; for the amplitude, $P_\Sigma = I_\text{p}^2 R_{\Sigma\Pi}/2$.
            credit: 25%
      - id: I_A
        prompt:
          uk: Знайдіть струм $I_A$ у точках живлення.
          en: Find the feed current $I_A$.
        answer: Ip * sin(kl)
        unit: A
        mistakes:
          - answer: Ip
            feedback:
              uk: Ви вважали струм у точках живлення рівним струму в пучності, але $I_A = I_\text{п} \sin kl$.
              en: You took the feed current for the antinode current, but $I_A = I_\text{p} \sin kl$.
            credit: 50%
      - id: E
        prompt:
          uk: Знайдіть напруженість поля $E$ в екваторіальній площині на відстані {{ r }}.
          en: Find the broadside field $E$ at a distance of {{ r }}.
        answer: 60 * Ip * (1 - cos(kl)) / r
        unit: mV/m
        mistakes:
          - answer: 60 * I_A * (1 - cos(kl)) / r
            feedback:
              uk: Ви вважали струм у точках живлення рівним струму в пучності, але $I_A = I_\text{п} \sin kl$.
              en: You took the feed current for the antinode current, but $I_A = I_\text{p} \sin kl$.
            credit: 50%

  - id: link-chain
    title:
      uk: Радіолінія з двох вібраторів
      en: A link between two dipoles
    tags: [in-use, multi-part]
    difficulty: 3
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      P: {choose: [1, 2, 5, 10], unit: W, symbol: 'P_\Sigma'}
      r: {from: 2, to: 12, step: 1, unit: km}
    steps:
      lam: {formula: c / f, unit: m}
      D: {formula: 1.64, show: false}
      R: {formula: 'radiation_resistance(0.25, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: >-
        Два паралельні півхвильові вібратори розташовано у вільному просторі на відстані {{ r }} один від
        одного, кожен в екваторіальній площині іншого. Перший випромінює {{ P }} на частоті {{ f }}.
      en: >-
        Two parallel half-wave dipoles are {{ r }} apart in free space, each broadside to the other. The
        first radiates {{ P }} at {{ f }}.
    hints:
      - uk: >-
          Приймальна антена — це генератор з ЕРС $E h_\text{д}$ і внутрішнім опором, рівним її вхідному
          опору.
        en: A receiving antenna is a source of voltage $E h_\text{eff}$ behind its own input impedance.
    solution:
      uk: >-
        Поле знаходимо через КСД $D = 1{,}64$, напругу — через діючу висоту $\lambda/\pi$. На узгоджене
        навантаження припадає половина цієї напруги.
      en: >-
        The field follows from the directivity $D = 1.64$, and the voltage from the effective height
        $\lambda/\pi$. A matched load gets half of that voltage.
    ask:
      - id: E
        prompt:
          uk: Знайдіть амплітуду напруженості поля $E$ біля другого вібратора.
          en: Find the amplitude of the field $E$ at the second dipole.
        answer: sqrt(60 * P * D) / r
        unit: mV/m
        mistakes:
          - answer: sqrt(30 * P * D) / r
            feedback:
              uk: Це діюче значення, а не амплітуда.
              en: That is the r.m.s. value, not the amplitude.
            credit: 25%
      - id: U
        prompt:
          uk: Знайдіть напругу $U$ на його розімкнених клемах.
          en: Find its open-circuit voltage $U$.
        answer: E * lam / pi
        unit: mV
        mistakes:
          - answer: E * lam / 2
            feedback:
              uk: Потрібна діюча висота, а не геометрична довжина.
              en: Use the effective height, not the physical length.
      - id: P_r
        prompt:
          uk: Знайдіть потужність $P_\text{н}$ в узгодженому навантаженні.
          en: Find the power $P_\text{L}$ in a matched load.
        answer: U^2 / (8 * R)
        symbol: {uk: 'P_\text{н}', en: 'P_\text{L}'}
        unit: nW
        mistakes:
          - answer: U^2 / (2 * R)
            feedback:
              uk: На навантаження припадає лише половина ЕРС.
              en: The load gets only half of the open-circuit voltage.

  - id: mast-chain
    title:
      uk: Довгохвильова щогла
      en: A long-wave mast
    tags: [in-use, multi-part, monopole]
    difficulty: 3
    given:
      f: {from: 150, to: 280, step: 10, unit: kHz}
      l: {from: 60, to: 100, step: 5, unit: m}
      loss: {choose: [1, 1.5, 2, 3], unit: ohm, symbol: {uk: 'R_\text{втр}', en: 'R_\text{loss}'}}
      P: {choose: [1, 2, 5, 10], unit: kW}
      r: {choose: [20, 30, 50], unit: km}
    steps:
      lam: {formula: c / f, unit: m}
      kl: {formula: 2 * pi * l / lam, unit: rad}
      D: {formula: 3, show: false}
    require:
      - l / lam < 0.08  # so that taking the arm for the effective height stays within the tolerance
    text:
      uk: >-
        Щогла заввишки {{ l }} працює як короткий несиметричний вібратор на частоті {{ f }}. До неї
        підведено {{ P }}; опір втрат, віднесений до струму в основі, — {{ loss }}. Для розрахунку поля
        вважайте, що земля плоска та ідеальна, а КСД дорівнює 3.
      en: >-
        A mast {{ l }} high works as a short monopole at {{ f }}. It is fed with {{ P }}; the loss
        resistance, referred to the base current, is {{ loss }}. For the field, take the ground as flat and
        perfect, and the directivity as 3.
    hints:
      - uk: Знайдіть опір симетричного вібратора з таким самим плечем і поділіть його навпіл.
        en: Find the resistance of a dipole with the same arm, and halve it.
    solution:
      uk: >-
        Діюча висота щогли $h_\text{д}$ удвічі менша, ніж у симетричного вібратора з таким плечем, і опір теж
        удвічі менший: $\frac{1}{2} \cdot 80\pi^2 (2h_\text{д}/\lambda)^2 = 160\pi^2 (h_\text{д}/\lambda)^2$. Він
        сумірний з опором втрат, тому випромінюється лише частина потужності. Саме вона створює поле.
      en: >-
        The mast's effective height $h_\text{eff}$ is half that of a dipole with the same arm, and so is its
        resistance: $\frac{1}{2} \cdot 80\pi^2 (2h_\text{eff}/\lambda)^2 = 160\pi^2 (h_\text{eff}/\lambda)^2$. That is
        comparable to the loss resistance, so only part of the power is radiated. That part makes the field.
    ask:
      - id: R
        prompt:
          uk: Знайдіть опір випромінювання, віднесений до струму в основі.
          en: Find the radiation resistance, referred to the base current.
        steps:
          h: {formula: lam / (2 * pi) * tan(kl / 2), unit: m, symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}}
        answer: 160 * pi^2 * (h / lam)^2
        unit: ohm
        tolerance: 6%
        symbol: 'R_{\Sigma A}'
        mistakes:
          - answer: 80 * pi^2 * (h / lam)^2
            feedback:
              uk: Множник $80\pi^2$ — для симетричного вібратора; з діючою висотою самої щогли потрібен $160\pi^2$.
              en: The factor $80\pi^2$ is the dipole's; with the mast's own effective height it is $160\pi^2$.
            credit: 25%
          - answer: 320 * pi^2 * (h / lam)^2
            feedback:
              uk: Це значення для симетричного вібратора; у несиметричного воно вдвічі менше.
              en: That is the dipole's value; the monopole has half of it.
            credit: 25%
      - id: P_s
        prompt:
          uk: Знайдіть потужність випромінювання.
          en: Find the radiated power.
        answer: P * R / (R + loss)
        unit: kW
        tolerance: 6%
        symbol: 'P_\Sigma'
        mistakes:
          - answer: P
            feedback:
              uk: Частина потужності розсіюється в опорі втрат.
              en: Part of the power is spent in the loss resistance.
      - id: E
        prompt:
          uk: Знайдіть амплітуду напруженості поля $E$ біля землі на відстані {{ r }}.
          en: Find the amplitude of the field $E$ at the ground, {{ r }} away.
        answer: sqrt(60 * P_s * D) / r
        unit: mV/m
        tolerance: 4%
        mistakes:
          - answer: sqrt(60 * P * D) / r
            feedback:
              uk: Поле створює лише випромінена потужність, а не вся підведена.
              en: Only the radiated power makes the field, not all that is fed in.
