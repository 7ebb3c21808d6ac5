#include "io/format_names.hpp"

#include "io/bytes/utf8.hpp"

namespace alga::detail {

std::string_view name_of(Format format) {
    for (const FormatName& known : format_names) {
        if (known.format == format) return known.name;
    }
    return "automatic";
}

bool is_gzip_path(std::string_view path) { return lower_case(path).ends_with(".gz"); }

Format format_of_path(std::string_view path) {
    if (is_gzip_path(path)) path = path.substr(0, path.rfind('.'));
    const std::string name = lower_case(path);
    for (const FormatName& known : format_names) {
        for (const std::string_view extension : known.extensions) {
            if (!extension.empty() && name.ends_with(extension)) return known.format;
        }
    }
    return Format::automatic;
}

}  // namespace alga::detail
