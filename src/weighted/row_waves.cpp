#include "weighted/row_waves.hpp"

#include "detail/parallel.hpp"
#include "detail/platform.hpp"

#include <alga/interrupt.hpp>

#include <chrono>
#include <numeric>

namespace alga::detail {
namespace {

constexpr std::uint64_t bytes_per_listed_edge = sizeof(Id) + sizeof(double);

/// How many more edges can be listed.
std::uint64_t room_for_edges() {
    return std::min<std::uint64_t>(available_memory() / bytes_per_listed_edge, none - 1);
}

[[noreturn]] void refuse_listing(std::uint64_t edges, std::uint64_t room, const std::string& cure) {
    throw TooLarge("the result would have about " + std::to_string(edges) +
                   " edges, and there is room for " + std::to_string(room) + "; " + cure);
}

/// Estimates the edges of `count` rows from a sample. The longest few of the sample are left out,
/// so that a rare hub does not stand for thousands of rows.
std::uint64_t estimate_edges(const RowListing& listing, Id count, const WeightedRowReader& read) {
    constexpr std::size_t left_out = 3;
    constexpr std::uint64_t surely_fits = 1 << 20;
    Dice dice(count);
    WeightedRow row;
    std::vector<std::uint64_t> lengths;
    std::uint64_t estimate = 0;
    for (std::size_t sample = 16; sample <= std::min<Id>(256, count / 16); sample *= 4) {
        while (lengths.size() < sample) {
            interruption_point();
            const Id index = dice.below(count);
            read(listing.rows != nullptr ? (*listing.rows)[index] : index, row);
            lengths.push_back(row.size());
        }
        std::ranges::sort(lengths);
        const auto sum = std::accumulate(lengths.begin(), lengths.end() - left_out, 0.0);
        estimate = static_cast<std::uint64_t>(sum / static_cast<double>(sample) * count);
        if (estimate <= surely_fits) continue;
        // A small sample must be far over the limit.
        const std::uint64_t room = room_for_edges();
        if (estimate / (256 / sample) > room) refuse_listing(estimate, room, listing.cure);
        estimate = std::min(estimate, room / 2);
    }
    return estimate;
}

}  // namespace

void in_row_waves(Id count, std::size_t threads, const std::function<void(RowChunk)>& task,
                  const std::function<void(unsigned, Id)>& after_wave) {
    using Clock = std::chrono::steady_clock;
    using std::chrono::milliseconds;
    std::uint64_t rows_each = 4;
    for (Id done = 0; done < count;) {
        const Clock::time_point start = Clock::now();
        const Id first = done;
        const std::uint64_t most_chunks = threads * chunks_per_thread;
        const std::uint64_t rows = std::min<std::uint64_t>(count - done, most_chunks * rows_each);
        const auto chunks = static_cast<unsigned>(std::min(most_chunks, rows));
        in_turns(static_cast<unsigned>(threads), chunks, [&](unsigned thread, std::size_t i) {
            task({thread, static_cast<unsigned>(i), static_cast<Id>(first + rows * i / chunks),
                  static_cast<Id>(first + rows * (i + 1) / chunks)});
        });
        done += rows;
        interruption_point();
        if (after_wave) after_wave(chunks, done);
        const Clock::duration taken = Clock::now() - start;
        if (taken < milliseconds(5)) rows_each = std::min<std::uint64_t>(4 * rows_each, 1024);
        if (taken > milliseconds(40)) rows_each = (rows_each + 1) / 2;
    }
}

ValuedLists list_weighted_rows(const RowListing& listing) {
    const auto count =
        static_cast<Id>(listing.rows != nullptr ? listing.rows->size() : listing.size);
    ValuedLists result = empty_lists(listing.size);
    if (count == 0) return result;
    std::vector<WeightedRowReader> readers(listing.threads);
    for (WeightedRowReader& read : readers) read = listing.make_reader();
    const auto reserve = [&](std::size_t edges) {
        result.ids.items.reserve(edges);
        result.values.reserve(edges);
    };
    reserve(estimate_edges(listing, count, readers[0]) * 3 / 2);

    struct alignas(64) FilledChunk {
        Buffer<Id> ids;
        Buffer<double> values;
        WeightedRow row;
    };
    std::vector<FilledChunk> chunks(listing.threads * chunks_per_thread);
    const auto read_chunk = [&](RowChunk rows) {
        auto& [ids, values, row] = chunks[rows.index];
        for (Id i = rows.begin; i < rows.end; ++i) {
            const Id from = listing.rows != nullptr ? (*listing.rows)[i] : i;
            readers[rows.thread](from, row);
            result.ids.starts[from + 1] = static_cast<Id>(row.size());
            std::size_t at = ids.size();
            ids.resize(at + row.size());
            values.resize(ids.size());
            for (const WeightedArc arc : row) {
                ids[at] = arc.to;
                values[at++] = arc.weight;
            }
        }
    };
    const auto append_chunks = [&](unsigned filled, Id done) {
        for (FilledChunk& chunk : std::span(chunks).first(filled)) {
            const std::uint64_t held = result.entry_count();
            const std::uint64_t needed = held + chunk.ids.size();
            if (needed > result.values.capacity()) {
                const std::uint64_t room = needed > 1 << 20 ? room_for_edges() : none;
                if (needed > room) refuse_listing(needed / done * count, room, listing.cure);
                reserve(std::min(2 * needed, room));
            }
            result.ids.items.resize(needed);
            result.values.resize(needed);
            std::ranges::copy(chunk.ids, result.ids.items.begin() + held);
            std::ranges::copy(chunk.values, result.values.begin() + held);
            chunk.ids.clear();
        }
        if (listing.on_progress) listing.on_progress(done, count);
    };
    in_row_waves(count, listing.threads, read_chunk, append_chunks);
    std::partial_sum(result.ids.starts.begin(), result.ids.starts.end(), result.ids.starts.begin());
    return result;
}

}  // namespace alga::detail
