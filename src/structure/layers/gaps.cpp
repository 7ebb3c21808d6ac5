#include "structure/layers/gaps.hpp"

#include "structure/express.hpp"
#include "structure/kinds.hpp"

namespace alga::detail {

Gaps::Gaps(Id n, Buffer<Id> members, Layers layers)
    : Layer(n),
      members_(std::move(members)),
      bits_(words_for(n), 0),
      inner_(n, std::move(layers), true) {
    for (const Id v : members_) set_bit(bits_.data(), v);
    assign_ids(runs_, members_);
    for (const LayerPtr& layer : inner_.layers()) {
        const auto* const gaps = dynamic_cast<const Gaps*>(layer.get());
        if (gaps != nullptr) depth_ = std::max(depth_, gaps->depth_ + 1);
    }
}

void Gaps::row(Id v, Direction direction, Runs& result, Sweeps* sweeps) const {
    Runs all;
    if (is_member(v)) inner_.row(v, direction, all, sweeps);
    combine(all, is_member(v) ? runs_ : RunSpan(), std::logical_and{}, result);
}

void Gaps::add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const {
    if (!is_member(v)) return;
    Buffer<Word> all;
    inner_.row_bits(v, direction, all, sweeps);
    for (std::size_t i = 0; i < bits.size(); ++i) bits[i] |= all[i] & bits_[i];
}

Sums Gaps::add_up(Direction direction, Values x) const {
    Sums kept(vertex_count(), 0);
    for (const Id v : members_) kept[v] = value_at(x, v);
    const Sums all = inner_.sums(direction, members_.size() == kept.size() ? x : kept);
    for (const Id v : members_) kept[v] = all[v];
    return kept;
}

std::size_t Gaps::work_of_sums() const {
    const std::size_t n = vertex_count();
    return 4 * n + (layers().size() == 1 ? layers()[0]->work_of_sums() : n * n / 64);
}

bool Gaps::split(Kinds& kinds) const { return kinds.split(members_) && kinds.split(layers()); }

bool Gaps::looks_like(const Layer& other) const {
    const auto* const that = dynamic_cast<const Gaps*>(&other);
    return that != nullptr && members_ == that->members_ && inner_.has_layers_of(that->inner_);
}

LayerPtr Gaps::renamed(std::span<const Id> images, Id count) const {
    Buffer<Id> members;
    for (const Id v : members_) {
        if (images[v] != none) members.push_back(images[v]);
    }
    std::ranges::sort(members);
    return std::make_shared<Gaps>(count, std::move(members),
                                  renamed_layers(layers(), images, count));
}

LayerPtr Gaps::transposed() const {
    return std::make_shared<Gaps>(vertex_count(), members_, inner_.transposed().layers());
}

Id Gaps::express(Program& program, const Listed& removed) const {
    Buffer<Id> place_of(vertex_count(), none);
    for (Id i = 0; i < members_.size(); ++i) place_of[members_[i]] = i;
    const auto count = static_cast<Id>(members_.size());
    const Structure own(count, renamed_layers(layers(), place_of, count), true);
    const Structure kept = own.with_pairs(removed.renamed(place_of, count), false);
    return program.append(detail::express(kept), members_).front();
}

}  // namespace alga::detail
