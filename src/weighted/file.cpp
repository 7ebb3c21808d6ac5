#include "io/bytes/gzip.hpp"
#include "io/format_table.hpp"
#include "io/formats/alga_file.hpp"
#include "weighted/block_part.hpp"
#include "weighted/listed_part.hpp"
#include "weighted/projection_part.hpp"
#include "weighted/state.hpp"

#include <alga/graph/families.hpp>
#include <alga/weighted/save.hpp>

#include <bit>
#include <sstream>

// The file of a weighted graph. docs/weights.md specifies it, and version 1 must load for good.

namespace alga::detail {
namespace {

constexpr std::uint32_t weighted_file_version = 1;

enum class StoredLayer : std::uint8_t { listed, block, count, cosine, jaccard };

class WeightedFileWriter {
public:
    explicit WeightedFileWriter(const Target& target) : out_(target, is_gzip_path(target.name())) {}

    void write(const WeightedState& w, const VertexSaver& save_vertices) {
        pending_ = weighted_magic;
        put_fixed(weighted_file_version, 4);
        const Numbered all{w.frame().labels, first_ids(w.size())};
        put_graph(save_vertices, w.size() == 0 ? Expression() : make_family(Family::vertices, all));
        put_varint(w.layers.size());
        for (Id i = 0; i < w.layers.size(); ++i) put_layer(w.layers[i], w.frame().ranks[i]);
        flush();
        put_fixed(checksum_, 4);
        flush();
        out_.commit();
    }

private:
    void put_layer(const WeightLayer& layer, std::span<const Id> ranks) {
        put_real(layer.scale);
        put_ascending(ranks);
        if (const auto* listed = layer.as<ListedPart>()) {
            put_kind(StoredLayer::listed);
            put_lists(listed->rows());
        } else if (const auto* block = layer.as<BlockPart>()) {
            put_kind(StoredLayer::block);
            put_graph([](const Expression& g, const Target& into) { save(Graph<Id>(g), into); },
                      expression_of(block->graph()));
        } else if (const auto* projection = layer.as<ProjectionPart>()) {
            put_kind(projection->weighting() == Weighting::count    ? StoredLayer::count
                     : projection->weighting() == Weighting::cosine ? StoredLayer::cosine
                                                                    : StoredLayer::jaccard);
            put_varint(projection->members().size());
            put_lists(projection->members());
            put_reals(projection->group_weights());
        }
    }

    void put_lists(const ValuedLists& lists) {
        for (Id row = 0; row < lists.size(); ++row) put_ascending(lists.ids[row]);
        put_reals(lists.values);
    }

    void put_ascending(std::span<const Id> ids) {
        put_varint(ids.size());
        for (Id last = 0; const Id id : ids) put_varint(id - std::exchange(last, id));
    }

    void put_reals(std::span<const double> values) {
        const bool are_ones = std::ranges::all_of(values, [](double x) { return x == 1; });
        put_fixed(are_ones ? 0 : 1, 1);
        if (are_ones) return;
        for (const double value : values) put_real(value);
    }

    void put_graph(const VertexSaver& save_graph, const Expression& g) {
        std::ostringstream stream;
        save_graph(g, stream);
        const std::string bytes = std::move(stream).str();
        put_varint(bytes.size());
        pending_ += bytes;
    }

    void put_kind(StoredLayer kind) { put_fixed(static_cast<std::uint8_t>(kind), 1); }
    void put_real(double value) { put_fixed(std::bit_cast<std::uint64_t>(value), 8); }

    void put_varint(std::uint64_t value) {
        for (; value >= 0x80; value >>= 7) put_fixed(value | 0x80, 1);
        put_fixed(value, 1);
    }

    void put_fixed(std::uint64_t value, unsigned bytes) {
        if (pending_.size() > 1 << 16) flush();
        for (unsigned i = 0; i < bytes; ++i) pending_ += static_cast<char>(value >> 8 * i);
    }

    void flush() {
        checksum_ = checksum(pending_, checksum_);
        out_ << pending_;
        pending_.clear();
    }

