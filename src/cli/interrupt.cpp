#include "cli/interrupt.hpp"

#include <atomic>

namespace alga::cli {
namespace {

std::atomic<bool> is_interrupted = false;

}  // namespace

Interruptible::Interruptible(SearchOptions options) : options_(std::move(options)) {
    options_.should_stop = was_interrupted;
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) { is_interrupted = true; };
    action.sa_flags = SA_RESETHAND | SA_RESTART;
    ::sigaction(SIGINT, &action, &former_);
}

Interruptible::~Interruptible() { ::sigaction(SIGINT, &former_, nullptr); }

bool Interruptible::was_interrupted() { return is_interrupted; }

}  // namespace alga::cli
