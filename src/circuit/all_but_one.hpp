#pragma once

#include "circuit/circuit.hpp"

#include <span>

namespace alga::detail {

/// Lemma 1: a *hole* is the sum of all the terms but one, made from a prefix and a suffix. A gate
/// is made when it is first needed, and all the holes together take fewer than three gates a term.
class AllButOne {
public:
    /// The same `terms` must be given to each call.
    Id hole(Circuit& circuit, std::span<const Id> terms, std::size_t left_out) {
        const std::size_t after = terms.size() - 1 - left_out;
        while (first_.size() <= left_out) {
            first_.push_back(circuit.add(first_.back(), terms[first_.size() - 1]));
        }
        while (last_.size() <= after) {
            last_.push_back(circuit.add(last_.back(), terms[terms.size() - last_.size()]));
        }
        return circuit.add(first_[left_out], last_[after]);
    }

    /// Makes ready for other terms.
    void clear() {
        first_.resize(1);
        last_.resize(1);
    }

private:
    // Entry i is the sum of the first, or the last, i terms.
    Buffer<Id> first_{none};
    Buffer<Id> last_{none};
};

}  // namespace alga::detail
