import type { Choice, Field } from "../ui/field";
import type { View } from "./view";

const ENCODINGS = ["UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "windows-1252", "KOI8-R"];

/** The options of `longest`, but for those that choose what it reports. */
export const SEARCH_OPTIONS: Field[] = [
  {
    name: "at",
    label: "The piece lies",
    kind: "menu",
    choices: [
      ["any", "Anywhere"],
      ["start", "At the start"],
      ["end", "At the end"],
      ["whole", "Over the whole record"],
    ],
  },
  {
    name: "of",
    label: "The piece is",
    kind: "menu",
    choices: [
      ["word", "A matching word"],
      ["prefix", "A prefix of one"],
      ["suffix", "A suffix of one"],
      ["factor", "A substring of one"],
    ],
  },
  {
    name: "records",
    label: "A record is",
    kind: "menu",
    choices: [
      ["default", "Automatic"],
      ["lines", "A line"],
      ["file", "The whole text"],
      ["fasta", "A FASTA sequence"],
      ["fastq", "A FASTQ read"],
      ["genbank", "A GenBank or EMBL entry"],
    ],
  },
  {
    name: "encoding",
    label: "Encoding",
    kind: "menu",
    choices: ENCODINGS.map((name): Choice => [name.toLowerCase(), name]),
    shown: ({ file }) => Boolean(file),
  },
  { name: "min-length", label: "Least length", kind: "number" },
  { name: "mismatches", label: "Mismatches", kind: "number", placeholder: "0" },
  { name: "penalty", label: "Penalty for an edit", kind: "number", placeholder: "no edits" },
  {
    name: "min-score",
    label: "Least score",
    kind: "number",
    placeholder: "1",
    shown: ({ penalty }) => Boolean(penalty),
  },
  {
    name: "strand",
    label: "Strand",
    kind: "menu",
    choices: [
      ["both", "Both"],
      ["forward", "Forward"],
      ["reverse", "Reverse"],
    ],
    shown: ({ dna }) => Boolean(dna),
  },
];

export const DNA: Field = { name: "dna", label: "DNA, with IUPAC codes", kind: "flag" };

export const SEARCH_FLAGS: Field[] = [
  {
    name: "separately",
    label: "Each pattern by itself",
    kind: "flag",
    shown: ({ list }) => Boolean(list),
  },
  DNA,
];

export const SEARCH_EXAMPLES: View["examples"] = [
  [
    "Names",
    {
      pattern: "[A-Z][a-z]+( [A-Z][a-z]+)*",
      text:
        "In 1951, at Santa Monica, Stephen Cole Kleene gave regular events their name. " +
        "Michael Rabin and Dana Scott showed that guessing adds no power to a finite " +
        "automaton, and Ken Thompson put it all into a text editor.",
    },
  ],
  [
    "A reading frame",
    {
      pattern: "ATG((?!TAA|TAG|TGA)NNN)*(TAA|TAG|TGA)",
      text:
        ">contig1\nGCATGAAACCCTAGCTTACGGCAGTTGCACGG\nATTCGACCATGGCAATGTTTTGACC\n" +
        ">contig2\nTTGATGCGTACGTAAGGC",
      records: "fasta",
      dna: "1",
    },
  ],
  [
    "A primer",
    {
      pattern: "GTGYCAGCMGCCGCGGTAA",
      text: "CTAACTCCGTGCCAGCAGCCGCGGTAATACGGAGGGTTACCGCGTCTGCTGGCACGAAG",
      report: "all",
      mismatches: "2",
      dna: "1",
    },
  ],
  [
    "A list of enzymes",
    {
      pattern: "EcoRI\tGAATTC\nBamHI\tGGATCC\nHinfI\tGANTC",
      text: "TTGAATTCAGGACTCTTGGATCCAAGAATTCGT",
      report: "all",
      strand: "forward",
      list: "1",
      dna: "1",
    },
  ],
  [
    "A repeat with errors",
    { pattern: "(TTAGGG)+", text: "CCATTAGGGTTAGGTTAGGGTTCGGGTTAGGGACT", penalty: "3", dna: "1" },
  ],
  [
    "Where input went wrong",
    {
      pattern: "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d",
      text: "2024-02-29T9:30",
      at: "start",
      of: "prefix",
    },
  ],
];
