// The parser is the RapidXML that Boost.PropertyTree keeps. It is only headers, so it also builds
// for WebAssembly, and the command has nothing more to load.

#include "syntax/jflap/xml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"

// RapidXML fails with `throw parse_error(what, where)`, and the core cannot catch. This function
// hides the class of that name, so what is thrown is our own error. Boost's own read_xml is
// not affected, since the templates that throw are instantiated here with flags that it does not
// use.
namespace boost::property_tree::detail::rapidxml {
regmax::Error parse_error(std::string_view what, const char* where);
}

#define BOOST_DISABLE_ASSERTS
#include <boost/property_tree/detail/rapidxml.hpp>

namespace regmax::detail {
namespace {

namespace rapidxml = boost::property_tree::detail::rapidxml;

// RapidXML recurses on the depth. JFLAP's own files reach 8.
constexpr std::size_t kMaxXmlDepth = 64;

std::string with_line(std::string_view before, std::string_view message) {
  return fmt::format("line {}: {}", std::ranges::count(before, '\n') + 1, message);
}

// The offset after the next `mark`, or the end.
std::size_t past(std::string_view text, std::size_t at, std::string_view mark) {
  const std::size_t found = text.find(mark, at);
  return found == std::string_view::npos ? text.size() : found + mark.size();
}

// The offset after the opening tag at `at`, whose attributes may hold a '>'.
std::size_t past_opening_tag(std::string_view text, std::size_t at) {
  at = text.find_first_of(" \t\r\n/>", at);
  while ((at = text.find_first_of("=>", at)) != std::string_view::npos) {
    if (text[at] == '>') return at + 1;
    const std::size_t quote = std::min(text.find_first_of("'\"", at), text.size());
    at = past(text, quote + 1, text.substr(quote, 1));
  }
  return text.size();
}

// The character that `&name;` stands for.
std::optional<char32_t> referenced_character(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> kEntities{
      {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}}};
  for (const auto& [entity, value] : kEntities) {
    if (name == entity) return value;
  }
  if (!name.starts_with('#')) return std::nullopt;
  const bool is_hex = name.starts_with("#x");
  name.remove_prefix(is_hex ? 2 : 1);
  std::uint32_t value = 0;
  const char* const last = name.data() + name.size();
  const auto [end, error] = std::from_chars(name.data(), last, value, is_hex ? 16 : 10);
  const bool is_character = value > 0 && value <= utf8::kMaxCharacter && !utf8::is_surrogate(value);
  if (error != std::errc{} || end != last || !is_character) return std::nullopt;
  return value;
}

}  // namespace

struct XmlDocument::Tree {
  std::string text;  // a NUL, and then the source
  rapidxml::xml_document<char> nodes;
};

XmlDocument::XmlDocument(std::string_view source)
    : source_(source), tree_(std::make_unique<Tree>()) {
  check_markup();
  tree_->text = '\0' + std::string(source);
  constexpr int kFlags = rapidxml::parse_non_destructive | rapidxml::parse_validate_closing_tags;
  tree_->nodes.parse<kFlags>(tree_->text.data() + 1);
}

XmlDocument::~XmlDocument() = default;

// Refuses what RapidXML would pass over in silence, or recurse too deeply on.
void XmlDocument::check_markup() const {
  if (const std::size_t at = source_.find('\0'); at != std::string_view::npos) {
    fail({at, at + 1}, "XML cannot hold a NUL");
  }
  std::size_t depth = 0;
  for (std::size_t at = 0; (at = source_.find('<', at)) != std::string_view::npos;) {
    poll_cancel_after(16);
    const std::string_view rest = source_.substr(at);
    if (rest.starts_with("<!--")) {
      at = past(source_, at + 4, "-->");
    } else if (rest.starts_with("<![CDATA[")) {
      at = past(source_, at, "]]>");
    } else if (rest.starts_with("<!")) {
      fail({at, at + 2}, "a DOCTYPE or another declaration is not supported; JFLAP writes none",
           ErrorKind::unsupported);
    } else if (rest.starts_with("<?")) {
      at = past(source_, at + 2, "?>");
    } else if (rest.starts_with("</")) {
      depth -= depth > 0 ? 1 : 0;
      at += 2;
    } else if (depth == kMaxXmlDepth) {
      fail({at, at + 1}, fmt::format("the elements pass the limit of {} levels", kMaxXmlDepth),
           ErrorKind::limit);
    } else {
      at = past_opening_tag(source_, at);
      if (!source_.substr(0, at).ends_with("/>")) ++depth;
    }
  }
}

