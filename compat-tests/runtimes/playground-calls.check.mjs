// Copies the programs that the playground writes, and runs them: each must print the text of its row.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { copied, playground } from "../playground/page.mjs";
import { folderWith, projectWith, ROOT, run } from "./support/tools.mjs";

const INTEGERS = ["SByte", "Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "BigInteger"];
const NUMBERS = [...INTEGERS, "Single", "Double", "Decimal"];

/** One template with all of these values, each a type and a text. */
function template(format, values) {
  const fields = values.flatMap(([type, text], index) => [
    [`type${index || ""}`, type],
    [`value${index || ""}`, text],
  ]);
  return { format: values.map((_, index) => `{${index}${format}}`).join(" "), ...Object.fromEntries(fields) };
}

/** What the example buttons leave out: every type, and each way to write a value or a call. */
const ADDRESSES = [
  template(
    ":E1",
    NUMBERS.map((type) => [type, "125"]),
  ),
  template("", [
    ...["-0", "1e21", "NaN", "-Infinity"].flatMap((text) => [
      ["Double", text],
      ["Single", text],
    ]),
    ["Int64", "-9223372036854775808"],
    ["Decimal", "1.10"],
    ["Boolean", "TRUE"],
    ["String", '"\\ \u202e😀 Decimal'],
    ["TimeSpan", "1.02:03"],
  ]),
  template(":O", [
    ...["2024-03-05T15:04:05.5", "2024-03-05T15:04Z", "2024-03-05T15:04+02:00"].map((text) => ["DateTime", text]),
    ["DateTimeOffset", "2024-03-05T15:04+02:00"],
    ["DateOnly", "2024-03-05"],
    ["TimeOnly", "15:04"],
  ]),
  { format: "{2} {0}" },
  { format: "X", value: "-1", type: "short", row: "invariant", cultures: "invariant" },
  { format: "F2", value: "1.005", rules: "framework" },
  { format: "N1", data: "intl" },
  { view: "parse", text: "15 h 04", as: "TimeOnly", cultures: "fr-CA" },
  { view: "parse", text: "(12)", as: "BigInteger", styles: "Integer,AllowParentheses" },
  { view: "parse", text: "0,1", as: "Single", row: "de-DE" },
  { view: "parse", text: "2024-03-05 15:04+02:00", styles: "AdjustToUniversal" },
  { view: "parse", text: "1:02", as: "TimeSpan", exact: "h\\:mm", styles: "AssumeNegative" },
];

async function copyPrograms(page) {
  const programs = {};
  for (const language of ["C#", "TypeScript"]) {
    await page.getByRole("button", { name: `Copy ${language}` }).click();
    programs[language] = await copied(page, language);
  }
  const column = programs.TypeScript.includes("registerCulture") ? 1 : 0;
  const text = await page.locator(".picked td").nth(column).textContent();
  return { ...programs, expected: /^\w+Exception/.exec(text)?.[0] ?? text };
}

async function copyAll(context) {
  const cases = [];
  for (const view of ["format", "parse"]) {
    const page = await playground(context, { view });
    for (const [index, example] of (await page.locator(".examples button:visible").all()).entries()) {
      await example.click();
      await page.locator("tbody input").nth(index).check();
      cases.push(await copyPrograms(page));
    }
  }
  assert.ok(cases.length > 10);
  const page = await playground(context);
  for (const entries of ADDRESSES) {
    await page.goto(new URL(`#${new URLSearchParams(entries)}`, page.url()).href);
    await page.reload();
    cases.push(await copyPrograms(page));
  }
  return cases;
}

function typescriptPrints(programs) {
  const files = Object.fromEntries(
    programs.flatMap((code, index) => [
      [`${index}.ts`, code],
      [`${index}.js`, code],
    ]),
  );
  const folder = projectWith(files);
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2020", "--lib", "es2020,dom"];
  run(join(ROOT, "node_modules/.bin/tsc"), [...options, ...programs.map((_, index) => `${index}.ts`)], folder);
  // A process for each, since what one program registers must not help the next.
  return programs.map((_, index) => {
    const script = `await import("./${index}.js").catch((error) => console.log(error.name))`;
    return run(process.execPath, ["--input-type=module", "-e", script], folder);
  });
}

function csharpPrints(programs) {
  const classes = programs.map((code, index) => {
    const [usings, statements] = code.split("\n\n");
    return `namespace Case${index} { ${usings}\nstatic class Program { public static void Run() {\n${statements}\n} } }`;
  });
  const calls = programs.map(
    (_, index) =>
      `try { Case${index}.Program.Run(); } catch (System.Exception error) { System.Console.WriteLine(error.GetType().Name); }`,
  );
  const properties = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>";
  const folder = folderWith({
    "Calls.csproj": `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup></Project>`,
    "Program.cs": ["System.Console.OutputEncoding = System.Text.Encoding.UTF8;", ...calls, ...classes].join("\n"),
  });
  run("dotnet", ["build", "-o", "bin/out", "--disable-build-servers"], folder);
  return run("dotnet", ["bin/out/Calls.dll"], folder).split("\n");
}

test("the copied programs print the table's text", async (context) => {
  const cases = await copyAll(context);
  const expectedOf = (chosen) => chosen.map(({ expected }) => expected);
  await context.test("in TypeScript, which also compiles", () => {
    assert.deepEqual(typescriptPrints(cases.map(({ TypeScript }) => TypeScript)), expectedOf(cases));
  });
  await context.test("in C#, on .NET", () => {
    const modern = cases.filter((own) => !own["C#"].includes(".NET Framework"));
    assert.deepEqual(csharpPrints(modern.map((own) => own["C#"])), expectedOf(modern));
  });
  context.diagnostic(`${cases.length} programs in each language`);
});
