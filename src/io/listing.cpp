#include "io/listing.hpp"

#include "io/bytes/numbers.hpp"

#include <algorithm>
#include <numeric>

namespace alga::detail {

void Listing::grow() { make_room(pairs, "pairs"); }

void Listing::start_run(Id row, Id column) {
    make_room(runs, "runs of edges");
    runs.push_back({row, {column, column + 1}});
}

void Listing::weigh(std::optional<double> weight) {
    make_room(weights, "weights");
    weights.push_back(weight.value_or(1));
    if (weight) ++given_weights;
}

void Listing::add_lone_members(Id vertex_count) {
    std::vector<bool> has_group(vertex_count);
    for (const Cell cell : pairs) has_group[cell.column] = true;
    for (Id v = 0; v < vertex_count; ++v) {
        if (!has_group[v]) add(static_cast<Id>((*group_count)++), v);
    }
}

void Listing::number_vertices(std::int64_t first, Id count) {
    labels = {.integers = std::vector<std::uint64_t>(count)};
    std::iota(labels.integers.begin(), labels.integers.end(), static_cast<std::uint64_t>(first));
}

Id declared_vertices(std::uint64_t count, const Place& place, const ReadOptions& options) {
    const std::string what = "a count of " + counted(count, "vertex", "vertices");
    if (count > options.max_vertices) place.exceed(what, options.max_vertices, "--max-vertices");
    try {
        check_vertex_count(count, UINT64_MAX);
    } catch (const TooLarge& error) {
        throw TooLarge(place.say(error.what()));
    }
    return static_cast<Id>(count);
}

Id declared_vertices(std::string_view word, const Place& place, const ReadOptions& options) {
    return declared_vertices(parse_count(word, place, "the number of vertices"), place, options);
}

std::uint64_t parse_count(std::string_view word, const Place& place, std::string_view what) {
    if (const auto count = parse_integer<std::uint64_t>(word)) return *count;
    place.fail(std::string(what) + " must be a whole number from 0 to 2^64 - 1, not " + cite(word));
}

double parse_weight(std::string_view word, const Place& place) {
    if (const auto weight = parse_real(word)) return *weight;
    // Fortran writes 1.0D+00.
    std::string text(word);
    std::ranges::replace_if(
        text, [](char c) { return c == 'D' || c == 'd'; }, 'e');
    if (const auto weight = parse_real(text)) return *weight;
    place.fail(cite(word) +
               " is no weight; write a finite number such as -1234.5, or choose another column or "
               "attribute with --weight-column");
}

}  // namespace alga::detail
