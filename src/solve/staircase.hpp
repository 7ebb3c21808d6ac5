#pragma once

#include <alga/detail/buffer.hpp>

#include <algorithm>
#include <vector>

namespace alga::detail {

/// A point is *below* a corner if both its coordinates are smaller.
struct Point {
    Id x;
    Id y;
};

/// The points that are below any of some corners.
class Staircase {
public:
    /// Returns a corner that `point` is below, or null. O(log n).
    [[nodiscard]] const Point* corner_over(Point point) const {
        const auto next = std::ranges::upper_bound(corners_, point.x, {}, &Point::x);
        return next != corners_.end() && next->y > point.y ? &*next : nullptr;
    }

    /// Adds the points below `corner`. It tells which of them are new by calls of
    /// `count(other corner, 1 or -1)`: over the corners that a point is below, those sum to 1 if
    /// the point is new, and otherwise to 0.
    template <std::invocable<Point, int> Count>
    void add(Point corner, Count count) {
        if (corner.x == 0 || corner.y == 0 || corner_over({corner.x - 1, corner.y - 1})) return;
        const auto end = std::ranges::upper_bound(corners_, corner.x, {}, &Point::x);
        auto begin = end;
        while (begin != corners_.begin() && begin[-1].y <= corner.y) --begin;
        // The new points are a row of rectangles, each standing on one of the old steps.
        Id left = begin != corners_.begin() ? begin[-1].x : 0;
        count(corner, 1);
        count({left, corner.y}, -1);
        const auto stand_on = [&](Point step) {
            count(step, -1);
            count({std::exchange(left, step.x), step.y}, 1);
        };
        std::for_each(begin, end, stand_on);
        if (end != corners_.end()) stand_on({corner.x, end->y});
        if (begin == end) {
            corners_.insert(end, corner);
        } else {
            *begin = corner;
            corners_.erase(begin + 1, end);
        }
    }

    void add(Point corner) {
        add(corner, [](Point /*corner*/, int /*sign*/) {});
    }

private:
    std::vector<Point> corners_;  ///< By rising x, and so by falling y.
};

}  // namespace alga::detail
