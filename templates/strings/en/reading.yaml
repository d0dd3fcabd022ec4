long: The answer is too long.
number: This is not a number. Write one like 73.1, 7.96e-5 or 1/4.
several: This looks like several numbers or a calculation. Give one number.
comma: The comma could be a decimal point or separate thousands. Use a dot, or leave it out.
date: This is a date or a time; a spreadsheet may have made it from a number such as 1.5.
complex: A real number is asked for, and this one has an imaginary part.
unit: The unit is not recognised. Give the answer in the unit that is asked for.
conversion: Converting from this unit would be a guess. Give the answer in the unit that is asked for.
prefix: The unit's prefix could mean two things. Mind its case, as in mΩ and MΩ.
level: These decibels have another reference than the ones asked for.
quantity: This unit measures another quantity.
letter: This is neither the letter nor the text of an option. The letters are Latin.
one_letter: Only one option may be chosen.
