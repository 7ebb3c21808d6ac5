#include "io/bytes/utf8.hpp"
#include "io/writers.hpp"

#include <algorithm>
#include <bit>

// McKay's graph6, sparse6 and digraph6: a line of characters from ? to ~, with six bits in each.

namespace alga::detail {
namespace {

struct SixFormat {
    Format format;
    std::string_view name;
    std::string_view mark;  ///< Starts the line.
};
constexpr SixFormat graph6{Format::graph6, "graph6", ""};
constexpr SixFormat sparse6{Format::sparse6, "sparse6", ":"};
constexpr SixFormat digraph6{Format::digraph6, "digraph6", "&"};

std::string banner_of(const SixFormat& kind) { return ">>" + std::string(kind.name) + "<<"; }
bool is_six(char c) { return c >= '?' && c <= '~'; }

std::uint64_t cells_of(const SixFormat& kind, std::uint64_t n) {
    return kind.format == Format::digraph6 ? n * n : n * (n - 1) / 2;
}

class SixReader {
public:
    SixReader(Input input, const SixFormat& kind) : input_(std::move(input)), kind_(kind) {
        skip_blanks();
        take(banner_of(kind));
        skip_blanks();
        if (!take(kind.mark)) fail("it does not start with " + std::string(kind.mark));
    }

    [[nodiscard]] Place place() const { return input_.place(); }

    /// Nothing at the end of the line.
    std::optional<std::uint64_t> take_bits(unsigned count) {
        for (; held_ < count; held_ += 6) {
            const std::string_view next = input_.peek();
            if (next.empty() || !is_six(next[0])) return std::nullopt;
            bits_ = bits_ << 6 | static_cast<unsigned>(next[0] - '?');
            input_.skip(1);
            if (++taken_ % 4096 == 0) input_.vouch(4096);
        }
        held_ -= count;
        return bits_ >> held_ & ((std::uint64_t{1} << count) - 1);
    }

    std::uint64_t need_bits(unsigned count) {
        const auto bits = take_bits(count);
        if (!bits) fail("it is cut short, or has a character outside ? to ~");
        return *bits;
    }

    std::uint64_t take_size() {
        if (!take("~")) return need_bits(6);
        return need_bits(take("~") ? 36 : 18);
    }

    void finish() {
        const std::string_view next = input_.peek().substr(0, 1);
        if (!next.empty() && static_cast<unsigned char>(next[0]) > ' ')
            fail("its line goes on after the last vertex");
        skip_blanks();
        if (input_.peek().empty()) return;
        place().fail("this " + std::string(kind_.name) +
                     " file holds several graphs, one a line; take one, as sed -n 1p does");
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        place().fail("not a valid " + std::string(kind_.name) + " file: " + cause);
    }

    bool take(std::string_view text) {
        if (!input_.peek(text.size()).starts_with(text)) return false;
        input_.skip(text.size());
        return true;
    }

    void skip_blanks() {
        while (take("\n") || take("\r") || take(" ") || take("\t") || take("\x1A")) {
        }
    }

