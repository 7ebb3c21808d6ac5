#include "solve/simple_graph.hpp"

#include "query/rows.hpp"

#include <alga/query/count.hpp>

#include <numeric>

namespace alga::detail {
namespace {

constexpr Id most_in_matrix = 16384;

Lists<Id> without_diagonal(const Lists<Id>& lines) {
    Lists<Id> lists;
    lists.items.reserve(lines.items.size());
    for (Id v = 0; v < lines.size(); ++v, lists.close_list()) {
        for (const Id w : lines[v]) {
            if (w != v) lists.items.push_back(w);
        }
    }
    return lists;
}

}  // namespace

SimpleGraph::SimpleGraph(const Dag& dag) {
    const auto data = std::make_shared<Data>();
    data_ = data;
    const auto take = [&](const ListedRows& rows) {
        take_lists(*data, without_diagonal(rows.lines(Direction::successors)), rows.all_but());
    };
    if (const ListedRows* listed = listed_rows(dag);
        listed != nullptr && detail::interval_order(dag).empty()) {
        take(dag.known().symmetric ? *listed : listed->symmetric_closure());
        return;
    }
    data->dag = undirected(dag);
    if (interval_order().empty() && is_listable(data->dag)) {
        RowReader rows(data->dag);
        take(*list_rows(dag.vertex_count(), edge_count(data->dag),
                        [&](Id v) { return rows.ranks(v); }));
    } else {
        take_unlisted(*data);
    }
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
    const Dag& dag = data.dag;
    data.degrees = degrees(dag, Direction::successors);
    if (!detail::interval_order(dag).empty()) return;
    for (const Id v : self_loops(dag)) --data.degrees[v];
    data.cover = lookup_of(dag).cover;
    const Id n = dag.vertex_count();
    if (data.cover != nullptr || n > most_in_matrix) return;
    data.matrix.assign(n * words_for(n), 0);
    RowReader rows(dag);
    for (Id v = 0; v < n; ++v) {
        for (const Run run : rows.ranks(v)) add_run_to_bits(run, &data.matrix[v * words_for(n)]);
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
    return detail::interval_order(data_->dag);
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
        data.cover->add_blocks_of(v, Direction::successors, bits);
        steps += data.cover->near(Direction::successors).blocks_with(v).size() * (8 + words / 4);
    } else if (!data.matrix.empty()) {
        std::copy_n(&data.matrix[v * words], words, bits.begin());
    } else {
        const Runs runs = neighbour_runs(data.dag, v, Direction::successors);
        for (const Run run : runs) add_run_to_bits(run, bits.data());
        steps += prepare_rows(data.dag) ? 16 * runs.size() : 4 * data.dag.program().steps.size();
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
