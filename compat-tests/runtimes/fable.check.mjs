// Tables of F# expressions, run on four hosts by dotnet fsi, by plain Fable, and by Fable with this package.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build as esbuild } from "esbuild";
import { createServer, build as vite } from "vite";
import { esbuildPlugin, vitePlugin } from "../../dist/fable.js";
import { packagesIn } from "../harness/installs.mjs";
import { casesOf, entryOf, PINNING_MODULE, sources } from "./fable/programs.mjs";
import { projectWith, ROOT } from "./support/tools.mjs";

const HOSTS = [
  { LC_ALL: "en_US.UTF-8", TZ: "America/New_York" },
  { LC_ALL: "de_DE.UTF-8", TZ: "Europe/Berlin" },
  { LC_ALL: "th_TH.UTF-8", TZ: "Asia/Bangkok" },
  { LC_ALL: "ar_SA.UTF-8", TZ: "UTC" },
];

/** The tables whose calls name no culture but the invariant one. */
const IMPLICIT_TABLES = ["ordinary", "supplied"];
const EVERY_TABLE = [...IMPLICIT_TABLES, "named", "binding", "current"];

const OLDER_FABLE = new URL("../fable-versions/", import.meta.url);
// Before Vite sets NODE_ENV to "production", in which npm would install none of it.
packagesIn(OLDER_FABLE);

let root;
/** For each host, what each expression printed, by its place. */
let dotnet;
let plainFable;

const readResults = (output) => new Map(output.split("\n").map((line) => line.split("\t")));

function runOnEachHost(command, parameters) {
  return HOSTS.map((host) =>
    readResults(execFileSync(command, parameters, { cwd: root, encoding: "utf8", env: { ...process.env, ...host } })),
  );
}

let entryCount = 0;

function writeEntry(folder, tables) {
  const entry = `entry${++entryCount}.js`;
  writeFileSync(join(root, entry), entryOf(folder, tables));
  return entry;
}

/** Each bundles an entry, with the plugin unless `options` is missing, and gives the bundle's path. */
const BUNDLERS = {
  async esbuild(entry, options) {
    const plugins = options ? [esbuildPlugin(options)] : [];
    const built = await esbuild({
      absWorkingDir: root,
      entryPoints: [entry],
      bundle: true,
      outdir: "esbuild",
      plugins,
    });
    assert.deepEqual(built.warnings, []);
    return join("esbuild", entry);
  },
  async Vite(entry, options) {
    const plugins = options ? [vitePlugin(options)] : [];
    const lib = { entry, formats: ["es"], fileName: () => entry };
    await vite({ root, logLevel: "error", plugins, build: { outDir: "vite", lib } });
    return join("vite", entry);
  },
};

async function runBundle(bundle, folder, tables, options) {
  return runOnEachHost(process.execPath, [await bundle(writeEntry(folder, tables), options)]);
}

