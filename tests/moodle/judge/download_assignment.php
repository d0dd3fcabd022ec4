<?php
/* Prints an assignment's grading worksheet or its ZIP of submissions. Moodle exits after either, so this runs by itself.
 *
 * Arguments: the module's id, the teacher's id, "worksheet" or "submissions", the language, 1 for folders in the ZIP.
 */

define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
[, $moduleid, $teacherid, $what, $language, $infolders] = $argv;
require_once("$CFG->dirroot/mod/assign/locallib.php");

$CFG->debugdisplay = 0;
\core\session\manager::set_user(core_user::get_user($teacherid));
force_current_language($language);
[$course, $module] = get_course_and_cm_from_cmid($moduleid);
$PAGE->set_url('/mod/assign/view.php');
$PAGE->set_cm($module, $course);
$assignment = new assign($module->context, $module, $course);
if ($what === 'worksheet') {
    $assignment->get_feedback_plugin_by_type('offline')->download_grades();
} else {
    set_user_preference('assign_downloadasfolders', $infolders);
    $downloader = new \mod_assign\downloader($assignment);
    $downloader->load_filelist();
    $downloader->download_zip();
}
