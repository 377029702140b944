// Drives the Compare mode, and reads its tables and downloads.
import { readFile } from "node:fs/promises";
import { button, linkFor } from "./index.mjs";

/** The address of Compare on a level, with contestants as links write them. */
export function raceLink(levelText, contestants = []) {
  const runs = contestants.map((settings) => `&run=${settings}`).join("");
  return linkFor(levelText).replace(/&run=[^&]*/g, "").replace(/&mode=[^&]*/, `&mode=compare${runs}`);
}

/** Waits until `Race status` matches `expected`, and gives its text. */
export async function raceStatus(page, expected) {
  const status = page.getByRole("status", { name: "Race status" }).filter({ hasText: expected });
  return status.textContent({ timeout: 120_000 });
}

/** Presses Race, and waits for the end. */
export async function race(page) {
  await page.getByRole("button", { name: "Race" }).click();
  return raceStatus(page, /^Finished/);
}

export function choose(page, name, label) {
  return page.getByRole("combobox", { name, exact: true }).selectOption({ label });
}

/** A table's rows as objects keyed by heading, with plain numbers as numbers. */
export async function readTable(page, name = "Results") {
  const table = page.getByRole("table", { name, exact: true });
  const [headings, ...rows] = await table.evaluate((element) => [...element.rows].map((row) => [...row.cells].map((cell) => cell.textContent.trim())));
  const value = (text) => (/^\+?[\d,]+$/.test(text) ? Number(text.replaceAll(",", "")) : text);
  return rows.map((row) => Object.fromEntries(row.map((text, column) => [headings[column], value(text)])));
}

/** Clicks `control`, and gives the bytes of the file that it saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}

/** The results as the JSON export has them. */
export async function savedRecords(page) {
  return JSON.parse(await saved(page, button(page, "JSON")));
}

/** A record without what may differ between two runs of one search. */
export function repeatable(record) {
  return { ...record, millis: undefined, settings: undefined };
}
