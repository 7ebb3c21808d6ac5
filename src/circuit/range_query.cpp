#include "circuit/operator_state.hpp"
#include "circuit/range_rows.hpp"

#include <alga/circuit/range_query.hpp>
#include <alga/memory.hpp>

#include <algorithm>

namespace alga::detail {

void throw_bad_range(const std::string& begin, const std::string& end, std::size_t length) {
    throw InvalidArgument("[" + begin + ", " + end + ") is not a range of " +
                          (begin == end ? "one or more of " : "") + "the " +
                          std::to_string(length) + " values numbered from 0");
}

DenseOperator range_operator(std::size_t length, Buffer<Cell> ranges) {
    check_operator_size(ranges.size(), length);
    for (const auto [begin, end] : ranges) {
        if (begin > end) throw_bad_range(std::to_string(begin), std::to_string(end), length);
    }
    return make_operator(range_circuit(static_cast<Id>(length), ranges), true);
}

RangeTable bounded_range_table(Program& circuit, std::size_t max_operations,
                               std::size_t value_bytes) {
    // Beyond this many pieces a table only saves a constant factor, and queries get slower.
    constexpr std::size_t most_operations = 63;
    const auto pieces = static_cast<unsigned>(std::min(max_operations, most_operations) + 1);
    require_memory(circuit.inputs * RangeTable::gates_per_term(circuit.inputs, pieces),
                   value_bytes + 2 * sizeof(Step), "a range query table of", "values");
    return {circuit, first_ids(circuit.inputs), pieces};
}

}  // namespace alga::detail
