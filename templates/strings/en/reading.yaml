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
alphabet: This letter could be the Latin one that it looks like, or a Cyrillic one counted in order. The letters are Latin.
thousands: The dot or comma could be a decimal point or separate thousands.
fraction: The space could separate thousands or stand before a fraction. Write a decimal number.
exponent: This could be a power of ten or ten times that. Write one like 1e-3 or 10^-3.
power: This could be a power of the number, or a power of ten with the ten left out. Write one like 3e-5.
factorial: The exclamation mark could be a factorial. Write the number alone.
unconverted: This is the question's own value. Give it in the unit that is asked for.
polar: The angle could be in degrees or in radians. Write its unit.
bare_prefix: This letter could be a unit or a prefix. Write the whole unit.
label: What stands before the equals sign may change the number. Write the unit after the number.
remark: The words may change the number's sign or size. Give the number and its unit alone.
disagree: The answer gives two values that differ. Give one.
digits: Write the whole number with all of its digits.
near: This is close to a right answer, but not the same. Check the spelling.
formula: This cannot be read as a formula. Check its brackets and signs.
symbol: The formula has a symbol that the question does not use.
brackets: This can be read in more than one way. Add brackets or multiplication signs.
equation: It is not clear which side of the equation is the answer. Write one formula.
undefined: The formula has no value for some of the values of its variables.
named_symbol: The formula has {symbol}, which the question does not use.
decimals: A number in the formula is rounded too much, or not correctly. Keep three figures, or write it exactly.
constant: The formula may differ from the right one by a constant alone.
retyped: This is the question's own formula. Work it out, or write it as the question asks.
not_factored: The formula has the right value, but it is not fully factored.
common_factor: A number can still be taken out of the brackets.
not_expanded: The formula has the right value, but its brackets are not multiplied out.
like_terms: The formula has like terms that are not collected.
not_one_fraction: The formula has the right value, but it is not a single fraction.
case: Capital and small letters differ here.
language: The answer may be in another language than the question.
or: ' or '
# Slips that explain a wrong answer.
sign: Check the sign.
power_of_ten: The digits are right, but the power of ten is not. Check the units and their prefixes.
radians: This is the angle in radians, but degrees are asked for.
degrees: This is the angle in degrees, but radians are asked for.
rounding: This is close, but seems to be rounded too early or too much. Keep four figures until the end.
degree_mode: Your calculator seems to be in degrees (DEG), while the angle here is in radians. Switch it to RAD.
radian_mode: Your calculator seems to be in radians (RAD), while you took the angle in degrees. Switch it to DEG, or convert the angle.
ln_for_lg: You seem to have taken the natural logarithm (ln). This needs the logarithm to base 10, the calculator's log key.
lg_for_ln: You seem to have taken the logarithm to base 10 (log). This needs the natural logarithm, ln.
