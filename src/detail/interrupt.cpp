#include <alga/interrupt.hpp>

#include <utility>

namespace alga {
namespace {

thread_local const InterruptCheck* newest_check = nullptr;

}  // namespace

InterruptCheck::InterruptCheck(std::function<void()> check)
    : check_(std::move(check)), outer_(std::exchange(newest_check, this)) {}

InterruptCheck::~InterruptCheck() { newest_check = outer_; }

void detail::interruption_point() {
    for (const InterruptCheck* live = newest_check; live != nullptr; live = live->outer_) {
        live->check_();
    }
}

}  // namespace alga
