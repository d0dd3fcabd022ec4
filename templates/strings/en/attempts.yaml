caption: Attempt in Moodle, {started}
