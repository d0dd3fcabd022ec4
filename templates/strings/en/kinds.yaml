period: '{accepted}, modulo {period}'
formula: Write a formula in terms of {variables}.
of_value: '{share} of the value'
points: ±{amount} percentage points
