// Finds our functions by the signature that a call resolves to, whatever name the caller has for them.
import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import type { TypedFile } from "../rule";
import { isOurs, namesAround } from "./declarations";
import { typeOf } from "./types";

export type Call = TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

export interface OurCall {
  /** The function or method. For a callable type it is the type's name. */
  name: string;
  /** The class, interface or object that holds it. A function is its own. */
  owner: string;
  parameters: readonly ts.ParameterDeclaration[];
  parameterNames: string[];
  /** Those before the first spread, whose places are known. */
  args: TSESTree.Expression[];
  hasSpread: boolean;
}

export function ourCall(file: TypedFile, node: Call): OurCall | undefined {
  const call = file.services.esTreeNodeToTSNodeMap.get(node) as ts.CallLikeExpression;
  const declaration = file.checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || !isOurs(declaration)) return undefined;
  const names = namesAround(declaration);
  const given = node.type === "TaggedTemplateExpression" ? [] : node.arguments;
  const spread = given.findIndex(({ type }) => type === "SpreadElement");
  return {
    name: names[0],
    owner: names[names.length - 1],
    parameters: declaration.parameters,
    parameterNames: declaration.parameters.map(({ name }) => (ts.isIdentifier(name) ? name.text : "")),
    args: (spread < 0 ? given : given.slice(0, spread)) as TSESTree.Expression[],
    hasSpread: spread >= 0,
  };
}

/** The argument of the first parameter that has one of these names. */
export function argumentFor(call: OurCall, ...names: string[]): TSESTree.Expression | undefined {
  return call.args[call.parameterNames.findIndex((name) => names.includes(name))];
}

export interface MethodCall {
  receiver: TSESTree.Expression;
  method: string;
}

export function methodCall({ callee }: TSESTree.CallExpression): MethodCall | undefined {
  if (callee.type !== "MemberExpression" || callee.computed) return undefined;
  return { receiver: callee.object, method: callee.property.name };
}

/** The name of a type of JavaScript's own, such as `Math` or `SetConstructor`, if an expression has one. */
export function builtInAt(file: TypedFile, node: TSESTree.Node): string | undefined {
  const symbol = file.checker.getNonNullableType(typeOf(file, node)).getSymbol();
  const { program } = file.services;
  const isBuiltIn = symbol?.declarations?.some((part) => program.isSourceFileDefaultLibrary(part.getSourceFile()));
  return isBuiltIn ? symbol?.name : undefined;
}

/** The name of the function of `Math` that a node calls. */
export function mathFunctionOf(file: TypedFile, node: TSESTree.Node): string | undefined {
  const call = node.type === "CallExpression" ? methodCall(node) : undefined;
  return call && builtInAt(file, call.receiver) === "Math" ? call.method : undefined;
}

/** The name of the export of ours that an expression is, through any import or alias. */
export function ourExportAt({ checker, services }: TypedFile, node: TSESTree.Node): string | undefined {
  const symbol = services.getSymbolAtLocation(node);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.valueDeclaration;
  return declaration && isOurs(declaration) ? namesAround(declaration)[0] : undefined;
}
