#include "structure/layers/ranges.hpp"

#include "circuit/range_rows.hpp"
#include "detail/transpose_runs.hpp"
#include "detail/vectors.hpp"
#include "structure/express.hpp"
#include "structure/kinds.hpp"

#include <utility>

namespace alga::detail {
namespace {

bool are_all_later(const Lists<Run>& rows) {
    for (Id p = 0; p < rows.size(); ++p) {
        if (!rows[p].empty() && rows[p].front().begin <= p) return false;
    }
    return true;
}

/// A sequence of vertices that can switch the bits of any prefix of itself in O(n / 64).
class Prefixes {
public:
    Prefixes(Buffer<Id> sequence, Id n)
        : sequence_(std::move(sequence)), stride_(sequence_.size() / 256 + 1) {
        Buffer<Word> bits(words_for(n), 0);
        for (std::size_t i = 0; i <= sequence_.size(); ++i) {
            if (i % stride_ == 0) checkpoints_.insert(checkpoints_.end(), bits.begin(), bits.end());
            if (i < sequence_.size()) bits[sequence_[i] / 64] ^= bit_of(sequence_[i]);
        }
    }

    void toggle(std::size_t length, std::span<Word> bits) const {
        const std::size_t nearest = std::min(length + stride_ / 2, sequence_.size()) / stride_;
        with_wide_vectors([bits, saved = checkpoints_.data() + nearest * bits.size()] {
            for (std::size_t i = 0; i < bits.size(); ++i) bits[i] ^= saved[i];
        });
        const auto [begin, end] = std::minmax({length, nearest * stride_});
        for (std::size_t i = begin; i < end; ++i) bits[sequence_[i] / 64] ^= bit_of(sequence_[i]);
    }

private:
    Buffer<Id> sequence_;
    std::size_t stride_;
    Buffer<Word> checkpoints_;  ///< The bits after each `stride_` vertices.
};

}  // namespace

/// The runs of one direction. A vertex finds its own by position. The indexes find the other
/// vertices whose runs hold it.
struct Ranges::Half {
    struct Owned {
        Run run;
        Id owner;
    };

    /// For each position, the owners of the runs that begin or end there.
    const Lists<Id>& boundaries() const {
        return boundaries_.get([&] {
            return Lists<Id>::group(rows.size() + 1, [&](auto put) {
                for_each_run([&](Owned x) { put(x.run.begin, x.owner), put(x.run.end, x.owner); });
            });
        });
    }

    /// Appends the owners of the runs that hold `position`, but gives up after `most` of them. Runs
    /// are filed by the bits in their length, so most of those that begin near enough do hold it.
    bool append_holders(Id position, std::size_t most, Runs& owners) const {
        const Lists<Owned>& filed = by_length_.get([&] {
            auto lists = Lists<Owned>::group(31, [&](auto put) {
                for_each_run([&](Owned x) { put(std::bit_width(x.run.end - x.run.begin), x); });
            });
            for (Id bits = 0; bits < lists.size(); ++bits) {
                std::ranges::sort(
                    std::span(lists.items).subspan(lists.starts[bits], lists[bits].size()), {},
                    [](Owned x) { return x.run.begin; });
            }
            return lists;
        });
        for (Id bits = 1; bits < filed.size(); ++bits) {
            auto at = std::ranges::partition_point(
                filed[bits], [&](Owned x) { return x.run.begin + (Id{1} << bits) <= position; });
            for (; at != filed[bits].end() && at->run.begin <= position; ++at) {
                if (position < at->run.end) owners.push_back({at->owner, at->owner + 1});
                if (owners.size() > most) return false;
            }
        }
        return true;
    }

    template <std::invocable<Owned> Visit>
    void for_each_run(Visit visit) const {
        for (Id p = 0; p < rows.size(); ++p) {
            for (const Run run : rows[p]) visit(Owned{run, p});
        }
    }