    Input input_;
    const SixFormat& kind_;
    std::uint64_t bits_ = 0;
    unsigned held_ = 0;
    std::uint64_t taken_ = 0;
};

/// A lone word is no edge list. Without a name to go by, its length must suit its size.
bool looks_like(const SixFormat& kind, const Glimpse& glimpse) {
    if (glimpse.statements.empty()) return glimpse.named == kind.format;
    std::string_view line = trim(glimpse.statements[0].text);
    if (line.starts_with(banner_of(kind))) return true;
    if (!line.starts_with(kind.mark)) return false;
    line.remove_prefix(kind.mark.size());
    if (line.empty() || !std::ranges::all_of(line, is_six)) return false;
    if (glimpse.named == kind.format) return true;
    const auto is_one_word = [](const Glimpse::Line& other) {
        return std::ranges::all_of(trim(other.text).substr(1), is_six);
    };
    if (!std::ranges::all_of(glimpse.statements, is_one_word)) return false;
    const std::size_t size_length = line.starts_with("~~") ? 8 : line.starts_with('~') ? 4 : 1;
    if (line.size() < size_length) return false;
    if (kind.format == Format::sparse6 || size_length > 1) return true;
    return line.size() == 1 + (cells_of(kind, line[0] - '?') + 5) / 6;
}

/// Column v of graph6's upper triangle is row v of the lower one.
Listing read_bit_rows(const SixFormat& kind, Input input, const ReadOptions& options) {
    SixReader reader(std::move(input), kind);
    const Id n = declared_vertices(reader.take_size(), reader.place(), options);
    Listing listing;
    listing.undirected = kind.format == Format::graph6;
    for (Id row = 0; row < n; ++row) {
        for (Id column = 0; column < (listing.undirected ? row : n); ++column) {
            if (reader.need_bits(1) != 0) listing.add_to_row(row, column);
        }
    }
    reader.finish();
    listing.number_vertices(0, n);
    return listing;
}

void write_bit_rows(const SixFormat& kind, const Writing& graph, Output& out) {
    write_legend(graph, 0, "", out);
    const auto n = static_cast<Id>(graph.labels.size());
    std::string text = std::string(kind.mark) + (n < 63 ? "" : n < 258'048 ? "~" : "~~");
    for (int digit = n < 63 ? 1 : n < 258'048 ? 3 : 6; digit-- > 0;) {
        text += static_cast<char>('?' + (std::uint64_t{n} >> 6 * digit & 63));
    }
    out << text;
    text.clear();
    const bool is_triangle = kind.format == Format::graph6;
    PairRows rows = graph.rows(is_triangle ? Part::lower_triangle : Part::whole);
    std::size_t used = 0;  // Bits of the character that is left over from the last row.
    for (Id row = 0; row < n; ++row) {
        const std::size_t end = used + (is_triangle ? row : n);
        text.resize((end + 5) / 6, '?');
        for_each_member(rows.row(row), [&](Id column) {
            char& c = text[(used + column) / 6];
            c = static_cast<char>(c + (32 >> (used + column) % 6));
        });
        out << std::string_view(text).substr(0, end / 6);
        text.erase(0, end / 6);
        used = end % 6;
    }
    out << text << "\n";
}

}  // namespace

bool is_graph6(const Glimpse& glimpse) { return looks_like(graph6, glimpse); }
bool is_sparse6(const Glimpse& glimpse) { return looks_like(sparse6, glimpse); }
bool is_digraph6(const Glimpse& glimpse) { return looks_like(digraph6, glimpse); }

Listing read_graph6(Input input, const Reading& reading) {
    return read_bit_rows(graph6, reading.lines(std::move(input)).rest(), reading.options);
}

Listing read_digraph6(Input input, const Reading& reading) {
    return read_bit_rows(digraph6, reading.lines(std::move(input)).rest(), reading.options);
}

// Each item is a bit, which moves on to the next vertex, and a vertex: a later one to jump to, or
// an earlier one that is adjacent. The padding moves past the last.
Listing read_sparse6(Input input, const Reading& reading) {
    SixReader reader(reading.lines(std::move(input)).rest(), sparse6);
    const Id n = declared_vertices(reader.take_size(), reader.place(), reading.options);
    const auto width = static_cast<unsigned>(n < 2 ? 0 : std::bit_width(n - 1));
    Listing listing;
    listing.undirected = true;
    for (std::uint64_t v = 0; const auto item = reader.take_bits(1 + width);) {
        v += *item >> width;
        const std::uint64_t other = *item & ((std::uint64_t{1} << width) - 1);
        if (other > v) {
            v = other;
        } else if (v < n) {
            listing.add_to_row(static_cast<Id>(v), static_cast<Id>(other));
        }
    }
    reader.finish();
    listing.number_vertices(0, n);
    return listing;
}

void write_graph6(const Writing& graph, Output& out) { write_bit_rows(graph6, graph, out); }
void write_digraph6(const Writing& graph, Output& out) { write_bit_rows(digraph6, graph, out); }

}  // namespace alga::detail
