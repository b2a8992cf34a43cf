// Splits lines into the cells of a table, as spreadsheets write them.
import { type CsvError, parse } from "csv-parse/sync";
import { quote } from "../../../ground/errors";
import { type Options, UsageError } from "../options";
import type { Line } from "./lines";

export interface Row {
  /** None for an empty row. */
  cells: string[];
  /** The line on which it starts. */
  number: number;
  delimiter: string;
}

/** The likeliest first: a table with semicolons has commas in its numbers. */
const DELIMITERS = ["\t", ";", "|", ","];
/** No line has this character, so it keeps a line whole. */
const NO_DELIMITER = "\0";
/** Excel's way to name the delimiter. */
const DELIMITER_LINE = /^"?sep=(.)"?$/i;
/** What Windows PowerShell's Export-Csv starts with. */
const TYPE_LINE = /^#TYPE \S+$/;
const MOST_LINES_IN_ROW = 1000;
/** Standard CSV, then with spaces around its quoted cells, then with a quote inside a cell, as in `5" disk`. */
const READINGS = [{}, { trim: true }, { relax_quotes: true }];

/** `width` is how many cells a row needs. If that is one, a line is one cell, unless a delimiter is named. */
export async function* rowsOf(lines: AsyncGenerator<Line>, width: number, options: Options): AsyncGenerator<Row> {
  const skipped = skippedLines(options);
  let delimiter = namedDelimiter(options);
  for await (const { text, number } of lines) {
    if (number <= skipped || (number === 1 && TYPE_LINE.test(text))) continue;
    const declared = number === 1 ? DELIMITER_LINE.exec(text)?.[1] : undefined;
    delimiter ??= declared ?? (width > 1 ? delimiterIn(text, width) : NO_DELIMITER);
    if (declared) continue;
    const used = delimiter ?? DELIMITERS[0];
    const cells = await cellsOf({ text, number }, used, lines);
    yield { cells: cells.every((cell) => cell.trim() === "") ? [] : cells, number, delimiter: used };
  }
}

function skippedLines({ skip = "0" }: Options): number {
  if (!/^\d+$/.test(skip)) throw new UsageError(`--skip takes a number of lines, but got ${quote(skip)}`);
  return Number(skip);
}

function namedDelimiter({ delimiter }: Options): string | undefined {
  if (delimiter === "" || delimiter?.includes('"'))
    throw new UsageError("--delimiter takes a character other than a quote");
  return delimiter === "tab" || delimiter === "\\t" ? "\t" : delimiter;
}

/** Nothing for a line that is too short to be a row, such as a title. */
function delimiterIn(text: string, width: number): string | undefined {
  const unquoted = text.replace(/"[^"]*"/g, "");
  const present = DELIMITERS.filter((delimiter) => unquoted.includes(delimiter));
  const goesOn = unquoted.includes('"');
  // Commas are no second choice, since those of "1,5;2,5" would make three cells of two.
  return goesOn || unquoted.split(present[0]).length >= width ? present[0] : undefined;
}

/** A quoted cell may go on over the following lines. The parser gets one row at a time, so that no answer waits. */
async function cellsOf({ text, number }: Line, delimiter: string, following: AsyncGenerator<Line>): Promise<string[]> {
  if (!text.includes('"')) return text.split(delimiter);
  const texts = [text];
  let cells = closedCells(text, delimiter);
  while (!cells) {
    const next = await following.next();
    if (next.done || texts.length === MOST_LINES_IN_ROW)
      throw new Error(`line ${number} opens a quote that is not closed.`);
    texts.push(next.value.text);
    if (next.value.text.includes('"')) cells = closedCells(texts.join("\n"), delimiter);
  }
  return cells;
}

/** Nothing if a quote is still open. */
function closedCells(text: string, delimiter: string): string[] | undefined {
  for (const reading of READINGS) {
    try {
      return parse(text, { delimiter, ...reading })[0];
    } catch (error) {
      if ((error as CsvError).code === "CSV_QUOTE_NOT_CLOSED") return undefined;
    }
  }
  return text.split(delimiter);
}
