// Which cultures a call is for, and where their data comes from.

import { sourceOf } from "../../cultures/match";
import { registerCulture } from "../../cultures/register";
import { checkName, withoutSortSuffix } from "../../ground/culture-name";
import { quote } from "../../ground/errors";
import { hostLocale } from "../../ground/intl/formatters";
import { gapOf } from "./culture-gaps";
import { registerFile } from "./data-file";
import type { Call } from "./options";

/** Names as they are typed: separated by commas, and with "invariant" for the empty one. */
export function cultureNames(words: string[]): string[] {
  return words.flatMap((word) => word.split(",")).map((name) => checkName(name.trim().replace(/^invariant$/i, "")));
}

/** Registers what `--pinned` and `--data` ask for. */
export async function loadCultures({
  options,
  installation,
  warn,
}: Pick<Call, "options" | "installation" | "warn">): Promise<Pick<Call, "cultures" | "sources">> {
  const sources = new Map<string, string>();
  if (options.pinned) {
    for (const data of await installation.loadPinned()) {
      registerCulture(data);
      sources.set(data.Name, "the pinned cultures");
    }
  }
  const loaded: string[] = [];
  for (const path of options.data ?? []) {
    for (const name of registerFile(path, warn)) {
      sources.set(name, path);
      loaded.push(name);
    }
  }
  if (!options.culture) return { cultures: loaded.length > 0 ? loaded : [hostLocale()], sources };

  const cultures = cultureNames(options.culture);
  for (const name of cultures) warnIfUnknown(name, { options, warn });
  return { cultures, sources };
}

export function warnIfUnknown(name: string, { options, warn }: Pick<Call, "options" | "warn">): void {
  const gap = gapOf(name, "machine");
  if (gap) warn(gap.isKnown ? `${gap.message} Use --pinned for all of its data.` : gap.message);
  else if (options.pinned && sourceOf(withoutSortSuffix(name)) === "Intl") {
    warn(`${quote(name)} is not among the pinned cultures, so its data comes from Intl.`);
  }
}
