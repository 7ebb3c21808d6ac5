#include "index/rectangles.hpp"

#include "detail/bits.hpp"

#include <algorithm>
#include <utility>

namespace alga::detail {

std::unique_ptr<const Rectangles> Rectangles::file(RecoveredSets sides, std::size_t budget) {
    std::array<Buffer<Id>, 2> smaller;
    for (Id set = 0; set < sides.sets.size(); set += 2) {
        const Id left = size_of(sides.sets[set]);
        const Id right = size_of(sides.sets[set + 1]);
        if (std::min(left, right) > budget) return nullptr;
        budget -= std::min(left, right);
        const Id side = left <= right ? 0 : 1;
        smaller[side].push_back(set + side);
    }
    auto result = std::make_unique<Rectangles>();
    for (const Id side : {0, 1}) {
        File& file = result->files_[side];
        file.larger_sides = Lists<Id>::group(sides.input_at.size(), [&](auto put) {
            for (const Id set : smaller[side]) {
                for_each_member(sides.sets[set], [&](Id at) { put(sides.input_at[at], set ^ 1); });
            }
        });
        for (const Id set : smaller[side]) {
            for (const Run run : sides.sets[set ^ 1]) file.stretches.push_back({run, set});
        }
        std::ranges::sort(file.stretches, {}, [](const Stretch& s) { return s.run.begin; });
        file.shelf_ends.assign((file.stretches.size() + shelf_length - 1) / shelf_length, 0);
        for (std::size_t i = 0; i < file.stretches.size(); ++i) {
            Id& end = file.shelf_ends[i / shelf_length];
            end = std::max(end, file.stretches[i].run.end);
        }
    }
    result->sides_ = std::move(sides);
    return result;
}

bool Rectangles::has_edge(Id from, Id to) const {
    const auto reaches = [&](const File& file, Id vertex, Id other) {
        return std::ranges::any_of(file.larger_sides[vertex], [&](Id set) {
            return contains(sides_.sets[set], sides_.position_of[other]);
        });
    };
    return reaches(files_[0], from, to) || reaches(files_[1], to, from);
}

Runs Rectangles::row(Id vertex, Direction direction) const {
    Runs found;
    const auto add = [&](Id set) {
        found.insert(found.end(), sides_.sets[set].begin(), sides_.sets[set].end());
    };
    std::ranges::for_each(files_[index_for(direction)].larger_sides[vertex], add);

    const File& file = files_[index_for(opposite(direction))];
    const Id position = sides_.position_of[vertex];
    for (std::size_t i = 0; i < file.stretches.size() && file.stretches[i].run.begin <= position;) {
        if (file.shelf_ends[i / shelf_length] <= position) {
            i += shelf_length;
        } else if (const Stretch& stretch = file.stretches[i++]; position < stretch.run.end) {
            add(stretch.other);
        }
    }
    Buffer<Word> bits(words_for(sides_.input_at.size()), 0);
    for_each_member(found, [&](Id at) { set_bit(bits.data(), sides_.input_at[at]); });
    bits_to_runs(bits, found);
    return found;
}

}  // namespace alga::detail
