# The language whose spelling Word checks.
locale: en-US
