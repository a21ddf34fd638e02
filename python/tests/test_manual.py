"""The examples in the manual and in the docstrings give the output shown."""

import doctest
import re

import pytest

import regmax


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_page(root, page, monkeypatch):
    monkeypatch.chdir(root)
    blocks = re.findall(r"(?ms)^```pycon\n(.*?)^```$", (root / page).read_text())
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert failed == 0 < attempted


def test_docstring():
    failed, attempted = doctest.testmod(regmax)
    assert failed == 0 < attempted
