// Reads and writes data/cultures.json: every culture of .NET, with each distinct value stored once.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const file = join(dirname(fileURLToPath(import.meta.url)), "../data/cultures.json");
const SECTIONS = ["NumberFormat", "DateTimeFormat", "GregorianDateTimeFormat"];
/** Constants and flags that System.Text.Json writes along, and that `CultureData` ignores. */
const IGNORED = /^(IsReadOnly|RFC1123Pattern|(Universal)?SortableDateTimePattern)$/;

export function writePinnedCultures(cultures, versions) {
  const indexes = new Map();
  const indexOf = (value) => {
    const text = JSON.stringify(value);
    if (!indexes.has(text)) indexes.set(text, indexes.size);
    return indexes.get(text);
  };
  const columns = SECTIONS.map((section) =>
    Object.keys(cultures.find((culture) => culture[section])[section]).filter((name) => !IGNORED.test(name)),
  );
  const rows = cultures.map((culture) => {
    const sections = SECTIONS.filter((section) => culture[section]);
    const cells = sections.map((section, index) =>
      indexOf(columns[index].map((name) => indexOf(culture[section][name]))),
    );
    return JSON.stringify([culture.Name, ...cells]);
  });
  const source = "Recorded by npm run generate from .NET (MIT) reading ICU's CLDR data (Unicode-3.0). Never edit.";
  const head = JSON.stringify({ source, ...versions, columns }).slice(0, -1);
  writeFileSync(
    file,
    `${head},\n"values":[\n${[...indexes.keys()].join(",\n")}\n],\n"cultures":[\n${rows.join(",\n")}\n]}\n`,
  );
}

/** `cultures` holds `CultureData` for each name, the invariant culture aside. */
export function readPinnedCultures() {
  const { dotnet, icu, columns, values, cultures } = JSON.parse(readFileSync(file, "utf8"));
  const section = (cell, index) => [
    SECTIONS[index],
    Object.fromEntries(columns[index].map((name, column) => [name, values[values[cell][column]]])),
  ];
  return {
    dotnet,
    icu,
    cultures: cultures.map(([Name, ...cells]) => ({ Name, ...Object.fromEntries(cells.map(section)) })),
  };
}
