#include "io/glimpse.hpp"

#include "io/format_table.hpp"
#include "io/tables/dialect.hpp"

#include <algorithm>

namespace alga::detail {

Glimpse::Glimpse(Input& input, const ReadOptions& read_options)
    : options(read_options), name(input.name()), named(format_of_path(name)) {
    constexpr std::size_t most_bytes = std::size_t{1} << 20;
    constexpr std::size_t most_lines = std::size_t{1} << 15;
    bytes = input.peek(most_bytes + 1);
    is_whole = bytes.size() <= most_bytes;
    bytes = bytes.substr(0, most_bytes);

    std::string_view rest = bytes;
    for (std::uint64_t number = 1; !rest.empty() && lines.size() < most_lines; ++number) {
        const std::string_view text = rest.substr(0, rest.find_first_of("\r\n"));
        if (text.size() == rest.size() && !is_whole && !statements.empty()) break;
        rest.remove_prefix(text.size());
        rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
        if (number <= options.skip_lines) {
            bytes = rest;
            continue;
        }
        lines.push_back({text, number});
        if (!is_blank_or_comment(text)) statements.push_back(lines.back());
    }
    is_whole = is_whole && rest.empty();
}

char Glimpse::separator() const {
    const std::string_view start = bytes.substr(statements[0].text.data() - bytes.data(), 1 << 16);
    return sniff_dialect(start, separators_for(options)).separator;
}

bool Glimpse::may_guess_at_table() const {
    return !options.groups && !options.intervals && !options.counts && !options.group_lines &&
           options.columns.empty();
}

}  // namespace alga::detail
