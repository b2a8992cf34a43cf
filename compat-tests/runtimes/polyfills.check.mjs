import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, HERMES, linkPolyfills, MODULES, NODES, projectWith, run } from "./support/tools.mjs";

test("in Node, loadPolyfills fails with the install command, can be repeated, and can run twice at once", () => {
  const program = `
    import { execFileSync } from "node:child_process";
    delete globalThis.Intl;
    const { formatDate, formatNumber } = await import("dotnet-culture");
    const { loadPolyfills } = await import("dotnet-culture/polyfills");
    const show = () => console.log(formatNumber(1234.5, "N1", "de-CH"), formatDate(new Date(0), "MMMM", "fr"));
    show();
    await loadPolyfills(["de-CH"]).catch((error) => console.log(/npm install/.test(error.message)));
    execFileSync("cp", ["-a", process.argv[2] + "/.", "node_modules/@formatjs"]);
    await Promise.all([loadPolyfills(["de-CH"]), loadPolyfills(["fr", "xx-YY"], { timeZones: true })]);
    show();
    console.log(formatDate(new Date(0), "HH zzz", "fr", "Asia/Tokyo"));`;
  const packages = folderWith({ "node_modules/@formatjs/.keep": "" });
  linkPolyfills(packages);
  const output = run(
    process.execPath,
    ["main.js", join(packages, "node_modules/@formatjs")],
    projectWith({ "main.js": program }),
  );
  assert.match(output, /^1’234.5 January\ntrue\n1['’]234.5 janvier\n09 \+09:00$/);
});

// Other scripts and digits, regions with data of their own, names that CLDR has only with a script, other calendars.
// The polyfills and Node have different releases of CLDR, so these are cultures that did not change between the two.
const CULTURES =
  `en-GB en-AU de-AT de-CH fr-CA es-MX es-419 pt-PT ru-RU pl-PL cs-CZ fi-FI nb-NO el-GR tr-TR he-IL ar-EG ar-SA
  hi-IN bn-BD ja-JP ko-KR zh-CN zh-TW zh-HK zh-SG sr-RS sr-Latn-RS sr-ME pa-IN uz-UZ th th-TH fa-IR ps-AF`.split(/\s+/);

test("each polyfilled culture has the text of a native Intl, or is reported with the advice to pin it", (context) => {
  const program = `
    const isPolyfilled = process.argv[2] === "polyfilled";
    if (isPolyfilled) delete globalThis.Intl;
    const { format } = await import("dotnet-culture");
    const { loadPolyfills, missingIntlFeatures } = await import("dotnet-culture/polyfills");
    const cultures = ${JSON.stringify(CULTURES)};
    const advice = await loadPolyfills(cultures).then(() => "", (error) => error.message);
    const template = "{0:N} {0:C} {0:P} | {1:d} | {1:D} | {1:t} | {1:T} | {1:m} | {1:y} | {1:ddd MMM}";
    const texts = Object.fromEntries(cultures.map((locale) => [locale, format({ locale }, template, -1234567.5, new Date(2024, 2, 5, 15, 4, 5))]));
    const plurals = ["ru", "ar", "cy", "pt-PT", "fr", "ja"].map((language) => [0, 1, 1.5, 2, 3, 5, 11, 21, 100].map((count) => new Intl.PluralRules(language).select(count)).join());
    console.log(JSON.stringify({ advice, missing: missingIntlFeatures(cultures), texts, plurals }));`;
  const folder = projectWith({ "main.js": program }, { polyfills: true });
  const [native, polyfilled] = ["native", "polyfilled"].map((mode) =>
    JSON.parse(run(NODES["Node 26"], ["main.js", mode], folder)),
  );
  assert.deepEqual(polyfilled.plurals, native.plurals);
  assert.deepEqual(polyfilled.missing, ["el-GR", "ar-SA", "th", "th-TH", "fa-IR", "ps-AF"]);
  for (const name of polyfilled.missing) assert.ok(polyfilled.advice.includes(`"dotnet-culture/cultures/${name}"`));
  const supplied = CULTURES.filter((name) => !polyfilled.missing.includes(name));
  const textsOf = ({ texts }) => supplied.map((name) => `${name} ${texts[name].replaceAll("\u202f", " ")}`);
  assert.deepEqual(textsOf(polyfilled), textsOf(native));
  context.diagnostic(`${supplied.length} cultures supplied, ${polyfilled.missing.length} reported`);
});

/** Bundles main.js as React Native does, and runs it on Hermes. */
function runWithMetro(main, polyfills) {
  const folder = projectWith({ "package.json": "{}", "main.js": main }, { polyfills });
  mkdirSync(join(folder, "node_modules/@babel"));
  for (const name of ["@babel/runtime", "metro-runtime"])
    symlinkSync(join(MODULES, name), join(folder, "node_modules", name));
  run(process.execPath, [new URL("support/metro.mjs", import.meta.url).pathname, folder], folder);
  return run(HERMES, ["-w", "bundle.js"], folder);
}

const METRO_APPLICATION = `
  import { format, registerCulture } from "dotnet-culture";
  import thai from "dotnet-culture/cultures/th-TH";
  import { loadPolyfills } from "dotnet-culture/polyfills";
  const show = (locale) => print(format({ locale }, "{0:C} {1:D}", 1234.5, new Date(2024, 2, 5)));
  const report = (error) => print(error.message);
  registerCulture(thai);
  show("th-TH");`;

test("Metro bundles the polyfills, and Hermes reads cultures from them", () => {
  const output = runWithMetro(
    `${METRO_APPLICATION}
    const de = () => [import("@formatjs/intl-numberformat/locale-data/de.js"), import("@formatjs/intl-datetimeformat/locale-data/de.js")];
    loadPolyfills(["de-DE", "th-TH"], { locales: { de } })
      .then(() => { show("de-DE"); print(new Intl.PluralRules("ru").select(3)); })
      .then(() => loadPolyfills("de-CH", { locales: { de } }))
      .catch(report);`,
    true,
  );
  assert.match(
    output,
    /^฿1,234.50 .*2567\n1.234,50 € Dienstag, 5. März 2024\nfew\n.*list de-CH in options.locales. Pin it/,
  );
});

test("Metro bundles an application without the polyfill packages, which is told how to install them", () => {
  assert.match(
    runWithMetro(`${METRO_APPLICATION} loadPolyfills("de").catch(report);`, false),
    /2567\n.*npm install @formatjs/,
  );
});
