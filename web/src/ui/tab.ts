import type { View } from "../views/view";
import { h } from "./dom";
import { linkTo, type State } from "./link";

/** These are carried from view to view. */
const READING = ["syntax", "alphabet"];
/** And these too, where the pattern goes along. */
const PATTERN = ["pattern", "list", "ignore-case", "unicode", "boolean"];

function pick(state: State, names: string[]): State {
  return Object.fromEntries(names.map((name) => [name, state[name]]));
}

function agree(left: State, right: State, names = Object.keys({ ...left, ...right })): boolean {
  return names.every((name) => (left[name] ?? "") === (right[name] ?? ""));
}

/** A view's link in the navigation. It leads back to where the view was left. */
export class Tab {
  readonly name: string;
  readonly link: HTMLAnchorElement;
  /** What the view held when the user left it. */
  #left: State = {};
  /** What the link opens: `#left`, or else what another view has carried here. */
  #target: State = {};
  /** Whether the view holds something of the user's, rather than an example. */
  #hasWork = false;

  constructor(
    readonly title: string,
    readonly view: View | ((closed: AbortSignal) => Promise<View>),
  ) {
    this.name = title.toLowerCase();
    this.link = h("a", { href: linkTo(this.name) }, title);
  }

  /** Notes what the view shows now, and carries its syntax and alphabet to the other tabs. */
  remember(state: State, { examples, implied }: View, tabs: Tab[]): void {
    const isExample = examples.some(([, example]) => agree(example, state));
    const changesReading = !isExample && !agree(state, this.#target, READING);
    this.#hasWork = !isExample && (this.#hasWork || !agree(state, this.#target));
    this.#leadTo((this.#left = state));
    if (!this.#readsPatterns()) return;
    for (const tab of tabs) {
      if (tab !== this && tab.#readsPatterns())
        tab.#follow({ ...state, ...implied }, changesReading);
    }
  }

  #readsPatterns(): boolean {
    return "main" in this.view && this.view.main.some(({ name }) => name === "syntax");
  }

  // The user's work keeps its pattern, and takes a syntax or alphabet that the user has changed.
  // An example is written for its own syntax, so it gives way to the pattern that is carried.
  #follow(state: State, changesReading: boolean): void {
    if (this.#hasWork && changesReading) this.#left = { ...this.#left, ...pick(state, READING) };
    const staysAsLeft = this.#hasWork || agree(state, this.#left, READING);
    this.#leadTo(staysAsLeft ? this.#left : this.#carried(state));
  }

  #carried(state: State): State {
    const { main, options } = this.view as View;
    // Compare starts with the pattern on both sides.
    const other = state.list ? "" : state.pattern;
    const names = [...main, ...options].map(({ name }) => name);
    return pick({ ...pick(state, [...PATTERN, ...READING]), other }, names);
  }

  #leadTo(state: State): void {
    this.link.href = linkTo(this.name, (this.#target = state));
  }
}
