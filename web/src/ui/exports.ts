import type { RunControl } from "../workers/runner";
import { button, h } from "./dom";
import type { Session } from "./session";

type Content = (control: RunControl) => string | Blob | Promise<string | Blob>;

/**
 * The buttons that save or copy an answer. Their work runs beside that of the answer and never
 * stops it. One place under them shows its progress, or its last error.
 */
export class Exports {
  readonly #buttons = h("p", { class: "buttons" });
  readonly #status = h("div", { class: "status" });
  readonly element = h("div", { class: "exports" }, this.#buttons, this.#status);

  constructor(private readonly session: Session) {}

  offerFile(label: string, name: string, content: Content): void {
    this.#offer(label, content, async (pending) => {
      const href = URL.createObjectURL(await pending);
      h("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  }

  offerCopy(label: string, content: Content): void {
    // A page that is served without TLS has no clipboard.
    if (!("ClipboardItem" in window)) return;
    this.#offer(label, content, async (pending) => {
      // A browser allows this only during the click, so it is handed a promise.
      const text = pending.then((blob) => new Blob([blob], { type: "text/plain" }));
      await Promise.all([
        text,
        navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]),
      ]);
      this.#status.replaceChildren(h("p", { class: "note" }, "Copied."));
    });
  }

  #offer(label: string, content: Content, deliver: (blob: Promise<Blob>) => Promise<void>): void {
    let running: AbortController | undefined;
    const run = async () => {
      const own = (running = new AbortController());
      const abandon = () => own.abort();
      this.session.abandoned.addEventListener("abort", abandon, { signal: own.signal });
      this.#status.replaceChildren();
      const timer = setTimeout(() => (element.textContent = `Cancel: ${label}`), 250);
      try {
        await deliver(this.#make(content, own.signal));
      } catch (error) {
        if (!own.signal.aborted) this.#status.replaceChildren(this.session.failure(error));
      }
      clearTimeout(timer);
      own.abort();
      element.textContent = label;
      running = undefined;
    };
    // The second click of a double click does not cancel.
    const element = button(label, () => {
      if (!running) void run();
      else if (element.textContent !== label) running.abort();
    });
    this.#buttons.append(element);
  }

  async #make(content: Content, signal: AbortSignal): Promise<Blob> {
    const progress = h("p", { class: "note" });
    const onProgress = (text: string) => {
      progress.textContent = text;
      this.#status.replaceChildren(progress);
    };
    try {
      // With a type of its own, a browser might change the file's extension.
      const made = await content({ signal, onProgress });
      return new Blob([made], { type: "application/octet-stream" });
    } finally {
      progress.remove();
    }
  }
}
