// The manual's examples as one program, which reports each line that does not give the result that it shows.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./tools.mjs";

const FOLDER = join(ROOT, ".cache/manual");
const IMPORT = /^import [\s\S]*?;$/gm;

function examplesOf(page) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  return blocks.join("\n").replace(/;\n *\/\/ (=>|throws)/g, "; // $1");
}

/** Each example imports what it needs, so a page may import a name twice. */
function importsOf(code) {
  const single = (code.match(IMPORT) ?? []).flatMap((statement) => {
    const [, names, source] = /^import \{([^}]*)\} (.*)/.exec(statement) ?? [];
    return names ? names.match(/\w[\w ]*\w/g).map((name) => `import { ${name} } ${source}`) : statement;
  });
  return [...new Set(single)].join("\n");
}

function asModule(code) {
  const body = code
    .replace(IMPORT, "")
    .replace(
      /^ *(.+); +\/\/ => (.+)$/gm,
      (_, call, value) => `await shows(${JSON.stringify(call)}, async () => ${call}, ${value});`,
    )
    .replace(
      /^ *(.+); +\/\/ throws (\w+).*$/gm,
      (_, call, name) => `await shows(${JSON.stringify(call)}, async () => ${call}, "throws ${name}");`,
    );
  return `${importsOf(code)}\nexport default async function (shows) {\n${body}\n}`;
}

/** Leaves out the pages whose examples import one of these entry points. */
export function manualProgram(leftOut) {
  mkdirSync(FOLDER, { recursive: true });
  const pages = readdirSync(join(ROOT, "docs"))
    .filter((page) => page.endsWith(".md") && examplesOf(page))
    .filter(
      (page) =>
        ![...leftOut, "dotnet-culture/eslint"].some((specifier) => examplesOf(page).includes(`from "${specifier}"`)),
    );
  for (const page of pages) writeFileSync(join(FOLDER, `${page}.js`), asModule(examplesOf(page)));
  return `
    import { runPages } from "./compat-tests/harness/manual-entry.mjs";
    ${pages.map((page, index) => `import page${index} from "./.cache/manual/${page}.js";`).join("\n")}
    runPages({ ${pages.map((page, index) => `"${page}": page${index}`)} }).then(report, (error) => report({ crash: error.stack }));`;
}
