// Tells our declarations from a stranger's, by the package whose file holds them.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { attempt } from "../../../ground/intl/formatters";
import { PACKAGE_NAME } from "../rule";

/** These have functions with the core's names, but with other arguments or another syntax. */
const OTHER_DIALECTS = /^(dist|src\/entries)\/(fable|sffjs|ldml)\b/;

/** A file's path within this package. Nothing for a file of any other. */
function pathInPackage(fileName: string): string | undefined {
  for (let folder = dirname(fileName); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (!existsSync(manifest)) continue;
    const name = attempt(() => JSON.parse(readFileSync(manifest, "utf8")).name);
    return name === PACKAGE_NAME ? relative(folder, fileName).replaceAll("\\", "/") : undefined;
  }
  return undefined;
}

const verdicts = /* @__PURE__ */ new WeakMap<ts.SourceFile, boolean>();

export function isOurs(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  let verdict = verdicts.get(file);
  if (verdict === undefined) {
    const path = pathInPackage(file.fileName) ?? "";
    verdict = /^(dist|src)\//.test(path) && !OTHER_DIALECTS.test(path);
    verdicts.set(file, verdict);
  }
  return verdict;
}

/** The names of a declaration and of those around it, from the inside: `["Parse", "DateTime"]`. */
export function namesAround(declaration: ts.Node): string[] {
  const names: string[] = [];
  for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
    const { name } = node as ts.NamedDeclaration;
    // Where two of our files have one name, the bundled declarations number the second.
    if (name && ts.isIdentifier(name)) names.push(name.text.replace(/\$\d+$/, ""));
  }
  return names;
}

/** The class, interface or object of ours that declares a member. */
export function ownerOf(member: ts.Symbol | undefined): string | undefined {
  const declaration = member?.declarations?.[0];
  return declaration && isOurs(declaration) ? namesAround(declaration).at(-1) : undefined;
}
