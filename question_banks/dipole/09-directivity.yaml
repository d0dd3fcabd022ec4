title:
  uk: КСД і коефіцієнт підсилення
  en: Directivity and gain
theory:
  uk: |
    Коефіцієнт спрямованої дії (КСД) $D$ показує, у скільки разів густина потоку потужності в даному напрямку більша, ніж в ізотропного випромінювача з тією самою потужністю $P_\Sigma$.

    ### Формули
    $$D = \frac{r^2 E^2}{60 P_\Sigma}, \qquad D_{\max} = \frac{120 f_{\max}^2}{R_{\Sigma\Pi}}$$
    Тут $E$ — амплітуда поля на відстані $r$, а $f_{\max}$ — максимум **ненормованої** характеристики. В екваторіальній площині
    $$D(90^\circ) = \frac{120 (1 - \cos kl)^2}{R_{\Sigma\Pi}}$$
    У короткого вібратора $D = 1{,}5$, у півхвильового — 1,64, у хвильового — 2,41. Поблизу $l/\lambda = 0{,}625$ КСД досягає 3,3, а далі потужність забирають бічні пелюстки.

    Коефіцієнт підсилення враховує ще й ККД: $G = \eta D$. Відносно півхвильового вібратора підсилення дорівнює $G/1{,}64$. У децибелах $10 \lg G$ дає дБі, а значення в дБд на 2,15 менше.

    ### Типова помилка
    Формула (13) лекції, тобто $D(90^\circ)$, дає максимум лише до $l/\lambda = 0{,}72$. КСД — відношення потужностей, тому перед логарифмом стоїть 10, а не 20.
  en: |
    The directivity $D$ compares the power density in a direction with that of an isotropic source of the same power $P_\Sigma$.

    ### Formulas
    $$D = \frac{r^2 E^2}{60 P_\Sigma}, \qquad D_{\max} = \frac{120 f_{\max}^2}{R_{\Sigma\Pi}}$$
    Here $E$ is the peak field at the distance $r$, and $f_{\max}$ is the maximum of the pattern function, **not normalised**. Broadside,
    $$D(90^\circ) = \frac{120 (1 - \cos kl)^2}{R_{\Sigma\Pi}}$$
    A short dipole has $D = 1.5$, a half-wave dipole 1.64, and a full-wave dipole 2.41. Near $l/\lambda = 0.625$ it reaches 3.3; after that the side lobes take the power.

    The gain also counts the efficiency: $G = \eta D$. The gain over a half-wave dipole is $G/1.64$. In decibels, $10 \log_{10} G$ is in dBi, and the value in dBd is 2.15 lower.

    ### The usual trap
    The lecture's formula (13), which is $D(90^\circ)$, gives the maximum only up to $l/\lambda = 0.72$. Directivity is a ratio of powers, so its logarithm is multiplied by 10, not 20.