    Lists<Run> rows;
    Lazy<Prefixes> of_order;
    Lazy<Prefixes> of_boundaries;

private:
    Lazy<Lists<Id>> boundaries_;
    Lazy<Lists<Owned>> by_length_;
};

Ranges::Ranges(std::span<const Id> vertex_at, Lists<Run> out, Lists<Run> in)
    : Layer(static_cast<Id>(vertex_at.size())),
      to_vertex_({vertex_at.begin(), vertex_at.end()}),
      position_of_(inverse(vertex_at)),
      are_all_later_(are_all_later(out) && are_all_later(in)),
      may_overlap_(!out.items.empty() && !in.items.empty() && !are_all_later_) {
    const auto half_of = [&](Lists<Run>& rows) {
        auto half = std::make_shared<Half>();
        rows.starts.resize(vertex_count() + 1, rows.starts.back());
        half->rows = std::move(rows);
        return half;
    };
    const bool are_same = out == in;
    halves_[0] = half_of(out);
    halves_[1] = are_same ? halves_[0] : half_of(in);
}

std::shared_ptr<const Ranges> make_ranges(std::span<const Id> vertex_at, Lists<Run> out,
                                          Lists<Run> in) {
    const auto n = static_cast<Id>(vertex_at.size());
    if (!in.items.empty() && !(out == in && are_all_later(in))) {
        const std::size_t most = 4 * (n + out.items.size() + in.items.size());
        if (const auto moved = transpose_runs(in, first_ids(n), first_ids(n), most)) {
            // A symmetric graph without self-loops needs only each vertex's later neighbours.
            bool is_halved = out == in;
            for (Id p = 0; p < n; ++p) is_halved = is_halved && !contains(out[p], p);
            out = runs_by_position(n, [&](Id p, Runs& runs) {
                for_each_combined(out[p], (*moved)[p], std::logical_or{}, [&](Run run) {
                    if (is_halved) run.begin = std::max(run.begin, p);
                    if (run.begin < run.end) extend(runs, run);
                });
            });
            in = is_halved ? out : Lists<Run>();
        }
    }
    return std::make_shared<Ranges>(vertex_at, std::move(out), std::move(in));
}

const Lists<Run>& Ranges::runs(Direction direction) const {
    return halves_[index_for(direction)]->rows;
}

std::size_t Ranges::size() const {
    const std::size_t count = halves_[0]->rows.items.size() + halves_[1]->rows.items.size();
    return count == 0 ? 0 : vertex_count() + count;
}

bool Ranges::are_intervals() const {
    const Lists<Run>& rows = halves_[0]->rows;
    return looks_symmetric() && std::ranges::all_of(first_ids(rows.size()), [&](Id p) {
               return rows[p].empty() || (rows[p].size() == 1 && rows[p][0].begin == p + 1);
           });
}

Buffer<Id> Ranges::touched_vertices() const {
    const Sums out = sums(Direction::successors, {});
    const Sums in = sums(Direction::predecessors, {});
    Buffer<Id> touched(vertex_at().begin(), vertex_at().end());
    std::erase_if(touched, [&](Id v) { return out[v] + in[v] == 0; });
    return touched;
}

bool Ranges::has_edge(Id from, Id to, Sweeps* /*sweeps*/) const {
    const Id p = position_of()[from];
    const Id q = position_of()[to];
    return ((!are_all_later_ || p < q) && contains(halves_[0]->rows[p], q)) ||
           ((!are_all_later_ || q < p) && contains(halves_[1]->rows[q], p));
}

void Ranges::row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const {
    const Id p = position_of()[v];
    Runs positions;
    const Half& other = *halves_[index_for(opposite(direction))];
    if (!other.append_holders(p, vertex_count() / 64, positions))
        return Layer::row(v, direction, result, sweeps);
    positions.insert(positions.end(), runs(direction)[p].begin(), runs(direction)[p].end());
    normalise(positions);
    to_vertex_.apply(positions, result);
}

// A long run is the difference of two prefixes of the order. The runs that hold a position are
// those with one boundary up to there and not two.
void Ranges::add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* /*sweeps*/) const {
    const Id n = vertex_count();
    const Id p = position_of()[v];
    Buffer<Word> toggled(bits.size(), 0);
    for (const Run run : runs(direction)[p]) {
        if (run.end - run.begin <= n / 128) {
            for (Id q = run.begin; q < run.end; ++q) set_bit(bits.data(), vertex_at()[q]);
            continue;
        }
        const Prefixes& prefixes = halves_[0]->of_order.get([&] {
            return Prefixes({vertex_at().begin(), vertex_at().end()}, n);
        });
        prefixes.toggle(run.begin, toggled);
        prefixes.toggle(run.end, toggled);
    }
    unite_bits(bits, toggled.data(), bits.data());
    const Half& other = *halves_[index_for(opposite(direction))];
    if (other.rows.items.empty()) return;
    const Prefixes& prefixes = other.of_boundaries.get([&] {
        Buffer<Id> owners = other.boundaries().items;
        for (Id& owner : owners) owner = vertex_at()[owner];
        return Prefixes(std::move(owners), n);
    });
    std::ranges::fill(toggled, 0);
    prefixes.toggle(other.boundaries().starts[p + 1], toggled);
    unite_bits(bits, toggled.data(), bits.data());
}

