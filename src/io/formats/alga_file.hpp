#pragma once

#include "io/bytes/input.hpp"
#include "io/bytes/output.hpp"

#include <alga/detail/label_columns.hpp>
#include <alga/io/read_options.hpp>

#include <bit>
#include <cstdint>
#include <string_view>

// The native format. docs/alga-format.md specifies it; files of version 1 must load for good.

namespace alga::detail {

inline constexpr std::string_view alga_magic =
    "\x89"
    "ALGA\r\n\x1A";
inline constexpr std::uint32_t alga_version = 1;

inline constexpr std::uint32_t regular_flag = 1;
inline constexpr std::uint32_t undirected_flag = 2;

/// The three bits that start the code of a step.
inline constexpr unsigned shape_bits = 3;
inline constexpr unsigned connect_bit = 1;
inline constexpr unsigned right_on_stack_bit = 2;
inline constexpr unsigned left_on_stack_bit = 4;

/// The bits of an operand that is not on the stack, in the step that makes `wire`.
[[nodiscard]] inline unsigned operand_bits(Id wire) { return std::bit_width(wire); }

struct AlgaFile {
    LabelColumns labels;
    /// Uses every input and step, and the labels are strictly ascending.
    Program program;
    bool regular = false;
    bool undirected = false;
};

[[nodiscard]] AlgaFile read_alga(Input bytes, const ReadOptions& options);
void write_alga(const Dag& dag, const LabelColumns& labels, bool undirected, Output& out);

/// The CRC-32 of gzip and PNG, continued from that of the bytes before.
[[nodiscard]] std::uint32_t checksum(std::string_view bytes, std::uint32_t before = 0);

}  // namespace alga::detail
