#pragma once

#include "io/bytes/message.hpp"

#include <span>

namespace alga::detail {

/// Notes the first two of some distinct labels that differ only in letter case, width or Unicode
/// normalisation. Built without utf8proc, it knows only the case and width of ASCII letters.
void note_look_alikes(std::span<const std::string> labels, const Place& place,
                      const NoteHandler& on_note,
                      std::string_view cure =
                          "if they are one vertex, spell them alike or merge them with --relabel");

}  // namespace alga::detail