Sums Ranges::add_up(Direction direction, Values x) const {
    const Id n = vertex_count();
    const std::span<const Id> vertex = vertex_at();
    const Lists<Run>& own = runs(direction);
    const Half& other = *halves_[index_for(opposite(direction))];
    Sums before(n + 1);
    before[0] = 0;
    for (Id p = 0; p < n; ++p) before[p + 1] = before[p] + value_at(x, vertex[p]);
    Sums change(n + 1, 0);
    other.for_each_run([&](Half::Owned held) {
        change[held.run.begin] += before[held.owner + 1] - before[held.owner];
        change[held.run.end] -= before[held.owner + 1] - before[held.owner];
    });
    Sums result(n);
    std::uint64_t holders = 0;
    for (Id p = 0; p < n; ++p) {
        std::uint64_t sum = holders += change[p];
        for (const Run run : own[p]) sum += before[run.end] - before[run.begin];
        result[vertex[p]] = sum;
    }
    if (!may_overlap_) return result;

    // A Fenwick tree of the holders of each position in turn finds those that were counted twice.
    Sums tree(n + 1, 0);
    std::vector<bool> is_holder(n);
    for (Id p = 0; p < n; ++p) {
        for (const Id q : other.boundaries()[p]) {
            const std::uint64_t value = value_at(x, vertex[q]);
            is_holder[q].flip();
            for (Id i = q + 1; i <= n; i += i & (0 - i))
                tree[i] += is_holder[q] ? value : 0 - value;
        }
        for (const Run run : own[p]) {
            for (Id i = run.end; i > 0; i &= i - 1) result[vertex[p]] -= tree[i];
            for (Id i = run.begin; i > 0; i &= i - 1) result[vertex[p]] += tree[i];
        }
    }
    return result;
}

// Going along the order, it keeps by kind the values passed so far, and those of the holders.
Sums Ranges::sums_by_kinds(Direction direction, Values x, const Kinds& kinds,
                           WordSpan counts) const {
    const Id n = vertex_count();
    const Lists<Id>& own = halves_[index_for(direction)]->boundaries();
    const Lists<Id>& other = halves_[index_for(opposite(direction))]->boundaries();
    Sums result(n, 0);
    Sums passed(kinds.count(), 0);
    Sums holders(kinds.count(), 0);
    Buffer<std::uint8_t> is_open(n, 0);  // Bit 0 for its own runs, and bit 1 for the other ones.
    with_wide_vectors([&] {
        const auto sum_for = [&](Id v, const Sums& by_kind) {
            const Word* const mask = counts.data() + by_kind.size() * kinds.of(v);
            std::uint64_t sum = 0;
            for (std::size_t b = 0; b < by_kind.size(); ++b) sum += by_kind[b] & mask[b];
            return sum;
        };
        for (Id p = 0; p <= n; ++p) {
            for (const Id q : own[p]) {
                const std::uint64_t sum = sum_for(vertex_at()[q], passed);
                result[vertex_at()[q]] += ((is_open[q] ^= 1) & 1) != 0 ? 0 - sum : sum;
            }
            for (const Id q : other[p]) {
                const std::uint64_t value = value_at(x, vertex_at()[q]);
                holders[kinds.of(vertex_at()[q])] +=
                    ((is_open[q] ^= 2) & 2) != 0 ? value : 0 - value;
            }
            if (p == n) break;
            result[vertex_at()[p]] += sum_for(vertex_at()[p], holders);
            passed[kinds.of(vertex_at()[p])] += value_at(x, vertex_at()[p]);
        }
    });
    return result;
}

bool Ranges::looks_like(const Layer& other) const {
    const auto* const that = dynamic_cast<const Ranges*>(&other);
    return that != nullptr && std::ranges::equal(vertex_at(), that->vertex_at()) &&
           halves_[0]->rows == that->halves_[0]->rows && halves_[1]->rows == that->halves_[1]->rows;
}

LayerPtr Ranges::renamed(std::span<const Id> images, Id count) const {
    Buffer<Id> order;
    Buffer<Id> old_position;
    Buffer<Id> kept_before{0};
    std::vector<bool> is_image(count);
    for (Id p = 0; p < vertex_count(); ++p) {
        if (const Id v = images[vertex_at()[p]]; v != none) {
            order.push_back(v);
            old_position.push_back(p);
            is_image[v] = true;
        }
        kept_before.push_back(static_cast<Id>(order.size()));
    }
    const auto shrunk = [&](const Lists<Run>& rows) {
        return runs_by_position(kept_before.back(), [&](Id p, Runs& runs) {
            for (const Run run : rows[old_position[p]]) {
                const Run kept{kept_before[run.begin], kept_before[run.end]};
                if (kept.begin < kept.end) extend(runs, kept);
            }
        });
    };
    for (Id v = 0; v < count; ++v) {
        if (!is_image[v]) order.push_back(v);
    }
    return std::make_shared<Ranges>(order, shrunk(halves_[0]->rows), shrunk(halves_[1]->rows));
}

