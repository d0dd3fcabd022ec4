<?php
/* Makes an assignment, and then does what its teacher and students are told to, a step for each line of input.
 *
 * The job is {"assignment": {setting: value}, "people": [{field: value}], "lang": the teacher's}. A step is one of
 *   {"download": "worksheet or submissions", "file": path, "in_folders": true}
 *   {"upload_files": path of a ZIP}
 *   {"upload_grades": path of a worksheet, "allow_newer": true}
 *   {"submit": a student's place in "people", "files": [path]}
 *   {"comment": a student's place, "text": "...", "grade": 5}
 * Each is answered by a line of JSON with what every student then sees. An empty line ends the job.
 */

require_once("$CFG->dirroot/mod/assign/locallib.php");
require_once("$CFG->dirroot/mod/assign/feedback/file/locallib.php");
require_once("$CFG->dirroot/mod/assign/feedback/file/importziplib.php");
require_once("$CFG->dirroot/mod/assign/feedback/offline/importgradeslib.php");

function judge_assignment(judge_course $site, array $job): array {
    global $CFG, $PAGE;
    // Nobody is to be sent a receipt. This holds for this run alone.
    $CFG->forced_plugin_settings['assign']['submissionreceipts'] = 0;
    $teacher = $site->enrol('editingteacher', ['lang' => $job['lang']]);
    $students = array_map(fn($fields) => $site->enrol('student', $fields), $job['people']);
    $moduleid = judge_add_assignment($site->course, $job['assignment']);
    [$course, $module] = get_course_and_cm_from_cmid($moduleid);
    $PAGE->set_url('/mod/assign/view.php', ['id' => $moduleid]);
    $PAGE->set_cm($module, $course);
    $open = fn() => new assign($module->context, $module, $course);
    while ($step = json_decode(fgets(STDIN), true)) {
        \core\session\manager::set_user(isset($step['submit']) ? $students[$step['submit']] : $teacher);
        $_POST['sesskey'] = sesskey();
        force_current_language($job['lang']);
        match (true) {
            isset($step['download']) => judge_download_assignment($moduleid, $teacher, $job['lang'], $step),
            isset($step['upload_files']) => judge_upload_files($open(), $step['upload_files']),
            isset($step['upload_grades']) => judge_upload_grades($open(), $step['upload_grades'], $step['allow_newer']),
            isset($step['submit']) => judge_submit($open(), $step['files']),
            isset($step['comment']) => judge_comment($open(), $students[$step['comment']], $step),
        };
        fwrite(STDOUT, json_encode(array_map(fn($student) => judge_seen_by($open(), $student), $students)) . "\n");
    }
    return [];
}

function judge_add_assignment(object $course, array $settings): int {
    $switchedoff = ['alwaysshowdescription', 'submissiondrafts', 'requiresubmissionstatement', 'sendnotifications',
        'sendstudentnotifications', 'sendlatenotifications', 'duedate', 'allowsubmissionsfromdate', 'cutoffdate',
        'gradingduedate', 'teamsubmission', 'requireallteammemberssubmit', 'blindmarking', 'markingworkflow',
        'markingallocation'];
    $settings += array_fill_keys($switchedoff, 0) + ['modulename' => 'assign', 'course' => $course->id, 'section' => 0,
        'visible' => 1, 'name' => 'Exam', 'cmidnumber' => '', 'grade' => 100,
        'introeditor' => ['text' => '', 'format' => FORMAT_HTML, 'itemid' => 0],
        'assignsubmission_file_enabled' => 1, 'assignsubmission_file_maxfiles' => 20,
        'assignsubmission_file_maxsizebytes' => 0, 'assignfeedback_comments_enabled' => 1,
        'assignfeedback_file_enabled' => 1, 'assignfeedback_offline_enabled' => 1];
    return create_module((object) $settings)->coursemodule;
}

function judge_download_assignment(int $moduleid, object $teacher, string $language, array $step): void {
    $command = [PHP_BINARY, __DIR__ . '/download_assignment.php', $moduleid, $teacher->id, $step['download'], $language,
        (int) ($step['in_folders'] ?? true)];
    proc_close(proc_open($command, [1 => ['file', $step['file'], 'w']], $pipes));
}

/** Puts files where a form's file picker would, and returns the id of that draft area. */
function judge_draft(array $paths): int {
    global $USER;
    $area = ['contextid' => context_user::instance($USER->id)->id, 'component' => 'user', 'filearea' => 'draft',
        'itemid' => file_get_unused_draft_itemid(), 'filepath' => '/'];
    foreach ($paths as $path) {
        get_file_storage()->create_file_from_pathname($area + ['filename' => basename($path)], $path);
    }
    return $area['itemid'];
}

function judge_upload_files(assign $assignment, string $zip): void {
    $importer = new assignfeedback_file_zip_importer();
    $importer->delete_import_files($assignment->get_context()->id);
    $importer->extract_files_from_zip($zip, $assignment->get_context()->id);
    judge_without_page(fn() => $importer->import_zip_files($assignment, $assignment->get_feedback_plugin_by_type('file')));
}

function judge_upload_grades(assign $assignment, string $worksheet, bool $allownewer): void {
    $plugin = $assignment->get_feedback_plugin_by_type('offline');
    $importid = csv_import_reader::get_new_iid('assignfeedback_offline');
    judge_without_page(fn() => $plugin->process_import_grades(judge_draft([$worksheet]), $importid, $allownewer));
}

/** Runs an action that ends by drawing a whole page, which one script could otherwise do only once. */
function judge_without_page(callable $action): void {
    global $CFG, $PAGE, $OUTPUT;
    [$module, $course, $url] = [$PAGE->cm, $PAGE->course, $PAGE->url];
    $action();
    unset($CFG->closingtags); // Moodle would print them after the report.
    $PAGE = new moodle_page();
    $OUTPUT = new bootstrap_renderer();
    $PAGE->set_url($url);
    $PAGE->set_cm($module, $course);
}

function judge_submit(assign $assignment, array $paths): void {
    $notices = [];
    $form = ['files_filemanager' => judge_draft($paths),
        'onlinetext_editor' => ['text' => '', 'format' => FORMAT_HTML, 'itemid' => 0]];
    if (!$assignment->save_submission((object) $form, $notices)) {
        throw new RuntimeException(implode(' ', $notices));
    }
}

function judge_comment(assign $assignment, object $student, array $step): void {
    $grade = $assignment->get_user_grade($student->id, true);
    $assignment->get_feedback_plugin_by_type('comments')->set_editor_text('comments', $step['text'], $grade->id);
    $grade->grade = $step['grade'];
    $assignment->update_grade($grade);
}

/** The grade in the gradebook, and the comment and files on the student's own page of the assignment. */
function judge_seen_by(assign $assignment, object $student): array {
    \core\session\manager::set_user($student);
    $final = $assignment->get_grade_item()->get_grade($student->id, false)->finalgrade;
    $seen = ['grade' => $final === null ? null : (float) $final, 'comment' => '', 'files' => []];
    if ($grade = $assignment->get_assign_feedback_status_renderable($student)?->grade) {
        $seen['comment'] = $assignment->get_feedback_plugin_by_type('comments')->get_editor_text('comments', $grade->id);
        $files = get_file_storage()->get_area_files($assignment->get_context()->id, 'assignfeedback_file',
            ASSIGNFEEDBACK_FILE_FILEAREA, $grade->id, 'filename', false);
        foreach ($files as $file) {
            $seen['files'][$file->get_filepath() . $file->get_filename()] = base64_encode($file->get_content());
        }
    }
    $seen['files'] = (object) $seen['files'];
    return $seen;
}
