import { failureData } from "./core/failure";
import { h } from "./ui/dom";
import { onLinkChange, readLink, type State } from "./ui/link";
import { MountedView } from "./ui/mount";
import { sentence } from "./ui/parts";
import { Tab } from "./ui/tab";
import { auditView } from "./views/audit";
import { automatonView } from "./views/automaton";
import { compareView } from "./views/compare";
import { languageView } from "./views/language";
import { practicumView } from "./views/practicum";
import { searchView } from "./views/search";

const TABS = [
  new Tab("Search", searchView),
  new Tab("Language", languageView),
  new Tab("Compare", compareView),
  new Tab("Automaton", automatonView),
  new Tab("Audit", auditView),
  new Tab("Practicum", practicumView),
];

let shown = new AbortController();

async function show(main: HTMLElement): Promise<void> {
  shown.abort();
  const { signal } = (shown = new AbortController());
  const link = readLink();
  const tab = TABS.find((tab) => tab.name === link.view);
  for (const other of TABS) other.link.ariaCurrent = other === tab ? "page" : null;
  const hadFocus = main.contains(document.activeElement);
  const example = [...main.querySelectorAll("a")].findIndex((a) => a === document.activeElement);
  try {
    if (!tab) throw new Error(`there is no view '${link.view}'; choose one above`);
    document.title = `${tab.title} · regmax playground`;
    const view = typeof tab.view === "function" ? await tab.view(signal) : tab.view;
    signal.throwIfAborted();
    main.className = tab.name;
    const onState = (state: State) => tab.remember(state, view, TABS);
    const mounted = new MountedView(view, link, onState, signal);
    mounted.showIn(main);
    // An example that was chosen by keyboard keeps the focus. That of a remedy goes to the answer.
    const focused = main.querySelectorAll("a")[example] ?? mounted.output.answer;
    if (hadFocus) focused.focus({ preventScroll: true });
  } catch (error) {
    if (signal.aborted) return;
    main.className = "";
    const message = sentence(failureData(error).message);
    main.replaceChildren(h("p", { id: "answer", class: "failure" }, message));
  }
}

document.querySelector("nav")?.append(...TABS.map((tab) => tab.link));
const main = document.querySelector("main");
if (main) {
  onLinkChange(() => void show(main));
  void show(main);
}
