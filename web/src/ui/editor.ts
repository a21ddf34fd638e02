import { h } from "./dom";

/** The indexes [start, end) of an editor's string. */
export interface Mark {
  kind: "longest" | "other" | "error";
  start: number;
  end: number;
}

/** Marks an error at the bytes [start, end) of the UTF-8 of `text`. */
export function errorMark(text: string, start: number, end: number): Mark {
  const bytes = new TextEncoder().encode(text);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const indexOf = (offset: number) => decoder.decode(bytes.subarray(0, offset)).length;
  return { kind: "error", start: indexOf(start), end: indexOf(end) };
}

/** In order and disjoint. Where marks overlap, an `other` gives way. */
function disjoint(marks: Mark[]): Mark[] {
  const main = marks.find((mark) => mark.kind !== "other");
  const parts = marks
    .filter((mark) => mark.kind === "other")
    .flatMap((mark) =>
      main
        ? [
            { ...mark, end: Math.min(mark.end, main.start) },
            { ...mark, start: Math.max(mark.start, main.end) },
          ]
        : [mark],
    )
    .filter((mark) => mark.start < mark.end);
  let covered = 0;
  return [...(main ? [main] : []), ...parts]
    .sort((left, right) => left.start - right.start)
    .flatMap((mark) => {
      if (mark !== main && mark.end <= covered) return [];
      const start = Math.max(mark.start, covered);
      covered = mark.end;
      return [{ ...mark, start }];
    });
}

/** A text area that grows with its text, over a copy of the text that carries the marks. */
export class Editor {
  readonly input: HTMLTextAreaElement;
  readonly element: HTMLElement;
  readonly #backdrop = h("div", { class: "backdrop", "aria-hidden": "true" });
  /** Whether the user is typing here, rather than pasting or working elsewhere. */
  #isTyping = false;

  constructor(
    id: string,
    // A text area turns CR into LF, so the text of a link is kept here until it is edited.
    public value: string,
  ) {
    const plain = { spellcheck: "false", autocapitalize: "off", autocorrect: "off" };
    this.input = h("textarea", { id, rows: 1, autocomplete: "off", ...plain });
    this.input.value = value;
    this.input.addEventListener("input", () => {
      this.value = this.input.value;
      this.mark([]);
    });
    for (const type of ["keydown", "paste", "blur"]) {
      this.input.addEventListener(type, () => (this.#isTyping = type === "keydown"));
    }
    this.element = h("div", { class: "editor" }, h("div", {}, this.#backdrop, this.input));
    this.mark([]);
  }

  /** Types `text` at the caret. */
  insert(text: string): void {
    const { input } = this;
    input.focus();
    input.setRangeText(text, input.selectionStart, input.selectionEnd, "end");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  mark(marks: Mark[]): void {
    const text = this.value.replace(/\r(?!\n)/g, "\n");
    const nodes = new DocumentFragment();
    let shown = 0;
    for (const { kind, start, end } of disjoint(marks)) {
      nodes.append(text.slice(shown, start), h("mark", { class: kind }, text.slice(start, end)));
      shown = end;
    }
    // Without the space, a last empty line would have no height.
    nodes.append(text.slice(shown), " ");
    this.#backdrop.replaceChildren(nodes);
    this.element.classList.toggle("lines", text.includes("\n"));
    this.input.ariaInvalid = String(marks.some((mark) => mark.kind === "error"));
    // While the user types here, the caret must stay in sight instead.
    if (!this.#isTyping) this.#reveal();
  }

  /** Scrolls the editor, and not the page, to the main mark. */
  #reveal(): void {
    const line = this.#backdrop.querySelector("mark:not(.other)")?.getClientRects()[0];
    if (!line) return;
    const box = this.element.getBoundingClientRect();
    if (line.top >= box.top && line.bottom <= box.bottom) return;
    this.element.scrollTop += line.top - box.top - box.height / 3;
  }
}
