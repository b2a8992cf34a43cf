// With no styles, .NET reads `O` and `R` by code of their own, which does not accept quite what their patterns do.
// .NET Framework has no such code.

import { DateTimeStyles } from "../../../ground/enums";
import { hasDateAndTime, type MomentKind, WITH_OFFSET } from "../../date/moment";
import { RFC_1123_SHAPE } from "../wire-shape";
import { createStep, type ReadStep } from "./read-step";
import { matchStrictKind } from "./zones";

/** Whether there are no styles. A `DateTimeOffset` first drops the two that mean nothing to it. */
export function isStrict(styles: number, kind: MomentKind): boolean {
  if (styles === DateTimeStyles.None) return hasDateAndTime(kind);
  return kind === WITH_OFFSET && (styles & ~(DateTimeStyles.RoundtripKind | DateTimeStyles.AssumeLocal)) === 0;
}

/** Changes the steps of those two formats. */
export function makeStrict(steps: ReadStep[], format: string): void {
  if (format === "o" || format === "O") steps[steps.length - 1].match = matchStrictKind;
  if (format === "r" || format === "R") {
    steps.push(
      createStep({ match: ({ text }) => RFC_1123_SHAPE.test(text), expected: "single spaces and English names" }),
    );
  }
}
