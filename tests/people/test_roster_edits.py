"""No sequence of edits and rebuilds moves a student's variant, or gives it to another, without a message.

The test knows who each row really is. The names are few, so that namesakes and near namesakes are common.
"""

import random
from dataclasses import dataclass, field
from itertools import count

from generator.people.roster.reading import read_roster
from generator.people.seating import seat, seating_warnings
from tests.support import write

SURNAMES = ["Мельник", "Ткачук", "Швець", "Лис", "Кравець", "Сорока", "Гаврилюк"]
FIRST_NAMES = ["Оксана", "Олена", "Ольга", "Ліна", "Ніна"]
PATRONYMICS = ["Іванівна", "Іллівна", "Петрівна"]
SPELLINGS = ["{0} {1} {2}", "{0} {1} {2}", "{0} {1}", "{1} {0}", "{0} {1[0]}. {2[0]}."]
REBUILDS = 8


@dataclass(eq=False)
class Person:
    name: list[str]
    id: str
    email: str


@dataclass
class ClassList:
    chance: random.Random
    people: list[Person] = field(default_factory=list)
    gone: list[Person] = field(default_factory=list)
    serials: count = field(default_factory=lambda: count(24001))

    def newcomer(self):
        name = [self.chance.choice(part) for part in (SURNAMES, FIRST_NAMES, PATRONYMICS)]
        serial = next(self.serials)
        return Person(name, str(serial), f"s{serial}@example.org")

    def another_group(self):
        self.gone += self.people
        self.people = [self.newcomer() for _ in range(self.chance.randint(1, 7))]

    def another_layout(self):
        self.ids = self.chance.choice(["none", "real", "places"])
        self.has_emails = self.chance.random() < 0.5
        self.spelling = self.chance.choice(SPELLINGS)

    def add(self):
        self.people.insert(self.chance.randint(0, len(self.people)), self.newcomer())

    def remove(self):
        if len(self.people) > 1:
            self.gone.append(self.people.pop(self.chance.randrange(len(self.people))))

    def replace(self):
        place = self.chance.randrange(len(self.people))
        self.gone.append(self.people[place])
        self.people[place] = self.newcomer()

    def bring_back(self):
        if self.gone:
            self.people.append(self.gone.pop(self.chance.randrange(len(self.gone))))

    def reorder(self):
        self.chance.shuffle(self.people)

    def change_a_detail(self):
        person, other = self.chance.choice(self.people), self.newcomer()
        detail = self.chance.choice(["surname", "id", "email"])
        if detail == "surname":
            person.name = [other.name[0], *person.name[1:]]
        else:
            setattr(person, detail, getattr(other, detail))

    def edit(self):
        small = [self.add, self.remove, self.replace, self.bring_back, self.reorder, self.change_a_detail]
        self.chance.choice([*small, *small, self.another_group, self.another_layout])()

    def text(self):
        lines = ["ПІБ;ID;Email"]
        for place, person in enumerate(self.people, 1):
            code = {"none": "", "real": person.id, "places": place}[self.ids]
            lines.append(f"{self.spelling.format(*person.name)};{code};{person.email * self.has_emails}")
        return "\n".join(lines)


def looks_the_same(new, old):
    """Then nothing could tell that it is somebody else."""
    agree = all(not a or not b or a == b for a, b in [(new.id, old.id), (new.email, old.email)])
    return agree and sorted(new.name.split()) == sorted(old.name.split())


def rebuild_and_check(seed, path):
    listed = ClassList(random.Random(seed))
    listed.another_group()
    listed.another_layout()
    before, holders = [], {}
    for _ in range(REBUILDS):
        roster = read_roster(write(path, listed.text()))
        seats, absent = seat(roster.students, before)
        messages = " ".join(map(str, [*roster.warnings, *seating_warnings(before, seats, absent)]))
        story = f"seed {seed}\nbefore {before}\n{listed.text()}\n{messages}"
        earlier = dict(holders)
        taken = {}
        for person, student in zip(listed.people, roster.students, strict=True):
            [index] = [index for index, each in enumerate(seats) if each is student]
            holders[index], taken[index] = person, student
        has_a_double = False
        for index, old in enumerate(before):
            if index not in taken:
                assert seats[index] is old and old.name in messages, story
            elif holders[index] is not earlier[index]:
                has_a_double |= looks_the_same(taken[index], old)
                assert looks_the_same(taken[index], old) or f"variant {index + 1} was for" in messages, story
        for index, student in taken.items():
            is_moved = holders[index] is not earlier.get(index) and holders[index] in earlier.values()
            assert not is_moved or has_a_double or student.name in messages, story
        before = seats
        for _ in range(listed.chance.randint(1, 3)):
            listed.edit()


def test_no_variant_changes_hands_in_silence(tmp_path):
    for seed in range(60):
        rebuild_and_check(seed, tmp_path / "roster.csv")
