#pragma once

#include <alga/io/file.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace alga::detail {

/// A line of a file, or the whole file if `line` is 0.
struct Place {
    std::string_view file;
    std::uint64_t line = 0;

    /// "file:line: text"
    [[nodiscard]] std::string say(std::string_view text) const;
    [[noreturn]] void fail(std::string_view text) const;
    /// Throws TooLarge, naming the flag that raises the limit.
    [[noreturn]] void exceed(std::string_view what, std::uint64_t limit,
                             std::string_view flag) const;
    void note(const NoteHandler& handler, std::string_view text) const;
};

/// Throws FileError for the present errno: "file: cannot <action>: <reason>".
[[noreturn]] void fail_system(std::string_view file, std::string_view action);

/// Text from a file, in quotes, shortened, and safe to print on a terminal.
[[nodiscard]] std::string cite(std::string_view text);

/// "1 edge", "2 edges". The plural is `one` with an s unless given.
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view one,
                                  std::string_view many = {});

}  // namespace alga::detail
