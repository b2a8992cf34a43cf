import { typeNameOf } from "../ground/library-object";

interface Candidate {
  (value: number): unknown;
  MinValue?: unknown;
  Clamp?: unknown;
}

/**
 * .NET's name for one of our number or date types, such as `Int32` or `DateOnly`, from either build of this version.
 * A value of the type tells it, since a minifier changes the names of classes.
 */
export function nameOfType(type: unknown): string | undefined {
  if (typeof type !== "function") return undefined;
  const candidate = type as Candidate;
  const isNumericCast = typeof candidate.Clamp === "function";
  return typeNameOf(isNumericCast ? candidate(0) : candidate.MinValue);
}
