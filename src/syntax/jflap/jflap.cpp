#include "syntax/jflap/jflap.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "syntax/jflap/jflap_parts.hpp"

namespace regmax::detail {
namespace {

constexpr std::string_view kXmlSpace = " \t\r\n";

[[noreturn]] void refuse_jflap_type(const XmlDocument& document, const SourceText& type,
                                    std::string_view supported) {
  constexpr std::size_t kMostShown = 40;
  const std::string_view name = without_xml_space(type.value);
  document.fail(type.span,
                fmt::format("a JFLAP file of type '{}' is not supported, only {}",
                            name.substr(0, utf8::floor_boundary(name, kMostShown)), supported),
                ErrorKind::unsupported);
}

// Version 8 wraps an automaton in the structures of its window.
WrittenAutomaton read_jflap_8(const XmlDocument& document, ParseContext& context) {
  XmlElement structure = document.root();
  while (true) {
    const std::optional<SourceText> type = structure.attribute("type");
    if (!type) document.fail(structure.span(), "this <structure> has no <type>");
    if (type->value == "fsa") return read_jflap_fsa(document, structure, context);
    if (type->value != "editor_panel" && !type->value.ends_with("_graph")) {
      refuse_jflap_type(document, *type, "'fsa' from version 8");
    }
    structure = structure.required_child("structure");
  }
}

// None if the file holds a regular expression.
std::optional<WrittenAutomaton> automaton_in(const XmlDocument& document, ParseContext& context) {
  const XmlElement root = document.root();
  if (root.name() != "structure") {
    document.fail(root.span(), "the outermost element of a JFLAP file is <structure>");
  }
  const std::optional<XmlElement> element = root.child("type");
  if (!element) return read_jflap_8(document, context);
  const SourceText type = element->text();
  if (without_xml_space(type.value) == "fa") return read_jflap_fa(document, context);
  if (without_xml_space(type.value) == "re") return std::nullopt;
  refuse_jflap_type(document, type, "a finite automaton (fa) or a regular expression (re)");
}

}  // namespace

std::string_view without_xml_space(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kXmlSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kXmlSpace) + 1);
}

bool is_jflap(std::string_view source) {
  constexpr std::string_view kByteOrderMark = "\uFEFF";
  if (source.starts_with(kByteOrderMark)) source.remove_prefix(kByteOrderMark.size());
  source.remove_prefix(std::min(source.find_first_not_of(kXmlSpace), source.size()));
  return (source.starts_with("<?xml version=") || source.starts_with("<structure")) &&
         has_part(source, "<structure") &&
         (has_part(source, "<type>") || has_part(source, " type=\""));
}

bool holds_jflap(std::string_view source) {
  return has_part(source, "<!--Created with JFLAP") ||
         (has_part(source, "<structure>") &&
          (has_part(source, "<type>fa</type>") || has_part(source, "<type>re</type>")));
}

Expression parse_jflap(std::string_view source, ParseContext& context) {
  const XmlDocument document(source);
  const std::optional<WrittenAutomaton> automaton = automaton_in(document, context);
  return automaton ? as_diagram(*automaton, context) : parse_jflap_re(document, context);
}

WrittenAutomaton read_jflap_automaton(std::string_view source, ParseContext& context) {
  return *automaton_in(XmlDocument(source), context);
}

}  // namespace regmax::detail
