"""The texts searched, made on demand and cached under build/bench-data.

dna       The four Klebsiella genomes of kleborate-examples, one sequence a line (22 MB).
fasta     The same genomes as shipped: FASTA, wrapped at 80 letters.
english   The dictionary of dict-gcide (40 MB). ASCII, but for three bytes that are not UTF-8.
prose     The same in ASCII alone, with its words joined into lines of about 2,000 characters.
russian   The fortunes of fortunes-ru (3.5 MB), in UTF-8.
chrx      The human X chromosome of smalt-examples, with its runs of N, on one line (70 MB).
masked    The same with seeded stretches in lower case, half in all, as a repeat masker leaves it.
c         The first 200 MB of the .c files of linux-source-6.1, in the order of its archive.
fastq     Reads of 150 letters from seeded places of dna, with made-up qualities.
adapters  The same, but one in three runs into an adapter, of which one letter in 50 is random.
abc, ab   Seeded, uniformly random letters on one line.
aaa       The letter a, on one line.
growing   ab, aab, aaab and so on, on one line.

The first five are repeated to the size asked for; chrx, masked and c never are. A smaller text is
always a prefix of a larger one.
"""

import gzip
import io
import itertools
import lzma
import random
import re
import subprocess
import tarfile
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from .system import BUILD, need_packages, progress, unpack_package

DATA = BUILD / "bench-data"
MB = 1_000_000
SHORT_LINES = {"english", "russian", "c"}
NOT_ASCII = {"russian"}
ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA"  # Illumina's TruSeq.

_C_SIZE = 200 * MB
_MASK_STRETCH = 1000
_READ_LENGTH = 150
_READS = {"fastq", "adapters"}
_READ_ONCE = {"chrx", "masked", "c"}


def _from_package(package: str, glob: str) -> list[bytes]:
    with tempfile.TemporaryDirectory() as directory:
        unpack_package(package, Path(directory))
        return [path.read_bytes() for path in sorted(Path(directory).glob(glob))]


def _fasta() -> bytes:
    genomes = _from_package("kleborate-examples", "usr/share/doc/kleborate/examples/data/*.fna.xz")
    return b"".join(map(lzma.decompress, genomes))


def _unwrapped(fasta: str) -> bytes:
    sequences = re.split(rb">.*\n", corpus(fasta).read_bytes())[1:]
    return b"".join(sequence.replace(b"\n", b"") + b"\n" for sequence in sequences)


def _chrx_fasta() -> bytes:
    (packed,) = _from_package("smalt-examples", "usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz")
    return gzip.decompress(packed)


def _masked() -> bytes:
    sequence = bytearray(corpus("chrx").read_bytes())
    generator = random.Random(1)
    start = 0
    while (start := start + generator.randrange(_MASK_STRETCH)) < len(sequence):
        end = start + generator.randrange(_MASK_STRETCH)
        sequence[start:end] = sequence[start:end].lower()
        start = end
    return bytes(sequence)


def _c() -> bytes:
    (archive,) = _from_package("linux-source-6.1", "usr/src/linux-source-6.1.tar.xz")
    source = bytearray()
    with tarfile.open(fileobj=io.BytesIO(archive), mode="r:xz") as tar:
        for member in tar:
            if member.isfile() and member.name.endswith(".c") and (file := tar.extractfile(member)):
                source += file.read()
            if len(source) >= _C_SIZE:
                break
    return bytes(source[: source.rindex(b"\n", 0, _C_SIZE) + 1])


def _english() -> bytes:
    (dictionary,) = _from_package("dict-gcide", "usr/share/dictd/gcide.dict.dz")
    return gzip.decompress(dictionary) + b"\n"


def _prose() -> bytes:
    words = corpus("english").read_bytes().decode("ascii", errors="ignore").split()
    return re.sub(r"(.{2000}\S*) ", r"\1\n", " ".join(words)).encode()


def _russian() -> bytes:
    fortunes = _from_package("fortunes-ru", "usr/share/games/fortunes/ru/*.u8")
    # A few files end their lines with CRLF, and the peers know only LF.
    return b"".join(fortunes).replace(b"\r\n", b"\n")


def _random_letters(alphabet: bytes) -> Iterator[bytes]:
    generator = random.Random(1)
    letters = bytes(alphabet[byte % len(alphabet)] for byte in range(256))
    surplus = bytes(range(256 - 256 % len(alphabet), 256))  # These would favour the first letters.
    while True:
        yield generator.randbytes(MB).translate(letters, surplus)


def _with_adapter(read: bytes, generator: random.Random) -> bytes:
    start = generator.randrange(3 * _READ_LENGTH)
    adapter = (base if generator.randrange(50) else generator.choice("ACGT") for base in ADAPTER)
    return (read[:start] + "".join(adapter).encode() + read[start:])[:_READ_LENGTH]


