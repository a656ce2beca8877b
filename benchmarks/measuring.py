"""Timing, and printing a ratio beside the two figures it comes from."""

import os
import statistics
import time
from collections.abc import Callable, Sequence
from pathlib import Path


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def median_seconds(*works: Callable[[], object], rounds: int = 3) -> list[float]:
    """The works take turns, so that a busy moment of the machine falls on all of them."""
    timings = [[seconds(work) for work in works] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*timings, strict=True)]


def p95(values: Sequence[float]) -> float:
    return statistics.quantiles(values, n=20, method="inclusive")[-1]


def stolen_seconds() -> float:
    """For how long a virtual machine's host has kept its processors waiting. Only Linux says."""
    counters = Path("/proc/stat")
    return int(counters.read_text().split()[8]) / os.sysconf("SC_CLK_TCK") if counters.exists() else 0


def report(what: str, ours: float, baseline: float, *, target: float, unit: str = "s") -> None:
    """A missed target is printed as missed. It never fails the run."""
    ratio = ours / baseline
    verdict = "met" if ratio <= target else "MISSED"
    print(
        f"{what}: {ours:.4g} {unit} / {baseline:.4g} {unit} = {ratio:.2f} (at most {target:g}: {verdict})",
        flush=True,
    )
