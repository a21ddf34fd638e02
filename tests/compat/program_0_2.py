"""A program written against the Python package of release 0.2.

It must go on passing as it is, so it is never edited. objects_0_2.pickle holds what `objects()`
gave in that release.
"""

import gzip
import math
import pickle
import re
import tempfile
import unittest
from pathlib import Path

import regmax

HERE = Path(__file__).parent


def in_genome(pattern, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "genome.fa.gz")
        path.write_bytes(gzip.compress(b">one\nTTCAGC\nAGTT\n>two\nCTGCTGCTG\n>three\nAA\n"))
        results = regmax.search_files(pattern, [path], **options)
        return [result._replace(file=Path(result.file).name) for result in results]


def objects():
    """One of each public class that can be pickled."""
    repeat = regmax.compile("(CAG)+", dna=True, mismatches=1)
    stream = regmax.Stream("a+")
    stream.feed("baa")
    return [
        repeat,
        regmax.compile(b"a.b", re.DOTALL | re.IGNORECASE),
        regmax.compile("~(a*)", syntax="regex", boolean=True, alphabet="ab", at="start"),
        regmax.longest(r"\w+", "я, слово"),
        regmax.longest(rb"\d+", b"2a1001"),
        repeat.longest("TTCTGCTCTT"),
        stream.finish(),
        *in_genome("(CAG)+", dna=True, each=True),
        regmax.info("a|bcd"),
        regmax.compare("a+", "a*"),
        regmax.max_run("ba*c", "a", explain=True),
        regmax.shortest("[ab]*", count={"a": 2}),
        regmax.draw("ab*"),
        regmax.tasks()[17],
        regmax.solve_task(18, "aa.b+ a"),
        regmax.TaskWorking(("rule",), ("column",), (("cell",),), "conclusion"),
        regmax.Error("message", "syntax", (1, 2), "a)"),
        regmax.Warning("message", "other_meaning", (0, 1), "/a/"),
    ]


class Pickles(unittest.TestCase):
    def test_they_open_as_whole_objects(self):
        stored = pickle.loads((HERE / "objects_0_2.pickle").read_bytes())
        for old, new in zip(stored, objects(), strict=True):
            with self.subTest(new):
                self.assertIs(type(old), type(new))
                self.assertEqual((repr(old), str(old)), (repr(new), str(new)))
                if isinstance(new, Exception):
                    self.assertEqual(
                        (old.kind, old.span, old.pattern), (new.kind, new.span, new.pattern)
                    )
                else:
                    self.assertEqual(old, new)
                    self.assertEqual(hash(old), hash(new))
                    self.assertEqual(pickle.loads(pickle.dumps(old)), new)
        self.assertEqual(stored[0].longest("CAGCTG").mismatches, 1)


class Unpacking(unittest.TestCase):
    def test_a_file_result_is_a_tuple_of_nine(self):
        (result,) = in_genome("(CAG)+", dna=True)
        length, start, end, text, file, line, record, strand, mismatches = result
        values = (9, 0, 9, "CAGCAGCAG", "genome.fa.gz", None, "two", "-", 0)
        self.assertEqual((length, start, end, text, file, line, record, strand, mismatches), values)
        self.assertEqual((result, len(result), result[-1], result.span()), (values, 9, 0, (0, 9)))
        self.assertEqual(regmax.FileResult(*values), result)
        self.assertEqual(regmax.FileResult._make(values), result)
        names = tuple("length start end text file line record strand mismatches".split())
        self.assertEqual(result._fields[:9], names)
        self.assertEqual(tuple(result._asdict()[name] for name in names), values)
        self.assertEqual(tuple(getattr(result, name) for name in names), values)

    def test_a_pump_is_a_tuple_of_three(self):
        prefix, loop, suffix = regmax.max_run("ba*c", "a").pump
        self.assertRegex(prefix + loop * 3 + suffix, "^baaa+c$")

    def test_the_other_results_keep_their_fields_in_order(self):
        for result, values in [
            (regmax.info("a|bcd"), (False, False, True, 1, 3, "a", "bcd")),
            (regmax.compare("a+", "a*"), ("subset", None, "", "a", None, 0, 1)),
            (regmax.max_run("aab", "a"), (2, False, "aab", None, None)),
            (regmax.max_run("aab", "a", explain=True).steps[-1], ("aab", 2, 2, 0, None)),
            (regmax.shortest("a{2,}"), (2, "aa")),
            (regmax.solve_task(18, "aa.b+ a"), (18, "2", False, "aa", None)),
            (regmax.Drawing(1, 2, "dot"), (1, 2, "dot")),
            (regmax.Task(1, "name", "k l", "question"), (1, "name", "k l", "question")),
            (regmax.TaskWorking((), ("c",), (), "so"), ((), ("c",), (), "so")),
        ]:
            with self.subTest(result):
                names = result.__match_args__[: len(values)]
                self.assertEqual(tuple(getattr(result, name) for name in names), values)
                self.assertEqual(type(result)(*values), result)


