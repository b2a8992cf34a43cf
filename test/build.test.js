import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INTERNAL_NAMES } from "../scripts/build/internal-names.mjs";

const sources = ["src", "polyfills"].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [
      `${folder}/${file}`,
      readFileSync(`${folder}/${file}`, "utf8").replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, ""),
    ]),
);

test("no property that the build shortens is also named by a string", () => {
  const quoted = new RegExp(`(?<!Pick<.*)"(${INTERNAL_NAMES.join("|")})"`);
  expect(
    sources.filter(([, code]) => quoted.test(code)).map(([file, code]) => `${file}: ${quoted.exec(code)[0]}`),
  ).toEqual([]);
});

test("only src/intl and polyfills use the global Intl", () => {
  const users = sources
    .filter(([, code]) => /(typeof|new|[(=]) ?Intl\b/.test(code.replace(/"[^"\n]*"|`[^`]*`/g, "")))
    .map(([file]) => file);
  expect(users.filter((file) => !/^(src\/intl|polyfills)\//.test(file))).toEqual([]);
  expect(users).toContain("src/intl/formatters.ts");
});
