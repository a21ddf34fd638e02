"""Lists of patterns, and their audit."""

import copy
import dataclasses
import json
import pickle
import re

import pytest

import regmax

TOKENS = {"keyword": "if", "word": "[a-z]+", "number": r"\d+"}


def test_a_match_has_the_name_of_its_pattern():
    tokens = regmax.compile(TOKENS)
    assert [match.name for match in tokens.all("if iffy 12")] == ["keyword", "word", "number"]
    assert [match.name for match in tokens.all(bytearray(b"if 1"))] == ["keyword", "number"]
    assert repr(tokens.longest("12")).endswith("text='12', name='number'>")
    assert regmax.longest("a", "a").name is None
    stream = regmax.Stream(TOKENS)
    stream.feed("if")
    assert stream.finish().name == "keyword"


@pytest.mark.parametrize("kind", [list, tuple, iter, set, lambda x: dict.fromkeys(x).keys()])
def test_any_collection_is_a_list(kind):
    assert regmax.longest(kind(["a.", "a+b"]), "aab", syntax="regex").name == "a+b"
    assert regmax.count(kind(["a.", "b"]), syntax="literal") == 2


def test_a_list_serves_as_a_condition():
    assert regmax.count("[a-d]", not_={"a": "b", "x": "c"}, and_=[["a", "b"]]) == 1


def test_flags_reach_every_pattern_and_those_of_one_reach_no_other():
    assert regmax.longest(["x", "a.b"], "A\nB", re.S | re.I).name == "a.b"
    mixed = regmax.compile([re.compile("a+", re.I), "b+", rb"\w+!"])
    assert [match.name for match in mixed.all("AA BB éb!")] == ["a+", r"\w+!"]
    assert mixed.longest("éb!").text == "b!"


def test_separately_reports_a_match_inside_another():
    sites = regmax.compile({"BamHI": "GGATCC", "Sau3AI": "GATC"})
    assert [match.name for match in sites.all("GGATCC")] == ["BamHI"]
    assert [match.name for match in sites.all("GGATCC", separately=True)] == ["BamHI", "Sau3AI"]


def test_a_compiled_list_is_a_value():
    words = ["a", "b"]
    pattern = regmax.compile(words)
    words.append("c")
    assert pattern.longest("c", min_length=1) is None
    assert pattern == regmax.compile(("a", "b")) != regmax.compile("a\nb")
    assert (pattern.pattern, repr(pattern)) == ("a\nb", "regmax.compile(['a', 'b'])")


def test_patterns_and_results_can_be_pickled(tmp_path):
    (tmp_path / "text").write_text("iffy")
    tokens = regmax.compile(TOKENS, re.I, at="start")
    (result,) = regmax.search_files(tokens, tmp_path)
    for value in (tokens, tokens.longest("IF"), result):
        assert pickle.loads(pickle.dumps(value)) == copy.copy(value) == value
    assert pickle.loads(pickle.dumps(tokens.longest("IF"))).name == "keyword"
    assert pickle.loads(pickle.dumps(result)).name == "word"


def test_a_file_result_has_its_name_beside_its_nine_values(tmp_path):
    (tmp_path / "text").write_text("ab")
    (tmp_path / "binary").write_bytes(b"\0ab")
    files = [tmp_path / "text", tmp_path / "binary"]
    sites = regmax.compile(["ab", "a."], separately=True)
    one, other = regmax.search_files(sites, files, all=True, skip_binary=True)
    assert (len(one), one.name, other.name) == (9, "ab", "a.")
    assert tuple(one) == tuple(other) and one != other
    assert one._replace(line=7).name == "ab" and one._replace(name="a.") == other
    assert regmax.FileResult(**one._asdict()) == one
    assert repr(one).startswith("FileResult(length=2,") and repr(one).endswith(", name='ab')")
    with pytest.raises(AttributeError):
        one.name = "other"


@pytest.mark.parametrize("arguments", ["--all", "--each", "--all --separately", "--penalty 2"])
def test_files_are_searched_as_by_the_command(command, tmp_path, arguments):
    (tmp_path / "list").write_text("x\tGGATCC\r\n\r\nGATC\r\n", "utf-16")
    (tmp_path / "text").write_text("AGGATCCA\nTTT\n")
    options = {word[2:]: True for word in arguments.split() if word.startswith("--")}
    options.update({"penalty": 2} if "penalty" in options else {})
    results = regmax.search_files(regmax.read_list(tmp_path / "list"), tmp_path / "text", **options)
    expected = command(
        "longest", "--patterns", tmp_path / "list", tmp_path / "text", *arguments.split()
    )
    assert [result._asdict() for result in results] == expected != []


def test_an_error_names_the_pattern(tmp_path):
    with pytest.raises(regmax.Error, match="pattern 2: ") as caught:
        regmax.compile(["a", "é("], re.DOTALL)
    assert (caught.value.pattern, caught.value.span) == ("é(", (1, 2))
    (tmp_path / "list.csv").write_text("one,ACGT\ntwo,GG\n")
    with pytest.warns(regmax.Warning, match="commas"):
        items = regmax.read_list(tmp_path / "list.csv", dna=True)
    with pytest.raises(regmax.Error, match="list.csv:1: 'o' is not a nucleotide"):
        regmax.compile(items, dna=True)
    with pytest.raises(regmax.Error, match="no pattern"):
        regmax.compile([])
    with pytest.raises(regmax.Error, match="gone"):
        regmax.read_list(tmp_path / "gone")
    with open(tmp_path / "list.csv") as file:
        for wrong in (["a", 1], [["a"]], {1: "a"}, [regmax.ListItem("a", [])], file):
            with pytest.raises(TypeError):
                regmax.compile(wrong)


@pytest.mark.parametrize("option", [None, "any_order", "overlaps", "unanchored"])
def test_an_audit_is_that_of_the_command(command, tmp_path, option):
    (tmp_path / "list").write_text("if\nword\t[a-z]+\n\nwhile\n1\n[2-3]\n[1-3]\n1a\n")
    rows = regmax.audit(regmax.read_list(tmp_path / "list"), **{option: True} if option else {})
    flags = [f"--{option}".replace("_", "-")] if option else []
    as_json = json.loads(json.dumps([dataclasses.asdict(row) for row in rows]))
    assert as_json == command("audit", tmp_path / "list", *flags) != []
    assert pickle.loads(pickle.dumps(rows)) == rows


def test_an_audit_warns_of_what_is_undecided():
    with pytest.warns(regmax.Warning, match="pattern 1: .*max_states=") as caught:
        verdicts = regmax.audit({"big": "(ab){999}", "c": "c+", "cc": "cc"}, max_states=100)
    assert caught[0].message.kind == "over_budget"
    assert [verdict.needed for verdict in verdicts] == [None, True, False]
    assert verdicts[2] == regmax.Verdict(3, "cc", False, None, (2,))
    with pytest.raises(regmax.Error, match="only a list"):
        regmax.audit("a|b")
