#include "io/bytes/quoting.hpp"
#include "io/writers.hpp"

// For the formats whose vertices are consecutive numbers.

namespace alga::detail {

void write_legend(const Writing& graph, std::int64_t first, std::string_view comment, Output& out) {
    const LabelColumn& labels = graph.labels;
    const auto n = static_cast<std::int64_t>(labels.size());
    if (n == 0) return;
    const bool consecutive =
        !labels.is_text() && labels.integers.back() - labels.integers.front() == labels.size() - 1;
    if (consecutive && labels.integers.front() == static_cast<std::uint64_t>(first)) return;
    const std::string renumbered =
        "this format numbers vertices from " + std::to_string(first) + ", so ";
    if (consecutive) {
        const std::string shift = "vertices " + labels.spell(0) + " to " + labels.spell(n - 1) +
                                  " became " + std::to_string(first) + " to " +
                                  std::to_string(first + n - 1);
        if (!comment.empty()) out << comment << shift << "\n";
        return graph.note(renumbered + shift);
    }
    // Matrix Market allows lines of 1,024 characters.
    constexpr std::size_t longest_piece = 900;
    for (std::int64_t rank = 0; !comment.empty() && rank < n; ++rank) {
        const std::string label =
            labels.is_text() ? json_string(labels.spell(rank)) : labels.spell(rank);
        for (std::size_t done = 0, end = 0; done < label.size(); done = end) {
            end = std::min(label.size(), done + longest_piece);
            while (end < label.size() && (label[end] & 0xC0) == 0x80) ++end;
            out << comment << "vertex " << std::to_string(first + rank)
                << (done == 0 ? " is " : " goes on ")
                << std::string_view(label).substr(done, end - done) << "\n";
        }
    }
    graph.note(
        renumbered + (labels.is_text() ? "the text labels" : "the labels") +
        " were replaced by their places in ascending order" +
        (comment.empty() ? "; --write-vertices lists them" : ", and are listed in comments"));
}

std::vector<std::string> numbers_from_one(std::size_t count) {
    std::vector<std::string> numbers(count);
    for (std::size_t rank = 0; rank < count; ++rank) numbers[rank] = std::to_string(rank + 1);
    return numbers;
}

void write_numbered_pairs(const Writing& graph, Part triangle, std::string_view prefix,
                          Output& out) {
    const std::vector<std::string> numbers = numbers_from_one(graph.labels.size());
    graph.rows(triangle).for_each([&](Id from, Id to) {
        out << prefix << numbers[from] << " " << numbers[to];
        if (graph.weight) out << graph.weight_after(" ", from, to);
        out << "\n";
    });
}

}  // namespace alga::detail
