import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { afterAll, expect, test } from "vitest";
import { run } from "../../../src/entries/cli/run.ts";
import { PINNED, pinned } from "../../helpers.js";

const folder = mkdtempSync(join(tmpdir(), "dotnet-culture-"));
afterAll(() => rmSync(folder, { recursive: true }));
const installation = { version: "9.9.9", loadPinned: async () => PINNED };
const command = (...words) => run(words, installation);

/** A call at a keyboard, and what it wrote to standard error. */
async function warned(...words) {
  const errors = [];
  const { code } = await run(words, installation, { complain: (line) => errors.push(line) });
  return { errors, code };
}

function saved(bytes) {
  const path = join(folder, "culture.json");
  writeFileSync(path, bytes);
  return path;
}

test.each([
  [["{0} {1:X} {2:E1}", "-5", "-1", "-1e3"], "-5 FFFFFFFF -1.0E+003"],
  [["-{0:N0}", "123456789012345678901"], "-123,456,789,012,345,678,901"],
  [["{0:o} {1:zzz}", "2024-03-05T15:04Z", "2024-03-05T15:04+02:00"], "2024-03-05T15:04:00.0000000Z +02:00"],
  [
    ["{0} {1:X} {2} {3} {4}", "text:007", "short:-1", "http://x", "1,5", "timespan:1.02:03"],
    "007 FFFF http://x 1,5 1.02:03:00",
  ],
  [["parse", "dateonly", "15.03.24", "-f", "dd.MM.yy"], "2024-03-15"],
  [["parse", "timespan", "1.2:03"], "1.02:03:00"],
  [["parse", "-1,234.5"], "-1234.5"],
  [["parse", "5 March 2024"], "2024-03-05T00:00:00.0000000"],
  [["{0:C} {1}", "text:1,5", "1.10", "--type", "decimal"], "1,5 1.10"],
  [["--version"], "9.9.9"],
])("%j prints its text", async (words, text) => {
  expect(await command(...words, "-c", "")).toEqual({ report: text, code: 0 });
});

test.each([
  [[], 2, "template or a command"],
  [["shwo", "de"], 2, '"shwo" is no command'],
  [["{0}", "--nope"], 2, "--nope"],
  [["{0}", "--json"], 2, "does not apply"],
  [["{1}", "a"], 1, "FormatException"],
  [["{0}", "2024-02-30"], 1, "FormatException"],
  [["{0}", "byte:300"], 1, "OverflowException"],
  [["{0}", "1", "-c", "no such"], 1, "CultureNotFoundException"],
  [["parse", "money", "1"], 2, "Unknown type"],
  [["parse", "int", "1", "--type", "long"], 2, "two types"],
  [["parse", "1.5", "-c", "fr-FR"], 1, "Invalid Double"],
  [["parse", "12abc", "-c", "en-US"], 1, "Invalid Double"],
  [["parse", "1.2.3,4,5", "-c", "en-US"], 1, "FormatException"],
  [["parse", "31 February 2024", "-c", "en-US"], 1, "DateTime"],
  [["{0:C}", "1234,5"], 1, 'The format "C" needs an invariant number'],
  [["{0:d}", "5.3.2024"], 1, "an ISO date"],
  [["{0}"], 1, "FormatException"],
  [["help", "nope"], 2, '"nope" is no command'],
  [["explain", "Q2"], 1, "FormatException"],
  [["bundle", "../x"], 1, "CultureNotFoundException"],
  [["bundle", "de-XX"], 1, "no pinned culture"],
  [["show", "--data", "missing.json"], 1, "missing.json"],
])("%j fails with one line", async (words, code, message) => {
  expect(await command(...words)).toEqual({ code, report: expect.stringMatching(/^dotnet-culture: .*$/) });
  expect((await command(...words)).report).toContain(message);
});

