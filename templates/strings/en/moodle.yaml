unit: 'Unit: {unit}. Type the number only.'
number: Type the number only.
whole: Write all the digits, with no spaces or commas.
period: Give a value between −{period} and {period}.
dot: Use a dot as the decimal point.
tolerance: 'Tolerance: {tolerance}.'
real: 'Real part:'
imaginary: 'Imaginary part:'
spelling: Spelling counts; capitals do not.
spelling_and_case: Spelling counts, and so do capitals.
letters: Write each answer after its letter, and keep the letters.
essay: Type your answer below, or attach a photo of it. Your instructor will mark it.
sheet: Instructions and formulas
instructions: Instructions
questions: Questions
come_back: You can come back to this page at any time. Press “i” in the quiz navigation; your answers are kept.
intro: 'Questions: {questions}. Points: {points}.'
slot: '{number} · {name} · points: {points}'
