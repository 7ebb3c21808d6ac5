#include <alga/graph/print.hpp>

#include <string>
#include <vector>

namespace alga::detail {
namespace {

class Printer {
public:
    Printer(std::ostream& out, const Program& program, const std::function<void(Id)>& write_vertex)
        : out_(out), program_(program), write_vertex_(write_vertex), names_(program.wires(), 0) {}

    void write() {
        const Buffer<Id> uses = program_.count_uses();
        Id named = 0;
        for (Id wire = program_.inputs; wire < program_.wires(); ++wire) {
            if (uses[wire] < 2) continue;
            out_ << (named == 0 ? "let $" : "; $") << std::to_string(named + 1) << " = ";
            write_term(wire);
            names_[wire] = ++named;
        }
        if (named > 0) out_ << " in ";
        write_term(program_.outputs.front());
    }

private:
    /// Some text, or else a wire.
    struct Task {
        const char* text;
        Id wire;
    };

    [[nodiscard]] bool is_atom(Id wire) const {
        return wire < program_.inputs || names_[wire] != 0;
    }

    /// Both operators group to the left, and `*` binds tighter, as in C++.
    void push_operand(Id wire, Step parent, bool is_right) {
        const bool brackets =
            !is_atom(wire) &&
            (is_connect(program_.step(wire)) == is_connect(parent) ? is_right : is_connect(parent));
        if (brackets) tasks_.push_back({")", none});
        tasks_.push_back({nullptr, wire});
        if (brackets) tasks_.push_back({"(", none});
    }

    void write_term(Id root) {
        for (tasks_.push_back({nullptr, root}); !tasks_.empty();) {
            const auto [text, wire] = tasks_.back();
            tasks_.pop_back();
            if (text != nullptr) {
                out_ << text;
            } else if (wire < program_.inputs) {
                write_vertex_(wire);
            } else if (names_[wire] != 0) {
                out_ << '$' << std::to_string(names_[wire]);
            } else {
                const Step step = program_.step(wire);
                push_operand(step.right(), step, true);
                tasks_.push_back({is_connect(step) ? " * " : " + ", none});
                push_operand(step.left(), step, false);
            }
        }
    }

    std::ostream& out_;
    const Program& program_;
    const std::function<void(Id)>& write_vertex_;
    Buffer<Id> names_;
    std::vector<Task> tasks_;
};

}  // namespace

void write_expression(std::ostream& out, const Dag& dag,
                      const std::function<void(Id)>& write_vertex) {
    if (dag.vertex_count() == 0) {
        out << "empty";
    } else {
        Printer(out, dag.program(), write_vertex).write();
    }
}

}  // namespace alga::detail
