caption: Attempt in Moodle, {started}
comment: 'Your answers were marked again. Points: {score} of {most}.'
comment_on_paper: 'Points: {score} of {most}.'
heading: Beside Moodle's marks
note: Marks are out of the quiz's maximum, {maximum}. A dash means that there is no mark yet, or that the report does not give it.
email: Email
started: Started
moodle: Moodle
own: Here
reason: Reason
total: Total
outdone: Not counted, since another attempt is better
# Why a mark is not Moodle's.
why_comma: Moodle dropped the decimal comma.
why_thousands: Moodle and this program read the comma differently.
why_unit: Moodle ignored the unit or the words after the number.
why_notation: Moodle cannot read a number that is written like this.
why_spelling: Moodle takes only the listed spellings, letter for letter.
why_follow_through: It follows from the student's earlier answer, for which Moodle gives nothing.
why_unreadable: It cannot be read without guessing, and earns nothing until you review it.
why_rules: Moodle's rule for this answer is another one, such as the range of an angle.
why_essay: Moodle does not mark an essay.
why_marked_there: This essay was marked by hand in Moodle. Give the Grades report too, and that mark is taken.
why_by_hand: The mark was given by hand in Moodle, and is taken from there.
why_decided: You decided it in the review, or in regrade.yaml.
why_pending: It waits for you in the review.
why_void: It is not counted, as regrade.yaml says.
why_widened: regrade.yaml widens the tolerance.
why_language: Moodle's mark depends on the student's language, which this report does not show.
why_key: Moodle has another right answer for this question.
why_unknown: The question was not recognised, so you give its points.
why_unclear: The report does not show for certain what was answered.
why_unexplained: Moodle's total differs by this much from what its rules give. A mark may have been given by hand; the Grades report would show it.
# Why an answer waits for the instructor.
doubt_unknown: This question could not be tied to one variant of the exam. Compare the answer with the question, and give the points.
doubt_divided: This is the answer to the whole question, and it is not clear what belongs to each part. Look at the attempt in Moodle if you need to.
doubt_option: It is not clear which options this text stands for. Look at the attempt in Moodle, and type their letters.
doubt_complex: The real or the imaginary part cannot be read. Type the whole number, such as 73.1 + j42.5.
doubt_attached: The student attached a file, which no report holds. Open the attempt in Moodle to see it.
doubt_raised: Moodle's report shows a raised digit as an ordinary one, so a power may be lost. Look at the attempt in Moodle.
