#include "io/bytes/file_sink.hpp"
#include "io/bytes/numbers.hpp"
#include "io/bytes/quoting.hpp"
#include "io/format_table.hpp"
#include "io/tables/text_mark.hpp"

#include <alga/io/text.hpp>

namespace alga {

std::string table_cell(std::string_view label, char separator, bool verbatim) {
    return detail::table_field(
        verbatim ? std::string(label) : detail::with_text_marks(label, separator), separator);
}

std::string json_string(std::string_view text) { return detail::json_string(text); }

std::optional<std::int64_t> integer_from_text(std::string_view text) {
    return detail::parse_whole<std::int64_t>(text);
}

std::optional<std::uint64_t> count_from_text(std::string_view text) {
    return detail::parse_whole<std::uint64_t>(text);
}

std::optional<double> real_from_text(std::string_view text) { return detail::parse_real(text); }

void write_text(std::string_view text, const Target& target) {
    detail::Output out(target, detail::is_gzip_path(target.name()));
    (out << text).commit();
}

bool is_same_file(const std::string& first, const std::string& second) {
    return detail::is_same_target(first, second);
}

}  // namespace alga
