"""Times whole processes."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence

Task = Callable[[], object]


def run(*command: str, status: int = 0) -> int:
    """Runs a command that must end with `status`, and gives its peak memory in megabytes."""
    process = subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, outcome, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(outcome)
    if process.returncode != status:
        raise subprocess.CalledProcessError(process.returncode, command)
    return usage.ru_maxrss // 1000


def medians(tasks: Sequence[Task], rounds: int) -> list[float]:
    """In milliseconds. The tasks take turns, so that a busy moment slows them all alike."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(rounds):
        for task, own in zip(tasks, times, strict=True):
            start = time.perf_counter()
            task()
            own.append(1000 * (time.perf_counter() - start))
    return [statistics.median(own) for own in times]
