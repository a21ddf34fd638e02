"""Strands, IUPAC codes, mismatches and BED against the field's own tools, on real genomes."""

import lzma
import re
import subprocess
from pathlib import Path

from harness import CommandTest

# Debian's kleborate-examples.
GENOMES = Path("/usr/share/doc/kleborate/examples/data")
PRIMER = "GTGYCAGCMGCCGCGGTAA"
READING_FRAME = "ATG((?!TAA|TAG|TGA)NNN)*(TAA|TAG|TGA)"


def table(text):
    return [line.split("\t") for line in text.splitlines()]


class SequenceToolsTest(CommandTest):
    def unpacked(self, size=None):
        """The genomes as one FASTA file, or the first `size` bytes of the first."""
        paths = sorted(GENOMES.glob("*.fna.xz"))
        self.assertEqual(len(paths), 4, "install kleborate-examples")
        parts = []
        for path in paths[:1] if size else paths:
            with lzma.open(path) as file:
                parts.append(file.read(size or -1))
        return self.write("genomes.fna", b"".join(parts).rstrip() + b"\n")

    def tool(self, *command):
        return subprocess.run(
            command, cwd=self.folder, check=True, capture_output=True, text=True, timeout=300
        ).stdout

    def bed(self, *args):
        return table(self.regmax("longest", "--dna", "--bed", *args).stdout)

    def sites(self, fasta, motif, mismatches):
        rows = self.bed("--all", "--mismatches", str(mismatches), motif, fasta)
        return sorted((id, int(start), int(end), sign, int(count))
                      for id, start, end, _, count, sign in rows)

    def fuzznuc_sites(self, fasta, motif, mismatches):
        report = self.tool(
            "fuzznuc", "-auto", "-stdout", "-sequence", fasta, "-pattern", motif, "-complement",
            "-pmismatch", str(mismatches), "-rformat", "excel",
        )
        return sorted(
            (id, int(first) - 1, int(last), sign, 0 if count == "." else int(count))
            for id, first, last, _, sign, _, count in table(report)
            if id != "SeqName"
        )

    def seqkit_sites(self, fasta, *options):
        rows = table(self.tool("seqkit", "locate", "--bed", *options, fasta))
        return sorted({(id, int(start), int(end), sign) for id, start, end, _, _, sign in rows})

    def test_the_known_answers(self):
        frame = self.row("longest", "--dna", READING_FRAME, str(GENOMES))
        self.assertEqual(
            [frame[key] for key in ("length", "record", "start", "end", "strand")],
            [12705, "CP003785.1", 3213175, 3225880, "-"],
        )
        self.assertTrue(frame["text"].startswith("ATG"))

    def test_a_primer_binds_where_fuzznuc_says(self):
        fasta = self.unpacked()
        sites = self.sites(fasta, PRIMER, 2)
        self.assertEqual(len(sites), 38)
        self.assertEqual(sites, self.fuzznuc_sites(fasta, PRIMER, 2))
        exact = self.sites(fasta, PRIMER, 0)
        self.assertEqual(len(exact), 32)
        self.assertEqual(exact, [site for site in sites if site[4] == 0])
        self.assertEqual([site[:4] for site in exact], self.seqkit_sites(fasta, "-d", "-p", PRIMER))

    def test_short_motifs_lie_where_fuzznuc_and_seqkit_say(self):
        fasta = self.unpacked(200_000)
        for motif, mismatches in (("GAATTC", 0), ("GCTGGTGG", 1), ("TTGACAATTA", 2)):
            with self.subTest(motif):
                sites = self.sites(fasta, motif, mismatches)
                self.assertGreater(len(sites), 20)
                self.assertEqual(sites, self.fuzznuc_sites(fasta, motif, mismatches))
                self.assertEqual(
                    [site[:4] for site in sites],
                    self.seqkit_sites(fasta, "-m", str(mismatches), "-p", motif),
                )

    def test_a_pattern_for_each_frame_lists_what_getorf_does(self):
        fasta = self.unpacked(200_000)
        frames = [f"-e(?<=^{'N' * shift}(NNN)*)ATG((?!TAA|TAG|TGA)NNN)*" for shift in range(3)]
        rows = self.bed("--all", "--separately", "--min-length", "30", *frames, fasta)
        report = self.tool("getorf", "-auto", "-stdout", "-find", "3", "-sequence", fasta)
        ends = [(int(first), int(last)) for first, last in re.findall(r"\[(\d+) - (\d+)]", report)]
        self.assertGreater(len(ends), 1000)
        self.assertEqual(
            sorted((int(row[1]), int(row[2]), row[5]) for row in rows),
            sorted((min(pair) - 1, max(pair), "+" if pair[0] < pair[1] else "-") for pair in ends),
        )

    def test_a_panel_binds_where_fuzznuc_says_of_each_primer(self):
        fasta = self.unpacked(200_000)
        motifs = ["GCTGGTGGCA", "GCTGGTGG", "TTGACAATTA", "GGYGCNGGCGAT"]
        panel = self.write("panel.fa", "".join(f">{motif}\n{motif}\n" for motif in motifs))
        rows = self.bed("--all", "--separately", "--mismatches", "1", "--patterns", panel, fasta)
        for motif in motifs:
            sites = sorted((id, int(start), int(end), sign, int(count))
                           for id, start, end, name, count, sign in rows if name == motif)
            self.assertEqual(sites, self.fuzznuc_sites(fasta, motif, 1))
            self.assertTrue(sites)

    def test_bedtools_gives_back_our_text(self):
        fasta = self.unpacked(200_000)
        rows = self.bed("--all", "--min-length", "150", READING_FRAME, fasta)
        self.assertEqual({row[5] for row in rows}, {"+", "-"})
        self.write("ours.bed", "".join("\t".join(row) + "\n" for row in rows))
        theirs = table(
            self.tool("bedtools", "getfasta", "-s", "-tab", "-fi", fasta, "-bed", "ours.bed"))
        whole = self.rows("longest", "--dna", "--all", "--min-length", "150", READING_FRAME, fasta)
        self.assertEqual([row["text"] for row in whole], [text for _, text in theirs])
        self.assertEqual([row[3] for row in rows], [text[:255] for _, text in theirs])
