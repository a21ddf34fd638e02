// XML, as far as JFLAP files need it. A document type is refused, so no entity but XML's own five
// is ever expanded, and no other file is read. Every error names its line.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/error.hpp"
#include "syntax/source_text.hpp"

namespace boost::property_tree::detail::rapidxml {
template <class Ch>
class xml_node;
}

namespace regmax::detail {

class XmlDocument;

// A view of an element of a document.
class XmlElement {
 public:
  [[nodiscard]] std::string_view name() const;
  // That of the name in its opening tag.
  [[nodiscard]] Span span() const;

  [[nodiscard]] std::optional<SourceText> attribute(std::string_view name) const;
  // The text directly inside it, with all its white space.
  [[nodiscard]] SourceText text() const;

  [[nodiscard]] std::vector<XmlElement> children(std::string_view name) const;
  // The last child of that name.
  [[nodiscard]] std::optional<XmlElement> child(std::string_view name) const;
  // The same, but it throws if there is none.
  [[nodiscard]] XmlElement required_child(std::string_view name) const;

 private:
  friend class XmlDocument;
  using Node = boost::property_tree::detail::rapidxml::xml_node<char>;

  XmlElement(const XmlDocument& document, const Node& node) : document_(&document), node_(&node) {}

  const XmlDocument* document_;
  const Node* node_;
};

class XmlDocument {
 public:
  // `source` is valid UTF-8, and outlives the document.
  explicit XmlDocument(std::string_view source);
  XmlDocument(const XmlDocument&) = delete;
  XmlDocument& operator=(const XmlDocument&) = delete;
  ~XmlDocument();

  [[nodiscard]] XmlElement root() const;

  // "line 3: " and the message. It takes time linear in the source.
  [[nodiscard]] std::string located(Span span, std::string_view message) const;
  [[noreturn]] void fail(Span span, std::string_view reason,
                         ErrorKind kind = ErrorKind::syntax) const;

 private:
  friend class XmlElement;
  struct Tree;

  void check_markup() const;
  [[nodiscard]] Span span_of(const char* start, std::size_t size) const;
  [[nodiscard]] std::string_view at(Span span) const;
  [[nodiscard]] std::string decoded(Span span) const;

  std::string_view source_;
  std::unique_ptr<Tree> tree_;
};

}  // namespace regmax::detail
