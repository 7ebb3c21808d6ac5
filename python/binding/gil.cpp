#include "gil.hpp"

#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace alga::python {
namespace {

thread_local PyThreadState* state_without_gil = nullptr;

/// `step` calls only C, so the one thing that it can throw is Python's ending of this thread.
template <std::invocable Step>
auto sleeping_at_exit(Step step) noexcept {
    try {
        return step();
    } catch (...) {
        for (;;) ::pause();
    }
}

void take_gil_back() noexcept {
    sleeping_at_exit([] { PyEval_RestoreThread(state_without_gil); });
}

// These are never freed, because the interpreter is gone by the time that statics are destroyed.
py::handle get_signal_handler;
py::handle default_signal_handler;

unsigned long main_thread_id = 0;
std::atomic<unsigned> ctrl_c_presses = 0;
struct sigaction pythons_action;

void count_ctrl_c(int signal) {
    pythons_action.sa_handler(signal);
    ++ctrl_c_presses;
}

bool ctrl_c_would_raise() {
    return PyThread_get_thread_ident() == main_thread_id &&
           call(get_signal_handler, SIGINT).is(default_signal_handler);
}

}  // namespace

ReleasedGil::ReleasedGil() { state_without_gil = PyEval_SaveThread(); }
ReleasedGil::~ReleasedGil() { take_gil_back(); }

HeldGil::HeldGil() {
    if (state_without_gil == nullptr) throw std::logic_error("a callback came on another thread");
    take_gil_back();
}
HeldGil::~HeldGil() { state_without_gil = PyEval_SaveThread(); }

LibraryCall::LibraryCall(Expect expect) : ctrl_c_(expect) {
    run_signal_handlers();  // Only Python knows of a press just before the listening began.
    released_.emplace();
}

LibraryCall::CtrlC::CtrlC(Expect expect) : presses_before_(ctrl_c_presses) {
    if (!ctrl_c_would_raise()) return;
    check_.emplace([this] {
        listen();
        if (ctrl_c_presses != presses_before_) throw Interrupted{};
    });
    if (expect == Expect::long_call) listen();
}

void LibraryCall::CtrlC::listen() {
    if (std::exchange(has_listened_, true)) return;
    struct sigaction action {};
    ::sigaction(SIGINT, nullptr, &action);
    const auto handler = action.sa_handler;
    const bool can_pass_on =
        (action.sa_flags & SA_SIGINFO) == 0 && handler != SIG_DFL && handler != SIG_IGN;
    if (!can_pass_on || handler == count_ctrl_c) return;
    pythons_action = action;
    action.sa_handler = count_ctrl_c;
    has_installed_ = ::sigaction(SIGINT, &action, nullptr) == 0;
}

LibraryCall::CtrlC::~CtrlC() {
    if (!has_installed_) return;
    struct sigaction replaced {};
    ::sigaction(SIGINT, &pythons_action, &replaced);
    // A callback may have installed a handler of its own.
    if (replaced.sa_handler != count_ctrl_c) ::sigaction(SIGINT, &replaced, nullptr);
}

void prepare_for_ctrl_c() {
    // The public signal.getsignal takes a microsecond longer, to look for a name for its result.
    const py::module_ signal = py::module_::import("_signal");
    get_signal_handler = py::object(signal.attr("getsignal")).release();
    default_signal_handler = py::object(signal.attr("default_int_handler")).release();
    const py::object main_thread = call(py::module_::import("threading").attr("main_thread"));
    main_thread_id = main_thread.attr("ident").cast<unsigned long>();
    ::pthread_atfork(nullptr, nullptr, [] { main_thread_id = PyThread_get_thread_ident(); });
}

void run_signal_handlers() {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

std::function<void(std::uint64_t, std::uint64_t)> progress_to(py::handle function) {
    if (function.is_none()) return {};
    return [function](std::uint64_t done, std::uint64_t total) {
        const HeldGil held;
        call(function, done, total);
    };
}

py::object call_with_tuple(py::handle function, const py::tuple& arguments) {
    PyObject* const result =
        sleeping_at_exit([&] { return PyObject_CallObject(function.ptr(), arguments.ptr()); });
    if (result == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::object>(result);
}

}  // namespace alga::python
