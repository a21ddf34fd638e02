const PLAIN = /^[\w@%+:,./-]+$/;
// A terminal would act on these, or hide them, when the command is pasted. Even inside quotes, an
// interactive Bash takes a line that starts with ^ for a substitution in its history.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

function escaped(character: string): string {
  if (character === "\n") return "\\n";
  if (character === "\t") return "\\t";
  if (character === "\\") return "\\\\";
  if (!UNSAFE.test(character) && character !== "'" && character !== "!") return character;
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}

/** One word for a shell, on one line, whatever `text` holds but U+0000. */
export function quote(text: string): string {
  if (PLAIN.test(text)) return text;
  if (UNSAFE.test(text)) return `$'${Array.from(text, escaped).join("")}'`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}
