#include "io/bytes/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>
#include <utility>

namespace alga::detail {
namespace {

using namespace std::string_view_literals;

constexpr int gzip_window = 16 + MAX_WBITS;
constexpr std::string_view gzip_magic = "\x1F\x8B";

/// zlib counts in 32 bits.
constexpr std::size_t largest_piece = std::size_t{1} << 30;

class GzipSource final : public ByteSource {
public:
    GzipSource(Input packed, std::uint64_t limit, std::uint64_t max_ratio)
        : packed_(std::move(packed)), limit_(limit), max_ratio_(max_ratio) {
        if (inflateInit2(&stream_, gzip_window) != Z_OK) throw std::bad_alloc();
    }
    GzipSource(const GzipSource&) = delete;
    ~GzipSource() override { inflateEnd(&stream_); }

    std::size_t read(std::span<char> space) override {
        const auto room = static_cast<uInt>(std::min(space.size(), largest_piece));
        stream_.next_out = reinterpret_cast<Bytef*>(space.data());
        stream_.avail_out = room;
        while (stream_.avail_out == room) {
            if (between_members_ && !start_member()) return 0;
            inflate_some();
        }
        total_ += room - stream_.avail_out;
        if (total_ > limit_) {
            packed_.place().exceed("the unpacked size", limit_, "--max-unpacked-bytes");
        }
        if (total_ > allowed_ && (total_ - allowed_) / packed_bytes_ >= max_ratio_) {
            packed_.place().exceed("the ratio of its unpacked size to its own", max_ratio_,
                                   "--max-unpack-ratio");
        }
        return room - stream_.avail_out;
    }

    void vouch(std::uint64_t bytes) override { allowed_ += std::min(bytes, UINT64_MAX - allowed_); }

private:
    /// A gzip file is any number of members, as `cat a.gz b.gz` makes, and maybe padding.
    bool start_member() {
        while (packed_.peek().starts_with('\0')) packed_.skip(1);
        if (packed_.peek().empty()) return false;
        inflateReset(&stream_);
        between_members_ = false;
        return true;
    }

    void inflate_some() {
        const std::string_view bytes = packed_.peek().substr(0, largest_piece);
        stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream_.avail_in = static_cast<uInt>(bytes.size());
        const int status = inflate(&stream_, Z_NO_FLUSH);
        packed_.skip(bytes.size() - stream_.avail_in);
        packed_bytes_ += bytes.size() - stream_.avail_in;
        between_members_ = status == Z_STREAM_END;
        if (status == Z_OK || status == Z_STREAM_END) return;
        if (status == Z_MEM_ERROR) throw std::bad_alloc();
        packed_.place().fail(status == Z_BUF_ERROR ? "the gzip data is cut short; get a new copy"
                                                   : "the gzip data is damaged; get a new copy");
    }

    Input packed_;
    std::uint64_t limit_;
    std::uint64_t max_ratio_;
    std::uint64_t allowed_ = std::uint64_t{32} << 20;  ///< Bytes that the ratio leaves out.
    std::uint64_t packed_bytes_ = 0;
    std::uint64_t total_ = 0;
    z_stream stream_{};
    bool between_members_ = false;
};

class GzipSink final : public ByteSink {
public:
    explicit GzipSink(std::unique_ptr<ByteSink> sink) : sink_(std::move(sink)) {
        // On edge lists the default level takes five times as long, to save a tenth.
        if (deflateInit2(&stream_, 2, Z_DEFLATED, gzip_window, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    GzipSink(const GzipSink&) = delete;
    ~GzipSink() override { deflateEnd(&stream_); }

    void write(std::string_view bytes) override {
        for (std::size_t done = 0; done < bytes.size(); done += largest_piece) {
            pack(bytes.substr(done, largest_piece), Z_NO_FLUSH);
        }
    }

    void commit() override {
        pack({}, Z_FINISH);
        sink_->commit();
    }

private:
    void pack(std::string_view bytes, int flush) {
        stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream_.avail_in = static_cast<uInt>(bytes.size());
        do {
            stream_.next_out = reinterpret_cast<Bytef*>(block_.data());
            stream_.avail_out = static_cast<uInt>(block_.size());
            deflate(&stream_, flush);
            sink_->write({block_.data(), block_.size() - stream_.avail_out});
        } while (stream_.avail_out == 0);
    }

    std::unique_ptr<ByteSink> sink_;
    z_stream stream_{};
    std::array<char, std::size_t{64} << 10> block_{};
};

void reject_archives(Input& input) {
    struct Archive {
        std::size_t offset;
        std::string_view magic;
        std::string_view what;
        std::string_view cure;
    };
    constexpr std::string_view as_csv = "export the edges as CSV";
    constexpr std::string_view unpack = "unpack it";
    constexpr std::array<Archive, 18> archives{{
        {0, gzip_magic, "gzip data inside gzip data", "unpack it once with gunzip"},
        {257, "ustar\0"sv, "a tar archive",
         "unpack it with tar -xf, and give the graph's own file"},
        {257, "ustar  \0"sv, "a tar archive",
         "unpack it with tar -xf, and give the graph's own file"},
        {0, "PK\3\4", "a zip archive or a spreadsheet", "unpack it, or export it as CSV"},
        {0, "\xD0\xCF\x11\xE0", "a spreadsheet", as_csv},
        {4, "1AY&SY", "bzip2 data", "unpack it with bunzip2"},
        {0, "\xFD\x37zXZ\0"sv, "xz data", "unpack it with unxz"},
        {0, "\x28\xB5\x2F\xFD", "zstd data", "unpack it with unzstd"},
        {0, "\x04\x22\x4D\x18", "lz4 data", unpack},
        {0, "\x1F\x9D", "the output of compress", "unpack it with gunzip"},
        {0, "7z\xBC\xAF", "a 7z archive", unpack},
        {0, "Rar!\x1A", "a RAR archive", unpack},
        {0, "!<arch>\n", "an ar archive", unpack},
        {0, "\x93NUMPY", "a NumPy array", "write it as text with numpy.savetxt"},
        {0, "PAR1\x15", "a Parquet table", as_csv},
        {0, "SQLite format 3\0"sv, "an SQLite database", as_csv},
        {0, "MATLAB 5.0 MAT", "a MATLAB file", "write the matrix with scipy.io.mmwrite"},
        {0, "\x89HDF", "an HDF5 file", as_csv},
    }};
    const std::string_view start = input.peek(512);
    for (const auto& [offset, magic, what, cure] : archives) {
        if (offset < start.size() && start.substr(offset).starts_with(magic)) {
            input.place().fail("this is " + std::string(what) + "; " + std::string(cure));
        }
    }
}

}  // namespace

Input unpacked(Input input, std::uint64_t max_bytes, std::uint64_t max_ratio) {
    if (input.peek(gzip_magic.size()).starts_with(gzip_magic)) {
        std::string name = input.name();
        input = Input(std::make_unique<GzipSource>(std::move(input), max_bytes, max_ratio),
                      std::move(name));
    }
    reject_archives(input);
    return input;
}

std::unique_ptr<ByteSink> gzip_into(std::unique_ptr<ByteSink> sink) {
    return std::make_unique<GzipSink>(std::move(sink));
}

}  // namespace alga::detail
