#include "io/bytes/line_reader.hpp"

#include "io/bytes/utf8.hpp"

namespace alga::detail {

bool LineReader::next() {
    leave_line();
    std::size_t length = 0;
    std::string_view text;
    for (;;) {
        // One byte past the line's end tells CR from CRLF.
        const std::size_t wanted = length + 2;
        text = input_.peek(wanted);
        while (length < text.size() && text[length] != '\n' && text[length] != '\r') ++length;
        if (length > max_line_bytes_) {
            Place{input_.name(), number_ + 1}.exceed("the length of this line", max_line_bytes_,
                                                     "--max-line-bytes");
        }
        if (length + 2 <= text.size() || text.size() < wanted) break;
    }
    if (text.empty()) return false;
    line_ = text.substr(0, length);
    text.remove_prefix(length);
    line_end_ = text.substr(0, text.starts_with("\r\n") ? 2 : 1);
    ++number_;
    return true;
}

void LineReader::skip(std::uint64_t count) {
    while (count > 0 && next()) --count;
}

void LineReader::put_back() {
    line_ = line_end_ = {};
    --number_;
}

std::string_view LineReader::peek(std::size_t count) {
    leave_line();
    return input_.peek(count).substr(0, count);
}

void LineReader::leave_line() {
    input_.skip(line_.size() + line_end_.size());
    line_ = line_end_ = {};
}

bool is_blank_or_comment(std::string_view line) {
    constexpr std::string_view dos_end_of_file = "\x1A";
    line = trim_front(line);
    return line.empty() || line[0] == '#' || line[0] == '%' || line == dos_end_of_file;
}

void split_words(std::string_view line, Words& words, std::size_t most) {
    words.clear();
    for (line = trim(line); !line.empty() && words.size() < most;) {
        std::size_t length = 0;
        while (length < line.size() && line[length] != ' ' && line[length] != '\t') ++length;
        words.push_back(line.substr(0, length));
        line = trim_front(line.substr(length));
    }
}

Words words_of(std::string_view line, std::size_t most) {
    Words words;
    split_words(line, words, most);
    return words;
}

}  // namespace alga::detail
