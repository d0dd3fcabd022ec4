"""Problems with random formulas, units and cases, as nobody would write them by hand."""

from tests.support import problem

UNITS = ("", "", "m", "mm", "MHz", "km/h", "deg", "%", "uF", "kWh", "cm^2", "rpm", "dB", "[€]")
FORMS = (
    *(
        "({} + {})",
        "({} - {})",
        "{} * {}",
        "{} / {}",
        "{} / ({} / {})",
        "-{}",
        "({})^2",
        "({})^-1",
        "2^sin({})",
    ),
    *(
        "sqrt(abs({}))",
        "cbrt({})",
        "sin({})",
        "cos({})^2",
        "atan({})",
        "ln(1 + abs({}))",
        "log10(2 + ({})^2)",
    ),
    *("abs({} + j * {})", "re(conj({} + 2j) / (1 - j * {}))", "tanh({})", "max({}, {})", "mean({}, {})"),
    *("({} if 2 * {} < 3 else {})", "({} if 1 < a <= 5 or not b > 2 else {})", "round({}, 1)", "2 * pi * {}"),
    *("Si(abs({}))", "stdev(U) * {}", "sum(U * {})", "U[2] + {}", "atan2({}, {})", "floor({}) + 0.5"),
)


def random_formula(rng, names, depth):
    if depth == 0:
        return rng.choice([*names, *names, "2", "0.25", "1e3"])
    form = rng.choice(FORMS)
    return form.format(*(random_formula(rng, names, rng.randrange(depth)) for _ in range(form.count("{}"))))


def random_problem(rng, number):
    given = {
        name: {"from": rng.choice([-3, 0.3]), "to": 9, "step": 0.07, "unit": rng.choice(UNITS)}
        for name in "ab"
    }
    given["U"] = {"list": rng.choice([3, 12]), "from": 1, "to": 2, "step": 0.01, "unit": rng.choice(UNITS)}
    names, steps = ["a", "b"], {}
    for name in "st":
        extra = rng.choice([{}, {}, {}, {"show": False}, {"round": 0.01}])
        steps[name] = {"formula": random_formula(rng, names, 2), "unit": rng.choice(UNITS), **extra}
        names.append(name)
    part = {"unit": rng.choice(UNITS), "tolerance": "20%"}
    source = problem(random_formula(rng, names, 3), given, part=part, steps=steps, id=f"p{number}")
    later = f"y * {random_formula(rng, names, 1)}"
    source["ask"].append({"id": "z", "prompt": "And?", "answer": later, "tolerance": "20%"})
    return source
