// Writes a `TimeSpan` by a format.

import type { DateData } from "../../../ground/culture-data";
import { misfit } from "../../../ground/errors";
import { planCache, planOf } from "../../../ground/plans";
import {
  DURATION_SPECIFIERS,
  type DurationSpecifier,
  durationFault,
  isConstantFormat,
  STANDARD_DURATION_LETTERS,
} from "../duration-specifiers";
import { Field, FRACTION_DIGITS } from "../field";
import { type DaysAndTicks, splitTime } from "../moment";
import { forEachToken } from "../tokens";
import { setTimeOfDay, values } from "./current-values";
import { clockText, preciseClockText, significantDigits } from "./digits";
import { type FieldWriter, fractionWriter, numberWriter } from "./field-writer";
import { append, emptySteps, type Steps, writeSteps } from "./steps";

type DurationWriter = (duration: DaysAndTicks) => string;

const WRITERS = /* @__PURE__ */ planCache("duration format", compile);

export function writeDuration(duration: DaysAndTicks, format: string | null | undefined, data: DateData): string {
  return planOf(WRITERS, data, format ?? "")(duration);
}

function compile(format: string, data: DateData): DurationWriter {
  if (isConstantFormat(format)) return writeConstant;
  if (format === "g" || format === "G") {
    const point = data.numbers().lookUp("NumberDecimalSeparator");
    return format === "g" ? (duration) => writeShort(duration, point) : (duration) => writeLong(duration, point);
  }
  const steps = stepsOf(format);
  return ({ days, ticks }) => {
    // A custom format has no sign.
    values[Field.Day] = Math.abs(days) | 0;
    setTimeOfDay(Math.abs(ticks));
    return writeSteps(steps, values);
  };
}

/** `c`: [-][d.]hh:mm:ss[.fffffff] */
export function writeConstant(duration: DaysAndTicks): string {
  const time = splitTime(Math.abs(duration.ticks));
  const clock = time.fraction === 0 ? clockText(time.hour, time.minute, time.second) : preciseClockText(time, ".");
  return signAndDays(duration, ".") + clock;
}

/** `g`: [-][d:]h:mm:ss[.FFFFFFF] */
function writeShort(duration: DaysAndTicks, point: string): string {
  const time = splitTime(Math.abs(duration.ticks));
  const { hour, minute, second, fraction } = time;
  const clock = fraction === 0 ? clockText(hour, minute, second) : preciseClockText(time, point);
  const trailingZeros = fraction === 0 ? 0 : FRACTION_DIGITS - significantDigits(fraction, FRACTION_DIGITS);
  return signAndDays(duration, ":") + clock.slice(hour < 10 ? 1 : 0, clock.length - trailingZeros);
}

/** `G`: [-]d:hh:mm:ss.fffffff */
function writeLong(duration: DaysAndTicks, point: string): string {
  const days = signAndDays(duration, ":") + (duration.days === 0 ? "0:" : "");
  return days + preciseClockText(splitTime(Math.abs(duration.ticks)), point);
}

/** "-3." for negative days, "-" for less than a day below zero, and so on. */
function signAndDays({ days, ticks }: DaysAndTicks, separator: string): string {
  if (days !== 0) return days + separator;
  return ticks < 0 ? "-" : "";
}

function stepsOf(format: string): Steps {
  if (format.length === 1) throw misfit("format", format, 0, STANDARD_DURATION_LETTERS);
  const steps = emptySteps();
  const known: Record<string, FieldWriter> = {};
  forEachToken(format, true, (token) => {
    const fault = durationFault(token);
    if (fault) throw misfit("format", format, token.position, fault);
    const specifier = DURATION_SPECIFIERS[token.specifier];
    const spelling = token.specifier + token.repeats;
    if (specifier) known[spelling] ??= writerOf(specifier, token.repeats);
    append(steps, specifier ? known[spelling] : token.text);
  });
  return steps;
}

function writerOf({ field, isTrimmed = false }: DurationSpecifier, repeats: number): FieldWriter {
  return field === Field.Fraction ? fractionWriter(repeats, isTrimmed) : numberWriter(field, repeats);
}
