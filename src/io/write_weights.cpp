#include "io/output_format.hpp"
#include "io/writers.hpp"
#include "weighted/state.hpp"

#include <alga/io/weighted.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>

namespace alga::detail {

std::string Writing::weight_after(std::string_view mark, Id from, Id to) const {
    if (!weight) return {};
    const double value = weight(from, to);
    // The shortest spelling of 100000 is 1e+05, which readers of integers refuse.
    const bool is_whole = std::abs(value) < 1e15 && value == std::floor(value);
    std::array<char, 32> text{};
    char* const last = text.data() + text.size();
    const auto end = is_whole ? std::to_chars(text.data(), last, value, std::chars_format::fixed)
                              : std::to_chars(text.data(), last, value);
    return std::string(mark).append(text.data(), end.ptr);
}

void write_weights(const Weights& w, const LabelColumn& labels,
                   const std::function<void(const Target&)>& save_native, const Target& target,
                   const WriteOptions& options) {
    const std::string name = name_of(target);
    const Place place{name};
    const FormatRow& format = row_of(output_format(target, options));
    if (!format.is(FormatRow::weighted) || options.dag || options.anti_edges) {
        throw InvalidArgument(place.say(std::string(options.dag          ? "--dag"
                                                    : options.anti_edges ? "--anti-edges"
                                                                         : format.name) +
                                        " has no place for weights; write the edges to .csv, .mtx "
                                        "or .graphml, or drop the weights"));
    }
    const bool undirected = options.undirected || format.is(FormatRow::two_way);
    if (undirected && !has_symmetric_weights(w)) {
        throw InvalidArgument(
            place.say("the graph cannot be written as undirected, because some edges go one way "
                      "only or weigh "
                      "more one way; write a .mtx or .csv file of directed edges"));
    }
    if (format.format == Format::alga) {
        std::ostringstream bytes;
        save_native(bytes);
        return write_file(target, options, [&](Output& out) { out << std::move(bytes).str(); });
    }
    std::uint64_t loops = 0;
    for (Id v = 0; v < labels.size(); ++v) loops += weight_between(w, v, v) ? 1 : 0;
    if (loops != 0 && format.is(FormatRow::loopless)) {
        throw InvalidArgument(place.say("METIS cannot hold the " + counted(loops, "self-loop") +
                                        "; write a .mtx or .graphml file"));
    }
    const std::uint64_t edges = weighted_edge_count(w);

    // A writer asks for weights only in the row that it asked for last.
    WeightedRow row;
    Runs runs;
    const auto row_at = [&](Id from) {
        row = w->row(from);
        runs.clear();
        for (const WeightedArc arc : row) runs.push_back({arc.to, arc.to + 1});
        return RunSpan(runs);
    };
    Writing graph{row_at,
                  labels,
                  options,
                  place,
                  format.format,
                  undirected,
                  undirected ? (edges + loops) / 2 : edges};
    graph.weight = [&](Id /*from*/, Id to) {
        return std::ranges::lower_bound(row, to, {}, &WeightedArc::to)->weight;
    };
    const RankStyle labelled{.edge = [&](Id from, Id to) {
        return Attributes{{"label", graph.weight_after("", from, to)}};
    }};
    graph.style = &labelled;
    check_size(graph);
    write_file(target, options, [&](Output& out) { format.write(graph, out); });
}

}  // namespace alga::detail
