// What a view asks of every culture.
import type { TypeName } from "../src/entries/cli/values";
import type { FormatException, Provider } from "../src/index";

export interface Code {
  csharp: string;
  typescript: string;
}

/** A format to explain. */
export interface Topic {
  heading: string;
  format: string;
  type: TypeName;
}

export interface Question {
  /** The types in use, for the table's caption. */
  types: TypeName[];
  answer(culture: Provider): string;
  /** The call as an expression, in which `culture` is a variable. */
  call: Code;
  /** An expression that makes the answer of the call's `result`, unless that is the answer already. */
  print?: Code;
  topics: Topic[];
}

/** A stretch of a field's text. */
export interface Span {
  start: number;
  length: number;
}

/** An error, with the field that it is about and the place in that field. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}

/** Blames a field for whatever `read` throws. `within` is the part of the field that it reads, if not the whole. */
export function blaming<Result>(field: string, read: () => Result, within?: Span): Result {
  try {
    return read();
  } catch (error) {
    const { name, position } = error as FormatException;
    const span = position === undefined ? within : { start: (within?.start ?? 0) + position, length: 1 };
    throw new FieldError(field, `${name}: ${messageOf(error)}`, span);
  }
}

/** The page shows the culture elsewhere, and checks the fields in one that the visitor never named. */
export function messageOf(error: unknown): string {
  return (error as Error).message.replace(/ \(culture "[\w-]*"\)/, "");
}
