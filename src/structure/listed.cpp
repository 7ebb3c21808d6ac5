#include "structure/listed.hpp"

#include <iterator>
#include <utility>

namespace alga::detail {

Lists<Id> sources_of(std::span<const Id> images, Id count) {
    return Lists<Id>::group(count, [&](auto put) {
        for (Id v = 0; v < images.size(); ++v) {
            if (images[v] != none) put(images[v], v);
        }
    });
}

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

Listed Listed::renamed(std::span<const Id> images, Id count) const {
    if (data_ == nullptr) return {};
    const Lists<Id> sources = sources_of(images, count);
    Pattern cells{count, {}};
    cells.rows.items.resize(data_->rows.cell_count() + 1);
    for (Id row = 0, next = 0; row < count; ++row, cells.rows.starts.push_back(next)) {
        for (const Id v : sources[row]) {
            for (const Id column : data_->rows.rows[v]) {
                cells.rows.items[next] = images[column];
                next += images[column] != none ? 1 : 0;
            }
        }
    }
    cells.rows.items.resize(cells.rows.starts.back());
    if (sources.items.size() > count || !std::ranges::is_sorted(sources.items)) {
        cells = sorted(std::move(cells));
    }
    const Listed result(std::move(cells));
    return is_transposed_ ? result.transposed() : result;
}

Listed Listed::operator^(const Listed& other) const {
    if (data_ == other.data_ && is_transposed_ == other.is_transposed_) return {};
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
