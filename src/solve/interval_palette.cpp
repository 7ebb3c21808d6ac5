#include "solve/palette.hpp"

namespace alga::detail {
namespace {

/// The vertices that a colour is closed to are a staircase. A tree over the colours remembers, for
/// each group of them, the corners below which it has found the whole group closed. Colours only
/// ever close, so what it has learned stays true. If a second palette closes colours too, what
/// depends on that goes in a separate tree for each of its kinds of vertex.
class IntervalPalette final : public Palette {
public:
    IntervalPalette(const Intervals& intervals, bool is_complemented, std::unique_ptr<Palette> also)
        : intervals_(intervals),
          is_complemented_(is_complemented),
          also_(std::move(also)),
          trees_of_kinds_(also_ ? also_->kinds()->count() : 0) {}

    Id lowest_free(Id v, Id from) override {
        if (from >= shared_[0].size()) return from;
        Question question{v, intervals_.point(v, is_complemented_), from, from, nullptr};
        if (also_) {
            question.own = &trees_of_kinds_[also_->kinds()->of(v)];
            question.own->resize(shared_.size());
            for (std::size_t level = 1; level < shared_.size(); ++level) {
                (*question.own)[level].resize(shared_[level].size());
            }
        }
        Reason reason;
        const Id colour = search(question, shared_.size() - 1, 0, reason);
        if (also_) steps += std::exchange(also_->steps, 0);
        return colour;
    }

    void give(Id v, Id colour) override {
        if (also_) also_->give(v, colour);
        // The root always has a colour that nobody has.
        for (std::size_t level = 0, node = std::size_t{colour} + 1;; ++level, node >>= fan_bits) {
            if (level == shared_.size()) shared_.emplace_back();
            if (shared_[level].size() <= node) shared_[level].resize(node + 1);
            if (node == 0) break;
        }
        for (const Point corner : intervals_.neighbourhood(v, is_complemented_)) {
            shared_[0][colour].add(corner);
        }
    }

private:
    static constexpr unsigned fan_bits = 2;

    /// By level, from the single colours up, and then by node.
    using Tree = std::vector<std::vector<Staircase>>;

    struct Question {
        Id vertex;
        Point point;
        Id from;
        Id next;  ///< The second palette has closed the colours from `from` up to here.
        Tree* own;
    };

    /// Some colours are closed to all the points below `corner`, or to those of one kind.
    struct Reason {
        Point corner{none, none};
        bool is_for_one_kind = false;

        void narrow(const Reason& other) {
            corner = {std::min(corner.x, other.corner.x), std::min(corner.y, other.corner.y)};
            is_for_one_kind |= other.is_for_one_kind;
        }
    };

    /// Returns the lowest free colour under a node, or else `none` after narrowing `reason`.
    Id search(Question& question, std::size_t level, std::size_t node, Reason& reason) {
        const std::size_t first = node << (level * fan_bits);
        const auto is_before = [&](Id colour) {
            return node < std::size_t{colour} >> (level * fan_bits);
        };
        if (is_before(question.from)) return none;
        steps += 16;
        Reason found;
        if (const Point* known = shared_[level][node].corner_over(question.point)) {
            found.corner = *known;
        } else if (is_before(question.next)) {
            found.is_for_one_kind = true;
        } else if (level == 0) {
            question.next = static_cast<Id>(node);
            if (also_) question.next = also_->lowest_free(question.vertex, question.next);
            if (question.next == node) return question.next;
            found.is_for_one_kind = true;
        } else if (const Point* own =
                       also_ ? (*question.own)[level][node].corner_over(question.point) : nullptr) {
            found = {*own, true};
        } else {
            for (std::size_t child = node << fan_bits; child < (node + 1) << fan_bits; ++child) {
                const Id colour = search(question, level - 1, child, found);
                if (colour != none) return colour;
            }
            Tree& tree = found.is_for_one_kind ? *question.own : shared_;
            if (question.from <= first) tree[level][node].add(found.corner);
        }
        reason.narrow(found);
        return none;
    }

    const Intervals& intervals_;
    bool is_complemented_;
    std::unique_ptr<Palette> also_;
    Tree shared_{1};
    std::vector<Tree> trees_of_kinds_;
};

}  // namespace

std::unique_ptr<Palette> interval_palette(const Intervals& intervals, bool is_complemented,
                                          std::unique_ptr<Palette> also) {
    return std::make_unique<IntervalPalette>(intervals, is_complemented, std::move(also));
}

}  // namespace alga::detail
