#include "io/bytes/numbers.hpp"
#include "io/formats/formats.hpp"
#include "io/look_alikes.hpp"
#include "io/tables/declarations.hpp"
#include "io/tables/endpoints.hpp"
#include "io/tables/heading.hpp"

#include <alga/construct/from_groups.hpp>

#include <algorithm>

namespace alga::detail {
namespace {

/// Each vertex that has no cell gets a group of its own.
Dag graph_of_memberships(Memberships memberships) {
    std::vector<bool> has_group(memberships.members.size());
    for (const Cell cell : memberships.cells) has_group[cell.column] = true;
    for (Id v = 0; v < has_group.size(); ++v) {
        if (!has_group[v])
            memberships.cells.push_back({static_cast<Id>(memberships.group_count++), v});
    }
    return from_memberships(std::move(memberships));
}

}  // namespace

Listing read_membership_table(Input input, const Reading& reading) {
    const ReadOptions& options = reading.options;
    Table table(reading.lines(std::move(input)), options, separators_for(options));
    const Place file{table.place().file};
    const Declarations declared(table, options);
    const Heading heading = read_heading(table, options);
    table.note_rival_separator();

    // A member and a group with one name are different things, so each has its own labels.
    Endpoints members(options, reading.range, file);
    const ReadOptions group_options{.on_note = options.on_note};
    const bool is_text = options.labels == Labels::text || (reading.range && reading.range->text);
    Endpoints groups(group_options,
                     is_text ? std::optional(LabelRange{.text = true}) : std::nullopt, file);
    Buffer<Id> member_ids;
    Buffer<Id> group_ids;
    std::vector<bool> has_group;
    bool has_extra_columns = false;
    bool starts_with_words = false;
    while (table.next()) {
        const Row& row = table.row();
        if (heading.is_repeated_by(row)) {
            table.note_skipped("a second header", "remove it");
            continue;
        }
        if (member_ids.empty())
            starts_with_words = !is_number(row[heading.source]) && !is_number(row[heading.target]);
        make_room(member_ids, "memberships");
        member_ids.push_back(members.id_of(table, heading.source));
        has_group.push_back(heading.target >= row.fields.size() || !row[heading.target].empty());
        if (has_group.back()) group_ids.push_back(groups.id_of(table, heading.target));
        if (!heading.chosen && row.filled() > 2) {
            const bool has_more_words =
                !is_number(row[heading.target + 1]) &&
                row.fields.size() != table.dialect().sample.front().fields.size() &&
                (!heading.header || row.fields.size() > heading.header->fields.size());
            if (has_more_words) {
                table.place().fail(
                    "this row has more fields than the first; give each membership a row, put "
                    "labels that hold the separator in double quotes, or give --columns 1,2");
            }
            if (!std::exchange(has_extra_columns, true)) {
                table.note("extra columns are ignored; the member and the group are columns " +
                           std::to_string(heading.source + 1) + " and " +
                           std::to_string(heading.target + 1) + ", and --columns chooses others");
            }
        }
    }
    declared.check_rows(member_ids.size(), has_extra_columns);
    const auto is_first_alone = [](const Buffer<Id>& ids) {
        return ids.size() > 1 && std::ranges::count(ids, ids[0]) == 1;
    };
    if (member_ids.empty()) file.note(options.on_note, "no rows, so there are no groups");
    if (!heading.header && !options.header && starts_with_words && is_first_alone(member_ids) &&
        is_first_alone(group_ids)) {
        file.note(options.on_note,
                  "the first row was read as a membership, though no other row names its labels; "
                  "--header skips it, and --no-header says that it is one");
    }

    Listing listing;
    listing.undirected = true;
    listing.format = table_format(table.dialect().separator);
    listing.labels = std::move(members).finish(member_ids, file);
    const LabelColumn names = std::move(groups).finish(group_ids, file);
    note_look_alikes(names.texts, file, options.on_note);
    Buffer<Cell> cells;
    cells.reserve(group_ids.size());
    for (std::size_t i = 0; i < member_ids.size(); ++i) {
        if (has_group[i]) cells.push_back({group_ids[cells.size()], member_ids[i]});
    }
    listing.build = [cells = std::move(cells), count = names.size()](LabelArray labels) mutable {
        return graph_of_memberships({std::move(labels), count, std::move(cells)});
    };
    return listing;
}

}  // namespace alga::detail
