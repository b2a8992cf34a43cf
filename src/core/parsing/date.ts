// The entry to date parsing: checks the styles, and what each type may hold.

import { dateDataOf } from "../../cultures/date-data";
import { forParsing } from "../../cultures/parsing-data";
import { timeZoneOf } from "../../cultures/provider";
import {
  createMoment,
  DATE_ONLY,
  hasDateAndTime,
  type Moment,
  type MomentKind,
  WITH_OFFSET,
} from "../../engines/date/moment";
import { readExactly } from "../../engines/parse/exact/exact";
import { exactPlan } from "../../engines/parse/exact/exact-plan";
import { fail, isReadable, WRONG_STYLES } from "../../engines/parse/failure";
import { emptyFields, type Fields } from "../../engines/parse/fields";
import { firstFit, isOneFormat } from "../../engines/parse/formats";
import { readFreely } from "../../engines/parse/free-form/free-form";
import { vocabularyOf } from "../../engines/parse/free-form/vocabulary";
import { asWanted, isAsWanted } from "../../engines/parse/wanted";
import { readIsoShape } from "../../engines/parse/wire-shape";
import { isWhole } from "../../ground/checks";
import type { DateData, Provider } from "../../ground/culture-data";
import { DateTimeStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { type Zone, zoneOffsets } from "../../ground/intl/time-zone";

/** `kind` is the kind of value that is wanted. The provider's zone stands in for the host's. */
export function parseDate(
  text: unknown,
  provider: Provider | null | undefined,
  styles: number,
  kind: MomentKind,
): Moment | undefined {
  if (!fitsStyles(styles, kind) || !isReadable(text)) return undefined;
  const data = forParsing(dateDataOf(provider));
  const zone = zoneOffsets(timeZoneOf(provider));
  const vocabulary = vocabularyOf(data);
  const given = vocabulary.hasPlainIsoMarks && hasDateAndTime(kind) ? readIsoShape(text, 0) : undefined;
  if (given) return settled(given, text, styles, kind, zone);
  const fields = emptyFields(vocabulary.calendar, styles, kind, zone);
  return narrowed(readFreely(text, vocabulary, fields), fields, text.length);
}

export function parseDateExactly(
  text: unknown,
  formats: unknown,
  provider: Provider | null | undefined,
  styles: number,
  kind: MomentKind,
): Moment | undefined {
  if (!fitsStyles(styles, kind) || !isReadable(text)) return undefined;
  const data = forParsing(dateDataOf(provider));
  const zone = zoneOffsets(timeZoneOf(provider));
  if (text === "") return fail(0, "a text that is not empty");
  if (isOneFormat(formats)) return readByFormat(text, formats, data, styles, kind, zone);
  return firstFit(formats, (format) => readByFormat(text, format, data, styles, kind, zone));
}

function readByFormat(
  text: string,
  format: string,
  data: DateData,
  styles: number,
  kind: MomentKind,
  zone: Zone,
): Moment | undefined {
  const plan = exactPlan(format, data, styles, kind);
  const given = plan.readPlainly?.(text);
  if (given) return settled(given, text, styles, kind, zone);
  const fields = emptyFields(plan.calendar, styles, kind, zone);
  return narrowed(readExactly(text, plan, fields), fields, text.length);
}

function settled(given: Moment, text: string, styles: number, kind: MomentKind, zone: Zone): Moment | undefined {
  return isAsWanted(given, styles, kind) ? given : asWanted(given, { styles, kind, zone }, false, text.length);
}

/** A `DateOnly` and a `TimeOnly` refuse a text that says more. */
function narrowed(moment: Moment | undefined, fields: Fields, end: number): Moment | undefined {
  const { kind } = fields;
  if (!moment || hasDateAndTime(kind)) return moment;
  const hasOffset = fields.offset !== undefined;
  if (kind === DATE_ONLY)
    return hasOffset || fields.hasTime ? fail(end, "a date alone") : createMoment(moment.days, 0, kind);
  return hasOffset || fields.hasDate ? fail(end, "a time of day alone") : createMoment(0, moment.ticks, kind);
}

function fitsStyles(styles: number, kind: MomentKind): boolean {
  return styles === DateTimeStyles.None || suitType(styles, kind);
}

/** For a `DateOnly` and a `TimeOnly`, .NET's `Try…` takes wrong styles for a failure and not for an error. */
function suitType(styles: number, kind: MomentKind): boolean {
  if (hasDateAndTime(kind)) {
    if (areKnown(styles) && !contradict(styles, kind)) return true;
    throw wrongArgument("styles", "DateTimeStyles that fit the type and each other", styles);
  }
  if (isWhole(styles) && (styles & DateTimeStyles.AllowWhiteSpaces) === styles) return true;
  fail(0, "DateTimeStyles for white space alone", WRONG_STYLES);
  return false;
}

/** `RoundtripKind` is the highest flag. */
function areKnown(styles: unknown): boolean {
  return isWhole(styles) && styles >= 0 && styles < DateTimeStyles.RoundtripKind * 2;
}

function contradict(styles: number, kind: MomentKind): boolean {
  const { AdjustToUniversal, AssumeLocal, AssumeUniversal, NoCurrentDateDefault, RoundtripKind } = DateTimeStyles;
  const has = (anyOf: number) => (styles & anyOf) !== 0;
  if (has(AssumeLocal) && has(AssumeUniversal)) return true;
  if (kind === WITH_OFFSET) return has(NoCurrentDateDefault);
  return has(RoundtripKind) && has(AssumeLocal | AssumeUniversal | AdjustToUniversal);
}
