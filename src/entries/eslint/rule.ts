// What every rule starts from: its description, and the types of the file that it reads.
import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { InvalidOperationException } from "../../ground/errors";

export const PACKAGE_NAME = "dotnet-culture";

/** A file with its types. */
export interface TypedFile {
  source: Readonly<TSESLint.SourceCode>;
  checker: ts.TypeChecker;
  services: ParserServicesWithTypeInformation;
}

export type Report<Message extends string> = (report: TSESLint.ReportDescriptor<Message>) => void;

interface RuleDefinition<Message extends string> {
  description: string;
  messages: Record<Message, string>;
  /** Whether some reports have a fix that `--fix` applies. */
  hasFixes?: boolean;
  /** Whether some reports have a change that a person must choose. */
  hasSuggestions?: boolean;
  listen(file: TypedFile, report: Report<Message>): TSESLint.RuleListener;
}

const typedFiles = /* @__PURE__ */ new WeakMap<TSESTree.Program, TypedFile>();

/** One object for all the rules, so that what they learn of a file is worked out once. */
function typedFileOf(source: Readonly<TSESLint.SourceCode>): TypedFile | undefined {
  const services = source.parserServices as ParserServicesWithTypeInformation | undefined;
  if (!services?.program) return undefined;
  const checker = services.program.getTypeChecker();
  const known = typedFiles.get(source.ast);
  const file = known?.checker === checker ? known : { source, checker, services };
  typedFiles.set(source.ast, file);
  return file;
}

/** A script that imports none of our values, such as `eslint.config.js`, may be outside the TypeScript project. */
function needsTypes(filename: string, text: string): boolean {
  return /\.[cm]?tsx?$/.test(filename) || /(from|import|require)\W+dotnet-culture(?!\/eslint)["'/]/.test(text);
}

export function createRule<Message extends string>(definition: RuleDefinition<Message>): TSESLint.RuleModule<Message> {
  const { description, messages, hasFixes, hasSuggestions, listen } = definition;
  return {
    meta: {
      type: "problem",
      docs: { description },
      messages,
      schema: [],
      fixable: hasFixes ? "code" : undefined,
      hasSuggestions,
    },
    defaultOptions: [],
    create(context) {
      const file = typedFileOf(context.sourceCode);
      if (file) return listen(file, (report) => context.report(report));
      if (!needsTypes(context.filename, context.sourceCode.text)) return {};
      throw new InvalidOperationException(
        `The rules of ${PACKAGE_NAME} need the types of ${context.filename}. Give it @typescript-eslint/parser with ` +
          "parserOptions: { projectService: true }, or leave it out of the config's files.",
      );
    },
  };
}
