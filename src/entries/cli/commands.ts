// Every command, with its options and its help.

import { bundle } from "./bundle";
import { explain } from "./explain";
import { fill } from "./fill";
import type { Manual, OptionName } from "./help";
import type { Call, Outcome } from "./options";
import { parse } from "./parse";
import { PIPE_OPTIONS } from "./pipe";
import { resx } from "./resx";
import { show } from "./show";

/** The text to print, that text with an exit code, or nothing from a command that has printed line by line. */
export type Result = string | Outcome | undefined;

export interface Command extends Manual {
  run(call: Call): Result | Promise<Result>;
}

const CULTURE_OPTIONS: OptionName[] = ["culture", "data", "pinned"];

/** What a call is if its first word names no command. */
export const FILL: Command = {
  run: fill,
  usage: "TEMPLATE [VALUE...]",
  summary: "format, as string.Format does",
  details: `A value is read as an invariant number, an ISO date or text. A prefix fixes its type: decimal:1.10,
short:-1, timespan:1.02:03:04, text:007. Put -- before a text that starts with a hyphen and a letter.
With no value, each line of a pipe is formatted in turn. It may be a table, such as a CSV file.`,
  options: [...CULTURE_OPTIONS, "type", "from", ...PIPE_OPTIONS],
  examples: ['"{0:C3}" 120.5 --culture nl-NL', '"{0:N2} on {1:D}" -1234.5 2024-03-05 -c en-US,de-DE,ja-JP'],
};

export const COMMANDS: Record<string, Command> = {
  parse: {
    run: parse,
    usage: "parse [TYPE] [TEXT]",
    summary: "read a text, and print its invariant form",
    details: `Reads a text as .NET's Parse does, and prints its invariant form. With no type, a text with the shape of
a date or a time is a DateTime, and any other a Double. With no text, it reads each line of a pipe.`,
    options: [...CULTURE_OPTIONS, "type", "format", "styles", ...PIPE_OPTIONS],
    examples: ['parse decimal "1.234,50" -c de-DE', 'parse DateOnly 15.03.24 --format dd.MM.yy -c ""'],
  },
  show: {
    run: show,
    usage: "show [CULTURE...]",
    summary: "a culture's parents, its data, and where that came from",
    details: "Prints a culture's parents, its data, and where that came from. --data loads what --json prints.",
    options: [...CULTURE_OPTIONS, "json"],
    examples: ["show de-AT --json", "show ko-KR --pinned"],
  },
  explain: {
    run: explain,
    usage: "explain FORMAT",
    summary: "what each part of a format means, and its Intl options",
    details: `Tells what each part of a format or a template means, with examples and its Intl options.
--type says whether a format is a number's or a date's.`,
    options: [...CULTURE_OPTIONS, "type"],
    examples: ['explain "#,##0.00;(0)"', "explain D --type date -c fr-FR"],
  },
  bundle: {
    run: bundle,
    usage: "bundle CULTURE...",
    summary: "one file with only these pinned cultures",
    details: `Writes one module whose default export is an array of pinned cultures, for registerCulture.
A file name that ends in .cjs gives CommonJS. With no file, it prints the module.`,
    options: [...CULTURE_OPTIONS, "output", "script"],
    examples: ["bundle de-DE fr-CH -o cultures.js", "bundle ja-JP --script -o cultures.js"],
  },
  resx: {
    run: ({ words, options, warn }) => resx(words, options, warn),
    usage: "resx FILE|FOLDER",
    summary: "typed modules or JSON, from .resx files",
    details: `Reads a neutral .resx or .resw file and its translations, or every such set in a folder. It writes a module
whose default export is a ResourceManager (.ts, .mts, .js or .mjs), or plain JSON for each culture (.json).
For a folder, -o names a folder too, and --format one of those five; ts by default.`,
    options: ["output", "format", "neutral", "check", "strict", "ignore"],
    examples: ["resx Strings.resx -o strings.ts", "resx Strings.resx --check"],
  },
};
