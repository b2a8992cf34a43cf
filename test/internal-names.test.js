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
