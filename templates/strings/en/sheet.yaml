variant: Variant {number}
page: Page {page} of {pages}
blank: For rough work
name: Name
group: Group
score: Score
units: Write each answer in its box, in the unit shown there.
tolerance: Answers within {tolerance} are accepted, unless a question gives another tolerance.
margin: Points are in the right margin.
exactly: exactly
several: Choose all that apply.
shared_list: 'Options for {first}–{last}:'
complex: Write a complex number, such as 3 − j4; each component is marked on its own.
picture: Figure for this question
formulas: Formula sheet
interpolate: The argument is the sum of the row and column headings. Between entries, interpolate linearly.
answers: Answers
solutions: Solutions
ranges: Under each answer is its accepted range, in the same unit and with both ends included.
answer: 'Answer:'
accepted: accepted
credit: '{percent} % of the points for {answer}.'
solution: Solution
answer_to: 'Answer {label}:'
rubric: Give credit for
points: Points
by_hand: see the solution
time: 'Time allowed: {minutes} min.'
