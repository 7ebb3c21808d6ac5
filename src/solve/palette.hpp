#pragma once

#include "solve/simple_graph.hpp"
#include "structure/kinds.hpp"

namespace alga::detail {

/// The colours given so far, kept so that one kind of layer can say which are free for a vertex
/// without visiting the vertex's neighbours.
class Palette {
public:
    Palette() = default;
    Palette(const Palette&) = delete;
    Palette& operator=(const Palette&) = delete;
    virtual ~Palette() = default;

    /// Returns the lowest colour from `from` on that no neighbour of the uncoloured `v` has.
    [[nodiscard]] virtual Id lowest_free(Id v, Id from) = 0;

    virtual void give(Id v, Id colour) = 0;

    /// Returns classes of vertices that always have the same free colours, if it knows of any.
    [[nodiscard]] virtual const Kinds* kinds() const { return nullptr; }

    /// About how many steps it has taken since this was last reset.
    std::size_t steps = 0;
};

/// For a union of blocks, and for colours below `limit`.
[[nodiscard]] std::unique_ptr<Palette> block_palette(const Blocks& blocks, Id limit);

/// For the complement of a union of blocks. Colours must come into use in ascending order.
[[nodiscard]] std::unique_ptr<Palette> block_complement_palette(const Blocks& blocks);

/// For intervals or their complement. Given `also`, which has few `kinds()`, it answers for both.
[[nodiscard]] std::unique_ptr<Palette> interval_palette(const Intervals& intervals,
                                                        bool is_complemented,
                                                        std::unique_ptr<Palette> also);

}  // namespace alga::detail
