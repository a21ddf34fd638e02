import type { Options } from "../core/question";
import { type Control, controlFor } from "./controls";
import { h } from "./dom";
import type { Mark } from "./editor";
import { type Field, holdsPattern } from "./field";
import { openFiles } from "./files";
import type { State } from "./link";

/** What a form held at one moment. */
export class Values {
  constructor(
    /** Those that are shown. */
    readonly fields: Field[],
    /** It has the hidden fields too, so that a link keeps them. */
    readonly state: State,
    private readonly implied: State,
  ) {}

  get(name: string): string {
    const isShown = this.fields.some((field) => field.name === name);
    return (isShown ? this.state[name] : this.implied[name]) ?? "";
  }

  /** The file to search. After a reload there is none, although the form still names it. */
  get file(): File | undefined {
    return openFiles.get(this.get("file"));
  }

  /** Those of the fields that are set, as options of the command. */
  options(...fields: Field[]): Options {
    const options: Options = {};
    for (const { name, kind } of fields) {
      if (this.get(name)) options[name] = kind === "flag" || this.get(name);
    }
    return options;
  }

  /** The field that holds a pattern, and the index at which it starts there. */
  find(source: string): { name: string; at: number } | undefined {
    const field = this.fields.find(
      (field) => holdsPattern(field) && this.get(field.name) === source,
    );
    if (field) return { name: field.name, at: 0 };
    let at = 0;
    for (const line of this.get("list") ? this.get("pattern").split("\n") : []) {
      const pattern = line.slice(line.indexOf("\t") + 1);
      if (pattern.trim() === source.trim()) {
        return { name: "pattern", at: at + line.lastIndexOf(source) };
      }
      at += line.length + 1;
    }
    return undefined;
  }

  /** Throws if the link named a choice that a field lacks. */
  checkChoices(): void {
    for (const field of this.fields) {
      const value = this.get(field.name);
      if (!value || !("choices" in field)) continue;
      const known = field.choices.map(([choice]) => choice);
      if (known.includes(value)) continue;
      throw new Error(`the link's ${field.name} is '${value}', and not one of ${known.join(", ")}`);
    }
  }
}

export interface Layout {
  main: Field[];
  /** They can be folded away. */
  options: Field[];
  /** What holds in this form without a field to say so. */
  implied?: State;
}

function summaryOf(field: Field, value: string): string {
  if (field.kind === "flag") return field.label;
  const choice = "choices" in field && field.choices.find(([name]) => name === value);
  return `${field.label}: ${choice ? choice[1] : value}`;
}

export class Form {
  readonly element: HTMLElement;
  readonly #controls = new Map<Field, Control>();
  readonly #more: HTMLDetailsElement;
  /** Names the options that are set, while they are folded away. */
  readonly #summary = h("span", { class: "set" });

  /** `openSource` takes a file that the user has picked for the pattern of that name. */
  constructor(
    private readonly layout: Layout,
    state: State,
    openSource: (file: File, name: string) => void,
  ) {
    const group = (fields: Field[]) => {
      const elements = fields.map((field) => {
        const control = controlFor(field, state[field.name] ?? "", openSource);
        this.#controls.set(field, control);
        return control.element;
      });
      return h("div", { class: "fields" }, ...elements);
    };
    const fields = group(layout.main);
    const summary = h("summary", {}, h("span", {}, "Options"), this.#summary);
    this.#more = h("details", {}, summary, group(layout.options));
    const attributes = { class: "form card", "aria-label": "Question" };
    this.element = h("section", attributes, fields, this.#more);
  }

  /** Unfolds the options if one is set, unless that would push the answer down. */
  unfoldBeside(answer: HTMLElement): void {
    const isBeside =
      answer.getBoundingClientRect().left >= this.element.getBoundingClientRect().right;
    this.#more.open = isBeside && this.#summary.textContent !== "";
  }

  /** Also shows and hides the fields that depend on others. */
  read(): Values {
    const { options, implied = {} } = this.layout;
    const state: State = {};
    for (const [{ name }, control] of this.#controls) {
      // An empty pattern is kept, since a link without any field opens on the example.
      if (control.value() || name === "pattern") state[name] = control.value();
    }
    const shown = [...this.#controls.keys()].filter((field) => field.shown?.(state) ?? true);
    const values = new Values(shown, state, implied);
    for (const [field, control] of this.#controls) {
      control.element.hidden = !shown.includes(field);
      if (field.name === "pattern") control.element.classList.toggle("list", !!values.get("list"));
    }
    this.#summary.textContent = options
      .filter(({ name }) => values.get(name))
      .map((field) => summaryOf(field, values.get(field.name)))
      .join(" · ");
    return values;
  }

  /** The field that holds this part of the page. */
  fieldAt(node: Node): Field | undefined {
    return [...this.#controls].find(([, { element }]) => element.contains(node))?.[0];
  }

  focus(name: string): void {
    const input = this.element.querySelector<HTMLElement>(`#field-${name}`);
    if (this.#more.contains(input)) this.#more.open = true;
    input?.focus();
  }

  /** Gives a file to the field that takes one, and returns whether there is such a field. */
  openFile(file: File): boolean {
    const open = [...this.#controls.values()].find((control) => control.open)?.open;
    open?.(file);
    return open !== undefined;
  }

  mark(marks: Map<string, Mark[]>): void {
    for (const [{ name }, { editor }] of this.#controls) editor?.mark(marks.get(name) ?? []);
  }
}
