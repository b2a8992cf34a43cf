// A parser that fails gives nothing and leaves its reason here, so that only `Parse` pays for an Error.
import { MAXIMUM_TEXT_LENGTH } from "../../ground/checks";
import { ArgumentException, misfit, OverflowException, quote, wrongArgument } from "../../ground/errors";

/** Which error a failure becomes. */
export const MISFIT = 0;
export const OVERFLOW = 1;
export const WRONG_STYLES = 2;

export const failure = { position: 0, expected: "", fault: MISFIT };

export function fail(position: number, expected: string, fault = MISFIT): undefined {
  failure.position = position;
  failure.expected = expected;
  failure.fault = fault;
  return undefined;
}

/** As in .NET, a `Try…` call takes `null` for a text that does not fit. Another type is an error. */
export function isReadable(text: unknown): text is string {
  return (typeof text === "string" && text.length <= MAXIMUM_TEXT_LENGTH) || refuse(text);
}

function refuse(text: unknown): false {
  if (typeof text === "string") fail(MAXIMUM_TEXT_LENGTH, "its end: the limit is 1,000,000 characters");
  else if (text != null) throw wrongArgument("the text", "a string", text);
  return false;
}

/** The error for the last failure, which came from reading `text` as a `type`. */
export function errorOfFailure(type: string, text: unknown, cultureName: string): Error {
  if (typeof text !== "string") return wrongArgument("the text and any format", "strings", text);
  const { position, expected, fault } = failure;
  if (fault === WRONG_STYLES) return new ArgumentException(`Expected styles to be ${expected}.`);
  if (fault === OVERFLOW)
    return new OverflowException(`${quote(text)} is out of range for ${type}: expected ${expected}.`);
  return misfit(type, text, Math.min(position, text.length), expected, cultureName);
}
