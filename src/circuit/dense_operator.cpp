#include "circuit/all_but_one.hpp"
#include "circuit/operator_state.hpp"
#include "circuit/range_rows.hpp"

#include <alga/circuit/dense_operator.hpp>
#include <alga/memory.hpp>

#include <algorithm>
#include <ostream>

namespace alga {
namespace detail {
namespace {

std::shared_ptr<OperatorState> make_state(Circuit circuit, bool keeps_order) {
    auto state = std::make_shared<OperatorState>();
    state->rows = circuit.outputs.size();
    state->columns = circuit.inputs;
    for (Id row = 0; row < state->rows; ++row) {
        if (circuit.outputs[row] == none) state->empty_rows.push_back(row);
    }
    state->circuit = std::move(circuit);
    state->keeps_order = keeps_order;
    return state;
}

std::shared_ptr<OperatorState> ordered_state(Pattern sorted_zeros) {
    auto state = make_state(ordered_circuit(sorted_zeros), true);
    state->zeros = std::move(sorted_zeros);
    return state;
}

/// The whole circuit, which for a streamed operator is put together in `scratch`.
const Circuit& whole_circuit(const DenseOperator& a, Circuit& scratch) {
    if (!is_streamed(a)) return state_of(a).circuit;
    require_memory(a.gate_count(), sizeof(Step) + sizeof(Gate), "a list of", "gates");
    scratch = Circuit(a.columns());
    scratch.outputs.assign(a.rows(), none);
    for_each_part(a, [&](const Circuit& part) {
        const Buffer<Id> rows = scratch.append(part, first_ids(part.inputs));
        std::ranges::transform(rows, scratch.outputs, scratch.outputs.begin(), std::ranges::min);
    });
    return scratch;
}

}  // namespace

bool is_streamed(const DenseOperator& a) { return state_of(a).stream.has_value(); }

void for_each_part(const DenseOperator& a, const PartVisitor& visit) {
    const OperatorState& state = state_of(a);
    if (state.stream) return state.stream->for_each_part(visit);
    visit(state.circuit);
}

bool sums_directly(const DenseOperator& a) {
    return is_streamed(a) && state_of(a).stream->real_sums != nullptr;
}

Buffer<std::uint64_t> direct_sums(const DenseOperator& a, std::span<const std::uint64_t> x) {
    return state_of(a).stream->integer_sums(x);
}

Buffer<double> direct_sums(const DenseOperator& a, std::span<const double> x) {
    return state_of(a).stream->real_sums(x);
}

const Buffer<Id>& empty_rows(const DenseOperator& a) { return state_of(a).empty_rows; }

DenseOperator make_operator(Stream stream, std::size_t size, Buffer<Id> empty_rows) {
    auto state = std::make_shared<OperatorState>();
    state->rows = state->columns = size;
    state->empty_rows = std::move(empty_rows);
    state->stream = std::move(stream);
    return DenseOperator(std::move(state));
}

DenseOperator make_operator(Circuit circuit, bool keeps_order) {
    return DenseOperator(make_state(std::move(circuit), keeps_order));
}

DenseOperator make_group_operator(Lists<Id> groups, std::size_t size) {
    Circuit circuit(size);
    circuit.outputs.assign(size, none);
    AllButOne holes;
    for (Id group = 0; group < groups.size(); ++group, holes.clear()) {
        const std::span<const Id> members = groups[group];
        for (std::size_t i = 0; i < members.size(); ++i) {
            Id& row = circuit.outputs[members[i]];
            row = circuit.add(row, holes.hole(circuit, members, i));
        }
    }
    const auto state = make_state(std::move(circuit), false);
    state->groups = std::move(groups);
    return DenseOperator(state);
}

BorrowedScratch::BorrowedScratch(const DenseOperator& a) : owner_(state_of(a)) {
    const std::lock_guard lock(owner_.scratch_lock);
    bytes.swap(owner_.scratch);
}

BorrowedScratch::~BorrowedScratch() {
    // A larger block is not kept: with huge pages, a fresh one costs little beside the work on it.
    constexpr std::size_t most_kept = 64 << 20;
    const std::lock_guard lock(owner_.scratch_lock);
    if (bytes.size() <= most_kept && bytes.size() > owner_.scratch.size())
        bytes.swap(owner_.scratch);
}

void check_operator_size(std::size_t rows, std::size_t columns) {
    if (rows >= id_limit || columns >= id_limit) {
        throw TooLarge("a " + std::to_string(rows) + " x " + std::to_string(columns) +
                       " operator is too large: rows and columns must each be below " +
                       std::to_string(id_limit));
    }
    require_memory(rows + columns, 16, "an operator of", "rows and columns");
}

void throw_zero_outside(const std::string& row, const std::string& column, std::size_t rows,
                        std::size_t columns) {
    throw InvalidArgument("the zero (" + row + ", " + column + ") is outside the " +
                          std::to_string(rows) + " x " + std::to_string(columns) +
                          " matrix, whose rows and columns are numbered from 0");
}

}  // namespace detail

std::shared_ptr<const detail::OperatorState> DenseOperator::build(
    std::size_t rows, std::size_t columns, detail::Buffer<detail::Cell> cells,
    OperatorOptions options) {
    detail::check_operator_size(rows, columns);
    detail::Pattern zeros = detail::group_by_row(rows, columns, std::exchange(cells, {}));
    if (options.construction == Construction::ordered) {
        return detail::ordered_state(sorted(std::move(zeros)));
    }
    if (has_at_most_one_zero_per_row(zeros)) options.construction = Construction::ordered;
    return detail::make_state(dense_circuit(std::move(zeros), options), false);
}

std::size_t DenseOperator::rows() const { return state_->rows; }
std::size_t DenseOperator::columns() const { return state_->columns; }
bool DenseOperator::keeps_order() const { return state_->keeps_order; }

std::uint64_t DenseOperator::gate_count() const {
    return state_->gate_count.get([&] {
        std::uint64_t count = 0;
        detail::for_each_part(*this, [&](const auto& part) { count += part.steps.size(); });
        return count;
    });
}

std::vector<Gate> DenseOperator::gates() const {
    detail::Circuit scratch;
    const detail::Circuit& circuit = detail::whole_circuit(*this, scratch);
    std::vector<Gate> result;
    result.reserve(circuit.steps.size());
    for (const detail::Step gate : circuit.steps) result.push_back({gate.left(), gate.right()});
    return result;
}

std::vector<std::optional<std::size_t>> DenseOperator::outputs() const {
    detail::Circuit scratch;
    const detail::Circuit& circuit = detail::whole_circuit(*this, scratch);
    std::vector<std::optional<std::size_t>> result(rows());
    for (std::size_t row = 0; row < rows(); ++row) {
        if (circuit.outputs[row] != detail::none) result[row] = circuit.outputs[row];
    }
    return result;
}

void DenseOperator::write_dot(std::ostream& out) const {
    detail::Circuit scratch;
    const detail::Circuit& c = detail::whole_circuit(*this, scratch);
    // Not `out << wire`, which a locale could write with separators.
    const auto name = [&](std::size_t wire) {
        return wire < c.inputs ? "x" + std::to_string(wire) : "g" + std::to_string(wire - c.inputs);
    };
    out << "digraph circuit {\n  ordering=in;\n  node [shape=box];\n";
    for (detail::Id wire = 0; wire < c.inputs; ++wire) out << "  " << name(wire) << ";\n";
    for (detail::Id wire = c.inputs; wire < c.wires(); ++wire) {
        out << "  " << name(wire) << " [shape=circle, label=\"\", width=0.2];\n";
        for (const detail::Id operand : {c.step(wire).left(), c.step(wire).right()}) {
            out << "  " << name(operand) << " -> " << name(wire) << ";\n";
        }
    }
    for (std::size_t row = 0; row < rows(); ++row) {
        out << "  ";
        if (c.outputs[row] != detail::none) out << name(c.outputs[row]) << " -> ";
        out << 'y' << std::to_string(row) << ";\n";
    }
    out << "}\n";
}

DenseOperator DenseOperator::transposed() const {
    if (state_->stream) return state_->stream->transposed();
    if (state_->groups) return *this;
    if (!state_->zeros) return make_operator(reversed(state_->circuit));
    return DenseOperator(detail::ordered_state(detail::transposed(*state_->zeros)));
}

void DenseOperator::check(std::size_t inputs, bool needs_order, bool fills_empty_rows) const {
    if (inputs != columns()) {
        throw InvalidArgument("the operator has " + std::to_string(columns()) +
                              " columns, but the vector has " + std::to_string(inputs) + " values");
    }
    if (needs_order && !keeps_order()) {
        throw InvalidArgument(
            "the operation says it is not commutative, and this operator reorders its inputs; "
            "build it with Construction::ordered");
    }
    if (!fills_empty_rows && !state_->empty_rows.empty()) {
        throw InvalidArgument("row " + std::to_string(state_->empty_rows.front()) +
                              " is all zeroes and so has no value; pass one as if_empty");
    }
}

}  // namespace alga
