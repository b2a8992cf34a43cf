import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { getQuickJS } from "quickjs-emscripten";
import {
  checkReplay,
  cultureScripts,
  dist,
  needsBigInt,
  needsIntl,
  RECORDINGS,
  REPLAY,
  recorded,
  replayCall,
  unpinned,
} from "./support/replay.mjs";
import { folderWith, HERMES, MODULES, NODES, projectWith, run } from "./support/tools.mjs";

const LIBRARY = dist("script/dotnet-culture.js");

/** Runs scripts, one after another, in a shell that takes files. */
function runScripts(command, scripts) {
  const folder = folderWith(Object.fromEntries(scripts.map((text, index) => [`${index}.js`, text])));
  return run(
    command,
    scripts.map((_, index) => join(folder, `${index}.js`)),
  );
}

/** Duktape would read a value that lies halfway between two doubles as the other one. These 17 digits name ours. */
function withUnambiguousValue(question) {
  const value = Number(question.value);
  const isDouble = question.op === "format" && question.type === "Double" && value !== 0 && Number.isFinite(value);
  return isDouble ? { ...question, value: value.toPrecision(17) } : question;
}

test("Duktape, with ES5 and no Intl or BigInt, formats and parses with pinned cultures", (context) => {
  assert.equal(
    runScripts("duk", [
      LIBRARY,
      "print(typeof Intl, typeof BigInt, typeof Map, DotnetCulture.missingIntlFeatures(['de']))",
    ]),
    "undefined undefined undefined Intl,de",
  );
  // numbers.check.mjs replays number-edges, apart from the ties that Duktape's own conversions get wrong.
  const names = RECORDINGS.filter((name) => name !== "number-edges");
  const { cases } = recorded(700, (question) => !needsIntl(question) && !needsBigInt(question), names);
  const recording = { cases: cases.map(withUnambiguousValue) };
  checkReplay(
    context,
    runScripts("duk", [LIBRARY, REPLAY, ...cultureScripts(recording), `print(${replayCall(recording)})`]),
  );
  const caught =
    "try { DotnetCulture.Int32.Parse('x') } catch (error) { print(error instanceof DotnetCulture.FormatException, error instanceof Error, error.name) }";
  assert.equal(runScripts("duk", [LIBRARY, caught]), "true true FormatException");
});

async function inQuickJs(scripts) {
  const machine = (await getQuickJS()).newContext();
  for (const script of scripts) machine.unwrapResult(machine.evalCode(script)).dispose();
  machine.unwrapResult(machine.runtime.executePendingJobs());
  return machine.dump(machine.getProp(machine.global, "result"));
}

test("QuickJS, with no Intl, formats and parses with pinned cultures", async (context) => {
  assert.equal(await inQuickJs(["var result = typeof Intl"]), "undefined");
  const recording = recorded(1000, (question) => !needsIntl(question));
  checkReplay(
    context,
    await inQuickJs([LIBRARY, REPLAY, ...cultureScripts(recording), `var result = ${replayCall(recording)}`]),
  );
});

test("QuickJS reads cultures from the formatjs polyfills, with nothing pinned", async (context) => {
  const cultures = ["en-US", "de-DE", "fr-FR", "ru-RU", "hi-IN"];
  const imports = (locale) =>
    ["numberformat", "datetimeformat"].map((name) => `import("@formatjs/intl-${name}/locale-data/${locale}.js")`);
  const application = `
    import * as DotnetCulture from "dotnet-culture";
    import { loadPolyfills, missingIntlFeatures } from "dotnet-culture/polyfills";
    const before = DotnetCulture.formatNumber(1.5, "C1", "de-DE");
    const locales = { ${cultures.map((name) => `${name.slice(0, 2)}: () => [${imports(name.slice(0, 2))}]`)} };
    loadPolyfills(${JSON.stringify(cultures)}, { locales })
      .then(() => [before, missingIntlFeatures(${JSON.stringify(cultures)}), DotnetCulture.CultureInfo.CurrentCulture.Name, ${replayCall(unpinned(cultures))}])
      .then((result) => { globalThis.result = result; }, (error) => { globalThis.result = [error.message + error.cause]; });`;
  const folder = projectWith({ "main.js": application }, { polyfills: true });
  const [bundle] = buildSync({
    entryPoints: [join(folder, "main.js")],
    bundle: true,
    write: false,
    logLevel: "error",
  }).outputFiles;
  const [before, missing, current, output] = await inQuickJs([REPLAY, bundle.text]);
  assert.deepEqual([before, missing, current], ["¤1,5", [], ""]);
  checkReplay(context, output, 0.9);
});

test("Node 10, whose Intl has English alone, reports de-DE missing, gives it its essentials, and is exact once pinned", (context) => {
  const recording = recorded(500, (question) => !needsIntl(question));
  const program = `
    var DotnetCulture = require("./library.js"), Replay = require("./replay.js");
    console.log(process.version.slice(0, 3), DotnetCulture.missingIntlFeatures(["en-US", "de-DE"]).join());
    console.log(["de-DE", "en-US"].map(function (name) { return DotnetCulture.format({ locale: name }, "{0:C} {1:d}", -5, new Date(2024, 2, 5)); }).join("|"));
    ${cultureScripts(recording).join("")}
    console.log(${replayCall(recording)});`;
  const folder = folderWith({ "library.js": LIBRARY, "replay.js": REPLAY, "main.js": program });
  const [missing, texts, output] = run(join(MODULES, "node10/bin/node"), ["main.js"], folder).split("\n");
  assert.deepEqual([missing, texts], ["v10 de-DE", "(¤5,00) 05.03.2024|-$5.00 3/5/2024"]);
  checkReplay(context, output);
});

test("JavaScriptCore runs the script build with pinned cultures", (context) => {
  const recording = recorded(1000, (question) => !/Calendar/.test(JSON.stringify(question)));
  checkReplay(
    context,
    runScripts("jsc", [LIBRARY, REPLAY, ...cultureScripts(recording), `print(${replayCall(recording)})`]),
  );
});

test("Hermes, with no Intl, formats and parses with pinned cultures", (context) => {
  const recording = recorded(700, (question) => !needsIntl(question));
  const program = [LIBRARY, REPLAY, ...cultureScripts(recording), `print(${replayCall(recording)})`];
  checkReplay(context, runScripts(HERMES, [program.join("\n").replaceAll("\ufeffDotnet", "Dotnet")]));
});

for (const [name, node] of Object.entries(NODES)) {
  test(`${name} gives .NET's answers with pinned cultures, through import and through require`, (context) => {
    // A selected calendar takes its names from Intl, and so from another release of CLDR.
    const recording = recorded(1000, (question) => !/Calendar/.test(JSON.stringify(question)));
    const replay = `all.forEach(DotnetCulture.registerCulture); console.log(${replayCall(recording)});`;
    const folder = projectWith({
      "replay.cjs": REPLAY,
      "import.js": `import * as DotnetCulture from "dotnet-culture"; import all from "dotnet-culture/cultures/all"; import Replay from "./replay.cjs"; ${replay}`,
      "require.cjs": `const DotnetCulture = require("dotnet-culture"), all = require("dotnet-culture/cultures/all"), Replay = require("./replay.cjs"); ${replay}`,
    });
    for (const file of ["import.js", "require.cjs"]) checkReplay(context, run(node, [file], folder));
  });
}
