import * as system from "dotnet-culture/system";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";

/** A text that only the code of one export holds. */
const MARKS = {
  bool: "TrueString",
  Convert: "ToBoolean",
  Enum: "GetNames",
  formatMicrosoftDate: "function formatMicrosoftDate",
  Guid: "AllBitsSet",
  jsonReviver: "function jsonReviver",
  parseMicrosoftDate: "function parseMicrosoftDate",
  string: "IsNullOrWhiteSpace",
  StringComparison: "CurrentCultureIgnoreCase: ",
  TimeZoneInfo: "Europe/Busingen",
  TimeZoneNotFoundException: '"TimeZoneNotFoundException"',
  XmlConvert: "P1DT2H30M",
};
const NEEDS = { Convert: ["bool"], TimeZoneInfo: ["TimeZoneNotFoundException"] };

async function bundle(options) {
  const { outputFiles } = await build({ bundle: true, format: "esm", target: "es2022", write: false, ...options });
  return outputFiles[0].text;
}

// The entry point ships as one file, so a bundler must be able to drop its statements one by one.
let shipped;
beforeAll(async () => {
  shipped = await bundle({ entryPoints: ["src/entries/system/index.ts"] });
});

const serveShipped = {
  name: "shipped",
  setup(builder) {
    builder.onResolve({ filter: /^system$/ }, () => ({ path: "system", namespace: "shipped" }));
    builder.onLoad({ filter: /./, namespace: "shipped" }, () => ({ contents: shipped }));
  },
};

test("every export has a mark", () => {
  expect(Object.keys(MARKS).sort()).toEqual(Object.keys(system).sort());
});

test.each(Object.keys(MARKS))("importing %s brings no export that it does not need", async (name) => {
  const code = await bundle({ stdin: { contents: `export { ${name} } from "system";` }, plugins: [serveShipped] });
  const present = Object.keys(MARKS).filter((other) => code.includes(MARKS[other]));
  expect(present.sort()).toEqual([name, ...(NEEDS[name] ?? [])].sort());
});
