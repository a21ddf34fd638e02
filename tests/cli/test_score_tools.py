"""`longest --penalty` against edlib, on motifs in a real genome."""

import lzma
import random
import re
import subprocess

from harness import CommandTest
from test_sequence_tools import GENOMES

LENGTH = 20
PENALTY = 3
# With fewer edits than the penalty, a score of LENGTH - EDITS * (PENALTY + 1) means at most EDITS.
EDITS = 2


def with_edits(word, count, generator):
    letters = list(word)
    for _ in range(count):
        at = generator.randrange(len(letters))
        removed, added = generator.choice([(1, 1), (0, 1), (1, 0)])
        letters[at:at + removed] = generator.choices("ACGT", k=added)
    return "".join(letters)


class ScoreToolsTest(CommandTest):
    def edlib_sites(self):
        """For each motif that has a site, the fewest edits, and the ends of the sites with them."""
        report = subprocess.run(
            ["edlib-aligner", "-m", "HW", "-k", str(EDITS), "-l", "motifs.fa", "genome.fa"],
            cwd=self.folder, check=True, capture_output=True, text=True, timeout=300,
        ).stdout
        return {
            name: (int(edits), {int(last) + 1 for last in re.findall(r", (\d+)\)", places)})
            for name, edits, places in re.findall(r"^#(\d+): (\d+) +\d+ +\[(.*)\]", report, re.M)
        }

    def test_a_motif_has_the_edits_and_the_place_that_edlib_gives_it(self):
        with lzma.open(min(GENOMES.glob("*.fna.xz")), "rt") as file:
            genome = "".join(file.read(50_000).splitlines()[1:])
        generator = random.Random(1)
        starts = generator.sample(range(len(genome) - 2 * LENGTH), 150)
        motifs = [with_edits(genome[start:start + LENGTH + 4], start % 7, generator)[:LENGTH]
                  for start in starts]
        motifs = [motif for motif in motifs if len(motif) == LENGTH]
        self.write("genome.fa", f">genome\n{genome}\n")
        self.write("motifs.fa", "".join(f">{i}\n{motif}\n" for i, motif in enumerate(motifs)))

        rows = self.rows("longest", "--dna", "--strand", "forward", "--separately",
                         "--penalty", str(PENALTY),
                         "--min-score", str(LENGTH - EDITS * (PENALTY + 1)),
                         "--patterns", "motifs.fa", "genome.fa")
        ours = {row["name"]: row for row in rows if row["length"]}
        theirs = self.edlib_sites()
        self.assertEqual({name: row["edits"] for name, row in ours.items()},
                         {name: edits for name, (edits, _) in theirs.items()})
        self.assertEqual([name for name, row in ours.items() if row["end"] not in theirs[name][1]],
                         [])
        self.assertEqual({row["edits"] for row in ours.values()}, {0, 1, 2})
        self.assertLess(len(ours), len(motifs))
