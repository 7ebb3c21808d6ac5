#include "io/tables/row.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>

namespace alga::detail {
namespace {

/// Opening brackets less closing ones.
std::ptrdiff_t open_brackets(const Field& field) {
    if (field.quoted) return 0;
    std::ptrdiff_t open = 0;
    for (const char c : field.text) {
        if (c == '(' || c == '[' || c == '{') ++open;
        if (c == ')' || c == ']' || c == '}') --open;
    }
    return open;
}

class Splitter {
public:
    Splitter(LineReader& lines, char separator, std::uint64_t max_bytes)
        : lines_(lines), rest_(lines.line()), separator_(separator), room_(max_bytes) {}

    RowFault split(std::vector<Field>& fields) {
        for (;;) {
            skip_blanks();
            if (by_blanks() && ends_row(fields.size())) return RowFault::no_fault;
            if (fields.size() == most_fields) return RowFault::too_many_fields;
            Field& field = fields.emplace_back();
            if (rest_.starts_with('"')) {
                field.quoted = true;
                if (!take_quoted(field.text)) return RowFault::open_quote;
                if (!by_blanks()) skip_blanks();
                if (!rest_.empty() && !separates(0)) return RowFault::text_after_quote;
            } else {
                take_plain(field.text);
            }
            if (rest_.empty()) return RowFault::no_fault;
            rest_.remove_prefix(separator_ == colons_separator ? 2 : 1);
        }
    }

private:
    [[nodiscard]] bool by_blanks() const { return separator_ == blanks_separator; }
    [[nodiscard]] bool separates(std::size_t at) const {
        if (separator_ == colons_separator) return rest_.substr(at).starts_with("::");
        const char c = rest_[at];
        return c == separator_ || (by_blanks() && c == '\t');
    }

    /// After the labels may come a comment, or the attributes that NetworkX writes.
    [[nodiscard]] bool ends_row(std::size_t fields) const {
        return rest_.empty() || (fields >= 2 && (rest_[0] == '#' || rest_ == "{}"));
    }

    void skip_blanks() {
        const std::string_view blanks = rest_.substr(0, rest_.size() - trim_front(rest_).size());
        rest_.remove_prefix(by_blanks() ? blanks.size()
                                        : std::min(blanks.size(), blanks.find(separator_)));
    }

    void take_plain(std::string& text) {
        std::size_t length = 0;
        while (length < rest_.size() && !separates(length)) ++length;
        if (by_blanks() && rest_.starts_with("{'")) length = rest_.size();
        text = trim(rest_.substr(0, length));
        rest_.remove_prefix(length);
    }

    bool take_quoted(std::string& text) {
        rest_.remove_prefix(1);
        for (;;) {
            const std::size_t quote = rest_.find('"');
            text += rest_.substr(0, quote);
            if (quote == std::string_view::npos) {
                const std::size_t taken = rest_.size() + lines_.line_end().size();
                text += lines_.line_end();
                if (taken > room_ || !lines_.next()) return false;
                room_ -= taken;
                rest_ = lines_.line();
                continue;
            }
            rest_.remove_prefix(quote + 1);
            if (!rest_.starts_with('"')) return true;
            text += '"';
            rest_.remove_prefix(1);
        }
    }

    LineReader& lines_;
    std::string_view rest_;
    char separator_;
    std::uint64_t room_;
};

}  // namespace

std::size_t Row::filled() const {
    return std::count_if(fields.begin(), fields.end(),
                         [](const Field& field) { return !field.text.empty(); });
}

bool Row::is_cut_in_brackets(std::size_t column) const {
    return open_brackets(fields[column]) > 0 &&
           std::any_of(fields.begin() + column + 1, fields.end(),
                       [](const Field& field) { return open_brackets(field) < 0; });
}

Row split_alone(std::string_view line, char separator) {
    LineReader alone(Input(line, {}), UINT64_MAX);
    Row row;
    if (alone.next() && split_row(alone, separator, UINT64_MAX, row) != RowFault::no_fault)
        row.fields.clear();
    return row;
}

RowFault split_row(LineReader& lines, char separator, std::uint64_t max_bytes, Row& row) {
    row.fields.clear();
    row.line = lines.place().line;
    return Splitter(lines, separator, max_bytes).split(row.fields);
}

}  // namespace alga::detail
