#include "weighted/block_part.hpp"

#include <alga/detail/rows.hpp>

namespace alga::detail {
namespace {

class RowProposals final : public Proposals {
public:
    explicit RowProposals(Dag dag) : dag_(std::move(dag)) {}

    [[nodiscard]] double mass(Id from) const override {
        return degrees(dag_, Direction::successors)[from];
    }

    [[nodiscard]] Id propose(Id from, Dice& dice) const override {
        Id index = dice.below(degrees(dag_, Direction::successors)[from]);
        for (const Run run : neighbour_runs(dag_, from, Direction::successors)) {
            if (index < run.end - run.begin) return run.begin + index;
            index -= run.end - run.begin;
        }
        return none;
    }

private:
    Dag dag_;
};

}  // namespace

std::unique_ptr<const Proposals> BlockPart::proposals() const {
    return std::make_unique<RowProposals>(dag_);
}

}  // namespace alga::detail
