#include "labels/label_table.hpp"

#include "labels/ranking.hpp"

#include <alga/error.hpp>

namespace alga::detail {
namespace {

constexpr unsigned label_chunk_bits = 10;

std::size_t round_up(std::size_t size, std::size_t multiple) {
    return (size + multiple - 1) / multiple * multiple;
}

}  // namespace

LabelTable::LabelTable(const LabelType& type, Id index)
    : type_(type),
      index_(index),
      trailer_offset_(round_up(type.size, alignof(Trailer))),
      cells_(round_up(trailer_offset_ + sizeof(Trailer), type.alignment), type.alignment,
             label_chunk_bits),
      collided_(type.less) {}

Id LabelTable::find(const void* label, std::uint32_t tag) const {
    const Id slot = by_tag_.find(tag);
    if (slot != none && type_.equal(cells_.cell(slot), label)) return trailer(slot).node;
    check_label(type_, label);
    const auto found = collided_.find(label);
    return found == collided_.end() ? none : trailer(found->second).node;
}

Id LabelTable::insert(const void* label, std::uint32_t tag, Id node) {
    const Id slot = cells_.take();
    bool copied = false;
    try {
        type_.copy(cells_.cell(slot), label);
        copied = true;
        trailer(slot) = {tag, node};
        link(slot, tag);
    } catch (...) {
        if (copied) type_.destroy(cells_.cell(slot));
        cells_.give_back(slot);
        throw;
    }
    return slot;
}

void LabelTable::link(Id slot, std::uint32_t tag) {
    if (by_tag_.find(tag) == none) return by_tag_.insert(tag, slot);
    const auto [place, is_new] = collided_.emplace(cells_.cell(slot), slot);
    if (!is_new) throw InvalidArgument("the vertex type's == and < disagree about two values");
    try {
        place_in_collided_.emplace(slot, place);
    } catch (...) {
        collided_.erase(place);
        throw;
    }
}

void LabelTable::unlink(Id slot) noexcept {
    if (by_tag_.erase(trailer(slot).tag, slot)) return by_tag_.shrink();
    const auto place = place_in_collided_.find(slot);
    collided_.erase(place->second);
    place_in_collided_.erase(place);
}

void LabelTable::destroy(Id slot) noexcept {
    type_.destroy(cells_.cell(slot));
    cells_.give_back(slot);
}

}  // namespace alga::detail
