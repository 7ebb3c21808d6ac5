#include "structure/layers/opaque.hpp"

#include "detail/parallel.hpp"
#include "structure/neighbour_circuit.hpp"

namespace alga::detail {

const Circuit& Opaque::circuit(Direction direction) const {
    return circuits_[index_for(direction)].get(
        [&] { return neighbour_circuit(*program_, direction); });
}

WordSpan Opaque::swept(Id v, Direction direction, Sweeps& sweeps) const {
    const Circuit& columns = circuit(opposite(direction));
    return sweeps.try_emplace(&columns, columns).first->second.column(v);
}

bool Opaque::has_edge(Id from, Id to, Sweeps* sweeps) const {
    return sweeps != nullptr ? has_bit(swept(from, Direction::successors, *sweeps).data(), to)
                             : contains(sweep_row(*program_, from, Direction::successors), to);
}

void Opaque::add_row(Id v, Direction direction, std::span<Word> bits, Sweeps* sweeps) const {
    if (sweeps != nullptr)
        return unite_bits(swept(v, direction, *sweeps), bits.data(), bits.data());
    for (const Run run : sweep_row(*program_, v, direction)) add_run_to_bits(run, bits.data());
}

Sums Opaque::add_up(Direction direction, Values x) const {
    return sweep_sums(circuit(direction), x);
}

LayerPtr Opaque::renamed(std::span<const Id> images, Id count) const {
    const auto program = std::make_shared<Program>(count);
    program->outputs = program->append(*program_, images);
    return std::make_shared<Opaque>(program);
}

LayerPtr Opaque::transposed() const {
    return std::make_shared<Opaque>(std::make_shared<Program>(transposed_program(*program_)));
}

Program transposed_program(const Program& program) {
    Program result(program.inputs);
    result.outputs = program.outputs;
    result.steps.resize(program.steps.size());
    in_ranges(program.steps.size(), program.steps.size(), [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const Step s = program.steps[i];
            result.steps[i] = is_connect(s) ? Step(s.right(), s.left(), connect_tag) : s;
        }
    });
    return result;
}

}  // namespace alga::detail
