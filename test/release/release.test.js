// What each release offered, listed from its package, and the culture data and the modules that it wrote.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { cultureData, DateTime, formatDate, formatNumber, registerCulture } from "dotnet-culture";
import typescript from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS, specifierOf } from "../../scripts/entry-points.mjs";
import bundled from "./0.2.0/generated/cultures.js";
import strings from "./0.2.0/generated/strings.js";
import { runtimeSurface, typedSurface } from "./surface.js";

const RELEASES = ["0.1.0", "0.2.0"];
const programOf = (release) => resolve(`test/release/${release}/program.ts`);
const read = (release, name) => JSON.parse(readFileSync(`test/release/${release}/${name}.json`, "utf8"));
const sources = Object.fromEntries(
  Object.entries(ENTRY_POINTS).map(([name, file]) => [specifierOf(name), [resolve(file)]]),
);
const missingFrom = (present, released) => released.filter((name) => !present.includes(name));

let program;
beforeAll(() => {
  const { compilerOptions } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
  const { options } = typescript.convertCompilerOptionsFromJson({ ...compilerOptions, paths: sources }, ".");
  program = typescript.createProgram(RELEASES.map(programOf), options);
}, 60_000);

describe.each(RELEASES)("release %s", (release) => {
  describe.each(Object.entries(read(release, "surface")))("%s", (specifier, released) => {
    const [source] = sources[specifier];

    test("has every released export and static member", async () => {
      expect(missingFrom(runtimeSurface(await import(source)), released.runtime)).toEqual([]);
    });

    test("has every released type and member of a type", () => {
      expect(missingFrom(typedSurface(program, source), released.typed)).toEqual([]);
    });
  });

  test("a typed program written against it compiles", () => {
    const faults = program.getSemanticDiagnostics(program.getSourceFile(programOf(release)));
    expect(faults.map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });

  test.each(read(release, "saved-cultures"))(
    "saved culture $data.Name loads whole, and gives the same text",
    ({ data, texts }) => {
      registerCulture(data);
      expect(cultureData(data.Name)).toMatchObject(data);
      const date = new DateTime(2024, 3, 5, 14, 7, 9, "Utc");
      const write = (format) =>
        format.length === 1 ? formatDate(date, format, data.Name) : formatNumber(-1234567.891, format, data.Name);
      expect(Object.keys(texts).map(write)).toEqual(Object.values(texts));
    },
  );
});

test("the modules that resx and bundle wrote in release 0.2.0 work", async () => {
  bundled.forEach(registerCulture);
  expect(formatNumber(1234.5, "N1", "de-CH")).toBe("1’234.5");
  await strings.load("de-CH");
  expect(["de-CH", "fr"].map((culture) => strings.GetString("Greeting", culture))).toEqual([
    "Hallo, {0}!",
    "Hello, {0}!",
  ]);
});
