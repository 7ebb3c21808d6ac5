#include "structure/structure.hpp"

#include "structure/layers/blocks.hpp"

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
        if (layers().empty() && !is_complemented()) return {flips(), {}};
        if (layers().empty() && flips().loop_count() == 0) return {Listed(), flips()};
        Sweeps sweeps;
        const Listed removed =
            flips().where([&](Id u, Id v) { return has_edge_before_flips(u, v, &sweeps); });
        return {flips() ^ removed, removed};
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
    // With symmetric layers that is quick to find out, and saves counting their union twice.
    if (direction != Direction::successors && layers().size() > 1 && look_symmetric(layers()))
        static_cast<void>(is_symmetric());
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
        if (look_symmetric(layers())) return flips() == flips().transposed();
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

Structure Structure::with_flips(const Listed& flips, bool all_add) const {
    Structure result(vertex_count(), layers(), is_complemented(), flips);
    if (all_add) result.data_->sorted_flips.offer({flips, Listed()});
    return result;
}

Structure Structure::with_pairs(const Listed& pairs, bool are_edges) const {
    Sweeps sweeps;
    const auto is_wrong = [&](Id u, Id v) { return has_edge(u, v, &sweeps) != are_edges; };
    return with_flips(flips() ^ pairs.where(is_wrong), are_edges && flips().count() == 0);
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
    const bool are_plain_blocks = only<Blocks>() != nullptr && !is_complemented();
    if (has_merges && !layers().empty() && !(are_plain_blocks && removed().count() == 0)) return {};
    const Layers moved = renamed_layers(layers(), images, count);
    const Listed pairs = flips().renamed(images, count);
    if (has_merges && are_plain_blocks) return Structure(count, moved).with_pairs(pairs, true);
    if (!has_merges || !is_complemented()) {
        return Structure(count, moved, is_complemented(), pairs, looks_symmetric());
    }
    // Merged vertices are joined unless every pair between their sources is missing.
    const Lists<Id> sources = sources_of(images, count);
    const auto are_apart = [&](Id a, Id b) {
        return std::ranges::none_of(sources[a], [&](Id u) {
            return std::ranges::any_of(sources[b], [&](Id v) { return has_edge(u, v); });
        });
    };
    Buffer<Id> looped = first_ids(count);
    std::erase_if(looped, [&](Id a) { return are_apart(a, a); });
    const Listed missing = pairs.where([&](Id a, Id b) {
        return a != b && (sources[a].size() * sources[b].size() == 1 || are_apart(a, b));
    });
    return Structure(count, {}, true, missing, looks_symmetric()).with_loops(looped);
}

Structure listed_structure(const Structure& structure) {
    const Id n = structure.vertex_count();
    const std::uint64_t all = std::uint64_t{n} * n;
    if (structure.layers().empty() && 2 * structure.flips().count() <= all) return structure;
    const std::uint64_t edges = structure.edge_count();
    const bool is_complemented = 2 * edges > all;
    Pattern cells{n, {}};
    cells.rows.items.reserve(is_complemented ? all - edges + n : edges);
    Sweeps sweeps;
    Runs row;
    for (Id v = 0; v < n; ++v, cells.rows.close_list()) {
        structure.row(v, Direction::successors, row, &sweeps);
        const std::array others{Run{0, v}, Run{v + 1, n}};
        for_each_combined(row, is_complemented ? others : RunSpan(), std::not_equal_to{},
                          [&](Run run) {
                              for (Id w = run.begin; w < run.end; ++w)
                                  cells.rows.items.push_back(w);
                          });
    }
    return Structure(n, {}, is_complemented, Listed(std::move(cells)), structure.looks_symmetric());
}

}  // namespace alga::detail
