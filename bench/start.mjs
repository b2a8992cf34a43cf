// The cost of a process's first call.
import { execFileSync } from "node:child_process";
import { median, report } from "./timing.mjs";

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
  const times = programs.map(() => []);
  for (let round = 0; round < RUNS; round++) {
    programs.forEach((code, index) => {
      const start = performance.now();
      run(code);
      times[index].push(performance.now() - start);
    });
  }
  const [intl, ours] = times.map(median);
  report(
    "Cold start",
    `ours ${ours.toFixed(1)} ms, Intl alone ${intl.toFixed(1)} ms (${(ours / intl).toFixed(2)}×, at most 1.5×)`,
    ours <= 1.5 * intl,
  );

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
  report("Intl formatters built with a pinned culture", built, built === "0");
}
