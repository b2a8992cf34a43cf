// What `help` and `--help` print.

import { table } from "./table";

const OPTION_LINES = {
  culture: ["-c, --culture NAME", 'the culture; repeat it, or use commas, for a table. "" is invariant'],
  data: ["    --data FILE", "load a culture that a server exported"],
  pinned: ["    --pinned", "use the cultures recorded from .NET, not this machine's Intl"],
  type: ["-t, --type TYPE", "the type of the values, such as decimal, long, DateOnly or TimeSpan"],
  from: ["    --from NAME", "the culture that the values are written in; invariant by default"],
  encoding: ["    --encoding NAME", "pipe: the code page, such as windows-1252. UTF-8 and UTF-16 need none"],
  delimiter: ["-d, --delimiter TEXT", "pipe: what separates values; by default the first row's tab, ; | or comma"],
  header: ["    --header", "pipe: leave out the row that names the columns"],
  skip: ["    --skip COUNT", "pipe: leave out so many lines first, such as a title"],
  format: ["-f, --format FORMAT", "parse: an exact format of a date; can be repeated. resx: what a folder gets"],
  styles: ["    --styles NAMES", "parse: NumberStyles or DateTimeStyles, such as Number,AllowParentheses"],
  json: ["    --json", "show: print JSON"],
  output: ["-o, --output FILE", "bundle, resx: the file to write, or for resx a folder"],
  script: ["    --script", "bundle: write for a <script> tag, not as a module"],
  check: ["    --check", "resx: report translations that are malformed or do not fit the neutral text"],
  strict: ["    --strict", "resx: make --check fail on its warnings too"],
  ignore: ["    --ignore KEY", "resx: a key that --check waives, with * for any text; can be repeated"],
  neutral: ["    --neutral NAME", "resx: the culture that stands in where a set has no neutral file"],
  help: ["-h, --help", "this text"],
  version: ["-v, --version", "the version"],
};

export type OptionName = keyof typeof OPTION_LINES;

/** How a command describes itself. */
export interface Manual {
  usage: string;
  summary: string;
  details: string;
  /** All that it takes. */
  options: OptionName[];
  /** What follows "dotnet-culture". The general help shows the first. */
  examples: string[];
}

function section(title: string, text: string): string {
  return `${title}\n${text.replace(/^/gm, "  ")}`;
}

function optionsSection(names: OptionName[]): string {
  return section("Options", table(names.map((name) => OPTION_LINES[name])));
}

function examplesSection(examples: string[]): string {
  return section("Examples", examples.map((example) => `dotnet-culture ${example}`).join("\n"));
}

/** `main` is the command that has no name. */
export function generalHelp(main: Manual, others: Manual[]): string {
  const usages = [main, ...others].map(({ usage, summary }) => [`dotnet-culture ${usage}`, summary]);
  return [
    "Formats and parses as .NET does.",
    section("Usage", table([...usages, ["dotnet-culture help COMMAND", "more about one command"]])),
    main.details,
    optionsSection(Object.keys(OPTION_LINES) as OptionName[]),
    examplesSection([...main.examples, ...others.map(({ examples }) => examples[0])]),
  ].join("\n\n");
}

export function commandHelp({ usage, details, options, examples }: Manual): string {
  return [
    section("Usage", `dotnet-culture ${usage}`),
    details,
    optionsSection(options),
    examplesSection(examples),
  ].join("\n\n");
}
