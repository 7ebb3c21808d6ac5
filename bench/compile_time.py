"""Times the compilation of a small user of alga against range-v3 alone."""

import statistics
import subprocess
import time
from pathlib import Path

BASELINE = "#include <range/v3/view.hpp>\nint main() {}\n"
USER = """#include <alga/alga.hpp>
int main() {
    const std::vector<std::pair<int, int>> anti_edges{{0, 1}};
    return alga::edge_count(alga::from_complement(anti_edges)) == 1 ? 0 : 1;
}
"""


def seconds(source: str) -> float:
    include = Path(__file__).resolve().parent.parent / "include"
    command = ["c++", "-std=c++20", "-O2", f"-I{include}", "-x", "c++", "-S", "-o", "-", "-"]
    start = time.perf_counter()
    subprocess.run(command, input=source.encode(), stdout=subprocess.PIPE, check=True)
    return time.perf_counter() - start


def main() -> None:
    baseline, user = (statistics.median(seconds(source) for _ in range(5)) for source in (BASELINE, USER))
    verdict = "2" if user <= 2 * baseline else "2, **missed**"
    print(f"\n| Against compiling `<range/v3/view.hpp>`, {baseline * 1e3:.0f} ms | ms | Ratio | Target |")
    print("| --- | ---: | ---: | --- |")
    print(f"| `<alga/alga.hpp>` and a call of `from_complement` | {user * 1e3:.0f} | {user / baseline:.2f} | {verdict} |")


if __name__ == "__main__":
    main()
