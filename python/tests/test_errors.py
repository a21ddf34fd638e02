"""Bad input raises regmax.Error, and doubtful input warns."""

import io
import pickle
import re
import typing
import warnings

import numpy
import pytest

import regmax
from regmax import compile, longest, search_files, shortest, words


@pytest.mark.parametrize(
    ("call", "kind", "cause"),
    [
        (lambda: compile("a("), "syntax", r"\("),
        (lambda: compile(r"(a)\1"), "unsupported", "ackreference"),
        (lambda: compile("\ud800"), "argument", "surrogate"),
        (lambda: compile(b"\xff"), "encoding", "UTF-8"),
        (lambda: compile(rb"[\x80-\xff]"), "unsupported", "byte"),
        (lambda: compile("a", syntax="perl"), "argument", "syntax must be one of .*'pcre'"),
        (lambda: compile("a", rpn=True, syntax="regex"), "argument", "only one"),
        (lambda: compile(re.compile("a"), syntax="rpn"), "argument", "re.Pattern"),
        (lambda: compile(b"a", re.LOCALE), "unsupported", "LOCALE"),
        (lambda: compile("a", -1), "unsupported", "flag"),
        (lambda: compile("a", re.A | re.U), "argument", "ASCII"),
        (lambda: compile("a", re.S, rpn=True), "unsupported", "DOTALL"),
        (lambda: compile("a", min_length=-1), "argument", "min_length"),
        (lambda: compile("a", mismatches=2**64), "argument", "mismatches"),
        (lambda: compile("a").top("a", -1), "argument", "n must"),
        (lambda: longest("a", "a", strand="reverse"), "argument", "strand"),
        (lambda: longest("(ab){99}c", "a", max_states=9), "state_limit", "states"),
        (lambda: longest("a", numpy.array([97], numpy.int32)), "argument", "wide numbers"),
        (lambda: regmax.count(compile("a", mismatches=1)), "argument", "only a search"),
        (lambda: regmax.draw("a", nfa=True, dfa=True), "argument", "only one"),
        (lambda: longest("a", numpy.array(["a"])), "argument", "array of strings"),
        (lambda: longest("a", numpy.array([b"a"], object)), "argument", "array of strings"),
        (lambda: regmax.draw("[ab]*a[ab]{20}", max_memory=1 << 20), "memory_limit", "memory"),
        (lambda: regmax.draw("a", output="a.txt"), "argument", ".svg"),
        (lambda: regmax.draw("a", output="/no/such/a.dot"), "input", "cannot write"),
        (lambda: regmax.max_run("a", ""), "argument", "."),
        (lambda: regmax.convert("a", "regex", complete=True), "argument", "doa"),
        (lambda: regmax.solve_task(21, "a"), "argument", "21"),
        (lambda: shortest("a", count=("ab", 1)), "argument", "one character"),
        (lambda: shortest("a", length_mod=(0, 0)), "argument", "."),
        (lambda: words("a*", sample=1), "argument", "with max_length="),
        (lambda: words("a", seed=1), "argument", "sample"),
        (lambda: words("a", sample=1, limit=1), "argument", "only one"),
        (lambda: next(words("a{1000001}")), "limit", "1000001"),
        (lambda: search_files("a", "a", each=True, top=1), "argument", "only one"),
        (lambda: search_files("a", "a", top=0), "argument", "top"),
        (lambda: search_files("a", "a", threads=0), "argument", "threads"),
        (lambda: search_files("a", "a\0b"), "argument", "name of a file"),
        (lambda: next(search_files("a", "/no/such --dna")), "input", "/no/such --dna"),
        (lambda: next(search_files("a", __file__, encoding="none")), "argument", "none"),
    ],
)
def test_bad_values(call, kind, cause):
    with pytest.raises(regmax.Error, match=cause) as caught:
        call()
    assert caught.value.kind == kind


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: compile(None), "the pattern"),
        (lambda: compile(bytearray(b"a")), "the pattern"),
        (lambda: compile("a", "i"), "flags"),
        (lambda: compile("a", at=["end"]), "at must"),
        (lambda: compile("a", min_length=1.0), "min_length"),
        (lambda: compile("a", ignorecase=True), "ignorecase.*ignore_case"),
        (lambda: compile("a", source="b"), "source"),
        (lambda: compile("a").longest(None), "the text"),
        (lambda: compile("a").longest("a", dna=True), "dna"),
        (lambda: compile("a").all(1), "the text"),
        (lambda: compile("a").top("a", None), "n must"),
        (lambda: regmax.info("a", at="end"), "'at'"),
        (lambda: regmax.max_run("a", None), "x must"),
        (lambda: regmax.convert("a", None), "to must"),
        (lambda: regmax.solve_task(None, "a"), "task"),
        (lambda: regmax.solve_task(1, None), "input"),
        (lambda: regmax.Stream("a").feed(None), "the text"),
        (lambda: regmax.Stream("a", on_match=1), "on_match"),
        (lambda: shortest("a", length_mod=7), r"\(k, r\)"),
        (lambda: shortest("a", and_=[1]), "the pattern"),
        (lambda: search_files("a", None), "a path"),
        (lambda: search_files("a", io.StringIO("a")), "a path"),
    ],
)
def test_wrong_types(call, cause):
    with pytest.raises(regmax.Error, match=cause) as caught:
        call()
    assert isinstance(caught.value, TypeError)


