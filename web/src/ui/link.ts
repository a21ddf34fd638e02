/** A view's fields by name. One that has its default is left out. */
export type State = Partial<Record<string, string>>;

export const DEFAULT_VIEW = "search";

export function linkTo(view: string, state: State = {}): string {
  const parameters = new URLSearchParams({ view });
  for (const [name, value] of Object.entries(state)) {
    if (value !== undefined) parameters.set(name, value);
  }
  return `#${parameters.toString()}`;
}

export function readLink(): { view: string; state: State } {
  const { view, ...state }: State = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { view: view ?? DEFAULT_VIEW, state };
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
