// Runs one program on each of today's engines. The program is a module that calls `report` with its result.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { condaPrefix } from "../../harness/installs.mjs";
import { open } from "./chromium.mjs";
import { folderWith, onPath, ROOT, run, serve } from "./tools.mjs";

const MOST_SECONDS = "170";
const PAGE = '<meta charset="utf-8"><script src="/main.js"></script>';
const POST = 'globalThis.report = (result) => fetch("/result", { method: "POST", body: JSON.stringify(result) });';
// React's renderer leaves a message port open, which would keep the process alive.
const WRITE = `globalThis.report = (result) => {
  process.getBuiltinModule("node:fs").writeFileSync("result.json", JSON.stringify(result));
  process.exit();
};`;

async function inChromium(context, script) {
  const { url, posted } = await serve(context, folderWith({ "index.html": PAGE, "main.js": POST + script }));
  const { page } = await open("about:blank");
  await page.goto(url, { waitUntil: "commit" });
  context.after(() => page.close());
  return posted;
}

async function inFirefox(context, script) {
  const { url, port, posted } = await serve(context, folderWith({ "index.html": PAGE, "main.js": POST + script }));
  // With the test's own server for a proxy, Firefox's background requests never leave the machine.
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.connectivity-service.enabled": false,
    "network.captive-portal-service.enabled": false,
    "dom.max_script_run_time": 0,
  };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  const profile = folderWith({ "user.js": lines.join("\n") });
  const firefox = spawn(onPath("firefox-esr"), ["--headless", "--no-remote", "--profile", profile, url], {
    stdio: "ignore",
    env: { ...process.env, HOME: profile },
  });
  context.after(() => firefox.kill() && once(firefox, "exit"));
  return posted;
}

function inJavaScriptCore(_context, script) {
  const folder = folderWith({ "main.js": `globalThis.report = (result) => print(JSON.stringify(result));${script}` });
  return run("timeout", [MOST_SECONDS, "jsc", "main.js"], folder);
}

const onServer = (command, ...flags) => {
  return (_context, script) => {
    const folder = folderWith({ "main.cjs": WRITE + script });
    run(
      "env",
      ["DENO_NO_UPDATE_CHECK=1", "DO_NOT_TRACK=1", "timeout", MOST_SECONDS, command(), ...flags, "main.cjs"],
      folder,
    );
    return readFileSync(join(folder, "result.json"), "utf8");
  };
};

/** `icu` has the release of the engine's ICU, or the two around it where conda-forge lacks that one. */
export const ENGINES = {
  Chromium: { start: inChromium, icu: ["78.2"] },
  Firefox: { start: inFirefox, icu: ["78.2"] },
  JavaScriptCore: { start: inJavaScriptCore, icu: ["72.1"] },
  Bun: { start: onServer(() => `${condaPrefix("bun=1.3.11")}/bin/bun`), icu: ["75.1"], hasNodeModules: true },
  Deno: {
    start: onServer(
      () => `${condaPrefix("deno=2.8.0")}/bin/deno`,
      "run",
      "--no-remote",
      "--allow-read",
      "--allow-write=.",
      "--allow-env",
    ),
    icu: ["75.1", "78.2"],
    hasNodeModules: true,
  },
};

/** The generators of cases read the pinned cultures from a file, which an engine may not be able to. */
const pinnedCulturesFromPackage = {
  name: "pinned cultures from the package",
  setup(bundler) {
    bundler.onLoad({ filter: /pinned-cultures\.mjs$/ }, () => ({
      contents: `import cultures from "dotnet-culture/cultures/all"; export const readPinnedCultures = () => ({ cultures });`,
      resolveDir: ROOT,
    }));
  },
};

/** What a module, which may import the built package by its name, reports on an engine. `before` is a script. */
export async function runOn(context, engine, source, before = "") {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    bundle: true,
    write: false,
    external: ["node:*"],
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [pinnedCulturesFromPackage],
    logLevel: "silent",
  });
  const script = `${before}\ntry { ${outputFiles[0].text} } catch (error) { report({ crash: error + error.stack }); }`;
  const result = JSON.parse(await ENGINES[engine].start(context, script));
  if (result.crash) throw new Error(`${engine} could not run the program: ${result.crash}`);
  return result;
}

/** An expression for large data, which an engine reads faster as JSON than as code. */
export const dataLiteral = (value) => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
