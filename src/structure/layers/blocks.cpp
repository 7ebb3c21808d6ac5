#include "structure/layers/blocks.hpp"

#include "detail/id_table.hpp"
#include "structure/express.hpp"
#include "structure/kinds.hpp"
#include "structure/layers/heaviest_first.hpp"

#include <alga/detail/hash.hpp>

#include <algorithm>
#include <utility>

namespace alga::detail {
namespace {

using Members = std::span<const Id>;

/// Keeps the blocks for which `keep(sources, targets, is_clique)`.
template <std::predicate<Members, Members, bool> Keep>
void keep_blocks(BlockList& list, Keep keep) {
    BlockList kept;
    for (Id i = 0; i < list.cliques.size(); ++i) {
        if (keep(list.cliques[i], list.cliques[i], true)) kept.cliques.push_list(list.cliques[i]);
    }
    for (Id i = 0; i < list.sources.size(); ++i) {
        if (!keep(list.sources[i], list.targets[i], false)) continue;
        kept.sources.push_list(list.sources[i]);
        kept.targets.push_list(list.targets[i]);
    }
    list = std::move(kept);
}

/// Sorts the members, and leaves each once.
Members as_set(Buffer<Id>& members) {
    if (!std::ranges::is_sorted(members)) std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    return members;
}

}  // namespace

void BlockList::add_clique(Buffer<Id>& members) {
    if (!std::ranges::is_sorted(members)) std::ranges::sort(members);
    for (std::size_t i = 1; i < members.size(); ++i) {
        if (members[i] != members[i - 1]) continue;
        sources.push_list({&members[i], 1});
        targets.push_list({&members[i], 1});
    }
    if (as_set(members).size() > 1) cliques.push_list(members);
}

void BlockList::add_biclique(Buffer<Id>& from, Buffer<Id>& to) {
    if (from.empty() || to.empty()) return;
    sources.push_list(as_set(from));
    targets.push_list(as_set(to));
}

void BlockList::spell_out_small(Buffer<Cell>& edges) {
    keep_blocks(*this, [&](Members from, Members to, bool is_clique) {
        if (from.size() * to.size() > 4 * (from.size() + to.size())) return true;
        for (const Id u : from) {
            for (const Id v : to) {
                if (u != v || !is_clique) edges.push_back({u, v});
            }
        }
        return false;
    });
}

void BlockList::drop_repeats() {
    std::vector<std::array<Members, 2>> seen;
    IdTable table;
    keep_blocks(*this, [&](Members from, Members to, bool is_clique) {
        const std::array sides{from, is_clique ? Members() : to};
        const auto tag = static_cast<std::uint32_t>(scramble(hash_of(sides)));
        const auto is_same = [&](Id i) {
            return std::ranges::equal(seen[i], sides, std::ranges::equal);
        };
        if (table.find(tag, is_same) != none) return false;
        table.insert(tag, static_cast<Id>(seen.size()));
        seen.push_back(sides);
        return true;
    });
}

BlockSets::BlockSets(const Lists<Id>& members, Id n)
    : members_(members), word_count_(words_for(n)), place_of_bits_(members.size(), none) {
    for (Id block = 0, count = 0; block < members.size(); ++block) {
        if (members[block].size() < many()) continue;
        place_of_bits_[block] = count++;
        words_.resize(count * word_count_, 0);
        for (const Id v : members[block]) set_bit(&words_[words_.size() - word_count_], v);
    }
}

Blocks::Side::Side(const Lists<Id>& members, Id n) : BlockSets(members, n) {
    blocks_ = Lists<Id>::group(n, [&](auto put) {
        for (Id block = 0; block < members.size(); ++block) {
            for (const Id v : members[block]) put(v, block);
        }
    });
    Runs runs;
    for (Id block = 0; block < members.size(); ++block) {
        assign_ids(runs, bits(block) != nullptr ? members[block] : Members());
        runs_.push_list(runs.size() < many() ? runs : RunSpan());
    }
}

Blocks::Blocks(Id n, BlockList list) : Layer(n), clique_count_(list.cliques.size()) {
    sides_[0] = sides_[1] = std::make_shared<IndexedSide>();
    sides_[0]->members = std::move(list.cliques);
    if (list.sources.size() == 0) return;
    sides_[1] = std::make_shared<IndexedSide>();
    sides_[1]->members = sides_[0]->members;
    sides_[0]->members.append(list.sources);
    sides_[1]->members.append(list.targets);
}

Layers layers_of(Id n, BlockList list) {
    if (list.cliques.size() + list.sources.size() == 0) return {};
    return {std::make_shared<Blocks>(n, std::move(list))};
}

std::size_t Blocks::size() const {
    return sides_[0]->members.items.size() + sides_[1]->members.items.size();
}

bool Blocks::has_edge(Id from, Id to, Sweeps* /*sweeps*/) const {
    Members fewer = near(Direction::successors).blocks_with(from);
    const Side& targets = far(Direction::successors);
    // The bits of a few large blocks stay in the cache, which the lists of all vertices do not.
    const auto has_bits = [&](Id block) { return targets.bits(block) != nullptr; };
    if (from != to && fewer.size() <= 8 && std::ranges::all_of(fewer, has_bits)) {
        return std::ranges::any_of(fewer,
                                   [&](Id block) { return has_bit(targets.bits(block), to); });
    }
    Members more = targets.blocks_with(to);
    if (more.size() < fewer.size()) std::swap(fewer, more);
    return std::ranges::any_of(fewer, [&](Id block) {
        return (from != to || block >= clique_count_) && std::ranges::binary_search(more, block);
    });
}

void Blocks::add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* /*sweeps*/) const {
    const bool stays_out = !has_bit(bits.data(), v) && meets_itself_falsely(v);
    const Side& sets = far(direction);
    for (const Id block : near(direction).blocks_with(v)) {
        if (const Word* set = sets.bits(block)) {
            unite_bits(bits, set, bits.data());
        } else {
            for (const Id w : sets.members(block)) set_bit(bits.data(), w);
        }
    }
    if (stays_out) clear_bit(bits.data(), v);
}

