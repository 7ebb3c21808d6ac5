#pragma once

#include <alga/interrupt.hpp>

#include <pybind11/pybind11.h>

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

// Letting go of the GIL and taking it back. Once the interpreter is exiting, Python ends any other
// thread that asks for the GIL by unwinding its stack, which C++ frames do not survive. So the
// binding takes the GIL and runs Python code only through this file, where such a thread sleeps
// until the process is gone.

namespace alga::python {

namespace py = pybind11;

/// Other Python threads run while this lives.
class ReleasedGil {
public:
    ReleasedGil();
    ReleasedGil(const ReleasedGil&) = delete;
    ~ReleasedGil();
};

/// Takes the GIL back for a callback, on a thread that has a ReleasedGil.
class HeldGil {
public:
    HeldGil();
    HeldGil(const HeldGil&) = delete;
    ~HeldGil();
};

/// Ends a call on Ctrl-C, and becomes KeyboardInterrupt.
struct Interrupted {};

/// Listening for Ctrl-C takes three system calls, which would show in a question about one vertex.
/// Such a call starts to listen only once the library finds itself in a long loop.
enum class Expect { long_call, brief_call };

/// A call of the library: it runs without the GIL, and throws Interrupted on Ctrl-C.
///
/// The library may look for an interruption while it holds a lock that a thread with the GIL waits
/// for, so Python cannot be asked. Instead, a C handler that counts signals stands in front of
/// Python's for the length of the call. That happens only on the main thread, and only while
/// Python's handler is the default one, since another handler may not want the call to end.
class LibraryCall {
public:
    explicit LibraryCall(Expect expect = Expect::long_call);

private:
    class CtrlC {
    public:
        explicit CtrlC(Expect expect);
        CtrlC(const CtrlC&) = delete;
        ~CtrlC();

    private:
        void listen();

        unsigned presses_before_;
        bool has_listened_ = false;
        bool has_installed_ = false;
        std::optional<InterruptCheck> check_;
    };

    CtrlC ctrl_c_;
    std::optional<ReleasedGil> released_;
};

template <std::invocable Work>
auto without_gil(Work work, Expect expect = Expect::long_call) {
    const LibraryCall call(expect);
    return work();
}

/// Finds the main thread. The module calls this once, when it is imported.
void prepare_for_ctrl_c();

/// Runs Python's signal handlers, and throws what they raise. It needs the GIL.
void run_signal_handlers();

py::object call_with_tuple(py::handle function, const py::tuple& arguments);

/// Calls a Python function, and throws what it raises. It needs the GIL.
template <std::destructible... Arguments>
py::object call(py::handle function, const Arguments&... arguments) {
    return call_with_tuple(function, py::make_tuple(arguments...));
}

/// Returns what passes the library's progress on to a Python function, or nothing for None.
[[nodiscard]] std::function<void(std::uint64_t, std::uint64_t)> progress_to(py::handle function);

struct DeleteWithoutGil {
    template <std::destructible T>
    void operator()(T* object) const {
        const ReleasedGil released;
        delete object;
    }
};

/// Owns the C++ part of a Python object. Freeing a large graph takes seconds, or waits for another
/// thread's lock, so it happens without the GIL.
template <std::destructible T>
using Owner = std::unique_ptr<T, DeleteWithoutGil>;

}  // namespace alga::python
