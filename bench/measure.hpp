#pragma once

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstdio>
#include <fstream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench {

inline constexpr int repeats = 5;

/// Stops the benchmark if a timed computation gave a wrong answer. It also keeps the compiler from
/// removing that computation.
inline void expect(bool is_right, const std::string& what) {
    if (!is_right) throw std::runtime_error("wrong result: " + what);
}

/// The time of one call. Its result is destroyed after the clock stops.
template <std::invocable Work>
double seconds(Work&& work) {
    const auto start = std::chrono::steady_clock::now();
    const auto elapsed = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
        work();
        return elapsed();
    } else {
        const auto result = work();
        asm volatile("" : : "g"(&result) : "memory");
        return elapsed();
    }
}

inline double median(std::vector<double> samples) {
    std::ranges::sort(samples);
    return samples[samples.size() / 2];
}

/// The median of what `sample` returns.
template <std::invocable Sample>
double median_of(Sample sample, int count = repeats) {
    std::vector<double> samples(count);
    std::ranges::generate(samples, sample);
    return median(samples);
}

template <std::invocable Work>
double median_seconds(Work work, int count = repeats) {
    return median_of([&] { return seconds(work); }, count);
}

/// The time to sort a copy.
template <std::totally_ordered T>
double sort_seconds(const std::vector<T>& values) {
    return median_of([&] {
        std::vector<T> copy = values;
        return seconds([&] { std::sort(copy.begin(), copy.end()); });
    });
}

/// A line of /proc/self/status in MiB: "VmRSS:" is the memory now, "VmHWM:" its peak.
inline double memory_mib(const std::string& key) {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word && word != key;) {
    }
    double kib = 0;
    status >> kib;
    return kib / 1024;
}

/// The "Target" cell of a table.
inline std::string verdict(double figure, std::optional<double> most) {
    if (!most) return "";
    std::ostringstream cell;
    cell << ' ' << *most << (figure <= *most ? "" : ", **missed**");
    return cell.str();
}

/// Begins a Markdown table of figures.
inline void figure_heading(const std::string& title) {
    std::printf("\n| %s | Figure | Target |\n| --- | ---: | --- |\n", title.c_str());
}

inline void figure(const std::string& name, double value, std::optional<double> most = {}) {
    std::printf("| %s | %.2f |%s |\n", name.c_str(), value, verdict(value, most).c_str());
    std::fflush(stdout);
}

/// Prints a Markdown table of times, each against a baseline from the same run.
class RatioTable {
public:
    RatioTable(const std::string& baseline_name, double baseline) : baseline_(baseline) {
        std::printf(
            "\n| Against %s, %.1f ms | ms | Ratio | Target |\n| --- | ---: | ---: | --- |\n",
            baseline_name.c_str(), baseline * 1e3);
    }

    void row(const std::string& name, double time, std::optional<double> most = {}) const {
        std::printf("| %s | %.1f | %.2f |%s |\n", name.c_str(), time * 1e3, time / baseline_,
                    verdict(time / baseline_, most).c_str());
        std::fflush(stdout);
    }

private:
    double baseline_;
};

/// Runs the parts that the arguments name, or all of them.
inline void run_chosen(int argc, char** argv,
                       const std::vector<std::pair<std::string, void (*)()>>& parts) {
    for (const auto& [name, run] : parts) {
        if (argc == 1 || std::count(argv + 1, argv + argc, name) > 0) run();
    }
}

}  // namespace bench
