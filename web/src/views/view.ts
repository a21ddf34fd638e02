import type { Field } from "../ui/field";
import type { State } from "../ui/link";
import type { Session } from "../ui/session";

export interface View {
  /** What it answers, in a sentence. */
  lead: string;
  main: Field[];
  options: Field[];
  /** It opens on the first. */
  examples: [title: string, state: State][];
  answer: (session: Session) => Promise<void>;
}
