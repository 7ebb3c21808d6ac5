#include "io/formats/alga_file.hpp"

#include <zlib.h>

#include <array>
#include <string>

namespace alga::detail {
namespace {

/// Packs values from the least significant bit on, and sums the bytes as they leave.
class BitWriter {
public:
    explicit BitWriter(Output& out) : out_(out) {}

    /// At most 32 bits.
    void put(std::uint64_t value, unsigned bits) {
        pending_ |= value << pending_bits_;
        pending_bits_ += bits;
        if (pending_bits_ >= 32) emit(4);
    }

    void put_varint(std::uint64_t value) {
        for (; value >= 0x80; value >>= 7) put((value & 0x7F) | 0x80, 8);
        put(value, 8);
    }

    void put_bytes(std::string_view bytes) {
        for (const char byte : bytes) put(static_cast<unsigned char>(byte), 8);
    }

    /// Pads to a whole byte and appends the checksum.
    void finish() {
        pending_bits_ = (pending_bits_ + 7) / 8 * 8;
        emit(pending_bits_ / 8);
        flush();
        put(checksum_, 32);
        flush();
    }

private:
    void emit(unsigned bytes) {
        if (used_ + bytes > block_.size()) flush();
        for (unsigned i = 0; i < bytes; ++i)
            block_[used_ + i] = static_cast<char>(pending_ >> 8 * i);
        used_ += bytes;
        pending_ >>= 8 * bytes;
        pending_bits_ -= 8 * bytes;
    }

    void flush() {
        const std::string_view bytes(block_.data(), used_);
        checksum_ = checksum(bytes, checksum_);
        out_ << bytes;
        used_ = 0;
    }

    Output& out_;
    std::array<char, 4096> block_{};
    std::size_t used_ = 0;
    std::uint64_t pending_ = 0;
    unsigned pending_bits_ = 0;
    std::uint32_t checksum_ = 0;
};

void write_column(const LabelColumn& column, BitWriter& bits) {
    bits.put(static_cast<std::uint8_t>(column.kind), 8);
    for (const std::string& text : column.texts) {
        bits.put_varint(text.size());
        bits.put_bytes(text);
    }
    std::uint64_t previous = 0;
    for (const std::uint64_t value : column.integers) {
        const std::uint64_t step = value - std::exchange(previous, value);
        bits.put_varint((step << 1) ^ (0 - (step >> 63)));
    }
}

/// In depth-first order, a step is on top of the stack when its first parent comes.
template <std::invocable<std::uint64_t, unsigned> Put>
void write_steps(const Program& program, Put put) {
    Buffer<Id> stack{none};
    const auto pop_if = [&](Id wire) {
        if (stack.back() != wire) return false;
        stack.pop_back();
        return true;
    };
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const Step step = program.step(wire);
        const bool right_on_stack = pop_if(step.right());
        const bool left_on_stack = pop_if(step.left());
        put((is_connect(step) ? connect_bit : 0) | (right_on_stack ? right_on_stack_bit : 0) |
                (left_on_stack ? left_on_stack_bit : 0),
            shape_bits);
        if (!right_on_stack) put(step.right(), operand_bits(wire));
        if (!left_on_stack) put(step.left(), operand_bits(wire));
        stack.push_back(wire);
    }
}

}  // namespace

std::uint32_t checksum(std::string_view bytes, std::uint32_t before) {
    return crc32_z(before, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

void write_alga(const Expression& g, const LabelColumns& labels, bool undirected, Output& out) {
    const Dag dag = dag_of(g);
    const bool is_known = dag.source() != Dag::Source::program && dag.vertex_count() > 0;
    std::optional<std::string> structure =
        is_known ? structure_bytes(dag.structure()) : std::nullopt;
    const bool has_nodes =
        !(structure && dag.avoids_program() && dag.source() == Dag::Source::structure);
    const Dag canonical = has_nodes ? canonical_dag_of(g) : Dag();
    const Program& program = canonical.program();

    // A structure of more than half the other bytes is little else than the nodes over again, as
    // with a sparse graph, and so is easily recognised in them.
    std::uint32_t flags = undirected ? undirected_flag : 0;
    if (structure) {
        std::uint64_t other_bits = 8 * (std::uint64_t{dag.vertex_count()} + 16);
        write_steps(program, [&](std::uint64_t /*value*/, unsigned bits) { other_bits += bits; });
        flags |= !has_nodes                             ? structure_flag | no_nodes_flag
                 : 16 * structure->size() <= other_bits ? structure_flag
                                                        : recognise_flag;
    }

    BitWriter bits(out);
    bits.put_bytes(alga_magic);
    bits.put(alga_version, 32);
    bits.put(flags, 32);
    bits.put_varint(dag.vertex_count());
    bits.put_varint(program.steps.size());
    bits.put_varint(labels.size());
    for (const LabelColumn& column : labels) write_column(column, bits);
    if ((flags & structure_flag) != 0) {
        bits.put_varint(structure->size());
        bits.put_bytes(*structure);
    }
    write_steps(program, [&](std::uint64_t value, unsigned count) { bits.put(value, count); });
    bits.finish();
}

}  // namespace alga::detail
