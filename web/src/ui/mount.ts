// Puts a view on the page, and answers whenever its form changes.

import type { View } from "../views/view";
import { h } from "./dom";
import { holdsAutomaton, isAutomaton, onFileDrop, patternIn } from "./files";
import { Form } from "./form";
import { type Link, linkTo, type State, writeLink } from "./link";
import { Output } from "./output";
import { Session, type Stage } from "./session";

function introduction(name: string, view: View): HTMLElement {
  const examples = view.examples.map(([title, state]) =>
    h("a", { href: linkTo(name, state) }, title),
  );
  return h(
    "div",
    { class: "introduction" },
    h("p", { class: "lead" }, view.lead),
    h("p", { class: "examples" }, h("span", {}, "Try"), ...examples),
  );
}

export class MountedView implements Stage {
  readonly form: Form;
  readonly output = new Output();
  #session?: Session;

  /** `onState` is told of each state of the form, until `closed`. */
  constructor(
    private readonly view: View,
    private readonly link: Link,
    private readonly onState: (state: State) => void,
    private readonly closed: AbortSignal,
  ) {
    const state = Object.keys(link.state).length > 0 ? link.state : (view.examples[0]?.[1] ?? {});
    this.form = new Form(view, state, (file, name) => void this.#loadPattern(file, name));
    this.form.element.addEventListener("input", () => writeLink(this.#linkWith(this.#update())));
    onFileDrop((file, target) => void this.#drop(file, target), closed);
    closed.addEventListener("abort", () => this.#session?.abandon());
  }

  showIn(main: HTMLElement): void {
    const { view, withPlus } = this.link;
    main.replaceChildren(introduction(view, this.view), this.form.element, this.output.element);
    this.#update();
    this.form.unfoldBeside(this.output.answer);
    if (!withPlus) return;
    const message = "a + in this link’s pattern was read as a space";
    this.#session?.warn({ message, advice: [] }, { label: "Read it as +", change: withPlus });
  }

  readonly again = () => void this.#update();

  readonly change = (state: State) => {
    const link = this.#linkWith({ ...this.form.read().state, ...state });
    if (link === location.hash) this.again();
    else location.hash = link;
  };

  #linkWith(state: State): string {
    return linkTo(this.link.view, state);
  }

  #update(): State {
    this.#session?.abandon();
    const values = this.form.read();
    const session = (this.#session = new Session(values, this));
    this.onState(values.state);
    void session.run(() => {
      values.checkChoices();
      return this.view.answer(session);
    });
    return values.state;
  }

  /** A file is one to search, unless it is an automaton or was dropped on a pattern. */
  async #drop(file: File, target: Node): Promise<void> {
    const field = this.form.fieldAt(target);
    if (field?.kind === "source") return this.#loadPattern(file, field.name);
    if ((await holdsAutomaton(file)) || !this.form.openFile(file)) {
      await this.#loadPattern(file, "pattern");
    }
  }

  async #loadPattern(file: File, name: string): Promise<void> {
    try {
      const text = await patternIn(file);
      if (this.closed.aborted) return;
      const { main, implied } = this.view;
      const takesAutomata = main.some(({ kind }) => kind === "source") && !implied?.list;
      if (isAutomaton(text) && !takesAutomata) {
        location.hash = linkTo("automaton", { pattern: text });
      } else if (name === "pattern") {
        const isList = !isAutomaton(text) && /[\n\t]/.test(text);
        this.change({ pattern: text, list: isList ? "1" : "" });
      } else {
        this.change({ [name]: text });
      }
    } catch (error) {
      this.#session?.warn({ message: (error as Error).message, advice: [] });
    }
  }
}
