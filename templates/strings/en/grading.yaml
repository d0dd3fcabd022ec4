correct: Correct
partial: Partly correct
partial_real: 'Partly correct: the real part is accepted, the imaginary part is not'
partial_imaginary: 'Partly correct: the imaginary part is accepted, the real part is not'
follow-through: Follows from your earlier answer
mistake: A known mistake
wrong: Wrong
blank: No answer
absent: Nothing handed in
unreadable: Unreadable
void: Not counted
variant: Variant
id: ID
name: Name
row: Row
part: Part
typed: Answer
cause: Cause
key: Key
score: Score
max: Out of
percent: Percent
grade: Grade
letter: ECTS
marks: Marks
verdicts: Verdicts
review: To review
feedback: feedback
yours: 'Your answer:'
your_answer: Your answer
right_answer: Right answer
points: Points
overridden: Reviewed by the instructor.
widened: The accepted range was widened to {range}.
report: class report
students: Students
mean: Mean
median: Median
histogram: Scores, %
problems: Problems
problem: Problem
facility: Mean score
discrimination: Discrimination
items_note: The lower the mean score, the harder the problem. Discrimination is the correlation with the score on the rest of the paper; below 0.2, look at the problem's wording. In a small class both are rough.
mistakes: The commonest mistakes
explanation: Mistake
no_mistakes: No wrong answer matches a typical mistake that the problems list.
none: None.
pending: Waits for the instructor
incomplete: Incomplete
to_mark: An open part, not yet marked.
to_see: The scanned answer, or one that it follows from, has not been reviewed yet.
so_far: 'Not yet marked: {labels}.'
revise: What to revise
read_theory: 'Read the theory: {topics}.'
nothing_to_revise: Every answer earned full points.
lost: 'points lost: {points}'
question: Question {number}
read_as: 'Read as:'
understood_as: 'Understood as:'
handwriting: Your handwriting
check_reading: Each scanned answer is shown beside its reading. If one was misread, tell your instructor.
left_out: 'Incomplete papers, left out of these figures: {count}.'
copying: Possible copying
no_copying: No paper matches another, or another variant's key, by more than chance explains.
copying_note: >-
  These papers' wrong answers match so well that chance would do it in under 5 % of honest classes like this one.
  That is a reason to look at the working. It proves nothing, and does not say who copied from whom.
source: Matches
key_of: the key of variant {number}
matching: Matching wrong answers
# Users' own report templates may list the matches an answer at a time, with these.
coincidences: Wrong answers that fit another variant
coincidences_note: 'Found: {found}. Chance alone would give about {expected}. A match is a reason to look at the working, and proves nothing.'
others: Fits variants
chance: By chance
