import { ConsoleStdout, File as WasiFile, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";

import type { Reply } from "./answers";
import { Failure, type FailureData } from "./failure";
import type { Question } from "./question";

/** See binding/exports.cpp. */
interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  reserve: (size: number) => number;
  ask: () => void;
  feed: () => void;
  finish: () => void;
}

// So much stays in the processor's cache between the copy and the search.
const FED_AT_ONCE = 256 << 10;

/** The input of a search, in chunks. */
type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A running copy of the module. It is spent once it has thrown. */
export class Instance {
  #exports!: Exports;
  #reply?: Reply;
  #printed: Blob[] = [];

  static async start(module: WebAssembly.Module): Promise<Instance> {
    const self = new Instance();
    // The core calls nothing of the system, but the C library wants one to be there.
    const log = ConsoleStdout.lineBuffered(console.error);
    const wasi = new WASI([], [], [new OpenFile(new WasiFile([])), log, log], { debug: false });
    const instance = await WebAssembly.instantiate(module, {
      wasi_snapshot_preview1: wasi.wasiImport,
      host: {
        answer(address: number, size: number) {
          self.#reply = self.#read(address, size) as Reply;
        },
        print(address: number, size: number) {
          if (size > 0) self.#printed.push(new Blob([self.#bytes(address, size)]));
        },
        fail(address: number, size: number) {
          throw new Failure(self.#read(address, size) as FailureData);
        },
      },
    });
    self.#exports = instance.exports as Exports;
    wasi.initialize({ exports: self.#exports });
    return self;
  }

  /** In bytes. It never shrinks. */
  get memorySize(): number {
    return this.#exports.memory.buffer.byteLength;
  }

  async ask(question: Question, chunks?: Chunks): Promise<Reply> {
    this.#write(new TextEncoder().encode(JSON.stringify(question)));
    this.#exports.ask();
    if (chunks) {
      for await (const chunk of chunks) {
        for (let at = 0; at < chunk.length; at += FED_AT_ONCE) {
          this.#write(chunk.subarray(at, at + FED_AT_ONCE));
          this.#exports.feed();
        }
      }
      this.#exports.finish();
    }
    const reply = this.#reply;
    if (!reply) throw new WebAssembly.RuntimeError("the core gave no answer");
    if (question.isPrinted) reply.value = new Blob(this.#printed);
    this.#reply = undefined;
    this.#printed = [];
    return reply;
  }

  // An address above 2 GiB arrives as a negative number.
  #bytes(address: number, size: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, size);
  }

  #write(bytes: Uint8Array): void {
    this.#bytes(this.#exports.reserve(bytes.length), bytes.length).set(bytes);
  }

  #read(address: number, size: number): unknown {
    return JSON.parse(new TextDecoder().decode(this.#bytes(address, size)));
  }
}
