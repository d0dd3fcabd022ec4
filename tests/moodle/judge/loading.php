<?php
/* Loads a backup or an XML file as a teacher would, and reads back what Moodle has stored. */

require_once("$CFG->dirroot/backup/util/includes/restore_includes.php");
require_once("$CFG->dirroot/question/format.php");
require_once("$CFG->dirroot/question/format/xml/format.php");

/** Returns the id of the quiz. */
function judge_restore(string $file, object $course): int {
    global $CFG, $DB, $USER;
    $CFG->backup_error_log_logger_level = backup::LOG_NONE;
    $CFG->backup_database_logger_level = backup::LOG_WARNING;
    $folder = 'dipolequiz' . bin2hex(random_bytes(6));
    get_file_packer('application/vnd.moodle.backup')->extract_to_pathname($file, make_backup_temp_directory($folder));
    $restore = new restore_controller($folder, $course->id, backup::INTERACTIVE_NO, backup::MODE_GENERAL, $USER->id,
        backup::TARGET_CURRENT_ADDING);
    if (!$restore->execute_precheck()) {
        throw new RuntimeException(json_encode($restore->get_precheck_results()));
    }
    $restore->execute_plan();
    $logged = 'backupid = ? AND loglevel <= ?';
    foreach ($DB->get_records_select('backup_logs', $logged, [$restore->get_restoreid(), backup::LOG_WARNING]) as $line) {
        echo $line->message, "\n";
    }
    $restore->destroy();
    return $DB->get_field('quiz', 'id', ['course' => $course->id], MUST_EXIST);
}

/** With the import form's defaults. Returns the context of the bank. */
function judge_import(string $file, object $course): context {
    global $CFG, $PAGE;
    if ($CFG->branch >= 500) {
        $bank = \core_question\local\bank\question_bank_helper::create_default_open_instance($course, 'Bank');
        $context = context_module::instance($bank->id);
        $category = question_get_default_category($context->id, true);
    } else {
        $context = context_course::instance($course->id);
        $category = question_make_default_categories([$context]);
    }
    $PAGE->set_context($context);
    $importer = new qformat_xml();
    $settings = ['Category' => $category, 'Course' => $course, 'Filename' => $file, 'Realfilename' => basename($file),
        'Contexts' => [$context], 'Matchgrades' => 'error', 'Stoponerror' => true, 'Catfromfile' => true,
        'Contextfromfile' => true, '_display_progress' => false];
    foreach ($settings as $name => $value) {
        $importer->{"set$name"}($value);
    }
    if (!($importer->importpreprocess() && $importer->importprocess() && $importer->importpostprocess())) {
        throw new RuntimeException('the import failed');
    }
    return $context;
}

function judge_settings(int $quizid, object $module): array {
    global $DB;
    $quiz = $DB->get_record('quiz', ['id' => $quizid]);
    $marks = $DB->get_records_menu('quiz_slots', ['quizid' => $quizid], 'slot', 'slot, maxmark');
    return ['name' => $quiz->name, 'visible' => (bool) $module->visible, 'seconds' => (int) $quiz->timelimit,
        'attempts' => (int) $quiz->attempts, 'grade' => (float) $quiz->grade,
        'marks' => array_map('floatval', array_values($marks))];
}

/** By ID number. */
function judge_question_ids(context $context): array {
    global $DB;
    return $DB->get_records_sql_menu('
        SELECT e.idnumber, q.id
          FROM {question_categories} c
          JOIN {question_bank_entries} e ON e.questioncategoryid = c.id
          JOIN {question_versions} v ON v.questionbankentryid = e.id
          JOIN {question} q ON q.id = v.questionid
         WHERE c.contextid = ? AND q.parent = 0', [$context->id]);
}

/** All that should be the same after a restore and after an import. */
function judge_stored(int $id, context $context): array {
    global $DB;
    $question = question_bank::load_question($id);
    $stored = judge_content($question) + ['name' => $question->name, 'solution' => $question->generalfeedback,
        'hints' => array_column($question->hints, 'hint'), 'category' => [], 'files' => [],
        'tags' => array_values(core_tag_tag::get_item_tags_array('core_question', 'question', $id))];
    $category = $DB->get_record('question_categories', ['id' => $question->category]);
    while ($category->parent) {
        array_unshift($stored['category'], $category->name);
        $category = $DB->get_record('question_categories', ['id' => $category->parent]);
    }
    foreach (['questiontext', 'generalfeedback'] as $area) {
        foreach (get_file_storage()->get_area_files($context->id, 'question', $area, $id, 'filename', false) as $file) {
            $stored['files'][] = [$area, $file->get_filename(), $file->get_mimetype(), sha1($file->get_content())];
        }
    }
    return $stored;
}

function judge_content(question_definition $question): array {
    $content = ['type' => $question->get_type_name(), 'text' => $question->questiontext];
    foreach ($question->answers ?? [] as $answer) {
        $content['answers'][] = [$answer->answer, round($answer->fraction, 6), $answer->feedback,
            (float) ($answer->tolerance ?? 0)];
    }
    foreach ($question->subquestions ?? [] as $gap) {
        $content['gaps'][] = judge_content($gap) + ['weight' => (float) $gap->defaultmark];
    }
    if ($question instanceof qtype_essay_question) {
        $content += ['guide' => $question->graderinfo, 'start' => $question->responsetemplate];
    }
    return $content;
}
