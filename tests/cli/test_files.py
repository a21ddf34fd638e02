"""Files as people save them."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import random
import select
import subprocess
import tarfile
import unittest
import zipfile
import zlib
from pathlib import Path

from harness import REGMAX, CommandTest

TEXT = "один два\n😀 три четыре\n"
FASTA = ">one CAGCAGCAGCAG\nCAGCAG\n>two x\nTCAGC\nAGCAG\n"


def zstd(data, window_log=10):
    """One frame with a block that is stored as it is."""
    block_header = (len(data) << 3 | 1).to_bytes(3, "little")
    return b"\x28\xb5\x2f\xfd\0" + bytes([window_log - 10 << 3]) + block_header + data


def bgzf(text, before=b""):
    """One member; `before` is the subfields that precede its size."""
    member = gzip.compress(text)
    size = (len(member) + len(before) + 7).to_bytes(2, "little")
    extra = before + b"BC\2\0" + size
    return member[:3] + b"\4" + member[4:10] + bytes([len(extra), 0]) + extra + member[10:]


COMPRESSORS = {"gz": gzip.compress, "xz": lzma.compress, "bz2": bz2.compress, "zst": zstd}


def saved_forms(text):
    yield "plain", text.encode()
    yield "no last line end", text.rstrip("\n").encode()
    yield "CRLF", text.replace("\n", "\r\n").encode()
    yield "CR", text.replace("\n", "\r").encode()
    for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        yield encoding, ("\ufeff" + text).encode(encoding)
    yield "gzip", gzip.compress(text.encode("utf-16"))
    for name, compress in COMPRESSORS.items():
        yield name, compress(text.encode())
        yield f"{name} in parts", b"".join(compress(bytes([byte])) for byte in text.encode())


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

    def test_a_compressed_file_is_fasta_by_its_name_and_a_pipe_by_option(self):
        for name, compress in COMPRESSORS.items():
            stored = compress(FASTA.encode())
            row = self.row("longest", "(CAG)+", self.write(f"genome.fna.{name}", stored))
            self.assertEqual((row["record"], row["length"]), ("two", 9))
            row = self.row("longest", "(CAG)+", "--records", "fasta", stdin=stored)
            self.assertEqual((row["record"], row["length"]), ("two", 9))

    def test_with_dna_sequences_are_known_by_their_content(self):
        for text, record, line in [("\n;old\n>s x\nCA\nG\n", "s", None),
                                   ("@r\nCAG\n+\nCAG\n", "r", None), ("T\nCAG\n", None, 2)]:
            for stored in (text.encode(), lzma.compress(text.encode("utf-16"))):
                run = self.row("longest", "--dna", "CAG", self.write("any.txt", stored))
                self.assertEqual((run["record"], run["line"]), (record, line))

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
            (gzip.compress(b"BAM\1\0\0\0\0\0\0\0\0"), "samtools fasta"),
            (b"\x04\x22\x4d\x18\x64\x40\xa7", "lz4"),
            (zstd(b"a", window_log=31), "limit of 128 MiB"),
            (self.xz_with_a_window_of_1_gib(), "limit of 128 MiB"),
            (lzma.compress(b"a" * 100, lzma.FORMAT_ALONE), "lzma"),
            (gzip.compress(b"a" * 1000)[:-4], "truncated"),
        ]:
            with self.subTest(cause):
                self.assert_fails(["longest", "a", self.write("odd", stored)], "odd: ", cause)

    @staticmethod
    def xz_with_a_window_of_1_gib():
        stored = lzma.compress(b"a")
        block_header = stored[12:16] + bytes([36]) + stored[17:20]
        checksum = zlib.crc32(block_header).to_bytes(4, "little")
        return stored[:12] + block_header + checksum + stored[24:]

    def test_the_text_before_a_fault_is_searched(self):
        numbers = b"".join(b"%d\n" % number for number in range(400_000))
        self.write("d.gz", gzip.compress(numbers, 1) + b"junk\n")
        for threads in ("1", "2", "9"):
            run = subprocess.run([REGMAX, "longest", "--each", "-q", r"\d+", "d.gz", "-j", threads],
                                 cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            *results, error = run.stdout.splitlines()
            self.assertEqual((run.returncode, len(results)), (2, 400_000))
            self.assertIn(b"d.gz: other data follows", error)

    def test_the_longest_match_before_a_fault_is_printed(self):
        self.write("d.gz", gzip.compress(b"1\n123\n12\n") + b"junk\n")
        for report, printed in [([], "3\n"), (["--top", "2"], "3\n2\n")]:
            run = self.regmax("longest", "-q", *report, r"\d+", "d.gz", status=2)
            self.assertEqual(run.stdout, printed)

    def test_advice_on_a_compressed_file_unpacks_it(self):
        self.write("g.gbff.xz", lzma.compress(b"LOCUS       A  24 bp    DNA     linear\n"))
        self.assertIn("'xz -dc FILE | seqret", self.regmax("longest", "A", "g.gbff.xz").stderr)

    def test_a_readme_among_genomes(self):
        (self.folder / "mix").mkdir()
        self.write("mix/README", "These are the genomes of our data set.\n" * 9)
        self.write("mix/one.fa", ">a\\b\nTTGACAGG\n")
        self.assertIn("--dna", self.regmax("longest", "TGAYAG", "mix", status=1).stderr)
        run = self.regmax("longest", "--dna", "--bed", "TGAYAG|TGACAG", "mix")
        self.assertEqual(run.stdout, "a\\b\t1\t7\tTGACAG\t0\t+\n")
        self.assertRegex(run.stderr, r"\A[^\n]*README: it is neither FASTA nor FASTQ.*\n\Z")

    def test_the_output_is_not_read(self):
        self.write("f", "12\n")
        for source in ("f", ".", "-"):
            with open(self.folder / "f", "ab") as output, open(self.folder / "f", "rb") as same:
                run = subprocess.run([REGMAX, "longest", "--all", r"\d+", source], cwd=self.folder,
                                     stdin=same, stdout=output, stderr=subprocess.PIPE, timeout=60)
            self.assertEqual((run.returncode, (self.folder / "f").read_text()), (2, "12\n"))
            self.assertIn(b"also the output", run.stderr)

    def test_other_formats_are_named(self):
        archive = io.BytesIO()
        with tarfile.open(fileobj=archive, mode="w:gz") as tar:
            tar.addfile(tarfile.TarInfo("A"))
        read = "r1\t4\t*\t0\t0\t*\t*\t0\t0\tCGAAACGT\tAAAAAAAA\n"
        for stored, name, command in [
            ("LOCUS       A  24 bp    DNA     linear\nORIGIN\n", "GenBank", "seqret"),
            ("ID   A; SV 1; linear; mRNA; STD; PLN; 24 BP.\nXX\n", "EMBL", "seqret"),
            ("@HD\tVN:1.6\n" + read, "SAM", "samtools"),
            (read, "SAM", "samtools"),
            ("CLUSTAL W (1.83) multiple sequence alignment\n\n", "Clustal", "degapseq"),
            ("#NEXUS\nbegin data; A\n", "NEXUS", "degapseq"),
            ("!!NA_MULTIPLE_ALIGNMENT 1.0\n\n a MSF: 9 Type: N Check: 1 ..\n", "MSF", "degapseq"),
            (b"\x43\x27\x41\x1a\0\0\0\0\1\0\0\0\0\0\0\0\1s\x16\0\0\0", "2bit", "twoBitToFa"),
            (archive.getvalue(), "tar", "tar -xf"),
        ]:
            with self.subTest(name):
                run = self.regmax("longest", "A+", self.write("odd", stored))
                self.assertRegex(run.stderr, rf"\Aregmax: warning: odd: .*{name}.*{command}.*\n\Z")
                self.assertEqual(self.regmax("longest", "A+", "odd", "--records=lines").stderr, "")

    def test_broken_sequences_are_errors_and_the_broken_one_gives_no_answer(self):
        run = self.regmax("longest", "A+", self.write("r.fq", "@r1\nAA\n+\nII\n@r2\nAAA\n+\nI"),
                          status=2)
        self.assertEqual(run.stdout, "2\t0\t2\tAA\tr1\tr.fq\n")
        self.assertRegex(run.stderr, "r.fq: .*truncated.*r2")
        self.assert_fails(["longest", "A", self.write("g.fa", "ACGT\n")], "g.fa: ", "FASTA")

    def test_a_header_in_the_middle_of_a_line_is_an_error(self):
        self.assert_fails(["longest", ".+", self.write("g.fa", ">a\nCAG>b\nCAG\n")], "'a'", "'>'")

    def test_bgzip_without_its_end_marker_gets_a_warning(self):
        for before in (b"", b"XY\2\0BC"):
            cut = bgzf(b"ba", before) + bgzf(b"ab", before)
            for stored, message in [(cut, "cut: .*truncated"), (cut + bgzf(b""), r"\A\Z")]:
                run = self.regmax("longest", "-q", "a+", self.write("cut", stored))
                self.assertEqual(run.stdout, "2\n")
                self.assertRegex(run.stderr, message)

    def test_a_pattern_that_needs_a_line_end_gets_a_warning(self):
        command = ["longest", "-f", self.write("list", "GET\nPUT\n"), self.write("log", "GET\nPUT")]
        self.assertIn("--records file", self.regmax(*command, status=1).stderr)
        self.assertEqual(self.regmax(*command, "--records", "file").stderr, "")
        self.assertEqual(self.regmax("longest", "a^", "log", status=1).stderr, "")

    def test_the_other_files_are_still_searched(self):
        run = self.regmax("longest", "a+", "missing", self.write("bad", b"\x1f\x8b"),
                          self.write("good", "baa"), status=2)
        self.assertEqual(run.stdout, "2\t1\t3\taa\t1\tgood\n")
        self.assertRegex(run.stderr, "missing: No such file.*\n.*bad: .*truncated")

    def test_slips_with_genomes_get_a_warning(self):
        def warning(*args, **how):
            return self.regmax("longest", "(CAG)+", *args, **how).stderr

        self.assertIn("--records fasta", warning(stdin=FASTA))
        self.assertIn("--records fasta", warning(stdin="\n;old\n \n" + FASTA))
        self.assertIn("--records fastq", warning(stdin="\r\n@read\r\nCAGT\r\n+\r\nIIII\r\n"))
        self.assertIn("--records fasta", warning(stdin=">protein\nMKCAG\n"))
        self.assertIn("--records fastq", warning(stdin="@read\nCAGT\n+\nIIII\n"))
        self.assertIn("-i ", warning(self.write("masked.fa", ">x\nCAGcagcag\n")))
        self.assertIn("-i ", warning("-t", "ttcagcag", status=1))
        self.assertEqual(warning("-i", "masked.fa"), "")
        self.assertEqual(warning(stdin="a CAGE for a cat\n"), "")


class Folders(CommandTest):
    def files_found(self, *args, **how):
        return [row["file"] for row in self.rows("longest", "--all", "a+", *args, **how)]

    def test_they_are_searched_in_order_without_what_is_hidden_binary_or_linked(self):
        for folder in ("top/b/deep", "top/.git", "top/empty"):
            (self.folder / folder).mkdir(parents=True)
        found = ["top/B", "top/a.gz", "top/b/deep/x", "top/b/y", "top/b.txt", "top/wide"]
        for name in [*found, "top/.hidden", "top/.git/x"]:
            self.write(name, "a")
        self.write("top/a.gz", gzip.compress(b"a"))
        self.write("top/wide", "a".encode("utf-16"))
        self.write("top/binary", b"a file\0\0\1")
        self.write("top/binary.xz", lzma.compress(b"a program\0\0\1"))
        with zipfile.ZipFile(self.folder / "top/x.zip", "w") as archive:
            archive.writestr("a", "a")
        os.symlink("B", self.folder / "top/link")
        os.symlink(".", self.folder / "top/loop")
        os.mkfifo(self.folder / "top/pipe")
        self.assertEqual(self.files_found("top"), found)
        self.assertEqual(self.files_found("top/"), found)
        named = ["top/.hidden", "top/binary", "top/link"]
        self.assertEqual(self.files_found(*named, "top/.git"), [*named, "top/.git/x"])
        self.assertEqual(self.regmax("longest", "a", "top/empty", status=1).stdout, "none\n")

    def test_a_file_that_cannot_be_read_is_reported_and_the_rest_are_searched(self):
        self.write("1.gz", b"\x1f\x8b\x08")
        self.write("2", "baa")
        run = self.regmax("longest", "a+", ".", status=2)
        self.assertEqual(run.stdout, "2\t1\t3\taa\t1\t./2\n")
        self.assertIn("./1.gz: the gzip data is truncated", run.stderr)

    def test_many_files_come_in_order_on_any_number_of_threads(self):
        names = [self.write(f"{number:04}", "ab" * (number % 9) + "a") for number in range(3000)]
        expected = [f"./{name}" for name in names for _ in range(int(name) % 9 + 1)]
        for threads in ("1", "4"):
            self.assertEqual(self.files_found(".", "-j", threads), expected)


class LiveStreams(CommandTest):
    def test_a_result_appears_when_its_line_is_complete(self):
        packer = zlib.compressobj(wbits=31)
        packed = packer.compress(b"a\n") + packer.flush(zlib.Z_SYNC_FLUSH)
        for line in [b"\n", b"a\r", "я\n".encode(), b"a\nb", b"abc\0\n", b"\xe9\n", packed,
                     "a\n".encode("utf-16"), zstd(b"a\n"), lzma.compress(b"a\n"), bgzf(b"a\n")]:
            with self.subTest(line), subprocess.Popen(
                    [REGMAX, "longest", "--each", "-q", ""], stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as run:
                run.stdin.write(line)
                self.assertTrue(select.select([run.stdout], [], [], 20)[0])
                self.assertEqual(run.stdout.readline(), b"0\n")
                run.stdin.close()


def peak_kib(process):
    with open(f"/proc/{process.pid}/status", encoding="ascii") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))


@unittest.skipIf(b"__asan_init" in Path(REGMAX).read_bytes(), "a sanitizer's memory would count")
class Streams(CommandTest):
    def assert_streams(self, args, chunks, output):
        with subprocess.Popen([REGMAX, "longest", *args], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as run:
            run.stdin.writelines(chunks)
            run.stdin.flush()
            peak = peak_kib(run)
            self.assertEqual(run.communicate()[0], output)
        self.assertLess(peak, 64 * 1024)

    def test_one_line_of_5_gb_fits_in_64_mib(self):
        self.assert_streams(["a+|b\\0*c"], [bytes(10**6)] * 5000 + [b"aaa"],
                            b"3\t5000000000\t5000000003\taaa\t1\n")

    def test_top_does_not_hold_every_match_that_waits(self):
        self.assert_streams(["a.*z|b+", "--top", "2", "-q"], [b"a", b"b " * 2_000_000, b"bb"],
                            b"2\n1\n")

    def test_a_held_result_takes_under_150_bytes(self):
        count = 500_000
        self.write("text", "ab " * count + "x\n")
        for question in (["--top", str(count), "[ab]+"], ["--all", "[ab]+(?=.*x)"]):
            with subprocess.Popen([REGMAX, "longest", "-q", "-j1", *question, "text"],
                                  cwd=self.folder, stdout=subprocess.PIPE) as run:
                # Nothing is printed before all are held, and the pipe is too small for the rest.
                self.assertEqual(run.stdout.read(2), b"2\n")
                peak = peak_kib(run) * 1024
                self.assertEqual(len(run.stdout.read()), 2 * count - 2)
            self.assertLess(peak, 150 * count + (8 << 20), question)

    def test_a_match_at_every_letter_fits_on_many_threads(self):
        self.write("text", "ACGT" * 500_000)
        for threads in ("8", "32"):
            run = subprocess.Popen([REGMAX, "longest", "--all", "-q", "--dna", "N", "text", "text",
                                    "-", "-j", threads], cwd=self.folder, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE)
            with run:
                self.assertEqual(len(run.stdout.read(16_000_000)), 16_000_000)
                self.assertLess(peak_kib(run), 64 * 1024)
                run.stdin.close()

    def test_the_output_is_the_same_on_any_number_of_threads(self):
        letters = bytes(b"ab c"[byte % 4] for byte in range(256))
        self.write("text", random.Random(1).randbytes(3_000_000).translate(letters))
        for options in ([], ["--top", "50"], ["--all", "--min-length", "12"]):
            # Its DFA is large and no filter helps, so there is work to share.
            command = ["longest", "[ab]+c?|a[ab c]{16}c", "text", "text", *options, "--stats"]
            alone = self.regmax(*command, "-j", "1")
            self.assertIn("; 1 thread\n", alone.stderr)
            for threads in ("2", "7"):
                shared = self.regmax(*command, "-j", threads)
                self.assertRegex(shared.stderr, f"; [2-{threads}] threads\n")
                self.assertEqual(shared.stdout, alone.stdout)
