"""Files as people save them."""

import bz2
import codecs
import gzip
import lzma
import random
import subprocess
import unittest
from pathlib import Path

from harness import REGMAX, CommandTest

TEXT = "один два\n😀 три четыре\n"
FASTA = ">one CAGCAGCAGCAG\nCAGCAG\n>two x\nTCAGC\nAGCAG\n"


def saved_forms(text):
    yield "plain", text.encode()
    yield "no last line end", text.rstrip("\n").encode()
    yield "CRLF", text.replace("\n", "\r\n").encode()
    yield "CR", text.replace("\n", "\r").encode()
    for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        yield encoding, ("\ufeff" + text).encode(encoding)
    yield "gzip", gzip.compress(text.encode("utf-16"))
    yield "members", b"".join(gzip.compress(bytes([byte])) for byte in text.encode())


class Forms(CommandTest):
    def test_every_form_of_a_text_gives_one_result(self):
        for form, stored in saved_forms(TEXT):
            with self.subTest(form):
                run = self.regmax("longest", "[^ ]+$", "--each", self.write("text", stored))
                self.assertEqual(run.stdout, "3\t5\t8\tдва\t1\ttext\n6\t6\t12\tчетыре\t2\ttext\n")
                self.assertEqual(run.stderr, "")

    def test_every_form_of_fasta_gives_one_result(self):
        for form, stored in saved_forms(FASTA):
            with self.subTest(form):
                row = self.row("longest", "(CAG)+", self.write("genome.FNA.gz", stored))
                self.assertEqual((row["record"], row["start"], row["end"], row["line"]),
                                 ("two", 1, 10, None))

    def test_every_form_of_a_pattern_gives_one_result(self):
        for form, stored in saved_forms("[а-я]+ \n"):
            with self.subTest(form):
                row = self.row("longest", "-f", self.write("pattern", stored), "-t", TEXT)
                self.assertEqual(row["text"], "один ")

    def test_a_named_encoding_serves_text_and_pattern(self):
        self.write("text", codecs.encode("да нет", "cp1251"))
        for encoding in ("cp1251", "utf-8"):
            self.write("pattern", "[а-я]+".encode(encoding))
            row = self.row("longest", "-f", "pattern", "text", "--encoding", "windows-1251")
            self.assertEqual(row["text"], "нет")
        self.write("pattern", "я".encode("cp1251"))
        self.assert_fails(["longest", "-f", "pattern", "text"], "pattern: line 1", "--encoding")


