<?php
/* Does one job in a new course of the Moodle that MOODLE_DIR names, prints a JSON report, and deletes the course.
 *
 * The job is a line of JSON on standard input, with one of:
 *   {"file": "quiz.mbz or moodle.xml", "responses": {ID number: [response, ...]}, "students": 3}
 *   {"grades": "grades.csv", "people": [{"idnumber": "7", "email": "a@example.com"}], "column": 0, "by": "useridnumber",
 *    "maximum": 14}
 *   {"file": "quiz.mbz", "sitters": [...], "downloads": [...]}, which sitting.php describes
 *   {"assignment": {...}, "people": [...], "lang": "uk"}, which assignment.php describes
 * A response has an entry for each gap: the text typed, or the positions of the options ticked.
 */

define('CLI_SCRIPT', true);
require(getenv('MOODLE_DIR') . '/config.php');
foreach (['course/lib', 'course/modlib', 'user/lib', 'lib/gradelib', 'lib/questionlib', 'mod/quiz/locallib'] as $library) {
    require_once("$CFG->dirroot/$library.php");
}
foreach (['loading', 'answering', 'gradebook', 'sitting', 'assignment'] as $own) {
    require(__DIR__ . "/$own.php");
}

class judge_course {
    public object $course;
    private array $users = [];

    public function __construct() {
        global $DB;
        \core\session\manager::set_user(get_admin());
        $name = 'dipolequiz-' . bin2hex(random_bytes(6));
        $this->course = create_course((object) ['fullname' => $name, 'shortname' => $name, 'newsitems' => 0,
            'category' => core_course_category::get_default()->id]);
        // Nobody is to be sent a welcome message.
        $DB->set_field('enrol', 'customint1', ENROL_DO_NOT_SEND_EMAIL, ['courseid' => $this->course->id, 'enrol' => 'manual']);
    }

    public function enrol(string $role, array $fields = []): object {
        global $CFG, $DB;
        $name = 'dipolequiz' . bin2hex(random_bytes(6));
        $fields += ['username' => $name, 'firstname' => $role, 'lastname' => $name, 'email' => "$name@example.com",
            'confirmed' => 1, 'mnethostid' => $CFG->mnet_localhost_id];
        $id = user_create_user((object) $fields, false, false);
        enrol_try_internal_enrol($this->course->id, $id, $DB->get_field('role', 'id', ['shortname' => $role]));
        return $this->users[] = core_user::get_user($id);
    }

    public function delete(): void {
        \core\session\manager::set_user(get_admin());
        delete_course($this->course, false);
        array_map('delete_user', $this->users);
    }
}

function judge_questions(judge_course $site, array $job): array {
    global $PAGE;
    \core\session\manager::set_user($site->enrol('editingteacher'));
    $report = [];
    $PAGE->set_url('/');
    if (str_ends_with($job['file'], '.mbz')) {
        $quizid = judge_restore($job['file'], $site->course);
        $module = get_coursemodule_from_instance('quiz', $quizid);
        $context = context_module::instance($module->id);
        $PAGE->set_cm($module, $site->course);
        $report['quiz'] = judge_settings($quizid, $module);
    } else {
        $context = judge_import($job['file'], $site->course);
    }
    foreach (judge_question_ids($context) as $idnumber => $id) {
        $report['questions'][$idnumber] = judge_stored($id, $context);
        foreach ($job['responses'][$idnumber] ?? [] as $response) {
            $report['credits'][$idnumber][] = judge_credit($id, $context, $response);
        }
    }
    for ($count = 0; isset($quizid) && $count < ($job['students'] ?? 0); $count++) {
        $report['attempts'][] = judge_attempt($quizid, $site->enrol('student'));
    }
    return $report;
}

$job = json_decode(fgets(STDIN), true, flags: JSON_THROW_ON_ERROR);
$site = new judge_course();
$complaints = [];
[$CFG->debug, $CFG->debugdeveloper, $CFG->debugdisplay] = [E_ALL, true, 1];
error_reporting(E_ALL);
set_error_handler(function ($level, $text, $file, $line) use (&$complaints) {
    if (error_reporting() & $level) {
        $complaints[] = "$text ($file:$line)";
    }
    return true;
}, E_ALL & ~E_DEPRECATED);
ob_start();
try {
    $report = match (true) {
        isset($job['grades']) => judge_grades($site, $job),
        isset($job['sitters']) => judge_sitting($site, $job),
        isset($job['assignment']) => judge_assignment($site, $job),
        default => judge_questions($site, $job),
    };
} catch (Throwable $error) {
    $DB->force_transaction_rollback();
    $complaints[] = "{$error->getMessage()} ({$error->getFile()}:{$error->getLine()}) " . ($error->debuginfo ?? '');
}
// Whatever Moodle prints is a complaint too.
$complaints[] = trim(strip_tags(ob_get_contents()));
$report['complaints'] = array_values(array_unique(array_filter($complaints)));
$site->delete();
ob_end_clean();
echo json_encode($report, JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE);
