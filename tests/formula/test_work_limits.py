import threading

import mpmath
import sympy
from sympy.core.parameters import global_parameters

from generator.formula.work_limits import within_calls


def endless(rounds):
    """Changes sympy's and mpmath's shared settings, and never gets to change them back."""
    mpmath.mp.prec = 999
    global_parameters.evaluate = False
    while True:
        rounds.append(mpmath.libmp.dps_to_prec(5))


def test_a_job_is_stopped_at_its_limit_and_leaves_the_settings_as_they_were():
    short, long = [], []
    assert within_calls(lambda: endless(short), 1000) is None
    assert within_calls(lambda: endless(long), 1500) is None
    assert len(long) - len(short) == 500
    assert mpmath.mp.prec == 53
    assert sympy.Add(1, 1) == 2


def test_a_debugger_sees_the_job():
    seen, before = [], threading.gettrace()
    threading.settrace(lambda frame, *_: seen.append(frame.f_code.co_name))
    try:
        within_calls(lambda: endless([]), 100)
    finally:
        threading.settrace(before)
    assert "endless" in seen
