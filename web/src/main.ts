import { failureData } from "./core/failure";
import { h } from "./ui/dom";
import { Form } from "./ui/form";
import { linkTo, onLinkChange, readLink, type State, writeLink } from "./ui/link";
import { Output } from "./ui/output";
import { sentence } from "./ui/parts";
import { Session } from "./ui/session";
import { automatonView } from "./views/automaton";
import { compareView } from "./views/compare";
import { languageView } from "./views/language";
import { practicumView } from "./views/practicum";
import { searchView } from "./views/search";
import type { View } from "./views/view";

class Tab {
  readonly name: string;
  /** It leads back to where the view was left. */
  readonly link: HTMLAnchorElement;

  constructor(
    readonly title: string,
    readonly open: (closed: AbortSignal) => View | Promise<View>,
  ) {
    this.name = title.toLowerCase();
    this.link = h("a", { href: linkTo(this.name) }, title);
  }
}

const TABS = [
  new Tab("Search", () => searchView),
  new Tab("Language", () => languageView),
  new Tab("Compare", () => compareView),
  new Tab("Automaton", () => automatonView),
  new Tab("Practicum", practicumView),
];

function introduction(tab: Tab, view: View): HTMLElement {
  const examples = view.examples.map(([title, state]) =>
    h("a", { href: linkTo(tab.name, state) }, title),
  );
  return h(
    "div",
    { class: "introduction" },
    h("p", { class: "lead" }, view.lead),
    h("p", { class: "examples" }, h("span", {}, "Try"), ...examples),
  );
}

function mount(tab: Tab, view: View, linked: State, closed: AbortSignal): HTMLElement[] {
  const state = Object.keys(linked).length > 0 ? linked : (view.examples[0]?.[1] ?? {});
  const form = new Form(view.main, view.options, state, closed);
  const output = new Output();
  let session: Session | undefined;
  const update = () => {
    session?.abandon();
    const values = form.read();
    const current = (session = new Session(values, form, output));
    const link = linkTo(tab.name, values.state);
    tab.link.href = link;
    void current.run(() => {
      values.checkChoices();
      return view.answer(current);
    });
    return link;
  };
  form.element.addEventListener("input", () => writeLink(update()));
  closed.addEventListener("abort", () => session?.abandon());
  update();
  return [introduction(tab, view), form.element, output.element];
}

let shown = new AbortController();

async function show(main: HTMLElement): Promise<void> {
  shown.abort();
  const { signal } = (shown = new AbortController());
  const { view: name, state } = readLink();
  const tab = TABS.find((tab) => tab.name === name);
  for (const other of TABS) other.link.ariaCurrent = other === tab ? "page" : null;
  const focused = [...main.querySelectorAll("a")].findIndex((a) => a === document.activeElement);
  let content: HTMLElement[];
  try {
    if (!tab) throw new Error(`there is no view '${name}'; choose one above`);
    document.title = `${tab.title} · regmax playground`;
    const view = await tab.open(signal);
    signal.throwIfAborted();
    content = mount(tab, view, state, signal);
  } catch (error) {
    if (signal.aborted) return;
    content = [h("p", { id: "answer", class: "failure" }, sentence(failureData(error).message))];
  }
  main.className = tab?.name ?? "";
  main.replaceChildren(...content);
  // An example that was chosen by keyboard keeps the focus.
  main.querySelectorAll("a")[focused]?.focus();
}

document.querySelector("nav")?.append(...TABS.map((tab) => tab.link));
const main = document.querySelector("main");
if (main) {
  onLinkChange(() => void show(main));
  void show(main);
}
