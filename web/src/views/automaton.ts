import type { Options, Question } from "../core/question";
import { h, scroller } from "../ui/dom";
import { Exports } from "../ui/exports";
import type { Field } from "../ui/field";
import type { Values } from "../ui/form";
import { grouped, headline, note, plural } from "../ui/parts";
import type { Session } from "../ui/session";
import { type RunControl, Runner } from "../workers/runner";
import { about, LANGUAGE_OPTIONS, LIST, PATTERN, READING } from "./pattern-fields";
import { automatonKind, emptyLanguage, quickInfo } from "./remarks";
import type { View } from "./view";

// As in the command: Graphviz would take minutes over more.
const MAX_DRAWN_EDGES = 500;
// Of Graphviz's own size: large enough for a projector, and still legible.
const MAX_SCALE = 2.4;
const MIN_SCALE = 0.8;

const NAMES = { minimal: "minimal DFA", dfa: "DFA", nfa: "NFA" };
const COMPLETE: Field = { name: "complete", label: "With the dead state", kind: "flag" };

const SHOW: Field = {
  name: "show",
  label: "Show",
  kind: "menu",
  choices: [
    ["picture", "Picture"],
    ["table", "Table"],
    ["working", "Working"],
    ["tikz", "TikZ"],
  ],
};
/** The options of `convert` for each choice but the picture. */
const TEXTS: Partial<Record<string, Options>> = {
  table: { to: "table" },
  working: { to: "table", explain: true },
  tikz: { to: "tikz" },
};

const graphviz = new Runner<string, string>(
  () => new Worker(new URL("../workers/graphviz-worker.ts", import.meta.url), { type: "module" }),
);

// The core escapes labels for DOT and Graphviz for XML. Besides, the page's policy runs no script
// but its own.
function picture(source: string, description: string): HTMLElement {
  const image = new DOMParser().parseFromString(source, "image/svg+xml").querySelector("svg");
  if (!image || image.querySelector("parsererror")) throw new Error("Graphviz gave no valid SVG");
  for (const title of image.querySelectorAll("title")) title.remove();
  const { width, height } = image.viewBox.baseVal;
  image.removeAttribute("width");
  image.removeAttribute("height");
  image.style.maxWidth = `${MAX_SCALE * width}px`;
  image.style.minWidth = `${MIN_SCALE * width}px`;
  image.style.maxHeight = `max(100vh - var(--top, 0px) - 1.5rem, ${MIN_SCALE * height}px)`;
  image.role = "img";
  image.ariaLabel = description;
  image.classList.add("automaton");
  const box = scroller("Drawing", image);
  // The picture takes the height that the window has left under the form.
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      box.style.setProperty("--top", `${box.getBoundingClientRect().top + scrollY}px`);
    }),
  ).observe(box);
  return box;
}

type Kind = keyof typeof NAMES;

function drawing(values: Values, kind: Kind, more: Options = {}): Question<"draw"> {
  const which: Options = kind === "minimal" ? {} : { [kind]: true };
  return about(values, "draw", { ...which, ...values.options(COMPLETE), ...more });
}

/** The minimal DFA as the command prints it. */
async function converted(
  session: Session,
  options: Options,
  control?: RunControl,
): Promise<string> {
  const { values } = session;
  const question = about(values, "convert", { ...options, ...values.options(COMPLETE) });
  const text = await session.ask(question, control);
  return text.endsWith("\n") ? text : `${text}\n`;
}

function exportsOf(session: Session, kind: Kind, dot: string): Exports {
  const exports = new Exports(session);
  exports.offerFile("Save DOT", `${kind}.dot`, () => dot);
  exports.offerFile("Save TikZ", `${kind}.tex`, async (control) => {
    const question = drawing(session.values, kind, { output: `${kind}.tex` });
    return (await session.ask(question, control)).source;
  });
  const save = kind === "minimal" ? "Save" : "Save the minimal DFA as";
  exports.offerFile(`${save} DOA`, "minimal-dfa.doa", (control) =>
    converted(session, { to: "doa" }, control),
  );
  exports.offerFile(`${save} JFLAP`, "minimal-dfa.jff", (control) =>
    converted(session, { to: "jflap" }, control),
  );
  return exports;
}

async function answer(session: Session): Promise<void> {
  const { values } = session;
  const kind = (values.get("automaton") || "minimal") as Kind;
  const { states, edges, source: dot } = await session.ask(drawing(values, kind));
  const size = `${plural(states, "state")} and ${grouped(edges)} ${plural(edges, "edge")}`;
  const title = headline(grouped(states), `${size} in the ${NAMES[kind]}`);
  const exports = exportsOf(session, kind, dot);
  session.add(h("div", { class: "title" }, title, exports.element));
  const info = await quickInfo(session);
  if (info) session.add(!info.shortest && emptyLanguage(), automatonKind(info));

  const asText = TEXTS[values.get("show")];
  if (asText) {
    const text = await converted(session, asText);
    exports.offerCopy("Copy the text", () => text);
    session.add(scroller("The automaton as text", h("pre", { class: "listing" }, text)));
  } else if (edges > MAX_DRAWN_EDGES) {
    const advice = kind === "nfa" ? "" : " The NFA may be smaller.";
    session.add(note(`A picture may have up to ${MAX_DRAWN_EDGES} edges.${advice}`));
  } else {
    const source = await graphviz.run(dot, session.control);
    exports.offerFile("Save SVG", `${kind}.svg`, () => source);
    session.add(picture(source, `The ${NAMES[kind]}, with ${states} ${size}`));
  }
}

export const automatonView: View = {
  lead: "A pattern’s NFA, the DFA that the subset construction makes of it, and the minimal DFA.",
  main: [
    PATTERN,
    ...READING,
    SHOW,
    {
      name: "automaton",
      label: "Automaton",
      kind: "switch",
      shown: ({ show }) => !show,
      choices: [
        ["minimal", "Minimal DFA"],
        ["dfa", "DFA"],
        ["nfa", "NFA"],
      ],
    },
    COMPLETE,
  ],
  options: [...LANGUAGE_OPTIONS, LIST],
  examples: [
    ["Ends in abb", { pattern: "(a|b)*abb" }],
    ["Multiples of three", { pattern: "(0+1(01*0)*1)*", syntax: "textbook", alphabet: "01" }],
    ["Third from the end", { pattern: "(a+b)*a(a+b)(a+b)", syntax: "textbook" }],
    ["Step by step", { pattern: "(a+b)*ab", syntax: "textbook", show: "working" }],
    ["No aba", { pattern: "~(.*aba.*)", boolean: "1", alphabet: "ab" }],
    [
      "An automaton as DOA",
      {
        pattern:
          "DOA: v1\nStart: 0\nAcceptance: 1\n--BEGIN--\n" +
          "State: 0\n    -> ab 0\n    -> EPS 1\nState: 1\n    -> a 1\n--END--",
      },
    ],
  ],
  answer,
};
