"""The job of peers.cpp, with NetworkX. Usage: peer_networkx.py FILE N"""

import array
import sys
import time
from pathlib import Path

import networkx


def peak_mib() -> float:
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def main() -> None:
    ends = array.array("i", Path(sys.argv[1]).read_bytes())
    start = time.perf_counter()
    missing = networkx.empty_graph(int(sys.argv[2]))
    missing.add_edges_from(zip(ends[::2], ends[1::2]))
    graph = networkx.complement(missing)
    components = networkx.number_connected_components(graph)
    print(time.perf_counter() - start, peak_mib(), components)


if __name__ == "__main__":
    main()