class Calls(unittest.TestCase):
    def test_texts(self):
        match = regmax.longest(r"\w+", "я, слово")
        self.assertEqual((match.start, match.end, match.length, match.text), (3, 8, 5, "слово"))
        self.assertEqual((match.span(), match.strand, match.mismatches), ((3, 8), None, 0))
        self.assertEqual(regmax.longest(re.compile("A+", re.I), bytearray(b"baA")).text, b"aA")
        self.assertEqual(regmax.longest("a.b", "a\nb", re.DOTALL).length, 3)
        self.assertEqual(regmax.longest("abc", "abx", at="start", of="prefix").text, "ab")
        self.assertIsNone(regmax.longest("a+", "aa", min_length=3))

    def test_compiled_patterns(self):
        pattern = regmax.compile("(CAG)+", dna=True)
        self.assertEqual((pattern.pattern, pattern.flags), ("(CAG)+", 0))
        self.assertEqual(dict(pattern.options), {"dna": True})
        self.assertEqual([match.strand for match in pattern.all("CAGTCTGCTG")], ["+", "-"])
        self.assertEqual([match.text for match in pattern.top("CAGTCTGCTG", 1)], ["CAGCAG"])
        self.assertEqual(pattern.longest("CAGTCTGCTG", strand="forward").span(), (0, 3))

    def test_streams(self):
        passed = []
        stream = regmax.Stream("a+", on_match=passed.append)
        stream.feed("ab a")
        stream.feed("a")
        self.assertEqual(stream.finish().span(), (3, 5))
        self.assertEqual([(match.start, match.text) for match in passed], [(0, None), (3, None)])

    def test_files(self):
        self.assertEqual([r.length for r in in_genome("(CAG)+", each=True)], [6, None, None])
        self.assertEqual([r.record for r in in_genome("(CAG)+", dna=True, top=2)], ["two", "one"])
        options = dict(all=True, records="fasta", encoding="utf-8", threads=2)
        self.assertEqual([r.start for r in in_genome("TT", **options)], [0, 8])
        errors = []
        self.assertEqual(list(regmax.search_files("a", HERE / "none", on_error=errors.append)), [])
        self.assertEqual([error.kind for error in errors], ["input"])

    def test_languages(self):
        self.assertEqual(regmax.count("[a-z]{30}"), 26**30)
        self.assertEqual(regmax.count("a*"), math.inf)
        conditions = dict(min_length=2, max_length=3, and_="a.*", not_=[".*bb.*"])
        self.assertEqual(regmax.count("[ab]*", **conditions), 5)
        self.assertEqual(list(regmax.words("[ab]*", limit=3, **conditions)), ["aa", "ab", "aaa"])
        self.assertEqual(list(regmax.words("[a-z]{6}", sample=1, seed=7)), ["zooexg"])
        self.assertEqual(regmax.shortest("a*", length_mod=(3, 2), count_mod=("a", 2, 1)).length, 5)
        self.assertEqual(regmax.max_run("(0|10|110)*", "1", at="start").run, 2)
        self.assertEqual(regmax.compare("a", "^.*a", unanchored=True).relation, "superset")
        self.assertEqual(regmax.convert("ab+*c.", "regex", rpn=True), "(a|b)*c")

    def test_automata(self):
        automaton = (HERE / "automaton_0_2.doa").read_text()
        self.assertEqual(regmax.compare(automaton, "(a|b)*abb").relation, "equal")
        self.assertEqual(regmax.convert("(a|b)*abb", "doa").strip(), automaton.strip())
        drawing = regmax.draw("ab", complete=True, alphabet="ab")
        self.assertEqual((drawing.states, drawing.edges, str(drawing)), (4, 6, drawing.dot))
        self.assertEqual(regmax.draw(".*a.{30}", nfa=True).states, 32)

    def test_tasks(self):
        self.assertEqual([task.task for task in regmax.tasks()], list(range(1, 21)))
        self.assertEqual(str(regmax.solve_task(2, "a 2 0", none=0)), "0")
        working = regmax.solve_task("run-any", "aa.b+ a", explain=True).working
        self.assertEqual([len(row) for row in working.rows], [len(working.columns)] * 4)

    def test_errors_and_warnings(self):
        with self.assertRaises(regmax.Error) as raised:
            regmax.compile("яb)")
        error = raised.exception
        self.assertEqual((error.kind, error.span, error.pattern), ("syntax", (2, 3), "яb)"))
        self.assertIn(error.message, str(error))
        self.assertRaises(TypeError, regmax.longest, "a", "a", no_such_option=True)
        with self.assertWarns(regmax.Warning) as warned:
            regmax.info("a(?=b)")
        self.assertEqual(warned.warning.kind, "needs_context")


if __name__ == "__main__":
    unittest.main(warnings="error")
