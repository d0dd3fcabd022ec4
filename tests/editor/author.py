"""Uses the editor as its script does, through Flask's test client."""

import json
import re

from tests.app.lecturer import Lecturer

BANK = """\
# Term 1
title: Mine
problems:
  # From the book
  - id: ohm   # do not rename
    title: Resistor
    given:
      U: {from: 10, to: 24, step: 1,   unit: V}   # a battery
      # Standard values
      R: {choose: [220, 330], unit: ohm}
    text: |
      A resistor of {{ R }}
      is connected to {{ U }}.
    ask:
      - id: I
        answer: U / R
        unit: mA

  - id: metal
    text: Which is a metal?
    ask:
      - {id: m, answer: '2', options: {'2': Iron, '1': Glass}}
"""


def to_script(value):
    if isinstance(value, dict):
        return {"pairs": [[key, to_script(each)] for key, each in value.items()]}
    return list(map(to_script, value)) if isinstance(value, list) else value


def from_script(text):
    return json.loads(text, object_hook=lambda each: dict(each["pairs"]) if "pairs" in each else each)


class Author(Lecturer):
    def open(self, problem="", bank="./mine.yaml"):
        self.query = {"bank": bank} | ({"problem": problem} if problem else {})
        self._show(self.client.get("/editor", query_string=self.query))
        self.stored = from_script(re.search('id="setup">(.*?)</script>', self.page)[1])["stored"]
        self.data = self.stored["data"]
        return self.data

    def ask(self, action, **fields):
        body = {
            "source": self.stored["source"],
            "version": self.stored["version"],
            "data": to_script(self.data),
        }
        reply = self.client.post(f"/editor/{action}", query_string=self.query, json=body | fields)
        return from_script(reply.text)

    def notes(self, action="preview"):
        return {tuple(note["path"]): note for note in self.ask(action)["notes"]}
