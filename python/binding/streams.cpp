#include "streams.hpp"

#include <sstream>

namespace alga::python {
namespace {

/// Hands each write to a Python function. The library's writers have buffers of their own.
class PythonSink final : public std::streambuf {
public:
    explicit PythonSink(py::handle write) : write_(write) {}

private:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        const HeldGil held;
        call(write_, py::bytes(bytes, count));
        return count;
    }

    int_type overflow(int_type next) override {
        const char byte = traits_type::to_char_type(next);
        if (next != traits_type::eof()) xsputn(&byte, 1);
        return traits_type::not_eof(next);
    }

    py::handle write_;
};

}  // namespace

void read_with(const std::string& name, std::optional<std::string> content,
               const std::function<void(const Source&)>& read) {
    const LibraryCall released;
    std::istringstream stream(content ? std::move(*content) : "");
    read(content ? Source(stream, name) : Source(name));
}

void write_to(py::handle file, const std::function<void(const Target&)>& write) {
    if (py::isinstance<py::bytes>(file)) {
        const auto path = file.cast<std::string>();
        return without_gil([&] { write(path); });
    }
    PythonSink sink(file);
    std::ostream stream(&sink);
    stream.exceptions(std::ios::badbit);  // This lets the function's own exception through.
    without_gil([&] { write(stream); });
}

py::bytes bytes_written_by(const std::function<void(const Target&)>& write) {
    std::ostringstream stream;
    without_gil([&] { write(stream); });
    return stream.str();
}

}  // namespace alga::python
