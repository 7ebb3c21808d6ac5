#include "detail/renumbering.hpp"
#include "solve/dsatur.hpp"
#include "solve/scoreboard.hpp"

// The vertices are points, and a colour saturates those below a staircase. A point that is lower
// and further left than another always comes first. So only the *front* competes: the uncoloured
// points that have no such rival. A quadrant holds consecutive points of the front. A point learns
// its saturation when it joins the front, from a table of all the quadrants so far.

namespace alga::detail {
namespace {

/// Adds to the points below a corner, and reads one point, each in O(log^2 n). It is a Fenwick tree
/// over the points from right to left, whose nodes are Fenwick trees from top to bottom.
class QuadrantCounts {
public:
    explicit QuadrantCounts(std::span<const Point> points, Id extent)
        : points_(points), extent_(extent) {
        const auto by_height = Lists<Id>::group(extent, [&](auto put) {
            for (Id i = 0; i < points.size(); ++i) put(extent - 1 - points[i].y, i);
        });
        heights_ = Lists<Id>::group(extent + 1, [&](auto put) {
            for (const Id i : by_height.items) {
                for (Id node = extent - points[i].x; node > 0; node &= node - 1) {
                    put(node, points[i].y);
                }
            }
        });
        counts_.assign(heights_.items.size(), 0);
    }

    void add(Point corner, int amount) {
        for (Id node = extent_ + 1 - corner.x; node <= extent_; node += node & -node) {
            const std::size_t size = heights_[node].size();
            for (std::size_t i = at_least(node, corner.y) + 1; i <= size; i += i & -i) {
                counts_[heights_.starts[node] + i - 1] += amount;
            }
        }
    }

    [[nodiscard]] Id count_at(Id point) const {
        int sum = 0;
        for (Id node = extent_ - points_[point].x; node > 0; node &= node - 1) {
            for (std::size_t i = at_least(node, points_[point].y); i > 0; i &= i - 1) {
                sum += counts_[heights_.starts[node] + i - 1];
            }
        }
        return static_cast<Id>(sum);
    }

private:
    [[nodiscard]] std::size_t at_least(Id node, Id height) const {
        // These searches take most of the time, and are twice as quick without branches.
        const std::span<const Id> heights = heights_[node];
        if (heights.empty()) return 0;
        std::size_t low = 0;
        for (std::size_t size = heights.size(); size > 1; size -= size / 2) {
            low += heights[low + size / 2] >= height ? size / 2 : 0;
        }
        return low + (heights[low] >= height ? 1 : 0);
    }

    std::span<const Point> points_;
    Id extent_;
    Lists<Id> heights_;  ///< Of the points that read each node, falling.
    Buffer<int> counts_;
};

/// The heights of the uncoloured points, as a tree of minima.
class LowestPoints {
public:
    explicit LowestPoints(std::span<const Point> points)
        : leaves_(std::bit_ceil(points.size() + 1)), lowest_(2 * leaves_, none) {
        for (std::size_t i = 0; i < points.size(); ++i) lowest_[leaves_ + i] = points[i].y;
        for (std::size_t i = leaves_; i-- > 1;) update(i);
    }

    void remove(Id point) {
        lowest_[leaves_ + point] = none;
        for (std::size_t i = (leaves_ + point) / 2; i > 0; i /= 2) update(i);
    }

    /// Returns the first point that is lower than `height`, which is on the front, or `none`.
    [[nodiscard]] Id first_under(Id height) const {
        if (lowest_[1] >= height) return none;
        std::size_t i = 1;
        while (i < leaves_) i = 2 * i + (lowest_[2 * i] < height ? 0 : 1);
        return static_cast<Id>(i - leaves_);
    }

    [[nodiscard]] Id lowest_before(Id point) const {
        Id lowest = none;
        for (std::size_t i = leaves_ + point; i > 1; i /= 2) {
            if (i % 2 != 0) lowest = std::min(lowest, lowest_[i - 1]);
        }
        return lowest;
    }

private:
    void update(std::size_t i) { lowest_[i] = std::min(lowest_[2 * i], lowest_[2 * i + 1]); }

    std::size_t leaves_;
    Buffer<Id> lowest_;
};

}  // namespace

Partition dsatur_of_intervals(const SimpleGraph& graph, Effort& effort) {
    const Id n = graph.size();
    const Intervals& intervals = *graph.only_intervals();
    const Buffer<Id> order = graph.largest_first();
    // Among points with one x, the lower has the higher degree. So each list is by y, then place.
    const auto by_x = Lists<Id>::group(intervals.extent(), [&](auto put) {
        for (Id place = 0; place < n; ++place) {
            put(intervals.point(order[place], graph.is_complemented()).x, place);
        }
    });
    const Buffer<Id> slot_of = inverse(by_x.items);
    Buffer<Point> points(n);
    for (Id i = 0; i < n; ++i) {
        points[i] = intervals.point(order[by_x.items[i]], graph.is_complemented());
    }

    QuadrantCounts counts(points, intervals.extent());
    LowestPoints uncoloured(points);
    Scoreboard front(n);
    std::vector<bool> is_on_front(n);
    const auto extend_front = [&](Id height) {
        for (Id i = uncoloured.first_under(height); i != none && !is_on_front[i];
             i = uncoloured.first_under(points[i].y)) {
            is_on_front[i] = true;
            front.enter(i, counts.count_at(i), by_x.items[i]);
        }
    };
    const auto saturate = [&](Point corner, int amount) {
        const Run slots{uncoloured.first_under(corner.y), by_x.starts[corner.x]};
        if (slots.begin >= slots.end) return;
        front.add(slots, amount);
        counts.add(corner, amount);
    };

    const Constraints unconstrained;
    FirstFit fit(graph, unconstrained);
    std::vector<Staircase> beside_class;
    extend_front(none);
    for (Id done = 0; done < n; ++done) {
        const Id place = front.leading_place();
        front.remove(slot_of[place]);
        uncoloured.remove(slot_of[place]);
        extend_front(uncoloured.lowest_before(slot_of[place]));
        const Id colour = fit.colour(order[place]);
        beside_class.resize(fit.colours.count);
        for (const Point corner : intervals.neighbourhood(order[place], graph.is_complemented())) {
            beside_class[colour].add(corner, saturate);
        }
        effort.spend(fit.take_steps() + 2048);
    }
    return std::move(fit.colours);
}

}  // namespace alga::detail
