correct: Correct
partial: Partly correct
follow-through: Follows from your earlier answer
mistake: A known mistake
wrong: Wrong
blank: No answer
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
overridden: Reviewed by the instructor.
widened: The accepted range was widened to {range}.
report: class report
students: Students
mean: Mean
median: Median
histogram: Scores, %
problems: Problems
problem: Problem
facility: 'Difficulty: mean score (low is hard)'
discrimination: Discrimination
items_note: The lower the mean score, the harder the problem. Discrimination is the correlation with the score on the rest of the paper; below 0.2, look at the problem's wording. In a small class both are rough.
mistakes: The commonest mistakes
explanation: Mistake
none: None.
coincidences: Wrong answers that fit another variant
coincidences_note: 'Found: {found}. Chance alone would give about {expected}. A match is a reason to look at the working, and proves nothing.'
others: Fits variants
chance: By chance
