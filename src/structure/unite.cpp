#include "structure/express.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/gaps.hpp"
#include "structure/layers/ranges.hpp"
#include "structure/recognise/recognise.hpp"

#include <alga/interrupt.hpp>

#include <numeric>

// The structure of an overlay, and the comparisons that follow from it.

namespace alga::detail {
namespace {

bool is_sparse(const Operand& part) {
    return part.structure.layers().empty() && !part.structure.is_complemented();
}

class Overlay {
public:
    Overlay(Id n, std::span<const Operand> parts) : n_(n), all_(first_ids(n)), parts_(parts) {}

    Structure finish() {
        std::vector<const Operand*> layered;
        bool may_be_listable = false;
        for (const Operand& part : parts_) {
            const Structure& own = part.structure;
            const bool is_all_but = own.is_complemented() && own.layers().empty();
            if (is_all_but && has_all(part)) return with_flips(own, &part);
            may_be_listable |= is_all_but && 2 * own.vertex_count() > n_;
            if (is_sparse(part)) continue;
            const bool is_repeat = !layered.empty() && has_all(part) && has_all(*layered[0]) &&
                                   own.has_layers_of(layered[0]->structure);
            if (!is_repeat) layered.push_back(&part);
        }
        if (layered.size() == 1 && has_all(*layered[0]))
            return with_flips(layered[0]->structure, layered[0]);
        for (const Operand* part : layered) {
            if (!gather(*part)) return recognised();
        }
        const Structure result = with_flips(Structure(n_, merged_layers()));
        return may_be_listable && result.is_listable() ? listed_structure(result) : result;
    }

private:
    [[nodiscard]] bool has_all(const Operand& part) const {
        return part.structure.vertex_count() == n_;
    }
    [[nodiscard]] std::span<const Id> places_of(const Operand& part) const {
        return has_all(part) ? all_ : part.places;
    }

    /// Each layer but Blocks takes O(n), so this returns false once there have been too many.
    bool gather(const Operand& part) {
        const std::span<const Id> places = places_of(part);
        const auto moved = [&](const LayerPtr& layer) {
            return has_all(part) ? layer : layer->renamed(places, n_);
        };
        Layers layers = part.structure.layers();
        if (!part.structure.is_complemented()) {
            for (const LayerPtr& layer : layers) {
                const auto* const blocks = dynamic_cast<const Blocks*>(layer.get());
                blocks != nullptr ? blocks->append_to(blocks_, places) : add(moved(layer));
            }
        } else if (layers.empty()) {
            blocks_.cliques.push_list(places);
        } else {
            std::ranges::transform(layers, layers.begin(), moved);
            const auto gaps =
                std::make_shared<Gaps>(n_, Buffer<Id>(places.begin(), places.end()), layers);
            if (gaps->depth() > Gaps::most_depth) return false;
            add(gaps);
        }
        return others_.size() <= 8 && added_ <= 64;
    }

    void add(const LayerPtr& layer) {
        ++added_;
        const auto* const ranges = dynamic_cast<const Ranges*>(layer.get());
        for (LayerPtr& other : others_) {
            if (other->looks_like(*layer)) return;
            const auto* const earlier = dynamic_cast<const Ranges*>(other.get());
            if (ranges == nullptr || earlier == nullptr) continue;
            if (LayerPtr both = earlier->united_with(*ranges)) return other.swap(both);
        }
        others_.push_back(layer);
    }

    /// Layers of different classes are slow to count together, so those that are sparse anyway
    /// give way to their edges. Ranges that are one clique become a block.
    Layers merged_layers() {
        const bool is_mixed =
            others_.size() + (blocks_.cliques.size() + blocks_.sources.size() > 0) > 1;
        std::erase_if(others_, [&](const LayerPtr& layer) {
            const auto* const ranges = dynamic_cast<const Ranges*>(layer.get());
            if (ranges == nullptr) return false;
            const std::uint64_t edges = Structure(n_, {layer}).edge_count();
            if (Buffer<Id> members = ranges->touched_vertices();
                ranges->are_intervals() && edges == members.size() * (members.size() - 1)) {
                std::ranges::sort(members);
                blocks_.cliques.push_list(members);
                return true;
            }
            if (!is_mixed || edges > 8 * layer->size()) return false;
            Runs row;
            for (const Id u : all_) {
                layer->row(u, Direction::successors, row, nullptr);
                for_each_member(row, [&](Id v) { spelled_out_.push_back({u, v}); });
            }
            return true;
        });
        if (!others_.empty()) blocks_.spell_out_small(spelled_out_);
        blocks_.drop_repeats();
        Layers layers = layers_of(n_, std::move(blocks_));
        layers.insert(layers.end(), others_.begin(), others_.end());
        return layers;
    }

