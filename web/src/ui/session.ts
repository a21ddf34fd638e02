import type { Answers, Warning } from "../core/answers";
import { ask } from "../core/core";
import { failureData } from "../core/failure";
import { commandLine, type Question } from "../core/question";
import type { RunControl } from "../workers/runner";
import { remediesOf, type Remedy, worded } from "./advice";
import { button, type Child, h, present } from "./dom";
import { errorMark, type Mark } from "./editor";
import type { Form, Values } from "./form";
import type { State } from "./link";
import type { Output } from "./output";
import { sentence } from "./parts";

// Until then the last answer stays, so that a quick one replaces it without a flicker.
const PATIENCE_MS = 250;

/** A view as it stands on the page. */
export interface Stage {
  form: Form;
  output: Output;
  /** Asks the same question anew. */
  again: () => void;
  /** Goes to the same view with these fields changed. The Back button undoes that. */
  change: (state: State) => void;
}

/** The answering of one state of the form. */
export class Session {
  readonly #answer = h("div");
  readonly #commands = new Set<string>();
  readonly #warnings = new Map<string, HTMLElement>();
  readonly #marks = new Map<string, Mark[]>();
  readonly #abandoned = new AbortController();
  readonly #running = new AbortController();
  #isShown = false;

  constructor(
    readonly values: Values,
    private readonly stage: Stage,
  ) {}

  /** For work in a worker, which the user may stop. */
  get control(): RunControl {
    return { signal: this.#running.signal, onProgress: (text) => this.stage.output.progress(text) };
  }

  /** It aborts when the form changes. */
  get abandoned(): AbortSignal {
    return this.#abandoned.signal;
  }

  /** Does `work`, and shows what it adds or throws. */
  async run(work: () => Promise<void>): Promise<void> {
    const { output, again } = this.stage;
    output.begin(() => this.#running.abort(new Error("stopped before the answer was complete")));
    const timer = setTimeout(() => {
      if (this.abandoned.aborted) return;
      this.#show();
      output.showBusy();
    }, PATIENCE_MS);
    try {
      await work();
    } catch (error) {
      this.add(this.failure(error));
    }
    clearTimeout(timer);
    if (this.abandoned.aborted) return;
    this.#show();
    output.end(this.#running.signal.aborted ? again : undefined);
  }

  abandon(): void {
    this.#abandoned.abort();
    this.#running.abort();
  }

  /** Asks the core, and shows the command that asks the same. */
  ask<Command extends keyof Answers>(
    question: Question<Command>,
    control = this.control,
  ): Promise<Answers[Command]> {
    this.showCommand(question);
    return this.askQuietly(question, control);
  }

  async askQuietly<Command extends keyof Answers>(
    question: Question<Command>,
    control = this.control,
  ): Promise<Answers[Command]> {
    const { value, warnings } = await ask(question, control, this.values.file);
    for (const warning of warnings) this.warn(warning);
    return value;
  }

  /** What the command of a search prints. */
  async print(question: Question<"longest">, control: RunControl): Promise<Blob> {
    const printed: unknown = await this.ask({ ...question, isPrinted: true }, control);
    return printed as Blob;
  }

  showCommand(question: Question): void {
    this.#commands.add(commandLine(question));
    if (this.#isShown && !this.abandoned.aborted) {
      this.stage.output.showCommands([...this.#commands]);
    }
  }

  /** A warning goes above the answer, with a button for each remedy. */
  warn(warning: Warning, ...remedies: Remedy[]): void {
    if (this.#warnings.has(warning.message)) return;
    const element = this.#notice("warning", warning, remedies);
    this.#warnings.set(warning.message, element);
    if (this.#isShown && !this.abandoned.aborted) this.stage.output.addWarning(element);
  }

  add(...children: Child[]): void {
    this.#answer.append(...present(children));
  }

  /** A titled part of the answer, whose failure leaves the others standing. */
  async addPart(title: string, content: () => Promise<Child[]>): Promise<void> {
    const children = await content().catch((error: unknown) => {
      this.#running.signal.throwIfAborted();
      return [this.failure(error)];
    });
    this.add(h("section", { "aria-label": title }, h("h3", {}, title), ...children));
  }

  mark(field: string, marks: Mark[]): void {
    this.#marks.set(field, marks);
  }

  buttonFor(remedy: Remedy): HTMLElement {
    const { form, change } = this.stage;
    return button(remedy.label, () =>
      "change" in remedy ? change(remedy.change) : form.focus(remedy.field),
    );
  }

  /** Words an error, and marks its place in a pattern. */
  failure(error: unknown): HTMLElement {
    const { message, advice = [], place } = failureData(error);
    const found = place && this.values.find(place.source);
    if (found) {
      const { start, end } = errorMark(place.source, place.start, place.end);
      this.mark(found.name, [{ kind: "error", start: found.at + start, end: found.at + end }]);
    }
    return this.#notice("failure", { message, advice }, []);
  }

  #notice(kind: string, { message, advice }: Warning, more: Remedy[]): HTMLElement {
    const { fields, state } = this.values;
    const sentences = [message, worded(advice, fields)].filter(Boolean).map(sentence);
    const remedies = [...remediesOf(advice, fields, state), ...more];
    const buttons = remedies.map((remedy) => this.buttonFor(remedy));
    return h("p", { class: kind }, h("span", {}, sentences.join(" ")), ...buttons);
  }

  #show(): void {
    this.#isShown = true;
    this.stage.output.show(this.#answer, [...this.#warnings.values()]);
    this.stage.output.showCommands([...this.#commands]);
    this.stage.form.mark(this.#marks);
  }
}