    Output out_;
    std::string pending_;
    std::uint32_t checksum_ = 0;
};

std::uint64_t stored_number(std::string_view bytes) {
    std::uint64_t value = 0;
    for (std::size_t i = bytes.size(); i-- > 0;) {
        value = value << 8 | static_cast<unsigned char>(bytes[i]);
    }
    return value;
}

/// Reads what lies between the version and the checksum. The checksum shows only accidents, so
/// nothing here trusts a count or a number.
class WeightedFileReader {
public:
    WeightedFileReader(std::string_view body, Place place, const ReadOptions& options)
        : rest_(body), place_(place) {
        limits_.max_vertices = options.max_vertices;
        limits_.labels = options.labels;
    }

    Weights read(const VertexLoader& load_vertices) {
        std::istringstream stream = take_graph();
        const auto [vertices, spell] = load_vertices(as_source(stream), limits_);
        const LabelArray labels = dag_of(vertices).label_array();
        std::vector<WeightLayer> layers;
        for (Id left = take_count(); left > 0; --left) layers.push_back(take_layer(labels));
        require(rest_.empty(), "data follows the last layer");
        require(has_finite_weights(layers), "its weights are too large");
        Weights w = make_weights(std::move(layers), spell);
        require(w->size() == labels.size(), "a vertex is in no layer");
        return w;
    }

private:
    WeightLayer take_layer(const LabelArray& labels) {
        const double scale = take_real();
        Buffer<Id> ranks;
        take_ascending(labels.size(), true, ranks);
        require(!ranks.empty(), "a layer has no vertex");
        return {take_part(static_cast<Id>(ranks.size())), scale, labels.select(ranks)};
    }

    SharedPart take_part(Id size) {
        switch (static_cast<StoredLayer>(take(1)[0])) {
            case StoredLayer::listed: {
                ValuedLists rows = take_lists(size, size);
                const bool is_symmetric = rows == transposed_lists(rows, size);
                return std::make_shared<ListedPart>(std::move(rows), is_symmetric);
            }
            case StoredLayer::block: {
                std::istringstream stream = take_graph();
                const Dag dag = dag_of(load<Id>(as_source(stream)));
                require(dag.vertex_count() == size, "a block has the wrong number of vertices");
                return std::make_shared<BlockPart>(dag);
            }
            case StoredLayer::count:
                return take_projection(size, Weighting::count);
            case StoredLayer::cosine:
                return take_projection(size, Weighting::cosine);
            case StoredLayer::jaccard:
                return take_projection(size, Weighting::jaccard);
        }
        fail("a kind of layer is unknown");
    }

    SharedPart take_projection(Id size, Weighting weighting) {
        ValuedLists members = take_lists(take_count(), size);
        Buffer<double> weights = take_reals(members.size());
        require(std::ranges::all_of(weights, [](double x) { return x >= 0; }),
                "a group's weight is negative");
        auto part = std::make_shared<ProjectionPart>(size, std::move(members), std::move(weights),
                                                     weighting);
        require(part->first_overflow() == none, "its weights are too large");
        require(weighting != Weighting::jaccard || !part->may_be_negative(),
                "a value under Jaccard is negative");
        return part;
    }

    ValuedLists take_lists(Id rows, Id columns) {
        ValuedLists lists;
        for (Id row = 0; row < rows; ++row) {
            take_ascending(columns, false, lists.ids.items);
            lists.ids.close_list();
        }
        lists.values = take_reals(lists.entry_count());
        return lists;
    }

    void take_ascending(std::uint64_t bound, bool may_repeat, Buffer<Id>& ids) {
        std::uint64_t id = 0;
        for (Id i = 0, count = take_count(); i < count; ++i) {
            const std::uint64_t gap = take_varint();
            require(gap < bound - id, "a vertex is out of range");
            require(gap > 0 || i == 0 || may_repeat, "a list has a vertex twice");
            ids.push_back(static_cast<Id>(id += gap));
        }
    }

    Buffer<double> take_reals(std::size_t count) {
        const char form = take(1)[0];
        require(form == 0 || form == 1, "a form of values is unknown");
        Buffer<double> values(count, 1);
        if (form == 1) std::ranges::generate(values, [&] { return take_real(); });
        return values;
    }

