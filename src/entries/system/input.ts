// What the parsers of this entry point share.
import { MAXIMUM_TEXT_LENGTH } from "../../ground/checks";
import { FormatException, quote } from "../../ground/errors";

export { trim } from "../../ground/trim";

/** Whether a `TryParse` should look at a value at all. */
export function isParsable(text: unknown): text is string {
  return typeof text === "string" && text.length <= MAXIMUM_TEXT_LENGTH;
}

export function notA(type: string, text: string, expected: string): FormatException {
  return new FormatException(`Invalid ${type} ${quote(text)}: expected ${expected}.`);
}
