"""search_files."""

import bz2
import gzip
import lzma
import os
import threading

import pytest

import regmax

GENOME = b">one\nCAGTT\n>two\nTTcagCA\nGCAGTT\n>three\nACTGCTGA\n>four\nTT\n"


def in_zstd(data):
    """A frame of one raw block."""
    return (
        b"\x28\xb5\x2f\xfd\x20"
        + bytes([len(data)])
        + (len(data) << 3 | 1).to_bytes(3, "little")
        + data
    )


def thread_count():
    return len(os.listdir("/proc/self/task"))


@pytest.mark.parametrize("compress", [bytes, gzip.compress, lzma.compress, bz2.compress, in_zstd])
def test_compressed(tmp_path, compress):
    (tmp_path / "genome.fa").write_bytes(compress(GENOME))
    results = regmax.search_files(
        regmax.compile("(CAG)+", dna=True), [tmp_path / "genome.fa"], top=2
    )
    assert [(each.record, each.span(), each.strand, each.text.upper()) for each in results] == [
        ("two", (2, 11), "+", "CAGCAGCAG"),
        ("three", (1, 7), "-", "CAGCAG"),
    ]


@pytest.mark.parametrize(
    ("options", "arguments"),
    [
        ({}, ""),
        ({"each": True}, "--each"),
        ({"all": True, "mismatches": 1, "threads": 2}, "--all --mismatches 1"),
        ({"top": 2, "at": "end", "records": "file"}, "--top 2 --at end --records file"),
        ({"all": True, "encoding": "koi8-r"}, "--all --encoding koi8-r"),
    ],
)
def test_a_folder_is_searched_as_by_the_command(command, tmp_path, options, arguments):
    (tmp_path / "inner").mkdir()
    (tmp_path / "inner" / "é.txt").write_text("я12\nnone\n345x6")
    (tmp_path / "z.txt").write_text("7890")
    results = regmax.search_files(r"\d\d+", tmp_path, **options)
    expected = command("longest", r"\d\d+", tmp_path, *arguments.split())
    assert [result._asdict() for result in results] == expected != []


def test_names_need_not_be_utf8(tmp_path):
    path = os.fsencode(tmp_path) + b"/\xff"
    with open(path, "w") as file:
        file.write("a")
    [result] = regmax.search_files("a", iter([path]))
    assert os.fsencode(result.file) == path


def test_nothing_found(tmp_path):
    (tmp_path / "text").write_text("b")
    assert list(regmax.search_files("a", str(tmp_path / "text"))) == []
    assert list(regmax.search_files("a", [])) == []


def test_an_error_comes_in_its_turn(tmp_path):
    (tmp_path / "text").write_text("a")
    files = [tmp_path / "text", tmp_path / "missing", tmp_path / "text"]
    results = regmax.search_files("a", files, all=True)
    assert next(results).length == 1
    with pytest.raises(regmax.Error, match="missing"):
        next(results)

    errors = []
    assert len(list(regmax.search_files("a", files, all=True, on_error=errors.append))) == 2
    assert [error.kind for error in errors] == ["input"]


def test_warning(tmp_path):
    (tmp_path / "text").write_bytes(b"a\xffb")
    with pytest.warns(regmax.Warning, match="encoding=") as caught:
        assert len(list(regmax.search_files("a", tmp_path / "text"))) == 1
    assert (caught[0].message.kind, caught[0].filename) == ("invalid_bytes", __file__)


def test_many_results_keep_their_order(tmp_path):
    (tmp_path / "text").write_text("".join(f"{number}\n" for number in range(1, 50_001)))
    results = list(regmax.search_files(r"\d+", tmp_path / "text", all=True))
    assert [int(result.text) for result in results] == list(range(1, 50_001))


def test_nothing_starts_before_the_first_result_is_asked_for(tmp_path):
    threads = thread_count()
    results = regmax.search_files("a", tmp_path / "late")
    assert thread_count() <= threads
    (tmp_path / "late").write_text("a")
    assert next(results).length == 1


def test_dropping_the_iterator_stops_reading(tmp_path):
    os.mkfifo(tmp_path / "pipe")

    def write_until_closed():
        with open(tmp_path / "pipe", "wb", buffering=0) as pipe, pytest.raises(BrokenPipeError):
            while True:
                pipe.write(b"line 12\n" * 1000)

    writer = threading.Thread(target=write_until_closed, daemon=True)
    writer.start()
    results = regmax.search_files(r"\d+", tmp_path / "pipe", all=True)
    assert next(results).text == "12"
    del results
    writer.join(60)
    assert not writer.is_alive()


def test_exit_and_fork_with_a_search_under_way(python, tmp_path):
    (tmp_path / "text").write_text("a\n" * 200_000)
    output = python(f"""if True:
        import os, regmax, warnings
        warnings.simplefilter("ignore", DeprecationWarning)
        results = regmax.search_files("a", {str(tmp_path / "text")!r}, all=True)
        next(results)
        if os.fork() == 0:
            try:
                list(results)
            except regmax.Error as error:
                print(error)
        else:
            print(os.wait()[1], next(results).line)
    """)
    assert output == "the search was started in another process\n0 2\n"


def test_relative_paths_start_from_the_folder_of_the_call(tmp_path, monkeypatch):
    for folder, text in [("first", b"aaa\xff"), ("second", b"a")]:
        (tmp_path / folder / "logs").mkdir(parents=True)
        (tmp_path / folder / "logs" / "x").write_bytes(text)
    monkeypatch.chdir(tmp_path / "first")
    errors = []
    results = regmax.search_files("a+", ["logs", "gone"], on_error=errors.append)
    monkeypatch.chdir(tmp_path / "second")
    with pytest.warns(regmax.Warning, match="^logs/x: "):
        assert [(result.file, result.length) for result in results] == [("logs/x", 3)]
    assert [str(error) for error in errors] == ["gone: No such file or directory"]


def test_genbank(tmp_path):
    (tmp_path / "a.gb").write_text("LOCUS a\nVERSION     A1.2\nORIGIN\n 1 ttca\n 5 gcag\n//\n")
    (result,) = regmax.search_files("(CAG)+", tmp_path, records="genbank")
    assert (result.record, result.span()) == ("A1.2", (2, 8))
