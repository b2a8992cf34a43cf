import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, dirname, extname, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const MODULES = fileURLToPath(new URL("../node_modules/", import.meta.url));
export const HERMES = join(
  MODULES,
  `hermes-engine-cli/${process.platform === "darwin" ? "osx" : "linux64"}-bin/hermes`,
);

/** The oldest Node that the package supports, the one that runs these checks, and the newest. */
export const NODES = {
  "Node 18": fileURLToPath(new URL("../.cache/node18/bin/node", import.meta.url)),
  "this Node": process.execPath,
  "Node 26": fileURLToPath(new URL("../.cache/node26/bin/node", import.meta.url)),
};

const scratch = mkdtempSync(join(tmpdir(), "dotnet-culture-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function run(command, parameters, cwd = ROOT) {
  try {
    return execFileSync(command, parameters, {
      cwd,
      encoding: "utf8",
      maxBuffer: 1e8,
      stdio: "pipe",
      env: { ...process.env, NODE_TEST_CONTEXT: undefined },
    }).trim();
  } catch (error) {
    throw new Error(`${command} failed: ${error.code ?? ""} ${`${error.stdout}${error.stderr}`.slice(-2000)}`);
  }
}

export function onPath(command) {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
  if (!found) throw new Error(`${command} is not on PATH.`);
  return found;
}

let tarball;

/** The built package, packed. */
export function packed() {
  if (!tarball) {
    const folder = folderWith({});
    const [{ filename, size }] = JSON.parse(
      /^\[[\s\S]*/m.exec(run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", folder]))[0],
    );
    tarball = { path: join(folder, filename), size };
  }
  return tarball;
}

/** A project with the package installed, and with the polyfill packages if asked. */
export function projectWith(files, { source = packed().path, polyfills = false } = {}) {
  const folder = folderWith({ "package.json": '{ "type": "module" }', ...files });
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], folder);
  if (polyfills) linkPolyfills(folder);
  return folder;
}

export function linkPolyfills(folder) {
  mkdirSync(join(folder, "node_modules/@formatjs"), { recursive: true });
  for (const name of ["getcanonicallocales", "locale", "pluralrules", "numberformat", "datetimeformat"]) {
    symlinkSync(join(MODULES, `@formatjs/intl-${name}`), join(folder, `node_modules/@formatjs/intl-${name}`));
  }
}

export function linkReact(folder) {
  symlinkSync(join(ROOT, "node_modules/react"), join(folder, "node_modules/react"));
}

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves folders on loopback under a strict Content-Security-Policy. `posted` resolves with the first body sent. */
export async function serve(context, ...folders) {
  const requests = [];
  let receive;
  const posted = new Promise((resolve) => {
    receive = resolve;
  });
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://127.0.0.1").pathname;
    if (request.method === "POST" && path === "/result") receive(Buffer.concat(await request.toArray()).toString());
    requests.push(path);
    const file = folders
      .map((folder) => join(folder, path === "/" ? "index.html" : path))
      .find((name) => extname(name) && existsSync(name));
    response.writeHead(file ? 200 : 404, {
      "content-type": TYPES[extname(file ?? "")] ?? "text/plain",
      "content-security-policy": "default-src 'self'",
    });
    response.end(file && readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  context.after(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { url: `http://127.0.0.1:${port}`, port, requests, posted };
}
