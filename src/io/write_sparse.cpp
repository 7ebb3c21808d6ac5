#include "io/output_format.hpp"
#include "io/writers.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Integers go on from the last vertex. Text takes a prefix that no vertex starts with.
void add_helpers(LabelColumn& labels, std::uint64_t count) {
    if (!labels.is_text()) {
        const std::uint64_t last = labels.integers.back();
        const std::uint64_t most =
            labels.kind == LabelKind::signed_integer ? INT64_MAX : UINT64_MAX;
        if (most - last >= count) {
            for (std::uint64_t i = 1; i <= count; ++i) labels.integers.push_back(last + i);
            return;
        }
        LabelColumn spelled{.kind = LabelKind::text};
        for (std::size_t i = 0; i < labels.size(); ++i) spelled.texts.push_back(labels.spell(i));
        labels = std::move(spelled);
    }
    std::string prefix = "helper_";
    const auto has_prefix = [&](const std::string& label) { return label.starts_with(prefix); };
    while (std::any_of(labels.texts.begin(), labels.texts.end(), has_prefix)) prefix += '_';
    for (std::uint64_t i = 1; i <= count; ++i) labels.texts.push_back(prefix + std::to_string(i));
}

}  // namespace

void write_sparse_erased(LabelColumn labels, std::uint64_t helper_count,
                         std::span<const std::pair<Id, Id>> edges, const Target& target,
                         const WriteOptions& options) {
    const std::string name = name_of(target);
    const Place place{name};
    const Format format = output_format(target, options);
    if (format == Format::alga || row_of(format).is(FormatRow::two_way) || options.dag ||
        options.anti_edges || options.undirected) {
        throw InvalidArgument(
            place.say("a sparsified graph is a list of directed edges; write those as an edge "
                      "list, CSV, TSV, Matrix Market or DOT"));
    }
    const std::size_t vertices = labels.size();
    if (helper_count != 0) add_helpers(labels, helper_count);
    const Writing graph{rows_of(edges), labels, options, place, format, false, edges.size()};
    check_size(graph);
    write_file(target, options, [&](Output& out) { row_of(format).write(graph, out); });
    if (helper_count == 0) return;
    graph.note("added " + counted(helper_count, "helper vertex", "helper vertices") + ", from " +
               labels.spell(vertices) + " to " + labels.spell(labels.size() - 1));
}

}  // namespace alga::detail
