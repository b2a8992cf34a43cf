import { quote } from "../../ground/errors";
import { COMMANDS, type Command, FILL, type Result } from "./commands";
import { loadCultures } from "./cultures";
import { commandHelp, generalHelp, type OptionName } from "./help";
import { complaint, describeError } from "./messages";
import { type Installation, type Outcome, readCommandLine, type Terminal, UsageError } from "./options";

const BAD_INPUT = 1;
const WRONG_CALL = 2;

const NO_STREAMS: Terminal = { print: async () => {}, complain: () => {} };

export async function run(given: string[], installation: Installation, terminal = NO_STREAMS): Promise<Outcome> {
  try {
    const result = await execute(given, installation, terminal);
    return typeof result === "object" ? result : { report: result, code: 0 };
  } catch (error) {
    return { report: complaint(describeError(error)), code: error instanceof UsageError ? WRONG_CALL : BAD_INPUT };
  }
}

function commandNamed(name: string | undefined): Command | undefined {
  return name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
}

async function execute(given: string[], installation: Installation, terminal: Terminal): Promise<Result> {
  const { options, words } = readCommandLine(given);
  const named = commandNamed(words[0]);
  if (words[0] === "help") return helpOn(words[1]);
  if (options.help) return helpOn(named ? words[0] : undefined);
  if (options.version || words[0] === "version") return installation.version;

  const command = named ?? FILL;
  const stray = Object.keys(options).find((name) => !command.options.includes(name as OptionName));
  if (stray) throw new UsageError(`--${stray} does not apply here`);

  const warn = (message: string) => terminal.complain(complaint(`warning: ${message}`));
  const context = { options, installation, terminal, warn };
  return command.run({ ...context, ...(await loadCultures(context)), words: named ? words.slice(1) : words });
}

function helpOn(topic: string | undefined): string {
  if (topic === undefined || topic === "help") return generalHelp(FILL, Object.values(COMMANDS));
  const command = topic === "format" ? FILL : commandNamed(topic);
  if (!command) throw new UsageError(`${quote(topic)} is no command: expected ${Object.keys(COMMANDS).join(", ")}`);
  return commandHelp(command);
}
