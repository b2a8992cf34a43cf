// A recording is gzipped JSON lines: a stamp, then one answered case a line.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";

const folder = new URL("../recorded/", import.meta.url);
const fileOf = (name) => new URL(`${name}.jsonl.gz`, folder);

/** The stamp holds the .NET and ICU versions, and the time, on which texts without a date depend. */
export function writeRecording(name, stamp, cases) {
  const lines = [{ source: "Recorded by running .NET (MIT)", ...stamp }, ...cases].map((line) => JSON.stringify(line));
  writeFileSync(fileOf(name), gzipSync(lines.join("\n"), { level: 9 }));
}

export function readRecording(name) {
  const [stamp, ...cases] = gunzipSync(readFileSync(fileOf(name)))
    .toString()
    .split("\n")
    .map((line) => JSON.parse(line));
  return { ...stamp, cases };
}

export const recordingNames = () => readdirSync(folder).map((file) => file.replace(".jsonl.gz", ""));
