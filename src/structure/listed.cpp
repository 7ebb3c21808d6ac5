#include "structure/listed.hpp"

#include <iterator>
#include <utility>

namespace alga::detail {
namespace {

/// Keeps each pair of distinct vertices that is there as often as its two ends have sources.
void keep_complete_pairs(Lists<Id>& rows, const Lists<Id>& sources) {
    Id kept = 0;
    for (Id row = 0, next = 0; row < rows.size(); ++row) {
        std::sort(rows.items.begin() + next, rows.items.begin() + rows.starts[row + 1]);
        while (next < rows.starts[row + 1]) {
            const Id column = rows.items[next];
            std::size_t count = 0;
            for (; next < rows.starts[row + 1] && rows.items[next] == column; ++next) ++count;
            if (count < sources[row].size() || column == row) continue;
            if (count == sources[row].size() * sources[column].size()) rows.items[kept++] = column;
        }
        rows.starts[row + 1] = kept;
    }
    rows.items.resize(kept);
}

}  // namespace

Listed::Listed(Pattern cells) {
    if (cells.cell_count() == 0) return;
    if (cells.cell_count() < cells.rows.items.capacity() / 4) cells.rows.items.shrink_to_fit();
    const auto data = std::make_shared<Data>();
    for (Id v = 0; v < cells.columns; ++v) {
        for (const Id w : cells.rows[v]) data->loops += v == w ? 1 : 0;
    }
    data->rows = std::move(cells);
    data_ = data;
}

Listed Listed::renamed(std::span<const Id> images, Id count, bool needs_all) const {
    if (data_ == nullptr) return {};
    const auto sources = Lists<Id>::group(count, [&](auto put) {
        for (Id v = 0; v < images.size(); ++v) {
            if (images[v] != none) put(images[v], v);
        }
    });
    const Lists<Id>& old = data_->rows.rows;
    Pattern cells{count, {}};
    std::size_t most = 1;
    for (const Id v : sources.items) most += old[v].size();
    cells.rows.items.resize(most);
    cells.rows.starts.reserve(count + 1);
    Id* const items = cells.rows.items.data();
    bool has_merges = false;
    for (Id row = 0, next = 0; row < count; ++row) {
        has_merges |= sources[row].size() > 1;
        for (const Id v : sources[row]) {
            for (const Id column : old[v]) {
                items[next] = images[column];
                next += images[column] != none ? 1 : 0;
            }
        }
        cells.rows.starts.push_back(next);
    }
    cells.rows.items.resize(cells.rows.starts.back());

    if (has_merges && needs_all) {
        keep_complete_pairs(cells.rows, sources);
    } else if (has_merges || !std::ranges::is_sorted(sources.items)) {
        cells = sorted(std::move(cells));
    }
    const Listed result(std::move(cells));
    return is_transposed_ ? result.transposed() : result;
}

Listed Listed::operator^(const Listed& other) const {
    if (data_ == nullptr || other.data_ == nullptr) return data_ != nullptr ? *this : other;
    Pattern cells{data_->rows.columns, {}};
    cells.rows.items.reserve(count() + other.count());
    for (Id v = 0; v < cells.columns; ++v, cells.rows.close_list()) {
        std::ranges::set_symmetric_difference(line(v), other.line(v),
                                              std::back_inserter(cells.rows.items));
    }
    return Listed(std::move(cells));
}

bool Listed::operator==(const Listed& other) const {
    if (count() != other.count() || count() == 0) return count() == other.count();
    const Direction mine = both_directions[is_transposed_ ? 1 : 0];
    for (Id v = 0; v < data_->rows.columns; ++v) {
        if (!std::ranges::equal(line(v, mine), other.line(v, mine))) return false;
    }
    return true;
}

}  // namespace alga::detail
