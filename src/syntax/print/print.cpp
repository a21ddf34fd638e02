#include "syntax/print.hpp"

#include <fmt/format.h>

#include <unordered_map>
#include <vector>

#include "base/cancel.hpp"
#include "regmax/error.hpp"
#include "syntax/algebra.hpp"
#include "syntax/print/print_spelling.hpp"

namespace regmax::detail {
namespace {

// How tightly a piece of text holds together. It needs parentheses where more is asked of it.
enum class Binding : std::uint8_t { sum, intersection, product, power, atom };

class Printer {
 public:
  Printer(const Expression& expression, NodeId root, Syntax syntax)
      : expression_(expression), syntax_(syntax == Syntax::doa ? Syntax::regex : syntax) {
    enter_later(root, Binding::sum);
    while (!steps_.empty() && !refusal_) {
      const Step step = steps_.back();
      steps_.pop_back();
      switch (step.action) {
        case Action::enter: enter(step.node, step.needed); break;
        case Action::write_sign: text_ += step.sign; break;
        case Action::write_count: write_count(expression_.count(step.node)); break;
      }
      if (text_.size() > kMaxPatternSize) refuse_long_output();
      poll_cancel_after(1);
    }
  }

  [[nodiscard]] const std::optional<Error>& refusal() const { return refusal_; }
  std::string text() && { return std::move(text_); }

 private:
  enum class Action : std::uint8_t { enter, write_sign, write_count };

  struct Step {
    NodeId node = 0;
    Action action = Action::enter;
    Binding needed = Binding::sum;
    char sign = 0;
  };

  [[nodiscard]] bool is_regex() const { return !is_algebra(syntax_); }
  [[nodiscard]] bool is_rpn() const { return syntax_ == Syntax::rpn; }

  void enter_later(NodeId node, Binding needed) { steps_.push_back({node, Action::enter, needed}); }
  void write_later(char sign) { steps_.push_back({.action = Action::write_sign, .sign = sign}); }

  [[nodiscard]] Binding binding(NodeId node) const {
    switch (expression_.op(node)) {
      case Op::alternate: return Binding::sum;
      case Op::intersect: return Binding::intersection;
      case Op::concatenate: return Binding::product;
      case Op::repeat:
      case Op::assertion:
      case Op::lookaround: return Binding::power;
      case Op::character: {
        const std::span<const CharRange> ranges = expression_.set(node).ranges();
        const bool is_single = ranges.front().first == ranges.back().last;
        return is_regex() || is_single ? Binding::atom : Binding::sum;
      }
      case Op::empty_language:
      case Op::empty_word:
      case Op::complement:
      case Op::diagram: break;
    }
    return Binding::atom;
  }

  // A pattern for another engine may become part of a larger one there, so it captures nothing.
  [[nodiscard]] std::string group_opening() const {
    return is_regex() && syntax_ != Syntax::regex ? "(?:" : "(";
  }

  void open(std::string_view opening) {
    text_ += opening;
    write_later(')');
  }

  void enter(NodeId node, Binding needed) {
    if (!is_rpn() && binding(node) < needed) open(group_opening());
    switch (expression_.op(node)) {
      case Op::empty_language: text_ += is_regex() ? print_class({}) : constant("0", "∅"); break;
      case Op::empty_word: text_ += is_regex() ? group_opening() + ')' : constant("1", "ε"); break;
      case Op::character: text_ += class_text(node); break;
      case Op::diagram: text_ += "<automaton>"; break;
      case Op::assertion: write_assertion(spelling(expression_.assertion(node), syntax_)); break;
      case Op::lookaround:
        if (!is_regex()) refusal_ = refusal_of("lookaround", syntax_);
        open(spelling(expression_.lookaround(node)));
        enter_later(Expression::body(node), Binding::sum);
        break;
      case Op::complement: enter_complement(Expression::body(node)); break;
      case Op::repeat:
        steps_.push_back({node, Action::write_count});
        // In a regex, a second quantifier would change the meaning of the first.
        enter_later(Expression::body(node), is_regex() ? Binding::atom : Binding::power);
        break;
      case Op::concatenate: enter_pair(node, is_rpn() ? std::optional('.') : std::nullopt); break;
      case Op::alternate: enter_pair(node, is_regex() ? '|' : '+'); break;
      case Op::intersect: enter_pair(node, '&'); break;
    }
  }

  void enter_complement(NodeId body) {
    is_rpn() ? write_later('~') : open("~(");
    enter_later(body, Binding::sum);
  }

  void enter_pair(NodeId node, std::optional<char> sign) {
    if (sign && is_rpn()) write_later(*sign);
    enter_later(Expression::right(node), binding(node));
    if (sign && !is_rpn()) write_later(*sign);
    enter_later(expression_.left(node), binding(node));
  }

  [[nodiscard]] const char* constant(const char* digit, const char* sign) const {
    const CharSet& alphabet = expression_.alphabet();
    return is_algebra_letter('0', alphabet) || is_algebra_letter('1', alphabet) ? sign : digit;
  }

  void write_assertion(std::string_view text) {
    if (!is_regex()) refusal_ = refusal_of(fmt::format("the assertion '{}'", text), syntax_);
    text_ += text;
  }

  void write_count(const Count& count) {
    if (const std::optional<std::string> text = spelling(count, syntax_)) {
      text_ += *text;
    } else {
      const std::string regex = spelling(count, Syntax::regex).value_or("");
      refusal_ = refusal_of(fmt::format("the count '{}'", regex), syntax_);
    }
  }

  const std::string& class_text(NodeId node) {
    std::string& text = class_texts_[expression_.set_id(node)];
    if (!text.empty()) return text;
    const CharSet& set = expression_.set(node);
    if (is_regex()) {
      text = print_class(set, syntax_);
      const bool is_boolean = expression_.has(Op::intersect) || expression_.has(Op::complement);
      if (is_boolean && (text == "&" || text == "~")) text = '[' + text + ']';
    } else {
      refusal_ = refusal_of_sum(set, expression_.alphabet(), syntax_);
      if (!refusal_) text = sum_of_letters(set, syntax_);
    }
    return text;
  }

  const Expression& expression_;
  Syntax syntax_;
  std::vector<Step> steps_;
  std::unordered_map<SetId, std::string> class_texts_;
  std::string text_;
  std::optional<Error> refusal_;
};

}  // namespace

std::string print(const Expression& expression, NodeId node, Syntax syntax) {
  Printer printer(expression, node, syntax);
  if (const std::optional<Error>& refusal = printer.refusal()) throw Error(*refusal);
  return std::move(printer).text();
}

std::optional<std::string> try_print(const Expression& expression, NodeId node, Syntax syntax) {
  Printer printer(expression, node, syntax);
  if (printer.refusal()) return std::nullopt;
  return std::move(printer).text();
}

void refuse_long_output() {
  throw Error(ErrorKind::limit,
              fmt::format("written out, the pattern passes the size limit of {} MiB",
                          kMaxPatternSize >> 20));
}

}  // namespace regmax::detail
