// What this package needs from Fable's own runtime. It cannot import that runtime, whose place only the program knows.
import { wrongArgument } from "../../ground/errors";

/** Supplied by a module that the plugin generates, or by an F# file of this package. */
export interface FableLibrary {
  /** Makes the exception that F# catches under a .NET type's name, such as "FormatException". */
  exceptions: Partial<Record<string, (message: string) => Exception>>;
  /** The text of a record, a union or any other object. */
  textOf(value: unknown): string;
  /** The `System.Type` with which an `IFormatProvider` is asked for a "NumberFormatInfo" and the like. */
  typeNamed(name: string): unknown;
  /** Whether a call that names no culture follows the host's. */
  useHostCulture?: boolean;
  /** Whether `-0` is always written as 0, as older runtimes write it. */
  hidesSignOfZero?: boolean;
}

/** Fable's exceptions are not `Error`s. */
interface Exception {
  message: string;
}

export function checkLibrary(fable: Pick<FableLibrary, "exceptions">): void {
  const exceptions = (fable as Partial<FableLibrary> | null | undefined)?.exceptions;
  if (typeof exceptions !== "object" || exceptions === null) {
    throw wrongArgument("Fable's library", "an object with its `exceptions`", fable);
  }
}

/**
 * Runs `action`, and throws Fable's exception in place of the core's, so that F# can catch it by its type.
 *
 * Many of Fable's messages are .NET's, and a program may show or compare them. So the message of `fablesOwnAction` is
 * kept, when that fails too.
 *
 * @hidden For the F# files, and for the modules that the plugin generates.
 */
export function withFableExceptions<Result>(
  fable: Pick<FableLibrary, "exceptions">,
  action: () => Result,
  fablesOwnAction?: () => unknown,
): Result {
  checkLibrary(fable);
  if (typeof action !== "function") throw wrongArgument("the action", "a function", action);
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const create = fable.exceptions[error.name];
    if (!create) throw error;
    const exception = create(error.message);
    const fablesOwn = fablesOwnAction && exceptionFrom(fablesOwnAction);
    if (fablesOwn?.constructor === exception.constructor) throw fablesOwn;
    // For some malformed texts Fable throws an exception of no particular type.
    throw fablesOwn && error.name === "FormatException" ? create(fablesOwn.message) : exception;
  }
}

function exceptionFrom(action: () => unknown): Exception | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    // An Error is an accident inside Fable's function, not its verdict.
    return thrown instanceof Error ? undefined : (thrown as Exception);
  }
}
