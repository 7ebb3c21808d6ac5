"""Weighted projections from Python, against SciPy. Usage: weights.py [DATA_FOLDER]"""

import statistics
import sys
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import scipy.sparse

import alga

Pairs = Any  # An array with a row of (member, group) for each membership.

FILES = [
    ("Marvel comics", "marvel-bimodal-edges.csv", [1, 0]),
    ("MovieLens films", "movielens-ratings.csv.gz", [1, 0]),
    ("Facebook pages", "facebook-page-features.csv.gz", [0, 1]),
]

# Beyond so many products of two memberships, B @ B.T would take more than a few gigabytes.
MOST_EXPANDED = 5 * 10**8


def numbered(members: Any, groups: Any) -> Pairs:
    columns = [pd.factorize(members)[0], pd.factorize(groups)[0]]
    return np.unique(np.column_stack(columns), axis=0)


def power_law(n: int) -> Pairs:
    """Group k has about n / 5k^0.8 random members, down to two."""
    sizes = (n / (5 * np.arange(1, n) ** 0.8)).astype(int)
    groups = np.repeat(np.arange(n - 1), np.where(sizes >= 2, sizes, 0))
    return numbered(np.random.default_rng(1).integers(n, size=len(groups)), groups)


def tables() -> Iterator[tuple[str, Pairs]]:
    for name, file, columns in FILES if len(sys.argv) > 1 else []:
        frame = pd.read_csv(Path(sys.argv[1], file))
        yield name, numbered(*(frame.iloc[:, column] for column in columns))
    for n in 2000, 5000:
        is_member = np.random.default_rng(1).random((n, 200)) < 0.1
        yield f"200 groups of a tenth, n = {n}", numbered(*np.nonzero(is_member))
    for n in 10**5, 10**6:
        yield f"power-law groups, n = {n}", power_law(n)


def seconds(work: Callable[[], object], repeats: int) -> float:
    return statistics.median(timeit.repeat(work, number=1, repeat=repeats))


def compare(title: str, baseline: Callable[[], object], rows: dict[str, Callable[[], object]],
            most: float, repeats: int) -> None:
    base = seconds(baseline, repeats)
    print(f"\n| Against {title}, {base * 1e3:.2f} ms | ms | Ratio | Target |")
    print("| --- | ---: | ---: | --- |")
    for name, work in rows.items():
        own = seconds(work, repeats)
        verdict = f"{most}" if own <= most * base else f"{most}, **missed**"
        print(f"| {name} | {own * 1e3:.2f} | {own / base:.2f} | {verdict} |", flush=True)


def measure(name: str, pairs: Pairs) -> None:
    b = scipy.sparse.csr_matrix((np.ones(len(pairs)), pairs.T))
    b_t = b.T
    x = np.random.default_rng(2).random(b.shape[0])
    weights = alga.projection(pairs).adjacency_operator()
    circuit = alga.membership_operator(pairs)
    right = b @ (b_t @ x) - np.diff(b.indptr) * x
    if not (np.allclose(weights @ x, right) and np.allclose(circuit @ x, right)):
        sys.exit(f"wrong result: {name}")
    compare(f"`B @ (B.T @ x)`, {name}", lambda: b @ (b_t @ x),
            {"`adjacency_operator`": lambda: weights @ x,
             "`membership_operator`": lambda: circuit @ x}, 1.5, 31)
    if "tenth" in name or (np.bincount(pairs[:, 1]) ** 2).sum() > MOST_EXPANDED:
        return
    compare(f"`B @ B.T`, {name}", lambda: b @ b_t,
            {"Jaccard at least 0.5": lambda: alga.projection(pairs, "jaccard").at_least(0.5),
             "top 10": lambda: alga.projection(pairs, "jaccard").strongest(10)}, 0.2, 3)


if __name__ == "__main__":
    for table in tables():
        measure(*table)
