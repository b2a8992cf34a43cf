import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { build } from "vite";
import webpack from "webpack";
import { titleOf } from "./support/chromium.mjs";
import { checkReplay, cultureScripts, REPLAY, recorded, replayCall } from "./support/replay.mjs";
import { folderWith, projectWith, ROOT, serve } from "./support/tools.mjs";

const DIST = join(ROOT, "dist");
const NO_INTL = { before: "delete globalThis.Intl" };
const GERMAN = "1.234,50 € Dienstag, 5. März 2024";
const SAMPLE = 'format({ locale: "de-DE" }, "{0:C} {1:D}", 1234.5, new Date(2024, 2, 5))';
const scriptPage = (...sources) => sources.map((source) => `<script src="/${source}"></script>`).join("");
const MODULE_PAGE = '<script type="module" src="/main.js"></script>';

test("Chromium runs the ESM build and the script build under a strict CSP", async (context) => {
  const recording = recorded(1000, (question) => !/Calendar/.test(JSON.stringify(question)));
  const folder = folderWith({
    "index.html": scriptPage("replay.js") + MODULE_PAGE,
    "main.js": `import * as DotnetCulture from "/index.js"; import all from "/cultures/all.js"; all.forEach(DotnetCulture.registerCulture); document.title = ${replayCall(recording)};`,
    "script.html": scriptPage("script/dotnet-culture.js", "replay.js", "classic.js"),
    "classic.js": `${cultureScripts(recording).join("")} document.title = ${replayCall(recording)};`,
    "replay.js": REPLAY,
  });
  const { url } = await serve(context, folder, DIST);
  checkReplay(context, await titleOf(url));
  checkReplay(context, await titleOf(`${url}/script.html`));
});

test("loadCultures fetches only when Intl is removed, each culture once, and reports one that fails", async (context) => {
  const main = `
    DotnetCulture.loadCultures(["de-DE"], "/script/cultures");
    DotnetCulture.loadCultures(["de-de", "fr-XX"], "/script/cultures/", function (error) {
      DotnetCulture.loadCultures("it-IT", "/nowhere", function (second) { document.title = [error, !!second, DotnetCulture.${SAMPLE}].join("|"); });
    });`;
  const { url, requests } = await serve(
    context,
    folderWith({ "index.html": scriptPage("script/dotnet-culture.js", "main.js"), "main.js": main }),
    DIST,
  );
  const fetched = () => requests.filter((path) => path.includes("/cultures/")).sort();
  assert.deepEqual([await titleOf(url), fetched()], [`|false|${GERMAN}`, []]);
  assert.deepEqual(
    [await titleOf(url, NO_INTL), fetched()],
    [`|true|${GERMAN}`, ["/script/cultures/de-DE.js", "/script/cultures/fr.js"]],
  );
});

test("pinCultures gives .NET's data also where the engine has its own", async (context) => {
  const main = `
    function yearOf(text) { return DotnetCulture.DateTime.Parse(text, "ar-SA").Year; }
    var before = yearOf("24/8/1445");
    DotnetCulture.pinCultures(["ar-SA", "en-JP"], "/script/cultures", function (error) {
      document.title = [error, before, yearOf("24/8/1445"), DotnetCulture.formatDate(new Date(0), "d", "en-JP")].join("|");
    });`;
  const folder = folderWith({ "index.html": scriptPage("script/dotnet-culture.js", "main.js"), "main.js": main });
  assert.equal(await titleOf((await serve(context, folder, DIST)).url), "|1445|2024|1/1/1970");
});

const [, RUN_TIME_RECIPE] = /### With a bundler[\s\S]*?```js sketch\n([\s\S]*?)```/.exec(
  readFileSync(join(ROOT, "docs/cultures.md"), "utf8"),
);

const BUNDLERS = {
  async Vite(root) {
    await build({ root, logLevel: "error", build: { outDir: "out", assetsDir: "" } });
  },
  async webpack(root) {
    const result = await promisify(webpack)({
      mode: "production",
      context: root,
      entry: "./main.js",
      output: { path: join(root, "out"), publicPath: "/" },
      optimization: { minimize: false },
      performance: false,
    });
    assert.deepEqual(
      result.toJson().errors.map(({ message }) => message),
      [],
    );
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  async function application(context, main, polyfills) {
    const root = projectWith({ "index.html": MODULE_PAGE, "main.js": main }, { polyfills });
    await bundle(root);
    return {
      files: readdirSync(join(root, "out")),
      ...(await serve(context, join(root, "out"), folderWith({ "index.html": MODULE_PAGE }))),
    };
  }

  test(`a ${name} application pins a culture that is chosen at run time, and fetches only that`, async (context) => {
    const main = `${RUN_TIME_RECIPE}
      import { DateTime } from "dotnet-culture";
      switchCulture(location.hash.slice(1)).then(() => { document.title = new DateTime(2024, 3, 5).ToString("M"); });`;
    const { url, requests } = await application(context, main, false);
    assert.equal(await titleOf(`${url}/#is`), "5. mars");
    assert.equal(new Set(requests.filter((path) => path.endsWith(".js"))).size, 2);
    assert.equal(await titleOf(`${url}/#ar-SA`), "24 شعبان");
  });

  test(`a ${name} application fetches polyfills only when Intl is removed`, async (context) => {
    const main = `
      import { format } from "dotnet-culture";
      import { loadPolyfills } from "dotnet-culture/polyfills";
      const de = () => [import("@formatjs/intl-numberformat/locale-data/de.js"), import("@formatjs/intl-datetimeformat/locale-data/de.js")];
      loadPolyfills(["de-DE"], { locales: { de } }).then(() => { document.title = ${SAMPLE}; });`;
    const { url, requests, files } = await application(context, main, true);
    const scripts = () => new Set(requests.filter((path) => path.endsWith(".js"))).size;
    assert.ok(files.length < 20, `${files.length} files`);
    assert.deepEqual([await titleOf(url), scripts()], [GERMAN, 1]);
    assert.equal(await titleOf(url, NO_INTL), GERMAN);
    assert.ok(scripts() > 5);
  });

  test(`a ${name} application builds without the polyfill packages, and is told how to install them`, async (context) => {
    const main =
      'import { loadPolyfills } from "dotnet-culture/polyfills"; loadPolyfills(["de-DE"]).then(() => "nothing to load", (error) => error.message).then((text) => { document.title = text; });';
    const { url } = await application(context, main, false);
    assert.equal(await titleOf(url), "nothing to load");
    assert.match(await titleOf(url, NO_INTL), /npm install @formatjs/);
  });
}
