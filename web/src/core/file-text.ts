// A file as a stream of UTF-8, through the browser's own decompressor and decoders.

type Bytes = Uint8Array<ArrayBuffer>;

const HEAD_SIZE = 1024;
const GZIP = "\x1f\x8b";
const UNREAD_FORMATS: [signature: RegExp, name: string][] = [
  [/^\xfd7zXZ/, "xz"],
  [/^BZh\d(1AY&SY|.rE8P)/s, "bzip2"],
  [/^(\(\xb5\/\xfd|[P-_]\*M.[^ -~])/s, "zstd"],
  [/^PK[^ -~]{2}/, "zip"],
];
const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

// Safari's streams are not iterable.
async function* chunksOf(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

function latin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_SIZE));
}

async function* unpacked(file: File, onRead: (size: number) => void): AsyncGenerator<Bytes> {
  const head = latin1(new Uint8Array(await file.slice(0, HEAD_SIZE).arrayBuffer()));
  const format = UNREAD_FORMATS.find(([signature]) => signature.test(head));
  if (format) {
    throw new Error(`'${file.name}' is compressed with ${format[1]}; this page reads only gzip`);
  }
  const stream = file.stream().pipeThrough(
    new TransformStream<Bytes, Bytes>({
      transform(chunk, controller) {
        onRead(chunk.length);
        controller.enqueue(chunk);
      },
    }),
  );
  if (!head.startsWith(GZIP)) {
    yield* chunksOf(stream);
    return;
  }
  try {
    yield* chunksOf(stream.pipeThrough(new DecompressionStream("gzip")));
  } catch {
    throw new Error(
      `'${file.name}' is damaged, or has several gzip members as bgzip writes them; ` +
        "a browser reads only one, so decompress it first",
    );
  }
}

function transcoder(file: File, encoding: string): (chunk?: Bytes) => Bytes {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const encoder = new TextEncoder();
  return (chunk) => {
    try {
      return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new Error(`'${file.name}' is not valid ${encoding}`);
    }
  };
}

/** `encoding` is for a file without a byte-order mark. `onRead` is told of the bytes as stored. */
export async function* fileText(
  file: File,
  encoding: string | undefined,
  onRead: (size: number) => void,
): AsyncGenerator<Bytes> {
  let transcode: ((chunk?: Bytes) => Bytes) | undefined;
  let isFirst = true;
  for await (let chunk of unpacked(file, onRead)) {
    if (isFirst) {
      isFirst = false;
      const head = latin1(chunk);
      const [mark, name] = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark)) ?? [
        "",
        encoding,
      ];
      if (
        head.startsWith("\xff\xfe\0\0") ||
        (!name && head.split("\0").length > head.length / 8 + 2)
      ) {
        throw new Error(`'${file.name}' is not UTF-8 text; if it is UTF-16, choose that encoding`);
      }
      chunk = chunk.subarray(mark.length);
      if (name && name !== "utf-8") transcode = transcoder(file, name);
    }
    yield transcode ? transcode(chunk) : chunk;
  }
  if (transcode) yield transcode();
}
