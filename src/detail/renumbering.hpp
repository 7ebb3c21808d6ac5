#pragma once

#include "detail/runs.hpp"

#include <span>

namespace alga::detail {

/// A permutation of 0 .. n-1 that can be applied to a whole set.
class Renumbering {
public:
    explicit Renumbering(Buffer<Id> images);

    [[nodiscard]] std::span<const Id> images() const { return images_; }

    /// Replaces `result` with the image of `set`. It maps the members or the non-members, whichever
    /// are fewer. A stretch of consecutive ids with consecutive images takes one step, and the
    /// number of steps is returned.
    std::size_t apply(RunSpan set, Runs& result) const;

    /// Returns the image, which is `set` itself if nothing moves, or else a view of `scratch`.
    [[nodiscard]] RunSpan image(RunSpan set, Runs& scratch) const {
        if (images_.empty() || (images_[0] == 0 && stretch_end_[0] == images_.size())) return set;
        apply(set, scratch);
        return scratch;
    }

private:
    Buffer<Id> images_;
    Buffer<Id> stretch_end_;  ///< Up to here the images go on rising or falling by one.
};

[[nodiscard]] Buffer<Id> inverse(std::span<const Id> permutation);

}  // namespace alga::detail
