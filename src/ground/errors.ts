import { typeNameOf } from "./library-object";

/** What led to an error: .NET's `innerException`, or JavaScript's `{ cause }`. Either becomes the error's `cause`. */
export type Cause = Error | { cause?: unknown };

/** What the library's errors have in common. */
class SystemException extends Error {
  /** An error with a message, and with what led to it. */
  constructor(message?: string | null, innerException?: Cause | null) {
    super(message ?? undefined);
    const isError = innerException instanceof Error || tagOf(innerException) === "Error";
    const options = isError ? { cause: innerException } : Object(innerException);
    if ("cause" in options) {
      Object.defineProperty(this, "cause", { value: options.cause, writable: true, configurable: true });
    }
  }
}

/** A malformed format or template, or a text that does not fit what it is parsed as. */
export class FormatException extends SystemException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "FormatException";
  /** Where in the format, template or text the fault is, when it is in one place. */
  declare position?: number;
}

/** A calculation that has no result, such as the sign of `NaN`. */
export class ArithmeticException extends SystemException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "ArithmeticException";
}

/** A value that does not fit its type. */
export class OverflowException extends ArithmeticException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "OverflowException";
}

/** An argument of the wrong type or with a wrong value. */
export class ArgumentException extends SystemException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "ArgumentException";
  /** The name of the parameter, if the constructor was given one. */
  readonly ParamName: string | null;

  /** An error with a message, and with what led to it. */
  constructor(message?: string | null, innerException?: Cause | null);
  /** As in .NET, the message then ends with the parameter's name. */
  constructor(message: string | null | undefined, paramName: string | null | undefined, innerException?: Cause | null);
  constructor(message?: string | null, second?: string | Cause | null, third?: Cause | null) {
    const paramName = typeof second === "string" ? second : null;
    super(paramName ? `${message ?? ""} (Parameter '${paramName}')` : message, third ?? (second as Cause));
    this.ParamName = paramName;
  }
}

/** A required argument that is `null` or `undefined`. */
export class ArgumentNullException extends ArgumentException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "ArgumentNullException";

  /** The text is the message. A lone name, as C# passes one, is also the `ParamName`. */
  constructor(messageOrParamName?: string | null, innerException?: Cause | null);
  /** As in .NET, the name comes first here, and the message ends with it. */
  constructor(paramName: string | null, message: string | null);
  constructor(first?: string | null, second?: string | Cause | null) {
    const [message, paramName, cause] = withNameFirst(first, second);
    super(message, paramName, cause);
    if (second === undefined) takeLoneName(this, first);
  }
}

/** An argument outside the range that it allows. */
export class ArgumentOutOfRangeException extends ArgumentException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "ArgumentOutOfRangeException";
  /** The value that was out of range, if the constructor was given one. */
  readonly ActualValue?: unknown;

  /** The text is the message. A lone name, as C# passes one, is also the `ParamName`. */
  constructor(messageOrParamName?: string | null, innerException?: Cause | null);
  /** As in .NET, the name comes first here, and the message ends with it. */
  constructor(paramName: string | null, message: string | null);
  /** Also keeps the value, as `ActualValue`. */
  constructor(paramName: string | null, actualValue: unknown, message: string | null);
  constructor(first?: string | null, second?: unknown, third?: string | null) {
    const hasValue = third !== undefined;
    const [message, paramName, cause] = withNameFirst(first, hasValue ? third : (second as string | Cause));
    super(message, paramName, cause);
    if (second === undefined) takeLoneName(this, first);
    this.ActualValue = hasValue ? second : null;
    const hasText = Object(second) !== second || typeNameOf(second) !== undefined;
    if (this.ActualValue != null) this.message += `\nActual value was ${hasText ? String(second) : quote(second)}.`;
  }
}

/** A culture name that is not well formed, or an unknown culture identifier. */
export class CultureNotFoundException extends ArgumentException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "CultureNotFoundException";
  /** The name that was not found, if the constructor was given one. */
  readonly InvalidCultureName?: string | null;
  /** The LCID that was not found, if the constructor was given one. */
  readonly InvalidCultureId?: number | null;

  /** An error with a message, and with what led to it. */
  constructor(message?: string | null, innerException?: Cause | null);
  /** As in .NET, the name comes first here, and the message ends with it. */
  constructor(paramName: string | null, message: string | null);
  /** Also keeps the culture's name or LCID. */
  constructor(paramName: string | null, invalidCulture: string | number | null, message: string | null);
  /** Keeps the culture's name or LCID, and what led to the error. */
  constructor(message: string | null, invalidCulture: string | number | null, innerException: Cause);
  constructor(first?: string | null, second?: string | number | Cause | null, third?: string | Cause | null) {
    const hasCulture = third !== undefined;
    const [message, paramName, cause] = withNameFirst(first, hasCulture ? third : (second as string | Cause));
    super(message, paramName, cause);
    this.InvalidCultureName = hasCulture && typeof second === "string" ? second : null;
    this.InvalidCultureId = typeof second === "number" ? second : null;
  }
}

/** A change to a read-only object, or a call that this runtime cannot serve. */
export class InvalidOperationException extends SystemException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "InvalidOperationException";
}

/** A division of a `Decimal` by zero. */
export class DivideByZeroException extends ArithmeticException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "DivideByZeroException";
}

/** A conversion between two types that have none. */
export class InvalidCastException extends SystemException {
  /** .NET's name for this error, which also tells it apart where `instanceof` cannot. */
  name = "InvalidCastException";
}

type Text = string | null | undefined;

/** The kinds of `ArgumentException` take `(paramName, message)` or `(message, innerException)`. */
function withNameFirst(first: Text, last: Text | Cause): [message: Text, paramName: Text, cause?: Cause] {
  return typeof last === "string" || last === null ? [last, first] : [first, null, last];
}

/** A lone text is a parameter's name in C#, and a message in JavaScript. Only a message has spaces. */
function takeLoneName(error: { ParamName: string | null }, text: Text): void {
  if (typeof text === "string" && /^\S+$/.test(text)) error.ParamName = text;
}

const LONGEST_QUOTE = 60;

/** Shows a value in a message: text quoted and cut short, objects by their type alone. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (Object(value) !== value) return shorten(String(value));
  return `a value of type ${typeNameOf(value) ?? tagOf(value)}`;
}

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** The built-in type of a value ("Date", "Temporal.Instant"), also when it comes from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** The error for an argument. As in .NET, a missing one has a type of its own. */
export function wrongArgument(
  name: string,
  expected: string,
  value: unknown,
  Type: new (message: string) => ArgumentException = value == null ? ArgumentNullException : ArgumentException,
): ArgumentException {
  return new Type(`Expected ${name} to be ${expected}, but got ${quote(value)}.`);
}

/** The error for a format, template or text (the `subject`) that stops fitting at `position`. */
export function misfit(
  subject: string,
  text: string,
  position: number,
  expected: string,
  culture?: string,
): FormatException {
  const where = culture == null ? "" : ` (culture ${quote(culture)})`;
  const error = new FormatException(
    `Invalid ${subject} ${quote(text)} at position ${position}${where}: expected ${expected}.`,
  );
  error.position = position;
  return error;
}
