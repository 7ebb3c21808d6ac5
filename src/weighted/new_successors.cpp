#include "weighted/new_successors.hpp"

#include "algorithm/switching_graph.hpp"
#include "structure/layers/gaps.hpp"
#include "structure/structure.hpp"

namespace alga::detail {
namespace {

class NewSuccessorsByProgram {
public:
    explicit NewSuccessorsByProgram(Dag dag)
        : dag_(std::move(dag)), states_(dag_.program()), is_met_(states_.state_count()) {}

    void operator()(Id from, WeightedRow& row) {
        row.clear();
        for (pending_ = {from}; !pending_.empty();) {
            const Id state = pending_.back();
            pending_.pop_back();
            states_.for_each_target(state, [&](Id next) {
                if (is_met_[next]) return;
                is_met_[next] = true;
                states_.is_vertex(next) ? row.push_back({next, 1}) : pending_.push_back(next);
            });
        }
    }

private:
    Dag dag_;
    SwitchingGraph states_;
    std::vector<bool> is_met_;
    Buffer<Id> pending_;
};

class NewSuccessorsByRows {
public:
    explicit NewSuccessorsByRows(Structure structure)
        : structure_(std::move(structure)),
          unmet_(first_ids(structure_.vertex_count())),
          met_(words_for(left_), 0) {}

    void operator()(Id from, WeightedRow& row) {
        row.clear();
        if (left_ > met_.size() / 16) {
            structure_.row_bits(from, Direction::successors, bits_);
            for (std::size_t i = 0; i < met_.size(); ++i) {
                for_each_bit(i, bits_[i] & ~met_[i], [&](Id to) { row.push_back({to, 1}); });
                met_[i] |= bits_[i];
            }
            left_ -= row.size();
            return;
        }
        std::erase_if(unmet_, [&](Id to) {
            if (has_bit(met_.data(), to)) return true;
            if (!structure_.has_edge(from, to)) return false;
            row.push_back({to, 1});
            return true;
        });
    }

private:
    Structure structure_;
    Buffer<Id> unmet_;  ///< Is brought up to date only once few are left.
    std::size_t left_ = unmet_.size();
    Buffer<Word> met_;
    Buffer<Word> bits_;
};

}  // namespace

WeightedRowReader new_successors(const Dag& dag) {
    const Structure& structure = dag.structure();
    const auto lists_missing_edges = [&](const LayerPtr& layer) {
        return structure.is_complemented() || dynamic_cast<const Gaps*>(layer.get()) != nullptr;
    };
    if (std::ranges::any_of(structure.layers(), lists_missing_edges)) {
        return NewSuccessorsByRows(structure);
    }
    return NewSuccessorsByProgram(dag);
}

}  // namespace alga::detail
