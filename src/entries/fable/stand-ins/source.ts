// The source text of a module that stands in for one of Fable's: the same exports, some of them replaced.
import type { Runtime } from "../versions";
import { dateStandIns } from "./dates";
import { numberStandIns } from "./numbers";
import { textStandIns } from "./text";

export const ENTRY_POINT = "dotnet-culture/fable";

/** Under the names that the entry point gives them. There are three, so that a bundle holds only the kinds it uses. */
const TABLES: Record<string, Record<string, object | undefined>> = { textStandIns, numberStandIns, dateStandIns };

const MODULES_WITH_DEFAULT_EXPORT = ["Date", "DateOffset", "Decimal"];

/** What the stand-ins of a module need from that module itself. */
const BORROWED: Partial<Record<string, string>> = {
  Decimal: "Decimal: original.default,",
  "System.Text": "append: original.StringBuilder__Append_Z721C83C5,",
};

/** Fable's messages for these are .NET's. Its messages for a `DateTime` or a `DateTimeOffset` are not. */
function keepsFablesMessage(moduleName: string, functionName: string): boolean {
  if (moduleName === "Date" || moduleName === "DateOffset") return false;
  return ["format", "formatSingle", "parse", "parseSingle", "convertString"].includes(functionName);
}

function tableOf(moduleName: string): string | undefined {
  return Object.keys(TABLES).find((name) => Object.hasOwn(TABLES[name], moduleName));
}

export function hasStandIn(moduleName: string): boolean {
  return tableOf(moduleName) !== undefined;
}

export function canReplace(moduleName: string, runtime: Runtime): boolean {
  return runtime.tellsNumbersApart || tableOf(moduleName) !== "numberStandIns";
}

/** Where one of Fable's modules is: `folder + name + extension`. */
export interface FableModule {
  folder: string;
  name: string;
  extension: string;
}

export function standInSource(
  { folder, name, extension }: FableModule,
  runtime: Runtime,
  useHostCulture: boolean,
): string {
  const pathOf = (moduleName: string) => JSON.stringify(folder + moduleName + extension);
  const table = tableOf(name) as string;
  const definitions = Object.keys(TABLES[table][name] as object).map((functionName) => {
    const ours = `() => culture.${table}[${JSON.stringify(name)}].${functionName}(fable, ...values)`;
    const fables = keepsFablesMessage(name, functionName) ? `() => original.${functionName}(...values)` : "undefined";
    return `export function ${functionName}(...values) { return culture.withFableExceptions(fable, ${ours}, ${fables}); }`;
  });
  return `import * as culture from "${ENTRY_POINT}";
import * as original from ${pathOf(name)};
import * as system from ${pathOf("System")};
import { class_type as classType } from ${pathOf("Reflection")};
import { toString as textOf } from ${pathOf("Types")};
export * from ${pathOf(name)};
${MODULES_WITH_DEFAULT_EXPORT.includes(name) ? `export { default } from ${pathOf(name)};` : ""}
const fable = {
  exceptions: {
    FormatException: (message) => new system.FormatException(message),
    OverflowException: (message) => new system.OverflowException(message),
    InvalidOperationException: (message) => new system.InvalidOperationException(message),
    ArgumentException: (message) => new system.ArgumentException(message),
    ArgumentNullException: (message) => new system.ArgumentNullException(null, message),
    ArgumentOutOfRangeException: (message) => new system.ArgumentOutOfRangeException(null, message),
    CultureNotFoundException: (message) => new system.ArgumentException(message),
  },
  textOf,
  typeNamed: (name) => classType((name === "ICustomFormatter" ? "System." : "System.Globalization.") + name),
  useHostCulture: ${useHostCulture},
  hidesSignOfZero: ${!runtime.tellsNumbersApart},
  ${BORROWED[name] ?? ""}
};
${definitions.join("\n")}
`;
}

/** Stands in for this package's own entry point, to tell Globalization.fs of the plugin's option. */
export const ENTRY_POINT_WITH_HOST_CULTURE = `import * as culture from "${ENTRY_POINT}";
export * from "${ENTRY_POINT}";
export const createBinding = (fable) => culture.createBinding({ ...fable, useHostCulture: true });
`;
