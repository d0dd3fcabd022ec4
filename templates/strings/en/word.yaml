# The language whose spelling Word checks.
locale: en-US
solution: Solution
time_limit: 'Time allowed: {minutes} min.'
