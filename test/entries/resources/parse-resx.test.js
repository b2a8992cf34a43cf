import { parseResx } from "dotnet-culture/resources";
import { expect, test } from "vitest";
import { expectError } from "../../helpers.js";

const file = (entries, encoding = "utf-8") =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<root>\r\n${entries}\r\n</root>`;
const entry = (value) => `<data name="A"><value>${value}</value></data>`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const TEXT = "é€";

test.each([
  ["a text with a byte order mark", `\ufeff${file(entry(TEXT), "utf-16")}`],
  ["an ArrayBuffer", new TextEncoder().encode(file(entry(TEXT))).buffer],
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${file(entry(TEXT))}`)],
  ["UTF-8 that says it is UTF-16", Buffer.from(file(entry(TEXT), "utf-16"))],
  ["UTF-8 with no declaration", Buffer.from(`<root>${entry(TEXT)}</root>`)],
  ["UTF-16", utf16(`\ufeff${file(entry(TEXT), "utf-16")}`)],
  ["UTF-16 that says it is UTF-8", utf16(`\ufeff${file(entry(TEXT))}`)],
  ["UTF-16 with no byte order mark", utf16(file(entry(TEXT), "utf-16"))],
  ["big-endian UTF-16", utf16(`\ufeff${file(entry(TEXT), "utf-16")}`).swap16()],
  ["UTF-32", utf32(`\ufeff${file(entry(TEXT), "utf-32")}`)],
  ["Windows-1252", Buffer.from(file(entry("\xe9\x80"), "Windows-1252"), "latin1")],
  ["ISO-8859-15", Buffer.from(file(entry("\xe9\xa4"), "ISO-8859-15"), "latin1")],
  ["ISO-8859-1", Buffer.from(file(entry("\xe9&#8364;"), "iso-8859-1"), "latin1")],
])("%s is read", (_, saved) => {
  expect(parseResx(saved)).toEqual({ A: TEXT });
});

test("what is no string is skipped", () => {
  const entries = `
    <data name="Logo" type="System.Drawing.Bitmap, System.Drawing" mimetype="application/x-microsoft.net.object.bytearray.base64"><value>AA==</value></data>
    <data name="Count" type="System.Int32, mscorlib"><value>1</value></data>
    <data name="Names" type="System.String[], mscorlib"><value>a</value></data>
    <data name="Terms" type="System.Resources.ResXFileRef, System.Windows.Forms"><value>terms.txt;System.String, mscorlib;utf-8</value></data>
    <data name="&gt;&gt;button.Name" xml:space="preserve"><value>button</value></data>
    <metadata name="$this.Localizable"><value>True</value></metadata>
    <!-- <data name="Example"><value>no</value></data> -->
    <data name="Typed" type="System.String, mscorlib"><value>yes</value></data>
    <data name="Count"><value>a repeat</value></data>`;
  expect(parseResx(file(entries))).toEqual({ Typed: "yes" });
});

test.each([
  ["a bare ampersand", file(entry("😀😀😀\n& more")), /line 4/],
  ["an entity of HTML", file(entry("&nbsp;")), /line 3.*nbsp/],
  ["a tag that is not closed", file('<data name="A"><value>a</data>'), /line 3.*value/],
  ["a cut file", file(entry("a")).slice(0, -7), /line 3.*root/],
  ["a control character", file(entry("\x1b")), /line 3.*u001b/],
  ["an empty file", "", /line 1/],
  ["another kind of XML", "\n<xliff />", /line 2.*<root>/],
  ["an entry with no name", file("<data><value>a</value></data>"), /line 3.*a name/],
  ["an entry with no value", file('<data name="A"><comment /></data>'), /line 3.*<value>/],
  ["a code page that is not declared", Buffer.from(file(entry("\xe9")), "latin1"), /line 3.*Save it as UTF-8/],
  ["an unknown encoding", Buffer.from(file("", "x-none")), /line 1.*x-none/],
  ["an entity of a DTD", `<!DOCTYPE root [<!ENTITY a "b">]>\n<root>${entry("&a;")}</root>`, /line 2.*&a;/],
  ["endless nesting", `<root>${"<a>".repeat(1e5)}`, /nested too deeply/],
])("%s is refused with its line", (_, saved, message) => {
  expectError(() => parseResx(saved), "FormatException", message);
});

test("a long file is read in pieces, wherever <data stands, and a late fault has its line", () => {
  const pairs = [...Array(1000).keys()].map((index) => [`😀${index}`, `<data ${index}\r\n`]);
  const entries = pairs.map(
    ([key, text]) => `<!-- <data --><data name="${key}"><value><![CDATA[${text}]]></value></data>`,
  );
  const long = `${"+/".repeat(30_000)}\r\n`;
  const text = [entry(`${long}<data />`), ...entries].join("");
  expect(parseResx(file(text))).toEqual({ A: long, ...Object.fromEntries(pairs) });
  expectError(() => parseResx(file(`${text}<data name="B">&</data>`)), "FormatException", "line 1004");
  expectError(() => parseResx(file(`${text}<data />`)), "FormatException", /line 1004.*a name/);
});

test("a file past the limit, or no file, is refused", () => {
  expectError(() => parseResx(new Uint8Array(50_000_001)), "ArgumentOutOfRangeException", "50,000,000");
  expectError(() => parseResx(file(entry("<b/>".repeat(2e5)))), "ArgumentOutOfRangeException", "200,000 tags");
  expectError(() => parseResx({}), "ArgumentException", "bytes or a text");
});
