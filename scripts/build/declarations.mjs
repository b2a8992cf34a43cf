// Puts the declarations of the core in a stored order. gzip sees only the last 32 KB and pays less for a nearer repeat,
// so a good order takes some 5% off a user's bundle. `npm run size:arrange` searches for one.
import { readFileSync } from "node:fs";
import { parse } from "acorn";

export const ORDER_FILE = new URL("../../data/declaration-order.txt", import.meta.url);

/** Every node below one. With `isEager`, only those that run as the module loads. */
function descendants(node, isEager) {
  if (!node || typeof node !== "object" || (isEager && /Function|ClassBody/.test(node.type))) return [];
  // The name of a property is no use of a declaration.
  const children = Object.entries(node).filter(([part]) => node.computed || !/^(key|property)$/.test(part));
  return [node, ...children.flatMap(([, child]) => descendants(child, isEager))];
}

/** The top-level declarations of a module, one name each, and its other statements. Functions become arrows. */
export function splitModule(code) {
  const textOf = ({ start, end }) => code.slice(start, end);
  const declarations = [];
  const rest = [];
  for (const node of parse(code, { ecmaVersion: 2022, sourceType: "module" }).body) {
    if (node.type === "VariableDeclaration") {
      for (const one of node.declarations) declarations.push({ node: one, text: `${node.kind} ${textOf(one)};` });
    } else if (node.type === "FunctionDeclaration") {
      const isBound = descendants(node).some(({ type, name }) => type === "ThisExpression" || name === "arguments");
      const arrow = `const ${node.id.name} = ${code.slice(node.id.end, node.body.start)}=> ${textOf(node.body)};`;
      declarations.push({ node, text: isBound || node.async || node.generator ? textOf(node) : arrow });
    } else if (node.type === "ClassDeclaration") declarations.push({ node, text: textOf(node) });
    else rest.push(textOf(node));
  }
  return { declarations: declarations.map((one) => ({ ...one, name: one.node.id.name })), rest };
}

/** For each name, those that must be declared before it: what it reads, and all that a call of its may reach. */
export function prerequisites(declarations) {
  const byName = new Map(declarations.map((one) => [one.name, one]));
  const mentions = (nodes) => nodes.map(({ name }) => byName.get(name)).filter(Boolean);
  const reached = new Map(declarations.map((one) => [one, mentions(descendants(one.node))]));
  return new Map(
    declarations.map((one) => {
      const eager = descendants(one.node, true);
      const needs = new Set(mentions(eager).filter((need) => need !== one));
      if (eager.some(({ type }) => /Call|New/.test(type)))
        for (const need of needs) for (const further of reached.get(need)) needs.add(further);
      // A variable that came later was not read, since the module loaded.
      const wasReady = ({ node }) => node.type === "FunctionDeclaration" || node.start < one.node.start;
      return [one.name, [...needs].filter(wasReady).map(({ name }) => name)];
    }),
  );
}

/** A name that the stored order lacks follows the one that it followed before. */
function storedOrder(declarations, needs) {
  const wanted = readFileSync(ORDER_FILE, "utf8").split(/\s+/);
  declarations.forEach(({ name }, index) => {
    if (!wanted.includes(name)) wanted.splice(wanted.indexOf(declarations[index - 1]?.name) + 1, 0, name);
  });
  const placed = new Set();
  function place(name) {
    if (placed.has(name) || !needs.has(name)) return;
    needs.get(name).forEach(place);
    placed.add(name);
  }
  wanted.forEach(place);
  return [...placed];
}

export function arranged(code) {
  const { declarations, rest } = splitModule(code);
  const texts = new Map(declarations.map(({ name, text }) => [name, text]));
  return [...storedOrder(declarations, prerequisites(declarations)).map((name) => texts.get(name)), ...rest].join(
    "\n\n",
  );
}
