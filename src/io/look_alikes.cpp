#include "io/look_alikes.hpp"

#include "detail/id_table.hpp"
#include "io/bytes/utf8.hpp"

#include <alga/detail/hash.hpp>

#ifdef ALGA_HAS_UTF8PROC
#include <utf8proc.h>
#endif

#include <cstdlib>
#include <memory>

namespace alga::detail {
namespace {

#ifdef ALGA_HAS_UTF8PROC
std::string fold_unicode(std::string_view label) {
    utf8proc_uint8_t* result = nullptr;
    const auto size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(label.data()),
                     static_cast<utf8proc_ssize_t>(label.size()), &result,
                     static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT |
                                                    UTF8PROC_CASEFOLD | UTF8PROC_IGNORE));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
    return size < 0 ? std::string(label) : std::string(reinterpret_cast<char*>(result), size);
}
#else
/// U+FF01 to U+FF5E are ASCII at full width.
std::string fold_unicode(std::string_view label) {
    std::string narrow;
    while (!label.empty()) {
        const bool is_wide = utf8_length(label) == 3 &&
                             (label.starts_with("\xEF\xBC") || label.starts_with("\xEF\xBD"));
        narrow +=
            is_wide ? static_cast<char>(' ' + 64 * (label[1] & 1) + (label[2] & 63)) : label[0];
        label.remove_prefix(is_wide ? 3 : 1);
    }
    return lower_case(narrow);
}
#endif

std::string folded_label(std::string_view label) {
    return is_ascii(label) ? lower_case(label) : fold_unicode(label);
}

}  // namespace

void note_look_alikes(std::span<const std::string> labels, const Place& place,
                      const NoteHandler& on_note, std::string_view cure) {
    IdTable seen;
    seen.make_room(labels.size());
    for (Id i = 0; i < labels.size(); ++i) {
        const std::string key = folded_label(labels[i]);
        const auto tag = static_cast<std::uint32_t>(scramble(hash_of(key)));
        const Id twin =
            seen.find(tag, [&](Id other) { return folded_label(labels[other]) == key; });
        if (twin != none) {
            return place.note(
                on_note, "the labels " + cite(labels[twin]) + " and " + cite(labels[i]) +
                             " differ only in letter case, width or Unicode normalisation, and "
                             "were kept apart, as are any others like them; " +
                             std::string(cure));
        }
        seen.insert(tag, i);
    }
}

}  // namespace alga::detail
