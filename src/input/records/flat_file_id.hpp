#pragma once

#include <string>
#include <string_view>

namespace regmax::detail {

// Puts together the id that Biopython gives a record of GenBank or EMBL: its first accession with
// the version, such as "J01636.1", or else its name.
class FlatFileId {
 public:
  // Each takes the rest of a line, after the keyword.
  void read_locus(std::string_view value);      // GenBank's LOCUS
  void read_id(std::string_view value);         // EMBL's ID
  void read_accession(std::string_view value);  // ACCESSION or AC
  void read_version(std::string_view value);    // VERSION or SV

  [[nodiscard]] std::string id() const;

 private:
  void set_version(std::string_view digits);

  std::string name_;
  std::string accession_;
  std::string version_;
};

}  // namespace regmax::detail
