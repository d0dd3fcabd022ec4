# These carry no topic's tag, so a pool of numeric problems never draws a formula or an essay by surprise.
title:
  uk: Виведення формул
  en: Derivations
theory:
  uk: |
    Основні формули курсу випливають з одного припущення: $I(z) = I_\text{п} \sin k(l - |z|)$. З похідної струму знаходять заряд, із площі під його кривою — діючу висоту, з інтеграла з урахуванням фаз — поле.

    ### Чотири прийоми
    **Неперервність.** Де струм змінюється вздовж дроту, там накопичується заряд: $dI/dz = -j\omega Q$.

    **Симетрія.** Струм парний, тому інтегрують по одному плечу, а дві експоненти дають косинус:
    $$f(\theta) = k \sin\theta \int_0^l \sin k(l - \xi) \cos(k\xi \cos\theta) d\xi$$
    Далі добуток синуса й косинуса перетворюють на суму.

    **Заміна $u = \cos\theta$.** Потік потужності крізь сферу дає
    $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} \frac{(\cos(klu) - \cos kl)^2}{1 - u^2} du$$
    **Малий аргумент.** При $kl \ll 1$ беруть $\sin x \approx x$ і $\cos x \approx 1 - x^2/2$. Тоді $f(\theta) \approx 0{,}5 (kl)^2 \sin\theta$, а $\int_0^\pi \sin^3\theta \, d\theta = 4/3$ дає $D = 1{,}5$.

    ### Типова помилка
    Не інтегруйте $\sin k(l - z)$ від $-l$ до $l$: без модуля це струм лише одного плеча. Перевіряйте результат розмірністю та півхвильовим вібратором, для якого $kl = \pi/2$.
  en: |
    The main formulas of the course follow from one assumption: $I(z) = I_\text{p} \sin k(l - |z|)$. The current's derivative gives the charge, its area the effective height, and its integral with phases the field.

    ### Four methods
    **Continuity.** Charge gathers where the current changes along the wire: $dI/dz = -j\omega Q$.

    **Symmetry.** The current is even, so integrate over one arm; the two exponentials make a cosine:
    $$f(\theta) = k \sin\theta \int_0^l \sin k(l - \xi) \cos(k\xi \cos\theta) d\xi$$
    Then turn the product of a sine and a cosine into a sum.

    **The substitution $u = \cos\theta$.** The flow of power through a sphere gives
    $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} \frac{(\cos(klu) - \cos kl)^2}{1 - u^2} du$$
    **A small argument.** For $kl \ll 1$, take $\sin x \approx x$ and $\cos x \approx 1 - x^2/2$. Then $f(\theta) \approx 0.5 (kl)^2 \sin\theta$, and $\int_0^\pi \sin^3\theta \, d\theta = 4/3$ gives $D = 1.5$.

    ### The usual trap
    Do not integrate $\sin k(l - z)$ from $-l$ to $l$: without the modulus it is the current of one arm only. Check a result by its dimension, and on the half-wave dipole, where $kl = \pi/2$.
theory_figure:
  draw: current(0.25, 1)
  caption: {uk: Струм однаковий на обох плечах, en: The current is the same on both arms}
