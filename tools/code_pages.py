"""Writes the table of where Python's codecs differ from the converters that ICU has by their names.

    python3 tools/code_pages.py > src/files/encoding/code_pages.inc
"""

import codecs
import ctypes
import ctypes.util
import encodings
import encodings.aliases
import itertools
import pkgutil
import sys
import unicodedata

# ICU's "cp949" is IBM's code page, which lacks the 8,822 syllables that Microsoft added.
SUPPLEMENTS = {"cp949": "windows-949"}
# Encodings with no table to compare, under a name that is known without one.
UNTABLED = {"utf_8": "UTF-8", "utf_8_sig": "UTF-8", "utf_16": "UTF-16", "utf_32": "UTF-32",
            "utf_7": "UTF-7", "latin_1": "latin1", "hz": "HZ"}
NOT_CODE_PAGES = ("utf", "iso2022", "idna", "punycode", "undefined", "charmap", "raw_", "unicode_")

# Python has this name from 3.13 on.
encodings.aliases.aliases.setdefault("windows_31j", "cp932")

LIBRARY = ctypes.util.find_library("icuuc")
NATIVE_UTF_16 = "utf-16-le" if sys.byteorder == "little" else "utf-16-be"


def icu(function, result=ctypes.c_int):
    found = getattr(ctypes.CDLL(LIBRARY), f"{function}_{LIBRARY.rpartition('.')[2]}")
    found.restype = result
    return found


def status():
    return ctypes.byref(ctypes.c_int(0))


class Converter:
    open, to_text = icu("ucnv_open", ctypes.c_void_p), icu("ucnv_toUChars")

    def __init__(self, name):
        self.handle = ctypes.c_void_p(self.open(name.encode(), status()))
        self.table = None
        if self.handle:
            self.table = icu("ucnv_getName", ctypes.c_char_p)(self.handle, status())
            stop = icu("UCNV_TO_U_CALLBACK_STOP")
            icu("ucnv_setToUCallBack")(self.handle, stop, None, None, None, status())

    def decode(self, sequence):
        units, error = ctypes.create_string_buffer(32), ctypes.c_int(0)
        size = self.to_text(self.handle, units, 16, sequence, len(sequence), ctypes.byref(error))
        return None if error.value > 0 else units.raw[: 2 * size].decode(NATIVE_UTF_16)


def characters(codec):
    """Every byte sequence that is one character to Python, with its text."""
    found, prefixes = {}, [b""]
    for _ in range(4):
        unfinished = []
        for sequence in (prefix + bytes([byte]) for prefix in prefixes for byte in range(256)):
            try:
                found[sequence] = sequence.decode(codec)
            except UnicodeDecodeError as error:
                unfinished += [sequence] * ("incomplete" in error.reason)
        # Beyond two bytes there are only JIS X 0212 and the first plane of GB18030.
        prefixes = [start for start in unfinished if len(start) == 1
                    or (codec == "euc_jp" and start[0] == 0x8F)
                    or (codec == "gb18030" and start[0] <= 0x84 and start[1:2].isdigit())]
    return found


def corrections(codec, base):
    """Runs of consecutive sequences that `base` misreads, each as its first and all their texts."""
    converter, runs, following = Converter(base), [], None
    supplement = Converter(SUPPLEMENTS[codec]) if codec in SUPPLEMENTS else None
    for sequence, text in characters(codec).items():
        read = supplement.decode(sequence) if supplement and len(sequence) == 2 else None
        if not read or unicodedata.category(read) == "Co":
            read = converter.decode(sequence)
        if read == text:
            continue
        number = int.from_bytes(sequence, "big")
        if (number, len(text)) != following:
            runs.append((number, []))
        runs[-1][1].append(text)
        following = (number + 1, len(text))
    return runs


def folded(name):
    return name.lower().replace("_", "").replace("-", "")


def code_pages(codec):
    """The rows of a codec. A name that ICU knows keeps its converter, if that can read ASCII."""
    aliases = [alias for alias, target in encodings.aliases.aliases.items() if target == codec]
    main = UNTABLED.get(codec, codec.replace("_", "-"))
    if not Converter(main).table:
        if hasattr(sys.modules[f"encodings.{codec}"], "codec"):  # It has multibyte characters.
            return
        known = [alias.replace("_", "-") for alias in aliases if Converter(alias).table]
        main = known[0] if known else "ascii"
    groups = {}
    for name in [codec, *aliases]:
        own = Converter(name)
        stays = own.table and (codec in UNTABLED or own.decode("a".encode(codec)) == "a")
        is_other = stays and own.table != Converter(main).table
        groups.setdefault(name if is_other else main, []).append((name, stays))
    for base, members in groups.items():
        runs = [] if codec in UNTABLED else corrections(codec, base)
        names = dict.fromkeys(folded(name) for name, stays in members if runs or not stays)
        if names:
            yield " ".join(names), base, SUPPLEMENTS.get(codec, ""), runs


def is_code_page(codec):
    try:
        is_text = codecs.lookup(codec)._is_text_encoding
    except LookupError:
        return False
    return codec in UNTABLED or (is_text and not codec.startswith(NOT_CODE_PAGES))


def filled(items, width=96):
    line = ""
    for item in items:
        if len(line) + len(item) > width:
            yield line.rstrip()
            line = ""
        line += item + " "
    yield line.rstrip()


def literals(runs):
    for first, texts in runs:
        for at in range(0, len(texts), 12):
            part = texts[at : at + 12]
            escaped = "".join(f"\\x{ord(character):X}" for character in "".join(part))
            yield f'{{0x{first + at:X}, {len(part)}, U"{escaped}"}},'


def main():
    names = (module.name for module in pkgutil.iter_modules(encodings.__path__))
    pages = list(itertools.chain.from_iterable(map(code_pages, filter(is_code_page, names))))
    print(f"// Written by tools/code_pages.py from Python {sys.version_info[0]}."
          f"{sys.version_info[1]} and ICU {LIBRARY.rpartition('.')[2]}; do not edit.\n")
    tables = {}
    for names, _, _, runs in pages:
        if runs and str(runs) not in tables:
            tables[str(runs)] = f"k{names.split()[0].capitalize()}"
            print(f"constexpr auto {tables[str(runs)]} = std::to_array<Correction>({{")
            print(*(f"    {line}" for line in filled(literals(runs))), "});", sep="\n")
    print("\nconstexpr auto kCodePages = std::to_array<CodePage>({")
    for names, base, supplement, runs in pages:
        print(f'    {{"{names}", "{base}", "{supplement}", {tables.get(str(runs), "{}")}}},')
    print("});")


if __name__ == "__main__":
    main()
