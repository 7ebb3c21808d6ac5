#include "io/formats/alga_file.hpp"
#include "structure/layers/blocks.hpp"
#include "structure/layers/gaps.hpp"
#include "structure/layers/ranges.hpp"

#include <alga/detail/hash.hpp>

// The part of a .alga file that holds a graph's structure. Any that can be read describes some
// graph, so a file that was tampered with cannot break what the solvers rely on.

namespace alga::detail {
namespace {

enum class LayerCode : unsigned { end, blocks, ranges, gaps };
constexpr unsigned most_stored_layers = 64;

/// How many low bits of each gap are written out, in a set of `count` of n vertices.
unsigned low_bits_for(Id n, std::uint64_t count) { return std::bit_width(n / count) - 1; }

class StructureWriter {
public:
    explicit StructureWriter(Id n) : n_(n) {}

    std::optional<std::string> write(const Structure& structure) && {
        put(structure.is_complemented() ? 1 : 0, 1);
        put(structure.looks_symmetric() ? 1 : 0, 1);
        if (!put_layers(structure.layers())) return std::nullopt;
        put(structure.flips().count() > 0 ? 1 : 0, 1);
        for (Id v = 0; v < n_ && structure.flips().count() > 0; ++v)
            put_set(structure.flips().line(v));
        put(0, 7);
        return std::move(bytes_);
    }

private:
    /// At most 32 bits.
    void put(std::uint64_t value, unsigned bits) {
        pending_ |= (value & ((std::uint64_t{1} << bits) - 1)) << pending_bits_;
        for (pending_bits_ += bits; pending_bits_ >= 8; pending_bits_ -= 8, pending_ >>= 8) {
            bytes_.push_back(static_cast<char>(pending_));
        }
    }
    void put_unary(std::uint64_t value) {
        for (; value >= 32; value -= 32) put(0, 32);
        put(std::uint64_t{1} << value, static_cast<unsigned>(value) + 1);
    }
    void put_number(std::uint64_t value) {
        const unsigned bits = std::bit_width(value + 1) - 1;
        put_unary(bits);
        put(value + 1, bits);
    }
    void put_set(std::span<const Id> set) {
        put_number(set.size());
        const unsigned low = set.empty() ? 0 : low_bits_for(n_, set.size());
        for (Id next = 0; const Id v : set) {
            put_unary((v - next) >> low);
            put(v - std::exchange(next, v + 1), low);
        }
    }
    void put_runs(const Lists<Run>& rows) {
        for (Id p = 0; p < n_; ++p) {
            put_number(rows[p].size());
            for (Id next = p + 1; const Run run : rows[p]) {
                put_number((run.begin + n_ - next) % n_);
                put_number(run.end - run.begin - 1);
                next = run.end;
            }
        }
    }

    bool put_layers(const Layers& layers) {
        for (const LayerPtr& layer : layers) {
            if (++layer_count_ > most_stored_layers) return false;
            if (const auto* blocks = dynamic_cast<const Blocks*>(layer.get())) {
                put(static_cast<unsigned>(LayerCode::blocks), 2);
                put_number(blocks->clique_count());
                put_number(blocks->block_count() - blocks->clique_count());
                for (Id block = 0; block < blocks->block_count(); ++block) {
                    put_set(blocks->members(Direction::successors)[block]);
                    if (block < blocks->clique_count()) continue;
                    put_set(blocks->members(Direction::predecessors)[block]);
                }
            } else if (const auto* ranges = dynamic_cast<const Ranges*>(layer.get())) {
                put(static_cast<unsigned>(LayerCode::ranges), 2);
                for (const Id v : ranges->vertex_at()) put(v, std::bit_width(n_));
                put_runs(ranges->runs(Direction::successors));
                put(ranges->looks_symmetric() ? 1 : 0, 1);
                if (!ranges->looks_symmetric()) put_runs(ranges->runs(Direction::predecessors));
            } else if (const auto* gaps = dynamic_cast<const Gaps*>(layer.get())) {
                put(static_cast<unsigned>(LayerCode::gaps), 2);
                put_set(gaps->members());
                if (!put_layers(gaps->layers())) return false;
            } else {
                return false;
            }
        }
        put(static_cast<unsigned>(LayerCode::end), 2);
        return true;
    }

    Id n_;
    unsigned layer_count_ = 0;
    std::string bytes_;
    std::uint64_t pending_ = 0;
    unsigned pending_bits_ = 0;
};

class StructureReader {
public:
    StructureReader(std::string_view bytes, Id n, const Place& place)
        : bits_(bytes, place), n_(n) {}

