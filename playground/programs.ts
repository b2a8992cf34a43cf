// A call as a whole program, in C# and in TypeScript, which prints the table's text.
import { visibleJson } from "../src/entries/cli/table";
import { TYPE_NAMES } from "../src/entries/cli/values";
import type { Answer } from "./answers";
import type { Question } from "./question";

export interface Setting {
  culture: string;
  /** Whether the TypeScript brings .NET's data, and so gives the same text on every runtime. */
  isPinned: boolean;
  isFramework: boolean;
}

const EXPORTS = [
  ...TYPE_NAMES,
  ...["CultureInfo", "DateTimeStyles", "NumberStyles", "TimeSpanStyles", "format", "formatNumber", "registerCulture"],
];
const STRING_LITERAL = /"(?:[^"\\]|\\.)*"/g;
const LONGEST_COMMENT = 100;

export function csharpProgram(
  { call, print }: Question,
  { culture, isFramework }: Setting,
  answer: Answer | undefined,
): string {
  return lines(
    isFramework && "// On .NET Framework, whose cultures have Windows's data",
    "using System;",
    "using System.Globalization;",
    namesIn(call.csharp).has("BigInteger") && "using System.Numerics;",
    "",
    `var culture = CultureInfo.GetCultureInfo(${visibleJson(culture)});`,
    `var result = ${call.csharp};`,
    `Console.WriteLine(${print?.csharp ?? "result"});`,
    commentOn(answer),
  );
}

export function typescriptProgram({ call, print }: Question, setting: Setting, answer: Answer): string {
  const { culture, isPinned, isFramework } = setting;
  const statements = lines(
    isPinned && "registerCulture(pinned);",
    `const culture = ${isFramework ? "frameworkCulture" : "CultureInfo.GetCultureInfo"}(${visibleJson(culture)});`,
    `const result = ${call.typescript};`,
    `console.log(${print?.typescript ?? "result"});`,
  );
  const used = namesIn(statements);
  const imported = EXPORTS.filter((name) => used.has(name)).sort();
  return lines(
    `import { ${imported.join(", ")} } from "dotnet-culture";`,
    isPinned && `import pinned from "dotnet-culture/cultures/${culture}";`,
    isFramework && 'import { frameworkCulture } from "dotnet-culture/framework";',
    "",
    statements,
    commentOn(answer),
  );
}

function lines(...texts: (string | false)[]): string {
  return texts.filter((text) => text !== false).join("\n");
}

/** Those that no point precedes, since `NumberStyles.Any` needs no `Any`. */
function namesIn(code: string): Set<string> {
  return new Set(code.replace(STRING_LITERAL, "").match(/(?<![\w.])\w+/g));
}

function commentOn(answer: Answer | undefined): string | false {
  if (!answer || answer.text.length > LONGEST_COMMENT) return false;
  return answer.fault === undefined ? `// ${visibleJson(answer.text)}` : `// throws ${answer.text}`;
}
