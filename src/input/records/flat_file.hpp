// The flat files of GenBank and of EMBL, whose form UniProt shares. A record is an annotation, of
// which only the id is kept, and then the sequence:
//
//     LOCUS       ECOLAC   12 bp    DNA        ID   J01636; SV 1; linear; DNA; STD; PRO; 12 BP.
//     ACCESSION   J01636                       AC   J01636;
//     VERSION     J01636.1                     SQ   Sequence 12 BP;
//     ORIGIN                                        gacaccatcg aa        12
//             1 gacaccatcg aa                  //
//     //
//
// Both are the record "J01636.1" with the text "GACACCATCGAA", as they are to Biopython.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "input/block.hpp"
#include "input/records/flat_file_id.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// Each record may be in either format. A record without a sequence is left out, and is the input's
// fault only at its end, so that all the others are searched.
class FlatFileParser {
 public:
  // Adds the sequences in a chunk of text, whose lines end in LF, to the block, up to a fault.
  void parse(std::string_view text, Block& block);
  // Comes after `parse`, also after a fault.
  void end_block(Block& block) const;
  void finish(Block& block);
  [[nodiscard]] const std::optional<Error>& fault() const { return fault_; }

 private:
  // The trailer is what GenBank may put between the sequence and the "//".
  enum class Place { between_records, annotation, sequence, trailer };

  void take_letters(std::string_view text, Block& block);
  void take_line(std::string_view line, Block& block);
  void take_line_between_records(std::string_view line);
  void end_record(Block& block);
  void fail_in_record(std::string_view problem);

  Place place_ = Place::between_records;
  std::string line_;              // The start of a line that an earlier chunk held.
  bool is_amid_letters_ = false;  // The last chunk ended within a line of the sequence.

  bool is_embl_ = false;  // These four are about the present record.
  FlatFileId id_parts_;
  std::string id_;
  bool has_letters_ = false;

  bool has_record_ = false;
  bool has_other_text_ = false;
  std::uint64_t records_without_sequence_ = 0;
  std::string first_without_sequence_;
  std::optional<Error> fault_;
};

}  // namespace regmax::detail
