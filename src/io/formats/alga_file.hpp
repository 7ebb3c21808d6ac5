#pragma once

#include "io/bytes/input.hpp"
#include "io/bytes/output.hpp"
#include "structure/structure.hpp"

#include <alga/detail/expression.hpp>
#include <alga/detail/label_columns.hpp>
#include <alga/io/read_options.hpp>

#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

// The native format. docs/alga-format.md specifies it; files of every version must load for good.

namespace alga::detail {

inline constexpr std::string_view alga_magic =
    "\x89"
    "ALGA\r\n\x1A";
inline constexpr std::uint32_t alga_version = 2;

inline constexpr std::uint32_t ignored_flag = 1;
inline constexpr std::uint32_t undirected_flag = 2;

// These are new in version 2.
inline constexpr std::uint32_t structure_flag = 4;
inline constexpr std::uint32_t no_nodes_flag = 8;
inline constexpr std::uint32_t recognise_flag = 16;

/// The three bits that start the code of a step.
inline constexpr unsigned shape_bits = 3;
inline constexpr unsigned connect_bit = 1;
inline constexpr unsigned right_on_stack_bit = 2;
inline constexpr unsigned left_on_stack_bit = 4;

/// The bits of an operand that is not on the stack, in the step that makes `wire`.
[[nodiscard]] inline unsigned operand_bits(Id wire) { return std::bit_width(wire); }

/// The first eight bytes as a little-endian number; missing ones count as zero.
[[nodiscard]] inline std::uint64_t little_endian(std::string_view bytes) {
    std::uint64_t value = 0;
    if (std::endian::native == std::endian::little && bytes.size() >= sizeof value) {
        std::memcpy(&value, bytes.data(), sizeof value);
        return value;
    }
    for (std::size_t i = std::min(bytes.size(), sizeof value); i-- > 0;) {
        value = value << 8 | static_cast<unsigned char>(bytes[i]);
    }
    return value;
}

/// Throws the ParseError of a .alga file that is not valid.
[[noreturn]] void reject_alga(const Place& place, std::string_view cause);

/// Unpacks values from the least significant bit on.
class BitReader {
public:
    BitReader(std::string_view bytes, const Place& place) : bytes_(bytes), place_(place) {}

    void require(bool holds, std::string_view cause) const {
        if (!holds) reject_alga(place_, cause);
    }

    /// At most 32 bits.
    Id take(unsigned bits) {
        require(position_ + bits <= 8 * bytes_.size(), "it ends early");
        const std::uint64_t word = peek();
        position_ += bits;
        return static_cast<Id>(word & ((std::uint64_t{1} << bits) - 1));
    }

    /// The number of zeroes before the next one.
    std::uint64_t take_unary() {
        std::uint64_t zeroes = 0;
        for (; static_cast<Id>(peek()) == 0; zeroes += 32) take(32);
        const unsigned more = std::countr_zero(peek());
        position_ += more + 1;
        return zeroes + more;
    }

    /// Only zeroes may follow, to the end of the last byte.
    void require_end(std::string_view cause) {
        require(take((8 - position_ % 8) % 8) == 0 && position_ == 8 * bytes_.size(), cause);
    }

private:
    [[nodiscard]] std::uint64_t peek() const {
        return little_endian(bytes_.substr(position_ / 8)) >> (position_ % 8);
    }

    std::string_view bytes_;
    const Place& place_;
    std::uint64_t position_ = 0;
};

struct AlgaFile {
    LabelColumns labels;  ///< They are strictly ascending.

    /// It has no labels yet; `Dag::relabelled` gives it them.
    Dag graph;

    /// The file says that the graph is undirected, and its edges do all go both ways.
    bool undirected = false;
};

[[nodiscard]] AlgaFile read_alga(Input bytes, const ReadOptions& options);
void write_alga(const Expression& g, const LabelColumns& labels, bool undirected, Output& out);

/// A structure as a file holds it, or nothing if it has a layer that no file can hold.
[[nodiscard]] std::optional<std::string> structure_bytes(const Structure& structure);
[[nodiscard]] Structure read_structure(std::string_view bytes, Id n, const Place& place);

/// A random number for checking a file's claims, which no file can have been made to fit.
[[nodiscard]] std::uint64_t secret_number();

/// The CRC-32 of gzip and PNG, continued from that of the bytes before.
[[nodiscard]] std::uint32_t checksum(std::string_view bytes, std::uint32_t before = 0);

}  // namespace alga::detail
