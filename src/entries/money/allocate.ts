// Splits a count of minor units so that none is lost.

import { checkRange } from "../../ground/checks";
import { ArgumentException, ArgumentOutOfRangeException } from "../../ground/errors";
import { type Amount, isZero, placesOf, readAmount, shifted } from "../../shared/amount/amount";
import { fractionOf } from "./rounding";

const MOST_SHARES = 1e6;

/** How many digits the shares of one call may take to work out, which keeps that call within a heap of 256 MB. */
const MOST_DIGITS = 6e7;

type MakeShare<Share> = (units: bigint) => Share;

export function allocate<Share>(units: bigint, shares: number | readonly Amount[], make: MakeShare<Share>): Share[] {
  const sign = BigInt(units < 0 ? -1 : 1);
  const magnitude = units * sign;
  const makeSigned = (portion: bigint) => make(portion * sign);
  if (!Array.isArray(shares))
    return splitEqually(magnitude, checkRange("the shares", shares, 1, MOST_SHARES), makeSigned);

  return splitByWeights(magnitude, weightsOf(shares, magnitude.toString().length)).map(makeSigned);
}

/** There are only two sizes of share. Each is made once, and stands in the result many times. */
function splitEqually<Share>(magnitude: bigint, count: number, make: MakeShare<Share>): Share[] {
  const smaller = magnitude / BigInt(count);
  const leftOver = Number(magnitude % BigInt(count));
  return new Array<Share>(count).fill(make(smaller)).fill(make(smaller + BigInt(1)), 0, leftOver);
}

/** Whole numbers in the same proportions as the ratios. These are read twice, so that no third list is kept. */
function weightsOf(ratios: readonly Amount[], digitsOfAmount: number): bigint[] {
  checkRange("the number of ratios", ratios.length, 1, MOST_SHARES);
  let places = 0;
  let wholeDigits = 0;
  for (const ratio of ratios) {
    const value = readAmount(ratio, "a ratio");
    if (value.negative && !isZero(value)) throw badRatios();
    places = Math.max(places, placesOf(value));
    wholeDigits = Math.max(wholeDigits, value.point);
  }
  // Each share has a weight, and the amount's digits both as a number and as a text.
  if (ratios.length * (wholeDigits + places + 2 * digitsOfAmount) > MOST_DIGITS) {
    throw new ArgumentOutOfRangeException(
      `Expected fewer or shorter ratios: ${ratios.length} shares of this amount take over 60,000,000 digits.`,
    );
  }
  return ratios.map((ratio) => fractionOf(shifted(readAmount(ratio), places))[0]);
}

function badRatios(): ArgumentException {
  return new ArgumentException("Expected ratios that are not negative, and not all zero.");
}

/** Each share is rounded down. The units left over go to the shares that lost most by that, the earliest first. */
function splitByWeights(magnitude: bigint, weights: bigint[]): bigint[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  if (total === BigInt(0)) throw badRatios();

  const portions = weights.map((weight) => (magnitude * weight) / total);
  const losses = weights.map((weight) => (magnitude * weight) % total);
  const leftOver = Number(portions.reduce((rest, portion) => rest - portion, magnitude));
  const byLoss = Uint32Array.from(weights.keys()).sort(
    (one, other) => Number(losses[other] - losses[one]) || one - other,
  );
  for (const index of byLoss.subarray(0, leftOver)) portions[index]++;
  return portions;
}
