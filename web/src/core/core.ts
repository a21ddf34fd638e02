import moduleUrl from "../../../build/wasm/regmax.wasm?url";
import type { CoreRequest } from "../workers/core-worker";
import { type RunControl, Runner } from "../workers/runner";
import type { Answers, Reply } from "./answers";
import type { Question } from "./question";

const runner = new Runner<CoreRequest, Reply>(
  () => new Worker(new URL("../workers/core-worker.ts", import.meta.url), { type: "module" }),
);

// Compiled here, so that it outlives a worker that is stopped. Streaming would need the server to
// know the file's type.
let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(moduleUrl);
    if (!response.ok) throw new Error(`the server says ${response.status}`);
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    compiled = undefined;
    throw new Error(`regmax could not be loaded: ${String(cause)}`, { cause });
  }
}

/** Asks the C++ core. `file` is the one that a search names. */
export async function ask<Command extends keyof Answers>(
  question: Question<Command>,
  control: RunControl,
  file?: File,
): Promise<Reply<Answers[Command]>> {
  const module = await (compiled ??= compile());
  return (await runner.run({ module, question, file }, control)) as Reply<Answers[Command]>;
}
