// Several versions of the library, and of React, in one process.
import assert from "node:assert/strict";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { bundle } from "../../scripts/bundles.mjs";
import { folderWith, projectWith, ROOT, run } from "./support/tools.mjs";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The core as one module that differs from this one only in its version. */
function otherVersion(folder) {
  const code = bundle("*", folder, { minify: false });
  assert.ok(code.includes(`"${version}"`));
  return code.replace(`"${version}"`, '"0.0.1"');
}

test("two versions leave each other's state alone, and that of release 0.1.0, whose key has no version", () => {
  const program = `
    Object.defineProperty(globalThis, Symbol.for("dotnet-culture"), { get() { throw new Error("The release's state was read."); } });
    const copies = [await import(process.argv[2]), await import(process.argv[3])];
    copies.forEach((copy, index) => {
      copy.registerCulture({ Name: "qq", NumberFormat: { NumberDecimalSeparator: "!?"[index] } });
      copy.CultureInfo.CurrentCulture = ["qq", "de-DE"][index];
    });
    for (const { format, formatNumber } of copies) console.log(format("{0:E2} {1:yyyy-MM}", 1234.5, new Date(0)), formatNumber(1.5, "F1", "qq"));`;
  const folder = projectWith({ "main.js": program });
  writeFileSync(join(folder, "other.js"), otherVersion(folder));
  const names = ["dotnet-culture", "./other.js"];
  for (const order of [names, names.toReversed()]) {
    assert.equal(run(process.execPath, ["main.js", ...order], folder), "1!23E+003 1970-01 1!5\n1,23E+003 1970-01 1?5");
  }
});

test("React 18 renders beside React 19, and each provider serves both builds", () => {
  const page = `
    import { createRequire } from "node:module";
    import { CultureProvider } from "dotnet-culture/react";
    import { createElement, version } from "react";
    import { renderToString } from "react-dom/server";
    const { useCulture } = createRequire(import.meta.url)("dotnet-culture/react");
    const Text = () => useCulture().formatNodes("{0} {1:N1}", createElement("b", null, version.slice(0, 2)), 1.5);
    console.log(renderToString(createElement(CultureProvider, { culture: "de-DE" }, createElement(Text))));`;
  const older = projectWith({ "page.js": page });
  const newer = folderWith({ "package.json": '{ "type": "module" }', "page.js": page });
  cpSync(join(older, "node_modules"), join(newer, "node_modules"), { recursive: true });
  for (const name of ["react", "react-dom"])
    symlinkSync(join(ROOT, "node_modules", name), join(newer, "node_modules", name));
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "react@18.3.1", "react-dom@18.3.1"], older);
  const main = [newer, older].map((folder) => `await import(${JSON.stringify(join(folder, "page.js"))});`).join("");
  assert.equal(run(process.execPath, ["--input-type=module", "-e", main]), "<b>19</b> 1,5\n<b>18</b> 1,5");
});
