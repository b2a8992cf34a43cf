// The static members of TimeSpan, which its class declares and documents.
import {
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from "../../engines/date/moment";
import type { Provider } from "../../ground/culture-data";
import { TimeSpanStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { parseDuration, parseDurationExactly } from "../parsing/duration";
import { parseError } from "../parsing/errors";
import { durationOf } from "./arguments";
import { constant, withStatics } from "./construction";
import { durationOfDouble, durationOfUnits, INT64_LIMIT } from "./duration-arithmetic";
import { areEqual } from "./equality";
import { exactParseError } from "./parse-or-throw";
import { checkTicks, compareTicks, TICKS_PER_MICROSECOND, toLong } from "./ticks";
import { checkedTimeSpan, orOverflow, type TimeSpan, TimeSpanWithoutStatics, timeSpanOf } from "./time-span";
import type { TimeUnits } from "./time-units";

type LongConstant = Exclude<keyof typeof TimeUnits, "prototype" | "HoursPerDay">;

/** Each becomes a `bigint` when it is read, so that nothing else needs BigInt. */
const LONG_CONSTANTS: Record<LongConstant, number> = {
  NanosecondsPerTick: 100,
  TicksPerMicrosecond: 10,
  TicksPerMillisecond: 10_000,
  TicksPerSecond: 10_000_000,
  TicksPerMinute: 600_000_000,
  TicksPerHour: 36_000_000_000,
  TicksPerDay: 864_000_000_000,
  MicrosecondsPerMillisecond: 1000,
  MicrosecondsPerSecond: 1_000_000,
  MicrosecondsPerMinute: 60_000_000,
  MicrosecondsPerHour: 3_600_000_000,
  MicrosecondsPerDay: 86_400_000_000,
  MillisecondsPerSecond: 1000,
  MillisecondsPerMinute: 60_000,
  MillisecondsPerHour: 3_600_000,
  MillisecondsPerDay: 86_400_000,
  SecondsPerMinute: 60,
  SecondsPerHour: 3600,
  SecondsPerDay: 86_400,
  MinutesPerHour: 60,
  MinutesPerDay: 1440,
};

const zero = /* @__PURE__ */ constant(() => checkedTimeSpan(0, 0));
const minValue = /* @__PURE__ */ constant(() => orOverflow(durationOfDouble(-INT64_LIMIT)));
const maxValue = /* @__PURE__ */ constant(() => orOverflow(durationOfDouble(INT64_LIMIT)));

const STATICS: Omit<typeof TimeSpanWithoutStatics, "prototype" | LongConstant> = {
  Parse(text, provider, styles) {
    const span = tryParse(text, provider, styles);
    if (!span) throw parseError("TimeSpan", text, provider);
    return span;
  },

  TryParse: tryParse,

  ParseExact(text, format, provider, styles) {
    const span = tryParseExact(text, format, provider, styles);
    if (!span) throw exactParseError("TimeSpan", text, format, provider);
    return span;
  },

  TryParseExact: tryParseExact,

  get HoursPerDay() {
    return 24;
  },

  get Zero() {
    return zero();
  },

  get MinValue() {
    return minValue();
  },

  get MaxValue() {
    return maxValue();
  },

  FromDays(days, ...smallerUnits) {
    return orOverflow(durationOfUnits(TICKS_PER_DAY, days, smallerUnits));
  },

  FromHours(hours, ...smallerUnits) {
    return orOverflow(durationOfUnits(TICKS_PER_HOUR, hours, smallerUnits));
  },

  FromMinutes(minutes, ...smallerUnits) {
    return orOverflow(durationOfUnits(TICKS_PER_MINUTE, minutes, smallerUnits));
  },

  FromSeconds(seconds, ...smallerUnits) {
    return orOverflow(durationOfUnits(TICKS_PER_SECOND, seconds, smallerUnits));
  },

  FromMilliseconds(milliseconds, ...smallerUnits) {
    return orOverflow(durationOfUnits(TICKS_PER_MILLISECOND, milliseconds, smallerUnits));
  },

  FromMicroseconds(microseconds) {
    return orOverflow(durationOfUnits(TICKS_PER_MICROSECOND, microseconds, []));
  },

  FromTicks(ticks) {
    return timeSpanOf(checkTicks(ticks));
  },

  Compare(left, right) {
    return compareTicks(durationOf(left, "left"), durationOf(right, "right"));
  },

  Equals(left, right) {
    return areEqual("TimeSpan", left, right);
  },
};

function tryParse(text: unknown, provider?: Provider | null, styles?: TimeSpanStyles): TimeSpan | undefined {
  if (styles) throw wrongArgument("styles", "left out: TimeSpanStyles are for ParseExact", styles);
  const duration = parseDuration(text, provider);
  return duration && timeSpanOf(duration);
}

function tryParseExact(
  text: unknown,
  format: unknown,
  provider?: Provider | null,
  styles?: TimeSpanStyles | null,
): TimeSpan | undefined {
  const duration = parseDurationExactly(text, format, provider, styles ?? TimeSpanStyles.None);
  return duration && timeSpanOf(duration);
}

export function completeTimeSpan(): typeof TimeSpanWithoutStatics {
  for (const name of Object.keys(LONG_CONSTANTS) as LongConstant[]) {
    Object.defineProperty(TimeSpanWithoutStatics, name, {
      get: () => toLong(LONG_CONSTANTS[name]),
      configurable: true,
    });
  }
  return withStatics(TimeSpanWithoutStatics, STATICS);
}
