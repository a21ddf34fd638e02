import { ConsoleStdout, File as WasiFile, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";

import type { Reply } from "./answers";
import { Failure, type FailureData } from "./failure";
import type { Question } from "./question";

/** See binding/exports.cpp. */
interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  reserve: (size: number) => number;
  ask: () => void;
  feed: () => number;
  finish: () => void;
}

/** Gives the text of a search from its start, as UTF-8. */
export type Text = () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A running copy of the module. It is spent once it has thrown. */
export class Instance {
  #exports!: Exports;
  #reply?: Reply;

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

  async ask(question: Question, text: Text): Promise<Reply> {
    this.#write(new TextEncoder().encode(JSON.stringify(question)));
    this.#exports.ask();
    while (!this.#reply) {
      for await (const chunk of text()) {
        this.#write(chunk);
        if (!this.#exports.feed()) break;
      }
      this.#exports.finish();
    }
    const reply = this.#reply;
    this.#reply = undefined;
    return reply;
  }

  // An address above 2 GiB arrives as a negative number.
  #bytes(address: number, size: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, size);
  }

  #write(bytes: Uint8Array): void {
    this.#bytes(this.#exports.reserve(bytes.length), bytes.length).set(bytes);
  }

  #read(address: number, size: number): unknown {
    return JSON.parse(new TextDecoder().decode(this.#bytes(address, size)));
  }
}