LayerPtr Ranges::transposed() const {
    return std::make_shared<Ranges>(vertex_at(), halves_[1]->rows, halves_[0]->rows);
}

std::shared_ptr<const Ranges> Ranges::complemented() const {
    if (may_overlap_) return nullptr;
    const Id n = vertex_count();
    const bool has_both = !halves_[0]->rows.items.empty() && !halves_[1]->rows.items.empty();
    const auto inverted = [&](const Lists<Run>& rows) {
        if (rows.items.empty()) return Lists<Run>();
        return runs_by_position(n, [&](Id p, Runs& runs) {
            const Run all{has_both ? p : 0, n};
            combine({&all, 1}, rows[p], but_not, runs);
            erase(runs, p);
        });
    };
    return std::make_shared<Ranges>(vertex_at(), inverted(halves_[0]->rows),
                                    inverted(halves_[1]->rows));
}

// The order is this one's for the vertices that it joins, and then the other's for the rest.
std::shared_ptr<const Ranges> Ranges::united_with(const Ranges& other) const {
    const Id n = vertex_count();
    Buffer<Id> order = touched_vertices();
    std::vector<bool> is_placed(n);
    for (const Id v : order) is_placed[v] = true;
    for (const Id v : other.vertex_at()) {
        if (!is_placed[v]) order.push_back(v);
    }
    const Buffer<Id> position = inverse(order);
    const std::size_t most = 4 * (size() + other.size());
    std::size_t steps = 0;
    std::array<Lists<Run>, 2> united;
    united.fill(runs_by_position(n, [](Id, Runs&) {}));
    Runs moved;
    for (const Ranges* part : {this, &other}) {
        Buffer<Id> images(part->vertex_at().begin(), part->vertex_at().end());
        for (Id& v : images) v = position[v];
        const Renumbering renumbering(std::move(images));
        for (const Direction direction : both_directions) {
            Lists<Run>& rows = united[index_for(direction)];
            rows = runs_by_position(n, [&](Id p, Runs& runs) {
                if (steps > most) return;
                const RunSpan old = part->runs(direction)[part->position_of()[order[p]]];
                steps += renumbering.apply(old, moved);
                combine(rows[p], moved, std::logical_or{}, runs);
            });
        }
    }
    if (steps > most) return nullptr;
    return make_ranges(order, std::move(united[0]), std::move(united[1]));
}

std::array<Lists<Run>, 2> Ranges::runs_without(const Listed& removed) const {
    Runs holes;
    const auto without = [&](Direction direction) {
        return runs_by_position(vertex_count(), [&](Id p, Runs& result) {
            holes.clear();
            for (const Id v : removed.line(vertex_at()[p], direction)) {
                holes.push_back({position_of()[v], position_of()[v] + 1});
            }
            normalise(holes);
            combine(runs(direction)[p], holes, but_not, result);
        });
    };
    return {without(Direction::successors), without(Direction::predecessors)};
}

std::optional<Circuit> Ranges::circuit(const Listed& removed) const {
    const Id n = vertex_count();
    if (may_overlap_) {
        std::uint64_t surplus = 0;
        for (const auto& half : halves_) {
            for (const Run run : half->rows.items) surplus += run.end - run.begin;
        }
        for (const std::uint64_t degree : sums(Direction::successors, {})) surplus -= degree;
        if (surplus > 0) return std::nullopt;
    }
    const auto [out, in] = runs_without(removed);
    const Circuit forward = runs_circuit(n, out);
    Circuit circuit(n);
    const Buffer<Id> own = circuit.append(forward, vertex_at());
    const Buffer<Id> holders =
        circuit.append(reversed(out == in ? forward : runs_circuit(n, in)), vertex_at());
    for (const Id p : position_of()) circuit.outputs.push_back(circuit.add(own[p], holders[p]));
    return circuit;
}

Id Ranges::express(Program& program, const Listed& removed) const {
    const auto [out, in] = runs_without(removed);
    // One circuit for both directions, so that they share its table of ranges.
    Lists<Run> all = out;
    if (in != out) all.append(in);
    const Buffer<Id> lines = program.append(runs_circuit(vertex_count(), all), vertex_at());
    return add_rows_and_columns(program, vertex_at(), lines);
}

}  // namespace alga::detail