problems:
  - id: derive-height
    title:
      uk: Діюча висота з інтеграла
      en: Effective height from the integral
    tags: [derivation]
    difficulty: 2
    given:
      n: {choose: [2, 3, 4, 5, 6]}
    text:
      uk: >-
        Струм уздовж вібратора розподілений як $I(z) = I_\text{п} \sin k(l - |z|)$, де $k = 2\pi/\lambda$.
        Діюча висота — це інтеграл струму від $-l$ до $l$, поділений на струм, до якого її відносять.
      en: >-
        The current along a dipole is $I(z) = I_\text{p} \sin k(l - |z|)$, where $k = 2\pi/\lambda$.
        An effective height is the integral of the current from $-l$ to $l$, divided by the current that it is referred to.
    hints:
      - uk: Струм є парною функцією, тому досить проінтегрувати вздовж одного плеча й подвоїти результат.
        en: The current is an even function, so integrate along one arm and double the result.
    solution:
      uk: |
        **Увесь вібратор.** Струм у точках живлення дорівнює $I_A = I(0) = I_\text{п} \sin kl$. Розподіл парний,
        тому інтегруємо вздовж одного плеча й подвоюємо результат:
        $$h_\text{д} = \frac{1}{I_A} \int_{-l}^{l} I(z)\, dz = \frac{2}{\sin kl} \int_0^l \sin k(l - z)\, dz.$$
        Похідна аргументу $k(l - z)$ за $z$ дорівнює $-k$, отже,
        $$\int_0^l \sin k(l - z)\, dz = \left[\frac{\cos k(l - z)}{k}\right]_0^l = \frac{1 - \cos kl}{k}.$$
        Переходимо до половинного кута й ураховуємо, що $2/k = \lambda/\pi$:
        $$h_\text{д} = \frac{2}{k} \cdot \frac{1 - \cos kl}{\sin kl} = \frac{2}{k} \cdot \frac{2 \sin^2(kl/2)}{2 \sin(kl/2) \cos(kl/2)} = \frac{\lambda}{\pi} \operatorname{tg}\frac{kl}{2}.$$

        **Внутрішня ділянка.** Первісна та сама, змінюється лише верхня межа:
        $$h_1 = \frac{2}{\sin kl} \left[\frac{\cos k(l - z)}{k}\right]_0^{l/n} = \frac{2 [\cos k(l - l/n) - \cos kl]}{k \sin kl}.$$
      en: |
        **The whole dipole.** The feed current is $I_A = I(0) = I_\text{p} \sin kl$. The current is even, so
        integrate along one arm and double the result:
        $$h_\text{eff} = \frac{1}{I_A} \int_{-l}^{l} I(z)\, dz = \frac{2}{\sin kl} \int_0^l \sin k(l - z)\, dz.$$
        The argument $k(l - z)$ has the derivative $-k$, so
        $$\int_0^l \sin k(l - z)\, dz = \left[\frac{\cos k(l - z)}{k}\right]_0^l = \frac{1 - \cos kl}{k}.$$
        Go over to the half angle, and use $2/k = \lambda/\pi$:
        $$h_\text{eff} = \frac{2}{k} \cdot \frac{1 - \cos kl}{\sin kl} = \frac{2}{k} \cdot \frac{2 \sin^2(kl/2)}{2 \sin(kl/2) \cos(kl/2)} = \frac{\lambda}{\pi} \tan\frac{kl}{2}.$$

        **The inner stretch.** The antiderivative is the same, and only the upper limit changes:
        $$h_1 = \frac{2}{\sin kl} \left[\frac{\cos k(l - z)}{k}\right]_0^{l/n} = \frac{2 [\cos k(l - l/n) - \cos kl]}{k \sin kl}.$$
    ask:
      - id: h
        type: expression
        prompt:
          uk: Виведіть формулу для діючої висоти $h_\text{д}$, віднесеної до струму в точках живлення.
          en: Derive the effective height $h_\text{eff}$, referred to the feed current.
        variables: {k: {from: 1, to: 3, unit: rad/m}, l: {from: 0.1, to: 0.9, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(2 * sin(k * (l - z)), z, 0, l) / sin(k * l)
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        mistakes:
          - answer: 2 * (1 - cos(k * l)) / k
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%
          - answer: tan(k * l / 2) / k
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%
      - id: inner
        type: expression
        prompt:
          uk: Виведіть формулу для внеску $h_1$, який дає в цю висоту ділянка $|z| < l/n$ при $n$ = {{ n }}.
          en: Derive the contribution $h_1$ to that height of the stretch $|z| < l/n$, where $n$ = {{ n }}.
        variables: {k: {from: 1, to: 3, unit: rad/m}, l: {from: 0.1, to: 0.9, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(2 * sin(k * (l - z)), z, 0, l / n) / sin(k * l)
        symbol: h_1
        mistakes:
          - answer: 2 * tan(k * l / 2) / (k * n)
            feedback:
              uk: Струм нерівномірний, тому внесок ділянки не пропорційний її довжині.
              en: The current is not uniform, so a stretch does not count in proportion to its length.
          - answer: integrate(sin(k * (l - z)), z, 0, l / n) / sin(k * l)
            feedback:
              uk: Інтегрувати треба вздовж обох плечей.
              en: The integral runs along both arms.
            credit: 50%

  - id: derive-loaded-height
    title:
      uk: Діюча висота навантаженого вібратора
      en: Effective height of a loaded dipole
    tags: [derivation]
    difficulty: 3
    text:
      uk: >-
        Ємнісні навантаження на кінцях вібратора діють як продовження кожного плеча на $b$, але самі не
        випромінюють. Тому при $|z| \le l$ струм дорівнює $I(z) = I_\text{п} \sin k(l + b - |z|)$.
      en: >-
        Capacitive loads at a dipole's tips act as if each arm were longer by $b$, but do not radiate. So for
        $|z| \le l$ the current is $I(z) = I_\text{p} \sin k(l + b - |z|)$.
    hints:
      - uk: Інтегруйте лише вздовж справжніх плечей і поділіть результат на $I(0)$.
        en: Integrate along the real arms only, and divide by $I(0)$.
    solution:
      uk: |
        Струм у точках живлення дорівнює $I_A = I(0) = I_\text{п} \sin k(l + b)$. Випромінюють лише справжні плечі,
        тому інтегруємо від $-l$ до $l$. Розподіл парний, отже,
        $$h_\text{д} = \frac{1}{I_A} \int_{-l}^{l} I(z)\, dz = \frac{2}{\sin k(l + b)} \int_0^l \sin k(l + b - z)\, dz,$$
        $$\int_0^l \sin k(l + b - z)\, dz = \left[\frac{\cos k(l + b - z)}{k}\right]_0^l = \frac{\cos kb - \cos k(l + b)}{k}.$$
        Перевірка: при $b = 0$ маємо формулу для звичайного вібратора. Якщо ж $k(l + b) \ll 1$, то
        $$h_\text{д} \approx \frac{(l + b)^2 - b^2}{l + b} = l \left(1 + \frac{b}{l + b}\right),$$
        тобто навантаження збільшує діючу висоту короткого вібратора від $l$ щонайбільше до $2l$.
      en: |
        The feed current is $I_A = I(0) = I_\text{p} \sin k(l + b)$. Only the real arms radiate, so the integral
        runs from $-l$ to $l$. The current is even, so
        $$h_\text{eff} = \frac{1}{I_A} \int_{-l}^{l} I(z)\, dz = \frac{2}{\sin k(l + b)} \int_0^l \sin k(l + b - z)\, dz,$$
        $$\int_0^l \sin k(l + b - z)\, dz = \left[\frac{\cos k(l + b - z)}{k}\right]_0^l = \frac{\cos kb - \cos k(l + b)}{k}.$$
        As a check, $b = 0$ gives the plain dipole's formula. And if $k(l + b) \ll 1$, then
        $$h_\text{eff} \approx \frac{(l + b)^2 - b^2}{l + b} = l \left(1 + \frac{b}{l + b}\right),$$
        so the loads raise a short dipole's effective height from $l$ to at most $2l$.
    ask:
      - id: h
        type: expression
        prompt:
          uk: Виведіть формулу для діючої висоти $h_\text{д}$, віднесеної до струму в точках живлення.
          en: Derive the effective height $h_\text{eff}$, referred to the feed current.
        variables:
          k: {from: 1, to: 2, unit: rad/m}
          l: {from: 0.2, to: 0.8, unit: m}
          b: {from: 0.1, to: 0.5, unit: m}
          lam: {formula: 2 * pi / k}
        answer: integrate(2 * sin(k * (l + b - z)), z, 0, l) / sin(k * (l + b))
        symbol: {uk: 'h_\text{д}', en: 'h_\text{eff}'}
        points: 2
        mistakes:
          - answer: 2 * tan(k * (l + b) / 2) / k
            feedback:
              uk: Уявне продовження плеча не випромінює, тому верхня межа інтеграла дорівнює $l$.
              en: The imagined extension does not radiate, so the integral ends at $l$.
          - answer: 2 * (cos(k * b) - cos(k * (l + b))) / k
            feedback:
              uk: Це значення віднесене до струму в пучності, а не до струму в точках живлення.
              en: That value is referred to the antinode current, not to the feed current.
            credit: 50%

  - id: derive-charge
    title:
      uk: Заряд із рівняння неперервності
      en: The charge from continuity
    tags: [derivation]
    difficulty: 2
    text:
      uk: >-
        На плечі $z > 0$ струм дорівнює $i(z, t) = I \sin k(l - z) \cos\omega t$. Погонний заряд $q$ пов’язаний із
        ним рівнянням неперервності $\partial q/\partial t = -\partial i/\partial z$, тому
        $q(z, t) = Q(z) \sin\omega t$.
      en: >-
        On the arm $z > 0$ the current is $i(z, t) = I \sin k(l - z) \cos\omega t$. The charge per unit length $q$
        follows from continuity, $\partial q/\partial t = -\partial i/\partial z$, so $q(z, t) = Q(z) \sin\omega t$.
    hints:
      - uk: Підставте обидва вирази в рівняння; множник $\cos\omega t$ скоротиться.
        en: Put both expressions into the equation; the factor $\cos\omega t$ cancels.
    solution:
      uk: |
        Диференціюємо заряд за часом, а струм — за координатою. Похідна аргументу $k(l - z)$ дорівнює $-k$:
        $$\frac{\partial q}{\partial t} = \omega Q(z) \cos\omega t, \qquad \frac{\partial i}{\partial z} = -k I \cos k(l - z) \cos\omega t.$$
        Підставляємо обидві похідні в рівняння неперервності й скорочуємо на $\cos\omega t$:
        $$\omega Q(z) = k I \cos k(l - z).$$
        Оскільки $\omega/k = c$, амплітуда заряду в пучності дорівнює $I/c$. Пучність заряду лежить на кінці плеча,
        де струму немає, а в часі заряд відстає від струму на чверть періоду.
      en: |
        Differentiate the charge by time, and the current by $z$. The argument $k(l - z)$ has the derivative $-k$:
        $$\frac{\partial q}{\partial t} = \omega Q(z) \cos\omega t, \qquad \frac{\partial i}{\partial z} = -k I \cos k(l - z) \cos\omega t.$$
        Put both derivatives into the equation of continuity, and cancel $\cos\omega t$:
        $$\omega Q(z) = k I \cos k(l - z).$$
        Since $\omega/k = c$, the charge at an antinode has the amplitude $I/c$. There is an antinode of charge at
        the tip, where no current flows, and in time the charge lags the current by a quarter of a period.
    ask:
      - id: Q
        type: expression
        prompt:
          uk: Виведіть $Q(z)$.
          en: Derive $Q(z)$.
        variables:
          I: {from: 1, to: 3, unit: A}
          k: {from: 1, to: 3, unit: rad/m}
          l: {from: 0.6, to: 1, unit: m}
          z: {from: 0.1, to: 0.5, unit: m}
          omega: {from: 2, to: 5, unit: rad/s}
          lam: {formula: 2 * pi / k}
        answer: diff(-I * sin(k * (l - z)), z) / omega
        mistakes:
          - answer: -I * k * cos(k * (l - z)) / omega
            feedback:
              uk: Похідна аргументу $k(l - z)$ за $z$ від’ємна.
              en: The argument $k(l - z)$ has a negative derivative by $z$.
            credit: 50%
          - answer: I * cos(k * (l - z)) / omega
            feedback:
              uk: Пропущено похідну аргументу, тобто множник $k$.
              en: You left out the derivative of the argument, the factor $k$.

  - id: derive-pattern
    title:
      uk: Характеристика напрямленості з інтеграла
      en: The pattern from the integral
    tags: [derivation]
    difficulty: 3
    text:
      uk: |
        Елемент $dz$ вібратора зі струмом $I(z)$ створює в дальній зоні, на відстані $r_z$ від себе, поле
        $$dE = j \frac{60\pi I(z)\, dz}{\lambda r_z} \sin\theta\, e^{-jkr_z}.$$
        Струм однаковий у симетричних точках плечей, $I(-z) = I(z)$. Поле всього вібратора на відстані $r \gg l$ від
        його центра записують як $E = j (60 I_0/r) f(\theta) e^{-jkr}$.
      en: |
        An element $dz$ of a dipole carries the current $I(z)$. At a large distance $r_z$ from it, its field is
        $$dE = j \frac{60\pi I(z)\, dz}{\lambda r_z} \sin\theta\, e^{-jkr_z}.$$
        The current is the same at mirror points of the arms, $I(-z) = I(z)$. The field of the whole dipole at a
        distance $r \gg l$ from its centre is written as $E = j (60 I_0/r) f(\theta) e^{-jkr}$.
    hints:
      - uk: Спочатку додайте поля елементів $z$ і $-z$. Добуток синуса й косинуса перетворіть на суму.
        en: First add the fields of the elements at $z$ and $-z$. Turn a product of a sine and a cosine into a sum.
    solution:
      uk: |
        **Від елемента до інтеграла.** Промені до далекої точки паралельні, тому кут $\theta$ для всіх елементів
        однаковий, а $r_z = r - z \cos\theta$. У знаменнику різницею ходу нехтуємо, бо $|z| \ll r$. У фазі нехтувати
        нею не можна, бо вона сумірна з $\lambda$. Додаємо поля всіх елементів, урахувавши, що
        $60\pi/\lambda = 30k$:
        $$E = j \frac{30 k \sin\theta}{r} e^{-jkr} \int_{-l}^{l} I(z) e^{jkz \cos\theta}\, dz.$$
        Елементи $z$ і $-z$ мають однаковий струм, а їхні фазові множники дають у сумі $2 \cos(kz \cos\theta)$. Тому
        досить інтегрувати вздовж одного плеча. Порівнявши результат із виразом для $E$ в умові, маємо
        $$f(\theta) = k \sin\theta \int_0^l \frac{I(z)}{I_0} \cos(kz \cos\theta)\, dz.$$

        **Рівномірний струм.** Під інтегралом залишається сам косинус:
        $$f(\theta) = k \sin\theta \left[\frac{\sin(kz \cos\theta)}{k \cos\theta}\right]_0^l = \operatorname{tg}\theta\, \sin(kl \cos\theta).$$

        **Синусоїдний струм.** Позначимо $u = \cos\theta$ і перетворимо добуток на суму:
        $$2 \sin k(l - z) \cos kzu = \sin[kl - kz(1 - u)] + \sin[kl - kz(1 + u)].$$
        Інтегруємо кожен доданок. На верхній межі аргумент дорівнює $\pm klu$, на нижній — $kl$:
        $$\int_0^l \sin[kl - kz(1 \mp u)]\, dz = \left[\frac{\cos[kl - kz(1 \mp u)]}{k(1 \mp u)}\right]_0^l = \frac{\cos klu - \cos kl}{k(1 \mp u)}.$$
        Чисельники однакові, тому виносимо їх за дужки:
        $$f(\theta) = \frac{\sin\theta}{2} (\cos klu - \cos kl) \left(\frac{1}{1 - u} + \frac{1}{1 + u}\right) = \sin\theta\, \frac{\cos klu - \cos kl}{1 - u^2}.$$
        Нарешті, $1 - u^2 = \sin^2\theta$, і один синус скорочується:
        $$f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}.$$
      en: |
        **From the element to the integral.** Rays to a distant point are parallel, so $\theta$ is the same for all
        elements, and $r_z = r - z \cos\theta$. The path difference is negligible in the denominator, since
        $|z| \ll r$. It must stay in the phase, since it is comparable to $\lambda$. Add the fields of all elements,
        with $60\pi/\lambda = 30k$:
        $$E = j \frac{30 k \sin\theta}{r} e^{-jkr} \int_{-l}^{l} I(z) e^{jkz \cos\theta}\, dz.$$
        The elements at $z$ and $-z$ carry the same current, and their phase factors add up to
        $2 \cos(kz \cos\theta)$. So it is enough to integrate along one arm. A comparison with the form of $E$ in
        the question gives
        $$f(\theta) = k \sin\theta \int_0^l \frac{I(z)}{I_0} \cos(kz \cos\theta)\, dz.$$

        **The uniform current.** Only the cosine is left to integrate:
        $$f(\theta) = k \sin\theta \left[\frac{\sin(kz \cos\theta)}{k \cos\theta}\right]_0^l = \tan\theta\, \sin(kl \cos\theta).$$

        **The sinusoidal current.** Let $u = \cos\theta$, and turn the product into a sum:
        $$2 \sin k(l - z) \cos kzu = \sin[kl - kz(1 - u)] + \sin[kl - kz(1 + u)].$$
        Integrate each term. Its argument is $\pm klu$ at the upper limit, and $kl$ at the lower one:
        $$\int_0^l \sin[kl - kz(1 \mp u)]\, dz = \left[\frac{\cos[kl - kz(1 \mp u)]}{k(1 \mp u)}\right]_0^l = \frac{\cos klu - \cos kl}{k(1 \mp u)}.$$
        The two numerators are the same, so take them out:
        $$f(\theta) = \frac{\sin\theta}{2} (\cos klu - \cos kl) \left(\frac{1}{1 - u} + \frac{1}{1 + u}\right) = \sin\theta\, \frac{\cos klu - \cos kl}{1 - u^2}.$$
        Finally $1 - u^2 = \sin^2\theta$, and one sine cancels:
        $$f(\theta) = \frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta}.$$
    ask:
      - id: uniform
        type: expression
        prompt:
          uk: Виведіть $f(\theta)$ для рівномірного струму, $I(z) = I_0$.
          en: Derive $f(\theta)$ for a uniform current, $I(z) = I_0$.
        variables: &wire
          k: {from: 2, to: 4, unit: rad/m}
          l: {from: 0.3, to: 0.7, unit: m}
          theta: {from: 20, to: 75, unit: deg}
          lam: {formula: 2 * pi / k}
        answer: integrate(k * sin(theta) * cos(k * z * cos(theta)), z, 0, l)
        symbol: 'f(\theta)'
        mistakes:
          - answer: k * l * sin(theta)
            feedback:
              uk: Не враховано різницю ходу; так можна лише при $kl \ll 1$.
              en: That leaves out the path difference, which is allowed only for $kl \ll 1$.
          - answer: sin(theta) * sin(k * l * cos(theta))
            feedback:
              uk: Інтегруючи, треба поділити на весь коефіцієнт при $z$, тобто на $k \cos\theta$.
              en: Integrating divides by the whole coefficient of $z$, which is $k \cos\theta$.
      - id: sinusoidal
        type: expression
        prompt:
          uk: Виведіть $f(\theta)$ для струму $I(z) = I_0 \sin k(l - |z|)$.
          en: Derive $f(\theta)$ for the current $I(z) = I_0 \sin k(l - |z|)$.
        variables: *wire
        answer: (cos(k * l * cos(theta)) - cos(k * l)) / sin(theta)
        symbol: 'f(\theta)'
        mistakes:
          - answer: (cos(k * l * cos(theta)) - cos(k * l)) / sin(theta)^2
            feedback:
              uk: Пропущено множник $\sin\theta$ перед інтегралом.
              en: You left out the factor $\sin\theta$ before the integral.
          - answer: (1 - cos(k * l)) * sin(theta)
            feedback:
              uk: Не враховано різницю ходу; так можна лише при $kl \ll 1$.
              en: That leaves out the path difference, which is allowed only for $kl \ll 1$.

  - id: derive-short-limit
    title:
      uk: Границя короткого вібратора
      en: The short dipole's limit
    tags: [derivation]
    difficulty: 2
    text:
      uk: >-
        Позначимо $x = kl$. Характеристика напрямленості вібратора дорівнює
        $f(\theta) = [\cos(x \cos\theta) - \cos x]/\sin\theta$. Для короткого вібратора $x \to 0$, і
        $f(\theta) \approx x^2 g(\theta)$.
      en: >-
        Let $x = kl$. A dipole's pattern function is $f(\theta) = [\cos(x \cos\theta) - \cos x]/\sin\theta$.
        For a short dipole $x \to 0$, and $f(\theta) \approx x^2 g(\theta)$.
    hints:
      - uk: Для малого аргументу $\cos u \approx 1 - u^2/2$.
        en: For a small argument, $\cos u \approx 1 - u^2/2$.
    solution:
      uk: |
        **Характеристика.** Замінюємо обидва косинуси за формулою $\cos u \approx 1 - u^2/2$:
        $$\cos(x \cos\theta) - \cos x \approx \left(1 - \frac{x^2 \cos^2\theta}{2}\right) - \left(1 - \frac{x^2}{2}\right) = \frac{x^2 \sin^2\theta}{2}.$$
        Поділивши на $x^2 \sin\theta$, маємо $g(\theta) = \frac{1}{2} \sin\theta$. Отже, короткий вібратор має
        діаграму елементарного.

        **КСД.** Множник $\frac{1}{4}$ з $g^2$ є і в чисельнику, і в знаменнику, тому скорочується. Інтеграл, що
        залишився, беремо підстановкою $u = \cos\theta$, $du = -\sin\theta\, d\theta$:
        $$\int_0^\pi \sin^3\theta\, d\theta = \int_{-1}^{1} (1 - u^2)\, du = \left[u - \frac{u^3}{3}\right]_{-1}^{1} = \frac{4}{3}.$$
      en: |
        **The pattern.** Replace both cosines by $\cos u \approx 1 - u^2/2$:
        $$\cos(x \cos\theta) - \cos x \approx \left(1 - \frac{x^2 \cos^2\theta}{2}\right) - \left(1 - \frac{x^2}{2}\right) = \frac{x^2 \sin^2\theta}{2}.$$
        Division by $x^2 \sin\theta$ leaves $g(\theta) = \frac{1}{2} \sin\theta$. So a short dipole has the pattern
        of a current element.

        **The directivity.** The factor $\frac{1}{4}$ of $g^2$ stands both above and below, and cancels. For the
        integral that is left, substitute $u = \cos\theta$, $du = -\sin\theta\, d\theta$:
        $$\int_0^\pi \sin^3\theta\, d\theta = \int_{-1}^{1} (1 - u^2)\, du = \left[u - \frac{u^3}{3}\right]_{-1}^{1} = \frac{4}{3}.$$
    ask:
      - id: g
        type: expression
        prompt:
          uk: Знайдіть $g(\theta)$.
          en: Find $g(\theta)$.
        variables: {theta: {from: 15, to: 80, unit: deg}}
        answer: limit((cos(x * cos(theta)) - cos(x)) / (x^2 * sin(theta)), x, 0)
        symbol: 'g(\theta)'
        mistakes:
          - answer: sin(theta)
            feedback:
              uk: У розкладі косинуса є множник 1/2.
              en: The cosine's series has a factor of 1/2.
            credit: 50%
          - answer: sin(theta)^2 / 2
            feedback:
              uk: Це лише чисельник; його ще треба поділити на $\sin\theta$.
              en: That is only the numerator, which is still to be divided by $\sin\theta$.
      - id: D
        prompt:
          uk: Знайдіть КСД короткого вібратора за означенням, $D = 2 g^2(90^\circ) / \int_0^\pi g^2(\theta) \sin\theta\, d\theta$.
          en: Find the short dipole's directivity from the definition, $D = 2 g^2(90^\circ) / \int_0^\pi g^2(\theta) \sin\theta\, d\theta$.
        answer: 2 / integrate(sin(theta)^3, theta, 0, pi)
        mistakes:
          - answer: 4 / pi
            feedback:
              uk: Під інтегралом пропущено множник $\sin\theta$ з елемента площі сфери.
              en: The integral lacks the factor $\sin\theta$ of the sphere's element of area.

  - id: derive-short-resistance
    title:
      uk: Опір короткого вібратора з потоку потужності
      en: A short dipole's resistance from the power flow
    tags: [derivation]
    difficulty: 2
    given:
      alpha: {from: 30, to: 75, step: 1, unit: deg}
    text:
      uk: >-
        Поле короткого вібратора дорівнює $E = 30 I_A kl \sin\theta / r$, а густина потоку потужності —
        $E^2/(240\pi)$. Смуга сфери між кутами $\theta$ і $\theta + d\theta$ має площу $2\pi r^2 \sin\theta\, d\theta$.
      en: >-
        A short dipole's field is $E = 30 I_A kl \sin\theta / r$, and the power density is $E^2/(240\pi)$. The band
        of a sphere between $\theta$ and $\theta + d\theta$ has the area $2\pi r^2 \sin\theta\, d\theta$.
    hints:
      - uk: Інтеграл від $\sin^3\theta$ береться підстановкою $u = \cos\theta$.
        en: The substitution $u = \cos\theta$ solves the integral of $\sin^3\theta$.
    solution:
      uk: |
        **Опір.** Потужність крізь смугу дорівнює добутку густини потоку на площу смуги. Відстань скорочується:
        $$dP = \frac{(30 I_A kl \sin\theta)^2}{240\pi r^2} \cdot 2\pi r^2 \sin\theta\, d\theta = \frac{15}{2} I_A^2 (kl)^2 \sin^3\theta\, d\theta.$$
        Інтегруємо від осі до кута $\alpha$ підстановкою $u = \cos\theta$, $du = -\sin\theta\, d\theta$:
        $$\int_0^\alpha \sin^3\theta\, d\theta = \int_{\cos\alpha}^{1} (1 - u^2)\, du = \frac{2}{3} - \cos\alpha + \frac{\cos^3\alpha}{3}.$$
        Для всієї сфери $\alpha = \pi$, і цей інтеграл дорівнює $4/3$. Струм амплітудний, тому
        $P_\Sigma = I_A^2 R_{\Sigma A}/2$. Звідси
        $$P_\Sigma = \frac{15}{2} I_A^2 (kl)^2 \cdot \frac{4}{3} = 10 I_A^2 (kl)^2, \qquad R_{\Sigma A} = \frac{2 P_\Sigma}{I_A^2} = 20 (kl)^2.$$

        **Частка потужності** — це відношення інтеграла по конусу до інтеграла по всій сфері, тобто до $4/3$.
      en: |
        **The resistance.** The power through a band is the power density times the band's area. The distance
        cancels:
        $$dP = \frac{(30 I_A kl \sin\theta)^2}{240\pi r^2} \cdot 2\pi r^2 \sin\theta\, d\theta = \frac{15}{2} I_A^2 (kl)^2 \sin^3\theta\, d\theta.$$
        Integrate from the axis to an angle $\alpha$, with the substitution $u = \cos\theta$,
        $du = -\sin\theta\, d\theta$:
        $$\int_0^\alpha \sin^3\theta\, d\theta = \int_{\cos\alpha}^{1} (1 - u^2)\, du = \frac{2}{3} - \cos\alpha + \frac{\cos^3\alpha}{3}.$$
        For the whole sphere $\alpha = \pi$, and this integral is $4/3$. The current is a peak value, so
        $P_\Sigma = I_A^2 R_{\Sigma A}/2$. Hence
        $$P_\Sigma = \frac{15}{2} I_A^2 (kl)^2 \cdot \frac{4}{3} = 10 I_A^2 (kl)^2, \qquad R_{\Sigma A} = \frac{2 P_\Sigma}{I_A^2} = 20 (kl)^2.$$

        **The share of the power** is the integral over the cone divided by that over the whole sphere, which is
        $4/3$.
    ask:
      - id: R
        type: expression
        prompt:
          uk: Виведіть формулу для опору випромінювання $R_{\Sigma A}$ в омах, віднесеного до струму $I_A$.
          en: Derive the radiation resistance $R_{\Sigma A}$ in ohms, referred to the current $I_A$.
        variables: {k: {from: 0.5, to: 2, unit: rad/m}, l: {from: 0.05, to: 0.2, unit: m}, lam: {formula: 2 * pi / k}}
        answer: integrate(15 * (k * l)^2 * sin(theta)^3, theta, 0, pi)
        symbol: 'R_{\Sigma A}'
        mistakes:
          - answer: 10 * (k * l)^2
            feedback:
              uk: Струм задано амплітудним значенням, тому у формулі потужності є множник 1/2.
              en: The current is a peak value, so the power has a factor of 1/2.
            credit: 25%
          - answer: 15 * pi * (k * l)^2 / 2
            feedback:
              uk: Під інтегралом пропущено множник $\sin\theta$ з елемента площі сфери.
              en: The integral lacks the factor $\sin\theta$ of the sphere's element of area.
      - id: share
        prompt:
          uk: Яка частка $p$ усієї потужності випромінюється в конус $\theta < \alpha$, якщо $\alpha$ = {{ alpha }}?
          en: What share $p$ of all the power goes into the cone $\theta < \alpha$, for $\alpha$ = {{ alpha }}?
        answer: 3 / 4 * integrate(sin(theta)^3, theta, 0, alpha)
        unit: '%'
        symbol: p

  - id: derive-van-der-pol
    title:
      uk: Інтеграл Ван дер Поля
      en: Van der Pol's integral
    tags: [derivation]
    difficulty: 3
    given:
      x: {from: 0.15, to: 0.45, step: 0.005, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    text:
      uk: |
        Формула Ван дер Поля є значенням інтеграла $R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta\, d\theta$,
        де $f(\theta) = [\cos(kl \cos\theta) - \cos kl]/\sin\theta$. Підстановка $u = \cos\theta$ зводить його до
        $120 \int_0^1 g(u)\, du$, причому $g(1) = 0$.
      en: |
        Van der Pol's formula is the value of the integral
        $R_{\Sigma\Pi} = 60 \int_0^\pi f^2(\theta) \sin\theta\, d\theta$, where
        $f(\theta) = [\cos(kl \cos\theta) - \cos kl]/\sin\theta$. The substitution $u = \cos\theta$ turns it into
        $120 \int_0^1 g(u)\, du$, with $g(1) = 0$.
    hints:
      - uk: Врахуйте, що $du = -\sin\theta\, d\theta$ і $\sin^2\theta = 1 - u^2$.
        en: Note that $du = -\sin\theta\, d\theta$ and $\sin^2\theta = 1 - u^2$.
    solution:
      uk: |
        **Перша підстановка.** Множник $\sin\theta$ входить у $du = -\sin\theta\, d\theta$, а знаменник
        $\sin^2\theta$ стає $1 - u^2$:
        $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} g(u)\, du, \qquad g(u) = \frac{(\cos klu - \cos kl)^2}{1 - u^2}.$$
        Функція $g$ парна, тому це те саме, що $120 \int_0^1 g(u)\, du$. Вона гладка, і вже три її значення дають
        добру оцінку за формулою Сімпсона.

        **Друга підстановка.** Інтеграл від непарної функції $u g(u)$ дорівнює нулю, тому $g$ можна помножити на
        $1 - u$. У знаменнику залишається $1 + u$. Для $t = kl(1 + u)$ маємо $du/(1 + u) = dt/t$ і $klu = t - kl$:
        $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} \frac{(\cos klu - \cos kl)^2}{1 + u}\, du = 60 \int_0^{2kl} \frac{[\cos(t - kl) - \cos kl]^2}{t}\, dt.$$

        **Формула Ван дер Поля.** Вираз у квадратних дужках дорівнює $\sin kl \sin t - \cos kl\, (1 - \cos t)$.
        Підносимо його до квадрата й переходимо до подвійних кутів:
        $$2t\, p(t) = (\sin 2t - 2 \sin t) \sin 2kl + [2(1 - \cos t) - (1 - \cos 2t)] \cos 2kl + 2(1 - \cos t).$$
        Кожен доданок, поділений на $t$, дає один із двох табличних інтегралів ($C$ — стала Ейлера, $m$ дорівнює 1
        або 2):
        $$\int_0^{x} \frac{\sin mt}{t}\, dt = \operatorname{Si} mx, \qquad \int_0^{x} \frac{1 - \cos mt}{t}\, dt = C + \ln mx - \operatorname{Ci} mx.$$
        Підставляємо $x = 2kl$ і враховуємо, що $2 \ln 2kl - \ln 4kl = \ln kl$:
        $$\begin{aligned} R_{\Sigma\Pi} = 30 [ &(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl \\ &+ 2(C + \ln 2kl - \operatorname{Ci} 2kl)]. \end{aligned}$$
      en: |
        **The first substitution.** The factor $\sin\theta$ goes into $du = -\sin\theta\, d\theta$, and the
        denominator $\sin^2\theta$ becomes $1 - u^2$:
        $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} g(u)\, du, \qquad g(u) = \frac{(\cos klu - \cos kl)^2}{1 - u^2}.$$
        The function $g$ is even, so this equals $120 \int_0^1 g(u)\, du$. It is smooth, and three of its values
        already give a good estimate by Simpson's rule.

        **The second substitution.** The odd function $u g(u)$ has a zero integral, so $g$ may be multiplied by
        $1 - u$. That leaves $1 + u$ in the denominator. With $t = kl(1 + u)$, we have $du/(1 + u) = dt/t$ and
        $klu = t - kl$:
        $$R_{\Sigma\Pi} = 60 \int_{-1}^{1} \frac{(\cos klu - \cos kl)^2}{1 + u}\, du = 60 \int_0^{2kl} \frac{[\cos(t - kl) - \cos kl]^2}{t}\, dt.$$

        **Van der Pol's formula.** The square bracket equals $\sin kl \sin t - \cos kl\, (1 - \cos t)$. Square it,
        and go over to double angles:
        $$2t\, p(t) = (\sin 2t - 2 \sin t) \sin 2kl + [2(1 - \cos t) - (1 - \cos 2t)] \cos 2kl + 2(1 - \cos t).$$
        Divided by $t$, each term gives one of two standard integrals, in which $C$ is Euler's constant and $m$ is 1
        or 2:
        $$\int_0^{x} \frac{\sin mt}{t}\, dt = \operatorname{Si} mx, \qquad \int_0^{x} \frac{1 - \cos mt}{t}\, dt = C + \ln mx - \operatorname{Ci} mx.$$
        Put $x = 2kl$, and use $2 \ln 2kl - \ln 4kl = \ln kl$:
        $$\begin{aligned} R_{\Sigma\Pi} = 30 [ &(\operatorname{Si} 4kl - 2 \operatorname{Si} 2kl) \sin 2kl + (C + \ln kl + \operatorname{Ci} 4kl - 2 \operatorname{Ci} 2kl) \cos 2kl \\ &+ 2(C + \ln 2kl - \operatorname{Ci} 2kl)]. \end{aligned}$$
    solution_figure: plot((cos(kl * u) - cos(kl))^2 / (1 - u^2), u, 0, 0.999, 'u', 'g')
    ask:
      - id: g
        type: expression
        prompt:
          uk: Знайдіть підінтегральну функцію $g(u)$.
          en: Find the integrand $g(u)$.
        variables:
          k: {from: 2, to: 4, unit: rad/m}
          l: {from: 0.3, to: 0.7, unit: m}
          u: {from: 0.1, to: 0.8}
        answer: (cos(k * l * u) - cos(k * l))^2 / (1 - u^2)
        symbol: g(u)
        mistakes:
          - answer: (cos(k * l * u) - cos(k * l))^2 / sqrt(1 - u^2)
            feedback:
              uk: Множник $\sin\theta$ уже ввійшов у $du$.
              en: The factor $\sin\theta$ has already gone into $du$.
          - answer: (cos(k * l * u) - cos(k * l)) / sqrt(1 - u^2)
            feedback:
              uk: Потужність пропорційна квадрату поля.
              en: Power goes as the square of the field.
      - id: R_S
        prompt:
          uk: >-
            Для $l/\lambda$ = {{ x }} оцініть опір за формулою Сімпсона, $R_S = 20 [g(0) + 4 g(0{,}5) + g(1)]$.
          en: For $l/\lambda$ = {{ x }}, estimate the resistance by Simpson's rule, $R_S = 20 [g(0) + 4 g(0.5) + g(1)]$.
        steps:
          g0: {formula: (1 - cos(kl))^2, symbol: g(0)}
          g5: {formula: (cos(kl / 2) - cos(kl))^2 / 0.75, symbol: {uk: 'g(0{,}5)', en: g(0.5)}}
        answer: 20 * (g0 + 4 * g5)
        unit: ohm
        tolerance: 0.5%
      - id: p
        type: expression
        prompt:
          uk: |
            Функція $g$ парна, тому $R_{\Sigma\Pi} = 60 \int_{-1}^{1} (1 - u) g(u)\, du$. Підстановка
            $t = kl(1 + u)$ дає інтеграл $60 \int_0^{2kl} p(t)\, dt$, який уже береться через Si та Ci. Знайдіть
            $p(t)$ для довільного $kl$.
          en: |
            The function $g$ is even, so $R_{\Sigma\Pi} = 60 \int_{-1}^{1} (1 - u) g(u)\, du$. The substitution
            $t = kl(1 + u)$ gives $60 \int_0^{2kl} p(t)\, dt$, which leads to Si and Ci. Find $p(t)$ for any $kl$.
        variables:
          k: {from: 2, to: 4, unit: rad/m}
          l: {from: 0.3, to: 0.7, unit: m}
          t: {from: 0.2, to: 1.1}
        answer: (cos(t - k * l) - cos(k * l))^2 / t
        symbol: p(t)
        mistakes:
          - answer: k * l * (cos(t - k * l) - cos(k * l))^2 / t
            feedback:
              uk: Замінити треба й диференціал, $du = dt/(kl)$.
              en: The differential changes too, $du = dt/(kl)$.
            credit: 50%
          - answer: (cos(t) - cos(k * l))^2 / t
            feedback:
              uk: Аргумент косинуса $klu$ дорівнює $t - kl$, а не $t$.
              en: The cosine's argument $klu$ is $t - kl$, not $t$.

  - id: derive-best-length
    title:
      uk: Найкраща довжина
      en: The best length
    tags: [derivation]
    difficulty: 3
    given:
      f: {from: 50, to: 450, step: 5, unit: MHz}
    steps:
      lam: {formula: c / f, unit: m}
    text:
      uk: >-
        Вібратор випромінює сталу потужність $P$ на частоті {{ f }}. Треба вибрати плече $l$ між $0{,}5\lambda$ і
        $0{,}75\lambda$ так, щоб поле в екваторіальній площині на відстані $r$ було найбільшим. Нехай $R$ — опір
        випромінювання, віднесений до струму в пучності.
      en: >-
        A dipole radiates a fixed power $P$ at {{ f }}. Its arm $l$ is to be chosen between $0.5\lambda$ and
        $0.75\lambda$ so that the broadside field at a distance $r$ is greatest. Let $R$ be the radiation resistance
        referred to the antinode current.
    hints:
      - uk: Виразіть струм у пучності через потужність. Потім обчисліть $(1 - \cos kl)^2/R$ для кількох рядків таблиці.
        en: Write the antinode current in terms of the power. Then try $(1 - \cos kl)^2/R$ for a few entries of the table.
    solution:
      uk: |
        **Поле.** В екваторіальній площині $f(90^\circ) = 1 - \cos kl$. Струм у пучності знаходимо з потужності
        $P = I_\text{п}^2 R/2$:
        $$I_\text{п} = \sqrt{\frac{2P}{R}}, \qquad E = \frac{60 I_\text{п}}{r} f(90^\circ) = \frac{60}{r} \sqrt{\frac{2P}{R}}\, (1 - \cos kl).$$

        **Найкраща довжина.** За сталих $P$ і $r$ квадрат поля пропорційний КСД, $D = 120 (1 - \cos kl)^2/R$. Після
        $l = \lambda/2$ чисельник спадає, але опір спочатку спадає швидше. Беремо $R$ з таблиці й обчислюємо $D$:

        | $l/\lambda$ | 0,50 | 0,60 | 0,62 | 0,63 | 0,64 | 0,65 | 0,70 |
        |---|---|---|---|---|---|---|---|
        | $R$, Ом | 199,1 | 124,4 | 109,8 | 103,4 | 97,77 | 92,97 | 84,73 |
        | $(1 - \cos kl)^2$ | 4,000 | 3,273 | 2,989 | 2,838 | 2,681 | 2,521 | 1,714 |
        | $D$ | 2,41 | 3,16 | 3,27 | 3,29 | 3,29 | 3,25 | 2,43 |

        Максимум лежить приблизно посередині між 0,63 і 0,64, а саме при $l/\lambda$ = {{ best }}. Він пологий, тому
        годиться й звичне значення 0,625.
      en: |
        **The field.** Broadside, $f(90^\circ) = 1 - \cos kl$. The antinode current follows from the power
        $P = I_\text{p}^2 R/2$:
        $$I_\text{p} = \sqrt{\frac{2P}{R}}, \qquad E = \frac{60 I_\text{p}}{r} f(90^\circ) = \frac{60}{r} \sqrt{\frac{2P}{R}}\, (1 - \cos kl).$$

        **The best length.** For fixed $P$ and $r$, the square of the field goes as the directivity,
        $D = 120 (1 - \cos kl)^2/R$. Past $l = \lambda/2$ the numerator falls, but at first the resistance falls
        faster. Take $R$ from the table, and work out $D$:

        | $l/\lambda$ | 0.50 | 0.60 | 0.62 | 0.63 | 0.64 | 0.65 | 0.70 |
        |---|---|---|---|---|---|---|---|
        | $R$, Ω | 199.1 | 124.4 | 109.8 | 103.4 | 97.77 | 92.97 | 84.73 |
        | $(1 - \cos kl)^2$ | 4.000 | 3.273 | 2.989 | 2.838 | 2.681 | 2.521 | 1.714 |
        | $D$ | 2.41 | 3.16 | 3.27 | 3.29 | 3.29 | 3.25 | 2.43 |

        The peak lies about midway between 0.63 and 0.64, at $l/\lambda$ = {{ best }}. It is flat, so the customary
        0.625 will do too.
    solution_figure: directivity_curve(best)
    ask:
      - id: E
        type: expression
        prompt:
          uk: Виведіть формулу для амплітуди поля $E$ в екваторіальній площині.
          en: Derive the amplitude $E$ of the broadside field.
        variables:
          P: {from: 1, to: 9, unit: W}
          R: {from: 80, to: 200, unit: ohm}
          k: {from: 2, to: 3, unit: rad/m}
          l: {from: 0.8, to: 1.4, unit: m}
          r: {from: 100, to: 900, unit: m}
        answer: 60 * sqrt(2 * P / R) * (1 - cos(k * l)) / r
        mistakes:
          - answer: 60 * sqrt(P / R) * (1 - cos(k * l)) / r
            feedback:
              uk: Це діюче значення, а не амплітуда.
              en: That is the r.m.s. value, not the amplitude.
            credit: 25%
          - answer: 60 * sqrt(2 * P / R) / r
            feedback:
              uk: Пропущено множник $1 - \cos kl$.
              en: You left out the factor $1 - \cos kl$.
      - id: arm
        prompt:
          uk: За таблицею $R_{\Sigma\Pi}$ знайдіть найкращу довжину плеча.
          en: With the table of $R_{\Sigma\Pi}$, find the best length of an arm.
        steps:
          best: {formula: 'argmax((1 - cos(2 * pi * x))^2 / radiation_resistance(x, 1), x, 0.5, 0.75)', symbol: 'l/\lambda', show: false}
        answer: best * lam
        unit: m
        tolerance: 2.5%
        symbol: l
        mistakes:
          - answer: lam / 2
            feedback:
              uk: Так поле найбільше за сталого струму, а стала тут потужність.
              en: That gives the greatest field for a fixed current, but it is the power that is fixed.

  - id: derive-beamwidth
    title:
      uk: Ширина пелюстки з рівняння
      en: Beamwidth from the equation
    tags: [derivation]
    difficulty: 3
    given:
      x: {from: 0.2, to: 0.5, step: 0.005, symbol: 'l/\lambda'}
    steps:
      kl: {formula: 2 * pi * x, unit: rad}
    text:
      uk: >-
        Вібратор має $l/\lambda$ = {{ x }}. На межі головної пелюстки густина потоку потужності вдвічі менша, ніж в
        екваторіальній площині.
      en: A dipole has $l/\lambda$ = {{ x }}. At the edge of its main lobe the power density is half its broadside value.
    hints:
      - uk: Обчисліть $f(\theta)$ для 50°, 60° і 70°, а потім уточніть корінь інтерполяцією.
        en: Evaluate $f(\theta)$ at 50°, 60° and 70°, and then interpolate.
    solution:
      uk: |
        Густина потоку потужності пропорційна $f^2(\theta)$, тому половині потужності відповідає поле, менше в
        $\sqrt{2}$ разів. При $l/\lambda \le 0{,}5$ максимум лежить в екваторіальній площині, де
        $f(90^\circ) = 1 - \cos kl$. Отже, межа пелюстки $\theta_1$ є коренем рівняння
        $$\frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta} = \frac{1 - \cos kl}{\sqrt{2}}.$$
        В елементарних функціях воно не розв’язується. Проте ліва частина зростає від осі до $90^\circ$, тому корінь
        єдиний, і його легко підібрати. Пелюстка симетрична: друга її межа лежить при $180^\circ - \theta_1$, а
        ширина дорівнює різниці цих кутів.
      en: |
        The power density goes as $f^2(\theta)$, so half the power means a field that is smaller by $\sqrt{2}$. For
        $l/\lambda \le 0.5$ the maximum is broadside, where $f(90^\circ) = 1 - \cos kl$. So the lobe's edge
        $\theta_1$ is the root of
        $$\frac{\cos(kl \cos\theta) - \cos kl}{\sin\theta} = \frac{1 - \cos kl}{\sqrt{2}}.$$
        This has no closed solution. But the left side grows all the way from the axis to $90^\circ$, so there is
        one root, and trials soon find it. The lobe is symmetric: its other edge is at $180^\circ - \theta_1$, and
        its width is the difference of the two angles.
    solution_figure: pattern_beamwidth(x, 1)
    ask:
      - id: edge
        prompt:
          uk: Складіть рівняння та знайдіть підбором кут $\theta_1 < 90^\circ$ цієї межі.
          en: Set up the equation, and find by trial the angle $\theta_1 < 90^\circ$ of that edge.
        steps:
          level: {formula: (1 - cos(kl)) / sqrt(2), symbol: 'f(\theta_1)'}
        answer: solve((cos(kl * cos(theta)) - cos(kl)) / sin(theta) == level, theta, pi / 6, pi / 2)
        unit: deg
        tolerance: 1
        symbol: '\theta_1'
        mistakes:
          - answer: solve((cos(kl * cos(theta)) - cos(kl)) / sin(theta) == (1 - cos(kl)) / 2, theta, pi / 6, pi / 2)
            feedback:
              uk: Удвічі менша потужність, а поле менше лише в $\sqrt{2}$ разів.
              en: It is the power that is halved; the field falls only by $\sqrt{2}$.
      - id: width
        prompt:
          uk: Знайдіть ширину головної пелюстки за рівнем половинної потужності.
          en: Find the half-power beamwidth.
        answer: pi - 2 * edge
        unit: deg
        tolerance: 2
        symbol: {uk: '2\theta_{0{,}5}', en: '2\theta_{0.5}'}
