#include "solve/class_maker.hpp"

#include <algorithm>

namespace alga::detail {

ClassMaker::ClassMaker(const SimpleGraph& graph, std::span<const Id> order, Effort& effort)
    : graph_(graph),
      order_(order),
      place_of_(graph.size()),
      effort_(effort),
      uncoloured_(words_for(graph.size()), 0) {
    for (Id place = 0; place < order.size(); ++place) {
        place_of_[order[place]] = place;
        set_bit(uncoloured_.data(), order[place]);
    }
}

Buffer<Id> ClassMaker::next_class(std::span<const Id> preset, std::span<const Id> barred) {
    while (first_ < order_.size() && !has_bit(uncoloured_.data(), order_[first_])) ++first_;
    Buffer<Id> members;
    if (first_ == order_.size() && preset.empty()) return members;
    open_ = uncoloured_;
    for (const Id v : barred) clear_bit(open_.data(), v);
    for (const Id v : preset) set_bit(open_.data(), v);
    for (const Id v : preset) {
        if (!has_bit(open_.data(), v)) throw PresetClash{v};
        take(v, members);
    }
    const auto offer = [&](std::size_t place) {
        if (has_bit(open_.data(), order_[place])) take(order_[place], members);
    };
    // Go through the order while open vertices are dense in it, and then sort the few that remain.
    std::size_t place = first_;
    while (place < order_.size() && 64 * count_bits(open_) >= order_.size() - place) {
        const std::size_t start = place;
        for (const std::size_t size = members.size();
             place < order_.size() && members.size() == size;) {
            offer(place++);
        }
        effort_.spend(place - start + open_.size() / 4);
    }
    Buffer<Id> places;
    for_each_bit(open_, [&](Id v) { places.push_back(place_of_[v]); });
    std::ranges::sort(places);
    std::ranges::for_each(places, offer);
    effort_.spend(32 * places.size() + open_.size());
    return members;
}

void ClassMaker::take(Id v, Buffer<Id>& members) {
    members.push_back(v);
    clear_bit(uncoloured_.data(), v);
    clear_bit(open_.data(), v);
    effort_.spend(graph_.row(v, row_));
    for (std::size_t i = 0; i < row_.size(); ++i) open_[i] &= ~row_[i];
}

Partition first_fit_by_rows(const SimpleGraph& graph, std::span<const Id> order, Effort& effort,
                            const Constraints& constraints) {
    Buffer<Id> free(order.begin(), order.end());
    std::erase_if(free, [&](Id v) { return constraints.preset(v) != none; });
    const Id named = constraints.colours_named();
    const auto preset = Lists<Id>::group(named + 1, [&](auto put) {
        for (Id v = 0; v < graph.size(); ++v) {
            if (constraints.preset(v) != none) put(constraints.preset(v), v);
        }
    });
    const auto barred = Lists<Id>::group(named + 1, [&](auto put) {
        for (const Id v : free) {
            for (const Id colour : constraints.forbidden(v)) put(colour, v);
        }
    });
    Partition colours{Buffer<Id>(graph.size()), 0};
    ClassMaker maker(graph, free, effort);
    for (Id left = graph.size(); left > 0; ++colours.count) {
        const Id rules = std::min(colours.count, named);
        for (const Id v : maker.next_class(preset[rules], barred[rules])) {
            colours.part_of[v] = colours.count;
            --left;
        }
    }
    return colours;
}

}  // namespace alga::detail