def _reads(has_adapters: bool = False) -> Iterator[bytes]:
    generator = random.Random(1)
    genome = corpus("dna").read_bytes().replace(b"\n", b"")
    for number in itertools.count():
        start = generator.randrange(len(genome) - _READ_LENGTH)
        read = genome[start : start + _READ_LENGTH]
        if has_adapters:
            read = _with_adapter(read, generator)
        qualities = generator.randbytes(_READ_LENGTH).translate(b"FFFFFF:," * 32)
        yield b"@read%08d\n%b\n+\n%b\n" % (number, read, qualities)


_CORPORA: dict[str, Callable[[], bytes]] = {
    "dna": lambda: _unwrapped("fasta"),
    "fasta": _fasta,
    "english": _english,
    "prose": _prose,
    "russian": _russian,
    "chrx": lambda: _unwrapped("chrx-fasta"),
    "chrx-fasta": _chrx_fasta,
    "masked": _masked,
    "c": _c,
}
_ENDLESS: dict[str, Callable[[], Iterator[bytes]]] = {
    "abc": lambda: _random_letters(b"abc"),
    "ab": lambda: _random_letters(b"ab"),
    "fastq": _reads,
    "adapters": lambda: _reads(has_adapters=True),
    "aaa": lambda: itertools.repeat(b"a" * MB),
    "growing": lambda: (b"a" * length + b"b" for length in itertools.count(1)),
}
ONE_LINE = set(_ENDLESS) - _READS | {"chrx", "masked"}


def _cached(path: Path, make: Callable[[], Iterable[bytes]]) -> Path:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        # An interrupted run must not leave half a file under the final name.
        partial = path.with_name(path.name + ".partial")
        with partial.open("wb") as file:
            file.writelines(make())
        partial.rename(path)
    return path


def _take(name: str, size: int) -> Iterator[bytes]:
    if name in _READ_ONCE:
        with corpus(name).open("rb") as file:
            yield file.read(size).decode(errors="ignore").encode()  # Drops a cut character.
        return
    pieces = _ENDLESS[name]() if name in _ENDLESS else itertools.repeat(corpus(name).read_bytes())
    for piece in pieces:
        if len(piece) > size:
            if name in _READS:  # Each piece is a read, which is of use only whole.
                return
            while size > 0 and piece[size] & 0xC0 == 0x80:  # Never cut a character in two.
                size -= 1
            yield piece[:size]
            return
        yield piece
        size -= len(piece)


def corpus(name: str) -> Path:
    """One copy of a text that comes from a package."""
    return _cached(DATA / name, lambda: [_CORPORA[name]()])


def size_of(name: str, wanted: int) -> int:
    return min(wanted, corpus(name).stat().st_size) if name in _READ_ONCE else wanted


def text(name: str, size: int) -> Path:
    # regmax picks the kind of record by the extension.
    extension = {"fasta": "fna", "fastq": "fq", "adapters": "fq"}.get(name, "txt")
    return _cached(DATA / f"{name}-{size}.{extension}", lambda: _take(name, size))


def lines(name: str, items: Iterable[str]) -> Path:
    return _cached(DATA / name, lambda: (item.encode() + b"\n" for item in items))


def copies(name: str, count: int) -> Path:
    return text(name, count * corpus(name).stat().st_size)


def gzipped(path: Path) -> Path:
    def compress() -> list[bytes]:
        progress(f"compressing {path.name}")
        return [gzip.compress(path.read_bytes(), compresslevel=6, mtime=0)]

    return _cached(path.with_name(path.name + ".gz"), compress)


def bgzipped(path: Path) -> Path:
    def compress() -> list[bytes]:
        need_packages("tabix")
        progress(f"compressing {path.name}")
        return [subprocess.run(["bgzip", "-c", path], stdout=subprocess.PIPE, check=True).stdout]

    return _cached(path.with_name(path.name + ".bgz"), compress)


def split(path: Path, count: int) -> list[Path]:
    """The file cut into `count` files of equal size."""
    size = path.stat().st_size // count

    def part(index: int) -> Path:
        with path.open("rb") as file:
            file.seek(index * size)
            return _cached(DATA / f"{path.stem}-in-{count}/{index}.txt", lambda: [file.read(size)])

    return [part(index) for index in range(count)]


def english_words(count: int) -> list[str]:
    """A seeded sample of the dictionary's words of five letters or more."""
    words = set(re.findall(rb"\b[a-z]{5,}\b", text("english", 4 * MB).read_bytes()))
    return [word.decode() for word in random.Random(1).sample(sorted(words), count)]
