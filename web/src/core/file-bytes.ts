// The bytes of a file, in a form that the core reads. The page adds what the command's file layer
// would: gzip, and the code pages that the browser knows.

import type { Warning } from "./answers";
import { encodingByMark } from "./byte-order-mark";
import type { Bytes } from "./gunzip";

// WebKit's `Blob.stream()` reads ahead without a limit, so a file is read by slices. Chromium
// took 1.7 times as long with slices of 4 MiB. A BYOB reader for each slice is cheaper still, but in
// Chromium 156 it hung in 2 of 73 searches of 100 MB.
const SLICE_SIZE = 16 << 20;
const SIGNATURE_SIZE = 16;
const UNREAD_FORMATS: [signature: RegExp, name: string][] = [
  [/^\xfd7zXZ/, "xz"],
  [/^BZh\d(1AY&SY|.rE8P)/s, "bzip2"],
  [/^(\(\xb5\/\xfd|[P-_]\*M.[^ -~])/s, "zstd"],
  [/^PK[^ -~]{2}/, "zip"],
];
const GZIP = "\x1f\x8b";
// The header of each of bgzip's blocks. Its last block is an empty one, of 28 bytes.
const isBgzip = (head: string) => head.startsWith(GZIP) && head.startsWith("BC\x02\0", 12);
const BGZIP_END_SIZE = 28;

/** Whether the core leaves this encoding to the page. */
export const isCodePage = (encoding: string) => !encoding.startsWith("utf-");

async function read(file: File, start: number, end?: number): Promise<Bytes> {
  try {
    return new Uint8Array(await file.slice(start, end).arrayBuffer());
  } catch (cause) {
    throw new Error(`'${file.name}' cannot be read; if it has changed, open it again`, { cause });
  }
}

async function signatureAt(file: File, start: number): Promise<string> {
  return String.fromCharCode(...(await read(file, start, start + SIGNATURE_SIZE)));
}

async function* slices(file: File, onRead: (size: number) => void): AsyncGenerator<Bytes> {
  // The browser reads the next slice while this one is searched.
  let next = read(file, 0, SLICE_SIZE);
  for (let end = SLICE_SIZE; end - SLICE_SIZE < file.size; end += SLICE_SIZE) {
    const slice = await next;
    next = read(file, end, end + SLICE_SIZE);
    next.catch(() => undefined);
    yield slice;
    onRead(Math.min(end, file.size));
  }
}

async function* unpacked(file: File, onRead: (size: number) => void): AsyncGenerator<Bytes> {
  const head = await signatureAt(file, 0);
  const format = UNREAD_FORMATS.find(([signature]) => signature.test(head));
  if (format) {
    throw new Error(`'${file.name}' is compressed with ${format[1]}; this page reads only gzip`);
  }
  const stored = slices(file, onRead);
  yield* head.startsWith(GZIP) ? (await import("./gunzip")).gunzip(stored, file.name) : stored;
}

/** The UTF-8 of a text in a code page. As in the command, a byte-order mark overrules that. */
async function* transcoded(chunks: AsyncIterable<Bytes>, codePage: string): AsyncGenerator<Bytes> {
  const decoder = new TextDecoder(codePage);
  let hasMark: boolean | undefined;
  for await (const chunk of chunks) {
    hasMark ??= encodingByMark(chunk) !== undefined;
    yield hasMark ? chunk : new TextEncoder().encode(decoder.decode(chunk));
  }
}

/** A chunk lasts until the next is asked for. `onRead` is told how much of the file has been read. */
export function fileBytes(
  file: File,
  codePage: string | undefined,
  onRead: (size: number) => void,
): AsyncIterable<Bytes> {
  const chunks = unpacked(file, onRead);
  return codePage ? transcoded(chunks, codePage) : chunks;
}

/** What only the stored form of the file shows. */
export async function storageWarnings(file: File): Promise<Warning[]> {
  if (!isBgzip(await signatureAt(file, 0))) return [];
  if (isBgzip(await signatureAt(file, file.size - BGZIP_END_SIZE))) return [];
  const message = `'${file.name}' lacks bgzip's end marker, so it may be truncated`;
  return [{ message, advice: ["what it holds was searched"] }];
}
