import { expect, test } from "vitest";
import { run } from "../../../src/entries/cli/run.ts";
import { PINNED } from "../../helpers.js";

const installation = { version: "9.9.9", loadPinned: async () => PINNED };

/** A call in de-DE with this on its standard input, and all that it wrote. */
async function piped(input, words, chunkLength = Infinity) {
  const bytes = Buffer.from(input);
  const [chunks, output, errors] = [[], [], []];
  for (let start = 0; start < bytes.length; start += chunkLength)
    chunks.push(bytes.subarray(start, start + chunkLength));
  const terminal = { input: () => chunks, print: (line) => output.push(line), complain: (line) => errors.push(line) };
  const { report, code } = await run([...words, "-c", "de-DE"], installation, terminal);
  if (report !== undefined) (code === 0 ? output : errors).push(report);
  return { output, errors, code };
}

const ROW = "{0}: {1:N2}";
const TABLE = "Müller €\t1234.5\r\nB\t2\r\n";
const wide = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = Buffer.from(TABLE.replace("€", "\x80"), "latin1");

test.each([
  ["UTF-8", TABLE],
  ["UTF-8 with a mark, which wins over the option", `\ufeff${TABLE}`, "--encoding", "latin1"],
  ["UTF-16 with a mark", wide(`\ufeff${TABLE}`)],
  ["big-endian UTF-16", wide(`\ufeff${TABLE}`).swap16()],
  ["UTF-16 with no mark", wide(TABLE)],
  ["Windows-1252", WINDOWS_1252, "--encoding", "windows-1252"],
  ["old Mac line ends, and none at the end", "Müller €\t1234.5\rB\t2"],
  ["a closing Ctrl-Z", `${TABLE}\x1a`],
  ["quoted cells", '"Müller €"\t"1234.5"\n"B"\t2\n'],
  ["commas, with a header", 'Name,Total\n"Müller €", "1234.5"\nB,2\n', "--header"],
  ["Excel's line for the delimiter", "sep=:\nMüller €:1234.5\nB:2\n"],
  ["PowerShell's type line", '#TYPE System.Object\n"Name","Total"\n"Müller €","1234.5"\n"B","2"\n', "--header"],
  ["a title", "Orders, 2024\n\nMüller €|1234.5\nB|2\n", "--skip", "2"],
  ["a German table", "Müller €;1.234,50\nB;2 €\n", "--from", "de-DE"],
  ["an American table", 'Müller €,"$1,234.50"\nB,2\n', "--from", "en-US"],
])("%s is read, in chunks of any length", async (_, input, ...options) => {
  for (const chunkLength of [1, 5, Infinity]) {
    const result = await piped(input, [ROW, ...options], chunkLength);
    expect(result).toEqual({ output: ["Müller €: 1.234,50", "B: 2,00"], errors: [], code: 0 });
  }
});

test.each([
  [["{0:N1}"], "1\n\n 1234.5 \ndecimal:2", ["1,0", "", "1.234,5", "2,0"]],
  [["{0}: {1:d}", "-"], "a b\t2024-03-05\n\t\n", ["a b: 05.03.2024", ""]],
  [["{0}", "--type", "decimal"], "1.10", ["1,10"]],
  [
    ["{0}"],
    'a;b\tc\n5" disk\n"Hi," she said\n"a ""b"""\n\ufffd',
    ["a;b\tc", '5" disk', '"Hi," she said', 'a "b"', "\ufffd"],
  ],
  [["{1}{0}"], '"two;\r\nlines";x\n', ["xtwo;\nlines"]],
  [["{0:D} {1} {2}", "--from", "de-DE"], "5.3.2024;1,50;1.5", ["Dienstag, 5. März 2024 1,5 1,5"]],
  [["parse"], '1,5\n"5.3.2024"', ["1.5", "2024-03-05T00:00:00.0000000"]],
  [["parse", "decimal", "-d", ";"], "1,50;2", ["1.50\t2"]],
  [["{0}", "7"], "not read", ["7"]],
  [["{0}", "-"], "", []],
])("%j reads %j", async (words, input, output) => {
  expect(await piped(input, words)).toEqual({ output, errors: [], code: 0 });
});

test.each([
  [[ROW], WINDOWS_1252, /line 1 is no utf-8.*--encoding windows-1252/],
  [[ROW], Buffer.from("a\t1\nb\t\xc3", "latin1"), /line 2 is no utf-8/],
  [[ROW], "PK\x03\x04", /save it as CSV/],
  [[ROW], "", /the pipe is empty/],
  [["parse"], "", /the pipe is empty/],
  [[ROW], "Name\tTotal\n", /line 1: .*--header/],
  [[ROW], "a 1\n", /Expected 2 values.*--delimiter/],
  [[ROW], "a,1\nb,1,234.50\n", /line 2: .* more values than line 1/],
  [[ROW], "a;1.234\n", /"1.234" may separate thousands.*--from/],
  [[ROW, "--from", "de-DE"], "a;1.5\n", /"1.5" has a group separator/],
  [[ROW], 'a\t1\n"b\t2\nc\t3\n', /line 2 opens a quote/],
  [[ROW, "--encoding", "none"], "a", /Unknown encoding/],
  [["{0}", "1", "--header"], "", /--header is for values from a pipe/],
])("%j refuses %j", async (words, input, message) => {
  const { errors, code } = await piped(input, words);
  expect([errors[0], code > 0]).toEqual([expect.stringMatching(message), true]);
});

test("a bad line is named, the others are printed, and the call fails", async () => {
  expect(await piped("1\nx\u202e\n3", ["{0:F1}"])).toEqual({
    output: ["1,0", "3,0"],
    errors: [expect.stringMatching(/line 2: FormatException.*"x\\u202e"/), "dotnet-culture: 1 of 3 lines failed."],
    code: 1,
  });
});

test("a column that is not used is warned of once", async () => {
  expect((await piped("a\tb\nc\td\n", ["{1}"])).errors).toEqual([expect.stringContaining('"a" is not used')]);
});

test("a line is answered before the next is read", async () => {
  const events = [];
  async function* input() {
    for (const line of ["1", '"2"']) {
      events.push(`read ${line}`);
      yield Buffer.from(`${line}\n`);
    }
    events.push("end");
  }
  await run(["{0}"], installation, { input, print: (line) => events.push(`print ${line}`) });
  expect(events).toEqual(["read 1", "print 1", 'read "2"', "print 2", "end"]);
});
