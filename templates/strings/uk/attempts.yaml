caption: Спроба в Moodle, {started}
