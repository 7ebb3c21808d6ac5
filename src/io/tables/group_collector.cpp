#include "io/tables/group_collector.hpp"

#include "io/bytes/utf8.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace alga::detail {

GroupCollector::GroupCollector(Table& table, const Reading& reading)
    : table_(table), vertices_(reading.options, reading.range, Place{table.place().file}) {}

Id GroupCollector::member(std::string label, bool quoted) {
    return vertices_.id_of(std::move(label), quoted, table_.place());
}

Id GroupCollector::member(std::size_t column) { return vertices_.id_of(table_, column); }

void GroupCollector::add(Id member, Id group, std::optional<double> value) {
    if (value) listing_.weigh(value);
    make_room(members_, "memberships");
    members_.push_back(member);
    groups_.push_back(group);
}

bool GroupCollector::are_first_alone(std::size_t count) const {
    const std::set<Id> first(members_.begin(), members_.begin() + count);
    return members_.size() > count && std::none_of(members_.begin() + count, members_.end(),
                                                   [&](Id v) { return first.contains(v); });
}

Listing GroupCollector::finish(std::size_t group_count) && {
    const Place file{table_.place().file};
    Listing listing = std::move(listing_);
    listing.undirected = true;
    listing.labels = std::move(vertices_).finish(members_, file);
    if (listing.labels.size() == 0) table_.note(file, "no rows, so there are no groups");
    note_missing_word(table_, listing.labels.texts, "a member");
    listing.group_count = group_count;
    listing.pairs.reserve(members_.size());
    for (std::size_t i = 0; i < members_.size(); ++i) listing.add(groups_[i], members_[i]);
    return listing;
}

void note_missing_word(const Table& table, std::span<const std::string> labels,
                       std::string_view what) {
    constexpr std::array<std::string_view, 10> words{"na",   "n/a", "nan", "null", "none",
                                                     "<na>", "\\n", "-",   "?",    "nil"};
    for (const std::string& label : labels) {
        if (label.size() > 4 || std::ranges::count(words, lower_case(label)) == 0) continue;
        return table.note(
            Place{table.place().file},
            "took " + cite(label) + " for " + std::string(what) +
                " like any other; if it stands for none, give --missing " +
                (label.size() > 1 && label[0] != '<' && label[0] != '\\' ? label
                                                                         : '\'' + label + '\''));
    }
}

}  // namespace alga::detail
