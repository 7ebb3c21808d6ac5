#include <alga/graph/product.hpp>
#include <alga/memory.hpp>

#include <string>

namespace alga::detail {
namespace {

/// About what a node takes in the store, in the program and while it is copied between them.
constexpr std::uint64_t bytes_per_node = 40;

}  // namespace

void check_box_size(const Dag& g, const Dag& h) {
    const std::uint64_t nodes = std::uint64_t{g.program().wires()} * h.vertex_count() +
                                std::uint64_t{h.program().wires()} * g.vertex_count();
    require_memory(nodes, bytes_per_node, "a product of", "nodes");
    if (nodes >= id_limit) Program::throw_too_many_wires();
}

Dag box(const Dag& g, const Dag& h, const Numbered& pairs) {
    if (pairs.ranks.empty()) return {};
    Program program(pairs.labels.size());
    BalancedSum sum(program);
    const auto add_copies = [&](const Dag& factor, Id copies, Id copy_stride, Id vertex_stride) {
        Buffer<Id> sources(factor.vertex_count());
        for (Id copy = 0; copy < copies; ++copy) {
            for (Id v = 0; v < sources.size(); ++v) {
                sources[v] = pairs.ranks[copy * copy_stride + v * vertex_stride];
            }
            sum.add(program.append(factor.program(), sources).front());
        }
    };
    add_copies(g, h.vertex_count(), 1, h.vertex_count());
    add_copies(h, g.vertex_count(), h.vertex_count(), 1);
    program.outputs = {sum.total()};
    return {pairs.labels, std::move(program)};
}

std::size_t word_count(std::size_t symbols, std::size_t length, std::size_t symbol_bytes) {
    if (symbols == 0) return 0;
    std::uint64_t count = 1;
    for (std::size_t i = 0; symbols > 1 && i < length && count < id_limit; ++i) count *= symbols;
    if (count >= id_limit || length >= id_limit) {
        throw TooLarge("a de Bruijn graph on the words of " + std::to_string(length) + " of " +
                       std::to_string(symbols) + " symbols has too many nodes");
    }
    require_memory(count, length * symbol_bytes + 4 * bytes_per_node, "a de Bruijn graph of",
                   "words");
    return count;
}

/// There is one biclique for each *overlap*, a word that is one symbol shorter. It leads from the
/// words that end with the overlap to those that begin with it.
Dag de_bruijn(const Numbered& words, std::size_t symbols) {
    if (words.ranks.empty()) return {};
    Program program(words.labels.size());
    const auto base = static_cast<Id>(symbols);
    const Id overlaps = program.inputs / base;
    const auto add_words = [&](Id first, Id stride) {
        BalancedSum sum(program);
        for (Id symbol = 0; symbol < base; ++symbol) sum.add(words.ranks[first + symbol * stride]);
        return sum.total();
    };
    BalancedSum sum(program);
    for (Id overlap = 0; overlap < overlaps; ++overlap) {
        const Id sources = add_words(overlap, overlaps);
        sum.add(program.add(sources, add_words(overlap * base, 1), connect_tag));
    }
    program.outputs = {sum.total()};
    return {words.labels, std::move(program)};
}

}  // namespace alga::detail
