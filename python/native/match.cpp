#include "match.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "errors.hpp"

namespace regmax::python {
namespace {

constexpr std::uint64_t kMaxShownLength = 60;

// The indices [start, end) of the source, as the forward strand has them.
nb::object piece_of(const TextMatch& match, std::uint64_t start, std::uint64_t end) {
  if (!match.source.is_valid()) return nb::none();
  start -= match.origin;
  end -= match.origin;
  if (PyUnicode_Check(match.source.ptr())) {
    PyObject* piece = PyUnicode_Substring(match.source.ptr(), static_cast<Py_ssize_t>(start),
                                          static_cast<Py_ssize_t>(end));
    if (piece == nullptr) nb::raise_python_error();
    return nb::steal(piece);
  }
  const Text text(match.source);
  if (end > text.bytes().size()) {
    throw Error(ErrorKind::argument, "the buffer has shrunk since it was searched");
  }
  return nb::bytes(text.bytes().data() + start, end - start);
}

// The first `limit` indices of the match, as the pattern reads it.
nb::object text_of(const TextMatch& match, std::uint64_t limit = UINT64_MAX) {
  const auto [start, end, length] = match.place;
  const std::uint64_t size = std::min(end - start, limit);
  if (match.place.strand != Strand::reverse) return piece_of(match, start, start + size);
  const nb::object forward = piece_of(match, end - size, end);
  if (forward.is_none()) return nb::none();
  const Text text(forward);
  const std::string reverse = reverse_complement(text.bytes());
  if (text.is_str()) return to_str(reverse);
  return nb::bytes(reverse.data(), reverse.size());
}

nb::object strand_of(const TextMatch& match) {
  return strand_sign(match.is_dna ? std::optional(match.place.strand) : std::nullopt);
}

// Every match of a search with a penalty scores at least 1.
nb::object if_scored(const TextMatch& match, std::uint64_t value) {
  return match.place.score > 0 ? nb::cast(value) : nb::none();
}

nb::object pattern_name(const TextMatch& match) {
  return match.name.is_valid() ? match.name : nb::none();
}

nb::tuple span_of(const TextMatch& match) {
  return nb::make_tuple(match.place.start, match.place.end);
}

nb::tuple state_of(const TextMatch& match) {
  const Match& place = match.place;
  return nb::make_tuple(place.start, place.end, place.length, place.mismatches,
                        place.strand == Strand::reverse, match.is_dna,
                        piece_of(match, place.start, place.end), place.score, place.edits,
                        place.pattern, pattern_name(match));
}

void restore(TextMatch& match, const nb::tuple& state) {
  Match place{nb::cast<std::uint64_t>(state[0]), nb::cast<std::uint64_t>(state[1]),
              nb::cast<std::uint64_t>(state[2]), nb::cast<std::uint32_t>(state[3]),
              nb::cast<bool>(state[4]) ? Strand::reverse : Strand::forward};
  const nb::object piece = state[6];
  // A pickle of release 0.2 ends there.
  if (state.size() > 7) {
    place.score = nb::cast<std::uint64_t>(state[7]);
    place.edits = nb::cast<std::uint32_t>(state[8]);
    place.pattern = nb::cast<std::uint32_t>(state[9]);
  }
  new (&match) TextMatch{place, nb::cast<bool>(state[5]), piece.is_none() ? nb::object() : piece,
                         place.start};
  if (state.size() > 7 && !state[10].is_none()) match.name = state[10];
}

nb::object describe(const TextMatch& match) {
  const Match& place = match.place;
  nb::object shown =
      nb::str("<regmax.Match span={}, length={}").format(span_of(match), place.length);
  if (match.source.is_valid()) {
    const bool is_cut = place.end - place.start > kMaxShownLength;
    shown += nb::str(", text={!r}{}").format(text_of(match, kMaxShownLength), is_cut ? "..." : "");
  }
  if (match.is_dna) shown += nb::str(", strand={!r}").format(strand_of(match));
  if (place.mismatches > 0) shown += nb::str(", mismatches={}").format(place.mismatches);
  if (place.score > 0) shown += nb::str(", score={}, edits={}").format(place.score, place.edits);
  if (match.name.is_valid()) shown += nb::str(", name={!r}").format(match.name);
  return shown + nb::str(">");
}

}  // namespace

TextMatch match_of(const Pattern& pattern, const Match& place) {
  TextMatch match{place, pattern.options().dna};
  if (const PatternList& list = pattern.list(); !list.empty()) {
    match.name = to_str(list[place.pattern].name);
  }
  return match;
}

TextMatch match_in(nb::handle object, const Text& text, const Match& match,
                   const Pattern& pattern) {
  TextMatch result = match_of(pattern, match);
  result.place.start = text.index_of(match.start);
  result.place.end = text.index_of(match.end);
  if (text.is_immutable() || match.length > kMaxTextLength) {
    result.source = nb::borrow(object);
  } else {
    // The buffer may be overwritten or closed before the text is asked for.
    result.source = nb::bytes(text.bytes().data() + match.start, match.end - match.start);
    result.origin = match.start;
  }
  return result;
}

nb::list matches_in(nb::handle object, const Text& text, std::span<const Match> matches,
                    const Pattern& pattern) {
  // Matches may overlap so much that one copy of a buffer is smaller than a copy of each.
  std::uint64_t total = 0;
  for (const Match& match : matches) total += match.end - match.start;
  nb::object copy;
  if (!text.is_immutable() && total > text.bytes().size()) {
    copy = nb::bytes(text.bytes().data(), text.bytes().size());
  }
  nb::list list;
  for (const Match& match : matches) {
    // Tens of millions take seconds.
    if (PyErr_CheckSignals() != 0) nb::raise_python_error();
    TextMatch result =
        copy.is_valid() ? match_of(pattern, match) : match_in(object, text, match, pattern);
    if (copy.is_valid()) result.source = copy;
    list.append(std::move(result));
  }
  return list;
}

nb::object strand_sign(std::optional<Strand> strand) {
  if (!strand) return nb::none();
  return nb::str(strand == Strand::reverse ? "-" : "+");
}

void bind_match(nb::module_& module) {
  nb::class_<TextMatch> type(module, "Match", nb::is_generic(), nb::is_final(), nb::pooled(),
                             "A piece of a text that matches. Its offsets index the object that "
                             "was searched:\ncharacters in a str, and bytes in a buffer.");
  type.def_prop_ro(
          "start", [](const TextMatch& match) { return match.place.start; },
          "The index of its first character or byte.")
      .def_prop_ro(
          "end", [](const TextMatch& match) { return match.place.end; },
          "The index after its last.")
      .def_prop_ro(
          "length", [](const TextMatch& match) { return match.place.length; },
          "Its number of characters.")
      .def_prop_ro(
          "text", [](const TextMatch& match) { return text_of(match); },
          "The piece, as the pattern reads it: a str, bytes, or None from a Stream.")
      .def_prop_ro("strand", strand_of, "'+' or '-', or None without dna=True.")
      .def_prop_ro(
          "mismatches", [](const TextMatch& match) { return match.place.mismatches; },
          "The fewest with which the piece matches.")
      .def_prop_ro(
          "score", [](const TextMatch& match) { return if_scored(match, match.place.score); },
          "Its matching characters less the penalties, or None without penalty=.")
      .def_prop_ro(
          "edits", [](const TextMatch& match) { return if_scored(match, match.place.edits); },
          "The fewest that reach its score, or None without penalty=.")
      .def_prop_ro("name", pattern_name,
                   "The name of the pattern that matches, or None without a list.")
      .def("span", span_of, "(start, end)")
      .def("__repr__", describe)
      .def(
          "__eq__",
          [](const TextMatch& left, const TextMatch& right) {
            return left.place == right.place && state_of(left).equal(state_of(right));
          },
          nb::is_operator())
      .def("__hash__", [](const TextMatch& match) { return nb::hash(span_of(match)); })
      .def("__getstate__", state_of)
      .def("__setstate__", restore);
  type.attr("__module__") = "regmax";
}

}  // namespace regmax::python
