"""Watches processes that the product started."""

import time

import psutil


def has_ended(pid):
    """Whether the process ends soon. One whose parent is gone may stay listed as a zombie."""
    try:
        process = psutil.Process(pid)
        deadline = time.monotonic() + 30
        while process.status() != psutil.STATUS_ZOMBIE and time.monotonic() < deadline:
            time.sleep(0.02)
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
