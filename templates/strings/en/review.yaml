title: Review
tab_pages: Pages
tab_confirm: Confirm
tab_glance: Glance
tab_typed: Typed answers
tab_open: Open parts
tab_marks: Marks
head_pages: Scanned pages
head_place: Which sheet is this?
head_owner: Whose sheet is this?
head_choose: Which of these counts?
head_confirm: What does it say?
head_glance: Does each reading match its handwriting?
head_typed: What did the student mean?
head_open: Mark the answer
head_answer: One answer
position: '{total} left'
shown: '{count} of {total}'
previous: Back
skip: Skip
saved: 'Saved:'
undo: Undo
n_answers: '{count} answers'
reopened: decision removed
same: 'The same answer from {count} students:'
row_of: '{table}, row {row}'
leaf: sheet {number}
batch: scan {number}
whole_page: Whole page
close: Close
handwriting: The handwriting for {label}
it_says: It says
it_means: Read it as
or_perhaps: Readings
empty: empty
confirm: Confirm
right: Right
wrong: Wrong
no_answer: No answer
reopen: Remove my decision
own_points: Give points or a note yourself
points: Points
note: Note to the student
save: Save
full_points: Full points
no_credit: No points
rubric: Rubric
model_answer: Model answer
accept_screen: All match
change: Change
hint_alternatives: Other readings
hint_correct: Go to a reading, and type over it to correct it
doubt_frame: The printed frame was not found exactly, so look at the whole page.
doubt_malformed: These signs do not make a number.
doubt_scribble: Something is struck out, or is not a digit.
doubt_outside: There is ink outside the cells.
doubt_correction: The student wrote in the space for corrections.
doubt_faint: A mark is faint, and may have been rubbed out.
doubt_filled: A box is filled in, which may mean chosen or cancelled.
doubt_extra: The cells hold a mark that was not read, such as a comma on a line or a minus beside a digit.
doubt_poor: This is a poor scan. Check the paper, or scan it again in grey.
doubt_writing: Type what is written to have it marked, or say whether it is right.
missing_leaf: This answer belongs on a sheet that has not been scanned. Scan it, or decide from the paper.
on_paper: The table's cell is empty. Mark the answer from the student's paper.
in_regrade: regrade.yaml has an override for this answer, which outranks a decision made here.
student: Student
code: ID or email
code_help: Optional; Moodle needs one
seated: 'This variant was given to: {name}'
nameless: It has no name
sheet: Variant
read_page: Read the page
clear_corners: Clear the corners
corners_help: >-
  Choose the variant that is printed on the sheet. If the page is still not read, click the middle of each of its four
  QR codes, or where it should be: first at the sheet's top left, then clockwise. If it is no answer sheet
  but a student's working, choose the variant and keep it as working.
corners_keys: 'On the picture: Space adds a corner, the arrows move it, Backspace removes it.'
aside: Do not count this page
restore: Count this page again
keep: This one counts
someone_else: It is someone else's
choose_help: These pages are one student's, and only one can count. The others are set aside, and can be brought back.
foreign_help: Its codes belong to another exam, or to this one before it was replaced, so it is not marked.
is_aside: Set aside
is_unreadable: Not read
is_foreign: Another exam
is_blank: Empty page
is_nameless: No name
not_scanned: 'Nothing has come in for these variants:'
disputed: This paper's pages compete with others. Settle that first.
nothing_here: Nothing waits here.
go_on: Continue
left: 'Still waiting for you: {count}'
finished: Everything is reviewed
now_grade: 'To write the marks, the feedback sheets and the report, run:'
nothing_yet: There is nothing to review yet
how_to_start: 'Scan the answer sheets, or name a table of typed answers:'
empty_paper: Nothing handed in
still_unreadable: '"{text}" cannot be marked, so nothing was saved.'
bad_points: Give a number of points from 0 to {most}.
no_points: Tick what the answer has, or give its points.
no_text: Type the answer, or press "No answer".
no_name: Type the student's name, or press "It has no name".
several_names: 'Several students fit: {names}. Choose one from the list.'
unlisted: Nobody in the class list fits. Correct it, or press Enter again to keep it as it is.
no_sheet: Choose the variant.
four_corners: Mark all four corners, or none.
not_found: The page could not be read. Check the variant, and mark the four corners, starting at the sheet's top left.
changed: Nothing was saved, because the scans, the table, the exam or the decisions have changed since that screen was shown.
restarted: Nothing was saved, because the review has been restarted since that screen was shown.
head_variant: Which variant did the student solve?
head_poor: This scan is poor
head_empty: This answer sheet is empty
head_ink: Is this ink an answer?
head_sheet: All answers on the sheet
ink_help: The ink in the red frames is part of no reading. If it is an answer, type it into that answer's field.
empty_help: If the student answered on the question pages, type those answers here.
empty_help_alone: No question pages of this student were scanned. If the paper shows answers, type them here.
poor_faint: The writing has broken up into dots, as pencil does in black and white. Set this page aside and scan it again in grey, or go on and confirm each answer.
poor_cluttered: Pale marks cover the page, as when its back shows through. Set this page aside and scan it again with dark paper behind it, or go on and confirm each answer.
open_later: Open part
page_seen: I have seen the page
save_answers: Save the answers
absent: Absent
zero: 'Handed in empty: 0 points'
nothing_typed: Type the answers, or choose one of the two buttons above them. If only open parts were answered, type a dash into any field.
typed_and_empty: You have typed answers. Save them, or clear them to give 0 points.
has_stray_ink: Show the page, with the writing outside its fields
page_waits: A page of this paper waits for you to look at it.
name_changed: Something is written on or near the printed name.
name_changed_elsewhere: The name was changed on another sheet of this variant.
sent_by: '{name} sent this page through Moodle.'
as_printed: 'As printed: {name}'
variant_help: This sheet was printed for another student, and its answers fit this student's own variant better.
variant_printed: 'Variant {number}, as printed on the sheet'
variant_own: 'Variant {number}, the student''s own'
variant_points: 'Points as the answers read now: {points}'
solved: Solved variant
mark_by_variant: Mark by it
enter_answers: Enter answers beside the whole sheet
keep_as_working: Keep as working
question_pages: Question pages
the_question: The question as text
next_page: Next page
page_number: page {number}
loose_page: Extra
page_not_scanned: The page with this question has not been scanned.
variant_shared: Others have this variant too, so check the handwriting.
is_questions: Question page
is_renamed: Name in doubt
is_poor: poor scan
is_solved: marked as variant {number}
