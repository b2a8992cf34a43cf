// Which Fable a program was compiled with. The functions of its runtime change their parameters between releases.

/** A release of Fable, by the first two numbers of its version. */
type Version = `${number}.${number}`;

/** The releases that the plugin is tested on, by the version that their runtime has as an npm package. */
const TESTED: Record<string, Version | undefined> = { "2.5": "5.15", "2.13": "5.28" };
const FIRST_TO_TELL_NUMBERS_APART = { compiler: "5.28", runtime: "2.13" };

export interface Runtime {
  /**
   * Whether its compiler tells numbers apart. An older one drops a parser's styles, compiles F#'s `float`, which is always
   * invariant, as it does `Double.Parse`, and hands a negated `int` zero to `String.Format` as `-0`.
   */
  tellsNumbersApart: boolean;
  /** What the build says of a release that the plugin is not tested on. */
  warning?: string;
}

export function isVersion(text: unknown): text is string {
  return typeof text === "string" && /^\d+\.\d+(\.\S+)?$/.test(text);
}

export function runtimeOfVersion(version: string): Runtime {
  return { tellsNumbersApart: isAtLeast(version, FIRST_TO_TELL_NUMBERS_APART.compiler) };
}

/** `dotnet fable` puts its version in the folder's name. Elsewhere the folder is an npm package, which has its own. */
export function runtimeIn(folder: string): Runtime {
  const compiler = /fable-library[^/\\]*?\.(\d+\.\d+)[^/\\]*[/\\]$/.exec(folder)?.[1];
  if (compiler) {
    const isTested = Object.values(TESTED).some((version) => version === compiler);
    return checked(runtimeOfVersion(compiler), isTested, `Fable ${compiler}`);
  }
  const runtime = packageVersionIn(folder);
  if (!runtime)
    return checked({ tellsNumbersApart: false }, false, `a Fable whose version it cannot read in ${folder}`);
  const tellsNumbersApart = isAtLeast(runtime, FIRST_TO_TELL_NUMBERS_APART.runtime);
  return checked({ tellsNumbersApart }, runtime in TESTED, `version ${runtime} of Fable's runtime`);
}

function checked(runtime: Runtime, isTested: boolean, found: string): Runtime {
  if (isTested) return runtime;
  const tested = Object.values(TESTED).join(" and ");
  const effect = runtime.tellsNumbersApart ? "" : " It leaves the parsing of numbers to Fable.";
  const advice = "Check how the program formats and parses, then give Fable's version as the option fableVersion.";
  return { ...runtime, warning: `The plugin is tested on Fable ${tested}, but found ${found}.${effect} ${advice}` };
}

function isAtLeast(version: string, least: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  const [leastMajor, leastMinor] = least.split(".").map(Number);
  return major === leastMajor ? minor >= leastMinor : major > leastMajor;
}

/** What is used of Node's `process`. An import of node:fs would break the browser's bundle of this entry point. */
interface NodeProcess {
  getBuiltinModule(name: "node:fs"): { readFileSync(path: string, encoding: "utf8"): string };
}

function packageVersionIn(folder: string): string | undefined {
  try {
    const files = (globalThis as unknown as { process: NodeProcess }).process.getBuiltinModule("node:fs");
    return /^\d+\.\d+/.exec(JSON.parse(files.readFileSync(`${folder}package.json`, "utf8")).version)?.[0];
  } catch {
    return undefined;
  }
}
