// The `resx` command.
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { checkName } from "../../../ground/culture-name";
import { type Options, type Outcome, UsageError } from "../options";
import { printable } from "../table";
import { type Finding, findingsOf } from "./check";
import { namingThePath, type ResourceFile, readResourceFiles } from "./files";
import { EXTENSIONS, generateFiles } from "./generate";
import { type FileSet, RESOURCE_FILE, setOf, setsBelow, withNeutral } from "./sets";
import { withoutWaived } from "./waivers";

type Warn = (text: string) => void;

const MOST_NAMED_FILES = 20;

/** With `--check` and `-o` together, files are written only if the check finds no fault. */
export function resx(words: string[], options: Options, warn: Warn): Outcome {
  const [source = ""] = words;
  const isFolder = statSync(source, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (words.length !== 1 || !(isFolder || RESOURCE_FILE.test(source))) {
    throw new UsageError("resx takes a folder, or the neutral .resx or .resw file: resx Strings.resx -o strings.ts");
  }
  checkOptions(options, isFolder);
  const found = isFolder ? setsBelow(source) : [setOf(source, warn)];
  const sets = found.map((set) => withChosenNeutral(set, options, warn));
  const targets = targetsOf(sets, source, options);
  const contents = sets.map(({ files }) => readResourceFiles(files));

  const faults = options.check ? faultsOf(contents.flatMap(findingsOf), options, warn) : [];
  if (faults.length > 0) return { report: faults.map(printable).join("\n"), code: 1 };
  if (targets) return { report: printable(write(contents, targets)), code: 0 };
  const count = new Set(contents.flat().map(({ path }) => path)).size;
  return { report: `No fault in ${count} file${count === 1 ? "" : "s"}.`, code: 0 };
}

function checkOptions({ output, check, strict, ignore, format }: Options, isFolder: boolean): void {
  if (output === undefined && !check) throw new UsageError("resx needs -o with the file to write, or --check");
  if ((strict || ignore) && !check) throw new UsageError("--strict and --ignore need --check");
  const namesFolder = output !== undefined && !EXTENSIONS.includes(extname(output));
  if (namesFolder && !isFolder) throw new UsageError(`The output of resx ends in one of ${EXTENSIONS.join(", ")}`);
  if (format && !namesFolder) throw new UsageError("--format is for a folder of output; a file's name tells its own");
  if (format && (format.length > 1 || !EXTENSIONS.includes(`.${format[0]}`))) {
    throw new UsageError(
      `The --format of resx is one of ${EXTENSIONS.map((extension) => extension.slice(1)).join(", ")}`,
    );
  }
}

function withChosenNeutral(set: FileSet, { neutral, check }: Options, warn: Warn): FileSet {
  const own = set.files.get("");
  if (neutral === undefined) {
    if (check && !own) warn(`There is no ${set.path} to compare with. --neutral names a culture to stand in for it.`);
    return set;
  }
  const culture = checkName(neutral);
  if (!own) return withNeutral(set, culture);
  if (own !== set.files.get(culture)) warn(`--neutral is not used for ${own}, which is the neutral file of its set.`);
  return set;
}

/** The main file to write for each set. A folder of output mirrors the folder of the sources. */
function targetsOf(
  sets: FileSet[],
  source: string,
  { output, format: [format] = ["ts"] }: Options,
): string[] | undefined {
  if (output === undefined) return undefined;
  if (!EXTENSIONS.includes(extname(output))) {
    return sets.map(({ path }) => join(output, relative(source, path).replace(RESOURCE_FILE, `.${format}`)));
  }
  if (sets.length > 1) throw new UsageError(`${source} has ${sets.length} sets, so -o names a folder, with --format`);
  return [output];
}

/** Warns of the rest. */
function faultsOf(findings: Finding[], { strict, ignore = [] }: Options, warn: Warn): string[] {
  const faults: string[] = [];
  for (const { message, isFault } of withoutWaived(findings, ignore, warn)) {
    if (isFault || strict) faults.push(message);
    else warn(message);
  }
  return faults;
}

function write(contents: ResourceFile[][], targets: string[]): string {
  const files = new Map<string, string>();
  for (const [path, text] of contents.flatMap((set, index) => [...generateFiles(set, targets[index])])) {
    if (files.has(path)) throw new Error(`Two sets would both be written to ${path}. Convert each on its own.`);
    files.set(path, text);
  }
  for (const [path, text] of files) {
    namingThePath(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    });
  }
  return files.size > MOST_NAMED_FILES ? `Wrote ${files.size} files.` : `Wrote ${[...files.keys()].join(", ")}.`;
}
