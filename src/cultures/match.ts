// Finds the culture that best answers a request.
import { fallbackOf, spellName } from "../ground/culture-name";
import { exactLocale } from "../ground/intl/formatters";
import { shared } from "../ground/state";
import { isListed } from "./culture-facts";

/** No name is this long, even with white space around it. */
const LONGEST_REQUEST = 200;

/** The name in what a browser or a shell sends: "en_US.UTF-8", "de_DE@euro", " fr-CH;q=0.9". */
function tolerantName(text: unknown): string | undefined {
  if (typeof text !== "string") return undefined;
  const [name] = text
    .slice(0, LONGEST_REQUEST)
    .trim()
    .split(/[\s.@;,:]/);
  return name.toUpperCase() === "POSIX" ? "" : spellName(name.replace(/_/g, "-"));
}

/** Where the data of exactly this name comes from, if it has any. */
export function sourceOf(name: string): "registered" | "Intl" | undefined {
  if (shared().registered.get(name)) return "registered";
  return exactLocale("NumberFormat", name) || exactLocale("DateTimeFormat", name) ? "Intl" : undefined;
}

/** A culture that .NET lists has at least its essentials. */
function hasData(name: string): boolean {
  return sourceOf(name) !== undefined || isListed(name);
}

function asList(names: unknown): unknown[] {
  return Array.isArray(names) ? names : [names];
}

/** The first name that has data, or is available, going through each requested name and its parents in turn. */
export function matchName(requested: unknown, available?: readonly unknown[] | null): string {
  const offered = available ? asList(available).map(tolerantName) : undefined;
  const isMatch = (name: string) => (offered ? offered.indexOf(name) >= 0 : hasData(name));
  for (const wanted of asList(requested)) {
    for (let name = tolerantName(wanted); name; name = fallbackOf(name)) {
      if (isMatch(name)) return name;
    }
  }
  return "";
}
