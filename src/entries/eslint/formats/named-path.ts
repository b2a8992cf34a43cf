// Follows a path of `formatNamed` through the type of its values.
import ts from "typescript";
import { isForbiddenName, namesOf } from "../../../core/composite/format-named";
import { kindOf, presentTypes } from "../reading/types";
import type { TypedFile } from "../rule";

/** The type at the end of a path, the name at which it surely fails, or neither if the types do not tell. */
export interface Destination {
  type?: ts.Type;
  missing?: string;
}

/** `object`, `unknown` and a type parameter say nothing of the names that a value has. */
function isOpen(file: TypedFile, type: ts.Type): boolean {
  const isEmptyLiteral = type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral;
  const hasMembers = file.checker.getApparentType(type).getProperties().length > 0;
  return kindOf(file, type) === "unknown" || (!hasMembers && !isEmptyLiteral);
}

function memberOf({ checker }: TypedFile, type: ts.Type, name: string): ts.Type | undefined {
  const apparent = checker.getApparentType(type);
  const property = apparent.getProperty(name);
  if (property) return checker.getTypeOfSymbol(property);
  return (/^\d+$/.test(name) ? apparent.getNumberIndexType() : undefined) ?? apparent.getStringIndexType();
}

export function follow(file: TypedFile, values: ts.Type, path: string): Destination {
  let type = values;
  for (const name of namesOf(path)) {
    if (isForbiddenName(name)) return { missing: name };
    const holders = presentTypes(file, type);
    const members = holders.flatMap((holder) => memberOf(file, holder, name) ?? []);
    const data = members.filter((member) => member.getCallSignatures().length === 0);
    if (data.length === 0) return holders.some((holder) => isOpen(file, holder)) ? {} : { missing: name };
    if (data.length > 1) return {};
    [type] = data;
  }
  return { type };
}
