// What the plugins do with each release of Fable's runtime, on made-up runtimes. The real ones run with the other runtimes.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { esbuildPlugin, vitePlugin } from "dotnet-culture/fable";
import { build as esbuild } from "esbuild";
import { afterAll, describe, expect, test, vi } from "vitest";
import { expectError } from "../../helpers.js";

const scratch = mkdtempSync(join(tmpdir(), "dotnet-culture-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const RUNTIME_FILES = {
  "String.js": "export const format = () => {};",
  "Double.js": "export const parse = () => {};",
  "System.js": "export * from 'dotnet-culture/exceptions';",
  "Reflection.js": "export const class_type = () => {};",
  "Types.js": "export const toString = () => {};",
};
const IMPORTED = ["String", "Double"];

/** The path of a program that imports from a runtime in a folder. `version` is that in the folder's package.json. */
function programWith(runtime, version) {
  const root = mkdtempSync(join(scratch, "case-"));
  mkdirSync(join(root, runtime));
  for (const [name, text] of Object.entries(RUNTIME_FILES)) writeFileSync(join(root, runtime, name), text);
  if (version) writeFileSync(join(root, runtime, "package.json"), JSON.stringify({ version }));
  const imports = IMPORTED.map((name) => `export * as ${name} from "./${runtime}/${name}.js";`);
  writeFileSync(join(root, "App.js"), imports.join("\n"));
  return join(root, "App.js");
}

/** Each gives the modules that were replaced, and the plugin's warnings. */
const BUNDLERS = {
  async esbuild(program, runtime, options) {
    const { metafile, warnings } = await esbuild({
      entryPoints: [program],
      bundle: true,
      write: false,
      metafile: true,
      logLevel: "silent",
      external: ["dotnet-culture/*"],
      plugins: [esbuildPlugin(options)],
    });
    const standIns = Object.keys(metafile.inputs).filter((path) => path.startsWith("dotnet-culture-fable:"));
    return {
      replaced: IMPORTED.filter((name) => standIns.some((path) => path.endsWith(`${runtime}/${name}.js`))),
      warnings: warnings.filter(({ pluginName }) => pluginName).map(({ text }) => text),
    };
  },
  async Rollup(program, runtime, options) {
    const warnings = [];
    const plugin = {
      ...vitePlugin(options),
      resolve: async (source, importer) => ({ id: join(dirname(importer), source) }),
      warn: (text) => warnings.push(text),
    };
    const ids = await Promise.all(IMPORTED.map((name) => plugin.resolveId(`./${runtime}/${name}.js`, program)));
    plugin.generateBundle();
    return { replaced: IMPORTED.filter((_, index) => ids[index] !== undefined), warnings };
  },
};

describe.each(Object.entries(BUNDLERS))("under %s", (_, bundle) => {
  test.each([
    ["fable-library-js.5.28.0", undefined, IMPORTED, []],
    ["fable-library-js", "2.13.1", IMPORTED, []],
    ["fable-library-js.5.15.0", undefined, ["String"], []],
    ["fable-library-js", "2.5.1", ["String"], []],
    ["fable-library-js.5.20.1", undefined, ["String"], ["found Fable 5.20. It leaves the parsing of numbers"]],
    ["fable-library-js.6.0.0-beta.1", undefined, IMPORTED, ["found Fable 6.0"]],
    ["fable-library-js", "2.14.0", IMPORTED, ["found version 2.14"]],
    ["fable-library-js", undefined, ["String"], ["cannot read"]],
    ["runtime", "2.13.1", [], ["--fableLib"]],
  ])("%s, of version %s, has %j replaced", async (runtime, version, replaced, warnings) => {
    expect(await bundle(programWith(runtime, version), runtime)).toEqual({
      replaced,
      warnings: warnings.map((text) => expect.stringContaining(text)),
    });
  });

  test("fableVersion settles it", async () => {
    const runtime = "fable-library-js";
    const built = await bundle(programWith(runtime), runtime, { fableVersion: "5.29" });
    expect(built).toEqual({ replaced: IMPORTED, warnings: [] });
  });
});

test("esbuild's warning is printed too", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  await esbuild({ entryPoints: [programWith("runtime")], bundle: true, write: false, plugins: [esbuildPlugin()] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("--fableLib")]]);
  warn.mockRestore();
});

test.each([5.28, "five", ""])("%j is no fableVersion", (fableVersion) => {
  expectError(() => vitePlugin({ fableVersion }), "ArgumentException", "fableVersion");
});
