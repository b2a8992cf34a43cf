// Built-ins as the libraries of old pages replace them. Each follows the behaviour of the library that is named.

// MicrosoftAjax, Prototype.js and MooTools knew no position.
String.prototype.startsWith = function (prefix) {
  return this.slice(0, prefix.length) === prefix;
};
String.prototype.endsWith = function (suffix) {
  return this.slice(Math.max(this.length - suffix.length, 0)) === suffix;
};
String.prototype.includes = function (part) {
  return this.indexOf(part) >= 0;
};

// MicrosoftAjax trims with expressions, and has its own formatting.
String.prototype.trim = function () {
  return this.replace(/^\s+|\s+$/g, "");
};
String.format = () => "MicrosoftAjax's";
Date.prototype.format = String.format;
Number.prototype.format = String.format;

// Prototype.js copies by index: it knows no iterator and no function to map with. Its additions are enumerable.
Array.from = (items) => Array.prototype.slice.call(items ?? []);
Array.prototype.entries = function () {
  return this.slice();
};
Array.prototype.each = Array.prototype.forEach;
Array.prototype.toJSON = function () {
  return `[${this.map((item) => JSON.stringify(item)).join(", ")}]`;
};

// Datejs gives a Date, or null.
Date.parse = (text) => (Number.isNaN(new Date(text).getTime()) ? null : new Date(text));
