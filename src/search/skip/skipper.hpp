// Finds the parts of a text that the forward engine need not read, by moving a window through it
// (windows.hpp) until a match of the wanted length may lie there. The longer the best match, the
// less is read.
//
// Time stays linear through an account, kept in bytes of forward search: bytes skipped are income
// and backward reading is cost. In debt, the skipper waits while the engine works it off.
#pragma once

#include <cstdint>
#include <string_view>

#include "search/program.hpp"
#include "search/skip/filter_choice.hpp"
#include "search/skip/windows.hpp"
#include "search/tuning.hpp"
#include "search/work.hpp"

namespace regmax::detail {

class Skipper {
 public:
  // The engine may drop its candidates and go on at `start`. It should ask again no sooner than
  // `end`, which may lie past the text.
  struct Advice {
    std::size_t start;
    std::size_t end;
    // The rest of the text, from `start`, is better left until the next part has come.
    bool can_wait = false;
  };
  enum class Waiting { never, where_it_pays };

  Skipper(const Program& program, const Tuning& tuning, std::size_t cache_size, Waiting waiting);

  // No match of `wanted_length` characters starts from `oldest` up to the advised start, and no
  // candidate that starts there lives to the end of `text`. The engine has read up to `at`, and a
  // byte costs it `slowness`.
  Advice advise(std::string_view text, std::size_t oldest, std::size_t at,
                std::uint64_t wanted_length, std::size_t slowness);

  [[nodiscard]] const Work& work() const { return work_; }

 private:
  void count(const Window& window);

  Work work_;
  Windows windows_;
  FilterChoice choice_;
  bool always_skips_;
  std::int64_t balance_;
};

}  // namespace regmax::detail
