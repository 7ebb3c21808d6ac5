#include "circuit/tile_schedule.hpp"

#include <algorithm>

namespace alga::detail {

TileSchedule schedule_tiles(const Circuit& circuit) {
    Buffer<Id> uses = circuit.count_uses();
    Buffer<std::uint8_t> is_inlined(circuit.wires(), 0);
    for (const Step gate : circuit.steps) {
        if (gate.left() >= circuit.inputs && uses[gate.left()] == 1) is_inlined[gate.left()] = 1;
    }
    const auto rows_of = Lists<Id>::group(circuit.wires(), [&](auto put) {
        for (Id row = 0; row < circuit.outputs.size(); ++row) {
            if (circuit.outputs[row] != none) put(circuit.outputs[row], row);
        }
    });

    TileSchedule schedule{circuit.inputs, circuit.inputs, {}, {}};
    Buffer<Id> slot_of = first_ids(circuit.wires());
    Buffer<Id> free_slots;
    const auto read = [&](Id wire) {
        schedule.operands.push_back(slot_of[wire]);
        if (--uses[wire] == 0) free_slots.push_back(slot_of[wire]);
    };
    const auto take_slot = [&] {
        if (free_slots.empty()) return schedule.slot_count++;
        const Id slot = free_slots.back();
        free_slots.pop_back();
        return slot;
    };

    for (Id wire = 0; wire < circuit.wires(); ++wire) {
        if (is_inlined[wire] != 0) continue;
        std::span<const Id> rows = rows_of[wire];
        if (wire >= circuit.inputs) {
            const std::size_t first = schedule.operands.size();
            Id link = wire;
            do {
                read(circuit.step(link).right());
                link = circuit.step(link).left();
            } while (is_inlined[link] != 0);
            read(link);
            std::reverse(schedule.operands.begin() + first, schedule.operands.end());

            Id row = none;
            if (!rows.empty()) {
                row = rows.front();
                rows = rows.subspan(1);
                --uses[wire];
            }
            slot_of[wire] = uses[wire] > 0 ? take_slot() : none;
            schedule.instructions.push_back(
                {static_cast<Id>(schedule.operands.size() - first), slot_of[wire], row});
        }
        for (const Id row : rows) {
            read(wire);
            schedule.instructions.push_back({1, none, row});
        }
    }
    return schedule;
}

}  // namespace alga::detail
