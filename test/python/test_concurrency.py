"""Threads, Ctrl-C and other processes."""

import math
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import alga

SEARCHES = ["large_clique", "large_independent_set", "colouring", "clique_cover"]


def hard_graph():
    coins = np.triu(np.random.default_rng(1).random((900, 900)) < 0.5, 1)
    return alga.from_edges(np.argwhere(coins), symmetric=True)


@pytest.mark.parametrize("search", SEARCHES)
def test_ctrl_c_ends_an_endless_search(search):
    """The timer's thread can only send the signal if the search has released the GIL."""
    g = hard_graph()
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        getattr(g, search)(effort=1e18)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize("search", SEARCHES)
def test_a_search_repeats_and_can_be_cut_short(search):
    run = getattr(hard_graph(), search)
    assert run(effort=1e7, seed=5) == run(effort=1e7, seed=5)
    assert len(run(effort=math.inf, time_limit=0.05)) > 1
    assert len(run(effort=1e18, should_stop=lambda: True)) > 1


LONG_CALLS = {
    "write_graph": lambda: alga.from_complement(10**6).write_graph(Discard(),
                                                                   max_output_bytes=2**60),
    "pagerank": lambda: alga.circuit(range(9)).personalised_pagerank(
        0, damping=1 - 1e-15, tolerance=0, max_iterations=10**15),
}


class Discard:
    write = len


@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_ends_a_call_that_would_take_hours(name):
    """Another process sends the signal, since not every call lets a thread of this one run."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        with subprocess.Popen(["sh", "-c", f"sleep 0.3; kill -INT {os.getpid()}"]):
            LONG_CALLS[name]()
    signal.signal(signal.SIGINT, previous)
    assert alga.from_complement(1000).edge_count() == 999_000


def test_a_handler_of_ones_own_is_run_and_ends_nothing():
    presses = []
    previous = signal.signal(signal.SIGINT, lambda *_: presses.append(1))
    threading.Timer(0.1, os.kill, [os.getpid(), signal.SIGINT]).start()
    assert hard_graph().colouring(effort=1e18, should_stop=lambda: bool(presses))
    signal.signal(signal.SIGINT, previous)


def test_the_interpreter_exits_while_daemon_threads_are_inside():
    code = """if True:
        import alga, io, threading, time
        g = alga.from_edges([(v, (v * v + k) % 500) for v in range(500) for k in range(99)])
        def repeat(call):
            while True:
                call()
        for call in [lambda: alga.from_complement(10**4).node_count(), g.pagerank,
                     lambda: g.colouring(effort=1e18), lambda: g.write_graph(io.BytesIO()),
                     lambda: g.fold([], lambda v: time.sleep(0) or [], max, max)]:
            threading.Thread(target=repeat, args=[call], daemon=True).start()
        class Slow:
            def __del__(self, sleep=time.sleep):
                sleep(0.2)  # The threads ask for the GIL while the interpreter is exiting.
        alga.slow = Slow()
        time.sleep(0.2)"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")


def test_other_threads_run_while_a_graph_is_freed():
    """With so long a switch interval, the other thread gets the GIL only if it is given up."""
    graphs = [alga.from_complement(20_000, [(0, v)]) for v in range(1, 21)]
    assert all(g.node_count() for g in graphs)
    go, left = threading.Event(), []
    other = threading.Thread(target=lambda: go.wait() and left.append(len(graphs)))
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    go.set()
    while graphs:
        sum(range(10**5))
        graphs.pop()
    sys.setswitchinterval(interval)
    other.join()
    assert left[0] > 0


def test_a_malformed_number_of_threads_is_reported():
    done = subprocess.run([sys.executable, "-c", "import alga"], capture_output=True, text=True,
                          env={**os.environ, "ALGA_THREADS": "many"}, check=True)
    assert "RuntimeWarning" in done.stderr and "ALGA_THREADS" in done.stderr


def test_threads_share_a_graph():
    n = 20_000
    g = alga.from_complement(n, [(v, v + 1) for v in range(n - 1)])

    def ask(v):
        return g.remove_edge(v, v + 2).out_degree(v), g.distances(v)[v + 1]

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(ask, range(40))) == {(n - 3, 2)}


def test_a_forked_child_uses_its_parents_graph():
    g = alga.from_complement(200_000, [(0, 1)])
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(alga.Graph.edge_count, [g, g.transpose()]) == [200_000 * 199_999 - 1] * 2


@pytest.mark.filterwarnings("ignore:This process .* is multi-threaded")
def test_a_fork_does_not_hang_while_another_thread_is_inside():
    """That thread spends nearly all its time storing and freeing nodes, under the store's lock."""
    done = threading.Event()

    def churn():
        while not done.is_set():
            alga.from_complement(50_000, [(0, 1)]).node_count()

    def work():
        same = alga.path(range(99)).identical(alga.path(range(99)))
        os._exit(0 if same and alga.from_complement(10**4).node_count() else 1)

    other = threading.Thread(target=churn)
    other.start()
    try:
        for _ in range(12):
            child = multiprocessing.get_context("fork").Process(target=work)
            child.start()
            child.join(60)
            code = child.exitcode
            child.kill()
            assert code == 0
    finally:
        done.set()
        other.join()


def test_dask_workers_share_an_operator_and_a_graph():
    example = Path(__file__).parents[2] / "examples/cluster.py"
    output = subprocess.check_output([sys.executable, example], text=True)
    assert output.splitlines() == [
        "8 blocks of 16 columns agree with one machine: True",
        "from 8 sources, the farthest vertex is 2 edges away",
        "8 shares of the ten most similar agree with one machine: True",
    ]
