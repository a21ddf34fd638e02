import type { Options } from "../core/question";
import { button, h, save, scroller } from "../ui/dom";
import type { Field } from "../ui/field";
import { grouped, headline, note, plural } from "../ui/parts";
import type { Session } from "../ui/session";
import { Runner } from "../workers/runner";
import { LANGUAGE_OPTIONS, PATTERN } from "./pattern-fields";
import type { View } from "./view";

// As in the command: Graphviz would take minutes over more.
const MAX_DRAWN_EDGES = 500;
// Of Graphviz's own size: large enough for a projector, and still legible.
const MAX_SCALE = 2.4;
const MIN_SCALE = 0.8;

const NAMES = { minimal: "minimal DFA", dfa: "DFA", nfa: "NFA" };
const COMPLETE: Field = { name: "complete", label: "With the dead state", kind: "flag" };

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
  image.style.maxHeight = `max(45vh, ${height}px)`;
  image.role = "img";
  image.ariaLabel = description;
  image.classList.add("automaton");
  return scroller("Drawing", image);
}

async function answer(session: Session): Promise<void> {
  const { values } = session;
  const kind = (values.get("automaton") || "minimal") as keyof typeof NAMES;
  const operands = [values.get("pattern")];
  const options = values.options(COMPLETE, ...LANGUAGE_OPTIONS);
  const which: Options = kind === "minimal" ? {} : { [kind]: true };
  const question = { command: "draw", operands, options: { ...which, ...options } } as const;
  const { states, edges, dot } = await session.ask(question);

  const size = `${plural(states, "state")} and ${grouped(edges)} ${plural(edges, "edge")}`;
  const saveDoa = async () => {
    const doa = await session.ask({
      command: "convert",
      operands,
      options: { to: "doa", ...options },
    });
    save("minimal-dfa.doa", "text/plain", doa.endsWith("\n") ? doa : `${doa}\n`);
  };
  const buttons = h(
    "p",
    { class: "buttons" },
    button("Save DOT", () => save(`${kind}.dot`, "text/vnd.graphviz", dot)),
    button(kind === "minimal" ? "Save DOA" : "Save the minimal DFA as DOA", () => {
      void session.run(saveDoa);
    }),
  );
  const title = headline(grouped(states), `${size} in the ${NAMES[kind]}`);
  session.add(h("div", { class: "title" }, title, buttons));
  if (edges > MAX_DRAWN_EDGES) {
    const advice = kind === "nfa" ? "" : " The NFA may be smaller.";
    session.add(note(`A picture may have up to ${MAX_DRAWN_EDGES} edges.${advice}`));
    return;
  }
  const source = await graphviz.run(dot, session.control);
  buttons.prepend(button("Save SVG", () => save(`${kind}.svg`, "image/svg+xml", source)));
  session.add(picture(source, `The ${NAMES[kind]}, with ${states} ${size}`));
}

export const automatonView: View = {
  lead: "A pattern’s NFA, the DFA that the subset construction makes of it, and the minimal DFA.",
  main: [
    PATTERN,
    {
      name: "automaton",
      label: "Automaton",
      kind: "switch",
      choices: [
        ["minimal", "Minimal DFA"],
        ["dfa", "DFA"],
        ["nfa", "NFA"],
      ],
    },
    COMPLETE,
  ],
  options: LANGUAGE_OPTIONS,
  examples: [
    ["Ends in abb", { pattern: "(a|b)*abb" }],
    ["Multiples of three", { pattern: "(0|1(01*0)*1)*" }],
    ["Third from the end", { pattern: "(a+b)*a(a+b)(a+b)", syntax: "textbook" }],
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
