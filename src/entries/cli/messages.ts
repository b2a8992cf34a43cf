// What goes to standard error.

import { UsageError } from "./options";
import { printable } from "./table";

export function complaint(message: string): string {
  return `dotnet-culture: ${printable(message.replace(/\r?\n/g, " "))}`;
}

export function describeError(error: unknown): string {
  const { name, message } = error as Error;
  if (error instanceof UsageError) return `${message}. See dotnet-culture --help.`;
  return name === "Error" ? message : `${name}: ${message}`;
}
