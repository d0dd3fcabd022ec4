period: '{accepted}, за модулем {period}'
formula: Запишіть формулу через {variables}.
formula_in_si: Запишіть формулу через {variables}; числа подайте в одиницях SI.
of_value: '{share} від значення'
points: ±{amount} в. п.
factored: Розкладіть її на множники.
expanded: Розкрийте в ній дужки.
single-fraction: Подайте її одним дробом.
