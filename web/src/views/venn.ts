import type { Comparison, Word } from "../core/answers";
import { svg } from "../ui/dom";
import { abridged } from "../ui/parts";

const WIDTH = 520;
const HEIGHT = 220;
const MIDDLE = HEIGHT / 2;
const LONGEST_LABEL = 9;

type Ellipse = [centre: number, radiusX: number, radiusY: number];
type Part = "only_left" | "both" | "only_right";

/** The two sets, the places of their names, and the middle of each part that there is. */
interface Layout {
  left: Ellipse;
  right: Ellipse;
  names: [left: number, right: number];
  parts: Partial<Record<Part, number>>;
}

const LAYOUTS: Record<Comparison["relation"], Layout> = {
  equal: { left: [260, 176, 104], right: [260, 170, 98], names: [240, 280], parts: { both: 260 } },
  subset: {
    left: [185, 105, 76],
    right: [260, 210, 104],
    names: [185, 365],
    parts: { both: 185, only_right: 375 },
  },
  superset: {
    left: [260, 210, 104],
    right: [335, 105, 76],
    names: [155, 335],
    parts: { only_left: 145, both: 335 },
  },
  disjoint: {
    left: [130, 120, 96],
    right: [390, 120, 96],
    names: [130, 390],
    parts: { only_left: 130, only_right: 390 },
  },
  overlap: {
    left: [180, 165, 104],
    right: [340, 165, 104],
    names: [130, 390],
    parts: { only_left: 97, both: 260, only_right: 423 },
  },
};

function label(word: Word | null): string {
  if (!word) return "∅";
  return word.text === null ? "…" : abridged(word.text, LONGEST_LABEL);
}

/** A Venn diagram, with a witness in each part. */
export function venn(comparison: Comparison): SVGElement {
  const { left, right, names, parts } = LAYOUTS[comparison.relation];
  const set = (side: string, [cx, rx, ry]: Ellipse) =>
    svg("ellipse", { class: side, cx, cy: MIDDLE, rx, ry });
  const witnesses = Object.entries(parts).map(([part, x]) =>
    svg("text", { class: "witness", x, y: MIDDLE + 12 }, label(comparison[part as Part])),
  );
  return svg(
    "svg",
    { class: "venn", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Venn diagram" },
    set("left", left),
    set("right", right),
    svg("text", { class: "left", x: names[0], y: MIDDLE - 42 }, "A"),
    svg("text", { class: "right", x: names[1], y: MIDDLE - 42 }, "B"),
    ...witnesses,
  );
}
