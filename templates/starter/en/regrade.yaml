# Every grading reads this file. Remove the # from the lines that you need.
# Name a part by its label (1a), a question by its number (3), or either by id (height-at-feed, height-at-feed/h).

# tolerance:                  # a wider tolerance for everybody
#   1a: 5%

# void: [3]                   # taken out of everybody's score and maximum

# full_credit: [4]            # its points go to everybody who handed in work

# overrides:                  # one student's mark; add "student: NAME OR ID" if several share the variant
#   - {variant: 7, part: 2b, credit: 50%, note: Right method}
#   - {variant: 8, part: 4, points: 2}            # an open part, or any other, in points
#   - {variant: 9, part: 1a, answer: '73.1'}      # what an unreadable answer meant; it is then marked as usual