class Faults(CommandTest):
    def test_invalid_bytes_count_one_each_and_warn_once(self):
        run = self.regmax("longest", ".+", stdin=b"a\r\nb\n\xe2\x82\x80\x80\xe2\x82word\n\xff\n")
        self.assertEqual(run.stdout, "4\t4\t8\tword\t3\n")
        self.assertRegex(run.stderr, r"\Aregmax: warning: .*line 3 .*--encoding.*\n\Z")

    def test_what_is_not_text_is_refused(self):
        for stored, cause in [
            (TEXT.encode("utf-16-le"), "UTF-16LE"),
            (TEXT.encode("utf-16-be"), "--encoding"),
            (TEXT.encode("utf-32-le"), "UTF-32LE"),
            (bz2.compress(b"a"), "bzip2"),
            (lzma.compress(b"a"), "xz"),
            (lzma.compress(b"a" * 100, lzma.FORMAT_ALONE), "lzma"),
            (gzip.compress(b"a" * 1000)[:-4], "truncated"),
        ]:
            with self.subTest(cause):
                self.assert_fails(["longest", "a", self.write("odd", stored)], "odd: ", cause)

    def test_broken_sequences_are_errors_and_give_no_answer(self):
        run = self.regmax("longest", "A+", self.write("r.fq", "@r1\nAA\n+\nII\n@r2\nAAA\n+\nI"),
                          status=2)
        self.assertEqual(run.stdout, "")
        self.assertRegex(run.stderr, "r.fq: .*truncated.*r2")
        self.assert_fails(["longest", "A", self.write("g.fa", "ACGT\n")], "g.fa: ", "FASTA")

    def test_a_header_in_the_middle_of_a_line_is_an_error(self):
        self.assert_fails(["longest", ".+", self.write("g.fa", ">a\nCAG>b\nCAG\n")], "'a'", "'>'")

    def test_bgzip_without_its_end_marker_gets_a_warning(self):
        def block(text):
            member = gzip.compress(text)
            size = (len(member) + 7).to_bytes(2, "little")
            return member[:3] + b"\4" + member[4:10] + b"\6\0BC\2\0" + size + member[10:]

        cut = block(b"ba") + block(b"ab")
        for stored, message in [(cut, "cut: .*truncated"), (cut + block(b""), r"\A\Z")]:
            run = self.regmax("longest", "-q", "a+", self.write("cut", stored))
            self.assertEqual(run.stdout, "2\n")
            self.assertRegex(run.stderr, message)

    def test_a_pattern_that_needs_a_line_end_gets_a_warning(self):
        command = ["longest", "-f", self.write("list", "GET\nPUT\n"), self.write("log", "GET\nPUT")]
        self.assertIn("--records file", self.regmax(*command, status=1).stderr)
        self.assertEqual(self.regmax(*command, "--records", "file").stderr, "")
        self.assertEqual(self.regmax("longest", "a^", "log", status=1).stderr, "")

    def test_the_other_files_are_still_searched(self):
        run = self.regmax("longest", "a+", "missing", ".", self.write("good", "baa"), status=2)
        self.assertEqual(run.stdout, "2\t1\t3\taa\t1\tgood\n")
        self.assertRegex(run.stderr, "missing: No such file.*\n.*Is a directory")

    def test_slips_with_genomes_get_a_warning(self):
        def warning(*args, **how):
            return self.regmax("longest", "(CAG)+", *args, **how).stderr

        self.assertIn("--records fasta", warning(stdin=FASTA))
        self.assertIn("--records fasta", warning(stdin=">protein\nMKCAG\n"))
        self.assertIn("--records fastq", warning(stdin="@read\nCAGT\n+\nIIII\n"))
        self.assertIn("-i ", warning(self.write("masked.fa", ">x\nCAGcagcag\n")))
        self.assertIn("-i ", warning("-t", "ttcagcag", status=1))
        self.assertEqual(warning("-i", "masked.fa"), "")
        self.assertEqual(warning(stdin="a CAGE for a cat\n"), "")


@unittest.skipIf(b"__asan_init" in Path(REGMAX).read_bytes(), "a sanitizer's memory would count")
class Streams(CommandTest):
    def assert_streams(self, args, chunks, output):
        with subprocess.Popen([REGMAX, "longest", *args], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as run:
            run.stdin.writelines(chunks)
            run.stdin.flush()
            with open(f"/proc/{run.pid}/status", encoding="ascii") as status:
                peak = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
            self.assertEqual(run.communicate()[0], output)
        self.assertLess(peak, 64 * 1024)

    def test_one_line_of_5_gb_fits_in_64_mib(self):
        self.assert_streams(["a+|b\\0*c"], [bytes(10**6)] * 5000 + [b"aaa"],
                            b"3\t5000000000\t5000000003\taaa\t1\n")

    def test_top_does_not_hold_every_match_that_waits(self):
        self.assert_streams(["a.*z|b+", "--top", "2", "-q"], [b"a", b"b " * 2_000_000, b"bb"],
                            b"2\n1\n")

    def test_the_output_is_the_same_on_any_number_of_threads(self):
        letters = bytes(b"ab c"[byte % 4] for byte in range(256))
        self.write("text", random.Random(1).randbytes(3_000_000).translate(letters))
        for options in ([], ["--top", "50"], ["--all", "--min-length", "12"]):
            command = ["longest", "[ab]+c?", "text", "text", *options]
            outputs = {self.regmax(*command, "-j", threads).stdout for threads in ("1", "2", "7")}
            self.assertEqual(len(outputs), 1)
