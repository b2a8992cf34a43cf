import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const project = fileURLToPath(new URL("../oracle/", import.meta.url));

function build() {
  const hash = createHash("sha1");
  for (const file of readdirSync(project).filter((name) => /\.cs(proj)?$/.test(name))) {
    hash.update(readFileSync(project + file));
  }
  hash.update(readFileSync(new URL("../../dotnet/CultureExport.cs", import.meta.url)));
  const output = `${project}bin/${hash.digest("hex").slice(0, 12)}`;
  if (!existsSync(`${output}/Oracle.dll`)) {
    const options = ["-c", "Release", "-o", output, "-v", "quiet", "--disable-build-servers"];
    execFileSync("dotnet", ["build", project, ...options], { stdio: ["ignore", 2, 2] });
  }
  return `${output}/Oracle.dll`;
}

/** Starts real .NET. `ask` answers a batch of cases, `values` unwraps answers that must succeed. */
export function startOracle() {
  const child = spawn("dotnet", [build()], { stdio: ["pipe", "pipe", "inherit"] });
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
