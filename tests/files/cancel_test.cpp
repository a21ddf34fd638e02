#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <chrono>

#include "files/pipeline.hpp"
#include "regmax/cancel.hpp"
#include "scratch_folder.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

// A named pipe that this process holds open, so that its reader waits for more.
class IdlePipe {
 public:
  explicit IdlePipe(std::string_view text) {
    EXPECT_EQ(mkfifo(input.value.c_str(), S_IRUSR | S_IWUSR), 0);
    if (text.empty()) return;  // Then it has no writer yet.
    descriptor_ = open(input.value.c_str(), O_RDWR);
    EXPECT_EQ(write(descriptor_, text.data(), text.size()), std::ssize(text));
  }
  IdlePipe(const IdlePipe&) = delete;
  IdlePipe& operator=(const IdlePipe&) = delete;
  ~IdlePipe() { close(descriptor_); }

  ScratchFolder folder;
  Input input{Input::Kind::file, folder.path() + "/pipe"};

 private:
  int descriptor_ = -1;
};

// How long a search goes on once it is asked to end. A busy machine only adds to that, so this is
// the least of a few tries.
template <typename Search>
Clock::duration delay_of_cancelling(Search search) {
  Clock::duration least = Clock::duration::max();
  for (int tries = 0; tries < 10 && least >= 100ms; ++tries) {
    const Clock::time_point asked = Clock::now() + 50ms;
    const CancelScope scope([&] { return Clock::now() > asked; });
    try {
      search();
      ADD_FAILURE() << "it ran to its end";
    } catch (const Error& error) {
      EXPECT_EQ(error.kind(), ErrorKind::cancelled) << error.what();
    }
    least = std::min(least, Clock::now() - asked);
  }
  return least;
}

void run_at_once(const char* pattern, std::span<const Input> inputs,
                 const FileSearchOptions& options, const FileSearchHandlers& handlers) {
  detail::Pipeline(Pattern(pattern), inputs, options, handlers, {.time_before_threads = {}}).run();
}

TEST(CancelFiles, EndsASearchOnAnyNumberOfThreads) {
  Random random(23);
  ScratchFolder folder;
  const std::vector<Input> slow(10'000, folder.write("ab", random.text({"a", "b"}, 600'000)));
  const std::vector<Input> endless{{Input::Kind::file, "/dev/zero"}};
  const FileSearchHandlers handlers{.on_error = [](const Error&) { FAIL() << "it is no fault"; }};
  for (const std::uint64_t threads : {1, 3}) {
    for (const std::vector<Input>* inputs : {&slow, &endless}) {
      EXPECT_LT(delay_of_cancelling([&] {
                  run_at_once("[ab]*a[ab]{700}c", *inputs, {.threads = threads}, handlers);
                }),
                100ms);
    }
  }
}

TEST(CancelFiles, EndsTheWaitForAnIdlePipe) {
  for (const std::uint64_t threads : {1, 3}) {
    for (const char* text : {"", "no line end", "a\nb\n"}) {
      EXPECT_LT(delay_of_cancelling([&] {
                  const IdlePipe pipe(text);
                  run_at_once("a", {&pipe.input, 1}, {.threads = threads}, {});
                }),
                100ms);
    }
  }
}

// These would hang if a thread stayed with the pipe.
TEST(CancelFiles, AFailureOrAFaultEndsTheOtherThreadsWait) {
  std::string reads;
  for (int i = 0; i < 3000; ++i) reads += "@r\nAC\n+\nII\n";
  const FileSearchOptions options{.report = Report::each, .records = Records::fastq, .threads = 3};
  int results = 0;
  int errors = 0;
  const FileSearchHandlers handlers{.on_result =
                                        [&](const FileResult&) {
                                          if (++results == 6000) throw std::domain_error("enough");
                                        },
                                    .on_error = [&](const Error&) { ++errors; }};
  const IdlePipe malformed(reads + "stray\n");
  run_at_once("A", {&malformed.input, 1}, options, handlers);
  EXPECT_EQ(results, 3000);
  EXPECT_EQ(errors, 1);
  const IdlePipe valid(reads);
  EXPECT_THROW(run_at_once("A", {&valid.input, 1}, options, handlers), std::domain_error);
}

}  // namespace
}  // namespace regmax::testing
