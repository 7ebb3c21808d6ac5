#pragma once

#include "io/bytes/input.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

namespace alga::detail {

/// Cuts text at LF, CRLF and CR.
class LineReader {
public:
    LineReader(Input input, std::uint64_t max_line_bytes)
        : input_(std::move(input)), max_line_bytes_(max_line_bytes) {}

    /// Moves to the next line, if there is one.
    [[nodiscard]] bool next();
    /// Moves past `count` lines, or to the end.
    void skip(std::uint64_t count);
    /// Makes `next` give this line again.
    void put_back();

    /// Both are valid until `next` or `peek`.
    [[nodiscard]] std::string_view line() const { return line_; }
    [[nodiscard]] std::string_view line_end() const { return line_end_; }

    /// Up to `count` bytes that follow this line.
    [[nodiscard]] std::string_view peek(std::size_t count);

    /// Says that this line holds so many entries of a dense graph: see Input::vouch.
    void vouch_for(std::uint64_t entries) {
        constexpr std::uint64_t longest_entry = 32;
        input_.vouch(std::min<std::uint64_t>(line_.size() + 2, longest_entry * entries));
    }

    /// Gives up all that follows this line.
    [[nodiscard]] Input rest() && {
        leave_line();
        return std::move(input_);
    }

    [[nodiscard]] Place place() const { return {input_.name(), number_}; }

private:
    void leave_line();

    Input input_;
    std::uint64_t max_line_bytes_;
    std::uint64_t number_ = 0;
    std::string_view line_;
    std::string_view line_end_;
};

/// Whether a line is blank, or starts with # or %.
[[nodiscard]] bool is_blank_or_comment(std::string_view line);

using Words = std::vector<std::string_view>;

/// Replaces `words` by those of `line`, up to `most`.
void split_words(std::string_view line, Words& words, std::size_t most = 8);
[[nodiscard]] Words words_of(std::string_view line, std::size_t most = 8);

}  // namespace alga::detail
