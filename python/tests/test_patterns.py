"""Compiled patterns, flags and matches as Python objects."""

import copy
import inspect
import pickle
import re
import typing

import pytest

import regmax


@pytest.mark.parametrize(
    ("source", "flags", "text", "expected"),
    [
        ("я+", re.IGNORECASE, "яЯ", "яЯ"),
        (".+", re.DOTALL, "a\nb", "a\nb"),
        ("^b+$", re.MULTILINE, "a\nbb\nc", "bb"),
        ("a +  # and\n b", re.VERBOSE, "aab", "aab"),
        (r"\w+", re.ASCII, "éééab", "ab"),
        (r"\w+", re.UNICODE, "éééab", "éééab"),
        ("(?i)a.", re.DOTALL, "A\n", "A\n"),
        ("(?x) a b # c", 0, "ab", "ab"),
        (rb"\w+", 0, "éééab".encode(), b"ab"),
    ],
)
def test_flags(source, flags, text, expected):
    assert regmax.longest(source, text, flags).text == expected
    assert regmax.longest(re.compile(source, flags), text).text == expected
    assert regmax.compile(source, flags=flags).longest(text).text == expected


def test_flags_in_other_syntaxes():
    assert regmax.longest(r"\w+.", "é\n", re.S | re.U, syntax="regex").length == 2
    assert regmax.longest("ab+*", "cBA", re.I, rpn=True).text == "BA"


def test_flags_in_javascript():
    assert regmax.longest("x|^b.$", "a\rb\n\nc", re.M | re.S, syntax="javascript").span() == (2, 4)
    assert regmax.longest("^b.", "b\nbc", re.M, syntax="javascript").text == "bc"
    with pytest.raises(regmax.Error) as caught:
        regmax.compile("a)(b", re.S, syntax="javascript")
    assert (caught.value.pattern, caught.value.span) == ("a)(b", (1, 2))
    with pytest.warns(regmax.Warning) as warned:
        regmax.compile("x[[:alpha:]]", re.S, syntax="javascript")
    assert (warned[0].message.pattern, warned[0].message.span[0]) == ("x[[:alpha:]]", 2)


def test_prosite():
    assert regmax.longest("N-{P}-[ST]-{P}.", "MNPSANGSA", syntax="prosite").span() == (5, 9)


def test_options_are_kept_and_can_be_overridden():
    pattern = regmax.compile("a+", at="start", ignore_case=True)
    assert pattern.longest("Abaa").span() == (0, 1)
    assert pattern.longest(text="Abaa", at="any").span() == (2, 4)
    assert [match.text for match in pattern.all("Abaa", at="any", min_length=2)] == ["aa"]
    assert regmax.longest(pattern, "aA", ignore_case=False).length == 1
    assert regmax.longest("</tool>", "done </to", at="end", of="prefix").length == 4
    assert regmax.longest("~(.*b.*)", "abaab", boolean=True).text == "aa"
    assert regmax.compile(pattern) is pattern


def test_a_pattern_is_a_value():
    pattern = regmax.compile("(CAG)+", re.S, dna=True, mismatches=1)
    assert repr(pattern) == "regmax.compile('(CAG)+', re.DOTALL, dna=True, mismatches=1)"
    assert pattern != regmax.compile("(CAG)+", re.S, dna=True)
    for twin in pickle.loads(pickle.dumps(pattern)), copy.deepcopy(pattern), eval(repr(pattern)):
        assert (twin, hash(twin)) == (pattern, hash(pattern))
        assert twin.longest("TCAGCTGT").length == 6
    with pytest.raises(AttributeError):
        pattern.pattern = "a"
    with pytest.raises(TypeError):
        pattern.options["dna"] = False


def test_a_match_is_a_value():
    match = regmax.longest(r"\d+", "é" * 1000 + "1001")
    assert repr(match) == "<regmax.Match span=(1000, 1004), length=4, text='1001'>"
    assert len(pickle.dumps(match)) < 200, "the whole text was pickled"
    twin = pickle.loads(pickle.dumps(match))
    assert (twin, hash(twin), twin.text) == (match, hash(match), "1001")
    assert match != regmax.longest(r"\d+", "é" * 1000 + "1002")
    assert match != "1001"
    assert regmax.longest("", "a"), "an empty match is a match"
    assert len(repr(regmax.longest("a+", "a" * 10_000))) < 150
    with pytest.raises(AttributeError):
        match.start = 0

    reverse = regmax.longest("AAC", b"GGTT", dna=True)
    assert repr(reverse) == "<regmax.Match span=(1, 4), length=3, text=b'AAC', strand='-'>"
    assert pickle.loads(pickle.dumps(reverse)).text == b"AAC"
    assert regmax.Match[str] is not None


def test_everything_public_has_a_docstring():
    for name in regmax.__all__:
        value = getattr(regmax, name)
        methods = inspect.getmembers(value, inspect.isroutine) if inspect.isclass(value) else []
        assert value.__doc__, name
        assert all(method.__doc__ for key, method in methods if key[0] != "_"), name


def test_every_annotation_can_be_evaluated():
    public = [getattr(regmax, name) for name in regmax.__all__]
    members = [member for item in public if inspect.isclass(item) for member in vars(item).values()]
    for item in public + [getattr(member, "fget", member) for member in members]:
        if inspect.isfunction(item) or inspect.isclass(item):
            typing.get_type_hints(item)
    assert typing.get_type_hints(regmax.count)["flags"] is int
