#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <cstdlib>
#include <ctime>
#include <fstream>

namespace {

/// Appends the program, the source file and the name of each case that starts threads to the file
/// that ALGA_THREADED_CASES names, so that exactly those can be run under ThreadSanitizer.
class ThreadWatch : public doctest::IReporter {
public:
    explicit ThreadWatch(const doctest::ContextOptions& options) : program_(options.binary_name) {}

    void test_case_start(const doctest::TestCaseData& test) override {
        test_ = &test;
        most_before_ = -seconds_on(CLOCK_THREAD_CPUTIME_ID);
        most_before_ += seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    }

    // The clocks are read in opposite orders, so that only other threads can make the gap grow.
    void test_case_end(const doctest::CurrentTestCaseStats& /*stats*/) override {
        const double process = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
        const char* const path = std::getenv("ALGA_THREADED_CASES");
        if (path == nullptr || process - seconds_on(CLOCK_THREAD_CPUTIME_ID) <= most_before_)
            return;
        std::ofstream(path, std::ios::app)
            << program_.c_str() << '\t' << test_->m_file.c_str() << '\t' << test_->m_name << '\n';
    }

    void report_query(const doctest::QueryData& /*query*/) override {}
    void test_run_start() override {}
    void test_run_end(const doctest::TestRunStats& /*stats*/) override {}
    void test_case_reenter(const doctest::TestCaseData& /*test*/) override {}
    void test_case_exception(const doctest::TestCaseException& /*error*/) override {}
    void subcase_start(const doctest::SubcaseSignature& /*subcase*/) override {}
    void subcase_end() override {}
    void log_assert(const doctest::AssertData& /*assertion*/) override {}
    void log_message(const doctest::MessageData& /*message*/) override {}
    void test_case_skipped(const doctest::TestCaseData& /*test*/) override {}

private:
    static double seconds_on(clockid_t clock) {
        timespec time{};
        clock_gettime(clock, &time);
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
    }

    doctest::String program_;
    const doctest::TestCaseData* test_ = nullptr;
    double most_before_ = 0;  ///< No less than the time that other threads had used.
};

}  // namespace

DOCTEST_REGISTER_LISTENER("threads", 1, ThreadWatch);
