#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "bindings.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "match.hpp"
#include "pattern.hpp"

namespace regmax::python {
namespace {

// A `Stream` whose offsets index the chunks joined, and that returns the matches that it settles.
class ChunkSearch {
 public:
  ChunkSearch(const CompiledPattern& compiled, bool lists)
      : pattern_(compiled.pattern()), stream_(without_gil([&] {
          std::function<void(const Match&)> keep;
          if (lists) keep = [this](const Match& match) { settled_.push_back(match); };
          return Stream(compiled.pattern(), compiled.options(), std::move(keep));
        })) {}
  ChunkSearch(const ChunkSearch&) = delete;
  ChunkSearch& operator=(const ChunkSearch&) = delete;

  nb::list feed(nb::handle chunk) {
    const Text text(chunk);
    if (is_str_.value_or(text.is_str()) != text.is_str()) {
      raise_wrong_type("the chunk",
                       *is_str_ ? "a str, as the first was" : "bytes, as the first was", chunk);
    }
    begin_call();
    is_str_ = text.is_str();
    without_gil(text.bytes().size(), [&] { scan(text); });
    nb::list matches = take_settled();
    is_busy_ = false;
    return matches;
  }

  nb::tuple finish() {
    begin_call();
    const std::optional<Match> longest = without_gil(0, [&] { return stream_.finish(); });
    nb::tuple outcome =
        nb::make_tuple(take_settled(), longest ? nb::cast(placed(*longest)) : nb::none());
    offsets_ = {};
    is_str_.reset();
    is_busy_ = false;
    return outcome;
  }

 private:
  // A call that throws leaves the stream busy, as it cannot go on.
  void begin_call() {
    if (!std::exchange(is_busy_, true)) return;
    throw Error(ErrorKind::argument,
                "the stream is in use by another thread, or an earlier call did not finish");
  }

  void scan(const Text& text) {
    constexpr std::size_t kPartSize = std::size_t{16} << 20;
    for (std::size_t at = 0; at < text.bytes().size(); at += kPartSize) {
      const std::string_view part = text.bytes().substr(at, kPartSize);
      if (text.is_str()) offsets_.append(part);
      stream_.feed(part);
    }
  }

  [[nodiscard]] TextMatch placed(Match match) const {
    match.start = offsets_.of_byte(match.start);
    match.end = offsets_.of_byte(match.end);
    return match_of(pattern_, match);
  }

  nb::list take_settled() {
    nb::list matches;
    for (const Match& match : settled_) {
      if (PyErr_CheckSignals() != 0) nb::raise_python_error();
      matches.append(placed(match));
    }
    settled_.clear();
    return matches;
  }

  Pattern pattern_;
  std::vector<Match> settled_;
  Stream stream_;
  std::optional<bool> is_str_;  // known from the first chunk
  CharacterOffsets offsets_;    // empty for bytes
  bool is_busy_ = false;
};

}  // namespace

void bind_stream(nb::module_& module) {
  nb::class_<ChunkSearch>(module, "Stream")
      .def(nb::init<const CompiledPattern&, bool>())
      .def("feed", &ChunkSearch::feed, nb::arg().none())
      .def("finish", &ChunkSearch::finish);
}

}  // namespace regmax::python
