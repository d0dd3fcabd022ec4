<?php
/* Imports a grades.csv with the import form's defaults, and reads the gradebook. */

require_once("$CFG->dirroot/grade/lib.php");
require_once("$CFG->dirroot/grade/import/lib.php");
require_once("$CFG->libdir/csvlib.class.php");

const JUDGE_GRADE_COLUMN = 4;

function judge_grades(judge_course $site, array $job): array {
    $course = $site->course->id;
    $students = array_map(fn($fields) => $site->enrol('student', $fields), $job['people']);
    \core\session\manager::set_user($site->enrol('editingteacher'));
    $item = new grade_item(['courseid' => $course, 'itemtype' => 'manual', 'itemname' => 'Exam',
        'grademax' => $job['maximum']], false);
    $item->insert();
    judge_import_grades($course, $job['grades'], $job['column'], $job['by'], [JUDGE_GRADE_COLUMN => $item->id]);
    $grades = array_map(fn($student) => $item->get_grade($student->id, false)->finalgrade, $students);
    return ['grades' => array_map(fn($grade) => $grade === null ? null : (float) $grade, $grades)];
}

/** `$mapping` says, by column, what the teacher chooses in the form. */
function judge_import_grades(int $course, string $file, int $column, string $by, array $mapping): void {
    $loader = new gradeimport_csv_load_data();
    $loader->load_csv_content(file_get_contents($file), 'UTF-8', 'comma', 10);
    $form = (object) ['importcode' => get_new_importcode(), 'forceimport' => false, 'mapfrom' => $column, 'mapto' => $by];
    foreach (array_keys($loader->get_headers()) as $index) {
        $form->{"mapping_$index"} = $mapping[$index] ?? 0;
    }
    $reader = new csv_import_reader($loader->get_iid(), 'grade');
    if (!$loader->prepare_import_grade_data($loader->get_headers(), $form, $reader, $course, false, 0, true)) {
        throw new RuntimeException(implode(' ', $loader->get_gradebookerrors()));
    }
    grade_import_commit($course, $form->importcode, true, false);
}
