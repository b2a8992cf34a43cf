import type { Digits } from "./digits";

/** What tells a Double from a Single. */
export interface FloatType {
  /** How many digits a custom format sees, and a cast to `decimal` keeps. */
  precision: number;
  /** How far the cut to so many digits can move a value, as a share of it. */
  reachOfCut: number;
  /** How many digits always read back. With no precision, `G` turns scientific past them. */
  roundTripDigits: number;
  /** A double whose own shortest digits are the shortest that read back as a magnitude of this type. */
  shortest(magnitude: number): number;
  /** The nearest magnitude of this type. */
  ofDigits(digits: Digits): number;
}
