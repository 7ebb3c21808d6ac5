#include "solve/simple_graph.hpp"

#include "structure/layers/ranges.hpp"

#include <alga/interrupt.hpp>

namespace alga::detail {
namespace {

constexpr Id most_in_matrix = 32768;

Lists<Id> without_diagonal(const Listed& pairs, Id n) {
    Lists<Id> lists;
    lists.starts.reserve(n + 1);
    lists.items.reserve(pairs.count());
    for (Id v = 0; v < n; ++v, lists.close_list()) {
        for (const Id w : pairs.line(v)) {
            if (w != v) lists.items.push_back(w);
        }
    }
    return lists;
}

Buffer<Id> by_falling_key(std::span<const Id> keys, Id bound) {
    return Lists<Id>::group(bound,
                            [&](auto put) {
                                for (Id v = 0; v < keys.size(); ++v) put(bound - 1 - keys[v], v);
                            })
        .items;
}

}  // namespace

SimpleGraph::SimpleGraph(const Structure& structure) {
    const auto data = std::make_shared<Data>();
    data_ = data;
    Structure both_ways = undirected(structure);
    take_layers(both_ways, *data);
    if (!data->is_layered && both_ways.is_listable()) {
        both_ways = listed_structure(both_ways);
        data->is_layered = true;
        data->steps_per_row = 0;
    }
    is_complemented_ = both_ways.is_complemented();
    data->structure = is_complemented_ ? Structure(structure.vertex_count(), both_ways.layers(),
                                                   false, both_ways.flips(), true)
                                       : both_ways;
    const auto lines = [&](const Listed& pairs) {
        return without_diagonal(data->is_layered ? pairs : Listed(), structure.vertex_count());
    };
    if (is_listed()) {
        data->flips = {lines(both_ways.flips()), lines({})};
    } else {
        data->flips[is_complemented_ ? 1 : 0] = lines(both_ways.added());
        data->flips[is_complemented_ ? 0 : 1] = lines(both_ways.removed());
    }
    if (!data->is_layered && size() <= most_in_matrix) take_rows(*data);
}

SimpleGraph::SimpleGraph(Lists<Id> neighbours) {
    const auto data = std::make_shared<Data>();
    data->flips[1].starts.assign(neighbours.size() + 1, 0);
    data->flips[0] = std::move(neighbours);
    data_ = data;
}

void SimpleGraph::take_layers(const Structure& structure, Data& data) {
    const Id n = structure.vertex_count();
    std::vector<std::shared_ptr<const Blocks>> all_blocks;
    for (const LayerPtr& layer : structure.layers()) {
        const auto* const ranges = dynamic_cast<const Ranges*>(layer.get());
        if (auto blocks = std::dynamic_pointer_cast<const Blocks>(layer)) {
            all_blocks.push_back(std::move(blocks));
            data.steps_per_row += (layer->size() / (2 * n) + 1) * (8 + words_for(n) / 4);
        } else if (ranges != nullptr) {
            data.steps_per_row += 2 * words_for(n);
            data.is_layered = data.is_layered && ranges->are_intervals();
            if (data.is_layered) data.intervals.emplace_back(*ranges);
        } else {
            data.steps_per_row += 4 * layer->size();
            data.is_layered = false;
        }
    }
    // One-way flips may be what makes one-way layers symmetric.
    if (!structure.layers().empty() && structure.flips() != structure.flips().transposed()) {
        data.is_layered = false;
    }
    if (!data.is_layered) {
        data.intervals.clear();
    } else if (all_blocks.size() == 1) {
        data.blocks = all_blocks[0];
    } else if (!all_blocks.empty()) {
        BlockList list;
        for (const auto& blocks : all_blocks) blocks->append_to(list, first_ids(n));
        data.blocks = std::make_shared<Blocks>(n, std::move(list));
    }
}

void SimpleGraph::take_rows(Data& data) {
    const Id n = data.structure.vertex_count();
    data.matrix.reserve(n * words_for(n));
    Sweeps sweeps;
    Buffer<Word> bits;
    for (Id v = 0; v < n; ++v) {
        if (v % 512 == 0) interruption_point();
        data.structure.row_bits(v, Direction::successors, bits, &sweeps);
        clear_bit(bits.data(), v);
        data.matrix.insert(data.matrix.end(), bits.begin(), bits.end());
    }
    data.steps_per_row = 0;
}

SimpleGraph SimpleGraph::complemented() const {
    SimpleGraph other = *this;
    other.is_complemented_ = !is_complemented_;
    return other;
}

SimpleGraph SimpleGraph::listed_if_short() const {
    if (is_listed() || only_intervals() != nullptr || !data_->structure.is_listable()) return *this;
    const SimpleGraph listed(listed_structure(data_->structure));
    return is_complemented_ ? listed.complemented() : listed;
}

const Intervals* SimpleGraph::only_intervals() const {
    const bool has_more = blocks() != nullptr || !added().items.empty() || !removed().items.empty();
    return intervals().size() == 1 && !has_more ? intervals().data() : nullptr;
}

Buffer<Id> SimpleGraph::count_degrees() const {
    const Data& data = *data_;
    if (data.matrix.empty()) {
        Buffer<Id> degrees = data.structure.degrees(Direction::successors);
        for (const Id v : data.structure.self_loops()) --degrees[v];
        return degrees;
    }
    const std::size_t words = words_for(size());
    Buffer<Id> degrees(size());
    for (Id v = 0; v < size(); ++v) {
        degrees[v] = static_cast<Id>(count_bits({&data.matrix[v * words], words}));
    }
    return degrees;
}

Id SimpleGraph::degree(Id v) const {
    const Id own = is_listed() ? static_cast<Id>(data_->flips[0][v].size())
                               : data_->degrees.get([&] { return count_degrees(); })[v];
    return is_complemented_ ? size() - 1 - own : own;
}

std::uint64_t SimpleGraph::degree_sum() const {
    std::uint64_t sum = 0;
    for (Id v = 0; v < size(); ++v) sum += degree(v);
    return sum;
}

bool SimpleGraph::has_cheap_degrees() const {
    if (!is_layered() || is_listed()) return true;
    std::size_t work = 0;
    for (const LayerPtr& layer : data_->structure.layers()) work += layer->work_of_sums();
    return work <= 64 * data_->structure.size() + (std::size_t{1} << 30);
}

Buffer<Id> SimpleGraph::largest_first() const {
    Buffer<Id> degrees(size());
    for (Id v = 0; v < size(); ++v) degrees[v] = degree(v);
    return by_falling_key(degrees, size());
}

Buffer<Id> SimpleGraph::roughly_largest_first() const {
    if (is_listed() || !is_layered()) return largest_first();
    const Data& data = *data_;
    Buffer<std::uint64_t> met(size());
    for (Id v = 0; v < size(); ++v) met[v] = data.flips[0][v].size();
    for (Id block = 0; blocks() != nullptr && block < blocks()->block_count(); ++block) {
        const std::size_t far = blocks()->members(Direction::predecessors)[block].size();
        for (const Id v : blocks()->members(Direction::successors)[block]) met[v] += far;
    }
    for (const Intervals& layer : intervals()) layer.add_degrees(met);
    std::uint64_t most = 0;
    for (Id v = 0; v < size(); ++v) most = std::max(most, met[v] -= data.flips[1][v].size());
    Buffer<Id> keys(size());
    for (Id v = 0; v < size(); ++v) {
        keys[v] =
            static_cast<Id>((is_complemented_ ? most - met[v] : met[v]) / (most / size() + 1));
    }
    return by_falling_key(keys, size());
}

std::size_t SimpleGraph::row(Id v, Buffer<Word>& bits) const {
    const Data& data = *data_;
    const std::size_t words = words_for(size());
    if (is_listed()) {
        bits.assign(words, 0);
        for (const Id w : data.flips[0][v]) set_bit(bits.data(), w);
    } else if (!data.matrix.empty()) {
        bits.assign(data.matrix.begin() + v * words, data.matrix.begin() + (v + 1) * words);
    } else {
        data.structure.row_bits(v, Direction::successors, bits);
    }
    if (is_complemented_) {
        for (Word& word : bits) word = ~word;
        if (size() % 64 != 0) bits.back() &= bit_of(size()) - 1;
    }
    clear_bit(bits.data(), v);
    return 16 + words + data.flips[0][v].size() + data.steps_per_row;
}

Lists<Id> SimpleGraph::induced(std::span<const Id> vertices) const {
    Buffer<Id> place_of(size(), none);
    if (const Lists<Id>* lists = neighbours()) return induced_lists(*lists, vertices, place_of);
    Buffer<Word> chosen(words_for(size()), 0);
    for (Id i = 0; i < vertices.size(); ++i) {
        place_of[vertices[i]] = i;
        set_bit(chosen.data(), vertices[i]);
    }
    // Short rows are read as runs, which spares a pass over n bits for each.
    const bool has_runs = !is_listed() && data_->matrix.empty() && 2 * vertices.size() > size();
    Lists<Id> result;
    Buffer<Word> bits;
    Runs runs;
    Sweeps sweeps;
    for (const Id v : vertices) {
        if (result.size() % 64 == 0) interruption_point();
        const auto put = [&](Id w) {
            if (w != v && place_of[w] != none) result.items.push_back(place_of[w]);
        };
        if (has_runs) {
            data_->structure.row(v, Direction::successors, runs, &sweeps);
            if (is_complemented_) invert(runs, size());
            for_each_member(runs, put);
        } else {
            row(v, bits);
            for (std::size_t i = 0; i < bits.size(); ++i) for_each_bit(i, bits[i] & chosen[i], put);
        }
        result.close_list();
    }
    return result;
}

Lists<Id> induced_lists(const Lists<Id>& lists, std::span<const Id> vertices,
                        Buffer<Id>& place_of) {
    for (Id i = 0; i < vertices.size(); ++i) place_of[vertices[i]] = i;
    Lists<Id> result;
    for (const Id v : vertices) {
        if (result.size() % 4096 == 4095) interruption_point();
        if (lists[v].size() <= 16 * vertices.size()) {
            for (const Id w : lists[v]) {
                if (place_of[w] != none) result.items.push_back(place_of[w]);
            }
        } else {
            for (Id i = 0; i < vertices.size(); ++i) {
                if (std::ranges::binary_search(lists[v], vertices[i])) result.items.push_back(i);
            }
        }
        result.close_list();
    }
    for (const Id v : vertices) place_of[v] = none;
    return result;
}

}  // namespace alga::detail
