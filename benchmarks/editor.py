"""Times the editor's preview on every bundled problem: python -m benchmarks.editor

Each problem is opened, and then one word is added to its text. The time runs from the request to the reply.
The page adds a pause of 0.04 s before it sends a change.
"""

import json
import re
import shutil
import statistics
import tempfile
import time
from pathlib import Path
from typing import Any

import psutil
from flask.testing import FlaskClient

from generator.base.resources import BANKS
from generator.web.app.application import make_app
from generator.workflow.course.banks import bank_at

PAUSE = 0.04
TARGET = 0.3


def cpu_seconds() -> float:
    """Of this process and its workers."""
    processes = [psutil.Process(), *psutil.Process().children()]
    return float(sum(each.cpu_times().user + each.cpu_times().system for each in processes))


def formulas_in(value: Any) -> list[str]:
    if isinstance(value, dict):
        own = [each for key, each in value["pairs"] if key in ("formula", "answer") and isinstance(each, str)]
        return own + formulas_in([each for _, each in value["pairs"]])
    return [formula for each in value for formula in formulas_in(each)] if isinstance(value, list) else []


def time_of_change(client: FlaskClient, bank: str, problem: str) -> tuple[float, float]:
    """The wall time and the CPU time."""
    query = {"bank": f"./{bank}", "problem": problem}
    setup = re.search('id="setup">(.*?)</script>', client.get("/editor", query_string=query).text)
    assert setup
    stored = json.loads(setup[1])["stored"]
    body = stored | {"language": "uk", "formulas": formulas_in(stored["data"])}
    client.post("/editor/preview", query_string=query, json=body)
    for version in dict(stored["data"]["pairs"])["text"]["pairs"]:
        version[1] = f"Отже. {version[1]}"
    wall, cpu = time.perf_counter(), cpu_seconds()
    reply = client.post("/editor/preview", query_string=query, json=body).get_json()
    assert reply["isWhole"] and "Отже." in reply["page"], (problem, reply)
    return time.perf_counter() - wall, cpu_seconds() - cpu


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        root, times = Path(folder), {}
        app = make_app(root, "uk")
        client = app.test_client()
        client.get(f"/?token={app.config['TOKEN']}")
        app.extensions["site"].checker.call(int)  # Its start would otherwise be counted.
        for bank in ("circuits", "dipole"):
            shutil.copytree(BANKS / bank, root / bank)
            key = bank if bank == "dipole" else f"{bank}/{bank}.yaml"
            for problem in bank_at(BANKS / bank).problems:
                times[problem.id] = time_of_change(client, key, problem.id)
        app.extensions["site"].close()
    for index, name in enumerate(("wall", "CPU")):
        seconds = [each[index] for each in times.values()]
        quick = sum(each + PAUSE <= TARGET for each in seconds)
        median, ninth = statistics.median(seconds), statistics.quantiles(seconds, n=10)[-1]
        print(f"{name}: median {median:.3f} s, nine in ten {ninth:.3f} s, most {max(seconds):.3f} s")
        print(f"{name}: {quick} of {len(seconds)} are within {TARGET} s, with the pause")


if __name__ == "__main__":
    main()
