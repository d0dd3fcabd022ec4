"""The values by which a backup's files refer to each other. A restore gives everything new ids."""

SYSTEM_CONTEXT, QUIZ_CONTEXT, COURSE_CONTEXT = 1, 2, 3
COURSE = SECTION = MODULE = 1
ACTIVITY = f"quiz_{MODULE}"
FOLDER = f"activities/{ACTIVITY}"

RELEASE, VERSION = "4.1", 2022112800
"""Later releases restore this one in silence, whereas a site warns about a backup that is newer than itself."""

NULL = "$@NULL@$"
