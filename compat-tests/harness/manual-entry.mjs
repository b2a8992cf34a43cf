// Runs the manual's pages on an engine.
import { CultureInfo } from "dotnet-culture";
import { version } from "../../package.json";

/** A text for a value in which the order of keys does not count. Old pages give arrays a `toJSON`, so this avoids JSON. */
function describe(value) {
  if (Array.isArray(value)) return `[${value.map(describe)}]`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (Object(value) !== value) return `${typeof value} ${value}`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${key}: ${describe(value[key])}`)}}`;
}

function startAfresh() {
  CultureInfo.InvariantCulture.ClearCachedData();
  const state = globalThis[Symbol.for(`dotnet-culture@${version}`)];
  state.registered.clear();
  state.formatCulture = undefined;
  state.uiCulture = undefined;
}

export async function runPages(pages) {
  const result = { ran: 0, misses: [] };
  for (const page of Object.keys(pages)) {
    async function shows(line, call, shown) {
      const ours = describe(await call().catch((error) => `throws ${error.name}`));
      result.ran++;
      if (ours !== describe(shown)) result.misses.push({ page, line, ours });
    }
    startAfresh();
    await pages[page](shows).catch((error) => result.misses.push({ page, line: "", ours: String(error) }));
  }
  return result;
}
