import { failureData, type FailureData } from "../core/failure";

export type Message<Response> =
  | { kind: "ready" }
  | { kind: "progress"; text: string }
  | { kind: "response"; response: Response }
  | { kind: "failure"; failure: FailureData };

/** The worker's side of a `Runner`. */
export function serve(
  respond: (request: never, report: (progress: string) => void) => unknown,
): void {
  const send = (message: Message<unknown>) => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<unknown>) => {
    try {
      const response = await respond(data as never, (text) => send({ kind: "progress", text }));
      send({ kind: "response", response });
    } catch (error) {
      send({ kind: "failure", failure: failureData(error) });
    }
  };
  send({ kind: "ready" });
}
