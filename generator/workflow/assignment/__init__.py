"""The round through an assignment in Moodle: sheets out, photos in, marks and feedback back."""
