from harness import CommandTest


class ConvertTest(CommandTest):
    def convert(self, *args):
        return self.regmax("convert", *args).stdout

    def test_each_target(self):
        self.assertEqual(self.convert("--rpn", "ab+*c.", "--to", "regex"), "(a|b)*c\n")
        self.assertEqual(self.convert("--syntax", "textbook", "(a+b)*c", "--to", "rpn"), "ab+*c.\n")
        self.assertEqual(self.row("convert", "-i", "a?", "--to", "textbook"),
                         {"pattern": "A+a+1", "syntax": "textbook"})

    def test_the_output_is_safe_to_print_and_to_pass_on(self):
        text = self.convert("--to", "regex", "--", "-\x1b\t\\\\\u202e ")
        self.assertEqual(text, "\\-\\x1B\\t\\\\\\x{202E}[ ]\n")
        self.assertEqual(self.convert(text[:-1], "--to", "regex"), text)

    def test_refusals_name_the_cause(self):
        self.assert_fails(["convert", r"a\d", "--to", "rpn"], "rpn", r"'\d'", "letters")
        self.assert_fails(["convert", r"a\bb", "--to", "textbook"], r"assertion '\b'")
        self.assert_fails(["convert", "a{99999999}", "--to", "rpn"], "limit")
        self.assert_fails(["convert", "a"], "--to")
