// Reads resource files.
import { readFileSync, statSync } from "node:fs";
import { ArgumentException, FormatException } from "../../../ground/errors";
import { LARGEST_RESX, parseResx } from "../../../shared/resx/parse-resx";

export interface ResourceFile {
  path: string;
  /** Empty for the neutral file. */
  culture: string;
  strings: Map<string, string>;
}

/** The files of a set, from their paths by culture. */
export function readResourceFiles(paths: Map<string, string>): ResourceFile[] {
  return [...paths].map(([culture, path]) => ({ path, culture, strings: readStrings(path) }));
}

/** Whether a culture's file also serves as the neutral one. */
export function repeatsNeutral({ path, culture }: ResourceFile, files: ResourceFile[]): boolean {
  return culture !== "" && files.some((other) => other.culture === "" && other.path === path);
}

function readStrings(path: string): Map<string, string> {
  return namingThePath(path, () => {
    if (statSync(path).size > LARGEST_RESX) throw new Error("The file is larger than 50,000,000 bytes.");
    return new Map(Object.entries(parseResx(readFileSync(path))));
  });
}

/** Whatever goes wrong with a file is reported with its path. */
export function namingThePath<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const Type = error instanceof FormatException ? FormatException : ArgumentException;
    throw new Type(`${path}: ${(error as Error).message}`);
  }
}
