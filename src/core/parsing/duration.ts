// The entry to `TimeSpan` parsing.

import { dateDataOf } from "../../cultures/date-data";
import { timeZoneOf } from "../../cultures/provider";
import { isConstantFormat, STANDARD_DURATION_LETTERS } from "../../engines/date/duration-specifiers";
import type { DaysAndTicks } from "../../engines/date/moment";
import { readConstant } from "../../engines/parse/duration/constant";
import { readByCustomFormat } from "../../engines/parse/duration/custom";
import { readByForms } from "../../engines/parse/duration/forms";
import { fail, isReadable } from "../../engines/parse/failure";
import { firstFit, isOneFormat } from "../../engines/parse/formats";
import { readDurationShape } from "../../engines/parse/wire-shape";
import type { DateData, Provider } from "../../ground/culture-data";
import { TimeSpanStyles } from "../../ground/enums";
import { wrongArgument } from "../../ground/errors";
import { zoneOffsets } from "../../ground/intl/time-zone";

export function parseDuration(text: unknown, provider: Provider | null | undefined): DaysAndTicks | undefined {
  if (!isReadable(text)) return undefined;
  const data = durationData(provider);
  return readDurationShape(text) ?? readByForms(text, "", data);
}

export function parseDurationExactly(
  text: unknown,
  formats: unknown,
  provider: Provider | null | undefined,
  styles: number,
): DaysAndTicks | undefined {
  const isNegative = styles === TimeSpanStyles.AssumeNegative;
  if (!isNegative && styles !== TimeSpanStyles.None) throw wrongArgument("styles", "a TimeSpanStyles", styles);
  if (!isReadable(text)) return undefined;
  const data = durationData(provider);
  if (isOneFormat(formats)) return readByFormat(text, formats, data, isNegative);
  if (text === "" && Array.isArray(formats)) return fail(0, "a text that is not empty");
  return firstFit(formats, (format) => readByFormat(text, format, data, isNegative));
}

/** A duration is the same in every zone, but an unknown zone is an error whatever the value. */
function durationData(provider: Provider | null | undefined): DateData {
  zoneOffsets(timeZoneOf(provider));
  return dateDataOf(provider);
}

/** Only a custom format has no sign of its own, and takes `isNegative`. */
function readByFormat(text: string, format: string, data: DateData, isNegative: boolean): DaysAndTicks | undefined {
  if (format.length > 1) return readByCustomFormat(text, format, data, isNegative);
  if (isConstantFormat(format)) return readDurationShape(text) ?? readConstant(text);
  if (format === "g" || format === "G") return readByForms(text, format, data);
  return fail(0, STANDARD_DURATION_LETTERS);
}
