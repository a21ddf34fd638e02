"""Threads, processes and Ctrl-C."""

import contextlib
import multiprocessing
import os
import random
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import regmax

# No DFA of it fits in a cache, and there is nothing to skip: minutes for this text.
SLOW = "[ab]*a[ab]{5000}b[ab]{5000}(ab|ba)"
TEXT = random.Random(1).randbytes(1 << 20).translate(b"ab" * 128) * 16


@contextlib.contextmanager
def signal_soon(handler):
    """Runs `handler` after some CPU time, which a busy machine does not stretch."""
    previous = signal.signal(signal.SIGPROF, handler)
    signal.setitimer(signal.ITIMER_PROF, 0.05)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)


def search_a_file(folder):
    (folder / "text").write_bytes(TEXT)
    return list(regmax.search_files(SLOW, folder / "text"))


@pytest.mark.parametrize(
    "call",
    [
        lambda _: regmax.longest(SLOW, TEXT),
        lambda _: regmax.compile("(a?){300000}b").all("a" * 30_000),
        lambda _: regmax.Stream(SLOW).feed(TEXT),
        search_a_file,
        lambda _: regmax.draw("[ab]*a[ab]{40}", max_memory=1 << 40),
        lambda _: regmax.count("[ab]*a[ab]{40}b[ab]*", max_length=500, max_memory=1 << 40),
        lambda _: max(regmax.words("[ab]{60}", limit=10**7)),
    ],
)
def test_ctrl_c_ends_a_long_call_within_a_second(call, tmp_path):
    started = time.process_time()
    with pytest.raises(KeyboardInterrupt), signal_soon(signal.default_int_handler):
        call(tmp_path)
    assert time.process_time() - started < 1
    assert regmax.longest(SLOW, "ab") is None


def test_ctrl_c_ends_a_wait_for_a_pipe(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    timer = threading.Timer(0.1, os.kill, [os.getpid(), signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        next(regmax.search_files("a", tmp_path / "pipe"))
    signal.signal(signal.SIGINT, previous)


def test_a_signal_handler_may_use_the_pattern_that_it_interrupts():
    pattern = regmax.compile(SLOW)
    stream = regmax.Stream(pattern)

    def handler(*_):
        assert pattern.longest(TEXT[:2000]) is None
        stream.feed(b"a")

    with pytest.raises(regmax.Error, match="in use"), signal_soon(handler):
        stream.feed(TEXT)
    with pytest.raises(regmax.Error, match="did not finish"):
        stream.finish()


def test_other_threads_run_during_a_search_and_the_exit_does_not_wait(python):
    output = python(f"""if True:
        import random, regmax, threading, time
        text = bytearray(random.Random(1).randbytes(1 << 20).translate(b"ab" * 128) * 16)
        threading.Thread(target=regmax.longest, args=({SLOW!r}, text), daemon=True).start()
        def compare():
            while True:
                regmax.compare("a+", "a*")
        threading.Thread(target=compare, daemon=True).start()
        while True:  # Until the search holds the buffer.
            try:
                text.append(97)
            except BufferError:
                break
            time.sleep(0.01)
        print("ran")
    """)
    assert output == "ran\n"


def test_threads_share_a_pattern():
    pattern = regmax.compile("a[ab]{8}b+")
    texts = [TEXT[start:start + size] for start in range(0, 9000, 300) for size in (50, 70_000)]
    expected = [pattern.longest(text) for text in texts]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(pattern.longest, texts * 3)) == expected * 3


def test_multiprocessing():
    pattern = regmax.compile("(CAG)+", dna=True)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        found, missed = pool.map(pattern.longest, ["TCTGCTG", "TTT"])
        with pytest.raises(regmax.Error, match="the text"):
            pool.apply(pattern.all, [None])
    assert (found.text, found.strand, missed) == ("CAGCAG", "-", None)
