// Finds and reads the page's controls by role and name, as assistive technology does.
import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";

/** The button with exactly this accessible name. */
export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

/** The tab with exactly this accessible name. */
export function tab(page, name) {
  return page.getByRole("tab", { name, exact: true });
}

/** Waits until `Search status` matches `expected` (a pattern, or text it contains), and gives its text. */
export function searchStatus(page, expected = "", options = {}) {
  return status(page, "Search status", expected, options);
}

/** Waits until `Board status` matches `expected` (a pattern, or text it contains), and gives its text. */
export function boardStatus(page, expected = "", options = {}) {
  return status(page, "Board status", expected, options);
}

async function status(page, name, expected, { timeout = 30_000 }) {
  const region = page.getByRole("status", { name, exact: true });
  const deadline = Date.now() + timeout;
  for (;;) {
    const text = (await region.textContent({ timeout })).trim();
    if (expected instanceof RegExp ? expected.test(text) : text.includes(expected)) return text;
    if (Date.now() > deadline) throw new Error(`${name} never matched ${expected}; it reads "${text}"`);
    await sleep(20);
  }
}

/** What axe-core objects to in the page as it stands, one line for each element. */
export async function accessibilityViolations(page) {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => (await window.axe.run()).violations);
  return violations.flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id}: ${help} (${target})`));
}
