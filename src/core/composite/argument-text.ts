// The text that one argument of a template has.
import { numberDataOf } from "../../cultures/number-data";
import { numberPlan } from "../../engines/number/plan";
import type { IFormatProvider, Provider } from "../../ground/culture-data";
import { ArgumentException } from "../../ground/errors";
import { attempt } from "../../ground/intl/formatters";
import { VERSION } from "../../ground/version";
import { formatDateItem } from "../date-formatting/format-date";
import { writeNumber } from "../numbers/format-number";
import type { Item } from "./template";

/** A value that formats itself. */
export interface IFormattable {
  /** Gives the value's text. A template passes its item's format and its provider, or `null` for each that it lacks. */
  ToString(format?: string | null, provider?: Provider | null): string;
}

/** Formats the arguments of a template. A provider offers one through `GetFormat("ICustomFormatter")`. */
export interface ICustomFormatter {
  /** Gives an argument's text. `null` or `undefined` leaves the argument to the usual rules. */
  Format(format: string | null, value: unknown, provider: Provider): string | null | undefined;
}

export function customFormatterOf(provider: Provider | null | undefined): ICustomFormatter | undefined {
  const source = provider as Partial<IFormatProvider> | null | undefined;
  if (typeof source?.GetFormat !== "function") return undefined;
  const formatter = source.GetFormat("ICustomFormatter") as ICustomFormatter | null | undefined;
  return typeof formatter?.Format === "function" ? formatter : undefined;
}

/** Nothing for a value that has no text of its own, such as a plain object or a React element. */
export function argumentText(value: unknown, item: Item, provider: Provider | null | undefined): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") {
    const data = numberDataOf(provider);
    if (item.numberPlan?.data !== data) item.numberPlan = numberPlan(item.formatText, data);
    return writeNumber(value, item.numberPlan);
  }
  const format = item.formatText;
  if (value == null) return "";
  if (typeof value === "boolean") return value ? "True" : "False";
  checkVersion(value);
  if (isFormattable(value)) return String(value.ToString(format ?? null, provider ?? null) ?? "");
  return formatDateItem(value, format, provider) ?? ownText(value);
}

/** Another version has its own current culture and registered data, so its value would ignore those of this one. */
function checkVersion(value: { _libraryVersion?: unknown; _format?: unknown; _order?: unknown }): void {
  const marked = value._libraryVersion;
  if (marked === VERSION) return;
  // The values of 0.1.0 have no mark, but all have these two methods.
  const isUnmarked = typeof value._format === "function" && typeof value._order === "function";
  if (typeof marked !== "string" && !isUnmarked) return;
  throw new ArgumentException(
    `Expected a value of dotnet-culture ${VERSION}, but got one of ${marked ?? "0.1.0"}. Install only one version.`,
  );
}

function isFormattable(value: unknown): value is IFormattable {
  return typeof (value as IFormattable).ToString === "function";
}

/** What JavaScript writes for an object that has no `toString` of its own, also as an element of an array. */
const PLACEHOLDER = /(^|,)\[object [\w. ]+\]/;

function ownText(value: unknown): string | undefined {
  if (typeof value !== "object" || typeof value?.toString !== "function") return undefined;
  // An array that holds an object with no prototype cannot be joined.
  const text: unknown = Array.isArray(value) ? attempt(() => value.toString()) : value.toString();
  return text == null || PLACEHOLDER.test(String(text)) ? undefined : String(text);
}
