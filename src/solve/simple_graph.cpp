#include "solve/simple_graph.hpp"

#include "structure/ranges.hpp"

#include <alga/query/count.hpp>

#include <numeric>

namespace alga::detail {
namespace {

constexpr Id most_in_matrix = 16384;

std::span<const Id> order_if_intervals(const Structure& structure) {
    const Ranges* const ranges = structure.only<Ranges>();
    const bool is_plain = !structure.is_complemented() && structure.flips().count() == 0;
    return is_plain && ranges != nullptr && ranges->are_intervals() ? ranges->vertex_at()
                                                                    : std::span<const Id>();
}

}  // namespace

SimpleGraph::SimpleGraph(const Dag& dag) {
    const auto data = std::make_shared<Data>();
    data_ = data;
    data->structure = undirected(dag.structure()).with_loops({});
    if (!interval_order().empty() || !data->structure.is_listable()) {
        take_unlisted(*data);
        return;
    }
    const Structure listed = listed_structure(data->structure);
    Lists<Id> lists;
    for (Id v = 0; v < dag.vertex_count(); ++v) lists.push_list(listed.flips().line(v));
    take_lists(*data, std::move(lists), listed.is_complemented());
}

SimpleGraph::SimpleGraph(Lists<Id> neighbours) {
    const auto data = std::make_shared<Data>();
    take_lists(*data, std::move(neighbours), false);
    data_ = data;
}

void SimpleGraph::take_lists(Data& data, Lists<Id> lists, bool lists_missing) {
    for (Id v = 0; v < lists.size(); ++v) {
        const auto listed = static_cast<Id>(lists[v].size());
        data.degrees.push_back(lists_missing ? lists.size() - 1 - listed : listed);
    }
    data.lists = std::move(lists);
    data.lists_missing = lists_missing;
}

void SimpleGraph::take_unlisted(Data& data) {
    const Structure& structure = data.structure;
    data.degrees = structure.degrees(Direction::successors);
    if (!order_if_intervals(structure).empty()) return;
    if (!structure.is_complemented() && structure.flips().count() == 0)
        data.cover = structure.only<Blocks>();
    const Id n = structure.vertex_count();
    if (data.cover != nullptr || n > most_in_matrix) return;
    Sweeps sweeps;
    Buffer<Word> bits;
    for (Id v = 0; v < n; ++v) {
        structure.row_bits(v, Direction::successors, bits, &sweeps);
        data.matrix.insert(data.matrix.end(), bits.begin(), bits.end());
    }
}

SimpleGraph SimpleGraph::complemented() const {
    SimpleGraph other = *this;
    other.is_complemented_ = !is_complemented_;
    return other;
}

std::uint64_t SimpleGraph::degree_sum() const {
    std::uint64_t sum = 0;
    for (Id v = 0; v < size(); ++v) sum += degree(v);
    return sum;
}

Buffer<Id> SimpleGraph::largest_first() const {
    const auto by_degree = [&](auto put) {
        for (Id v = 0; v < size(); ++v) put(size() - 1 - degree(v), v);
    };
    return Lists<Id>::group(size(), by_degree).items;
}

std::span<const Id> SimpleGraph::interval_order() const {
    return order_if_intervals(data_->structure);
}

std::size_t SimpleGraph::row(Id v, Buffer<Word>& bits) const {
    const Data& data = *data_;
    const std::size_t words = words_for(size());
    std::size_t steps = 16 + words;
    bits.assign(words, 0);
    if (data.lists) {
        for (const Id w : (*data.lists)[v]) set_bit(bits.data(), w);
        steps += (*data.lists)[v].size();
    } else if (data.cover != nullptr) {
        data.cover->add_row(v, Direction::successors, bits, nullptr);
        steps += data.cover->near(Direction::successors).blocks_with(v).size() * (8 + words / 4);
    } else if (!data.matrix.empty()) {
        std::copy_n(&data.matrix[v * words], words, bits.begin());
    } else {
        data.structure.row_bits(v, Direction::successors, bits);
        steps += 4 * words;
    }
    if (data.lists_missing != is_complemented_) {
        for (Word& word : bits) word = ~word;
        if (size() % 64 != 0) bits.back() &= bit_of(size()) - 1;
    }
    clear_bit(bits.data(), v);
    return steps;
}

Lists<Id> SimpleGraph::induced(std::span<const Id> vertices) const {
    Buffer<Id> place_of(size(), none);
    if (const Lists<Id>* lists = neighbours()) return induced_lists(*lists, vertices, place_of);
    Buffer<Word> chosen(words_for(size()), 0);
    for (Id i = 0; i < vertices.size(); ++i) {
        place_of[vertices[i]] = i;
        set_bit(chosen.data(), vertices[i]);
    }
    Lists<Id> result;
    Buffer<Word> bits;
    for (const Id v : vertices) {
        row(v, bits);
        for (std::size_t i = 0; i < bits.size(); ++i) {
            for_each_bit(i, bits[i] & chosen[i],
                         [&](Id w) { result.items.push_back(place_of[w]); });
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
