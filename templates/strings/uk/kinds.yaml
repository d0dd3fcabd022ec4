period: '{accepted}, за модулем {period}'
formula: Запишіть формулу через {variables}.
of_value: '{share} від значення'
points: ±{amount} в. п.
