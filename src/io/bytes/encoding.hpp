#pragma once

#include "io/bytes/input.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace alga::detail {

/// `input` without its byte-order mark, and as UTF-8 if it is UTF-16, UTF-32 or in the `encoding`
/// given. Anything else passes unchanged, since only its labels can tell what it is.
[[nodiscard]] Input decoded(Input input, const std::string& encoding);

/// Throws InvalidArgument unless iconv knows the name.
void check_encoding(const std::string& encoding);

/// Nothing if `text` has a byte that the code page leaves undefined.
[[nodiscard]] std::optional<std::string> from_windows_1252(std::string_view text);

/// Takes a file's labels as UTF-8, or as Windows-1252 if none of them is UTF-8.
class LabelDecoder {
public:
    [[nodiscard]] std::string to_utf8(const std::string& label, const Place& place,
                                      const NoteHandler& on_note);

private:
    bool has_met_utf8_ = false;
    std::string first_stray_;
    std::uint64_t first_stray_line_ = 0;
};

}  // namespace alga::detail
