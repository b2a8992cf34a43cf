// Generates sets of .resx files, and asks a ResourceManager that `dotnet build` made of them.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "../harness/random.mjs";

const SATELLITES = "de de-AT fr fr-CA en-GB pt pt-BR es-419 zh zh-Hans zh-Hant zh-TW zh-HK sr sr-Latn nb no".split(" ");
const OTHERS =
  "de-CH de-DE_phoneb de-DE-u-nu-arab fr-BE en en-US en-AU pt-PT es-MX zh-CN zh-SG zh-MO zh-Hant-TW zh-Hans-HK sr-Latn-RS sr-Cyrl-RS nb-NO nn-NO ja ca-ES-valencia";
const CULTURES = ["", ...SATELLITES, ...OTHERS.split(" ")];
const KEYS = [
  ..."ABCDEFGH",
  "a",
  "b",
  "__proto__",
  "constructor",
  "default",
  "Title.Text",
  "$this.Text",
  "Größe",
  "x y",
  "a\x1bb",
  "<😀&\u202e>",
  "two\r\nlines\t",
];

const PIECES = [
  ...[
    "text",
    "{0}",
    "é",
    "€",
    "😀",
    "'",
    '"',
    "\\",
    "`",
    "$",
    " ",
    " ",
    "\t",
    "\n",
    "\r\n",
    "\r",
    "\u00a0",
    "\u2028",
    "\u0085",
  ],
  ...["&amp;", "&amp;lt;", "&lt;/script&gt;", "&quot;", "&apos;", "&#10;", "&#13;", "&#32;", "&#x1B;", "&#x1F600;"],
  ...["<![CDATA[<b>&amp;\r\n]]>", "<![CDATA[ ]]>", "<![CDATA[&#1;]]>", "<!-- note -->", "<b>bold</b>", "<br />"],
];
const BLANKS = [" ", "\n", "\r\n", "\t", "\u00a0", "&#32;", "<![CDATA[ ]]>"];

/** White space in a key stays as it is. */
const asAttribute = (key) =>
  key.replace(/[<&]|[^\s -\uffff]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);

function entry(random, name, culture) {
  const key = asAttribute(name);
  const mark = random.chance(0.8) ? `${culture}:` : "";
  const text = random.chance(0.15) ? random.text(BLANKS, 0, 3) : random.text([...PIECES, mark], 0, 5) + mark;
  const attributes = random.pick(["", "", ' xml:space="preserve"', ' xml:space="preserve"', ' type="System.String"']);
  if (random.chance(0.04)) {
    return `<data name="${key}" type="System.Resources.ResXNullRef, System.Windows.Forms"><value /></data>`;
  }
  const body = random.pick([
    `<value>${text}</value>`,
    `\r\n    <value>${text}</value>\r\n    <comment>For translators</comment>\r\n  `,
    `<comment>First</comment><value xml:space="preserve">${text}</value>`,
    text.replace(/<b>bold<\/b>|<br \/>/g, ""),
  ]);
  return `<data name="${key}"${attributes}>${body}</data>`;
}

function resx(random, culture) {
  const entries = random.list(culture ? 8 : 30, () => entry(random, random.pick(KEYS), culture));
  const others =
    '<resheader name="version"><value>2.0</value></resheader><metadata name="A"><value>no</value></metadata>';
  return `<?xml version="1.0" encoding="utf-8"?>\r\n<root>\r\n  ${others}${entries.join("\r\n  ")}\r\n</root>`;
}

/** Each set has the text of a file for each of its cultures. `answers` is by set, then culture, then key. */
export function judgeResources(seed, count, folder) {
  const random = createRandom(seed);
  const sets = random.list(count, () => {
    const cultures = ["", ...SATELLITES.filter(() => random.chance(0.6))];
    return Object.fromEntries(cultures.map((culture) => [culture, resx(random, culture)]));
  });
  for (const file of ["Judge.csproj", "Program.cs"]) cpSync(new URL(file, import.meta.url), join(folder, file));
  sets.forEach((set, index) => {
    for (const [culture, text] of Object.entries(set)) {
      writeFileSync(join(folder, `Set${index}${culture && `.${culture}`}.resx`), text);
    }
  });
  const questions = { sets: sets.map((_, index) => `Set${index}`), cultures: CULTURES, keys: KEYS };
  writeFileSync(join(folder, "questions.json"), JSON.stringify(questions));
  const dotnet = (...words) => execFileSync("dotnet", words, { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });
  dotnet("build", "-o", "bin/out", "--disable-build-servers");
  return { sets, cultures: CULTURES, keys: KEYS, answers: JSON.parse(dotnet("bin/out/Judge.dll")) };
}
