// Programs that run both on .NET and, through the library, on Node.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { esbuildPlugin, vitePlugin } from "../../dist/fable.js";
import { folderWith, projectWith, ROOT, run } from "./support/tools.mjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("the ported invoice prints what the C# one does", () => {
  const theirs = run(
    "dotnet",
    ["run", "Invoice.cs", "--property", "PublishAot=false", "--disable-build-servers"],
    folderWith({ "Invoice.cs": read("examples/invoice/Invoice.cs") }),
  );
  assert.match(theirs, /Invoice 004711/);
  assert.equal(
    run(process.execPath, ["invoice.mjs"], projectWith({ "invoice.mjs": read("examples/invoice/invoice.mjs") })),
    theirs,
  );
});

test("an F# sample compiled by Fable prints what dotnet fsi does, under esbuild and under Vite", async () => {
  const root = projectWith({
    "App.fsx": read("compat-tests/runtimes/fable/App.fsx"),
    "pin.js":
      'import { registerCulture } from "dotnet-culture"; import all from "dotnet-culture/cultures/all"; all.forEach(registerCulture);',
    "main.js": 'import "./pin.js"; import "./out/App.js";',
  });
  cpSync(join(root, "node_modules/dotnet-culture/fable/DotnetCulture.fs"), join(root, "DotnetCulture.fs"));
  const theirs = run("dotnet", ["fsi", "App.fsx"], root);
  assert.equal(theirs.split("\n").length, 18);
  assert.doesNotMatch(run(join(ROOT, "node_modules/.bin/fable"), ["App.fsx", "out"], root), /error/i);

  await esbuild({
    absWorkingDir: root,
    entryPoints: ["main.js"],
    bundle: true,
    outfile: "esbuild.js",
    plugins: [esbuildPlugin()],
    logLevel: "error",
  });
  assert.equal(run(process.execPath, ["esbuild.js"], root), theirs);
  await vite({
    root,
    logLevel: "error",
    plugins: [vitePlugin()],
    build: { outDir: "vite", lib: { entry: "main.js", formats: ["es"], fileName: "main" } },
  });
  assert.equal(run(process.execPath, ["vite/main.js"], root), theirs);
});
