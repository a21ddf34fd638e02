"""Random patterns and texts, against `re` tried on every piece."""

import itertools
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regmax

pytestmark = pytest.mark.filterwarnings("ignore::regmax.Warning")

# One of each width that a str has, in both cases, and a lone surrogate.
LETTERS = "aAb1 \néÉя😀\udc80"
ATOMS = [*"aabAéя😀.", "[ab]", "[^a]", r"\d", r"\w", r"\W", r"\s", r"\S", r"\n"]
ASSERTIONS = ["^", "$", r"\b", r"\A", r"\Z", "(?<=a)", r"(?<!\w)", "(?=b)", "(?!a+b)"]
FLAGS = [0, 0, re.I, re.S, re.M, re.A, re.A | re.I, re.I | re.M | re.S]


def patterns(leaves):
    def grow(parts):
        return st.one_of(
            st.tuples(parts, parts).map("".join),
            st.tuples(parts, parts).map("(?:{0[0]}|{0[1]})".format),
            st.tuples(parts, st.sampled_from(["*", "+", "+", "?", "{2}", "{1,3}?"])).map(
                "(?:{0[0]}){0[1]}".format
            ),
        )

    return st.recursive(st.sampled_from(leaves), grow, max_leaves=5)


def pieces(pattern, flags, text):
    """Every matching span. A lookahead forces the end, so that assertions see all the text."""
    found = []
    for end in range(len(text) + 1):
        ending = re.compile(rf"(?:{pattern})(?=(?s:.){{{len(text) - end}}}\Z)", flags)
        found += [(start, end) for start in range(end + 1) if ending.match(text, start)]
    return sorted(found)


def best_first(spans):
    return sorted(spans, key=lambda span: (span[0] - span[1], span[0]))


def maximal(spans):
    return [
        (start, end)
        for start, end in spans
        if start < end and sum(left <= start and end <= right for left, right in spans) == 1
    ]


def spans_of(matches):
    return [match.span() for match in matches if match]


@settings(max_examples=250)
@given(
    patterns(ATOMS + ASSERTIONS),
    st.sampled_from(FLAGS),
    st.text(st.sampled_from(LETTERS), max_size=9),
    st.integers(0, 9),
)
def test_search(source, flags, text, cut):
    expected = pieces(source, flags, text)
    pattern = regmax.compile(source, flags)

    assert spans_of([pattern.longest(text)]) == best_first(expected)[:1]
    assert regmax.longest(re.compile(source, flags), text) == pattern.longest(text)
    assert spans_of(pattern.all(text)) == maximal(expected)
    assert spans_of(pattern.top(text, 2)) == best_first(maximal(expected))[:2]
    for match in pattern.all(text):
        assert (match.text, match.length) == (
            text[match.start:match.end],
            match.end - match.start,
        )

    at_end = [span for span in expected if span[1] == len(text)]
    assert spans_of([pattern.longest(text, at="end")]) == at_end[:1]

    settled = []
    stream = regmax.Stream(pattern, on_match=settled.append)
    stream.feed(text[:cut])
    stream.feed(text[cut:])
    stream.finish()
    assert spans_of(settled) == maximal(expected)

    if "\udc80" not in text:
        in_bytes = [tuple(len(text[:at].encode()) for at in span) for span in maximal(expected)]
        assert spans_of(pattern.all(text.encode())) == in_bytes


SHORT_WORDS = ["".join(word) for n in range(5) for word in itertools.product("abc", repeat=n)]
SMALL = patterns([*"abc", "[ab]"])


@settings(max_examples=80)
@given(SMALL, SMALL)
def test_language(left, right):
    members = [word for word in SHORT_WORDS if re.fullmatch(left, word)]
    only_left = [word for word in members if not re.fullmatch(right, word)]

    assert list(regmax.words(left, max_length=4)) == members
    assert regmax.count(left, max_length=4, not_=right) == len(only_left)
    found = regmax.shortest(left, not_=right, max_length=4)
    assert (found and found.length) == (len(only_left[0]) if only_left else None)

    witness = regmax.compare(left, right).only_left
    if witness is None:
        assert not only_left
    else:
        assert re.fullmatch(left, witness) and not re.fullmatch(right, witness)

    rewritten = regmax.convert(left, "python")
    assert [word for word in SHORT_WORDS if re.fullmatch(rewritten, word)] == members
