// What stands in for the functions of Fable's String.js and System.Text.js.
import { formatNumber, Single } from "../../../core/numbers";
import { wrongArgument } from "../../../ground/errors";
import { Argument, argumentOf } from "../arguments";
import type { FableLibrary } from "../fable-library";
import { fillTemplate, numberToString } from "../format";
import { isFableDecimal } from "../from-fable";
import { type FableProvider, providerOfCall } from "../providers";

/** Fable compiles a number's `ToString(format)` to `String.Format("{0:" + format + "}", number)`. */
const NUMBER_TO_STRING = /^\{0:(.*)\}$/s;

/** The format in such a template, where a template would read it otherwise than `ToString` does. */
function formatOfToString(template: string): string | undefined {
  const format = NUMBER_TO_STRING.exec(template)?.[1];
  // JavaScript's text for a format that was null.
  if (format === "null" || format === "undefined") return "";
  // A format may hold braces, and an item of a template may not.
  return format !== undefined && /^[^}]*\{/.test(format) ? format : undefined;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || isFableDecimal(value);
}

/** `-0` is most often a negated `int`, which has no sign. Like Fable, show the sign only in the general formats. */
function negativeZero(fable: FableLibrary): Argument | number {
  if (fable.hidesSignOfZero) return 0;
  return new Argument(-0, (format, provider) =>
    formatNumber(/^([GR]\d*)?$/i.test(format ?? "") ? -0 : 0, format, provider),
  );
}

function formatWith(fable: FableLibrary, provider: FableProvider, template: string, values: unknown[]): string {
  const toArgument = (value: unknown) =>
    Object.is(value, -0) ? negativeZero(fable) : argumentOf(fable, value, provider ?? null);
  return fillTemplate(providerOfCall(fable, provider), template, values.map(toArgument));
}

function formatInFable(fable: FableLibrary, templateOrProvider: string | FableProvider, ...rest: unknown[]): string {
  if (typeof templateOrProvider !== "string") {
    const [template, ...values] = rest;
    // A leading null that no template follows is itself the template.
    if (templateOrProvider == null && typeof template !== "string")
      throw wrongArgument("the template", "a string", null);
    return formatWith(fable, templateOrProvider, template as string, values);
  }
  const numberFormat = rest.length === 1 && isNumber(rest[0]) ? formatOfToString(templateOrProvider) : undefined;
  if (numberFormat !== undefined) return numberToString(rest[0], numberFormat, providerOfCall(fable));
  return formatWith(fable, null, templateOrProvider, rest);
}

/** The `ToString` of a `float32`, whose shortest digits are not those of the double that holds it. */
function formatSingle(fable: FableLibrary, template: string, value: number): string {
  const numberFormat = formatOfToString(template) ?? NUMBER_TO_STRING.exec(template)?.[1];
  return Single(value).ToString(numberFormat, providerOfCall(fable));
}

interface FableTextLibrary extends FableLibrary {
  /** `StringBuilder.Append` of a string. */
  append(builder: unknown, text: string): unknown;
}

function appendFormat(fable: FableTextLibrary, builder: unknown, template: string, ...values: unknown[]): unknown {
  return fable.append(builder, formatWith(fable, null, template, values));
}

function appendFormatWith(
  fable: FableTextLibrary,
  builder: unknown,
  provider: FableProvider,
  template: string,
  ...values: unknown[]
): unknown {
  return fable.append(builder, formatWith(fable, provider, template, values));
}

function appendNumber(fable: FableTextLibrary, builder: unknown, value: unknown): unknown {
  return fable.append(builder, numberToString(value, null, providerOfCall(fable)));
}

/** @hidden For the modules that the plugin generates: by Fable's module, then by Fable's name for the function. */
export const textStandIns = {
  String: { format: formatInFable, formatSingle },
  // Fable names an overload by a hash of its parameters' types.
  "System.Text": {
    StringBuilder__AppendFormat_433E080: appendFormat,
    StringBuilder__AppendFormat_Z3B30EC65: appendFormat,
    StringBuilder__AppendFormat_10D165E0: appendFormat,
    StringBuilder__AppendFormat_Z17053F5: (
      fable: FableTextLibrary,
      builder: unknown,
      template: string,
      values: unknown[],
    ) => appendFormat(fable, builder, template, ...values),
    StringBuilder__AppendFormat_Z696D8D1B: appendFormatWith,
    StringBuilder__AppendFormat_26802C9E: appendFormatWith,
    StringBuilder__AppendFormat_Z471ADCBB: appendFormatWith,
    StringBuilder__AppendFormat_6C2E3E6E: (
      fable: FableTextLibrary,
      builder: unknown,
      provider: FableProvider,
      template: string,
      values: unknown[],
    ) => appendFormatWith(fable, builder, provider, template, ...values),
    // Of a float, a decimal and a float32.
    StringBuilder__Append_5E38073B: appendNumber,
    StringBuilder__Append_32C73145: appendNumber,
    StringBuilder__Append_Z7138B98C: (fable: FableTextLibrary, builder: unknown, value: number) =>
      appendNumber(fable, builder, Single(value)),
  },
};
