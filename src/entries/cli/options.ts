import { parseArgs } from "node:util";
import type { CultureData } from "../../ground/culture-data";

/** A mistake in how the command was called. */
export class UsageError extends Error {}

/** What the command needs from the installed package. */
export interface Installation {
  version: string;
  loadPinned(): Promise<CultureData[]>;
}

/** The streams of the process. */
export interface Terminal {
  /** The bytes of standard input. Missing if that is a keyboard, where waiting for them would look like a hang. */
  input?(): AsyncIterable<Uint8Array>;
  /** Writes a line to standard output, and settles once its reader has room for more. */
  print(line: string): Promise<void>;
  /** Writes a line to standard error. */
  complain(line: string): void;
}

/** How a call ends. */
export interface Outcome {
  /** The last thing to print: the result, or with a code other than 0 the error. */
  report: string | undefined;
  code: number;
}

/** What every command gets. */
export interface Call {
  /** What follows the command's name, without the options. */
  words: string[];
  options: Options;
  /** Those named by `--culture`, or else those of `--data`, or else the host's. */
  cultures: string[];
  /** Where each registered culture came from. */
  sources: Map<string, string>;
  installation: Installation;
  terminal: Terminal;
  /** Tells of something that is probably a mistake, and goes on. */
  warn(message: string): void;
}

const OPTIONS = {
  culture: { type: "string", short: "c", multiple: true },
  data: { type: "string", multiple: true },
  pinned: { type: "boolean" },
  type: { type: "string", short: "t" },
  format: { type: "string", short: "f", multiple: true },
  styles: { type: "string" },
  json: { type: "boolean" },
  output: { type: "string", short: "o" },
  script: { type: "boolean" },
  check: { type: "boolean" },
  strict: { type: "boolean" },
  ignore: { type: "string", multiple: true },
  neutral: { type: "string" },
  from: { type: "string" },
  encoding: { type: "string" },
  delimiter: { type: "string", short: "d" },
  header: { type: "boolean" },
  skip: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** A negative number, or a template such as "-{0}". `parseArgs` would take either for an option. */
const STARTS_LIKE_AN_OPTION = /^-([^a-z-]|Infinity$)/i;

/** Stands before such a word while it is parsed. No argument of a process can hold this character itself. */
const SHIELD = "\0";

export function readCommandLine(given: string[]) {
  const shielded = given.map((word) => (STARTS_LIKE_AN_OPTION.test(word) ? SHIELD + word : word));
  try {
    const { values, positionals } = parseArgs({ args: shielded, options: OPTIONS, allowPositionals: true });
    const options = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, unshielded(value)]));
    return { options: options as typeof values, words: unshielded(positionals) };
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\. |\n/);
    throw new UsageError(firstSentence);
  }
}

function unshielded<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(unshielded) as Value;
  return typeof value === "string" ? (value.replace(SHIELD, "") as Value) : value;
}

export type Options = ReturnType<typeof readCommandLine>["options"];
