// The files that the user picks or drops: those to search, and those that hold a pattern.

import { encodingByMark } from "../core/byte-order-mark";
import { h } from "./dom";

// A pattern goes into the link, and browsers refuse much longer ones.
const MAX_PATTERN_SIZE = 1_000_000;

/** The files to search, by name. A link holds only the name, so they last until a reload. */
export const openFiles = new Map<string, File>();

export function pickFile(take: (file: File) => void): void {
  const picker = h("input", { type: "file" });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) take(picker.files[0]);
  });
  picker.click();
}

/** Calls `take` for a file that is dropped anywhere on the page. */
export function onFileDrop(take: (file: File, target: Node) => void, removed: AbortSignal): void {
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) take(file, event.target as Node);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, onDrag, { signal: removed });
  }
}

/** Whether the text is a JFLAP or DOA file, which the core takes in place of a pattern. */
export function isAutomaton(text: string): boolean {
  const isJflap = /^\s*(<\?xml version=[^]*)?<structure/.test(text) && /<type>| type="/.test(text);
  return isJflap || /^\s*DOA:/.test(text);
}

async function decoded(blob: Blob, fatal: boolean): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return new TextDecoder(encodingByMark(bytes), { fatal }).decode(bytes);
}

export async function holdsAutomaton(file: File): Promise<boolean> {
  // A file that cannot be read is left to the search, which says why.
  return isAutomaton(await decoded(file.slice(0, 4096), false).catch(() => ""));
}

/** The text of a pattern's file, less its final line end. */
export async function patternIn(file: File): Promise<string> {
  if (file.size > MAX_PATTERN_SIZE) {
    throw new Error(`'${file.name}' is over 1 MB; only the command reads so large a pattern`);
  }
  const text = await decoded(file, true).catch(() => "\0");
  if (text.includes("\0")) throw new Error(`'${file.name}' is not text in UTF-8 or UTF-16`);
  return text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
}
