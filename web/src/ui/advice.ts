// The core's advice names options of the command. Here they become fields of the form.

import type { Advice, Setting } from "../core/answers";
import type { Field } from "./field";
import type { State } from "./link";

/** What a button under a warning does: it changes the form, or leads to a field of it. */
export type Remedy = { label: string } & ({ change: State } | { field: string });

const REPORTS = ["all", "top", "each"];

interface FieldSetting {
  field: Field;
  value: Setting["value"];
}

/** The setting in the form's terms, if the form has a field that can take the value. */
function inForm({ option, value }: Setting, fields: Field[]): FieldSetting | undefined {
  if (REPORTS.includes(option)) [option, value] = ["report", value === false ? "longest" : option];
  if (option === "patterns") [option, value] = ["list", true];
  const field = fields.find(({ name }) => name === option);
  if (!field) return undefined;
  if (typeof value !== "string" || !("choices" in field)) return { field, value };
  const choice = field.choices.find(([name]) => name === value.toLowerCase());
  return choice && { field, value: choice[0] };
}

/** A choice goes by its label, less any sample after a colon. */
function valueName({ field, value }: FieldSetting): string {
  const choice = "choices" in field ? field.choices.find(([name]) => name === value) : undefined;
  return choice?.[1].replace(/:.*/, "") ?? String(value);
}

function settingWords(setting: Setting, fields: Field[]): string {
  const target = inForm(setting, fields);
  const without = setting.value === false ? "without " : "";
  if (!target) {
    const value = typeof setting.value === "string" ? ` ${setting.value}` : "";
    return `${without}the command’s --${setting.option}${value}`;
  }
  const value = typeof target.value === "string" ? `: ${valueName(target)}` : "";
  return `${without}“${target.field.label}${value}”`;
}

/** The advice as a sentence that names the form's fields. */
export function worded(advice: Advice, fields: Field[]): string {
  return advice
    .map((part) => (typeof part === "string" ? part : settingWords(part, fields)))
    .join("");
}

const uncapitalized = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

function remedyOf(target: FieldSetting): Remedy {
  const { label, name } = target.field;
  if (target.value === null) return { label: `Go to “${label}”`, field: name };
  if (target.value === true) return { label: `Turn on “${label}”`, change: { [name]: "1" } };
  if (target.value === false) return { label: `Turn off “${label}”`, change: { [name]: "" } };
  return { label: `Set “${label}” to ${valueName(target)}`, change: { [name]: target.value } };
}

/** The settings of an advice, in groups that only work together, as "--syntax X --alphabet Y" do. */
function groupsOf(advice: Advice): Setting[][] {
  const groups: Setting[][] = [];
  advice.forEach((part, index) => {
    if (typeof part === "string") return;
    const [before, between] = [advice[index - 2], advice[index - 1]];
    const isJoined = typeof between === "string" && /^ (and |with )?$/.test(between);
    const isPartner = isJoined && typeof before === "object" && before.option !== part.option;
    if (isPartner) groups.at(-1)?.push(part);
    else groups.push([part]);
  });
  return groups;
}

/** One for each group of settings that the form can take and does not have yet. */
export function remediesOf(advice: Advice, fields: Field[], state: State): Remedy[] {
  const isNew = (remedy: Remedy) =>
    "field" in remedy ||
    Object.entries(remedy.change).some(([name, value]) => (state[name] ?? "") !== value);
  return groupsOf(advice).flatMap((group) => {
    const targets = group.flatMap((setting) => inForm(setting, fields) ?? []);
    const remedies = targets.map(remedyOf).filter(isNew);
    const changes = remedies.filter((remedy) => "change" in remedy);
    if (changes.length < 2) return remedies;
    const label = changes.map(({ label }, index) => (index ? uncapitalized(label) : label));
    const change = Object.fromEntries(changes.flatMap(({ change }) => Object.entries(change)));
    return [{ label: label.join(" and "), change }];
  });
}