Id Blocks::row_within(Id v, Direction direction, Run run, Buffer<Word>& bits) const {
    const Id first = run.begin / 64 * 64;
    bits.assign(words_for(run.end - first), 0);
    const Side& sets = far(direction);
    for (const Id block : near(direction).blocks_with(v)) {
        if (const Word* set = sets.bits(block)) {
            unite_bits(bits, set + first / 64, bits.data());
            continue;
        }
        const Members all = sets.members(block);
        for (auto w = std::ranges::lower_bound(all, run.begin); w < all.end() && *w < run.end; ++w)
            set_bit(bits.data(), *w - first);
    }
    bits.front() &= ~(bit_of(run.begin) - 1);
    if (run.end % 64 != 0) bits.back() &= bit_of(run.end) - 1;
    if (contains({&run, 1}, v) && meets_itself_falsely(v)) clear_bit(bits.data(), v - first);
    return first;
}

void Blocks::row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const {
    const Side& sets = far(direction);
    result.clear();
    for (const Id block : near(direction).blocks_with(v)) {
        const bool is_large = sets.bits(block) != nullptr;
        const RunSpan runs = sets.runs_[block];
        if (result.size() >= sets.many() || (is_large && runs.empty())) {
            return Layer::row(v, direction, result, sweeps);
        }
        result.insert(result.end(), runs.begin(), runs.end());
        for (const Id w : is_large ? Members() : sets.members(block)) result.push_back({w, w + 1});
    }
    normalise(result);
    if (meets_itself_falsely(v)) erase(result, v);
}

const HeaviestFirst& Blocks::heaviest_first(Direction direction) const {
    if (looks_symmetric()) direction = Direction::successors;
    return *heaviest_first_[index_for(direction)].get(
        [&] { return std::make_shared<HeaviestFirst>(*this, direction); });
}

