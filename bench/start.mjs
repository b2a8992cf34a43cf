// The cost of a process's first call.
import { execFileSync } from "node:child_process";
import { line, times } from "./tables.mjs";
import { median } from "./timing.mjs";

const RUNS = 31;
const run = (code) =>
  execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });

export function measureColdStart() {
  const programs = [
    'new Intl.NumberFormat("en-US").format(1234.5);',
    'import { formatNumber } from "dotnet-culture"; formatNumber(1234.5, "N2", "en-US");',
  ];
  const durations = programs.map(() => []);
  for (let round = 0; round < RUNS; round++) {
    programs.forEach((code, index) => {
      const start = performance.now();
      run(code);
      durations[index].push(performance.now() - start);
    });
  }
  const [intl, ours] = durations.map(median);

  const built = run(`
    import { format, registerCulture } from "dotnet-culture";
    import german from "dotnet-culture/cultures/de-DE";
    let count = 0;
    for (const name of ["NumberFormat", "DateTimeFormat"]) {
      Intl[name] = new Proxy(Intl[name], { construct: (target, parts) => ++count && new target(...parts) });
    }
    registerCulture(german);
    format({ locale: "de-DE" }, "{0:N2} {0:C} {1:F}", 1234.5, new Date());
    process.stdout.write(String(count));`);
  const firstCall = "Import and first `N2`, against a process that builds one `Intl.NumberFormat`";
  return [
    line(ours <= 1.5 * intl, firstCall, `${times(ours / intl, 2)} the time`, "1.5×"),
    line(built === "0", "Intl formatters built with a pinned culture", built, "0"),
  ];
}
