// A browser's own decompressor stops after one gzip member, and bgzip writes thousands.

import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from "pako";

export type Bytes = Uint8Array<ArrayBuffer>;

// In zlib's code, the largest window with a gzip header around it.
const GZIP_WINDOW_BITS = 15 + 16;
const OUTPUT_SIZE = 1 << 20;

/** What all the members hold, with their checksums verified. Zeros may pad a member's end. */
export async function* gunzip(slices: AsyncIterable<Bytes>, name: string): AsyncGenerator<Bytes> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  stream.output = new Uint8Array(OUTPUT_SIZE);
  [stream.next_out, stream.avail_out] = [0, OUTPUT_SIZE];
  let isInMember = false;
  for await (const slice of slices) {
    [stream.input, stream.next_in, stream.avail_in] = [slice, 0, slice.length];
    while (stream.avail_in > 0) {
      if (!isInMember && slice[stream.next_in] === 0) {
        ++stream.next_in;
        --stream.avail_in;
        continue;
      }
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
        throw new Error(`'${name}' is damaged: its gzip data has an error (${stream.msg})`);
      }
      isInMember = status !== Z_STREAM_END;
      if (!isInMember) zlibInflateReset(stream);
      if (stream.avail_out > 0) continue;
      yield stream.output;
      [stream.next_out, stream.avail_out] = [0, OUTPUT_SIZE];
    }
  }
  if (isInMember) throw new Error(`'${name}' is damaged: its gzip data is truncated`);
  yield stream.output.subarray(0, stream.next_out);
}
