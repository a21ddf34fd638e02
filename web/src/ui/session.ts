import type { Answers } from "../core/answers";
import { ask } from "../core/core";
import { failureData } from "../core/failure";
import { commandLine, type Question } from "../core/question";
import type { Control } from "../workers/runner";
import { type Child, h, present } from "./dom";
import type { Mark } from "./editor";
import type { Form, Values } from "./form";
import type { Output } from "./output";
import { sentence } from "./parts";

// Until then the last answer stays, so that a quick one replaces it without a flicker.
const PATIENCE_MS = 250;

/** The answering of one state of the form. */
export class Session {
  readonly #answer = h("div");
  readonly #commands = new Set<string>();
  readonly #warnings = new Set<string>();
  readonly #marks = new Map<string, Mark[]>();
  #running = new AbortController();
  #isObsolete = false;
  #isShown = false;

  constructor(
    readonly values: Values,
    private readonly form: Form,
    private readonly output: Output,
  ) {}

  /** For work in a worker, which the user may stop. */
  get control(): Control {
    return { signal: this.#running.signal, onProgress: (text) => this.output.progress(text) };
  }

  /** Does `work`, and shows what it adds or throws. */
  async run(work: () => Promise<void>): Promise<void> {
    this.#running.abort();
    const running = (this.#running = new AbortController());
    const isCurrent = () => !this.#isObsolete && this.#running === running;
    this.output.begin();
    const timer = setTimeout(() => {
      if (!isCurrent()) return;
      this.#show();
      this.output.offerStop(() => running.abort(new Error("stopped; any change asks again")));
    }, PATIENCE_MS);
    try {
      await work();
    } catch (error) {
      if (isCurrent()) this.add(this.#failure(error));
    }
    clearTimeout(timer);
    if (!isCurrent()) return;
    this.#show();
    this.output.end();
  }

  abandon(): void {
    this.#isObsolete = true;
    this.#running.abort();
  }

  /** Asks the core, and shows the command that asks the same. */
  ask<Command extends keyof Answers>(question: Question<Command>): Promise<Answers[Command]> {
    this.showCommand(question);
    return this.askQuietly(question);
  }

  async askQuietly<Command extends keyof Answers>(
    question: Question<Command>,
  ): Promise<Answers[Command]> {
    const { value, warnings } = await ask(question, this.control, this.values.file);
    for (const { message, remedy } of warnings) {
      this.#warnings.add(sentence(remedy ? `${message} (${remedy})` : message));
    }
    return value;
  }

  showCommand(question: Question): void {
    this.#commands.add(commandLine(question));
    if (this.#isShown) this.#show();
  }

  add(...children: Child[]): void {
    this.#answer.append(...present(children));
  }

  /** A titled part of the answer, whose failure leaves the others standing. */
  async addPart(title: string, content: () => Promise<Child[]>): Promise<void> {
    const { signal } = this.#running;
    const children = await content().catch((error: unknown) => {
      signal.throwIfAborted();
      return [this.#failure(error)];
    });
    this.add(h("section", { "aria-label": title }, h("h3", {}, title), ...children));
  }

  mark(field: string, marks: Mark[]): void {
    this.#marks.set(field, marks);
  }

  #failure(error: unknown): HTMLElement {
    const { message, over_budget, place } = failureData(error);
    const field = place && this.values.fieldWith(place.source);
    if (field) this.mark(field, [{ kind: "error", ...place }]);
    const advice = over_budget ? " You can raise the memory limit under Options." : "";
    return h("p", { class: "failure" }, sentence(message) + advice);
  }

  #show(): void {
    if (this.#isObsolete) return;
    this.#isShown = true;
    this.output.show(this.#answer, [...this.#warnings], [...this.#commands]);
    this.form.mark(this.#marks);
  }
}