    std::istringstream take_graph() {
        const std::string_view bytes = take(take_varint());
        require(bytes.starts_with(alga_magic), "a graph is missing from it");
        return std::istringstream(std::string(bytes));
    }

    [[nodiscard]] Source as_source(std::istream& stream) const {
        return {stream, std::string(place_.file)};
    }

    double take_real() {
        const auto value = std::bit_cast<double>(stored_number(take(8)));
        require(std::isfinite(value), "a number is not finite");
        return value;
    }

    /// A number of things that each take at least a byte.
    Id take_count() {
        const std::uint64_t count = take_varint();
        require(count <= rest_.size() && count < id_limit, "it declares more than it holds");
        return static_cast<Id>(count);
    }

    std::uint64_t take_varint() {
        std::uint64_t value = 0;
        for (unsigned shift = 0;; shift += 7) {
            const std::uint64_t byte = stored_number(take(1));
            require(shift < 56, "a number is too long");
            value |= (byte & 0x7F) << shift;
            if (byte < 0x80) return value;
        }
    }

    std::string_view take(std::uint64_t count) {
        require(count <= rest_.size(), "it ends early");
        return std::exchange(rest_, rest_.substr(count)).substr(0, count);
    }

    [[noreturn]] void fail(std::string_view cause) const {
        place_.fail("not a valid file of a weighted graph: " + std::string(cause) +
                    "; save the graph again");
    }
    void require(bool holds, std::string_view cause) const {
        if (!holds) fail(cause);
    }

    std::string_view rest_;
    Place place_;
    ReadOptions limits_;
};

}  // namespace

void save_weights(const Weights& w, const Target& target, const VertexSaver& save_vertices) {
    WeightedFileWriter(target).write(*w, save_vertices);
}

Weights load_weights(const Source& source, const ReadOptions& options,
                     const VertexLoader& load_vertices) {
    Input input = unpacked(Input(source, options.on_progress), options.max_unpacked_bytes,
                           options.max_unpack_ratio);
    const Place place = input.place();
    constexpr std::size_t word_bytes = 4;
    constexpr std::size_t lead_bytes = weighted_magic.size() + word_bytes;
    const std::string_view lead = input.peek(lead_bytes + word_bytes);
    if (lead.starts_with(alga_magic)) {
        place.fail("this file holds a graph without weights; load it as a plain graph");
    }
    if (!weighted_magic.starts_with(lead.substr(0, weighted_magic.size()))) {
        place.fail("not the .alga file of a weighted graph, or one that was copied as text");
    }
    if (lead.size() < lead_bytes + word_bytes) place.fail("the file is cut short; get a new copy");
    const std::uint64_t version = stored_number(lead.substr(weighted_magic.size(), word_bytes));
    if (version != weighted_file_version) {
        place.fail("this is version " + std::to_string(version) +
                   " of the format for weighted graphs, and this alga reads version 1; use a "
                   "newer alga");
    }
    const std::string_view all = input.peek_all();
    const std::string_view summed = all.substr(0, all.size() - word_bytes);
    if (checksum(summed) != stored_number(all.substr(summed.size()))) {
        place.fail("the checksum is wrong, so the file is damaged or cut short; get a new copy");
    }
    return WeightedFileReader(summed.substr(lead_bytes), place, options).read(load_vertices);
}

}  // namespace alga::detail

alga::AnyWeighted alga::load_any_weighted(const Source& source, const ReadOptions& options) {
    bool has_text = false;
    const auto load_vertices = [&](const Source& from, const ReadOptions& limits) {
        return std::visit(
            [&]<Vertex V>(const GraphFile<V>& file) {
                has_text = std::same_as<V, std::string>;
                return std::pair(expression_of(file.graph), &detail::spell_label<V>);
            },
            read_any_graph(from, limits));
    };
    const detail::Weights w = detail::load_weights(source, options, load_vertices);
    if (has_text) return Weighted<std::string>(w);
    return Weighted<std::int64_t>(w);
}
