import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { resx } from "../../../src/entries/cli/resx/index.ts";

const xml = (text) => text.replace(/[&<"]|[^ -\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const entry = ([key, text]) => `<data name="${xml(key)}"><value>${xml(text)}</value></data>`;

/** Runs the command on a file or a folder in a new folder, which holds these files. */
function runOn(files, { source = "Strings.resx", output, ...others }) {
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(resolve(".cache/resx-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, strings] of Object.entries(files)) {
    const text = typeof strings === "string" ? strings : `<root>${Object.entries(strings).map(entry).join("")}</root>`;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const warnings = [];
  const short = (text) => text.replaceAll(`${folder}/`, "");
  const options = { output: output && join(folder, output), ...others };
  const { report, code } = resx([join(folder, source)], options, (text) => warnings.push(short(text)));
  return { folder, report: short(report), code, warnings };
}

test.each(["js", "ts"])("a .%s module has a lazy chunk for each satellite, and text stays text", async (extension) => {
  const hostile = '"; throw 1; // `$' + "{x}` */ </script> \\ \u2028";
  const files = {
    "Strings.resx": { Hello: "Hello", ["__proto__"]: "own", [hostile]: "key" },
    "strings.DE-at.RESX": { Hello: hostile },
    "Strings.backup.resx": {},
    "Strings.Errors.de.resx": "not read",
  };
  const { folder, warnings } = runOn(files, { output: `out/strings.${extension}` });
  expect(warnings).toEqual(["Strings.backup.resx is left out: backup is not a culture."]);
  expect(readdirSync(join(folder, "out"))).toContain(`strings.de-AT.${extension}`);
  const { default: strings } = await import(join(folder, `out/strings.${extension}`));
  expect(() => strings.GetString("Hello", "de-AT")).toThrow("not loaded");
  await strings.load("de-AT");
  expect(["Hello", "__proto__", hostile].map((key) => strings.GetString(key, "de-AT"))).toEqual([
    hostile,
    "own",
    "key",
  ]);
});

test("satellites with no neutral file make a module", async () => {
  const { folder } = runOn({ "Strings.fr.resx": { A: "a" } }, { output: "strings.js" });
  const { default: strings } = await import(join(folder, "strings.js"));
  await strings.load("fr");
  expect([strings.GetString("A", "fr-CA"), strings.GetString("A", "de")]).toEqual(["a", null]);
});

test("--check lists what would throw, warns of what may be meant, and writes nothing", () => {
  const files = {
    "Strings.resx": {
      Brace: "{0}",
      Extra: "{0}",
      Lost: "{0} {1}",
      Format: "{0:N2}",
      Fine: "{0:d} {1}",
      Json: "{ a }",
      E: "e",
    },
    "Strings.de.resx": {
      Brace: "{0",
      Extra: "{0}{1}",
      Lost: "{1}",
      Format: "{0:Z2}",
      Fine: "{1,5} {0:D}",
      Json: "{ b }",
      E: "",
      New: "n",
    },
  };
  const { folder, report, code, warnings } = runOn(files, { check: true, output: "strings.js" });
  expect([code, existsSync(join(folder, "strings.js"))]).toEqual([1, false]);
  expect(report.split("\n")).toEqual([
    'Strings.de.resx: "Brace" has a broken brace at position 2: expected } after an optional ,alignment and :format.',
    'Strings.de.resx: "Extra" uses {1}, which the neutral text lacks.',
    'Strings.de.resx: "Format" gives {0} the format "Z2", which its value does not take.',
  ]);
  expect(warnings).toEqual([
    'Strings.de.resx: "Lost" leaves out {0}.',
    'Strings.de.resx: "E" is empty, which hides the neutral text.',
    'Strings.de.resx: "New" is not in the neutral file.',
  ]);
  expect(runOn({ "Strings.resx": { A: "{0}" } }, { check: true }).code).toBe(0);
});

test("a warning fails only with --strict, and --ignore waives keys", () => {
  const files = {
    "Strings.resx": { "Days.Two": "{0} days", "Day(s)": "a day" },
    "Strings.ar.resx": { "Days.Two": "يومان", "Day(s)": "{0}" },
  };
  const check = (options) => runOn(files, { check: true, ...options });
  const lost = 'Strings.ar.resx: "Days.Two" leaves out {0}.';
  expect(check({ ignore: ["Day(s)"] })).toMatchObject({ code: 0, warnings: [lost] });
  expect(check({ ignore: ["Day(s)"], strict: true })).toMatchObject({ code: 1, report: lost });
  expect(check({ ignore: ["Day*", "Days"], strict: true })).toMatchObject({
    code: 0,
    warnings: ['--ignore "Days" waives nothing.'],
  });
});

test("an ICU message is named for what it is", () => {
  const strings = { Indexed: "{0, plural, one {# day} other {# days}}", Named: "{who,select, other {they}}" };
  const { report, warnings } = runOn({ "Strings.resx": strings }, { check: true });
  expect(report).toMatch(/^Strings.resx: "Indexed" is an ICU message, \{0, plural, …\}.*--ignore\.$/);
  expect(warnings).toEqual([expect.stringContaining('"Named" is an ICU message, {who, select, …}')]);
});

test("control and direction characters reach the terminal as escapes", () => {
  const { report } = runOn({ "a\u202e/Strings.resx": { "a\x1b\x9b\u202eb": "{0" } }, { source: ".", check: true });
  expect(report).toMatch(/^a\\u202e\/Strings.resx: "a\\u001b\\u009b\\u202eb" has a broken brace[ -~]*$/);
});

/** What a run wrote to its folder "out", by path. */
function writtenJson({ folder }) {
  const names = readdirSync(join(folder, "out"), { recursive: true }).filter((name) => name.endsWith(".json"));
  return Object.fromEntries(names.map((name) => [name, JSON.parse(readFileSync(join(folder, "out", name)))]));
}

const WINDOWS = {
  "Strings/en-US/Resources.resw": { A: "a", B: "b" },
  "Strings/de/resources.resw": { A: "ä" },
  "Strings/lang-fr-FR/Resources.resw": { A: "à" },
};

test.each([{ source: "Strings/en-US/Resources.resw" }, { source: "Strings", neutral: "en-us" }])(
  "a folder for each culture is one set, with %j",
  async (options) => {
    const { folder, report } = runOn(WINDOWS, { ...options, check: true, output: "strings.js" });
    expect(report).toBe("Wrote strings.de.js, strings.fr-FR.js, strings.js, strings.d.ts.");
    const { default: strings } = await import(join(folder, "strings.js"));
    await strings.load("de-AT");
    expect(["en-US", "de-AT", "ja"].map((culture) => strings.GetString("A", culture))).toEqual(["a", "ä", "a"]);
    expect(runOn(WINDOWS, { ...options, check: true }).report).toBe("No fault in 3 files.");
  },
);

test("a set with no neutral file says that it compares nothing, unless one of its files is named", () => {
  const files = { "Strings.en.resx": { A: "a" }, "Strings.de.resx": { A: "{0}" } };
  expect(runOn(files, { check: true })).toMatchObject({ code: 0, warnings: [expect.stringContaining("--neutral")] });
  expect(runOn(files, { source: "Strings.en.resx", check: true }).report).toContain("uses {0}");
  const alone = runOn({ ...files, "Strings.resx": {} }, { source: "Strings.de.resx", check: true });
  expect(alone).toMatchObject({ report: "No fault in 1 file.", warnings: [expect.stringContaining("read alone")] });
});

test("JSON has each culture's own strings", () => {
  const files = { "Strings.resx": { A: "a", ["__proto__"]: "<b>" }, "Strings.de.resx": { A: "ä" } };
  expect(writtenJson(runOn(files, { output: "out/s.json" }))).toEqual({
    "s.json": files["Strings.resx"],
    "s.de.json": { A: "ä" },
  });
});

test("a folder's sets are mirrored, and a folder that only looks like a culture is none", () => {
  const names = [
    "Views.Home.resx",
    "Views.Home.de.resx",
    "it/S.resx",
    "it/S.de.resx",
    "hr/S.resx",
    "hr/S.fr.resx",
    "no/T.resx",
  ];
  const files = Object.fromEntries([...names, "obj/S.resx"].map((name) => [`in/${name}`, { From: name }]));
  const written = writtenJson(runOn(files, { source: "in", output: "out", format: ["json"] }));
  expect(written).toEqual(Object.fromEntries(names.map((name) => [name.replace("resx", "json"), { From: name }])));
});

test.each([
  [{ "A.resx": {}, "B.resx": {} }, { source: ".", output: "all.ts" }, /2 sets/],
  [{ "A.resx": {}, "A.resw": {} }, { source: ".", output: "out" }, /both be written/],
  [{ "A.resx": {} }, { source: ".", output: "out", format: ["yaml"] }, /one of ts, /],
  [{ "A.de.resx": {} }, { source: ".", check: true, neutral: "en" }, /no file for en/],
  [{}, { source: ".", check: true }, /no .resx or .resw file/],
  [{}, { output: "a.ts", strict: true }, /need --check/],
  [{ "Strings.resx": {}, "Strings.de.resx": "<root>\n<data>" }, { check: true }, /Strings.de.resx: .* line 2/],
  [{ "Strings.de.resx": {}, "Strings.DE.resx": {} }, { check: true }, /the same culture/],
  [{}, { check: true }, /no file .*Strings.resx/],
  [{}, {}, /needs -o/],
  [{}, { output: "Strings.resx" }, /ends in one of/],
])("%j with %j is refused", (files, options, message) => {
  expect(() => runOn(files, options)).toThrow(message);
});
