#include "io/formats/alga_file.hpp"
#include "io/formats/formats.hpp"
#include "structure/recognise/recognise.hpp"

#include <alga/detail/hash.hpp>
#include <alga/memory.hpp>

#include <algorithm>
#include <random>

namespace alga::detail {
namespace {

constexpr std::size_t word_bytes = 4;

/// Whether each edge arises as often as its reverse, by a random fingerprint. A symmetric graph can
/// fail this, but no other passes it.
bool has_balanced_connects(const Program& program) {
    const std::uint64_t key = secret_number();
    Buffer<std::array<std::uint64_t, 2>> sums(program.wires());
    for (Id v = 0; v < program.inputs; ++v) sums[v] = {scramble(key + v), scramble(~key - v)};
    std::uint64_t balance = 0;
    for (Id wire = program.inputs; wire < program.wires(); ++wire) {
        const auto left = sums[program.step(wire).left()];
        const auto right = sums[program.step(wire).right()];
        sums[wire] = {left[0] + right[0], left[1] + right[1]};
        if (is_connect(program.step(wire))) balance += left[0] * right[1] - left[1] * right[0];
    }
    return balance == 0;
}

/// Reads what lies between the version and the checksum. The checksum shows accidents only, so
/// nothing here trusts a count or an operand.
class BodyReader {
public:
    BodyReader(std::string_view body, Place place, const ReadOptions& options)
        : rest_(body), place_(place), options_(options) {}

    AlgaFile read(std::uint64_t version) && {
        const std::uint64_t flags = little_endian(take(word_bytes));
        require(flags < 2 * (version == 1 ? undirected_flag : recognise_flag),
                "it has unknown flags");
        const std::uint64_t vertices = take_varint();
        const std::uint64_t steps = take_varint();
        const std::uint64_t columns = take_varint();
        require(columns >= 1 && columns <= most_columns, "the number of label parts is wrong");
        require(vertices <= rest_.size() / columns && steps <= rest_.size() * 8 / shape_bits,
                "it declares more than it holds");
        if (vertices + steps >= id_limit) Program::throw_too_many_wires();

        AlgaFile file;
        Program program(declared_vertices(vertices, place_, options_));
        for (std::uint64_t i = 0; i < columns; ++i) file.labels.push_back(take_column(vertices));
        require_ascending(file.labels);
        std::optional<Structure> structure;
        if ((flags & structure_flag) != 0) {
            structure = read_structure(take(take_varint()), program.inputs, place_);
        }
        if ((flags & no_nodes_flag) != 0) {
            require(structure && steps == 0 && rest_.empty(),
                    "its flags disagree with its contents");
            file.graph = Dag({}, *structure);
        } else {
            take_steps(steps, program);
            if (!structure && (flags & recognise_flag) != 0)
                structure = recognise(std::make_shared<Program>(program));
            file.graph =
                structure ? Dag({}, std::move(program), *structure) : Dag({}, std::move(program));
        }
        file.undirected = (flags & undirected_flag) != 0 &&
                          ((!structure && has_balanced_connects(file.graph.program())) ||
                           file.graph.structure().is_symmetric());
        return file;
    }

private:
    static constexpr std::uint64_t most_columns = 255;

    void require(bool holds, std::string_view cause) const {
        if (!holds) reject_alga(place_, cause);
    }

    std::string_view take(std::uint64_t count) {
        require(count <= rest_.size(), "it ends early");
        const std::string_view bytes = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return bytes;
    }

    std::uint64_t take_varint() {
        std::uint64_t value = 0;
        for (unsigned shift = 0;; shift += 7) {
            const std::uint64_t byte = static_cast<unsigned char>(take(1)[0]);
            require(shift < 63 || byte <= 1, "a number is too long");
            value |= (byte & 0x7F) << shift;
            if (byte < 0x80) return value;
        }
    }

    LabelColumn take_column(std::size_t count) {
        const auto kind = static_cast<unsigned char>(take(1)[0]);
        require(kind <= static_cast<unsigned>(LabelKind::text), "a kind of label is unknown");
        LabelColumn column{.kind = static_cast<LabelKind>(kind)};
        if (column.is_text()) {
            require_memory(count, sizeof(std::string), place_.say("room for"), "labels");
            column.texts.reserve(count);
            for (std::size_t i = 0; i < count; ++i) column.texts.emplace_back(take(take_varint()));
            return column;
        }
        column.integers.reserve(count);
        for (std::uint64_t value = 0; column.integers.size() < count;) {
            const std::uint64_t code = take_varint();
            value += (code >> 1) ^ (0 - (code & 1));
            column.integers.push_back(value);
        }
        return column;
    }

