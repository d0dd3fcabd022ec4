title: practice
topics: Practice
mock: Mock test
progress: Progress
formulas: Formulas
explore: Explore
choose: What would you like to practise?
topic_list: Topics
topic: Topic
difficulty: Difficulty
level1: Easy
level2: Medium
level3: Hard
chosen: 'Problems in the chosen topics: {count}'
start: Start
continue: Continue
check: Check
read: Read as {value}
try: (try {number})
free: (not counted as a try)
hint: Hint
solution: Worked solution
again: New numbers
next: Next problem
count: Questions
minutes: Minutes (empty for no limit)
start_mock: Start the test
question: Question {number}
left: 'Time left: {time}'
finish: Finish and mark
result: 'Your score: {score} of {maximum} ({percent} %)'
solved: Solved
missed: To repeat
progress_note: A problem counts as solved when every part is right at the first try. Missed ones come back sooner.
reset: Reset progress
confirm: Forget all progress on this page?
no_storage: This browser does not let the page keep your progress, so it lasts until you close the page.
noscript: This page needs JavaScript. Open it in a browser rather than in a file preview.
listed: 'Problems: {solved} of {count} solved'
is_solved: solved
is_missed: to repeat
is_untried: not tried yet
close: Close
compare: Compare with a model answer
model: 'Model answer:'
rubric: Tick what your answer has
same: The same idea as the model answer
mark_yourself: Mark it yourself
result_so_far: 'Your score so far: {score} of {maximum} ({percent} %). Mark your written answers below.'
theory: Theory
theory_of: 'Theory: {topic}'
next_step: Show step {number} of {count}
all_steps: Show all
try_yourself: Now solve it with new numbers
enlarge: Enlarge
figure: Figure
zoom_note: Scroll to see all of the figure. Tap a point to draw lines from it to the axes.
typing: Type {symbols}, and a power as x^2.
typed_as: '{symbol} as {typed}'
