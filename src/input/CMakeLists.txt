target_sources(
  regmax
  PRIVATE fasta.cpp
          fastq.cpp
          file_source.cpp
          gzip_source.cpp
          pattern_file.cpp
          record_reader.cpp
          sniff.cpp
          text_reader.cpp
          transcoder.cpp)
