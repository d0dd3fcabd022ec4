# yaml-language-server: $schema=.dipolequiz/exam.schema.json
title: Quiz 1
course: Electric circuits
language: en                        # of the sheets: en or uk
variants: 4
spread: true                        # neighbouring variants differ in their answers, not only in their numbers
paper: A4                           # or Letter
banks: [bank.yaml]                  # relative to this file; "dipole" is bundled
questions:
  - resistor-power                  # a problem, by its id
  - {pick: 1, tags: [ohm], points: 3}   # or problems picked for each student from a pool
shuffle: false                      # true gives each variant its own order of questions
