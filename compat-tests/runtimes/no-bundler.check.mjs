// The files that a page loads as they are, in Chromium under a strict Content-Security-Policy.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { titleOf } from "./support/chromium.mjs";
import { folderWith, ROOT, serve } from "./support/tools.mjs";

const DIST = join(ROOT, "dist");
const FILES = readdirSync(join(DIST, "browser"));
const ENTRIES = FILES.filter((file) => !file.startsWith("shared-"));

async function resultOf(context, main) {
  const page = folderWith({ "index.html": '<script type="module" src="/main.js"></script>', "main.js": main });
  const { url } = await serve(context, page, DIST);
  return JSON.parse(await titleOf(url));
}

test("each module has the names of its entry point, and the manual lists it", async (context) => {
  const main = `const modules = await Promise.all(${JSON.stringify(ENTRIES)}.map((file) => import("/browser/" + file)));
    document.title = JSON.stringify(modules.map((module) => Object.keys(module).length));`;
  const bundled = await Promise.all(ENTRIES.map((file) => import(join(DIST, file))));
  assert.deepEqual(
    await resultOf(context, main),
    bundled.map((module) => Object.keys(module).length),
  );
  const listed = /The files are (.*?)\. /s.exec(readFileSync(join(ROOT, "docs/no-bundler.md"), "utf8"))[1];
  assert.deepEqual(listed.match(/\w+\.js/g).sort(), ENTRIES);
});

// The text is from an error of `registerCulture`.
test("the core is in one file", () => {
  const withCore = FILES.filter((file) =>
    readFileSync(join(DIST, "browser", file), "utf8").includes("give the data a Name"),
  );
  assert.deepEqual(withCore, ["shared-core.js"]);
});

test("the modules work together, and a decimal from JSON is exact", async (context) => {
  const main = `import { Decimal, FormatException, registerCulture } from "/browser/index.js";
    import { bindValue } from "/browser/aspnet.js";
    import { parseResx } from "/browser/resources.js";
    import { jsonReviver } from "/browser/system.js";
    import greenlandic from "/cultures/kl-GL.js";
    registerCulture(greenlandic);
    let isOurError = false;
    try { parseResx("<root"); } catch (error) { isOurError = error instanceof FormatException; }
    document.title = JSON.stringify([
      bindValue(Decimal, "1.234,50", "kl-GL"),
      parseResx('<root><data name="a"><value>b</value></data></root>'),
      JSON.parse('{"total":12345678901234567.80,"rates":[1.50]}', jsonReviver({ total: Decimal, rates: Decimal })),
      isOurError,
    ]);`;
  const reply = { total: "12345678901234567.80", rates: ["1.50"] };
  assert.deepEqual(await resultOf(context, main), ["1234.50", { a: "b" }, reply, true]);
});

test("the classic script has the core and the forms", async (context) => {
  const page = folderWith({
    "index.html": '<script src="/script/dotnet-culture-aspnet.js"></script><script src="/main.js"></script>',
    "main.js":
      'document.title = DotnetCulture.bindValue(DotnetCulture.Decimal, "1,5", "de-DE").ToString("C", "en-US");',
  });
  assert.equal(await titleOf((await serve(context, page, DIST)).url), "$1.50");
});
