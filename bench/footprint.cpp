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
    double interned_peak_mib;
    double bytes_as_built;
    double bytes_interned;
    double mib_after_drop;
};

Figures measure(int n) {
    const auto pairs = random_pairs(n, 5 * std::int64_t{n});
    const double before = bench::memory_mib("VmRSS:");
    const auto grown = [&] { return (bench::memory_mib("VmRSS:") - before) * (1 << 20); };
    Figures f{};
    alga::Graph<int> g;
    f.seconds = bench::seconds([&] { return edge_count(g = alga::from_complement(n, pairs)); });
    f.peak_mib = bench::memory_mib("VmHWM:");
    if (n > 1'000'000) return f;
    const double as_built = grown();
    f.nodes = static_cast<double>(node_count(g));
    f.interned_peak_mib = bench::memory_mib("VmHWM:");
    f.bytes_as_built = as_built / f.nodes;
    f.bytes_interned = grown() / f.nodes;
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

}  // namespace

int main() {
    const Figures f = measure_apart(1'000'000);
    const Figures large = measure_apart(10'000'000);
    using bench::figure;
    bench::figure_heading("`from_complement`");
    figure("nodes / n", f.nodes / 1e6, 17);
    figure("peak memory, MiB", f.peak_mib, 550);
    figure("the same if it is also interned", f.interned_peak_mib, 550);
    figure("bytes a node as built, rows included", f.bytes_as_built, 24);
    figure("bytes a node once it is interned too", f.bytes_interned);
    figure("MiB still held after the drop", f.mib_after_drop);
    figure("peak memory at n = 10^7, against 10^6", large.peak_mib / f.peak_mib, 11);
    figure("time at n = 10^7, against 10^6", large.seconds / f.seconds, 14);
}
