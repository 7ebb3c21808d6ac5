"""Whole jobs from Python, by alga, its peers and plain loops. Usage: rivals.py [DATA_FOLDER]

Each runs in a child process, whose peak memory is counted from its start.
"""

import multiprocessing
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import rival_jobs as jobs
from rival_jobs import Array


class Contest(NamedTuple):
    title: str
    job: type[Any]
    data: Array
    left_out: str = ""  # Those that would take minutes or gigabytes.


TOOLS = {"alga": "alga", "networkx": "NetworkX", "igraph": "igraph", "scipy": "SciPy",
         "loop": "plain loop"}


def mib(key: str) -> float:
    return int(Path("/proc/self/status").read_text().split(key)[1].split()[0]) / 1024


def measure(work: Callable[[Array], float], data: Array) -> tuple[float, float, float]:
    Path("/proc/self/clear_refs").write_text("5")
    before, start = mib("VmRSS:"), time.perf_counter()
    answer = work(data)
    return time.perf_counter() - start, mib("VmHWM:") - before, answer


def in_a_child(work: Callable[[Array], float], data: Array) -> tuple[float, float, float]:
    """The median of three runs, or one run of over two seconds."""
    runs: list[tuple[float, float, float]] = []
    while len(runs) < 3 and not (runs and runs[0][0] > 2):
        with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as child:
            runs.append(child.submit(measure, work, data).result())
    return sorted(runs)[len(runs) // 2]


def contests(folder: Path | None) -> Iterator[Contest]:
    random = np.random.default_rng(1)

    def pairs(n: int) -> Array:
        drawn = np.vstack([random.integers(n, size=(5 * n, 2)), [[0, n - 1]]])
        return np.asarray(drawn[drawn[:, 0] != drawn[:, 1]])

    def power_law(n: int) -> Array:
        sizes = n // (4 * np.arange(1, n // 8))
        members = np.concatenate([random.choice(n, size, replace=False) for size in sizes])
        members = np.unique(members, return_inverse=True)[1]
        return np.column_stack([members, np.repeat(np.arange(len(sizes)), sizes)])

    def strings(n: int) -> Array:
        acts = random.random((n, 40)) < random.integers(2, 13, (n, 1)) / 40
        return np.asarray(acts * random.integers(1, 4, (n, 40)))

    quadratic = "networkx igraph scipy"
    yield Contest("complement, colour; n = 3,000", jobs.Colour, pairs(3000))
    yield Contest("the same, n = 10^6", jobs.Colour, pairs(10**6), quadratic)
    yield Contest("project, PageRank; n = 5,000", jobs.Rank, power_law(5000))
    yield Contest("the same, n = 10^5", jobs.Rank, power_law(10**5), quadratic)
    yield Contest("group 3,000 Pauli strings", jobs.Pauli, strings(3000))
    yield Contest("the same, 10^5", jobs.Pauli, strings(10**5), "networkx loop")
    yield Contest("complement, clique; n = 40", jobs.Clique, pairs(40))
    yield Contest("the same, n = 1,000", jobs.Clique, pairs(1000), "igraph networkx")
    yield Contest("match 2,000 to 2,000", jobs.Match, pairs(2000))
    yield Contest("levels of 100 stages of 200", jobs.Levels, np.arange(20_000).reshape(100, -1))
    if folder is not None:
        rows = np.loadtxt(folder / "facebook-page-features.csv.gz", int, delimiter=",", skiprows=1)
        yield Contest("count the Facebook pages' edges", jobs.Count, np.unique(rows, axis=0))


def main() -> None:
    print("\n| ms / peak MiB (answer) | " + " | ".join(TOOLS.values()) + " |")
    print("| --- |" + " ---: |" * len(TOOLS))
    for title, job, data, left_out in contests(Path(sys.argv[1]) if sys.argv[1:] else None):
        results = {tool: in_a_child(getattr(job, tool), data) for tool in TOOLS
                   if hasattr(job, tool) and tool not in left_out}
        answers = [answer for _, _, answer in results.values()]
        if job.is_exact and not np.allclose(answers, answers[0], rtol=1e-6, atol=0):
            sys.exit(f"the tools disagree on {title}: {results}")
        cells = {tool: f"{seconds * 1e3:.0f} / {peak:.0f}" + f" ({answer})" * (not job.is_exact)
                 for tool, (seconds, peak, answer) in results.items()}
        print(f"| {title} | " + " | ".join(cells.get(t, "-") for t in TOOLS) + " |", flush=True)


if __name__ == "__main__":
    main()
