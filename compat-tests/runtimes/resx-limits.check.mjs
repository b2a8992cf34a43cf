// The stated limits of parseResx must hold in a process with 256 MB, for each shape that a large file may have.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, run } from "./support/tools.mjs";

const PROGRAM = `
  const { parseResx } = require("./dist/resources.cjs");
  try {
    console.log(Object.keys(parseResx(require("fs").readFileSync(process.argv[1]))).length + " keys");
  } catch (error) {
    console.log(error.name + ": " + error.message);
  }`;

const root = (body) => `<root><data name="Emoji"><value>😀</value></data>${body}</root>`;
const entry = (name, value) => `<data name="${name}" xml:space="preserve"><value>${value}</value></data>\r\n`;
const entries = (count, value) => [...Array(count).keys()].map((index) => entry(`Key${index}`, value)).join("");

const FILES = {
  "an image with Windows line ends": [() => root(entry("A", `${"A".repeat(80)}\r\n`.repeat(600_000))), /^2 keys/],
  "the most keys": [() => root(entries(249_999, "a &amp; b ".repeat(13))), /^250000 keys/],
  "more keys": [() => root(entries(700_000, "a")), /^ArgumentOutOfRangeException.*250,000 keys/],
  "the most tags in an entry": [() => root(entry("A", `<b/>${"a".repeat(240)}`.repeat(199_000))), /^2 keys/],
  "more tags": [() => root("<b/>".repeat(12_000_000)), /^ArgumentOutOfRangeException.*200,000 tags/],
  "a fault at the end of one long line": [
    () => root(entry("A", `${"A".repeat(49_000_000)}&`)),
    /^FormatException.*line 1/,
  ],
  "a fault after many lines": [
    () => root(entry("A", `${"\r".repeat(49_000_000)}&`)),
    /^FormatException.*line 49000001/,
  ],
};

for (const [name, [text, expected]] of Object.entries(FILES)) {
  test(`256 MB are enough for ${name}`, () => {
    const path = join(folderWith({ "large.resx": text() }), "large.resx");
    assert.match(run(process.execPath, ["--max-old-space-size=256", "-e", PROGRAM, path]), expected);
  });
}
