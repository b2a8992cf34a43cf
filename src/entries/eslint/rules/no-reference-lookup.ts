import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { builtInAt, methodCall } from "../reading/calls";
import {
  isValueKind,
  itemTypeOf,
  kindsAt,
  kindsOf,
  methodOf,
  nameOfKind,
  typeOf,
  type ValueKind,
} from "../reading/types";
import { createRule, type TypedFile } from "../rule";

/** The method that takes a test in the place of a value. */
const SEARCHES = /* @__PURE__ */ new Map([
  ["includes", "some"],
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

/** A primitive that is the same for equal values. */
const KEYS: Record<ValueKind, string> = {
  DateTime: "value.Ticks",
  DateTimeOffset: "value.UtcTicks",
  DateOnly: "value.DayNumber",
  TimeOnly: "value.Ticks",
  TimeSpan: "value.Ticks",
  Decimal: 'value.ToString("G29", "")',
  TypedNumber: "value.valueOf()",
  Guid: "value.toString()",
  Money: "JSON.stringify(value)",
};

function collectionAt(file: TypedFile, node: TSESTree.Node): string | undefined {
  return /^(?:Readonly)?(Set|Map)$/.exec(builtInAt(file, node) ?? "")?.[1];
}

function isMadeInSight({ services }: TypedFile, node: TSESTree.Node): boolean {
  const declaration = services.getSymbolAtLocation(node)?.valueDeclaration as ts.VariableDeclaration | undefined;
  return (
    node.type === "NewExpression" ||
    (declaration?.initializer !== undefined && ts.isNewExpression(declaration.initializer))
  );
}

/** The first type argument of a `Set` or a `Map`, if it is one of our values. */
function keyKindAt(file: TypedFile, node: TSESTree.Node): ValueKind | undefined {
  if (!collectionAt(file, node)) return undefined;
  const [key] = file.checker.getTypeArguments(file.checker.getNonNullableType(typeOf(file, node)) as ts.TypeReference);
  return key && kindsOf(file, key).find(isValueKind);
}

/** What `new Set()` holds is in the type of the place that takes it. */
function declaredKeyKind(file: TypedFile, node: TSESTree.NewExpression): ValueKind | undefined {
  const { parent } = node;
  const isInitial = parent.type === "VariableDeclarator" && parent.id.type === "Identifier";
  if (isInitial) return keyKindAt(file, parent.id);
  return parent.type === "PropertyDefinition" ? keyKindAt(file, parent) : undefined;
}

export const noReferenceLookup = /* @__PURE__ */ createRule({
  description: "Look values up by a test or a primitive key, since includes, indexOf, Set and Map compare objects",
  messages: {
    search: "{{method}} finds only the same {{type}} object, not an equal value. Write {{instead}}.",
    key: "A {{collection}} tells {{type}} objects apart even when they are equal. Use {{key}} as the key.",
  },
  listen(file, report) {
    function checkKey(node: TSESTree.Node, collection: string | undefined, kind: ValueKind | undefined): void {
      if (kind) report({ node, messageId: "key", data: { collection, type: nameOfKind(kind), key: KEYS[kind] } });
    }

    function checkSearch(node: TSESTree.CallExpression, receiver: TSESTree.Node, method: string): void {
      const item = itemTypeOf(file, typeOf(file, receiver));
      const kind = kindsAt(file, node.arguments[0]).find(isValueKind);
      if (!kind || !item || !kindsOf(file, item).some((held) => held === kind || held === "unknown")) return;
      const instead = `${SEARCHES.get(method)}((item) => value.${methodOf(kind, "Equals")}(item))`;
      report({ node, messageId: "search", data: { method, type: nameOfKind(kind), instead } });
    }

    /** A collection is reported where it is made. One from elsewhere, or with no type of key, where it gets a key. */
    function checkUse(key: TSESTree.Node, receiver: TSESTree.Node): void {
      const collection = collectionAt(file, receiver);
      if (!collection || (keyKindAt(file, receiver) && isMadeInSight(file, receiver))) return;
      checkKey(key, collection, kindsAt(file, key).find(isValueKind));
    }

    return {
      NewExpression(node) {
        const collection = collectionAt(file, node);
        if (collection) checkKey(node, collection, keyKindAt(file, node) ?? declaredKeyKind(file, node));
      },
      CallExpression(node) {
        const call = methodCall(node);
        if (!call || node.arguments.length === 0) return;
        const { receiver, method } = call;
        if (SEARCHES.has(method)) checkSearch(node, receiver, method);
        else if (/^(add|set|has|get|delete)$/.test(method)) checkUse(node.arguments[0], receiver);
        else if (method === "groupBy" && builtInAt(file, receiver)) checkKey(node, "Map", keyKindAt(file, node));
      },
    };
  },
});
