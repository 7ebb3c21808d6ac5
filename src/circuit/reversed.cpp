#include "circuit/circuit.hpp"

namespace alga::detail {

Circuit reversed(const Circuit& circuit, std::span<const Id> rows) {
    Circuit result(rows.size());
    result.steps.reserve(circuit.steps.size() + rows.size());

    // Each old wire becomes the sum of whatever used to read it.
    Buffer<Id> readers(circuit.wires(), none);
    const auto feed = [&](Id wire, Id term) { readers[wire] = result.add(readers[wire], term); };
    for (Id row = 0; row < rows.size(); ++row) {
        if (rows[row] != none) feed(rows[row], row);
    }
    for (Id wire = circuit.wires(); wire-- > circuit.inputs;) {
        if (readers[wire] == none) continue;
        feed(circuit.step(wire).left(), readers[wire]);
        feed(circuit.step(wire).right(), readers[wire]);
    }
    result.outputs.assign(readers.begin(), readers.begin() + circuit.inputs);
    return result;
}

}  // namespace alga::detail