    void require_ascending(const LabelColumns& labels) const {
        for (std::size_t rank = 1; rank < labels[0].size(); ++rank) {
            const auto first_difference =
                std::find_if(labels.begin(), labels.end(), [&](const LabelColumn& column) {
                    return column.less(rank - 1, rank) || column.less(rank, rank - 1);
                });
            require(first_difference != labels.end() && first_difference->less(rank - 1, rank),
                    "its labels are not in ascending order");
        }
    }

    void take_steps(std::size_t count, Program& program) {
        constexpr std::uint64_t least_bytes_per_node = 24;
        require_memory(count, least_bytes_per_node, place_.say("a graph of"), "nodes");
        program.steps.reserve(count);
        BitReader bits(rest_, place_);
        // The entry past the last vertex takes the marks of all steps.
        Buffer<std::uint8_t> used(program.inputs + 1, 0);
        Buffer<Id> stack;
        const Id end = program.inputs + static_cast<Id>(count);
        for (Id wire = program.inputs; wire < end; ++wire) {
            const auto take_operand = [&](bool on_stack) {
                if (on_stack) {
                    require(!stack.empty(), "a node has no operand");
                    const Id top = stack.back();
                    stack.pop_back();
                    return top;
                }
                const Id operand = bits.take(operand_bits(wire));
                require(operand < wire, "a node refers to a later one");
                used[std::min(operand, program.inputs)] = 1;
                return operand;
            };
            const Id shape = bits.take(shape_bits);
            const Id right = take_operand((shape & right_on_stack_bit) != 0);
            const Id left = take_operand((shape & left_on_stack_bit) != 0);
            program.steps.emplace_back(left, right, (shape & connect_bit) != 0);
            stack.push_back(wire);
        }
        bits.require_end("data follows the last node");
        require(stack.size() <= 1, "a node is unused");
        require(end == 1 || std::all_of(used.begin(), used.end() - 1, std::identity()),
                "a vertex is unused");
        program.outputs = {end == 0 ? none : end - 1};
    }

    std::string_view rest_;
    Place place_;
    const ReadOptions& options_;
};

}  // namespace

void reject_alga(const Place& place, std::string_view cause) {
    place.fail("not a valid .alga file: " + std::string(cause) + "; save the graph again");
}

std::uint64_t secret_number() {
    std::random_device device;
    return std::uint64_t{device()} << 32 | device();
}

// The rest of the magic is there to show a file that was copied as text.
bool is_alga(const Glimpse& glimpse) {
    if (glimpse.bytes.empty()) return glimpse.named == Format::alga;
    return alga_magic.starts_with(glimpse.bytes.substr(0, 5));
}

AlgaFile read_alga(Input bytes, const ReadOptions& options) {
    const Place place = bytes.place();
    constexpr std::size_t lead_bytes = alga_magic.size() + word_bytes;
    const std::string_view lead = bytes.peek(lead_bytes + word_bytes);
    if (!alga_magic.starts_with(lead.substr(0, alga_magic.size()))) {
        place.fail("not a .alga file, or one that was copied as text");
    }
    if (lead.size() < lead_bytes + word_bytes) place.fail("the file is cut short; get a new copy");
    const std::uint64_t version = little_endian(lead.substr(alga_magic.size(), word_bytes));
    if (version < 1 || version > alga_version) {
        place.fail("this is version " + std::to_string(version) +
                   " of the .alga format, and this alga reads versions 1 and 2; use a newer alga");
    }
    const std::string_view all = bytes.peek_all();
    const std::string_view summed = all.substr(0, all.size() - word_bytes);
    if (checksum(summed) != little_endian(all.substr(summed.size()))) {
        place.fail(
            "the checksum does not match, so the file is damaged or cut short; get a new copy");
    }
    return BodyReader(summed.substr(lead_bytes), place, options).read(version);
}

}  // namespace alga::detail
