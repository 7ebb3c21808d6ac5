#include "io/bytes/output.hpp"

#include "io/bytes/file_sink.hpp"
#include "io/bytes/gzip.hpp"
#include "io/bytes/message.hpp"

#include <alga/interrupt.hpp>

#include <ostream>
#include <utility>

namespace alga::detail {
namespace {

class StreamSink final : public ByteSink {
public:
    StreamSink(std::ostream& stream, std::string name) : stream_(stream), name_(std::move(name)) {}

    void write(std::string_view bytes) override {
        check(stream_.write(bytes.data(), static_cast<std::streamsize>(bytes.size())));
    }
    void commit() override { check(stream_.flush()); }

private:
    void check(const std::ostream& stream) const {
        if (!stream) throw FileError(Place{name_}.say("cannot write: the stream has failed"));
    }

    std::ostream& stream_;
    std::string name_;
};

}  // namespace

Output::Output(const Target& target, bool gzip) : buffer_(std::size_t{128} << 10) {
    if (target.stream() != nullptr) {
        sink_ = std::make_unique<StreamSink>(*target.stream(), target.name());
    } else {
        sink_ = open_file_sink(target.name(), name_of(target));
    }
    if (gzip) sink_ = gzip_into(std::move(sink_));
}

Output& Output::overflow(std::string_view bytes) {
    interruption_point();
    sink_->write({buffer_.data(), std::exchange(used_, 0)});
    if (bytes.size() > buffer_.size()) {
        sink_->write(bytes);
    } else {
        used_ = bytes.copy(buffer_.data(), bytes.size());
    }
    return *this;
}

void Output::commit() {
    sink_->write({buffer_.data(), std::exchange(used_, 0)});
    sink_->commit();
}

std::string name_of(const Target& target) {
    return target.stream() == nullptr && target.name() == "-" ? "<stdout>" : target.name();
}

}  // namespace alga::detail
