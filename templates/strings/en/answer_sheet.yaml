title: Answer sheet
leaf: '{leaf} of {leaves}'
numbers: Write one character in each cell, from the left; the minus and the decimal point each take a cell. Use the printed unit, and leave the power of ten empty if you need none.
choices: Mark a choice with a cross.
corrections: To correct an answer, strike it out and write the new one in the space on its right.
example: 'Example. The number {number}:'
example_choice: 'The choice B:'
correction: Corrections
foot: Only answer sheets are marked. Write in dark ink, and keep the four corner codes clean.
reminder: Only the answer sheet is marked. Copy every answer onto it.
