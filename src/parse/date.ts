// The entry to date parsing: checks the styles, and what each type may hold.
import { dateDataOf } from "../culture/date-data";
import type { DateData, Provider } from "../culture/types";
import { createMoment, DATE_ONLY, type Moment, UNSPECIFIED, WITH_OFFSET } from "../date/moment";
import { isWhole } from "../support/checks";
import { wrongArgument } from "../support/errors";
import { readExactly } from "./exact";
import { exactPlan } from "./exact-plan";
import { fail, isReadable, WRONG_STYLES } from "./failure";
import { ADJUST_TO_UNIVERSAL, ASSUME_LOCAL, ASSUME_UNIVERSAL, Fields, NO_CURRENT_DATE, ROUNDTRIP_KIND } from "./fields";
import { firstFit } from "./formats";
import { readFreely } from "./free-form";
import { readFixed } from "./quick-date";

/** For a `DateOnly` and a `TimeOnly`, .NET's `Try…` takes wrong styles for a failure and not for an error. */
function fitsStyles(styles: number, kind: number): boolean {
  if (kind >= DATE_ONLY)
    return (styles & 7) === styles || !!fail(0, "DateTimeStyles for white space alone", WRONG_STYLES);
  const assumptions = styles & (ASSUME_LOCAL | ASSUME_UNIVERSAL);
  const contradicts =
    assumptions === (ASSUME_LOCAL | ASSUME_UNIVERSAL) ||
    (kind === WITH_OFFSET
      ? styles & NO_CURRENT_DATE
      : styles & ROUNDTRIP_KIND && (assumptions || styles & ADJUST_TO_UNIVERSAL));
  if (!isWhole(styles) || styles < 0 || styles > 255 || contradicts) {
    throw wrongArgument("styles", "DateTimeStyles that fit the type and each other", styles);
  }
  return true;
}

/** A `DateOnly` and a `TimeOnly` refuse a text that says more. */
function narrowed(moment: Moment | undefined, fields: Fields, end: number): Moment | undefined {
  const { kind } = fields;
  if (!moment || kind < DATE_ONLY) return moment;
  const isDate = kind === DATE_ONLY;
  if (fields.offset !== undefined || (isDate ? fields.hasTime : fields.hasDate))
    return fail(end, isDate ? "a date alone" : "a time of day alone");
  return createMoment(isDate ? moment.days : 0, isDate ? 0 : moment.ticks, kind);
}

export function parseDate(
  text: unknown,
  provider: Provider | null | undefined,
  styles: number,
  kind: number,
): Moment | undefined {
  if (!fitsStyles(styles, kind) || !isReadable(text)) return undefined;
  const data = dateDataOf(provider);
  const fields = new Fields(data.calendar(), styles, kind);
  return narrowed(readFreely(text, data, fields), fields, text.length);
}

export function parseDateExactly(
  text: unknown,
  formats: unknown,
  provider: Provider | null | undefined,
  styles: number,
  kind: number,
): Moment | undefined {
  if (!fitsStyles(styles, kind) || !isReadable(text)) return undefined;
  if (!text) return fail(0, "a text that is not empty");
  const data = dateDataOf(provider);
  const layout =
    !styles &&
    kind === UNSPECIFIED &&
    typeof formats === "string" &&
    formats &&
    exactPlan(formats, data, 0, kind).fixedCodes;
  return (layout && readFixed(text, layout)) || readByFormats(text, formats, data, styles, kind);
}

export function readByFormats(
  text: string,
  formats: unknown,
  data: DateData,
  styles: number,
  kind: number,
): Moment | undefined {
  return firstFit(formats, (format) => {
    const plan = exactPlan(format, data, styles, kind);
    const fields = new Fields(plan.data.calendar(), styles, kind);
    return narrowed(readExactly(text, plan, fields), fields, text.length);
  });
}
