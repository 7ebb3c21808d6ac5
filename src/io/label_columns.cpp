#include <alga/detail/label_columns.hpp>

namespace alga::detail {

std::string LabelColumn::spell(std::size_t rank) const {
    if (is_text()) return texts[rank];
    if (kind == LabelKind::unsigned_integer) return std::to_string(integers[rank]);
    return std::to_string(static_cast<std::int64_t>(integers[rank]));
}

bool LabelColumn::less(std::size_t a, std::size_t b) const {
    if (is_text()) return texts[a] < texts[b];
    if (kind == LabelKind::unsigned_integer) return integers[a] < integers[b];
    return static_cast<std::int64_t>(integers[a]) < static_cast<std::int64_t>(integers[b]);
}

}  // namespace alga::detail