Sums Blocks::add_up(Direction direction, Values x) const {
    Sums result = heaviest_first(direction).sums(far(direction), x);
    for (Id v = 0; v < result.size(); ++v)
        result[v] -= meets_itself_falsely(v) ? value_at(x, v) : 0;
    return result;
}

std::size_t Blocks::work_of_sums() const {
    return size() + heaviest_first(Direction::successors).work();
}

bool Blocks::split(Kinds& kinds) const {
    for (Id block = 0; block < block_count(); ++block) {
        if (!kinds.split(sides_[0]->members[block])) return false;
        if (block >= clique_count_ && !kinds.split(sides_[1]->members[block])) return false;
    }
    return true;
}

bool Blocks::looks_like(const Layer& other) const {
    const auto* const that = dynamic_cast<const Blocks*>(&other);
    return that != nullptr && clique_count_ == that->clique_count_ &&
           sides_[0]->members == that->sides_[0]->members &&
           (looks_symmetric() || sides_[1]->members == that->sides_[1]->members);
}

void Blocks::append_to(BlockList& list, Members images) const {
    std::array<Buffer<Id>, 2> sides;
    for (Id block = 0; block < block_count(); ++block) {
        for (std::size_t i = 0; i < (block < clique_count_ ? 1 : 2); ++i) {
            sides[i].clear();
            for (const Id v : sides_[i]->members[block]) {
                if (images[v] != none) sides[i].push_back(images[v]);
            }
        }
        block < clique_count_ ? list.add_clique(sides[0]) : list.add_biclique(sides[0], sides[1]);
    }
}

LayerPtr Blocks::renamed(Members images, Id count) const {
    BlockList list;
    append_to(list, images);
    return std::make_shared<Blocks>(count, std::move(list));
}

LayerPtr Blocks::transposed() const {
    const auto result = std::make_shared<Blocks>(vertex_count(), BlockList());
    result->clique_count_ = clique_count_;
    result->sides_ = {sides_[1], sides_[0]};
    return result;
}

// The sources of a block that lose some of its targets get the rows of a dense circuit instead.
Id Blocks::express(Program& program, const Listed& removed) const {
    BalancedSum sum(program);
    Buffer<Id> place_of(removed.count() > 0 ? vertex_count() : 0, none);
    Buffer<Id> whole;
    Buffer<Id> holed;
    for (Id block = 0; block < block_count(); ++block) {
        const Members targets = sides_[1]->members[block];
        const bool is_clique = block < clique_count_;
        Pattern zeros{static_cast<Id>(targets.size()), {}};
        whole.clear();
        holed.clear();
        for (Id i = 0; i < targets.size() && !place_of.empty(); ++i) place_of[targets[i]] = i;
        for (const Id u : sides_[0]->members[block]) {
            for (const Id v : removed.line(u)) {
                const Id place = place_of[v];
                if (place >= targets.size() || targets[place] != v) continue;
                if (!is_clique || u != v) zeros.rows.items.push_back(place);
            }
            const bool has_holes = zeros.rows.items.size() > zeros.rows.starts.back();
            (has_holes ? holed : whole).push_back(u);
            if (has_holes && is_clique) zeros.rows.items.push_back(place_of[u]);
            if (has_holes) zeros.rows.close_list();
        }
        if (is_clique) sum.add(add_both_ways(program, whole));
        if (!whole.empty() && !(is_clique && holed.empty())) {
            const Id from = program.add_all(whole);
            sum.add(program.add(from, program.add_all(is_clique ? holed : targets), connect_tag));
        }
        if (holed.empty()) continue;
        const Buffer<Id> rows = program.append(dense_circuit(std::move(zeros), {}), targets);
        for (Id i = 0; i < holed.size(); ++i) sum.add(program.add(holed[i], rows[i], connect_tag));
    }
    return sum.total();
}

}  // namespace alga::detail
