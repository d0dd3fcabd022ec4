<?php
/* Answers single questions and whole quizzes, through the same cleaning as a posted form. */

/** The share of the mark that a response earns; null if it waits for the teacher. */
function judge_credit(int $id, context $context, array $response): ?float {
    $question = question_bank::load_question($id, false);
    $usage = question_engine::make_questions_usage_by_activity('core_question_preview', $context);
    $usage->set_preferred_behaviour('deferredfeedback');
    $slot = $usage->add_question($question, 1);
    $usage->start_all_questions();
    judge_answer($usage, $slot, $response);
    $usage->finish_all_questions();
    return $usage->get_question_state($slot)->is_gave_up() ? 0.0 : $usage->get_question_fraction($slot);
}

function judge_answer(question_usage_by_activity $usage, int $slot, array $response): void {
    $question = $usage->get_question($slot);
    $fields = [];
    foreach (array_values($question->subquestions ?? [$question]) as $index => $gap) {
        $prefix = $gap === $question ? '' : 'sub' . ($index + 1) . '_';
        foreach (judge_fields($gap, $response[$index]) as $name => $value) {
            $fields[$prefix . $name] = $value;
        }
    }
    judge_post($usage, $slot, $fields);
}

function judge_fields(question_definition $question, string|array|null $given): array {
    if ($given === null) {
        return [];
    }
    if ($question instanceof qtype_multichoice_single_question) {
        return ['answer' => (string) $given[0]];
    }
    if ($question instanceof qtype_multichoice_multi_question) {
        return array_fill_keys(array_map(fn($position) => "choice$position", $given), '1');
    }
    if ($question instanceof qtype_essay_question) {
        $isplain = $question->responseformat === 'plain';
        $html = implode('', array_map(fn($line) => '<p>' . s($line) . '</p>', explode("\n", $given)));
        return ['answer' => $isplain ? $given : $html, 'answerformat' => $isplain ? FORMAT_PLAIN : FORMAT_HTML];
    }
    return ['answer' => $given];
}

function judge_post(question_usage_by_activity $usage, int $slot, array $fields): void {
    $post = [];
    foreach ($fields as $name => $value) {
        $post[$usage->get_field_prefix($slot) . $name] = $value;
    }
    $usage->process_action($slot, $usage->extract_responses($slot, $post));
}

/** The student gives Moodle's own model answers, and writes something into each essay. */
function judge_attempt(int $quizid, object $student): array {
    global $DB;
    \core\session\manager::set_user($student);
    $id = quiz_prepare_and_start_new_attempt(\mod_quiz\quiz_settings::create($quizid, $student->id), 1, null)->id;
    $attempt = \mod_quiz\quiz_attempt::create($id);
    $usage = question_engine::load_questions_usage_by_activity($attempt->get_uniqueid());
    $drawn = [];
    foreach (array_filter(explode(',', $attempt->get_attempt()->layout)) as $slot) {
        $drawn[] = $usage->get_question($slot)->idnumber;
        $usage->render_question($slot, $attempt->get_display_options(false), $slot);
        $question = $usage->get_question($slot);
        $essay = $question instanceof qtype_essay_question ? judge_fields($question, 'An answer.') : [];
        judge_post($usage, $slot, $usage->get_correct_response($slot) ?? $essay);
    }
    question_engine::save_questions_usage_by_activity($usage);
    judge_finish($id);
    $grade = $DB->get_field('quiz_grades', 'grade', ['quiz' => $quizid, 'userid' => $student->id]);
    $report = ['drawn' => $drawn, 'grade' => $grade === false ? null : (float) $grade, 'shown' => judge_shown($id),
        'waits' => \mod_quiz\quiz_attempt::create($id)->get_sum_marks() === null];
    $DB->set_field('quiz', 'timeclose', time() - 1, ['id' => $quizid]);
    $report['shown_when_closed'] = judge_shown($id);
    $DB->set_field('quiz', 'timeclose', 0, ['id' => $quizid]);
    return $report;
}

function judge_finish(int $attemptid): void {
    $attempt = \mod_quiz\quiz_attempt::create($attemptid);
    if (method_exists($attempt, 'process_submit')) {
        $attempt->process_submit(time(), false);
        $attempt->process_grade_submission(time());
    } else {
        $attempt->process_finish(time(), false);
    }
}

/** What the student may see of a finished attempt. */
function judge_shown(int $attemptid): array {
    $options = \mod_quiz\quiz_attempt::create($attemptid)->get_display_options(true);
    $shown = ['attempt' => $options->attempt, 'marks' => $options->marks >= question_display_options::MARK_AND_MAX,
        'correctness' => $options->correctness, 'feedback' => $options->feedback,
        'solution' => $options->generalfeedback, 'key' => $options->rightanswer];
    return array_keys(array_filter($shown));
}
