import { h } from "./dom";

/** The bytes [start, end) of an editor's UTF-8. */
export interface Mark {
  kind: "longest" | "other" | "error";
  start: number;
  end: number;
}

/** For each offset in the UTF-8 of `text`, the index in the string. */
function indexesOf(text: string): number[] {
  const indexes: number[] = [];
  let index = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (let byte = 0; byte < size; ++byte) indexes.push(index);
    index += character.length;
  }
  return indexes;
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
    this.element = h("div", { class: "editor" }, h("div", {}, this.#backdrop, this.input));
    this.mark([]);
  }

  mark(marks: Mark[]): void {
    const text = this.value.replace(/\r(?!\n)/g, "\n");
    const indexes = marks.length > 0 ? indexesOf(text) : [];
    const piece = (start: number, end: number) =>
      text.slice(start === 0 ? 0 : (indexes[start] ?? text.length), indexes[end]);
    const nodes = new DocumentFragment();
    let shown = 0;
    for (const { kind, start, end } of disjoint(marks)) {
      nodes.append(piece(shown, start), h("mark", { class: kind }, piece(start, end)));
      shown = end;
    }
    // Without the space, a last empty line would have no height.
    nodes.append(piece(shown, Infinity), " ");
    this.#backdrop.replaceChildren(nodes);
    this.input.ariaInvalid = String(marks.some((mark) => mark.kind === "error"));
  }
}
