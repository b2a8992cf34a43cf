import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function sourcesIn(folder) {
  return readdirSync(folder)
    .filter((name) => /\.cs(proj)?$/.test(name))
    .map((name) => join(folder, name));
}

/** Builds a project beside `oracle`, or that one, unless it is built from these sources already. Gives its assembly. */
export function buildOracle(folder, target) {
  const project = pathOf(`../${folder}`);
  const hash = createHash("sha1");
  for (const source of [
    pathOf("../../dotnet/CultureExport.cs"),
    ...[project, pathOf("../oracle")].flatMap(sourcesIn),
  ]) {
    hash.update(readFileSync(source));
  }
  const output = join(project, "bin", `${target}-${hash.digest("hex").slice(0, 12)}`);
  if (!existsSync(`${output}/Oracle.dll`)) {
    const options = ["-c", "Release", "-f", target, "-o", output, "-v", "quiet", "--disable-build-servers"];
    execFileSync("dotnet", ["build", project, ...options], { stdio: ["ignore", 2, 2] });
  }
  return `${output}/Oracle.dll`;
}

/**
 * Starts real .NET: by default .NET 10, with this process's environment.
 * `ask` answers a batch of cases, `values` unwraps answers that must succeed.
 */
export function startOracle({ host = "dotnet", assembly = buildOracle("oracle", "net10.0"), environment } = {}) {
  const child = spawn(host, [assembly], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, ...environment },
  });
  const waiting = [];
  createInterface({ input: child.stdout }).on("line", (line) => {
    const batch = waiting[0];
    if (batch.answers.push(JSON.parse(line)) === batch.size) waiting.shift().resolve(batch.answers);
  });
  child.on("close", (code) => {
    for (const batch of waiting) batch.reject(new Error(`The oracle exited with code ${code}.`));
  });

  async function ask(cases) {
    if (cases.length === 0) return [];
    child.stdin.write(`${cases.map((question) => JSON.stringify(question)).join("\n")}\n\n`);
    return new Promise((resolve, reject) => waiting.push({ size: cases.length, answers: [], resolve, reject }));
  }

  async function values(cases) {
    return (await ask(cases)).map(({ expect, error }, index) => {
      if (error) throw new Error(`${error} from .NET for ${JSON.stringify(cases[index])}`);
      return expect;
    });
  }

  return { ask, values, close: () => child.stdin.end() };
}