theory_figure: directivity_curve
problems:
  - id: directivity-broadside
    title:
      uk: КСД у головному напрямку
      en: Directivity in the main direction
    tags: [directivity]
    difficulty: 2
    given:
      f: {from: 100, to: 400, step: 5, unit: MHz}
      ratio: {from: 0.3, to: 0.64, step: 0.01}
      l: {formula: ratio * c / f, round: 0.01, unit: m}
    steps:
      lam: {formula: c / f, unit: m}
      x: {formula: l / lam, symbol: 'l/\lambda'}
      kl: {formula: 2 * pi * l / lam, unit: rad}
      R: {formula: 'radiation_resistance(l, lam)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: Вібратор із плечем {{ l }} працює на частоті {{ f }}.
      en: A dipole with arms of {{ l }} works at {{ f }}.
    hints:
      - uk: Опір випромінювання візьміть із таблиці.
        en: Take the radiation resistance from the table.
    solution:
      uk: >-
        При $l/\lambda < 0{,}72$ максимум лежить в екваторіальній площині, де $f(90^\circ) = 1 - \cos kl$. І поле, і
        опір віднесено до струму в пучності, тому струм скорочується.
      en: >-
        For $l/\lambda < 0.72$ the maximum is broadside, where $f(90^\circ) = 1 - \cos kl$. Field and resistance are
        both referred to the antinode current, so the current cancels.
    ask:
      - id: D
        prompt:
          uk: Знайдіть максимальний КСД (у разах).
          en: Find its maximum directivity, as a ratio.
        answer: 120 * (1 - cos(kl))^2 / R
        symbol: 'D_{\max}'
        mistakes:
          - answer: 120 * (1 - cos(kl)) / R
            feedback:
              uk: КСД описує потужність, тому характеристику напрямленості треба піднести до квадрата.
              en: Directivity describes power, so the pattern function is squared.
          - answer: 120 * (1 - cos(kl))^2 / 73.13
            feedback:
              uk: Опір 73,1 Ом має лише півхвильовий вібратор.
              en: Only the half-wave dipole has 73.1 Ω.

  - id: directivity-long-dipole
    title:
      uk: КСД довгого вібратора
      en: Directivity of a long dipole
    tags: [directivity]
    difficulty: 3
    given:
      x: {from: 0.76, to: 1.25, step: 0.01, symbol: 'l/\lambda'}
      theta: {formula: 'main_lobe_angle(x, 1)', round: 1, unit: deg}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
      R: {formula: 'radiation_resistance(x, 1)', unit: ohm, symbol: 'R_{\Sigma\Pi}'}
    text:
      uk: >-
        Головна пелюстка вібратора з $l/\lambda$ = {{ x }} спрямована під кутом $\theta$ = {{ theta }} до
        осі.
      en: The main lobe of a dipole with $l/\lambda$ = {{ x }} points at $\theta$ = {{ theta }} from the axis.
    figure: pattern(x, 1)
    hints:
      - uk: Обчисліть $f(\theta)$ у напрямку головної пелюстки.
        en: Evaluate $f(\theta)$ in the direction of the main lobe.
    solution:
      uk: >-
        При $l/\lambda > 0{,}72$ максимум уже не лежить в екваторіальній площині, тому замість $1 - \cos kl$
        потрібне справжнє $f_{\max}$.
      en: >-
        Past $l/\lambda = 0.72$ the maximum is no longer broadside, so the true $f_{\max}$ takes the place
        of $1 - \cos kl$.
    ask:
      - id: peak
        prompt:
          uk: Знайдіть $f_{\max}$, модуль ненормованої характеристики напрямленості в цьому напрямку.
          en: Find $f_{\max}$, the magnitude of the unnormalised pattern function in that direction.
        answer: abs(cos(kl * cos(theta)) - cos(kl)) / sin(theta)
        symbol: 'f_{\max}'
        mistakes:
          - answer: 1 - cos(kl)
            feedback:
              uk: Це значення в екваторіальній площині.
              en: That is the broadside value.
      - id: D
        prompt:
          uk: Знайдіть максимальний КСД (у разах).
          en: Find the maximum directivity, as a ratio.
        answer: 120 * peak^2 / R
        symbol: 'D_{\max}'
        mistakes:
          - answer: directivity_broadside(x, 1)
            feedback:
              uk: Це КСД в екваторіальній площині, а не максимальний.
              en: That is the broadside directivity, not the maximum.

  - id: best-length
    title:
      uk: Довжина з найбільшим КСД
      en: The length for the best directivity
    tags: [directivity, inverse]
    difficulty: 1
    given:
      f: {from: 130, to: 470, step: 5, unit: MHz}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: Вібратор для частоти {{ f }} повинен мати якнайбільший КСД в екваторіальній площині.
      en: A dipole for {{ f }} is to have the highest possible broadside directivity.
    hints:
      - uk: Найкращий вібратор трохи довший за хвильовий.
        en: The best dipole is a little longer than a full wave.
    solution:
      uk: >-
        З подовженням головна пелюстка звужується, але ростуть бічні. Максимум КСД, близько 3,3, пологий:
        він лежить при $l/\lambda = 0{,}635$, а на практиці беруть 0,625. Зараховуються обидва значення.
      en: >-
        More length narrows the main lobe but feeds the side lobes. The peak of about 3.3 is flat: it lies
        at $l/\lambda = 0.635$, and 0.625 is used in practice. Both are accepted.
    solution_figure: directivity_curve(0.625)
    ask:
      - id: l
        prompt:
          uk: Якою має бути довжина плеча?
          en: How long should each arm be?
        answer: 0.625 * lam
        unit: m
        tolerance: 3%
        mistakes:
          - answer: 0.625 * lam / 2
            feedback:
              uk: Відношення 0,625 стосується одного плеча, а не всього вібратора.
              en: The ratio 0.625 is for one arm, not for the whole dipole.
          - answer: lam / 4
            feedback:
              uk: Це півхвильовий вібратор, його КСД лише 1,64.
              en: That is the half-wave dipole, whose directivity is only 1.64.

  - id: directivity-from-graph
    title:
      uk: КСД за графіком
      en: Directivity from the graph
    tags: [directivity]
    difficulty: 1
    given:
      x: {from: 0.74, to: 0.8, step: 0.02, symbol: 'l/\lambda'}
      lam: {from: 0.8, to: 4, step: 0.2, unit: m}
      l: {formula: x * lam, unit: m}
    steps:
      ratio: {formula: l / lam, symbol: 'l/\lambda'}
    text:
      uk: >-
        Вібратор із плечем {{ l }} працює на хвилі {{ lam }}. На графіку показано максимальний КСД і КСД в
        екваторіальній площині.
      en: >-
        A dipole with arms of {{ l }} works at a wavelength of {{ lam }}. The graph shows the maximum
        directivity and the broadside directivity.
    figure: directivity_curve
    hints:
      - uk: Спершу знайдіть $l/\lambda$, а потім виберіть потрібну криву.
        en: Find $l/\lambda$ first, then pick the right curve.
    solution:
      uk: >-
        До $l/\lambda = 0{,}72$ криві збігаються. Далі головна пелюстка відходить від екваторіальної
        площини, і КСД у цій площині швидко спадає.
      en: >-
        The curves coincide up to $l/\lambda = 0.72$. Beyond it the main lobe leaves broadside, and the
        broadside directivity drops quickly.
    ask:
      - id: D
        prompt:
          uk: Визначте КСД в екваторіальній площині.
          en: Read off the broadside directivity.
        answer: directivity_broadside(l, lam)
        tolerance: 0.15
        symbol: 'D(90^\circ)'
        mistakes:
          - answer: directivity_max(l, lam)
            feedback:
              uk: Це максимальний КСД, в іншому напрямку.
              en: That is the maximum directivity, in another direction.

  - id: directivity-in-dbi
    title:
      uk: КСД у децибелах
      en: Directivity in decibels
    tags: [directivity]
    difficulty: 1
    given:
      x: {from: 0.25, to: 0.65, step: 0.01, symbol: 'l/\lambda'}
      D: {formula: 'directivity_max(x, 1)', round: 0.01}
    text:
      uk: Вібратор без втрат має КСД {{ D }}.
      en: A lossless dipole has a directivity of {{ D }}.
    hints:
      - uk: КСД є відношенням густин потоку потужності.
        en: Directivity is a ratio of power densities.
    solution:
      uk: >-
        Без втрат коефіцієнт підсилення дорівнює КСД. Це відношення потужностей, а літера «і» в дБі вказує
        на ізотропний еталон.
      en: >-
        Without loss the gain equals the directivity. It is a ratio of powers, and the "i" in dBi names the
        isotropic reference.
    ask:
      - id: G
        prompt:
          uk: Виразіть його коефіцієнт підсилення $G$ в децибелах відносно ізотропного випромінювача.
          en: Give its gain $G$ in decibels over an isotropic radiator.
        answer: 10 * log10(D)
        unit: dBi
        tolerance: 0.05
        mistakes:
          - answer: 20 * log10(D)
            feedback:
              uk: Це відношення потужностей, тому потрібно $10 \lg$, а не $20 \lg$.
              en: This is a ratio of powers, so it takes $10 \log_{10}$, not $20 \log_{10}$.
            credit: 25%

  - id: gain-over-half-wave
    title:
      uk: Підсилення відносно півхвильового вібратора
      en: Gain over a half-wave dipole
    tags: [directivity]
    difficulty: 2
    given:
      G: {from: 2.2, to: 12, step: 0.2}
    text:
      uk: Коефіцієнт підсилення антени відносно ізотропного випромінювача дорівнює {{ G }}.
      en: An antenna has a gain of {{ G }} over an isotropic radiator.
    hints:
      - uk: Півхвильовий вібратор сам має підсилення 1,64.
        en: The half-wave dipole itself has a gain of 1.64.
    solution:
      uk: >-
        Півхвильовий вібратор сам має підсилення 1,64, тому відносно нього підсилення менше; у
        децибелах різниця становить 2,15 дБ.
      en: >-
        The half-wave dipole itself has a gain of 1.64, so the gain over it is smaller; in decibels
        the difference is 2.15 dB.
    ask:
      - id: G_d
        prompt:
          uk: Знайдіть її коефіцієнт підсилення $G_d$ відносно півхвильового вібратора (у разах).
          en: Find its gain $G_d$ over a half-wave dipole, as a ratio.
        answer: G / 1.64
        mistakes:
          - answer: G * 1.64
            feedback:
              uk: 'На 1,64 треба ділити: вібратор має більше підсилення, ніж ізотропний випромінювач.'
              en: 'Divide by 1.64: the dipole has more gain than an isotropic radiator.'
      - id: N
        prompt:
          uk: Знайдіть його рівень $N$ у децибелах.
          en: Give that gain $N$ in decibels.
        answer: 10 * log10(G_d)
        unit: dBd
        tolerance: 0.1
        mistakes:
          - answer: 20 * log10(G_d)
            feedback:
              uk: Це відношення потужностей, тому потрібно $10 \lg$, а не $20 \lg$.
              en: This is a ratio of powers, so it takes $10 \log_{10}$, not $20 \log_{10}$.
            credit: 25%

  - id: datasheet-gain
    title:
      uk: Від дБд до еквівалентної потужності
      en: From dBd to equivalent power
    tags: [directivity]
    difficulty: 2
    given:
      N: {from: 1, to: 9, step: 0.5, unit: dBd, symbol: N_d}
      P: {choose: [5, 10, 20, 25, 40], unit: W}
    text:
      uk: У паспорті антени вказано коефіцієнт підсилення {{ N }}. До антени підведено потужність {{ P }}.
      en: An antenna's data sheet gives its gain as {{ N }}. It is fed with {{ P }}.
    hints:
      - uk: Підсилення півхвильового вібратора становить 2,15 дБі.
        en: A half-wave dipole has a gain of 2.15 dBi.
    solution:
      uk: >-
        Децибели відносно вібратора переводимо в децибели відносно ізотропного випромінювача, а потім у
        рази. Саме в стільки разів більша потужність потрібна ізотропному випромінювачу.
      en: >-
        Turn decibels over a dipole into decibels over isotropic, and those into a ratio. An isotropic
        radiator needs that many times more power.
    ask:
      - id: N_i
        prompt:
          uk: Виразіть коефіцієнт підсилення $N_i$ в децибелах відносно ізотропного випромінювача.
          en: Give the gain $N_i$ in decibels over an isotropic radiator.
        answer: N + 2.15
        unit: dBi
        tolerance: 0.1
        mistakes:
          - answer: N - 2.15
            feedback:
              uk: Ізотропний випромінювач має менше підсилення, ніж вібратор, тому 2,15 дБ треба додати.
              en: An isotropic radiator has less gain than a dipole, so add 2.15 dB.
      - id: P_i
        prompt:
          uk: >-
            Яка потужність $P_i$ потрібна ізотропному випромінювачу, щоб створити таке саме поле, як ця антена в
            головному напрямку?
          en: What power $P_i$ would an isotropic radiator need to match this antenna's field in its main direction?
        answer: P * 10^(N_i / 10)
        unit: W
        mistakes:
          - answer: P * 10^(N_i / 20)
            feedback:
              uk: Це відношення потужностей, тому потрібно $10 \lg$, а не $20 \lg$.
              en: This is a ratio of powers, so it takes $10 \log_{10}$, not $20 \log_{10}$.
            credit: 25%

  - id: directivity-from-field
    title:
      uk: КСД за виміряним полем
      en: Directivity from a measured field
    tags: [directivity, inverse]
    difficulty: 2
    given:
      P: {choose: [5, 10, 20, 40], unit: W, symbol: 'P_\Sigma'}
      r: {choose: [200, 300, 500, 800], unit: m}
      scale: {from: 1.6, to: 3.2, step: 0.1}
      E: {formula: sqrt(60 * P * scale) / r, round: 1, unit: mV/m}
    text:
      uk: >-
        Вібратор у вільному просторі випромінює {{ P }}. На відстані {{ r }} у головному напрямку амплітуда
        напруженості поля дорівнює {{ E }}.
      en: >-
        A dipole in free space radiates {{ P }}. In its main direction, {{ r }} away, the field has an
        amplitude of {{ E }}.
    hints:
      - uk: Порівняйте густину потоку потужності з тією, яку дав би ізотропний випромінювач.
        en: Compare the power density with that of an isotropic radiator.
    solution:
      uk: КСД — це відношення густини потоку $E^2/(240\pi)$ до середньої по сфері $P_\Sigma/(4\pi r^2)$.
      en: >-
        Directivity is the power density $E^2/(240\pi)$ over its average on the sphere,
        $P_\Sigma/(4\pi r^2)$.
    ask:
      - id: D
        prompt:
          uk: Знайдіть КСД (у разах).
          en: Find the directivity, as a ratio.
        answer: r^2 * E^2 / (60 * P)
        symbol: 'D_{\max}'
        mistakes:
          - answer: r^2 * E^2 / (30 * P)
            feedback:
              uk: Формула з числом 30 — для діючого значення поля, а задано амплітуду.
              en: The formula with 30 is for an r.m.s. field, and this is a peak value.
            credit: 25%
