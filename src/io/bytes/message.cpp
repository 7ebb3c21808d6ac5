#include "io/bytes/message.hpp"

#include "io/bytes/utf8.hpp"

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace alga::detail {

std::string Place::say(std::string_view text) const {
    std::string message(file);
    if (line != 0) message.append(":").append(std::to_string(line));
    return message.append(": ").append(text);
}

void Place::fail(std::string_view text) const { throw ParseError(say(text)); }

void Place::exceed(std::string_view what, std::uint64_t limit, std::string_view flag) const {
    throw TooLarge(say(std::string(what) + " is over the limit of " + std::to_string(limit) +
                       "; if the file is right, raise " + std::string(flag)));
}

void Place::note(const NoteHandler& handler, std::string_view text) const {
    if (handler) return handler(say(text));
    std::fprintf(stderr, "alga: note: %s\n", say(text).c_str());
}

void fail_system(std::string_view file, std::string_view action) {
    const std::error_code code(errno, std::generic_category());
    throw FileError(Place{file}.say("cannot " + std::string(action) + ": " + code.message()),
                    std::string(file), code);
}

std::string cite(std::string_view text) {
    constexpr std::size_t longest = 60;
    constexpr std::string_view digits = "0123456789abcdef";
    std::string result = "\"";
    while (!text.empty() && result.size() < longest) {
        const std::size_t length = utf8_length(text);
        if (length == 0 || starts_with_control(text)) {
            const auto byte = static_cast<unsigned char>(text[0]);
            result += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
            text.remove_prefix(1);
        } else {
            result += text.substr(0, length);
            text.remove_prefix(length);
        }
    }
    return result + (text.empty() ? "\"" : "...\"");
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
    std::string text = std::to_string(count) + " ";
    if (count == 1) return text.append(one);
    return many.empty() ? text.append(one).append("s") : text.append(many);
}

}  // namespace alga::detail
