/** A view's fields by name. One that has its default is left out. */
export type State = Partial<Record<string, string>>;

export const DEFAULT_VIEW = "search";

/** A space is written %20, so that no reader has to guess what a + means. */
export function linkTo(view: string, state: State = {}): string {
  const parameters = new URLSearchParams({ view });
  for (const [name, value] of Object.entries(state)) {
    if (value || (value === "" && name === "pattern")) parameters.set(name, value);
  }
  return `#${parameters.toString().replaceAll("+", "%20")}`;
}

export interface Link {
  view: string;
  state: State;
  /** The other reading, if a + in a pattern was read as a space and may have been meant as +. */
  withPlus?: State;
}

const PLUS_IN_PATTERN = /(^|&)(pattern|other|and|not)=[^&]*\+/;
// An encoder that writes + for a space would have escaped these, and never writes %20.
const UNENCODED = /[^\w*.~%+=&-]|%20/;

/**
 * Programs write a space as +, as version 0.2 of this page did. People who write a link by hand
 * mean the operator. They give themselves away by leaving other signs unescaped too. A link that could
 * be either keeps the space, and offers the other reading.
 */
export function readLink(): Link {
  const read = (fragment: string): Link => {
    const { view, ...state }: State = Object.fromEntries(new URLSearchParams(fragment));
    return { view: view ?? DEFAULT_VIEW, state };
  };
  const fragment = location.hash.slice(1);
  const withSpace = read(fragment);
  if (!PLUS_IN_PATTERN.test(fragment)) return withSpace;
  const withPlus = read(fragment.replaceAll("+", "%2B"));
  const isByHand = UNENCODED.test(fragment);
  const escapesPlus = /%2B/i.test(fragment);
  if (isByHand && !escapesPlus) return withPlus;
  // Nobody writes the lines of an automaton into a link by hand.
  const isByProgram = !isByHand && (escapesPlus || withSpace.state.pattern?.includes("\n"));
  return isByProgram ? withSpace : { ...withSpace, withPlus: withPlus.state };
}

// Browsers refuse or ignore a flood of changes to the history, so the last one is made again.
const SETTLE_MS = 1000;
let settling: ReturnType<typeof setTimeout> | undefined;

/** Changes the address without a new entry in the history. */
export function writeLink(link: string): void {
  clearTimeout(settling);
  try {
    history.replaceState(null, "", link);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
  if (location.hash !== link) settling = setTimeout(writeLink, SETTLE_MS, link);
}

export function onLinkChange(listener: () => void): void {
  addEventListener("hashchange", () => {
    clearTimeout(settling);
    listener();
  });
}
