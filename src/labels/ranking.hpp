#pragma once

#include <alga/detail/numbering.hpp>

#include <cstdint>
#include <span>

namespace alga::detail {

/// Throws InvalidArgument for a value that cannot be a vertex.
void check_label(const LabelType& type, const void* label);

/// Ranks the values. It takes O(n) for integers in a narrow range, and for values that ascend but
/// for a few at the end.
[[nodiscard]] Numbered ranked(const LabelTable& table, std::span<const void* const> values);

[[nodiscard]] Numbered ranked_keys(const LabelType& type, std::span<const std::uint64_t> keys);

/// Ranks the values of `a` followed by those of `b`.
[[nodiscard]] Numbered ranked_together(const LabelArray& a, const LabelArray& b);

/// For each of the ascending labels `a`, its index in the ascending labels `b`, or `none`.
[[nodiscard]] Buffer<Id> match_labels(const LabelArray& a, const LabelArray& b);

}  // namespace alga::detail
