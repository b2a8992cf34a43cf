import { readFileSync } from "node:fs";
import { useWithJQueryValidation } from "dotnet-culture/aspnet";
import { Window } from "happy-dom";
import { onTestFinished, vi } from "vitest";

const LIBRARIES = [
  "jquery/dist/jquery.min.js",
  "jquery-validation/dist/jquery.validate.min.js",
  "jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.min.js",
].map((path) => readFileSync(`node_modules/${path}`, "utf8"));
const loadLibraries = new Function(
  "window",
  "document",
  `${LIBRARIES[0]};var { jQuery } = window;${LIBRARIES.slice(1).join(";")}`,
);

/** An input and the place for its message, as MVC writes them. Each key of `rules` follows "data-val-". */
export function field(name, rules, attributes = "") {
  const data = Object.entries(rules).map(([rule, value]) => `data-val-${rule}="${value}"`);
  return `<input name="${name}" data-val="true" ${data.join(" ")} ${attributes}>
    <span data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;
}

/** A window with stock jQuery Validation, whose form was parsed before our function is called. */
export function pageWith(fields, options = { culture: "de-DE" }, method = 'method="post"') {
  const window = new Window();
  const { document } = window;
  vi.stubGlobal("document", document);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    return window.happyDOM.close();
  });
  document.body.innerHTML = `<form ${method}>${fields}</form>`;
  loadLibraries(window, document);
  const { jQuery } = window;
  // Nothing has a size here, so every field would count as hidden.
  jQuery.validator.setDefaults({ ignore: "[type=hidden]" });
  jQuery.validator.unobtrusive.parse(document);
  useWithJQueryValidation(jQuery, options);

  /** The message that a text gets, or "" if it is valid. */
  function messageFor(text, name = "a") {
    jQuery(`[name=${name}]`).val(text).valid();
    return jQuery(`[data-valmsg-for=${name}]`).text();
  }
  return { window, jQuery, messageFor };
}
