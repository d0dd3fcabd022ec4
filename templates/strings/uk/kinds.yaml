period: '{accepted}, за модулем {period}'
full_turn: '{accepted}, з точністю до {period}'
formula: Виразіть відповідь через {variables}.
formula_in_si: Виразіть відповідь через {variables}; числа подайте в одиницях SI.
of_value: '{share} від значення'
points: ±{amount} в. п.
factored: Розкладіть її на множники.
expanded: Розкрийте в ній дужки.
single-fraction: Подайте її одним дробом.
