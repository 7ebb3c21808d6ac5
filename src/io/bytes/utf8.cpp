#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <array>

namespace alga::detail {
namespace {

constexpr std::array<std::string_view, 5> blank_characters{" ", "\t", "\xC2\xA0", "\xE2\x80\x8B",
                                                           byte_order_mark};

unsigned byte_at(std::string_view text, std::size_t i) {
    return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
}

bool is_visible_ascii(char c) { return c > ' ' && c <= '~'; }

}  // namespace

std::size_t utf8_length(std::string_view text) {
    const unsigned lead = byte_at(text, 0);
    if (lead < 0x80) return 1;
    if (lead < 0xC2 || lead > 0xF4) return 0;
    // The range of the second byte rules out overlong forms, surrogates and values past U+10FFFF.
    const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (byte_at(text, 1) < low || byte_at(text, 1) > high) return 0;
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (std::size_t i = 2; i < length; ++i) {
        if ((byte_at(text, i) & 0xC0) != 0x80) return 0;
    }
    return length;
}

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; });
}

bool is_utf8(std::string_view text) {
    while (!text.empty()) {
        const std::size_t length = utf8_length(text);
        if (length == 0) return false;
        text.remove_prefix(length);
    }
    return true;
}

bool has_utf8_sequence(std::string_view text) {
    while (!text.empty() && utf8_length(text) < 2) text.remove_prefix(1);
    return !text.empty();
}

std::string utf8_of(char32_t code) {
    if (code > 0x10FFFF) return {};
    std::string bytes(code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4, '\0');
    for (std::size_t i = bytes.size(); i-- > 1; code >>= 6)
        bytes[i] = static_cast<char>(0x80 | (code & 0x3F));
    bytes[0] = static_cast<char>(bytes.size() == 1 ? code : 0xFF00 >> bytes.size() | code);
    return is_utf8(bytes) ? bytes : std::string();
}

std::string to_valid_utf8(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = utf8_length(text);
        result += length == 0 ? "\xEF\xBF\xBD" : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

bool starts_with_control(std::string_view text) {
    const unsigned lead = byte_at(text, 0);
    return lead < 0x20 || lead == 0x7F || (lead == 0xC2 && byte_at(text, 1) < 0xA0);
}

std::string_view trim_front(std::string_view text) {
    while (!text.empty() && !is_visible_ascii(text.front())) {
        const auto* blank = std::find_if(blank_characters.begin(), blank_characters.end(),
                                         [&](std::string_view b) { return text.starts_with(b); });
        if (blank == blank_characters.end()) break;
        text.remove_prefix(blank->size());
    }
    return text;
}

std::string_view trim(std::string_view text) {
    text = trim_front(text);
    while (!text.empty() && !is_visible_ascii(text.back())) {
        const auto* blank = std::find_if(blank_characters.begin(), blank_characters.end(),
                                         [&](std::string_view b) { return text.ends_with(b); });
        if (blank == blank_characters.end()) break;
        text.remove_suffix(blank->size());
    }
    return text;
}

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

}  // namespace alga::detail
