// Makes F# programs of the tables. A line that declares or explains something stays as it is. Any other is an expression.
import { readFileSync } from "node:fs";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const isExpression = (line) => !/^(\/\/|let |open |type | |$)/.test(line);

/** In the order in which they run: the last two set the current culture. */
const TABLES = ["ordinary", "supplied", "named", "binding", "current"];

const linesOf = (table) => read(`${table}.txt`).split("\n");

/** A table's expressions, for a version of Fable or for .NET. `mark` is the word in a comment after one. */
export function casesOf(table, version) {
  return linesOf(table).flatMap((line, index) => {
    const [expression, mark] = line.split(" // ");
    const isWanted = isExpression(line) && !line.endsWith(` // not ${version}`);
    return isWanted ? [{ place: `${table}.txt:${index + 1}`, expression, mark }] : [];
  });
}

function moduleOf(table, version) {
  const declarations = linesOf(table).filter((line) => !isExpression(line));
  const cases = casesOf(table, version).map(
    ({ place, expression }) => `    case (prefix + "${place}") (fun () -> ${expression})`,
  );
  const head = [`module Tables.${table}`, "open System", "open System.Globalization", "open Prelude"];
  return [...head, ...declarations, "let run (prefix: string) =", ...cases].join("\n");
}

/** In the order of a project, where a package's sources come first. */
const filesOf = (bindings, tables) => [
  "fable_modules/Json/Json.fs",
  ...bindings.map((name) => `node_modules/dotnet-culture/fable/${name}`),
  "Prelude.fs",
  ...tables.map((table) => `${table}.fs`),
];

const projectOf = (files) =>
  `<Project><ItemGroup>${files.map((file) => `<Compile Include="${file}" />`).join("")}</ItemGroup></Project>`;

/** The F# files of a folder that has the package installed: a project with Globalization.fs, one without, and a script. */
export function sources(version) {
  const everyFile = filesOf(["Globalization.fs", "DotnetCulture.fs"], TABLES);
  return {
    "fable_modules/Json/Json.fs": read("Json.fs"),
    "Prelude.fs": read("Prelude.fs"),
    ...Object.fromEntries(TABLES.map((table) => [`${table}.fs`, moduleOf(table, version)])),
    "Bare.fsproj": projectOf(filesOf(["DotnetCulture.fs"], ["ordinary", "supplied", "binding"])),
    "Globalized.fsproj": projectOf(everyFile),
    "Dotnet.fsx": [
      ...everyFile.map((file) => `#load "${file}"`),
      ...TABLES.map((table) => `Tables.${table}.run ""`),
      "System.Globalization.CultureInfo.CurrentCulture <- Prelude.inv",
      'Tables.ordinary.run "invariant "',
      'Tables.supplied.run "invariant "',
    ].join("\n"),
  };
}

/** Node's ICU is not .NET's, so the cultures are pinned to .NET's data. */
const PINNED = "en-US de-DE th-TH ar-SA fr-FR tr-TR sv-SE nl-NL de-CH ru-RU".split(" ");

export const PINNING_MODULE = [
  'import { registerCulture } from "dotnet-culture";',
  ...PINNED.map((name, index) => `import culture${index} from "dotnet-culture/cultures/${name}";`),
  ...PINNED.map((_, index) => `registerCulture(culture${index});`),
].join("\n");

/** The JavaScript that runs these tables of the program that was compiled into `folder`. */
export function entryOf(folder, tables) {
  return [
    'import "./pin.js";',
    ...tables.map((table) => `import { run as ${table} } from "./${folder}/${table}.js";`),
    ...tables.map((table) => `${table}("");`),
  ].join("\n");
}
