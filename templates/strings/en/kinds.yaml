period: '{accepted}, modulo {period}'
full_turn: '{accepted}, modulo {period}'
formula: Write a formula in terms of {variables}.
formula_in_si: Write a formula in terms of {variables}, with its numbers in SI units.
of_value: '{share} of the value'
points: ±{amount} percentage points
factored: Factor it fully.
expanded: Multiply out its brackets.
single-fraction: Write it as a single fraction.
