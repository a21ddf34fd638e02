import type { Options } from "../core/question";
import { type Control, controlFor } from "./controls";
import { h } from "./dom";
import type { Mark } from "./editor";
import type { Field } from "./field";
import type { State } from "./link";

/** What a form held at one moment. */
export class Values {
  constructor(
    private readonly fields: Field[],
    readonly state: State,
    readonly file?: File,
  ) {}

  get(name: string): string {
    return this.state[name] ?? "";
  }

  /** Those of the fields that are set, as options of the command. */
  options(...fields: Field[]): Options {
    const options: Options = {};
    for (const { name, kind } of fields) {
      if (this.get(name)) options[name] = kind === "flag" || this.get(name);
    }
    return options;
  }

  fieldWith(text: string): string | undefined {
    return this.fields.find(({ name, kind }) => kind === "pattern" && this.get(name) === text)
      ?.name;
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

export class Form {
  readonly element: HTMLElement;
  readonly #controls = new Map<Field, Control>();

  /** The `options` are folded away unless one is set. */
  constructor(main: Field[], options: Field[], state: State, removed: AbortSignal) {
    const group = (fields: Field[]) => {
      const elements = fields.map((field) => {
        const control = controlFor(field, state[field.name] ?? "", removed);
        this.#controls.set(field, control);
        return control.element;
      });
      return h("div", { class: "fields" }, ...elements);
    };
    const fields = group(main);
    const more = h("details", {}, h("summary", {}, "Options"), group(options));
    more.open = options.some((field) => state[field.name]);
    this.element = h("section", { class: "form card", "aria-label": "Question" }, fields, more);
  }

  /** Also shows and hides the fields that depend on others. */
  read(): Values {
    const controls = [...this.#controls];
    const file = controls.map(([, control]) => control.file?.()).find(Boolean);
    const all = Object.fromEntries(controls.map(([{ name }, control]) => [name, control.value()]));
    const state: State = {};
    for (const [field, control] of controls) {
      const shown = field.shown?.(all, file) ?? true;
      control.element.hidden = !shown;
      // An empty pattern is kept, since a link without any field opens on the example.
      if (shown && (control.value() || field.name === "pattern"))
        state[field.name] = control.value();
    }
    return new Values([...this.#controls.keys()], state, file);
  }

  mark(marks: Map<string, Mark[]>): void {
    for (const [{ name }, { editor }] of this.#controls) editor?.mark(marks.get(name) ?? []);
  }
}
