#include "structure/structure.hpp"

#include "structure/blocks.hpp"
#include "structure/gaps.hpp"

#include <alga/detail/hash.hpp>
#include <alga/interrupt.hpp>

#include <numeric>
#include <utility>

namespace alga::detail {

Structure::Structure(Id n, Layers layers, bool is_complemented, Listed flips,
                     bool is_known_symmetric) {
    const auto data = std::make_shared<Data>();
    std::erase_if(layers, [](const LayerPtr& layer) { return layer->size() == 0; });
    data->n = n;
    data->layers = std::move(layers);
    data->is_complemented = is_complemented;
    data->flips = std::move(flips);
    data->is_known_symmetric = is_known_symmetric;
    data_ = data;
}

std::size_t Structure::size() const {
    std::size_t size = vertex_count() + flips().count();
    for (const LayerPtr& layer : layers()) size += layer->size();
    return size;
}

const std::array<Listed, 2>& Structure::sorted_flips() const {
    return data_->sorted_flips.get([&]() -> std::array<Listed, 2> {
        if (flips().count() == 0 || (layers().empty() && !is_complemented())) return {flips(), {}};
        if (layers().empty() && flips().loop_count() == 0) return {Listed(), flips()};
        std::array<Pattern, 2> cells;
        cells.fill({vertex_count(), {}});
        Sweeps sweeps;
        for (Id u = 0; u < vertex_count(); ++u) {
            for (const Id v : flips().line(u)) {
                cells[has_edge_before_flips(u, v, &sweeps) ? 1 : 0].rows.items.push_back(v);
            }
            for (Pattern& some : cells) some.rows.close_list();
        }
        if (cells[0].cell_count() == 0) return {Listed(), flips()};
        if (cells[1].cell_count() == 0) return {flips(), Listed()};
        return {Listed(std::move(cells[0])), Listed(std::move(cells[1]))};
    });
}

void Structure::row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const {
    if (sweeps != nullptr && v % 256 == 0) interruption_point();
    direction = folded(direction);
    const std::span<const Id> flipped = flips().line(v, direction);
    if (layers().empty()) {
        assign_ids(result, flipped);
    } else {
        Runs more;
        layers()[0]->row(v, direction, result, sweeps);
        for (const LayerPtr& layer : std::span(layers()).subspan(1)) {
            layer->row(v, direction, more, sweeps);
            combine(std::exchange(result, {}), more, std::logical_or{}, result);
        }
        if (is_complemented()) erase(result, v);
        assign_ids(more, flipped);
        if (!more.empty()) combine(std::exchange(result, {}), more, std::not_equal_to{}, result);
    }
    if (!is_complemented()) return;
    // The vertex itself is the one that the complement does not turn over.
    const bool has_loop = contains(result, v);
    erase(result, v);
    invert(result, vertex_count());
    if (!has_loop) erase(result, v);
}

void Structure::row_bits(Id v, Direction direction, Buffer<Word>& bits, Sweeps* sweeps) const {
    bits.assign(words_for(vertex_count()), 0);
    for (const LayerPtr& layer : layers()) layer->add_row(v, direction, bits, sweeps);
    if (is_complemented()) {
        for (Word& word : bits) word = ~word;
        if (vertex_count() % 64 != 0) bits.back() &= bit_of(vertex_count()) - 1;
        clear_bit(bits.data(), v);
    }
    for (const Id w : flips().line(v, folded(direction))) bits[w / 64] ^= bit_of(w);
}

Buffer<Id> Structure::self_loops() const {
    Buffer<Id> looped;
    if ((layers().empty() || is_complemented()) && flips().loop_count() == 0) return looped;
    Sweeps sweeps;
    for (Id v = 0; v < vertex_count(); ++v) {
        if (has_edge(v, v, &sweeps)) looped.push_back(v);
    }
    return looped;
}

const Buffer<Id>& Structure::degrees(Direction direction) const {
    // One layer keeps its own counts, but those of several are worked out for each direction.
    if (direction != Direction::successors && layers().size() > 1 &&
        std::ranges::all_of(layers(), &Layer::looks_symmetric) && is_symmetric()) {
        direction = Direction::successors;
    }
    return data_->degrees[index_for(folded(direction))].get([&] {
        const Sums counts = sums(folded(direction), {});
        return Buffer<Id>(counts.begin(), counts.end());
    });
}

Id Structure::degree(Id v, Direction direction) const {
    direction = folded(direction);
    if (layers().empty()) {
        const auto listed = static_cast<Id>(flips().line(v, direction).size());
        const Id loop = flips().loop_count() > 0 && flips().has(v, v) ? 1 : 0;
        return is_complemented() ? vertex_count() - 1 - listed + 2 * loop : listed;
    }
    if (data_->degrees[index_for(direction)].peek() != nullptr ||
        data_->degrees_asked++ > 16 + vertex_count() / Sweep::width) {
        return degrees(direction)[v];
    }
    Buffer<Word> bits;
    row_bits(v, direction, bits);
    return static_cast<Id>(count_bits(bits));
}

std::uint64_t Structure::edge_count() const {
    const std::uint64_t n = vertex_count();
    if (layers().empty() && !is_complemented()) return flips().count();
    if (layers().empty())
        return n * n - n - flips().count() + 2 * std::uint64_t{flips().loop_count()};
    return data_->edge_count.get([&] {
        const Buffer<Id>& degree = degrees(Direction::successors);
        return std::accumulate(degree.begin(), degree.end(), std::uint64_t{0});
    });
}

bool Structure::is_listable() const {
    const std::uint64_t n = vertex_count();
    return std::min(edge_count(), n * n - edge_count()) <= 4 * size() + 64;
}

bool Structure::is_symmetric() const {
    return data_->is_known_symmetric || data_->is_symmetric.get([&] {
        if (std::ranges::all_of(layers(), &Layer::looks_symmetric)) {
            return flips() == flips().transposed();
        }
        // A few rows settle most graphs that are not symmetric, for far less than the degrees.
        std::array<Buffer<Word>, 2> rows;
        for (Id v = 0; v < vertex_count(); v += 1 + vertex_count() / 4) {
            for (const Direction way : both_directions) row_bits(v, way, rows[index_for(way)]);
            if (rows[0] != rows[1]) return false;
        }
        return degrees(Direction::successors) == degrees(Direction::predecessors) &&
               has_all_edges(*this, {transposed()});
    });
}

std::uint64_t Structure::edge_hash() const {
    return data_->edge_hash.get([&] {
        Sums values(vertex_count());
        for (Id v = 0; v < values.size(); ++v) values[v] = scramble(v + 1);
        return hash_of(sums(Direction::successors, values));
    });
}

bool Structure::has_layers_of(const Structure& other) const {
    return is_complemented() == other.is_complemented() &&
           std::ranges::equal(layers(), other.layers(), [](const LayerPtr& a, const LayerPtr& b) {
               return a == b || a->looks_like(*b);
           });
}

Structure Structure::without(const Listed& pairs) const {
    Pattern present{vertex_count(), {}};
    Sweeps sweeps;
    for (Id u = 0; u < vertex_count(); ++u, present.rows.close_list()) {
        for (const Id v : pairs.line(u)) {
            if (has_edge(u, v, &sweeps)) present.rows.items.push_back(v);
        }
    }
    return with_flips(flips() ^ Listed(std::move(present)));
}

Structure Structure::with_loops(std::span<const Id> looped) const {
    Buffer<Id> differing;
    std::ranges::set_symmetric_difference(self_loops(), looped, std::back_inserter(differing));
    if (differing.empty()) return *this;
    Buffer<Cell> cells;
    for (const Id v : differing) cells.push_back({v, v});
    return Structure(vertex_count(), layers(), is_complemented(),
                     flips() ^ Listed(vertex_count(), cells), data_->is_known_symmetric);
}

Structure Structure::transposed() const {
    if (data_->is_known_symmetric) return *this;
    Layers turned = layers();
    for (LayerPtr& layer : turned) {
        if (!layer->looks_symmetric()) layer = layer->transposed();
    }
    return Structure(vertex_count(), std::move(turned), is_complemented(), flips().transposed());
}

Structure Structure::complement() const {
    const Structure result(vertex_count(), layers(), !is_complemented(), flips(),
                           data_->is_known_symmetric);
    if (const auto* sorted = data_->sorted_flips.peek(); sorted && flips().loop_count() == 0) {
        result.data_->sorted_flips.offer({(*sorted)[1], (*sorted)[0]});
    }
    return result.with_loops({});
}

std::optional<Structure> Structure::renamed(std::span<const Id> images, Id count) const {
    const bool has_merges = images.size() - std::ranges::count(images, none) > count;
    if (has_merges && !layers().empty()) {
        if (only<Blocks>() == nullptr || is_complemented() || removed().count() > 0) return {};
        const Structure blocks(count, renamed_layers(layers(), images, count));
        return blocks.with_added(blocks.with_flips(flips().renamed(images, count, false)).added());
    }
    const Structure result(count, renamed_layers(layers(), images, count), is_complemented(),
                           flips().renamed(images, count, is_complemented()),
                           data_->is_known_symmetric);
    if (!has_merges || !is_complemented()) return result;

    // A merged vertex has a loop unless every pair within it is missing.
    const auto sources = Lists<Id>::group(count, [&](auto put) {
        for (Id v = 0; v < images.size(); ++v) {
            if (images[v] != none) put(images[v], v);
        }
    });
    Buffer<Id> looped = first_ids(count);
    std::erase_if(looped, [&](Id merged) {
        return std::ranges::none_of(sources[merged], [&](Id u) {
            return std::ranges::any_of(sources[merged], [&](Id v) { return has_edge(u, v); });
        });
    });
    return result.with_loops(looped);
}

Structure listed_structure(Id n, std::uint64_t edges, const RowOf& row_of,
                           bool is_known_symmetric) {
    const bool is_complemented = 2 * edges > std::uint64_t{n} * n;
    Pattern cells{n, {}};
    cells.rows.starts.reserve(n + 1);
    cells.rows.items.reserve(is_complemented ? std::uint64_t{n} * n - edges + n : edges);
    for (Id v = 0; v < n; ++v, cells.rows.close_list()) {
        const std::array others{Run{0, v}, Run{v + 1, n}};
        for_each_combined(row_of(v), is_complemented ? others : RunSpan(), std::not_equal_to{},
                          [&](Run run) {
                              for (Id w = run.begin; w < run.end; ++w)
                                  cells.rows.items.push_back(w);
                          });
    }
    return Structure(n, {}, is_complemented, Listed(std::move(cells)), is_known_symmetric);
}

Structure listed_structure(const Structure& structure) {
    const std::uint64_t n = structure.vertex_count();
    if (structure.layers().empty() && 2 * structure.flips().count() <= n * n) return structure;
    Sweeps sweeps;
    Runs row;
    return listed_structure(
        structure.vertex_count(), structure.edge_count(),
        [&](Id v) -> RunSpan {
            structure.row(v, Direction::successors, row, &sweeps);
            return row;
        },
        structure.looks_symmetric());
}

}  // namespace alga::detail
