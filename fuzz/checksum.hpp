#pragma once

#include <zlib.h>

#include <string>

/// Makes the last four bytes of a range the checksum of the others, so that changes get past it.
inline void mend_checksum(std::string& bytes, std::size_t begin, std::size_t end) {
    if (end - begin < 4) return;
    const auto* const first = reinterpret_cast<const Bytef*>(bytes.data()) + begin;
    const auto sum = crc32_z(0, first, end - 4 - begin);
    for (std::size_t i = 0; i < 4; ++i) bytes[end - 4 + i] = static_cast<char>(sum >> 8 * i);
}
