#include "cli/commands.hpp"
#include "cli/report.hpp"
#include "cli/vertices.hpp"

#include <alga/algorithm/schedule.hpp>
#include <alga/graph/transform.hpp>
#include <alga/io/vertex_data.hpp>
#include <alga/query/aggregate.hpp>

#include <algorithm>
#include <cmath>

namespace alga::cli {
namespace {

/// Holds any sum of 2^30 values of 64 bits, so that none wraps around.
__extension__ using Wide = __int128;

Wide widen(std::int64_t value) { return value; }
double widen(double value) { return value; }

std::string spell(const Report& report, Wide value) {
    const bool negative = value < 0;
    std::string text;
    do {
        text += static_cast<char>('0' + std::abs(static_cast<int>(value % 10)));
        value /= 10;
    } while (value != 0);
    if (negative) text += '-';
    return report.integer({text.rbegin(), text.rend()});
}

std::string spell(const Report& /*report*/, double value) { return spell_real(value); }

template <Vertex V, std::totally_ordered T>
void apply_values(const Request& request, const Graph<V>& graph, const std::vector<T>& values,
                  Progress& progress) {
    const Graph<V> g = request.predecessors ? transpose(graph) : graph;
    const auto given = by_vertex(g, values);
    const auto value_of = [&](const V& v) { return widen(given(v)); };
    const auto results =
        request.operation == Operation::min   ? aggregate_successors(g, value_of, Min{})
        : request.operation == Operation::max ? aggregate_successors(g, value_of, Max{})
                                              : aggregate_successors(g, value_of, Sum{});
    const auto overflows = [](const auto& entry) {
        return !std::isfinite(static_cast<double>(entry.second.value_or(0)));
    };
    if (std::ranges::any_of(results, overflows)) {
        throw TooLarge("a sum is beyond the range of a double; scale the values down");
    }
    Report report(request, progress);
    report.list("values", results, [&](const auto& entry) {
        const bool has_value = entry.second || request.operation == Operation::sum;
        return report.entry(report.spell(entry.first),
                            has_value ? spell(report, entry.second.value_or(0)) : "");
    });
    report.finish();
}

template <Vertex V, Duration T>
void report_critical_path(const Request& request, const Graph<V>& g,
                          const std::vector<T>& durations, Progress& progress) {
    const auto given = by_vertex(g, durations);
    const auto found = critical_path(g, [&](const V& v) { return widen(given(v)); });
    if (!std::isfinite(static_cast<double>(found.length))) {
        throw TooLarge("the length is beyond the range of a double; scale the durations down");
    }
    Report report(request, progress);
    report.remark("length " + spell(report, found.length));
    report.json_field("length", spell(report, found.length));
    report.list("path", found.path);
    if (request.json) {
        report.list("starts", found.starts, [&](const auto& entry) {
            return report.entry(report.spell(entry.first), spell(report, entry.second));
        });
    }
    report.finish();
}

}  // namespace

void report_values(const Request& request, const AnyGraphFile& file, Progress& progress) {
    const auto apply_to = [&](const auto& typed) {
        const auto use = [&](const auto& values) {
            if (request.command == Command::apply)
                return apply_values(request, typed.graph, values, progress);
            report_critical_path(request, typed.graph, values, progress);
        };
        std::visit(use, request.command == Command::apply
                            ? read_values(typed.graph, request.values_file, request.read)
                            : read_durations(typed.graph, request.values_file, request.read));
    };
    std::visit(apply_to, file);
}

}  // namespace alga::cli
