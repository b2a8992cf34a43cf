// The Copy buttons.
import { byId, element } from "./elements";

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
    // A new element is announced again, and fades anew.
    byId("status").replaceChildren(element("span", {}, `${what} is copied.`));
  });
}
