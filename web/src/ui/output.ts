import { button, h, scroller } from "./dom";

function copyButton(source: HTMLElement): HTMLElement {
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      element.textContent = "Copied";
      setTimeout(() => (element.textContent = "Copy"), 1500);
    } catch {
      // A page that is served without TLS has no clipboard.
      getSelection()?.selectAllChildren(source);
    }
  };
  const element = button("Copy", () => void copy());
  return element;
}

/** Where a view's answer, warnings and commands appear. */
export class Output {
  readonly element: HTMLElement;
  readonly #answer = h("div", { id: "answer", "aria-live": "polite" });
  readonly #warnings = h("div", { id: "warnings", "aria-live": "polite" });
  readonly #commands = h("pre", { id: "command" });
  readonly #progress = h("span");
  readonly #busy = h("p", { class: "busy", hidden: "" }, this.#progress);
  #stop?: () => void;

  constructor() {
    this.#busy.append(button("Stop", () => this.#stop?.()));
    const title = h("div", {}, h("h2", {}, "The same in a terminal"), copyButton(this.#commands));
    this.element = h(
      "div",
      { class: "output" },
      h(
        "section",
        { class: "card" },
        h("h2", { class: "unseen" }, "Answer"),
        this.#answer,
        this.#warnings,
        this.#busy,
      ),
      h("section", { class: "terminal" }, title, scroller("Command", this.#commands)),
    );
  }

  begin(): void {
    this.#answer.ariaBusy = "true";
    this.#busy.hidden = true;
    this.progress("Working…");
  }

  progress(text: string): void {
    this.#progress.textContent = text;
  }

  offerStop(stop: () => void): void {
    this.#stop = stop;
    this.#busy.hidden = false;
  }

  end(): void {
    this.#answer.ariaBusy = "false";
    this.#busy.hidden = true;
  }

  show(answer: HTMLElement, warnings: string[], commands: string[]): void {
    if (answer.parentNode !== this.#answer) this.#answer.replaceChildren(answer);
    this.#warnings.replaceChildren(...warnings.map((text) => h("p", { class: "warning" }, text)));
    this.#commands.replaceChildren(
      ...commands.flatMap((line, index) => [index > 0 ? "\n" : "", h("code", {}, line)]),
    );
  }
}
