#pragma once

#include "structure/blocks.hpp"
#include "structure/structure.hpp"

#include <memory>

namespace alga::detail {

using Cover = Blocks;

/// Lists of this many entries in all may be written out, whatever the size of the graph's DAG.
inline constexpr std::size_t most_written_out = std::size_t{1} << 24;

/// A graph without direction or self-loops, or its complement. O(1) to copy.
class SimpleGraph {
public:
    explicit SimpleGraph(const Dag& dag);

    /// From sorted lists of neighbours.
    explicit SimpleGraph(Lists<Id> neighbours);

    [[nodiscard]] SimpleGraph complemented() const;
    [[nodiscard]] bool is_complemented() const { return is_complemented_; }

    [[nodiscard]] Id size() const { return static_cast<Id>(data_->degrees.size()); }
    [[nodiscard]] Id degree(Id v) const {
        return is_complemented_ ? size() - 1 - data_->degrees[v] : data_->degrees[v];
    }
    [[nodiscard]] std::uint64_t degree_sum() const;

    /// By falling degree, then by rank.
    [[nodiscard]] Buffer<Id> largest_first() const;

    // Each of these is null or empty unless the graph is held that way. Lists are sorted.
    [[nodiscard]] const Lists<Id>* neighbours() const { return lists_if(false); }
    [[nodiscard]] const Lists<Id>* non_neighbours() const { return lists_if(true); }
    [[nodiscard]] const Cover* cover() const { return is_complemented_ ? nullptr : data_->cover; }

    /// Of the graph itself, complemented or not.
    [[nodiscard]] std::span<const Id> interval_order() const;

    /// Replaces `bits` with the neighbours of `v`, and returns about how many steps that took.
    std::size_t row(Id v, Buffer<Word>& bits) const;

    /// The neighbours within some vertices, which ascend, by place among them.
    [[nodiscard]] Lists<Id> induced(std::span<const Id> vertices) const;

private:
    struct Data {
        Structure structure;
        Buffer<Id> degrees;
        std::optional<Lists<Id>> lists;
        bool lists_missing = false;
        const Cover* cover = nullptr;
        Buffer<Word> matrix;
    };

    static void take_lists(Data& data, Lists<Id> lists, bool lists_missing);
    static void take_unlisted(Data& data);

    [[nodiscard]] const Lists<Id>* lists_if(bool missing) const {
        const bool fits = data_->lists && (data_->lists_missing != is_complemented_) == missing;
        return fits ? &*data_->lists : nullptr;
    }

    std::shared_ptr<const Data> data_;
    bool is_complemented_ = false;
};

/// The same as `SimpleGraph::induced`. `place_of` is all `none`, and is left so.
[[nodiscard]] Lists<Id> induced_lists(const Lists<Id>& lists, std::span<const Id> vertices,
                                      Buffer<Id>& place_of);

}  // namespace alga::detail
