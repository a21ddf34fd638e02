"""`--encoding` against Python's codecs."""

import encodings.aliases
import random

from harness import CommandTest

MULTIBYTE = ["big5", "big5hkscs", "cp932", "cp949", "cp950", "euc_jp", "euc_kr", "gb18030",
             "gb2312", "gbk", "shift_jis"]
# ICU has no table for the first kind, and the others are not code pages.
LEFT_OUT = ("2004", "0213", "johab", "_codec", "rot_13", "mbcs", "tactis", "iso2022", "hz", "utf")
SINGLE_BYTE = sorted(
    {"cp720", "cp737", "cp856", "cp874", "cp875", "cp1006", "koi8_t", "koi8_u", "mac_arabic"}
    | {codec for codec in encodings.aliases.aliases.values()
       if codec not in MULTIBYTE and not any(part in codec for part in LEFT_OUT)})


def accepted(codec, sequences):
    """Those of the sequences that Python can read."""
    return [sequence for sequence in sequences
            if sequence.decode(codec, "ignore") == sequence.decode(codec, "replace")]


class CodePageTest(CommandTest):
    def text_of(self, data, encoding):
        """The valid stretches of the text, by where they start."""
        rows = self.rows("longest", "--all", "--records", "file", "--encoding", encoding, "(?s).+",
                         stdin=data)
        return {row["start"]: row["text"] for row in rows}

    def assert_reads_as_python(self, codec, sequences, name=None):
        # The letters keep the start from looking like UTF-16.
        data = "a".encode(codec) * 4096 + b"".join(accepted(codec, sequences))
        self.assertTrue(self.text_of(data, name or codec) == {0: data.decode(codec)}, name or codec)

    def test_every_character_of_the_single_byte_code_pages(self):
        for codec in SINGLE_BYTE:
            self.assert_reads_as_python(codec, [bytes([byte]) for byte in range(256)])

    def test_every_character_of_the_multibyte_code_pages(self):
        singles = [bytes([byte]) for byte in range(256)]
        pairs = [lead + trail for lead in singles[0x80:] for trail in singles[0x40:]]
        longer = {"euc_jp": [b"\x8f" + pair for pair in pairs],
                  "gb18030": ["ḿ😀ༀ".encode("gb18030")]}
        for codec in MULTIBYTE:
            self.assert_reads_as_python(codec, singles + pairs + longer.get(codec, []))

    def test_other_names(self):
        for name, text in [("Shift-JIS", "〜\x7f"), ("uhc", "\\똠"), ("ms950", "€"), ("1251", "я"),
                           ("chinese", "a中"), ("IBM437", "µ"), ("utf-8-sig", "é"), ("u8", "é")]:
            self.assertEqual(self.text_of(text.encode(name), name), {0: text}, name)

    def test_the_byte_order_mark_of_gb18030_is_no_text(self):
        for name in ("gb18030", "utf-8"):
            self.assertEqual(self.text_of("\ufeff中文".encode("gb18030"), name), {0: "中文"})

    def test_bytes_that_python_rejects_are_read_as_icu_does(self):
        chance = random.Random(1)
        for codec, table in [("shift_jis", "ibm-943"), ("cp950", "ibm-950"), ("cp949", "ibm-949"),
                             ("euc_jp", "euc-jp-2007"), ("cp874", "ibm-874")]:
            pieces = [bytes([chance.randrange(0x80, 0x100), chance.choice([32, 255, 0xFC, 0xB0])])
                      for _ in range(2000)]
            rejected = [piece for piece in pieces if piece.decode(codec, "replace")[0] == "\ufffd"]
            data = b"a" + b" ".join(rejected) + b" \x81"
            self.assertEqual(self.text_of(data, codec), self.text_of(data, table), codec)
