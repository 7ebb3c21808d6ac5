#include "structure/kinds.hpp"

#include <alga/interrupt.hpp>
#include <alga/memory.hpp>

#include <utility>

namespace alga::detail {

bool Kinds::split(std::span<const Id> vertices) {
    inside_.resize(count(), 0);
    Buffer<Id> met;
    for (const Id v : vertices) {
        if (inside_[kind_of_[v]]++ == 0) met.push_back(kind_of_[v]);
    }
    // Each count is replaced by the kind that those vertices go to.
    for (const Id kind : met) {
        const Id moving = std::exchange(inside_[kind], kind);
        if (moving == sizes_[kind]) continue;
        inside_[kind] = count();
        sizes_[kind] -= moving;
        sizes_.push_back(moving);
        starts_.push_back(starts_[kind] + sizes_[kind]);
    }
    for (const Id v : vertices) kind_of_[v] = inside_[kind_of_[v]];
    for (const Id kind : met) inside_[kind] = 0;
    return count() <= most_;
}

bool Kinds::split(const Layers& layers) {
    return std::ranges::all_of(layers, [&](const LayerPtr& layer) { return layer->split(*this); });
}

Lists<Id> Kinds::members() const {
    return Lists<Id>::group(count(), [&](auto put) {
        for (Id v = 0; v < kind_of_.size(); ++v) put(kind_of_[v], v);
    });
}

Buffer<Id> Kinds::in_order() const {
    Buffer<Id> next = starts_;
    Buffer<Id> order(kind_of_.size());
    for (Id v = 0; v < order.size(); ++v) order[next[kind_of_[v]]++] = v;
    return order;
}

Buffer<Word> shared_row(const Structure& structure, std::span<const Id> members,
                        Direction direction) {
    interruption_point();
    Buffer<Word> bits;
    structure.row_bits(members[0], direction, bits);
    if (members.size() > 1 && has_bit(bits.data(), members[1])) set_bit(bits.data(), members[0]);
    return bits;
}

// A *hole* is a member of the shared row that one vertex lacks: a removed pair, or itself. Its row
// is then "all but these" twice over: some kinds without their holes, and the other adjacent kinds.
Circuit circuit_by_kinds(const Structure& structure, const Kinds& kinds) {
    const Id n = structure.vertex_count();
    const Structure plain = structure.with_flips({});
    const Lists<Id> members = kinds.members();
    Buffer<Id> place_in_kind(n);
    for (Id i = 0; i < n; ++i) {
        place_in_kind[members.items[i]] = i - members.starts[kinds.of(members.items[i])];
    }

    require_memory(std::uint64_t{kinds.count()} * kinds.count(), 16, "a result of up to", "nodes");
    std::vector<bool> lacks_itself;
    for (Id a = 0; a < kinds.count(); ++a) {
        const Id v = members[a].front();
        lacks_itself.push_back(plain.has_edge(v, members[a].back()) && !plain.has_edge(v, v));
    }

    // Each kind gets a matrix: row 0 is all of it, and each vertex with holes in it has a row.
    std::vector<Pattern> holes;
    for (Id b = 0; b < kinds.count(); ++b) {
        holes.push_back({static_cast<Id>(members[b].size()), {{0, 0}, {}}});
    }
    Lists<Cell> holed;  // For each vertex, those rows, with their kinds as the columns.
    for (Id v = 0; v < n; ++v, holed.close_list()) {
        const auto add_hole = [&](Id w) {
            Lists<Id>& rows = holes[kinds.of(w)].rows;
            if (rows.items.size() == rows.starts.back())
                holed.items.push_back({rows.size(), kinds.of(w)});
            rows.items.push_back(place_in_kind[w]);
        };
        if (lacks_itself[kinds.of(v)]) add_hole(v);
        std::ranges::for_each(structure.removed().line(v), add_hole);
        for (const Cell part : std::span(holed.items).subspan(holed.starts.back())) {
            holes[part.column].rows.close_list();
        }
    }
    Circuit circuit(n);
    std::vector<Buffer<Id>> parts;
    for (Id b = 0; b < kinds.count(); ++b) {
        parts.push_back(circuit.append(dense_circuit(std::move(holes[b]), {}), members[b]));
    }

    // And one over its adjacent kinds, whose row 0 serves the members that lose no pair.
    circuit.outputs.resize(n);
    Buffer<Id> column_of(kinds.count());
    for (Id a = 0; a < kinds.count(); ++a) {
        Buffer<Id> totals;
        const Buffer<Word> shared = shared_row(plain, members[a], Direction::successors);
        for (Id b = 0; b < kinds.count(); ++b) {
            if (!has_bit(shared.data(), members[b][0])) continue;
            column_of[b] = static_cast<Id>(totals.size());
            totals.push_back(parts[b][0]);
        }
        Pattern zeros{static_cast<Id>(totals.size()), {}};
        zeros.rows.push_list({&column_of[a], lacks_itself[a] ? 1U : 0U});
        for (const Id v : members[a]) {
            if (structure.removed().line(v).empty()) continue;
            for (const Cell part : holed[v]) zeros.rows.items.push_back(column_of[part.column]);
            zeros.rows.close_list();
        }
        const Buffer<Id> rest = circuit.append(dense_circuit(std::move(zeros), {}), totals);
        Id next = 1;
        for (const Id v : members[a]) {
            Id row = rest[structure.removed().line(v).empty() ? 0 : next++];
            for (const Cell part : holed[v]) row = circuit.add(row, parts[part.column][part.row]);
            circuit.outputs[v] = row;
        }
    }
    circuit.prune();
    return circuit;
}

}  // namespace alga::detail
