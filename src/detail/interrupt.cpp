#include <alga/interrupt.hpp>

#include <utility>

namespace alga {
namespace {

thread_local const std::function<void()>* newest_check = nullptr;

}  // namespace

InterruptCheck::InterruptCheck(std::function<void()> check)
    : check_(std::move(check)), outer_(std::exchange(newest_check, &check_)) {}

InterruptCheck::~InterruptCheck() { newest_check = outer_; }

void detail::interruption_point() {
    if (newest_check != nullptr) (*newest_check)();
}

}  // namespace alga
