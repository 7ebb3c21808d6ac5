#pragma once

#include "cli/progress.hpp"
#include "cli/request.hpp"

#include <cstdint>
#include <ranges>
#include <string>
#include <string_view>

namespace alga::cli {

/// "1 edge", "2 edges". The plural is `one` with an s unless it is given.
[[nodiscard]] std::string counted(std::uint64_t count, const std::string& one,
                                  const std::string& many = {});

/// The shortest text that reads back as this number.
[[nodiscard]] std::string spell_real(double value);

/// A result on standard output, as one JSON object or as lines that alga's readers take.
/// Make it once the result is known, since it ends the progress line.
class Report {
public:
    Report(const Request& request, Progress& progress);

    /// A label, as this report writes it.
    [[nodiscard]] std::string spell(const std::string& label) const;
    [[nodiscard]] std::string spell(std::int64_t label) const;

    /// The same digits, with a note at the end if they are too many for most readers of JSON.
    [[nodiscard]] std::string integer(std::string digits) const;

    /// A "name: value" line, or a member. `value` is already spelled.
    void field(std::string_view name, std::string_view value);
    /// A member that the text leaves out, because its lines show it.
    void json_field(std::string_view name, std::string_view value);
    /// A line that starts with #, which the JSON leaves out.
    void remark(std::string_view text);

    /// One line, or array element, for each item. `spell_item` gives its text.
    template <std::ranges::range R, std::invocable<std::ranges::range_reference_t<R>> Spell>
    void list(std::string_view name, R&& items, Spell spell_item) {
        if (json_) json_field(name, "[");
        std::string_view comma;
        for (auto&& item : items) {
            print({comma, spell_item(item), json_ ? "" : "\n"});
            if (json_) comma = ", ";
        }
        if (json_) print({"]"});
    }

    template <std::ranges::range R>
    void list(std::string_view name, R&& labels) {
        list(name, labels, [this](const auto& label) { return this->spell(label); });
    }

    /// Labels as one item of a list: separated by tabs, or an array.
    template <std::ranges::range R>
    [[nodiscard]] std::string group(R&& labels) const {
        std::string text;
        for (const auto& label : labels) {
            text.append(text.empty() ? "" : json_ ? ", " : "\t").append(spell(label));
        }
        return json_ ? '[' + text + ']' : text;
    }

    /// A vertex and its value, which is empty if it has none, as one item of a list.
    [[nodiscard]] std::string entry(const std::string& vertex, const std::string& value) const;

    void finish();

private:
    void print(std::initializer_list<std::string_view> pieces);

    bool json_;
    bool verbatim_;
    Progress& progress_;
    bool has_members_ = false;
    mutable bool has_huge_integer_ = false;
    mutable bool has_marked_label_ = false;
    std::string unwritten_;
};

}  // namespace alga::cli
