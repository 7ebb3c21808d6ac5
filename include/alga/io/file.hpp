#pragma once

#include <alga/error.hpp>

#include <concepts>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace alga {

/// Reports that the system could not open, read or write a file.
class FileError : public Error {
public:
    using Error::Error;
    FileError(const std::string& message, std::string path, std::error_code code)
        : Error(message), path_(std::move(path)), code_(code) {}

    /// Returns the file's name if the system reported the failure, and otherwise an empty string.
    [[nodiscard]] const std::string& path() const { return path_; }
    /// Returns the system's error code, or 0 if there is none, as for a stream.
    [[nodiscard]] std::error_code code() const { return code_; }

private:
    std::string path_;
    std::error_code code_;
};

/// Reports a file that is malformed or ambiguous. The message reads "file:line: cause; cure".
class ParseError : public Error {
public:
    using Error::Error;
};

/// Receives what a reader or writer skipped, assumed or could not keep, one sentence at a time.
/// Without a handler, these notes go to standard error.
using NoteHandler = std::function<void(const std::string&)>;

namespace detail {

/// A path or a borrowed stream. It exists to be a parameter, so it converts from either.
template <class Stream>
    requires std::same_as<Stream, std::istream> || std::same_as<Stream, std::ostream>
class PathOrStream {
public:
    template <std::convertible_to<std::string> Path>
    PathOrStream(const Path& path) : name_(path) {}

    template <std::same_as<std::string_view> Path>
    PathOrStream(Path path) : name_(path) {}

    /// Messages call the stream `name`. Open a file stream in binary mode.
    PathOrStream(Stream& stream, std::string name = "<stream>")
        : name_(std::move(name)), stream_(&stream) {}

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] Stream* stream() const { return stream_; }

private:
    std::string name_;
    Stream* stream_ = nullptr;
};

}  // namespace detail

/// Names what to read, which is a path, "-" for standard input, or a stream.
using Source = detail::PathOrStream<std::istream>;

/// Names where to write, which is a path, "-" for standard output, or a stream.
using Target = detail::PathOrStream<std::ostream>;

}  // namespace alga
