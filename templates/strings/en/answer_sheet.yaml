title: Answer sheet
leaf: '{leaf} of {leaves}'
numbers: Write one character in each cell, from the left; the minus and the decimal point each take a cell. Use the printed unit, and leave the power of ten empty if you need none.
choices: Mark a choice with a cross.
corrections: To correct an answer, strike it out and write the new one in the space on its right.
example: 'Example. The number {number}:'
example_choice: 'The choice B:'
correction: Corrections
foot: Only answer sheets are marked. Write in dark ink, and keep the four corner codes clean.
reminder: Write every answer on the answer sheet, in the unit shown there. Use these pages for your working, and hand them in too.
complex: The real and the imaginary part each have a row on the answer sheet, and each is marked on its own.
