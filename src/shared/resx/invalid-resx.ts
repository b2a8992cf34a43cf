import { FormatException } from "../../ground/errors";

/** The error for a file that goes wrong at `position` of its text. */
export function invalidResx(text: string, position: number, cause: string): FormatException {
  const error = new FormatException(`Invalid resource file at line ${lineAt(text, position)}: ${cause}.`);
  error.position = position;
  return error;
}

export function lineAt(text: string, position: number): number {
  const before = text.slice(0, position);
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(before)) line++;
  return line;
}
