"""GenBank and EMBL, against Biopython on the files of Debian's emboss-test."""

import gzip
import json
import subprocess
from pathlib import Path

from harness import CommandTest

EMBOSS = Path("/usr/share/EMBOSS/test")
FILES = {
    "genbank": ["genbank/*.seq", "data/*.genbank", "data/*.genpept", "data/*.refseq*"],
    "embl": ["embl/*.dat", "data/*embl", "data/prot.*swiss"],
    "swiss": ["swnew/trembl.dat", "data/amir.swiss"],
}
# It runs in Debian's own Python, which has python3-biopython.
ASK_BIOPYTHON = """
import json, sys
from Bio import SeqIO
json.dump([[(record.id, str(record.seq)) for record in SeqIO.parse(path, format)
            if record.seq.defined] for path, format in json.load(sys.stdin)], sys.stdout)
"""


def genbank(annotation="", letters="cagcag ca"):
    return (f"LOCUS       name                       8 bp    DNA     linear   UNK 01-JAN-1980\n"
            f"{annotation}FEATURES             Location/Qualifiers\n"
            f"ORIGIN\n        1 {letters}\n//\n")


def embl(first="A1; SV 2; linear; DNA; STD; PRO; 8 BP.", annotation=""):
    return f"ID   {first}\n{annotation}SQ   Sequence 8 BP;\n     cagcag ca        8\n//\n"


class FlatFileTest(CommandTest):
    def records(self, *args, **how):
        rows = self.rows("longest", "--each", "--records", "genbank", ".*", *args, **how)
        return [[row["record"], row["text"]] for row in rows]

    def assert_read_as_by_biopython(self, files):
        answers = json.loads(subprocess.run(
            ["/usr/bin/python3", "-W", "ignore", "-c", ASK_BIOPYTHON], input=json.dumps(files),
            cwd=self.folder, check=True, capture_output=True, text=True, timeout=120).stdout)
        for (path, _), expected in zip(files, answers, strict=True):
            # A text of over a million letters is not shown.
            shown = [[id, text if len(text) <= 10**6 else None] for id, text in expected]
            self.assertTrue(self.records(path, status=0 if expected else 2) == shown, path)

    def test_the_files_of_emboss(self):
        files = [(str(path), format) for format, globs in FILES.items()
                 for glob in globs for path in EMBOSS.glob(glob)]
        self.assertGreater(len(files), 30, "install emboss-test")
        self.assert_read_as_by_biopython(files)

    def test_ids_from_whichever_lines_a_record_has(self):
        annotations = ["", "ACCESSION   \nVERSION\n", "ACCESSION   A1 B2\n", "VERSION     A1.07\n",
                       "ACCESSION   A1\nVERSION     B2.3  GI:44\n", "VERSION     .\n",
                       "ACCESSION   A1\nVERSION     draft\n", "ACCESSION   A.1\nVERSION     A.2\n"]
        old = "name       standard; DNA; UNC; 8 BP."
        embls = [embl(), embl("A1; ; linear; DNA; ; UNC; 8 BP."), embl(old),
                 embl(annotation="AC   B2; C3;\n"), embl(old, "AC   B2; C3;\nSV   B2.5\n")]
        self.assert_read_as_by_biopython([
            (self.write("ids.gb", "".join(map(genbank, annotations))), "genbank"),
            (self.write("ids.embl", "".join(embls)), "embl")])

    def test_with_dna_they_are_known_by_their_content(self):
        for stored, id in [(genbank(), "name"), (embl().replace("\n", "\r\n"), "A1.2")]:
            run = self.regmax("longest", "--dna", "--bed", "(CAG)+",
                              stdin=gzip.compress(stored.encode()))
            self.assertEqual((run.stdout, run.stderr), (f"{id}\t0\t6\tCAGCAG\t0\t+\n", ""))
        run = self.regmax("longest", "(cag)+", self.write("a.gb", genbank()))
        self.assertIn("--records genbank", run.stderr)

    def test_a_record_without_a_sequence_is_an_error_after_the_others_are_searched(self):
        stored = genbank("VERSION     C1.1\n", letters="") + embl()
        self.assertEqual(self.records(stdin=stored, status=2), [["A1.2", "CAGCAGCA"]])
        self.assert_fails(["longest", "--dna", "A"], "'C1.1' has no sequence", stdin=stored)

    def test_damage_is_named(self):
        for stored, cause in [(genbank()[:-3], "'name' is cut off"), (embl()[:50], "is cut off"),
                              (genbank()[:-3] + genbank(), "is cut off"), (embl() + "I", "cut off"),
                              (genbank() + genbank()[10:], "lacks its first line"),
                              (">s\nACGT\n", "FASTA"), ("ACGT\n", "neither GenBank nor EMBL")]:
            self.assert_fails(["longest", "--records", "embl", "A"], cause, stdin=stored)
