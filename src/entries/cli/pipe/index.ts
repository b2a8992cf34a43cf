// Values from a pipe, one row at a time.

import { quote } from "../../../ground/errors";
import type { OptionName } from "../help";
import { complaint, describeError } from "../messages";
import { type Call, UsageError } from "../options";
import { linesOf } from "./lines";
import { type Row, rowsOf } from "./rows";

export const PIPE_OPTIONS = ["encoding", "delimiter", "header", "skip"] satisfies OptionName[];

/** Whether the values of a command come from its standard input: it has none, or only a hyphen. */
export function readsPipe({ terminal, options }: Call, values: string[]): boolean {
  const asksForPipe = values.length === 0 || (values.length === 1 && values[0] === "-");
  if (asksForPipe && terminal.input) return true;
  const stray = PIPE_OPTIONS.find((name) => options[name] !== undefined);
  if (stray) throw new UsageError(`--${stray} is for values from a pipe`);
  return false;
}

/**
 * Prints the result of each row of standard input as soon as that row comes. `width` is how many cells a result needs.
 * An empty row stays empty. A bad row is reported and skipped, and makes the command fail at the end.
 */
export async function answerEachRow(
  { terminal, options, words }: Call,
  width: number,
  resultOf: (row: Row) => string,
): Promise<undefined> {
  let count = 0;
  let failures = 0;
  let first: Row | undefined;
  for await (const row of rowsOf(linesOf(terminal.input?.() ?? [], options.encoding), width, options)) {
    count++;
    if (row.cells.length >= width) first ??= row;
    if (options.header && row === first) continue;
    try {
      await terminal.print(row.cells.length === 0 ? "" : resultOf(checkCells(row, width, first)));
    } catch (error) {
      terminal.complain(complaintOf(error, row, row === first));
      failures++;
    }
  }
  if (failures > 0) throw new Error(`${failures} of ${count} lines failed.`);
  // With no hyphen, the value may just have been forgotten.
  if (count === 0 && !words.includes("-")) throw new Error("There is no value: none was given, and the pipe is empty.");
  return undefined;
}

/** A wrong call is wrong for every row, so it ends the command. */
function complaintOf(error: unknown, { number }: Row, isFirst: boolean): string {
  if (error instanceof UsageError) throw error;
  const advice = isFirst ? " If this line names the columns, add --header." : "";
  return complaint(`line ${number}: ${describeError(error)}${advice}`);
}

function checkCells(row: Row, width: number, first: Row | undefined): Row {
  const { cells, delimiter } = row;
  const line = () => quote(cells.join(delimiter));
  if (cells.length < width) {
    const advice = first ? "" : " --delimiter names what separates them, and --skip leaves out a title.";
    throw new Error(`Expected ${width} values, but ${line()} has ${cells.length}.${advice}`);
  }
  // A comma that was not quoted, as in 1,234.50, would shift the values after it. No value has a tab.
  if (first && delimiter !== "\t" && cells.slice(first.cells.length).some((cell) => cell.trim() !== "")) {
    throw new Error(
      `${line()} has more values than line ${first.number}. Put quotes around one that has a ${quote(delimiter)}.`,
    );
  }
  return row;
}
