unit: 'Unit: {unit}. Type the number only.'
number: Type the number only.
dot: Use a dot as the decimal point.
tolerance: 'Tolerance: {tolerance}.'
real: 'Real part:'
imaginary: 'Imaginary part:'
