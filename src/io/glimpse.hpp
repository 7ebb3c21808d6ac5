#pragma once

#include "io/bytes/line_reader.hpp"

#include <alga/io/read_options.hpp>

#include <vector>

namespace alga::detail {

/// The start of a file, by which its format is recognised. It consumes no input, and is valid until
/// the input is read further.
struct Glimpse {
    struct Line {
        std::string_view text;
        std::uint64_t number;
    };

    Glimpse(Input& input, const ReadOptions& read_options);

    /// Whether the flags leave it open what the rows of a table mean.
    [[nodiscard]] bool may_guess_at_table() const;

    /// The one that a table would be split at. There must be a statement.
    [[nodiscard]] char separator() const;

    const ReadOptions& options;
    std::string_view name;
    Format named;  ///< What the name says.
    bool is_whole;

    std::string_view bytes;   ///< After the lines to skip.
    std::vector<Line> lines;  ///< The last is left out if it is cut, unless it is the only one.
    std::vector<Line> statements;  ///< Those that are not blank or comments.
};

}  // namespace alga::detail