/** Compiles both projects, each into a folder of its name in lower case. */
async function compile(compiler, folder) {
  const compiling = ["Bare", "Globalized"].map((project) =>
    promisify(execFile)(compiler, [`${project}.fsproj`, project.toLowerCase()], { cwd: folder }),
  );
  for (const { stdout, stderr } of await Promise.all(compiling)) {
    assert.doesNotMatch(stdout + stderr, /: Error:? |^ERROR/m);
    assert.doesNotMatch(stdout + stderr, /(Globalization|DotnetCulture)\.fs \(/, "Our files compile with no warning.");
  }
}

before(async () => {
  const older = Object.entries(sources("5.15")).map(([path, text]) => [`older/${path}`, text]);
  root = projectWith({ ...sources(), ...Object.fromEntries(older), "pin.js": PINNING_MODULE });
  await compile(join(ROOT, "node_modules/.bin/fable"), root);
  dotnet = runOnEachHost("dotnet", ["fsi", "Dotnet.fsx"]);
  plainFable = await runBundle(BUNDLERS.esbuild, "bare", ["ordinary"]);
});

/** What an expression must print on a host. The head of ordinary.txt explains the marks. */
function expectedOf(table, { place, mark }, hostIndex, { useHostCulture = false } = {}) {
  if (mark === "Fable's") return plainFable[hostIndex].get(place);
  const isInvariant = useHostCulture ? mark === "invariant" : IMPLICIT_TABLES.includes(table) && mark !== "host";
  return dotnet[hostIndex].get(isInvariant ? `invariant ${place}` : place);
}

/** `version` is that of an older Fable. `isExcused` tells where its own answer may stand. */
function assertTables(results, tables, options, { version, isExcused = () => false } = {}) {
  const differences = HOSTS.flatMap(({ LC_ALL: host }, hostIndex) =>
    tables.flatMap((table) =>
      casesOf(table, version).flatMap((question) => {
        const expected = expectedOf(table, question, hostIndex, options);
        const actual = results[hostIndex].get(question.place);
        assert.notEqual(expected, undefined, `The judge did not answer ${question.place}.`);
        return actual === expected || isExcused(question, actual, hostIndex)
          ? []
          : [{ host, ...question, actual, expected }];
      }),
    ),
  );
  assert.deepEqual(differences, []);
}

function rightOn(results, hostIndex) {
  return casesOf("ordinary").filter(({ place }) => results[hostIndex].get(place) === dotnet[hostIndex].get(place));
}

function assertNothingRightBecameWrong(results, plain = plainFable) {
  for (const hostIndex of HOSTS.keys()) {
    const stillRight = new Set(rightOn(results, hostIndex).map(({ place }) => place));
    assert.deepEqual(
      rightOn(plain, hostIndex).filter(({ place }) => !stillRight.has(place)),
      [],
    );
  }
}

test("the four hosts differ, and plain Fable is right on many expressions but not on all", (context) => {
  const { place } = casesOf("ordinary").find(({ expression }) => expression === "moment.ToString()");
  assert.equal(new Set(dotnet.map((results) => results.get(place))).size, HOSTS.length);
  for (const [hostIndex, { LC_ALL: host }] of HOSTS.entries()) {
    const right = rightOn(plainFable, hostIndex).length;
    context.diagnostic(`${host}: plain Fable is right on ${right} of ${casesOf("ordinary").length}`);
    assert.ok(right > 100 && right < casesOf("ordinary").length);
  }
});

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(`under ${name}`, () => {
    test("the plugin, with DotnetCulture.fs, makes nothing wrong", async () => {
      const tables = [...IMPLICIT_TABLES, "binding"];
      const results = await runBundle(bundle, "bare", tables, {});
      assertNothingRightBecameWrong(results);
      assertTables(results, tables);
    });

    test("with Globalization.fs too, what names or sets a culture prints what .NET does", async () => {
      const results = await runBundle(bundle, "globalized", EVERY_TABLE, {});
      assertNothingRightBecameWrong(results);
      assertTables(results, EVERY_TABLE);
    });

    test("Globalization.fs needs no plugin for a call that names its culture", async () => {
      assertTables(await runBundle(bundle, "globalized", ["named"]), ["named"]);
    });

    test("with useHostCulture, what names no culture follows the host", async () => {
      const options = { useHostCulture: true };
      assertTables(await runBundle(bundle, "globalized", IMPLICIT_TABLES, options), IMPLICIT_TABLES, options);
    });
  });
}

describe("on Fable 5.15", () => {
  let plain;
  before(async () => {
    const bindings = "node_modules/dotnet-culture/fable";
    cpSync(join(root, bindings), join(root, "older", bindings), { recursive: true });
    await compile(fileURLToPath(new URL("node_modules/.bin/fable", OLDER_FABLE)), join(root, "older"));
    plain = await runBundle(BUNDLERS.esbuild, "older/bare", ["ordinary"]);
  });

  /** What the plugin cannot reach there prints what plain Fable does. */
  const isExcused = ({ place, mark }, actual, hostIndex) =>
    mark === "Fable's" || actual === plain[hostIndex].get(place);

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    for (const [folder, tables] of [
      ["bare", [...IMPLICIT_TABLES, "binding"]],
      ["globalized", EVERY_TABLE],
    ]) {
      test(`under ${name}, the ${folder} program prints what .NET or plain Fable does, and nothing became wrong`, async () => {
        const results = await runBundle(bundle, `older/${folder}`, tables, {});
        assertNothingRightBecameWrong(results, plain);
        assertTables(results, tables, {}, { version: "5.15", isExcused });
      });
    }
  }
});

test("Vite's development server hands out the stand-ins", async (context) => {
  const server = await createServer({
    root,
    logLevel: "error",
    plugins: [vitePlugin({ useHostCulture: true })],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  context.after(() => server.close());
  const importsOf = async (url) =>
    [...(await server.transformRequest(url)).code.matchAll(/ from "([^"]+)"/g)].map(([, path]) => path);
  const standIn = (await importsOf("/globalized/ordinary.js")).find((path) => path.includes("/String.js"));
  assert.match(standIn, /dotnet-culture-fable/);
  const imported = await importsOf(standIn);
  assert.ok(imported.some((path) => path.includes("dotnet-culture_fable.js")));
  assert.deepEqual(
    imported.filter((path) => path.includes("dotnet-culture-fable")),
    [],
  );
});
