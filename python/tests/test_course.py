import copy
import dataclasses
import json
import pickle
import re
from pathlib import Path

import pytest

import regmax

EVE = Path(__file__).parents[2] / "samples" / "homework" / "eve.jff"


def test_a_jflap_file_is_a_pattern():
    assert regmax.compare(EVE.read_text(), "[ab]*ab").relation == "equal"
    assert regmax.longest(EVE.read_bytes(), b"cbaaba", re.DOTALL).span() == (1, 5)
    assert dataclasses.astuple(regmax.info(EVE.read_text()))[-4:] == (3, False, False, False)
    written = regmax.convert(EVE.read_text(), "jflap")
    assert dataclasses.astuple(regmax.info(written))[-4:] == (3, True, True, True)


def test_the_working_is_the_commands(command):
    [expected] = command("convert", "-f", str(EVE), "--to", "table", "--explain", "--complete")
    working = regmax.explain_dfa(EVE.read_text(), complete=True)
    fields = json.loads(json.dumps(dataclasses.asdict(working)))
    assert fields.pop("text") == str(working)
    assert fields == expected["working"]
    assert regmax.convert(EVE.read_text(), "table", explain=True) == str(working)
    assert pickle.loads(pickle.dumps(working)) == working


def test_a_large_working_is_left_out():
    with pytest.warns(regmax.Warning, match="only the result"):
        assert regmax.convert("a{100}", "table", explain=True) == regmax.convert("a{100}", "table")
    with pytest.raises(regmax.Error, match="limit of 100"):
        regmax.explain_dfa("a{100}")
    with pytest.raises(regmax.Error, match="table"):
        regmax.convert("a", "tikz", explain=True)


def test_latex(tmp_path):
    drawing = regmax.draw("ab|cb", output=tmp_path / "a.tex")
    assert regmax.convert("ab|cb", "tikz") in (tmp_path / "a.tex").read_text()
    regmax.draw("ab|cb", nfa=True).save(tmp_path / "b.tex")
    assert (tmp_path / "b.tex").read_text().count("\\node") == 4
    with pytest.raises(regmax.Error, match="draw the pattern again"):
        copy.copy(drawing).save(tmp_path / "c.tex")
