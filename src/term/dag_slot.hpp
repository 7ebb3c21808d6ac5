#pragma once

#include "detail/lazy.hpp"

#include <alga/detail/dag.hpp>

#include <atomic>
#include <functional>
#include <list>
#include <mutex>
#include <optional>

namespace alga::detail {

/// A Dag that is made from another form of a graph, at first need.
///
/// Versions of a graph share nodes and rows but not programs, so a program for each would undo the
/// sharing. The large ones of all slots together are therefore held to a few times the nodes that
/// are alive, and the one used longest ago is dropped, to be made again if it is needed.
class DagSlot {
public:
    DagSlot() = default;
    DagSlot(const DagSlot&) = delete;
    DagSlot& operator=(const DagSlot&) = delete;
    ~DagSlot();

    /// Two threads that need it at once make it once.
    [[nodiscard]] Dag get(const std::function<Dag()>& make);

private:
    struct Entry {
        DagSlot* slot;
        Dag dag;
    };
    struct Shelf;
    static Shelf& shelf();

    [[nodiscard]] std::optional<Dag> find();
    void shelve(const Dag& dag);

    Lazy<Dag> small_;
    MakingLock making_;
    std::atomic<bool> was_shelved_ = false;
    std::optional<std::list<Entry>::iterator> entry_;  ///< Guarded by the shelf's lock.
};

/// The size of the large graphs that were born as programs, which count as nodes alive.
[[nodiscard]] std::atomic<std::size_t>& wires_in_programs();

}  // namespace alga::detail
