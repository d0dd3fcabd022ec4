<?php
/* Prints a report of a quiz as its teacher downloads it. Moodle exits after a download, so this runs by itself.
 *
 * Arguments: the module's id, the teacher's id, the report, the format, the language.
 */

define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
[, $moduleid, $teacherid, $mode, $format, $language] = $argv;
require_once("$CFG->dirroot/mod/quiz/locallib.php");
require_once("$CFG->dirroot/mod/quiz/report/reportlib.php");
require_once("$CFG->dirroot/mod/quiz/report/$mode/report.php");

$CFG->debugdisplay = 0;
\core\session\manager::set_user(core_user::get_user($teacherid));
force_current_language($language);
$quiz = \mod_quiz\quiz_settings::create_for_cmid($moduleid);
$PAGE->set_url('/mod/quiz/report.php');
$PAGE->set_cm($quiz->get_cm(), $quiz->get_course());
$_GET = ['download' => $format, 'attempts' => 'enrolled_any', 'qtext' => 1, 'resp' => 1, 'right' => 1, 'slotmarks' => 1];
$class = "quiz_{$mode}_report";
(new $class())->display($quiz->get_quiz(), $quiz->get_cm(), $quiz->get_course());
