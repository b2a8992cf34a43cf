import typescript from "typescript";
import { expect, test } from "vitest";
import { shortening } from "../scripts/build/internal-names.mjs";

const { config } = typescript.readConfigFile("tsconfig.json", typescript.sys.readFile);
const { fileNames, options } = typescript.parseJsonConfigFileContent(config, typescript.sys, ".");
const program = typescript.createProgram(fileNames, options);
const checker = program.getTypeChecker();
const short = new Map(Object.entries(shortening.mangleCache));
const { ObjectLiteralExpression, InterfaceDeclaration, ClassDeclaration, TypeLiteral } = typescript.SyntaxKind;

const nodes = [];
function visit(node) {
  nodes.push(node);
  node.forEachChild(visit);
}
for (const name of fileNames.filter((file) => !file.includes("playground"))) visit(program.getSourceFile(name));

test("no object has two properties that the build gives the same name", () => {
  const shapes = nodes
    .filter(({ kind }) => [ObjectLiteralExpression, InterfaceDeclaration, ClassDeclaration, TypeLiteral].includes(kind))
    .map((node) => checker.getTypeAtLocation(node).getProperties())
    .map((properties) => properties.map(({ name }) => name));
  const clashes = (names) => new Set(names.map((name) => short.get(name) ?? name)).size < names.length;
  expect(shapes.filter(clashes)).toEqual([]);
  expect([...short.keys()].filter((name) => !shapes.some((names) => names.includes(name)))).toEqual([]);
});

test("no shortened name belongs to an outside type, or is the key of a table", () => {
  const isOutside = (symbol) =>
    symbol?.declarations?.some((node) => /node_modules/.test(node.getSourceFile().fileName));
  const isMisused = ({ parent, text }) => {
    if (typescript.isPropertyAccessExpression(parent)) return isOutside(checker.getSymbolAtLocation(parent.name));
    const wanted = parent.parent.kind === ObjectLiteralExpression && checker.getContextualType(parent.parent);
    return wanted && (isOutside(wanted.getProperty(text)) || wanted.getStringIndexType());
  };
  const names = nodes.filter(
    (node) => typescript.isIdentifier(node) && short.has(node.text) && node.parent.name === node,
  );
  expect(names.length).toBeGreaterThan(1000);
  expect(names.filter(isMisused).map((node) => `${node.getSourceFile().fileName}: ${node.text}`)).toEqual([]);
});

test("a shortened name is public only where the source reads it by a string", () => {
  const seen = new Set();
  const names = new Set();
  function collect(type) {
    const [declaration] = type.getSymbol()?.declarations ?? [];
    if (seen.has(type)) return;
    seen.add(type);
    for (const part of type.types ?? type.resolvedTypeArguments ?? []) collect(part);
    if (/node_modules/.test(declaration?.getSourceFile().fileName) || !(type.flags & typescript.TypeFlags.Object))
      return;
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(isPublic);
    const properties = type.getProperties().filter(isPublic);
    for (const { name } of properties) names.add(name);
    for (const symbol of [...properties, ...signatures.flatMap(({ parameters }) => parameters)])
      collect(checker.getTypeOfSymbol(symbol));
    for (const signature of signatures) collect(signature.getReturnType());
  }
  const isPublic = (member) =>
    member.name?.[0] !== "_" && !member.getJsDocTags().some(({ name }) => name === "internal");
  for (const entry of fileNames.filter((file) => /index\.ts$/.test(file) && !file.includes("cli"))) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
      collect(checker.getTypeOfSymbol(symbol));
  }
  expect([...names].filter((name) => short.has(name)).sort()).toEqual(["calendar", "kind", "offset", "position"]);
});
