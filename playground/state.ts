// What the visitor has entered. The address holds all of it that is not a default, so a link shows the same page.
import { attempt } from "../src/ground/intl/formatters";

/** By the name of a field. A template's later items add `value1`, `type1` and so on. */
export type Entries = Record<string, string | undefined>;

const DEFAULTS: Entries = {
  view: "format",
  format: "C",
  value: "-1234567.891",
  text: "1,234",
  cultures: "en-US de-DE de-CH fr-FR sv-SE hi-IN ja-JP ko-KR th-TH he-IL ar-EG fa-IR",
};

let entries = new Map<string, string>();

/** Nothing for a field that has no default, and that the visitor has left alone. */
export function entered(name: string): string | undefined {
  return entries.get(name) ?? DEFAULTS[name];
}

/** `undefined` puts a field back to its default. */
export function enter(changes: Entries): void {
  for (const [name, text] of Object.entries(changes)) {
    if (text === undefined || text === DEFAULTS[name]) entries.delete(name);
    else entries.set(name, text);
  }
  // Safari refuses a page that does this very often.
  attempt(() => history.replaceState(null, "", link()));
}

export function link(): string {
  return new URL(`#${new URLSearchParams([...entries])}`, location.href).href;
}

export function readAddress(): void {
  entries = new Map(new URLSearchParams(location.hash.slice(1)));
}

/** The names of the fields of a template's item. */
export function fieldsOf(index: number): { value: string; type: string } {
  const suffix = index === 0 ? "" : index;
  return { value: `value${suffix}`, type: `type${suffix}` };
}
