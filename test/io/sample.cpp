#include "sample.hpp"

namespace alga::test {

namespace fs = std::filesystem;

Reading read(const std::string& bytes, ReadOptions options, const std::string& name) {
    Reading reading;
    options.on_note = [&](const std::string& note) { reading.notes.push_back(note); };
    std::istringstream in(bytes);
    try {
        const AnyGraphFile any = read_any_graph({in, name}, options);
        reading.text = std::holds_alternative<GraphFile<std::string>>(any);
        std::visit(
            [&](const auto& file) {
                reading.graph = outline(file.graph);
                reading.undirected = file.undirected;
                reading.format = file.format;
            },
            any);
    } catch (const Error& error) {
        reading.error = error.what();
    }
    return reading;
}

void check_error(const std::string& bytes, const std::string& place, const std::string& cause,
                 const ReadOptions& options) {
    const Reading reading = read(bytes, options);
    INFO("input: ", bytes.substr(0, 200), "\nerror: ", reading.error, "\ngraph: ", reading.graph);
    CHECK(reading.error.starts_with(place + ": "));
    CHECK(holds(reading.error, cause));
}

std::string contents(const fs::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

Folder::Folder() {
    std::string name = fs::temp_directory_path() / "alga-test-XXXXXX";
    REQUIRE(mkdtemp(name.data()) != nullptr);
    root_ = name;
}

Folder::~Folder() { fs::remove_all(root_); }

std::string Folder::file(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

std::size_t Folder::size() const {
    return std::distance(fs::directory_iterator(root_), fs::directory_iterator());
}

}  // namespace alga::test