test.each(["format", "parse", "show", "explain", "bundle", "resx"])("every example of help %s works", async (name) => {
  const { report } = await command("help", name);
  expect((await command("help")).report).toContain(report.split("\n")[1].trim());
  for (const line of report.split("Examples\n")[1].split("\n")) {
    const [, ...words] = line
      .replace("Strings.resx", "examples/translations/Resources/Strings.resx")
      .replace(/-o (\S+)/, (_, file) => `-o ${join(folder, file)}`)
      .match(/"[^"]*"|\S+/g)
      .map((word) => word.replaceAll('"', ""));
    expect([line, (await command(...words.filter((word) => word !== "--pinned"))).code]).toEqual([line, 0]);
  }
});

test("--help after a command is that command's help", async () => {
  expect(await command("parse", "--help")).toEqual(await command("help", "parse"));
  expect(await command("--help")).toEqual(await command("help"));
});

test.each([
  [["{0:N0}", "1", "-c", "en-UK"], '"en-UK" is no known culture, so it gets the data of "en-GB"'],
  [["{0:N0}", "1", "-c", "de-XX"], 'the data of "de"'],
  [["show", "xx"], "the data of the invariant culture"],
  [["{0:N0}", "1", "-c", "en-US", "de-DE"], '"de-DE" is not used, since the template has no {1}. Put commas'],
  [["{1}", "a", "b"], '"a" is not used'],
  [["shwo"], '"shwo" is no command'],
])("%j works, with a warning", async (words, warning) => {
  expect(await warned(...words)).toMatchObject({ code: 0, errors: [expect.stringContaining(warning)] });
});

test("known cultures get no warning, and a file that is no culture gets one", async () => {
  const names = "en-US,de,nb-NO,zh-CN,sr-Latn-RS,es-419,de-DE_phoneb,invariant";
  expect((await warned("{0}", "1", "-c", names)).errors).toEqual([]);
  const { errors } = await warned("{0}", "1", "--data", saved('{"name":"my-app","version":"1.0.0"}'));
  expect(errors).toEqual([expect.stringContaining("is no culture")]);
});

const JSON_TEXT = JSON.stringify({ name: "qq", numberFormat: { currencySymbol: "₿é" } }, null, 2).replaceAll(
  "\n",
  "\r\n",
);
const wide = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${JSON_TEXT}`)],
  ["UTF-16LE with a mark", wide(`\ufeff${JSON_TEXT}`)],
  ["UTF-16BE with a mark", wide(`\ufeff${JSON_TEXT}`).swap16()],
  ["UTF-16LE with none", wide(JSON_TEXT)],
])("--data reads %s", async (_, bytes) => {
  expect((await command("{0:C0}", "1", "--data", saved(bytes))).report).toBe("₿é1");
});

test("--data refuses a legacy encoding, and names a wrong property", async () => {
  expect((await command("show", "--data", saved(Buffer.from('{"Name":"é"}', "latin1")))).report).toContain(
    "save it as UTF-8",
  );
  expect((await command("show", "--data", saved('{"Name":"qq","NumberFormat":{"NaNSymbol":1}}'))).report).toContain(
    "NumberFormat.NaNSymbol",
  );
});

test("show tells where the data came from, and its JSON loads again", async () => {
  expect((await command("show", "de-XX")).report).toMatch(/de-XX → de → \(invariant\)\nData from +Intl .*, as de\n/);
  const path = saved((await command("show", "de-AT", "--json")).report);
  expect((await command("show", "--data", path)).report).toContain(`${path}, as de-AT`);
});

test("explain takes dates and templates", async () => {
  const { report: text } = await command("explain", "{0,-9:d} {1:yyyy-MM}", "-c", "de-DE");
  expect(text).toMatch(
    /aligned left in 9[\s\S]*short date, here "dd.MM.yyyy"[\s\S]*\{"year":"numeric","month":"2-digit"\}/,
  );
});

test("bundle writes only the named cultures, as a module or as a script", async () => {
  const path = join(folder, "cultures.mjs");
  await command("bundle", "de-de", "fr-CH", "-o", path);
  expect((await import(path)).default).toEqual([pinned("de-DE"), pinned("fr-CH")]);
  await command("bundle", "ja", "--script", "-o", path);
  const names = [];
  runInNewContext(readFileSync(path, "utf8"), { DotnetCulture: { registerCulture: ({ Name }) => names.push(Name) } });
  expect(names).toEqual(["ja"]);
});