@pytest.mark.parametrize("flags", [0, re.DOTALL | re.ASCII])
def test_a_span_counts_the_characters_of_the_source(flags):
    with pytest.raises(regmax.Error, match="at position 3") as caught:
        compile("éя😀)", flags)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.kind, error.span, error.pattern) == ("syntax", (3, 4), "éя😀)")


@pytest.mark.parametrize("option", ["syntax", "at", "of", "strand"])
def test_the_annotations_list_the_library_s_names(option):
    with pytest.raises(regmax.Error, match="one of") as caught:
        compile("a", **{option: "?"})
    annotation = typing.get_type_hints(regmax._options.Options)[option]
    listed, known = (set(re.findall(r"'(\w+)'", str(x))) for x in (annotation, caught.value))
    assert listed == known


def test_a_span_in_the_input_of_a_task():
    with pytest.raises(regmax.Error) as caught:
        regmax.solve_task(18, "a∗x. a")
    assert caught.value.span == (2, 3)


@pytest.mark.parametrize(
    ("call", "kind", "advice"),
    [
        (lambda: longest("GTGYC", "ACGTGCCA"), "iupac_codes", "dna=True"),
        (lambda: longest("/abc/i", "abc"), "other_meaning", "ignore_case=True.*syntax='java"),
        (lambda: compile("[[:alpha:]]"), "other_meaning", "syntax="),
        (lambda: regmax.info("a(?=b)"), "needs_context", "unanchored=True"),
        (lambda: compile("(0+1)*", syntax="textbook"), "other_meaning", "as in alphabet='01'"),
        (lambda: regmax.compare("(0+1)*", "(1+0)*"), "other_syntax", "syntax='textbook'"),
        (lambda: regmax.compare("a*", "а*"), "lookalike_letters", "Cyrillic"),
        (lambda: regmax.max_run("(a|b)*", "а"), "lookalike_letters", "Cyrillic"),
        (lambda: regmax.count("a|b", not_="а"), "lookalike_letters", "Cyrillic"),
        (lambda: regmax.shortest("a*", count={"а": 1}), "lookalike_letters", "Cyrillic"),
        (lambda: regmax.info("abc", alphabet="ab"), "outside_alphabet", "in alphabet="),
        (lambda: longest('".*?"', '"a" "b"'), "lazy_quantifier", "lazy"),
    ],
)
def test_warnings_name_a_keyword_and_blame_the_caller(call, kind, advice):
    with pytest.warns(regmax.Warning, match=advice) as caught:
        call()
    assert [(each.message.kind, each.filename) for each in caught] == [(kind, __file__)]

    with warnings.catch_warnings(), pytest.raises(regmax.Warning):
        warnings.simplefilter("error")
        call()
