#include "io/bytes/quoting.hpp"

#include "io/bytes/numbers.hpp"
#include "io/bytes/utf8.hpp"

#include <algorithm>

namespace alga::detail {

std::string quoted_field(std::string_view label) {
    std::string field = "\"";
    for (const char c : label) field.append(c == '"' ? 2 : 1, c);
    return field + '"';
}

std::string table_field(std::string_view label, char separator) {
    const auto is_special = [&](char c) {
        return c == separator || static_cast<unsigned char>(c) < ' ' ||
               std::string_view("\",;|#%=<([{*&").find(c) != std::string_view::npos;
    };
    if (!label.empty() && trim(label) == label && !is_number(label) && !label.ends_with(':') &&
        std::none_of(label.begin(), label.end(), is_special)) {
        return std::string(label);
    }
    return quoted_field(label);
}

std::string dot_string(std::string_view label) {
    // The lexer of Graphviz takes no string over 16 KiB, but joins shorter ones.
    constexpr std::size_t longest_piece = 4000;
    const std::string valid = to_valid_utf8(label);
    std::string result = "\"";
    std::size_t piece_start = 0;
    for (std::string_view rest = valid; !rest.empty();) {
        if (result.size() - piece_start > longest_piece) {
            result += "\" + \"";
            piece_start = result.size();
        }
        const std::string_view character = rest.substr(0, utf8_length(rest));
        if (character == "\"" || character == "\\") {
            result.append("\\").append(character);
        } else if (character == "&") {
            result += "&amp;";
        } else if (character == "\n") {
            result += "\\n";
        } else if (character != "\t" && starts_with_control(character)) {
            // Graphviz would copy it into an SVG, where XML forbids it.
            result += "\xEF\xBF\xBD";
        } else {
            result += character;
        }
        rest.remove_prefix(character.size());
    }
    return result + '"';
}

std::optional<std::string> xml_string(std::string_view label) {
    const auto holds = [&](std::string_view part) {
        return label.find(part) != std::string_view::npos;
    };
    if (!is_utf8(label) || holds("\xEF\xBF\xBE") || holds("\xEF\xBF\xBF")) return std::nullopt;
    std::string result = "\"";
    for (const char c : label) {
        if (std::string_view("\"&<>\t\n\r").find(c) != std::string_view::npos) {
            result += "&#" + std::to_string(int{c}) + ';';
        } else if (static_cast<unsigned char>(c) < ' ') {
            return std::nullopt;
        } else {
            result += c;
        }
    }
    return result + '"';
}

std::string json_string(std::string_view label) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string result = "\"";
    for (const char c : to_valid_utf8(label)) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\') {
            result += {'\\', c};
        } else if (byte < ' ' || c == '<' || c == '>') {
            // Angle brackets too, so that the text can be embedded in a web page.
            result += {'\\', 'u', '0', '0', digits[byte / 16], digits[byte % 16]};
        } else {
            result += c;
        }
    }
    return result + '"';
}

}  // namespace alga::detail
