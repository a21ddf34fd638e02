import { Failure } from "../core/failure";
import type { Message } from "./serve";

/** How the caller stops a request, and hears of its progress. */
export interface RunControl {
  signal: AbortSignal;
  onProgress?: (text: string) => void;
}

// Most requests that a keystroke makes obsolete end sooner than a new worker could start.
const GRACE_MS = 100;

/** Gives a worker one request at a time, and replaces the worker to stop one. */
export class Runner<Request, Response> {
  #worker?: Worker;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly create: () => Worker) {}

  run(request: Request, control: RunControl): Promise<Response> {
    const response = this.#turn.then(() => this.#runNow(request, control));
    this.#turn = response.catch(() => undefined);
    return response;
  }

  async #runNow(request: Request, control: RunControl): Promise<Response> {
    const { signal } = control;
    signal.throwIfAborted();
    const worker = (this.#worker ??= await this.#start());
    signal.throwIfAborted();

    let timer: ReturnType<typeof setTimeout> | undefined;
    const listening = new AbortController();
    try {
      return await new Promise<Response>((resolve, reject) => {
        const discard = (reason: string) => {
          worker.terminate();
          this.#worker = undefined;
          reject(new Error(reason));
        };
        signal.addEventListener("abort", () => (timer = setTimeout(discard, GRACE_MS, "stopped")), {
          signal: listening.signal,
        });
        worker.onerror = (event) => discard(event.message);
        worker.onmessage = ({ data }: MessageEvent<Message<Response>>) => {
          if (data.kind === "progress") control.onProgress?.(data.text);
          if (data.kind === "response") resolve(data.response);
          if (data.kind === "failure") reject(new Failure(data.failure));
        };
        worker.postMessage(request);
      });
    } finally {
      clearTimeout(timer);
      listening.abort();
      signal.throwIfAborted();
    }
  }

  // Nothing interrupts this, or steady typing would keep a slow download from ever ending.
  #start(): Promise<Worker> {
    return new Promise((resolve, reject) => {
      const worker = this.create();
      worker.onmessage = () => resolve(worker);
      worker.onerror = () => reject(new Error("a part of the page could not be loaded"));
    });
  }
}
