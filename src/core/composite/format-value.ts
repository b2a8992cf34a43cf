import { checkText } from "../../ground/checks";
import type { Provider } from "../../ground/culture-data";
import { fill } from "./fill";
import { singleItemTemplate } from "./template";

const itself = (value: unknown) => value;

/**
 * The text of any value, as one item of a template has it: `true` is "True", and `null` is "". This is C#'s
 * `value is IFormattable f ? f.ToString(format, provider) : value.ToString()`.
 * @example formatValue(1234.5, "N1", "de-DE") // "1.234,5"
 * @throws FormatException for a format that does not suit the value.
 */
export function formatValue(value: unknown, format?: string | null, provider?: Provider | null): string {
  return fill(singleItemTemplate(checkText("format", format ?? "")), provider, value, itself);
}
