"""What may be searched, and what the offsets index."""

import array
import mmap
import pathlib
import random
import re
import sys

import numpy
import pytest

import regmax

DIGITS = regmax.compile(r"\d+")
DATA = "é2a1001".encode()


@pytest.mark.parametrize(
    "make",
    [
        bytes,
        bytearray,
        memoryview,
        lambda data: memoryview(b"999" + data)[3:],
        lambda data: array.array("B", data),
        lambda data: numpy.frombuffer(data, numpy.uint8),
        lambda data: numpy.frombuffer(data, "S1"),
        lambda data: numpy.frombuffer(data, numpy.uint8).reshape(2, 4),
        lambda data: numpy.frombuffer(data, numpy.uint8).repeat(2)[::2],
        lambda data: memoryview(data[::-1])[::-1],
        lambda data: type("Seq", (), {"__bytes__": lambda self: data})(),
    ],
)
def test_a_buffer_is_indexed_by_bytes(make):
    match = DIGITS.longest(make(DATA))
    assert (match.span(), match.length, match.text) == ((4, 8), 4, b"1001")


def test_length_counts_characters_in_bytes_too():
    match = regmax.longest("я+", "aяя".encode())
    assert (match.span(), match.length) == ((1, 5), 2)


def test_invalid_bytes_match_nothing():
    assert regmax.longest(".+", b"a\xffbc\xc3").span() == (2, 4)


@pytest.mark.parametrize(
    "text, cause",
    [
        (numpy.array([b"a123", b"4567"]), "array of strings"),
        (numpy.array([True, False]), "truth values"),
        (pathlib.Path("2024.log"), "search_files"),
    ],
)
def test_what_only_looks_like_bytes_is_refused(text, cause):
    for search in (DIGITS.longest, DIGITS.all, regmax.Stream(DIGITS).feed):
        with pytest.raises(regmax.Error, match=cause):
            search(text)


@pytest.mark.parametrize("empty", ["", b"", bytearray(), numpy.array([], numpy.uint8)])
def test_empty_text(empty):
    assert regmax.longest("a*", empty).span() == (0, 0)
    assert DIGITS.all(empty) == []


def test_a_match_outlives_its_buffer(tmp_path):
    (tmp_path / "text").write_bytes(DATA)
    with open(tmp_path / "text", "rb") as file:
        with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as mapped:
            match = DIGITS.longest(mapped)
    assert match.text == b"1001"
    with pytest.raises(regmax.Error, match="closed"):
        DIGITS.longest(mapped)

    data = bytearray(b"12345")
    overlapping = regmax.compile(r"\d{3}").all(data)
    data.clear()
    assert [match.text for match in overlapping] == [b"123", b"234", b"345"]


def test_a_long_match_is_read_from_its_buffer_on_demand():
    data = bytearray(b"1" * 1_000_001)
    match = DIGITS.longest(data)
    assert match.text == data
    data.clear()
    with pytest.raises(regmax.Error, match="shrunk"):
        match.text


@pytest.mark.parametrize("others", ["é", "я\ud83d\ude00", "éя€😀\udfff"])
def test_offsets_in_a_long_str(others):
    generator = random.Random(1)
    text = (
        "".join(
            generator.choice(
                ["7" * generator.randrange(9), "x" * generator.randrange(1200), *others]
            )
            for _ in range(1500)
        )
        + others * 700
        + "7"
    )
    size = sys.getsizeof(text)
    expected = [found.span() for found in re.finditer(r"\d+", text)]
    assert [match.span() for match in DIGITS.all(text)] == expected
    assert sys.getsizeof(text) == size, "the str was left with a copy in UTF-8"

    settled = []
    stream = regmax.Stream(DIGITS, on_match=settled.append)
    for start in range(0, len(text), 333):
        stream.feed(text[start:start + 333])
    assert stream.finish().span() == DIGITS.longest(text).span()
    assert [match.span() for match in settled] == expected


def test_large_texts_are_not_copied(python):
    growth = python("""if True:
        import mmap, resource, regmax
        size = 32 << 20
        texts = ["a" * size, b"a" * size, bytearray(b"a") * size]
        texts += [memoryview(texts[1]), mmap.mmap(-1, size)]
        texts[-1].write(texts[1])
        pattern = regmax.compile("a+")
        before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        assert [pattern.longest(text).length for text in texts] == [size] * 5
        print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before)
    """)
    assert int(growth) < 12 << 10  # KiB


def test_strands():
    pattern = regmax.compile("ATGCC", dna=True)
    match = pattern.longest("AACCTTGGCATTTT")
    assert (match.span(), match.strand, match.text) == ((6, 11), "-", "ATGCC")
    assert pattern.longest(bytearray(b"ttggcat")).text == b"atgcc"
    assert pattern.longest("AACCTTGGCATTTT", strand="forward") is None
    near = pattern.longest("TATGACT", mismatches=1)
    assert (near.span(), near.strand, near.mismatches) == ((1, 6), "+", 1)
    assert DIGITS.longest("1").strand is None


def test_stream():
    stream = regmax.Stream("é+")
    for byte in "aééb".encode():
        stream.feed(bytes([byte]))
    with pytest.raises(regmax.Error, match="bytes, as the first was"):
        stream.feed("é")
    match = stream.finish()
    assert (match.span(), match.length, match.text) == ((1, 5), 2, None)

    stream.feed("яé")
    assert stream.finish().span() == (1, 2)
    assert stream.finish() is None
