import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const sources = ["src", "polyfills"].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [
      `${folder}/${file}`,
      readFileSync(`${folder}/${file}`, "utf8").replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, ""),
    ]),
);

test("only src/intl and polyfills use the global Intl", () => {
  const users = sources
    .filter(([, code]) => /(typeof|new|[(=]) ?Intl\b/.test(code.replace(/"[^"\n]*"|`[^`]*`/g, "")))
    .map(([file]) => file);
  expect(users.filter((file) => !/^(src\/intl|polyfills)\//.test(file))).toEqual([]);
  expect(users).toContain("src/intl/formatters.ts");
});
