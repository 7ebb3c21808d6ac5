#pragma once

#include <alga/io/file.hpp>
#include <alga/io/format.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace alga {

/// Chooses the type of an edge list's labels. Under `integer`, 007 and 7.0 are the vertex 7.
enum class Labels { automatic, integer, text };

/// Says how to read a file. Messages refer to a member by the `alga` command's flag for it, which
/// usually has the same name.
struct ReadOptions {
    Format format = Format::automatic;
    /// The file lists the missing edges. The graph then has no self-loops.
    bool complement = false;
    /// Each listed pair stands for both directions.
    bool undirected = false;

    /// The vertices of an edge list are `vertex_count` integers from `first_vertex` on, or those
    /// in `vertex_file`, and a pair that names another is an error. The flag is --vertices.
    std::optional<std::uint64_t> vertex_count{};
    std::int64_t first_vertex = 0;
    std::string vertex_file{};

    /// This is the label type for `read_any_graph`. In `read_graph`, the vertex type decides.
    Labels labels = Labels::automatic;
    /// This says whether a table starts with a row of column names. If unset, it is detected.
    std::optional<bool> header{};
    /// This character separates a table's cells. A space stands for any run of spaces and tabs.
    std::optional<char> separator{};
    /// These columns, counted from 1, hold the endpoints. If both are 0, the header decides.
    unsigned source_column = 0;
    unsigned target_column = 0;
    std::uint64_t skip_lines = 0;
    /// This names the file's encoding as iconv knows it, such as "ISO-8859-2".
    std::string encoding{};
    /// This keeps the apostrophe of a label such as '=x, which is otherwise dropped as a
    /// spreadsheet's text mark, and accepts a label whose bracket closes only after the separator.
    bool verbatim = false;

    std::uint64_t max_line_bytes = std::uint64_t{16} << 20;
    std::uint64_t max_label_bytes = std::uint64_t{64} << 10;
    /// This limits a declared number of vertices, since a few bytes can declare any number.
    std::uint64_t max_vertices = 100'000'000;
    std::uint64_t max_unpacked_bytes = std::uint64_t{16} << 30;

    NoteHandler on_note{};

    /// The rows of a table are (member, group), as for `from_memberships`.
    bool groups = false;
    /// The rows are (label, begin, end), as for `from_intervals`. `source_column` and
    /// `target_column` then hold the two ends, and without a `label_column` beside them the rows
    /// are numbered from 0.
    bool intervals = false;
    unsigned label_column = 0;
    /// An edge list starts with its number of vertices, and perhaps of edges.
    bool counts = false;

    /// This is told now and then how many bytes of a file have been read, if its size is known.
    std::function<void(std::uint64_t done, std::uint64_t size)> on_progress{};

    /// These columns are read in place of `source_column`, `target_column` and `label_column`. Each
    /// is a name from the header or a number counted from 1. They are the source and the target;
    /// the member and the group; or the label (which may be left out), the begin and the end.
    /// "date+time" joins two columns into one end.
    std::vector<std::string> columns{};
    /// In a table of values, these name the vertex's column and the value's, or the value's alone.
    std::vector<std::string> value_columns{};
    /// A cell that holds one of these texts, such as "NA", counts as blank.
    std::vector<std::string> missing{};
    /// A comma in a number is a decimal mark, even where it could group thousands, as in 1,500.
    bool decimal_comma = false;

    /// Each line lists the members of one group, as for `from_groups`.
    bool group_lines = false;
    /// With `groups`, a cell lists several members or groups with this character between them.
    std::optional<char> split{};

    /// Only intervals that agree in these columns meet, such as those of one room.
    std::vector<std::string> within{};
    /// Both ends belong to an interval, and an end that is a date includes that whole day.
    bool closed = false;
    /// This names the column that holds each interval's length, in place of its end.
    std::string duration{};
    /// A length without a unit is in this one: "seconds", "minutes", "hours", "days" or "weeks".
    std::string duration_unit{};
    /// If true, 01/02/2024 is the first of February. The flags are --day-first and --month-first.
    std::optional<bool> day_first{};

    /// In GML and GraphML, the vertices are the nodes' ids even if the nodes have names.
    bool node_ids = false;
    /// A gzip file may unpack to at most this many times its own size. The first 32 MiB and the
    /// rows of a dense matrix do not count.
    std::uint64_t max_unpack_ratio = 100;
};

/// Throws InvalidArgument if the options are wrong whatever a file holds. Every reader calls it.
void check_options(const ReadOptions& options);

}  // namespace alga
