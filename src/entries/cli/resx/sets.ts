// Finds which resource files belong together, and the culture of each.
import { readdirSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { isKnownName } from "../../../cultures/culture-facts";
import { spellName } from "../../../ground/culture-name";
import { ArgumentException } from "../../../ground/errors";
import { attempt } from "../../../ground/intl/formatters";
import { namingThePath } from "./files";

/** A neutral file and its translations. */
export interface FileSet {
  /** Where the neutral file is, or would be. */
  path: string;
  /** By culture. The neutral file is under "", and may also be under its language. */
  files: Map<string, string>;
}

/** Where a file belongs: the path of its set, and its culture in that set. */
interface Place {
  set: string;
  culture: string;
}

export const RESOURCE_FILE = /\.res[xw]$/i;

/** The language of Windows's pseudo-locales, such as qps-ploc, with which applications test their translations. */
const PSEUDO_LANGUAGE = "qps";
/** Windows allows it before a culture's name: Resources.lang-de-DE.resw. */
const QUALIFIER = /^lang(uage)?-/i;
/** They hold copies, or the files of others. */
const SKIPPED_FOLDER = /^(bin|obj|node_modules|\..*)$/;

/** Every set in a folder, at any depth. */
export function setsBelow(folder: string): FileSet[] {
  const paths = filesBelow(folder);
  if (paths.length === 0) throw new ArgumentException(`There is no .resx or .resw file in ${folder}.`);
  return groupedIntoSets(paths);
}

/** The set of one file, in any letter case. That file is its neutral one, and need not exist. */
export function setOf(path: string, warn: (text: string) => void): FileSet {
  const folder = dirname(path);
  const beside = namingThePath(folder, () => filesIn(folder));
  const nearby = cultureOfFolder(folder) ? withCultureFolders(join(folder, "..")) : [];
  const candidates = [
    ...new Map([...nearby, ...withCultureFolders(folder)].map((file) => [resolve(file), file])).values(),
  ];
  const { set, culture } = placesOf(candidates)(path);
  const [found] = groupedIntoSets(candidates, set);
  for (const other of beside) {
    const { stem, infix } = partsOf(other);
    if (isSamePath(stem, path) && !cultureOf(infix)) warn(`${other} is left out: ${infix} is not a culture.`);
  }
  if (!found?.files.has(culture) && (!found || culture !== "")) {
    throw new ArgumentException(`There is no file ${path}, and no satellite of it.`);
  }
  if (culture === "") return found;
  if (!found.files.has("")) return withNeutral(found, culture);
  warn(`${path} is read alone. For its whole set, name ${found.files.get("")}.`);
  return { path, files: new Map([["", path]]) };
}

/** A set in which the file of one culture is also the neutral one. */
export function withNeutral({ path, files }: FileSet, culture: string): FileSet {
  const neutral = files.get(culture);
  if (neutral === undefined) throw new ArgumentException(`${path} has no file for ${culture}, to be its neutral one.`);
  return { path, files: new Map([["", neutral], ...files]) };
}

function groupedIntoSets(paths: string[], only?: string): FileSet[] {
  const placeOf = placesOf(paths);
  const sets = new Map<string, FileSet>();
  for (const path of paths) {
    const { set, culture } = placeOf(path);
    if (only !== undefined && !isSamePath(set, only)) continue;
    const { files } = sets.get(keyOf(set)) ?? { files: new Map<string, string>() };
    const twin = files.get(culture);
    if (twin) throw new ArgumentException(`${twin} and ${path} are for the same culture.`);
    files.set(culture, path);
    sets.set(keyOf(set), { path: files.get("") ?? set, files });
  }
  return [...sets.values()];
}

/**
 * A culture is in a file's name (Strings.de.resx) or is its folder (de/Resources.resw). A folder may be called "it" or
 * "hr" for another reason, so it counts only if the file has a namesake in another one, and no satellite beside it.
 */
function placesOf(paths: string[]): (path: string) => Place {
  const withSatellites = new Set(paths.flatMap((path) => placeByName(path) ?? []).map(({ set }) => keyOf(set)));
  const namesakes = new Map<string, number>();
  for (const path of paths) {
    const key = keyOf(placeByFolder(path)?.set ?? path);
    namesakes.set(key, (namesakes.get(key) ?? 0) + 1);
  }
  return (path) => {
    const byFolder = withSatellites.has(keyOf(path)) ? undefined : placeByFolder(path);
    const hasNamesake = byFolder && (namesakes.get(keyOf(byFolder.set)) ?? 0) > 1;
    return placeByName(path) ?? (hasNamesake ? byFolder : { set: path, culture: "" });
  };
}

function placeByName(path: string): Place | undefined {
  const { stem, infix } = partsOf(path);
  const culture = cultureOf(infix);
  return culture ? { set: stem, culture } : undefined;
}

function placeByFolder(path: string): Place | undefined {
  const culture = cultureOfFolder(dirname(path));
  return culture ? { set: join(dirname(path), "..", basename(path)), culture } : undefined;
}

/** Strings.de-AT.resx has the stem Strings.resx and the infix de-AT. With no infix there is no stem either. */
function partsOf(path: string): { stem: string; infix: string } {
  const extension = extname(path);
  const bare = path.slice(0, -extension.length);
  const infix = extname(bare);
  return { stem: infix && bare.slice(0, -infix.length) + extension, infix: infix.slice(1) };
}

function cultureOfFolder(folder: string): string | undefined {
  const name = basename(resolve(folder));
  return SKIPPED_FOLDER.test(name) ? undefined : cultureOf(name);
}

function cultureOf(word: string): string | undefined {
  const name = spellName(word.replace(QUALIFIER, ""));
  const language = name?.split("-")[0];
  return language && (language === PSEUDO_LANGUAGE || isKnownName(language)) ? name : undefined;
}

/** A file's name counts in any letter case, as on Windows. */
function keyOf(path: string): string {
  return resolve(dirname(path), basename(path).toLowerCase());
}

function isSamePath(one: string, other: string): boolean {
  return one !== "" && keyOf(one) === keyOf(other);
}

function filesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => RESOURCE_FILE.test(name));
  return names.sort().map((name) => join(folder, name));
}

function foldersIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  return names
    .filter((name) => !SKIPPED_FOLDER.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function withCultureFolders(folder: string): string[] {
  const cultureFolders = attempt(() => foldersIn(folder))?.filter(cultureOfFolder);
  return cultureFolders ? [folder, ...cultureFolders].flatMap(filesIn) : [];
}

function filesBelow(folder: string): string[] {
  const [files, folders] = namingThePath(folder, () => [filesIn(folder), foldersIn(folder)]);
  return [...files, ...folders.flatMap(filesBelow)];
}
