import { after } from "node:test";
import { chromium } from "playwright-core";
import { onPath } from "./tools.mjs";

const browser = await chromium.launch({
  executablePath: onPath("chromium"),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
});
after(() => browser.close());

/** Opens a page, after a script if one is given. `faults` collects its errors, those of the CSP included. */
export async function open(url, { before, ...options } = {}) {
  const page = await browser.newPage({ timezoneId: "UTC", ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security/i.test(message.text()) && faults.push(message.text()));
  if (before) await page.addInitScript(before);
  await page.goto(url);
  return { page, faults };
}

/** What the page put in its title. */
export async function titleOf(url, options) {
  const { page, faults } = await open(url, options);
  for (let tries = 0; tries < 600 && !faults.length && !(await page.title()); tries++) await page.waitForTimeout(100);
  const title = await page.title();
  await page.close();
  if (faults.length) throw new Error(faults.join("\n"));
  return title;
}
