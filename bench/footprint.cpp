// The size and memory of from_complement at a = 5n, each build in a process of its own.

#include "measure.hpp"
#include "zero_patterns.hpp"

#include <alga/alga.hpp>

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

struct Figures {
    double seconds;
    double nodes;
    double peak_mib;  ///< Of the whole process, the list of anti-edges included.
    double bytes_at_rest;
    double bytes_with_layout;
    double bytes_with_index;
    double mib_after_drop;
};

Figures measure(int n) {
    const auto pairs = random_pairs(n, 5 * std::int64_t{n});
    const double before = bench::memory_mib("VmRSS:");
    const auto grown = [&] { return (bench::memory_mib("VmRSS:") - before) * (1 << 20); };
    Figures f{};
    alga::Graph<int> g;
    f.seconds = bench::seconds([&] { g = alga::from_complement(n, pairs); });
    f.peak_mib = bench::memory_mib("VmHWM:");
    const double at_rest = grown();
    f.nodes = static_cast<double>(node_count(g));
    f.bytes_at_rest = at_rest / f.nodes;
    f.bytes_with_layout = grown() / f.nodes;
    if (n > 1'000'000) return f;
    bench::expect(self_loop_count(g) == 0, "self_loop_count");
    f.bytes_with_index = grown() / f.nodes;
    g = {};
    f.mib_after_drop = grown() / (1 << 20);
    return f;
}

/// The run with the median time.
Figures measure_apart(int n) {
    void* const shared =
        mmap(nullptr, sizeof(Figures), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    bench::expect(shared != MAP_FAILED, "mmap");
    std::vector<Figures> runs(3);
    for (Figures& run : runs) {
        if (fork() == 0) {
            *static_cast<Figures*>(shared) = measure(n);
            _exit(0);
        }
        int status = 0;
        bench::expect(wait(&status) > 0 && status == 0, "a child process");
        run = *static_cast<Figures*>(shared);
    }
    std::ranges::sort(runs, {}, &Figures::seconds);
    return runs[1];
}

void row(const char* name, double value, std::optional<double> most = {}) {
    std::printf("| %s | %.2f |%s |\n", name, value, bench::verdict(value, most).c_str());
}

}  // namespace

int main() {
    const Figures f = measure_apart(1'000'000);
    const Figures large = measure_apart(10'000'000);
    std::printf("\n| `from_complement` | Figure | Target |\n| --- | ---: | --- |\n");
    row("nodes / n", f.nodes / 1e6, 17);
    row("peak memory, MiB", f.peak_mib, 700);
    row("bytes a node at rest", f.bytes_at_rest, 24);
    row("bytes a node once its layout is cached", f.bytes_with_layout);
    row("bytes a node once its index is cached too", f.bytes_with_index);
    row("MiB still held after the drop", f.mib_after_drop);
    row("peak memory at n = 10^7, against 10^6", large.peak_mib / f.peak_mib, 11);
    row("time at n = 10^7, against 10^6", large.seconds / f.seconds, 14);
}
