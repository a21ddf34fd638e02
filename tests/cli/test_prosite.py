"""`--syntax prosite` against equivalent regexes, and against EMBOSS's fuzzpro."""

import random
import subprocess

from harness import CommandTest


def random_element(chance):
    letters = "".join(chance.sample("ADENQ", chance.randint(1, 3)))
    element = chance.choice([chance.choice("ADENBZJ"), "x", f"[{letters}]", f"{{{letters}}}"])
    return element + chance.choice(["", "", "", "(2)"])


class PrositeTest(CommandTest):
    def found(self, pattern, text, *options):
        rows = self.rows("longest", "--all", "--syntax", "prosite", *options, pattern, "-t", text)
        return [row["text"] for row in rows]

    def test_elements_counts_and_ends(self):
        self.assertEqual(self.found("C-x(1,3)-C", "CAAAACaacC"), ["CaacC"])
        self.assertEqual(self.found("k-l-[G>]", "KLGKLAKL"), ["KLG", "KL"])
        self.assertEqual(self.found("[<M]-A", "AKAMA"), ["A", "MA"])
        self.assertEqual(self.found("< A-{P}(2)-\n x>.\n", "AK*Q"), ["AK*Q"])
        self.assertEqual(self.found("D-x(1,3)>", "DADEL*"), ["DEL"])
        self.assertEqual(self.found("Ax", "A A1AP"), ["AP"])

    def test_with_dna_the_letters_are_iupac_codes(self):
        self.assertEqual(self.found("R-x-{AC}", "GNTCAAA", "--dna", "--strand", "forward"), ["GNT"])

    def test_errors_name_their_cause(self):
        for pattern, cause in [("", "ends where"), ("A-", "ends where"), ("A--C", "'-'"),
                               ("C-x(2", "missing ')'"), ("x(3,2)", "below"), ("x(,2)", "(2,4)"),
                               ("[AC-D", "missing ']'"), ("{}", "no letter"), ("A>C", "follow"),
                               ("A.C", "follow"), ("A<C", "'<'"), ("A+", "'+'"), ("{A>}", "'>'"),
                               (f"x({'9' * 20})", "limit")]:
            self.assert_fails(["info", "--syntax", "prosite", pattern], cause)

    def test_patterns_of_fixed_length_find_the_sites_of_fuzzpro(self):
        chance = random.Random(25)
        proteins = ["".join(chance.choices("ADENQILadenBZJXU*", k=60)) + chance.choice(["", "*"])
                    for _ in range(60)]
        self.write("p.faa", "".join(f">p{i}\n{letters}\n" for i, letters in enumerate(proteins)))
        sites = 0
        for _ in range(25):
            elements = ["[AD]", *(random_element(chance) for _ in range(chance.randint(1, 3)))]
            pattern = chance.choice(["{}", "{}.", "<{}", "{}>"]).format("-".join(elements))
            report = subprocess.run(
                ["fuzzpro", "-auto", "-stdout", "-rformat", "excel", "p.faa", "-pattern", pattern],
                cwd=self.folder, check=True, capture_output=True, text=True, timeout=60).stdout
            lines = (line.split("\t") for line in report.splitlines() if line.startswith("p"))
            expected = sorted((line[0], int(line[1]) - 1, int(line[2])) for line in lines)
            rows = self.rows("longest", "--all", "--syntax", "prosite", pattern, "p.faa",
                             status=0 if expected else 1)
            found = sorted((row["record"], row["start"], row["end"]) for row in rows if row["end"])
            self.assertEqual(found, expected, pattern)
            sites += len(found)
        self.assertGreater(sites, 100)
