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

/** A browser would wrap the line after a hyphen, in the middle of an option. */
function commandElement(line: string): HTMLElement {
  const parts = line
    .split(/( --[a-z-]{1,20})/)
    .flatMap((part, index) =>
      index % 2 ? [" ", h("span", { class: "option" }, part.trim())] : part,
    );
  return h("code", {}, ...parts);
}

/** Where a view's warnings, answer and commands appear. */
export class Output {
  readonly element: HTMLElement;
  readonly answer = h("div", { id: "answer", "aria-live": "polite", tabindex: -1 });
  readonly #warnings = h("div", { id: "warnings", "aria-live": "polite" });
  readonly #commands = h("pre", { id: "command" });
  readonly #progress = h("span");
  // Stop and "Run again" are one button, so that it keeps the focus.
  readonly #button = button("Stop", () => this.#onClick?.());
  readonly #busy = h("p", { class: "busy", hidden: "" }, this.#progress, this.#button);
  #onClick?: () => void;

  constructor() {
    const title = h("div", {}, h("h2", {}, "The same in a terminal"), copyButton(this.#commands));
    this.element = h(
      "div",
      { class: "output" },
      h(
        "section",
        { class: "card" },
        h("h2", { class: "unseen" }, "Answer"),
        this.#warnings,
        this.answer,
        this.#busy,
      ),
      h("section", { class: "terminal" }, title, scroller("Command", this.#commands)),
    );
  }

  /** The button that calls `stop` stays out of sight until `showBusy`, unless it has the focus. */
  begin(stop: () => void): void {
    this.answer.ariaBusy = "true";
    this.#offer("Working…", "Stop", stop);
    this.#busy.hidden = document.activeElement !== this.#button;
  }

  showBusy(): void {
    this.#busy.hidden = false;
  }

  progress(text: string): void {
    this.#progress.textContent = text;
  }

  /** `again` is given if the user has stopped the work. */
  end(again?: () => void): void {
    this.answer.ariaBusy = "false";
    if (again) this.#offer("", "Run again", again);
    else if (document.activeElement === this.#button) this.answer.focus();
    this.#busy.hidden = !again;
  }

  show(answer: HTMLElement, warnings: HTMLElement[]): void {
    if (answer.parentNode !== this.answer) this.answer.replaceChildren(answer);
    this.#warnings.replaceChildren(...warnings);
  }

  addWarning(warning: HTMLElement): void {
    this.#warnings.append(warning);
  }

  showCommands(commands: string[]): void {
    this.#commands.replaceChildren(
      ...commands.flatMap((line, index) => [index > 0 ? "\n" : "", commandElement(line)]),
    );
  }

  #offer(progress: string, label: string, onClick: () => void): void {
    this.progress(progress);
    this.#button.textContent = label;
    this.#onClick = onClick;
  }
}
