// A hundred stages of 10^4 tasks, where each task waits for the whole stage before it: almost 10^10
// dependencies, scheduled without listing one.

#include <alga/alga.hpp>

#include <range/v3/view/chunk.hpp>
#include <range/v3/view/iota.hpp>

#include <chrono>
#include <iostream>

int main() {
    namespace views = ranges::views;

    alga::Graph<int> tasks;
    alga::Graph<int> previous;
    for (const auto& numbers : views::iota(0, 1'000'000) | views::chunk(10'000)) {
        const auto stage = alga::vertices(numbers);
        tasks += previous * stage;
        previous = stage;
    }
    std::cout << edge_count(tasks) << " dependencies in " << levels(tasks).size() << " levels\n";

    const auto duration_of = [](int task) { return std::chrono::seconds(1 + task % 60); };
    const auto critical = critical_path(tasks, duration_of);
    std::cout << "the critical path takes " << critical.length.count() << " s\n";

    alga::ReadyQueue queue(tasks);
    int rounds = 0;
    for (; queue.remaining() > 0; ++rounds) {
        for (const int task : queue.take_all()) queue.mark_done(task);
    }
    std::cout << "all done in " << rounds << " rounds\n";
}
