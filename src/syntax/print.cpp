#include "syntax/print.hpp"

#include <fmt/core.h>

#include <unordered_map>
#include <vector>

#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "syntax/parse.hpp"

namespace regmax::detail {
namespace {

// Enough for any alphabet in both cases; a longer sum would help no reader.
constexpr std::size_t kMaxLettersInSum = 1000;

// How tightly a piece of text holds together. It needs parentheses where more is asked of it.
enum class Binding : std::uint8_t { sum, product, power, atom };

std::string_view spelling(Assertion assertion) {
  switch (assertion) {
    case Assertion::text_start: return "^";
    case Assertion::text_end: return "$";
    case Assertion::line_start: return "(?m:^)";
    case Assertion::line_end: return "(?m:$)";
    case Assertion::word_boundary: return "\\b";
    case Assertion::not_word_boundary: break;
  }
  return "\\B";
}

std::string spelling(const Count& count) {
  if (count == Count{}) return "*";
  if (count == Count{1, std::nullopt}) return "+";
  if (count == Count{0, 1}) return "?";
  if (!count.max) return fmt::format("{{{},}}", count.min);
  if (count.max == count.min) return fmt::format("{{{}}}", count.min);
  return fmt::format("{{{},{}}}", count.min, *count.max);
}

bool is_single(const CharSet& set) {
  return set.ranges().front().first == set.ranges().back().last;
}

class Printer {
 public:
  Printer(const Expression& expression, Syntax syntax) : expression_(expression), syntax_(syntax) {}

  std::string run(NodeId root) && {
    enter_later(root, Binding::sum);
    while (!steps_.empty()) {
      const Step step = steps_.back();
      steps_.pop_back();
      switch (step.action) {
        case Action::enter: enter(step.node, step.needed); break;
        case Action::write_operator: write_operator(step.node); break;
        case Action::close: text_ += ')'; break;
      }
      if (text_.size() > kMaxPatternSize) refuse_long_output();
    }
    return std::move(text_);
  }

 private:
  enum class Action : std::uint8_t { enter, write_operator, close };

  struct Step {
    NodeId node;
    Action action;
    Binding needed = Binding::sum;
  };

  [[nodiscard]] bool is_regex() const { return syntax_ == Syntax::regex; }
  [[nodiscard]] bool is_rpn() const { return syntax_ == Syntax::rpn; }

  void enter_later(NodeId node, Binding needed) { steps_.push_back({node, Action::enter, needed}); }

  [[nodiscard]] Binding binding(NodeId node) const {
    switch (expression_.op(node)) {
      case Op::alternate: return Binding::sum;
      case Op::concatenate: return Binding::product;
      case Op::repeat:
      case Op::assertion: return Binding::power;
      case Op::character:
        return is_regex() || is_single(expression_.set(node)) ? Binding::atom : Binding::sum;
      default: return Binding::atom;
    }
  }

  void enter(NodeId node, Binding needed) {
    if (!is_rpn() && binding(node) < needed) {
      text_ += '(';
      steps_.push_back({node, Action::close});
    }
    switch (expression_.op(node)) {
      case Op::empty_language: text_ += is_regex() ? print_class({}) : "0"; break;
      case Op::empty_word: text_ += is_regex() ? "()" : "1"; break;
      case Op::character: text_ += class_text(node); break;
      case Op::assertion:
        write_regex_only("the assertion", spelling(expression_.assertion(node)));
        break;
      case Op::repeat:
        steps_.push_back({node, Action::write_operator});
        // In a regex, a second quantifier would change the meaning of the first.
        enter_later(Expression::body(node), is_regex() ? Binding::atom : Binding::power);
        break;
      case Op::concatenate:
      case Op::alternate:
        if (is_rpn()) steps_.push_back({node, Action::write_operator});
        enter_later(Expression::right(node), binding(node));
        if (!is_rpn()) steps_.push_back({node, Action::write_operator});
        enter_later(expression_.left(node), binding(node));
        break;
    }
  }

  void write_operator(NodeId node) {
    if (expression_.op(node) == Op::alternate) {
      text_ += is_regex() ? '|' : '+';
    } else if (expression_.op(node) == Op::concatenate) {
      if (is_rpn()) text_ += '.';
    } else if (expression_.count(node) == Count{}) {
      text_ += '*';
    } else {
      write_regex_only("the count", spelling(expression_.count(node)));
    }
  }

  void write_regex_only(std::string_view kind, std::string_view text) {
    if (!is_regex()) refuse(fmt::format("{} '{}'", kind, text));
    text_ += text;
  }

  const std::string& class_text(NodeId node) {
    std::string& text = class_texts_[expression_.set_id(node)];
    if (text.empty()) {
      text = is_regex() ? print_class(expression_.set(node)) : sum_of(expression_.set(node));
    }
    return text;
  }

  [[nodiscard]] std::string sum_of(const CharSet& set) const {
    std::string sum;
    std::size_t letters = 0;
    for (const auto [first, last] : set.ranges()) {
      for (char32_t value = first; value <= last; ++value, ++letters) {
        if (!is_algebra_letter(value)) refuse_character(value, set);
        if (letters > 0 && !is_rpn()) sum += '+';
        utf8::append(sum, value);
        if (letters > 0 && is_rpn()) sum += '+';
      }
    }
    if (letters > kMaxLettersInSum) {
      throw Error(
          ErrorKind::limit,
          fmt::format("a class of {} letters passes the limit of {} for writing it as a sum",
                      letters, kMaxLettersInSum));
    }
    return sum;
  }

  [[noreturn]] void refuse_character(char32_t value, const CharSet& set) const {
    const std::string character = fmt::format("'{}'", print_class(CharSet(value)));
    if (is_single(set)) refuse("the character " + character);
    constexpr std::size_t kLongestQuoted = 60;
    const std::string name = print_class(set);
    refuse(name.size() > kLongestQuoted
               ? "a class that holds " + character
               : fmt::format("the class '{}', which holds {}", name, character));
  }

  [[noreturn]] void refuse(std::string_view construct) const {
    throw Error(ErrorKind::unsupported,
                fmt::format("the {} syntax cannot write {}: it has only letters, 1 or ε for the "
                            "empty word, 0 for the empty language, '.', '+' and '*'",
                            is_rpn() ? "rpn" : "textbook", construct));
  }

  const Expression& expression_;
  Syntax syntax_;
  std::vector<Step> steps_;
  std::unordered_map<SetId, std::string> class_texts_;
  std::string text_;
};

}  // namespace

std::string print(const Expression& expression, NodeId node, Syntax syntax) {
  return Printer(expression, syntax).run(node);
}

void refuse_long_output() {
  throw Error(ErrorKind::limit,
              fmt::format("written out, the pattern passes the size limit of {} MiB",
                          kMaxPatternSize >> 20));
}

}  // namespace regmax::detail
