// The files of `--data`.

import { readFileSync } from "node:fs";
import { checkCultureData, registerCulture } from "../../cultures/register";
import type { CultureData } from "../../ground/culture-data";
import { quote } from "../../ground/errors";
import { CONTROL_Z, encodingOf } from "./encoding";

function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new Error("it is UTF-32: save it as UTF-8");
  try {
    // A Node without ICU's converters has only the little-endian one.
    if (encoding === "utf-16be") return new TextDecoder("utf-16le", { fatal: true }).decode(bytes.swap16());
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("it is neither UTF-8 nor UTF-16: save it as UTF-8");
  }
}

function readCultures(path: string): unknown[] {
  // The decoder drops one byte order mark, but some tools add a second.
  const json = decode(readFileSync(path))
    .replace(/^\ufeff/, "")
    .replace(CONTROL_Z, "");
  const cultures = [JSON.parse(json)].flat();
  if (cultures.length === 0) throw new Error("it holds no culture");
  return cultures;
}

function hasAnyValue(section: object | undefined): boolean {
  return Object.values(section ?? {}).some((value) => value != null);
}

/** Registers the culture, or the array of cultures, in a file, and gives their names. */
export function registerFile(path: string, warn: (message: string) => void): string[] {
  try {
    return readCultures(path).map((data) => {
      const { name, sections } = checkCultureData(data);
      // Any JSON with a name passes for a culture, a package.json too.
      if (!Object.values(sections).some(hasAnyValue)) {
        warn(`${quote(path)} is no culture: ${quote(name)} has no property of NumberFormat or DateTimeFormat in it.`);
      }
      registerCulture(data as CultureData);
      return name;
    });
  } catch (error) {
    throw new Error(`Cannot load ${quote(path)}: ${(error as Error).message}`);
  }
}
