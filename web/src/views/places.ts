// The core gives a match as characters of a record. This finds them in the text itself, where a
// sequence also has a header and line ends.

import type { RecordKind, SearchResult } from "../core/answers";

/** The indexes [start, end) of the text's string. */
export type Place = [start: number, end: number];

/** Where a record's characters lie, among others that `letter` does not match. */
class Region {
  #indexes?: number[];

  constructor(
    private readonly text: string,
    private readonly place: Place,
    private readonly letter: RegExp,
  ) {}

  /** Absent if the record is too short, as the last one of a text's first part may be. */
  locate(start: number, end: number): Place | undefined {
    // Most matches in a genome lie beyond its first part, whose indexes take long to find.
    if (end > this.place[1] - this.place[0]) return undefined;
    const indexes = (this.#indexes ??= this.#find());
    if (end > indexes.length) return undefined;
    const first = indexes[start] ?? this.place[1];
    const last = indexes[end - 1] ?? 0;
    const size = (this.text.codePointAt(last) ?? 0) > 0xffff ? 2 : 1;
    return [first, start === end ? first : last + size];
  }

  #find(): number[] {
    const [start, end] = this.place;
    const matches = this.text.slice(start, end).matchAll(this.letter);
    return Array.from(matches, (match) => (match[1] ? start + match.index : -1)).filter(
      (index) => index >= 0,
    );
  }
}

// The first group of each is a character of the record.
const ANY = /([^])/gu;
const SEQUENCE_LETTER = /(?<![^\r\n]);[^\r\n]*|([^ \t-\r])/gu;
const NUMBERED_LETTER = /([^ \t-\r\d])/gu;

type Found = [key: string, region: Region];

const idIn = (header = "") => /[^ \t-\r]+/.exec(header)?.[0] ?? "";

function* lines(text: string): Generator<Found> {
  let number = 0;
  for (const { index, 1: line = "" } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    yield [String(++number), new Region(text, [index, index + line.length], ANY)];
  }
}

/** The region is the second group of a match, and ends it. */
function sequence(text: string, match: RegExpExecArray, letter: RegExp): Region {
  const end = match.index + match[0].length;
  return new Region(text, [end - (match[2] ?? "").length, end], letter);
}

function* fasta(text: string): Generator<Found> {
  for (const match of text.matchAll(/^[ \t]*>([^\r\n]*)([^]*?)(?=^[ \t]*>|(?![^]))/gm)) {
    yield [idIn(match[1]), sequence(text, match, SEQUENCE_LETTER)];
  }
}

function* fastq(text: string): Generator<Found> {
  const read = /^@([^\r\n]*)([^]*?)(?=^\+)/gm;
  for (let match = read.exec(text); match; match = read.exec(text)) {
    yield [idIn(match[1]), sequence(text, match, SEQUENCE_LETTER)];
    // A line of qualities may start with @ too, so they are skipped by their number.
    let left = (match[2] ?? "").replace(/\s/g, "").length;
    let at = read.lastIndex;
    while (at < text.length && !"\r\n".includes(text.charAt(at))) ++at;
    for (; at < text.length && left > 0; ++at) if (text.charAt(at) > " ") --left;
    read.lastIndex = at;
  }
}

// An id comes from one of several lines, so these records go without.
function* flatFile(text: string): Generator<Found> {
  for (const match of text.matchAll(/^(?:ORIGIN|SQ )([^\r\n]*)([^]*?)(?=^\/\/|(?![^]))/gm)) {
    yield ["", sequence(text, match, NUMBERED_LETTER)];
  }
}

const SPLITTERS: Record<RecordKind, (text: string) => Iterable<Found>> = {
  file: (text) => [["", new Region(text, [0, text.length], ANY)]],
  lines,
  fasta,
  fastq,
  genbank: flatFile,
  embl: flatFile,
};

/** So that a piece compares equal however its record spells it. */
const bare = (piece: string) =>
  piece
    .replace(/[\s\d]/g, "")
    .replace(/u/gi, "t")
    .toLowerCase();

/** The place of each result that has a match and lies in `text`. */
export function placesOf(text: string, kind: RecordKind, results: SearchResult[]): Place[] {
  const regions = new Map<string, Region[]>();
  // The core drops a byte-order mark before it looks for a header.
  const hasMark = kind !== "file" && text.startsWith("\ufeff");
  for (const [key, region] of SPLITTERS[kind](hasMark ? `\n${text.slice(1)}` : text)) {
    const name = hasMark && kind === "lines" ? String(Number(key) - 1) : key;
    if (!regions.get(name)?.push(region)) regions.set(name, [region]);
  }
  const taken = new Set<string>();
  return results.flatMap(({ match, line, record, name }): Place[] => {
    if (!match) return [];
    const candidates = regions.get(String(line ?? record ?? "")) ?? regions.get("") ?? [];
    // Of records with one id, it is the first that holds the piece and has not given it yet.
    for (const region of candidates) {
      const place = region.locate(match.start, match.end);
      const key = [place, match.strand, name].join();
      if (!place || taken.has(key)) continue;
      const { forward = match.text } = match;
      if (candidates.length > 1 && forward && bare(text.slice(...place)) !== bare(forward))
        continue;
      taken.add(key);
      return [place];
    }
    return [];
  });
}
