#include <alga/detail/label_columns.hpp>
#include <alga/io/save.hpp>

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

LabelParts parts_at(const LabelColumns& columns, std::size_t rank) {
    LabelParts parts;
    for (const LabelColumn& column : columns) {
        if (column.is_text()) {
            parts.emplace_back(column.texts[rank]);
        } else if (column.kind == LabelKind::unsigned_integer &&
                   column.integers[rank] > INT64_MAX) {
            throw TooLarge("the label " + column.spell(rank) +
                           " does not fit in 64 bits with a sign");
        } else {
            parts.emplace_back(static_cast<std::int64_t>(column.integers[rank]));
        }
    }
    return parts;
}

void append_parts(LabelColumns& columns, LabelParts parts) {
    const auto kind_of = [](const LabelParts::value_type& part) {
        return std::holds_alternative<std::string>(part) ? LabelKind::text
                                                         : LabelKind::signed_integer;
    };
    if (columns.empty()) {
        for (const auto& part : parts) columns.push_back({.kind = kind_of(part)});
    }
    if (parts.empty() || parts.size() > 255 ||
        !std::ranges::equal(parts, columns, {}, kind_of, &LabelColumn::kind)) {
        throw InvalidArgument("a .alga file holds labels of one shape, with 1 to 255 parts");
    }
    if (const std::size_t count = columns[0].size();
        count != 0 && !(parts_at(columns, count - 1) < parts)) {
        throw InvalidArgument("save_with needs labels in the order of their vertices");
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (columns[i].is_text()) {
            columns[i].texts.push_back(std::move(std::get<std::string>(parts[i])));
        } else {
            columns[i].integers.push_back(std::get<std::int64_t>(parts[i]));
        }
    }
}

}  // namespace alga::detail
