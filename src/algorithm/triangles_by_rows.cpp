#include "algorithm/triangles_by_rows.hpp"

#include "detail/parallel.hpp"
#include "detail/vectors.hpp"

#include <alga/interrupt.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace alga::detail {
namespace {

constexpr std::size_t bytes_per_band = std::size_t{1} << 27;

/// Directs each edge to its end of higher degree, so that no vertex points to more than sqrt(2m)
/// others. To bound the memory, only the lists of one *band* of consecutive vertices are held at a
/// time, and each round counts the triangles whose middle vertex is in the band.
TriangleCount triangles_by_lists(const Structure& structure, Values weights) {
    const Id n = structure.vertex_count();
    const Buffer<Id>& degree = structure.degrees(Direction::successors);
    const std::size_t room = std::max(bytes_per_band / sizeof(Id), 4 * structure.size());
    Sweeps sweeps;
    Runs row;
    const auto append_higher = [&](Id u, Buffer<Id>& list) {
        structure.row(u, Direction::successors, row, &sweeps);
        for_each_member(row, [&](Id v) {
            if (std::pair(degree[u], u) < std::pair(degree[v], v)) list.push_back(v);
        });
    };
    TriangleCount count = 0;
    Buffer<Id> weight_if_higher(n, 0);
    Buffer<Id> scratch;
    for (Id first = 0; first < n;) {
        Lists<Id> band;
        for (; first + band.size() < n && band.items.size() < room; band.close_list()) {
            append_higher(first + band.size(), band.items);
        }
        for (Id u = 0; u < n; ++u) {
            if (u % 64 == 0) interruption_point();
            const bool is_held = u - first < band.size();
            scratch.clear();
            if (!is_held) append_higher(u, scratch);
            const std::span<const Id> higher = is_held ? band[u - first] : scratch;
            for (const Id v : higher) weight_if_higher[v] = static_cast<Id>(value_at(weights, v));
            std::uint64_t pairs = 0;
            for (const Id v : higher) {
                if (v - first >= band.size()) continue;
                Id common = 0;
                for (const Id w : band[v - first]) common += weight_if_higher[w];
                pairs += value_at(weights, v) * common;
            }
            for (const Id v : higher) weight_if_higher[v] = 0;
            count += TriangleCount{pairs} * value_at(weights, u);
        }
        first += band.size();
    }
    return count;
}

/// Counts each triangle w < v < u whose w is in a band of columns, which it holds as bits.
class TriangleBand {
public:
    TriangleBand(const Structure& structure, Values weights, Id first, std::size_t words)
        : structure_(structure),
          weights_(weights),
          first_(first),
          words_(words),
          earlier_((structure.vertex_count() - first) * words, 0) {
        const Id n = structure.vertex_count();
        const auto end = static_cast<Id>(std::min<std::size_t>(n, first + 64 * words));
        Sweeps sweeps;
        Buffer<Word> row;
        for (Id u = first; u < n; ++u) {
            if (u % 256 == 0) interruption_point();
            structure.row_bits(u, Direction::successors, row, &sweeps);
            const Id columns = std::min(u, end) - first;
            std::copy_n(&row[first / 64], words_for(columns), earlier(u));
            if (columns % 64 != 0) earlier(u)[columns / 64] &= bit_of(columns) - 1;
        }
        for (Id w = first; w < end; ++w) {
            for_each_bit(0, value_at(weights, w), [&](Id digit) {
                digits_.resize(std::max(digits_.size(), (digit + 1) * words), 0);
                set_bit(&digits_[digit * words], w - first);
            });
        }
    }

    TriangleCount count() {
        const Id n = structure_.vertex_count();
        std::vector<Worker> workers(threads_for(earlier_.size()));
        // The calling thread can be interrupted between batches of about 2^26 words.
        const std::size_t batch = workers.size() + (std::size_t{1} << 26) / earlier_.size();
        for (std::size_t start = first_; start < n; start += batch) {
            interruption_point();
            in_turns(workers.size(), std::min<std::size_t>(batch, n - start),
                     [&](unsigned thread, std::size_t i) { count_at(start + i, workers[thread]); });
        }
        TriangleCount total = 0;
        for (const Worker& worker : workers) total += worker.count;
        return total;
    }

private:
    struct alignas(64) Worker {
        Sweeps sweeps;
        Buffer<Word> row;
        Buffer<Word> own;
        TriangleCount count = 0;
    };

    [[nodiscard]] Word* earlier(Id v) { return earlier_.data() + (v - first_) * words_; }

    void count_at(Id u, Worker& worker) {
        Buffer<Word>& own = worker.own;
        own = digits_;
        for (std::size_t at = 0; at < own.size(); at += words_) {
            for (std::size_t i = 0; i < words_; ++i) own[at + i] &= earlier(u)[i];
        }
        if (count_bits(own) == 0) return;
        structure_.row_bits(u, Direction::successors, worker.row, &worker.sweeps);
        worker.row[u / 64] &= bit_of(u) - 1;
        const std::uint64_t pairs = with_wide_vectors([&] {
            std::uint64_t sum = 0;
            for (std::size_t word = first_ / 64; word <= u / 64; ++word) {
                const std::size_t used = std::min(words_, word + 1 - first_ / 64);
                for_each_bit(word, worker.row[word], [&](Id v) {
                    const Word* const other = earlier(v);
                    for (std::size_t at = 0, digit = 0; at < own.size(); at += words_, ++digit) {
                        std::uint64_t common = 0;
                        for (std::size_t i = 0; i < used; ++i) {
                            common += std::popcount(own[at + i] & other[i]);
                        }
                        sum += value_at(weights_, v) * common << digit;
                    }
                });
            }
            return sum;
        });
        worker.count += TriangleCount{pairs} * value_at(weights_, u);
    }

    const Structure& structure_;
    Values weights_;
    Id first_;
    std::size_t words_;
    Buffer<Word> earlier_;  ///< For each vertex from `first_` on, its lower neighbours in the band.
    Buffer<Word> digits_;   ///< For each binary digit, the columns whose weight has it.
};

}  // namespace

TriangleCount triangles_by_rows(const Structure& structure, Values weights) {
    const std::uint64_t n = structure.vertex_count();
    if (structure.edge_count() <= n * n / 128) return triangles_by_lists(structure, weights);
    const std::size_t words =
        std::min(words_for(n), std::max<std::size_t>(8, bytes_per_band / sizeof(Word) / n));
    TriangleCount count = 0;
    for (std::size_t first = 0; first < n; first += 64 * words) {
        count += TriangleBand(structure, weights, static_cast<Id>(first), words).count();
    }
    return count;
}

}  // namespace alga::detail