XmlElement XmlDocument::root() const {
  const XmlElement::Node* first = tree_->nodes.first_node();
  if (first == nullptr) fail({source_.size(), source_.size()}, "the XML has no element");
  const XmlElement::Node* last = tree_->nodes.last_node();
  for (const XmlElement::Node* node : {first, last}) {
    if (node != first || node->type() != rapidxml::node_element) {
      const bool is_element = node->type() == rapidxml::node_element;
      fail(is_element ? span_of(node->name(), node->name_size()) : span_of(node->value(), 0),
           "there is more in the file than one outermost element");
    }
  }
  return {*this, *first};
}

std::string XmlDocument::located(Span span, std::string_view message) const {
  return with_line(source_.substr(0, span.start), message);
}

void XmlDocument::fail(Span span, std::string_view reason, ErrorKind kind) const {
  throw Error(kind, located(span, reason), span);
}

Span XmlDocument::span_of(const char* start, std::size_t size) const {
  const auto offset = static_cast<std::size_t>(start - tree_->text.data() - 1);
  return {offset, offset + size};
}

std::string_view XmlDocument::at(Span span) const {
  return source_.substr(span.start, span.end - span.start);
}

// RapidXML would keep an unknown entity as text, and take any number for a character.
std::string XmlDocument::decoded(Span span) const {
  const std::string_view raw = at(span);
  std::string text;
  for (std::size_t i = 0; i < raw.size(); ++i) {
    if (raw[i] == '\r') {
      if (!raw.substr(i).starts_with("\r\n")) text += '\n';
    } else if (raw[i] != '&') {
      text += raw[i];
    } else {
      const std::size_t end = raw.find(';', i);
      const std::optional<char32_t> value =
          end == std::string_view::npos ? std::nullopt
                                        : referenced_character(raw.substr(i + 1, end - i - 1));
      if (!value) {
        fail({span.start + i, span.start + i + 1},
             "this '&' starts no entity or character of XML; by itself it is written &amp;");
      }
      utf8::append(text, *value);
      i = end;
    }
  }
  return text;
}

std::string_view XmlElement::name() const { return document_->at(span()); }

Span XmlElement::span() const { return document_->span_of(node_->name(), node_->name_size()); }

std::optional<SourceText> XmlElement::attribute(std::string_view name) const {
  for (const auto* each = node_->first_attribute(); each != nullptr;
       each = each->next_attribute()) {
    if (document_->at(document_->span_of(each->name(), each->name_size())) != name) continue;
    const Span place = document_->span_of(each->value(), each->value_size());
    return SourceText{document_->decoded(place), place};
  }
  return std::nullopt;
}

SourceText XmlElement::text() const {
  SourceText result{.span = span()};
  for (const Node* node = node_->first_node(); node != nullptr; node = node->next_sibling()) {
    if (node->type() == rapidxml::node_element) {
      document_->fail(XmlElement(*document_, *node).span(), "only text is expected here");
    }
    const Span place = document_->span_of(node->value(), node->value_size());
    result.span = {result.value.empty() ? place.start : result.span.start, place.end};
    result.value += node->type() == rapidxml::node_cdata ? std::string(document_->at(place))
                                                         : document_->decoded(place);
  }
  return result;
}

std::vector<XmlElement> XmlElement::children(std::string_view name) const {
  std::vector<XmlElement> found;
  for (const Node* node = node_->first_node(); node != nullptr; node = node->next_sibling()) {
    poll_cancel_after(1);
    const XmlElement element(*document_, *node);
    if (node->type() == rapidxml::node_element && element.name() == name) found.push_back(element);
  }
  return found;
}

std::optional<XmlElement> XmlElement::child(std::string_view name) const {
  const std::vector<XmlElement> found = children(name);
  return found.empty() ? std::nullopt : std::optional(found.back());
}

XmlElement XmlElement::required_child(std::string_view name) const {
  if (const std::optional<XmlElement> found = child(name)) return *found;
  document_->fail(span(), fmt::format("this <{}> has no <{}>", this->name(), name));
}

}  // namespace regmax::detail

// `where` points into an `XmlDocument::Tree::text`, whose first NUL tells where the source starts.
regmax::Error boost::property_tree::detail::rapidxml::parse_error(std::string_view what,
                                                                  const char* where) {
  const char* start = where;
  while (start[-1] != 0) --start;
  const std::string before(start, where);
  std::string reason = fmt::format("the XML is malformed: {}", what);
  if (what == "invalid closing tag name") reason = "this tag does not close the last open element";
  if (what == "expected <") reason = "there is text outside the outermost element";
  if (what == "expected ?>") reason = "the XML declaration does not end with '?>'";
  if (*where == 0) reason = "the file ends before its XML does";
  return {regmax::ErrorKind::syntax, regmax::detail::with_line(before, reason),
          regmax::Span{before.size(), before.size()}};
}
