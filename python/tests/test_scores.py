"""Searches with a penalty."""

import pickle

import pytest

import regmax

INTERRUPTED = "TTCAGCAGCGCAGCAGTT"


def test_the_best_piece_has_a_score_and_edits():
    match = regmax.longest("(CAG)+", INTERRUPTED, penalty=2)
    assert (match.span(), match.score, match.edits, match.mismatches) == ((2, 16), 12, 1, 0)
    assert "score=12, edits=1" in repr(match)
    assert pickle.loads(pickle.dumps(match)) == match
    assert regmax.longest("(CAG)+", INTERRUPTED, penalty=2, min_score=13) is None


def test_there_is_no_score_without_a_penalty():
    match = regmax.longest("(CAG)+", INTERRUPTED)
    assert (match.score, match.edits) == (None, None)


def test_lists_of_pieces_index_characters():
    pattern = regmax.compile("я+", penalty=1, min_score=2)
    text = "яя--яяяяя-яя"
    assert [(match.span(), match.score) for match in pattern.all(text)] == [
        ((0, 2), 2),
        ((4, 12), 6),
    ]
    assert [match.text for match in pattern.top(text, 1)] == ["яяяяя-яя"]


@pytest.mark.parametrize(
    ("options", "word"),
    [
        ({"penalty": 0}, "penalty"),
        ({"min_score": 2}, "penalty"),
        ({"penalty": 1, "mismatches": 1}, "mismatches"),
        ({"penalty": 1, "min_length": 1}, "min_score"),
    ],
)
def test_an_error_names_the_keyword(options, word):
    with pytest.raises(regmax.Error, match=word):
        regmax.longest("a", "a", **options)


def test_a_question_about_the_language_takes_no_penalty():
    with pytest.raises(regmax.Error, match="penalty"):
        regmax.shortest(regmax.compile("a", penalty=1))


def test_an_assertion_gets_a_warning():
    with pytest.warns(regmax.Warning, match="at='start'"):
        assert regmax.longest("^abc", "xabc", penalty=2).span() == (1, 4)


def test_the_results_of_files_have_scores(tmp_path):
    (tmp_path / "a.txt").write_text(f"{INTERRUPTED}\nTT\n")
    results = regmax.search_files("(CAG)+", tmp_path / "a.txt", each=True, penalty=2)
    assert [(result.score, result.edits) for result in results] == [(12, 1), (None, None)]
