import { CultureInfo } from "../../core/globalization/culture-info";
import { cultureData } from "../../cultures/export";
import type { CultureData } from "../../ground/culture-data";
import { gapOf, supplierOf } from "./culture-gaps";
import { cultureNames, warnIfUnknown } from "./cultures";
import type { Call } from "./options";
import { indented, labelOf, table, visibleJson } from "./table";

interface Description extends CultureData {
  EnglishName: string;
  /** The nearest first, and the invariant culture last. */
  Parents: string[];
  /** Where the data came from, and under which name. */
  Source: string;
  SourceName: string;
}

/** With `--json`, what it prints is `CultureData` that `--data` loads. */
export function show(call: Call): string {
  const { words, options, cultures, sources } = call;
  const named = cultureNames(words);
  for (const name of named) warnIfUnknown(name, call);
  const names = named.length > 0 && !options.culture ? named : [...cultures, ...named];

  const descriptions = names.map((name) => describe(name, sources));
  if (!options.json) return descriptions.map(asText).join("\n\n");
  return JSON.stringify(descriptions.length > 1 ? descriptions : descriptions[0], null, 2);
}

function parentsOf(culture: CultureInfo): string[] {
  return culture.Name === "" ? [] : [culture.Parent.Name, ...parentsOf(culture.Parent)];
}

function describe(name: string, sources: Call["sources"]): Description {
  const culture = CultureInfo.GetCultureInfo(name);
  const supplier = supplierOf(name);
  const source = sources.get(supplier) ?? `Intl (ICU ${process.versions.icu})`;
  const hasEssentials = gapOf(name, "machine")?.isKnown;
  const fallback = `${hasEssentials ? ".NET's separators and short patterns, and " : ""}the invariant culture`;
  return {
    ...cultureData(culture),
    EnglishName: culture.EnglishName,
    Parents: parentsOf(culture),
    Source: supplier === "" ? fallback : source,
    SourceName: supplier,
  };
}

function asText({ Name, Runtime, EnglishName, Parents, Source, SourceName, ...sections }: Description): string {
  const summary = table([
    ["Culture", `${labelOf(Name)}, ${EnglishName}`],
    ["Parents", [Name, ...Parents].map(labelOf).join(" → ")],
    ["Data from", SourceName === "" ? Source : `${Source}, as ${SourceName}`],
    ...(Runtime ? [["Rules of", ".NET Framework"]] : []),
  ]);
  const listings = Object.entries(sections).map(([section, properties]) => `${section}\n${listing(properties)}`);
  return [summary, ...listings].join("\n\n");
}

function listing(properties: object): string {
  const rows = Object.entries(properties).map(([name, value]) => [name, visibleJson(value)]);
  return indented(rows.sort(([one], [other]) => (one < other ? -1 : 1)));
}
