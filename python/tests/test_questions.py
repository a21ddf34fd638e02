"""Questions about a language, against the command's JSON where it has the same."""

import dataclasses
import math
import pickle
import re

import pytest

import regmax


def as_json(answer):
    fields = dataclasses.asdict(answer)
    if "pump" in fields:
        fields["pump"] = answer.pump and answer.pump._asdict()
        del fields["steps"]
    return fields


@pytest.mark.parametrize(
    ("call", "arguments"),
    [
        (lambda: regmax.info("é{2,4}"), "info é{2,4}"),
        (lambda: regmax.info("a*&b*", boolean=True), "info a*&b* --boolean"),
        (lambda: regmax.info("a{1000001}"), "info a{1000001}"),
        (lambda: regmax.info("ab", unanchored=True), "info ab --unanchored"),
        (lambda: regmax.compare("a+b?", "A*", re.I), "compare a+b? A* -i"),
        (lambda: regmax.compare(".", "[ab]", alphabet="ab"), "compare . [ab] --alphabet ab"),
        (lambda: regmax.max_run("1(0|110)*", "1", at="start"), "max-run 1(0|110)* 1 --at start"),
        (lambda: regmax.max_run("(ab)*", "ba"), "max-run (ab)* ba"),
        (
            lambda: regmax.shortest("(aaa|bbbbb)*", length_mod=(7, 4)),
            "shortest (aaa|bbbbb)* --length-mod 7:4",
        ),
        (
            lambda: regmax.shortest("(éb|c)*", count={"é": 2, "c": 1}, count_mod=[("b", 2, 0)]),
            "shortest (éb|c)* --count é:2 --count c:1 --count-mod b:2:0",
        ),
        (
            lambda: regmax.shortest("[ab]*", and_=".*aa.*", not_=["a.*", re.compile("baa")]),
            "shortest [ab]* --and .*aa.* --not a.* --not baa",
        ),
    ],
)
def test_the_same_as_the_command(command, call, arguments):
    answer = call()
    assert [as_json(answer)] == command(*arguments.split())
    assert pickle.loads(pickle.dumps(answer)) == answer
    with pytest.raises(AttributeError):
        setattr(answer, dataclasses.fields(answer)[0].name, None)


def test_no_answer():
    assert regmax.shortest("a+", max_length=0) is None
    assert regmax.count("a", not_="a") == 0
    assert list(regmax.words("a", min_length=2)) == []


def test_the_working_of_a_run():
    steps = regmax.max_run("a*b", "a", explain=True).steps
    assert steps[-1] == regmax.RunStep("a*b", math.inf, math.inf, 0, None)


@pytest.mark.parametrize("length", [0, 30, 361, 362, 724, 1500, 5000])
def test_count_is_exact_however_large(length):
    assert regmax.count(f"[a-z]{{{length}}}") - 26**length == 0


def test_words(command):
    assert regmax.count("a*") == math.inf
    endless = regmax.words("[ab]*")
    assert [next(endless) for _ in range(4)] == ["", "a", "b", "aa"]
    assert list(regmax.words("é+", limit=2)) == ["é", "éé"]
    assert list(regmax.words("é+", limit=0)) == []
    expected = [row["word"] for row in command("words", "[a-z]{9}", "--sample", 3, "--seed", 0)]
    assert list(regmax.words("[a-z]{9}", sample=3, seed=0)) == expected
    assert list(regmax.words("[a-z]{30}", sample=1)) != list(regmax.words("[a-z]{30}", sample=1))


def test_convert():
    assert regmax.convert("ab+*c.", to="regex", rpn=True) == "(a|b)*c"
    automaton = regmax.convert("(ab)*", "doa", complete=True)
    assert automaton.count("State:") == 3
    assert regmax.compare(automaton, "(ab)*").relation == "equal"
    assert regmax.longest(automaton.encode(), b"babab", re.DOTALL).span() == (1, 5)


def test_draw(command, tmp_path):
    drawing = regmax.draw("a|ab", nfa=True, output=tmp_path / "a.dot")
    [expected] = command("draw", "a|ab", "--nfa")
    assert dataclasses.asdict(drawing).items() <= expected.items()
    assert (tmp_path / "a.dot").read_text() == str(drawing)
    assert "<svg" in drawing._repr_svg_()
    assert regmax.draw("ab", complete=True).states == regmax.draw("ab").states + 1


def test_a_drawing_says_why_it_has_no_picture(monkeypatch, tmp_path):
    with pytest.warns(regmax.Warning, match="edges pass the limit"):
        assert regmax.draw("a{501}")._repr_svg_() is None
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.warns(regmax.Warning, match="Graphviz"):
        assert regmax.draw("a")._repr_svg_() is None


@pytest.mark.parametrize(
    ("task", "input"), [(6, "aa.* a 4"), (6, "aa.* a 3"), ("run-any", "a*b. a"), (2, "a 2 0")]
)
def test_solve_task(command, task, input):
    [expected] = command("task", task, "--explain", "--none", "0", input=input)
    answer = regmax.solve_task(task, input, none=0, explain=True)
    working = expected.pop("working")
    assert expected.items() <= dataclasses.asdict(answer).items()
    assert [list(row) for row in answer.working.rows] == working["rows"]
    assert str(answer) == expected["answer"]


def test_tasks(command):
    assert list(map(dataclasses.asdict, regmax.tasks())) == command("task", "--list")


def test_conditions_are_read_like_the_compiled_pattern():
    pattern = regmax.compile("(a+b)(a+b)", syntax="textbook")
    assert list(regmax.words(pattern, not_="aa+bb")) == ["ab", "ba"]
    assert regmax.count(pattern, and_=regmax.compile("a+")) == 1


def test_the_subset_construction_is_not_minimised():
    assert regmax.draw("ax|bx|cx*x", dfa=True).states > regmax.draw("ax|bx|cx*x").states