    /// The layers of `united`, which are those of the operand `kept` if there is one, with the
    /// flips that make them the overlay. Only a pair that was spelled out or that an operand flips
    /// can need one. If `kept` is complete but for its flips, then only those and the self-loops
    /// can.
    Structure with_flips(const Structure& united, const Operand* kept = nullptr) {
        const bool is_full = united.is_complemented() && united.layers().empty();
        const Operand* const full = is_full ? kept : nullptr;
        struct Holder {
            const Operand* part;
            Id vertex;

            [[nodiscard]] std::span<const Id> flips() const {
                return part->structure.flips().line(vertex);
            }
        };
        const auto holders = Lists<Holder>::group(n_, [&](auto put) {
            for (const Operand& part : parts_) {
                const std::span<const Id> places = places_of(part);
                for (Holder at{&part, 0}; at.vertex < places.size(); ++at.vertex) {
                    if (!is_sparse(part) || !at.flips().empty()) put(places[at.vertex], at);
                }
            }
        });
        Sweeps sweeps;
        const auto is_edge = [&](Id u, Id v) {
            return std::ranges::any_of(holders[u], [&](Holder at) {
                const std::span<const Id> places = places_of(*at.part);
                const Id to =
                    has_all(*at.part) ? v : std::ranges::lower_bound(places, v) - places.begin();
                if (!has_all(*at.part) && (to == places.size() || places[to] != v)) return false;
                return at.part->structure.has_edge_before_flips(at.vertex, to, &sweeps) !=
                       std::ranges::binary_search(at.flips(), to);
            });
        };

        const Listed spelled_out(n_, spelled_out_);
        Pattern flips{n_, {}};
        bool may_remove = false;
        Buffer<Id> pairs;  // Twice the target, plus one unless it is known to be an edge.
        for (Id u = 0; u < n_; ++u, flips.rows.close_list()) {
            if (u % 4096 == 0) interruption_point();
            if (holders[u].size() == 1 && holders[u][0].part == kept) {
                const std::span<const Id> line = kept->structure.flips().line(u);
                flips.rows.items.insert(flips.rows.items.end(), line.begin(), line.end());
                may_remove |= !line.empty();
                continue;
            }
            pairs.assign(full != nullptr && is_edge(u, u) ? 1 : 0, 2 * u);
            for (const Id v : spelled_out.line(u)) pairs.push_back(2 * v + 1);
            for (const auto [part, vertex] : holders[u]) {
                if (full != nullptr && part != full) continue;
                for (const Id w : part->structure.flips().line(vertex)) {
                    const bool is_removed =
                        part->structure.has_edge_before_flips(vertex, w, &sweeps);
                    pairs.push_back(2 * (has_all(*part) ? w : part->places[w]) +
                                    (is_removed ? 1 : 0));
                }
            }
            if (!std::ranges::is_sorted(pairs)) std::ranges::sort(pairs);
            for (std::size_t i = 0; i < pairs.size(); ++i) {
                const Id v = pairs[i] / 2;
                if (i > 0 && pairs[i - 1] / 2 == v) continue;
                const bool is_in_layers = united.has_edge_before_flips(u, v, &sweeps);
                if ((pairs[i] % 2 == 0 || is_edge(u, v)) == is_in_layers) continue;
                flips.rows.items.push_back(v);
                may_remove |= is_in_layers;
            }
        }
        return united.with_flips(Listed(std::move(flips)), !may_remove);
    }

    /// Starts afresh from an expression.
    [[nodiscard]] Structure recognised() const {
        const auto program = std::make_shared<Program>(n_);
        BalancedSum sum(*program);
        for (const Operand& part : parts_) {
            sum.add(program->append(express(part.structure), places_of(part)).front());
        }
        program->outputs = {sum.total()};
        return recognise(program);
    }

    Id n_;
    Buffer<Id> all_;
    std::span<const Operand> parts_;
    BlockList blocks_;
    Layers others_;
    std::size_t added_ = 0;
    Buffer<Cell> spelled_out_;
};

}  // namespace

Structure unite(Id n, std::span<const Operand> parts) { return Overlay(n, parts).finish(); }

Structure undirected(const Structure& structure) {
    if (structure.is_symmetric()) return structure;
    Structure both = unite(structure, structure.transposed());
    if (structure.is_complemented() && both.is_listable()) both = listed_structure(both);
    return Structure(both.vertex_count(), both.layers(), both.is_complemented(), both.flips(),
                     true);
}

bool has_all_edges(const Structure& b, const Operand& a) {
    const Structure both = unite(b.vertex_count(), std::array{Operand{b}, a});
    return both.has_layers_of(b) ? both.flips() == b.flips() : both.edge_count() == b.edge_count();
}

bool has_same_edges(const Structure& b, const Structure& a) {
    if (a.has_layers_of(b)) return a.flips() == b.flips();
    return a.edge_count() == b.edge_count() && has_all_edges(b, {a});
}

}  // namespace alga::detail