    Structure read() && {
        const bool is_complemented = bits_.take(1) != 0;
        bool is_symmetric = bits_.take(1) != 0;
        Layers layers = take_layers(0);
        Pattern flips{n_, {}};
        for (Id v = bits_.take(1) != 0 ? 0 : n_; v < n_; ++v) take_set(flips.rows);
        bits_.require_end("data follows the structure");

        // The claim of symmetry counts only if a random hash of the pairs bears it out.
        const std::uint64_t key = is_symmetric ? secret_number() : 0;
        std::uint64_t balance = 0;
        for (std::uint64_t u = 0; is_symmetric && u < flips.rows.size(); ++u) {
            for (const std::uint64_t v : flips.rows[u]) {
                balance += scramble(key + (u << 32 | v)) - scramble(key + (v << 32 | u));
            }
        }
        is_symmetric = is_symmetric && balance == 0 && look_symmetric(layers);
        return Structure(n_, std::move(layers), is_complemented, Listed(std::move(flips)),
                         is_symmetric);
    }

private:
    std::uint64_t take_number() {
        const std::uint64_t bits = bits_.take_unary();
        bits_.require(bits < 32, "a number is too long");
        return (std::uint64_t{1} << bits | bits_.take(static_cast<unsigned>(bits))) - 1;
    }
    void take_set(Lists<Id>& sets) {
        const std::uint64_t count = take_number();
        bits_.require(count <= n_, "a set has more members than there are vertices");
        const unsigned low = count == 0 ? 0 : low_bits_for(n_, count);
        for (std::uint64_t i = 0, next = 0; i < count; ++i, ++next) {
            next += std::min<std::uint64_t>(bits_.take_unary(), n_) << low;
            next += bits_.take(low);
            bits_.require(next < n_, "a set has a vertex that is not there");
            sets.items.push_back(static_cast<Id>(next));
        }
        sets.close_list();
    }
    Lists<Run> take_runs() {
        Lists<Run> rows;
        for (Id p = 0; p < n_; ++p, rows.close_list()) {
            for (std::uint64_t count = take_number(), next = p + 1, least = 0; count > 0; --count) {
                const std::uint64_t begin = (next + take_number()) % n_;
                next = begin + take_number() + 1;
                bits_.require(least <= begin && next <= n_, "its runs overlap or are too long");
                rows.items.push_back({static_cast<Id>(begin), static_cast<Id>(next)});
                least = next + 1;
            }
        }
        return rows;
    }

    LayerPtr take_blocks() {
        BlockList list;
        const std::uint64_t cliques = take_number();
        const std::uint64_t bicliques = take_number();
        for (std::uint64_t i = 0; i < cliques; ++i) take_set(list.cliques);
        for (std::uint64_t i = 0; i < 2 * bicliques; ++i)
            take_set(i % 2 == 0 ? list.sources : list.targets);
        return std::make_shared<Blocks>(n_, std::move(list));
    }
    LayerPtr take_ranges() {
        Buffer<Id> order(n_);
        std::vector<bool> is_seen(n_);
        for (Id& v : order) {
            v = bits_.take(std::bit_width(n_));
            bits_.require(v < n_ && !is_seen[v], "an order does not have each vertex once");
            is_seen[v] = true;
        }
        const Lists<Run> out = take_runs();
        return std::make_shared<Ranges>(order, out, bits_.take(1) != 0 ? out : take_runs());
    }
    Layers take_layers(unsigned depth) {
        Layers layers;
        for (LayerCode code; (code = static_cast<LayerCode>(bits_.take(2))) != LayerCode::end;) {
            bits_.require(++layer_count_ <= most_stored_layers, "it has too many layers");
            if (code != LayerCode::gaps) {
                layers.push_back(code == LayerCode::blocks ? take_blocks() : take_ranges());
                continue;
            }
            bits_.require(depth < Gaps::most_depth, "its layers lie too deep");
            Lists<Id> members;
            take_set(members);
            layers.push_back(
                std::make_shared<Gaps>(n_, std::move(members.items), take_layers(depth + 1)));
        }
        return layers;
    }

    BitReader bits_;
    Id n_;
    unsigned layer_count_ = 0;
};

}  // namespace

std::optional<std::string> structure_bytes(const Structure& structure) {
    return StructureWriter(structure.vertex_count()).write(structure);
}

Structure read_structure(std::string_view bytes, Id n, const Place& place) {
    return StructureReader(bytes, n, place).read();
}

}  // namespace alga::detail
