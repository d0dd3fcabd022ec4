alone: 'Each question stands alone: use only the numbers given in it, even where it looks like the one before.'
earlier: 'Earlier parts of this problem, which you do not answer here:'
real: Give the real part only.
imaginary: Give the imaginary part only, with its sign and without j.
unit: 'Unit: {unit}.'
other_unit: Give the answer in {unit}, not in {usual}.
multiply: Multiply your answer by {factor}, and type the result.
number: Type the number only, with a dot as the decimal point.
whole: Type a whole number with all of its digits, and nothing else.
period: Give a value between −{period} and {period}.
exact: The answer must be exact.
tolerance: 'Tolerance: {tolerance}.'
choose: Choose the right answer.
if_you_got: 'If you got about {answer}:'
if_you_wrote: 'If you wrote “{answer}”:'
credit: This answer earns {percent} % of the points, which your instructor adds by hand.
