#include "io/tables/vertex_lookup.hpp"

#include "io/bytes/numbers.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

template <std::totally_ordered Stored, std::totally_ordered Key>
Id rank_among(const std::vector<Stored>& ascending, const std::optional<Key>& key) {
    if (!key) return none;
    const auto as_key = [](const Stored& stored) { return static_cast<Key>(stored); };
    const auto found = std::ranges::lower_bound(ascending, *key, {}, as_key);
    if (found == ascending.end() || as_key(*found) != *key) return none;
    return static_cast<Id>(found - ascending.begin());
}

}  // namespace

Id find_vertex(const LabelColumn& vertices, std::string_view text) {
    if (vertices.is_text()) return rank_among(vertices.texts, std::optional(text));
    return vertices.kind == LabelKind::signed_integer
               ? rank_among(vertices.integers, parse_whole<std::int64_t>(text))
               : rank_among(vertices.integers, parse_whole<std::uint64_t>(text));
}

}  // namespace alga::detail
