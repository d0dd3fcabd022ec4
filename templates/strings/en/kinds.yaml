period: '{accepted}, modulo {period}'
formula: Write a formula in terms of {variables}.
formula_in_si: Write a formula in terms of {variables}, with its numbers in SI units.
of_value: '{share} of the value'
points: ±{amount} percentage points
