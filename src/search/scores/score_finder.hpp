// The finder of a search with a penalty. The filter bounds the scores in a part of the text, and an
// aligner for each strand reads what that leaves. It is the filter that takes the time, and it
// needs nothing of the earlier text, so threads can run it on parts out of order.
#pragma once

#include <memory>

#include "search/finder.hpp"
#include "search/scores/score_program.hpp"

namespace regmax::detail {

// `program` must outlive the finder. One of many gives back its buffers after each part.
std::unique_ptr<Finder> make_score_finder(const ScoreProgram& program, bool is_one_of_many,
                                          const Tuning& tuning);

}  // namespace regmax::detail
