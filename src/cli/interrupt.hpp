#pragma once

#include <alga/solve/search_options.hpp>

#include <csignal>

namespace alga::cli {

/// While one lives, the first Ctrl-C stops the search, and only a second ends the command.
class Interruptible {
public:
    explicit Interruptible(SearchOptions options);
    Interruptible(const Interruptible&) = delete;
    ~Interruptible();

    [[nodiscard]] const SearchOptions& options() const { return options_; }
    [[nodiscard]] static bool was_interrupted();

private:
    SearchOptions options_;
    struct sigaction former_ {};
};

}  // namespace alga::cli
