#pragma once

#include "io/bytes/message.hpp"

#include <alga/detail/buffer.hpp>
#include <alga/io/file.hpp>

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace alga::detail {

class ByteSource {
public:
    virtual ~ByteSource() = default;
    /// Fills the start of `space`, which has room for any one character. 0 means the end.
    [[nodiscard]] virtual std::size_t read(std::span<char> space) = 0;
    /// How many bytes there probably are in all, or 0.
    [[nodiscard]] virtual std::uint64_t expected_size() const { return 0; }
    /// See Input::vouch.
    virtual void vouch(std::uint64_t /*bytes*/) {}
};

/// Bytes with lookahead, so that a pipe too can be recognised by its content.
class Input {
public:
    using OnProgress = std::function<void(std::uint64_t, std::uint64_t)>;

    explicit Input(const Source& source, const OnProgress& on_progress = {});
    Input(std::unique_ptr<ByteSource> source, std::string name);
    /// Reads a copy of `bytes`.
    Input(std::string_view bytes, std::string name);

    /// The unread bytes at hand: at least `count` unless the input ends first. They stay valid
    /// until the next peek.
    [[nodiscard]] std::string_view peek(std::size_t count = 1) {
        if (end_ - begin_ < count) fill(count);
        return {buffer_.data() + begin_, end_ - begin_};
    }
    [[nodiscard]] std::string_view peek_all();
    void skip(std::size_t count) { begin_ += count; }

    /// Says that so many bytes held entries of a dense graph. Those may pack to almost nothing, so
    /// they do not count towards the limit on how far a gzip file unpacks.
    void vouch(std::uint64_t bytes) {
        if (source_ != nullptr) source_->vouch(bytes);
    }

    /// Whether it was converted to UTF-8, whatever it says of itself.
    bool is_transcoded = false;

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] Place place() const { return {name_}; }

private:
    void fill(std::size_t count);

    std::unique_ptr<ByteSource> source_;  ///< Null once it has ended.
    std::string name_;
    Buffer<char> buffer_;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
};

}  // namespace alga::detail
