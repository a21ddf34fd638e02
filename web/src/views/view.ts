import type { Layout } from "../ui/form";
import type { State } from "../ui/link";
import type { Session } from "../ui/session";

export interface View extends Layout {
  /** What it answers, in a sentence. */
  lead: string;
  /** It opens on the first. */
  examples: [title: string, state: State][];
  answer: (session: Session) => Promise<void>;
}
