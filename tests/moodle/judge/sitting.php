<?php
/* Students sit a restored quiz, the teacher downloads its reports, and then imports the marks that come back.
 *
 * A sitter is {"lang": "uk", "responses": {ID number: response}, "finishes": true, "by_hand": {slot: mark}}, and
 * a download is {"file": path, "mode": "responses or overview", "format": "csv", "lang": "en"}.
 * After the downloads a line of JSON says what each student drew. The next line of input names the CSV to import.
 */

function judge_sitting(judge_course $site, array $job): array {
    global $PAGE;
    $teacher = $site->enrol('editingteacher');
    \core\session\manager::set_user($teacher);
    $PAGE->set_url('/');
    $quizid = judge_restore($job['file'], $site->course);
    $module = get_coursemodule_from_instance('quiz', $quizid);
    set_coursemodule_visible($module->id, 1);
    $PAGE->set_cm($module, $site->course);
    $students = $sat = [];
    foreach ($job['sitters'] as $sitter) {
        $students[] = $student = $site->enrol('student', ['lang' => $sitter['lang']]);
        $sat[] = ['email' => $student->email] + judge_sit($quizid, $student, $sitter);
    }
    foreach ($job['downloads'] as $each) {
        $command = [PHP_BINARY, __DIR__ . '/download.php', $module->id, $teacher->id, $each['mode'], $each['format'],
            $each['lang']];
        proc_close(proc_open($command, [1 => ['file', $each['file'], 'w']], $pipes));
    }
    fwrite(STDOUT, json_encode($sat) . "\n");

    \core\session\manager::set_user($teacher);
    $item = grade_item::fetch(['courseid' => $site->course->id, 'itemmodule' => 'quiz', 'iteminstance' => $quizid]);
    $mapping = [JUDGE_GRADE_COLUMN => $item->id, JUDGE_GRADE_COLUMN + 1 => "feedback_$item->id"];
    judge_import_grades($site->course->id, trim(fgets(STDIN)), 1, 'useremail', $mapping);
    $grades = array_map(fn($student) => $item->get_grade($student->id, false), $students);
    return ['grades' => array_map(fn($grade) => $grade->finalgrade === null ? null : (float) $grade->finalgrade, $grades),
        'comments' => array_map(fn($grade) => $grade->feedback, $grades)];
}

/** Returns the ID number of each scored question, and the share of its mark that Moodle's own rules gave. */
function judge_sit(int $quizid, object $student, array $sitter): array {
    \core\session\manager::set_user($student);
    $attempt = quiz_prepare_and_start_new_attempt(\mod_quiz\quiz_settings::create($quizid, $student->id), 1, null);
    $usage = question_engine::load_questions_usage_by_activity($attempt->uniqueid);
    $slots = array_values(array_filter($usage->get_slots(), fn($slot) => $usage->get_question($slot)->length > 0));
    foreach ($slots as $slot) {
        judge_answer($usage, $slot, $sitter['responses'][$usage->get_question($slot)->idnumber]);
    }
    question_engine::save_questions_usage_by_activity($usage);
    if ($sitter['finishes']) {
        judge_finish($attempt->id);
    }
    $usage = question_engine::load_questions_usage_by_activity($attempt->uniqueid);
    $report = ['drawn' => array_map(fn($slot) => $usage->get_question($slot)->idnumber, $slots),
        'shares' => array_map(fn($slot) => $usage->get_question_fraction($slot), $slots)];
    foreach ($sitter['by_hand'] as $number => $mark) {
        $usage->manual_grade($slots[$number - 1], '', $mark, FORMAT_HTML);
    }
    question_engine::save_questions_usage_by_activity($usage);
    \mod_quiz\quiz_settings::create($quizid)->get_grade_calculator()->recompute_all_attempt_sumgrades();
    return $report;
}
