import type { Advice } from "./answers";

/** The bytes [start, end) of the UTF-8 of `source`. */
export interface Place {
  source: string;
  start: number;
  end: number;
}

export interface FailureData {
  message: string;
  advice?: Advice;
  place?: Place;
}

/** An error that can pass between a worker and the page. */
export class Failure extends Error {
  constructor(readonly data: FailureData) {
    super(data.message);
  }
}

export function failureData(error: unknown): FailureData {
  if (error instanceof Failure) return error.data;
  if (error instanceof WebAssembly.RuntimeError) {
    return { message: `this is a fault in regmax, and not in the question: ${error.message}` };
  }
  return { message: error instanceof Error ? error.message : String(error) };
}
