"""Lists of patterns, --header and --files-from."""

import gzip

from harness import CommandTest

TOKENS = "keyword\tif\nword\t[a-zé]+\n\nnumber\t\\d+\n"


class Lists(CommandTest):
    def names(self, *args, **options):
        return [row["name"] for row in self.rows("longest", *args, **options)]

    def test_the_longest_wins_and_then_the_first(self):
        self.write("t", TOKENS)
        run = self.regmax("longest", "--all", "--patterns", "t", "-t", "if iffy")
        self.assertEqual(run.stdout, "2\t0\t2\tif\tkeyword\n4\t3\t7\tiffy\tword\n")

    def test_options_make_one_list_in_the_order_typed(self):
        self.write("t", TOKENS)
        self.assertEqual(self.names("-e", "i.", "--patterns", "t", "-t", "if"), ["i."])
        self.assertEqual(self.names("--patterns", "t", "-e", "i.", "-t", "if"), ["keyword"])
        self.assertEqual(self.names("--all", "-Fe", "-+", "-e", "--", "-t", "--+"), ["--", "-+"])
        self.assertEqual(self.names("--patterns", self.write("e", ""), "-e", "a", "-t", "a"), ["a"])

    def test_a_list_is_read_as_people_save_it(self):
        windows = TOKENS.replace("\n", "\r\n")
        saved = [windows.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16")]
        for content in [*saved, TOKENS.replace("\n", "\r").strip(), gzip.compress(saved[0])]:
            self.write("t", content)
            run = self.regmax("longest", "--all", "--patterns", "t", "-t", "é 12")
            self.assertEqual((run.stdout.split()[4::5], run.stderr), (["word", "number"], ""))
        self.write("t", TOKENS.encode("cp1252"))
        self.assert_fails(["count", "--patterns", "t"], "t: line 2", "--encoding")
        self.assertEqual(self.names("--encoding=cp1252", "--patterns", "t", "-t", "é"), ["word"])

    def test_a_table_is_named_before_the_error_that_it_causes(self):
        self.write("p.csv", "name,sequence\nEcoRI,GAATTC\n")
        words = "header row", "commas", "error: p.csv:1: 'e' is not a nucleotide"
        self.assert_fails(["longest", "--dna", "--patterns", "p.csv", "-t", "A"], *words)

    def test_names_stay_text(self):
        self.write("t", '\x1b[1m"\\\ta\n')
        search = "--patterns", "t", "-t", "a"
        self.assertEqual(self.names(*search), ['\x1b[1m"\\'])
        self.assertEqual(self.regmax("longest", *search).stdout, '1\t0\t1\ta\t\\x1B[1m"\\\\\n')
        bed = self.regmax("longest", "--bed", *search).stdout
        self.assertEqual(bed.split()[3], '\\x1B[1m"\\\\')

    def test_separately_names_a_pattern_without_a_match(self):
        search = "--separately", "-e", "x", "-e", "y", self.write("f", "a\n")
        rows = self.rows("longest", *search, status=1)
        self.assertEqual([(row["name"], row["file"]) for row in rows], [("x", None), ("y", None)])
        run = self.regmax("longest", *search, status=1)
        self.assertEqual(run.stdout, "none\t\t\t\tx\nnone\t\t\t\ty\n")

    def test_both_sides_of_compare_go_by_the_order_typed(self):
        self.write("list", "ab\ncd\n")
        self.write("one", "ab\n")
        for sides, relation in [
            (["ab", "--patterns", "list"], "subset"),
            (["--patterns", "list", "ab"], "superset"),
            (["-f", "one", "--patterns", "list"], "subset"),
            (["--patterns", "list", "-f", "one"], "superset"),
        ]:
            self.assertEqual(self.row("compare", *sides, status=1)["relation"], relation)

    def test_mistakes_are_named(self):
        self.write("bad", "a\n\nx\tc(\n")
        self.assert_fails(["longest", "--patterns", "bad", "-t", "a"], "bad:3:", "\n  c(\n   ^")
        self.assert_fails(["longest", "-e", "a", "-e", "*", "-t", "a"], "pattern 2:")
        self.write("big", "a\nx\t~(.*a.{30})b\nc\n")
        too_large = ["count", "--boolean", "--max-memory=64K", "--patterns", "big"]
        self.assert_fails(too_large, "big:2: this complement", "\n  ~(.*a.{30})b\n  ^")
        self.assert_fails(["info", "--patterns", self.write("e", "\n")], "e: the list has no")
        self.assert_fails(["longest", "-e", "a", "-f", "bad"], "-f")
        self.assert_fails(["longest", "--patterns", "-"], "both the pattern and", stdin="a")
        self.assert_fails(["longest", "-e", "a", "b+"], "every operand is a file")
        self.assert_fails(["count", "--patterns", "e", "--patterns", "e"], "more --patterns")
        self.assert_fails(["count", "-F", "--rpn", "a"], "together")


class Header(CommandTest):
    def table(self, *args, **options):
        lines = self.regmax("longest", "--header", *args, **options).stdout.splitlines()
        header, *rows = (line.split("\t") for line in lines)
        return header, [dict(zip(header, row, strict=True)) for row in rows]

    def test_the_columns_are_the_keys_of_json(self):
        self.write("a.fa", ">one\nGGAT\n>two\nC\n")
        search = "--each", "--dna", "--mismatches", "1", "-e", "GGAA", "a.fa"
        header, rows = self.table(*search)
        self.assertEqual(header[4:], ["record", "file", "strand", "mismatches", "name"])
        for row, expected in zip(rows, self.rows("longest", *search), strict=True):
            shown = {key: "" if expected[key] is None else str(expected[key]) for key in header}
            self.assertEqual(row, {**shown, "length": shown["length"] or "none"})

    def test_every_row_has_every_column(self):
        for args, status, count in [(["a"], 0, 1), (["b"], 1, 1), (["--all", "b"], 1, 0)]:
            header, rows = self.table(*args, "-t", "a", status=status)
            self.assertEqual(header, ["length", "start", "end", "text", "line", "file"])
            self.assertEqual(len(rows), count)

    def test_the_first_input_names_the_fifth_column_also_without_a_match(self):
        self.write("a.txt", "GG\n")
        self.assertEqual(self.table("--dna", "GG", "-", "a.txt", stdin=">x\nA\n")[0][4], "record")
        self.assertEqual(self.table("A", "a.txt", self.write("b.fa", ">x\nA\n"))[0][4], "line")

    def test_other_formats_are_refused(self):
        for option in ("-q", "--json", "--bed"):
            self.assert_fails(["longest", "--header", option, "a", "-t", "a"], "--header")


class FilesFrom(CommandTest):
    def files(self, *args, **options):
        return [row["file"] for row in self.rows("longest", "--all", "a", *args, **options)]

    def test_paths_are_split_by_lines_or_nuls(self):
        for name in ("x y", "é", "-", "two\nlines"):
            self.write(name, "a\n")
        self.write("binary", b"\0a\n")
        text = "x y\r\n\r\nbinary\r\né\r\n-"
        for content in (text, text.encode("utf-8-sig"), text.encode("utf-16")):
            self.assertEqual(self.files("--files-from", "-", stdin=content), ["x y", "é", "-"])
        self.write("list", "two\nlines\0x y\0")
        self.assertEqual(self.files("--files-from", "list", "é"), ["é", "two\nlines", "x y"])

    def test_an_empty_list_searches_nothing(self):
        self.assertEqual(self.files("--files-from", self.write("e", ""), stdin="a", status=1), [])

    def test_mistakes_are_named(self):
        search = "longest", "a", "--files-from"
        self.assert_fails([*search, "gone"], "gone")
        self.assert_fails([*search, "-"], "with -z", stdin='"\\303\\251"\n')
        self.assert_fails([*search, "-", "-"], "both the list of files and the text")
        self.assert_fails([*search, "-", "-t", "a"], "together")
