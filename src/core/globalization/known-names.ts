import { displayName } from "../../cultures/intl/display-names";
import { CULTURES, remember } from "../../ground/cache";
import { shared } from "../../ground/state";

const names = /* @__PURE__ */ new Map<string, string>();

/** `displayName`, which takes Intl microseconds, remembered until the cultures are next looked up again. */
export function knownName(locale: string, type: string, code: string): string | undefined {
  const key = `${locale} ${type} ${code} ${shared().revision}`;
  const known = names.get(key);
  if (known !== undefined) return known;
  const name = displayName(locale, type, code);
  return name === undefined ? undefined : remember(CULTURES, names, key, name);
}
