#include "io/bytes/encoding.hpp"

#include "io/bytes/utf8.hpp"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <optional>

namespace alga::detail {
namespace {

using namespace std::string_view_literals;

class Converter {
public:
    explicit Converter(const std::string& encoding)
        : handle_(iconv_open("UTF-8", encoding.c_str())) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
            throw InvalidArgument("the encoding " + cite(encoding) +
                                  " is unknown; `iconv --list` shows the names");
        }
    }
    Converter(const Converter&) = delete;
    ~Converter() { iconv_close(handle_); }

    /// Converts what it can from the start of `text`, and removes that. Returns the bytes made.
    std::size_t convert(std::string_view& text, std::span<char> space) {
        char* in = const_cast<char*>(text.data());
        char* out = space.data();
        std::size_t in_left = text.size();
        std::size_t out_left = space.size();
        iconv(handle_, &in, &in_left, &out, &out_left);
        text.remove_prefix(text.size() - in_left);
        return space.size() - out_left;
    }

private:
    iconv_t handle_;
};

class DecodingSource final : public ByteSource {
public:
    DecodingSource(Input input, const std::string& encoding)
        : input_(std::move(input)), encoding_(encoding), converter_(encoding) {}

    std::size_t read(std::span<char> space) override {
        constexpr std::size_t longest_character = 16;
        for (;;) {
            const std::string_view bytes = input_.peek(longest_character);
            if (bytes.empty()) return 0;
            std::string_view rest = bytes;
            const std::size_t made = converter_.convert(rest, space);
            if (made == 0 && rest.size() == bytes.size()) {
                Place{input_.name(), line_}.fail("the text is cut short or is not " + encoding_ +
                                                 "; name its encoding with --encoding");
            }
            input_.skip(bytes.size() - rest.size());
            line_ += std::count(space.data(), space.data() + made, '\n');
            if (made != 0) return made;
        }
    }

    /// A character of ASCII takes up to four bytes before it is decoded.
    void vouch(std::uint64_t bytes) override { input_.vouch(4 * bytes); }

private:
    Input input_;
    std::string encoding_;
    Converter converter_;
    std::uint64_t line_ = 1;
};

/// By the byte-order mark, or else by the zero bytes of the first two characters.
std::string wide_encoding(std::string_view start) {
    if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
    if (start.size() < 4) return {};
    if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return "UTF-16LE";
    if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return "UTF-16BE";
    return {};
}

}  // namespace

std::optional<std::string> from_windows_1252(std::string_view text) {
    thread_local Converter converter("WINDOWS-1252");
    std::string result(3 * text.size(), '\0');
    result.resize(converter.convert(text, result));
    if (!text.empty()) return std::nullopt;
    return result;
}

Input decoded(Input input, const std::string& encoding) {
    const std::string from = encoding.empty() ? wide_encoding(input.peek(4)) : encoding;
    if (!from.empty()) {
        std::string name = input.name();
        input = Input(std::make_unique<DecodingSource>(std::move(input), from), std::move(name));
        input.is_transcoded = true;
    }
    while (input.peek(byte_order_mark.size()).starts_with(byte_order_mark)) {
        input.skip(byte_order_mark.size());
    }
    return input;
}

void check_encoding(const std::string& encoding) { const Converter opened(encoding); }

std::string LabelDecoder::to_utf8(const std::string& label, const Place& place,
                                  const NoteHandler& on_note) {
    if (is_ascii(label)) return label;
    const bool is_stray = !is_utf8(label);
    const bool is_first_stray = is_stray && first_stray_.empty();
    if (is_first_stray) {
        first_stray_ = label;
        first_stray_line_ = place.line;
    }
    has_met_utf8_ |= has_utf8_sequence(label);
    if (has_met_utf8_ && !first_stray_.empty()) {
        Place{place.file, first_stray_line_}.fail(
            cite(first_stray_) +
            " has a byte that is not UTF-8, unlike the rest of the file; correct it, and use "
            "--encoding only if the whole file is in another");
    }
    if (!is_stray) return label;
    const std::optional<std::string> converted = from_windows_1252(label);
    if (!converted) place.fail(cite(label) + " is not UTF-8; name the file's --encoding");
    if (is_first_stray) {
        place.note(on_note, "not UTF-8, so read as Windows-1252, which gives " + cite(*converted) +
                                "; --encoding names another");
    }
    return *converted;
}

}  // namespace alga::detail
