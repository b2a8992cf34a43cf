// The Copy buttons.
import { byId } from "./elements";

const CONFIRMATION_MILLISECONDS = 2000;

/** `what` names the text for the announcement, such as "The link". */
export function copyOnClick(id: string, what: string, text: () => string): void {
  byId(id).addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      // A page that is not served securely has no clipboard, and a browser may refuse it.
      prompt("Copy this:", text());
      return;
    }
    byId("status").textContent = `${what} is copied.`;
    setTimeout(() => {
      byId("status").textContent = "";
    }, CONFIRMATION_MILLISECONDS);
  });
}
