// Reads the history and the level picker, and reaches the page's storage directly.
import { readFileSync } from "node:fs";
import { boardStatus, button } from "./controls.mjs";

export const history = (page) => page.getByRole("region", { name: "History" });
export const rows = (page) => history(page).getByRole("listitem");
export const picker = (page) => page.getByRole("dialog", { name: "Levels" });
export const levelName = (page) => page.locator(".level-name > h2");

/** Waits until `locator` holds `text`, a string or a pattern. */
export const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();

/** Waits until the history has exactly `count` entries. */
export const historyCount = (page, count) =>
  history(page).getByRole("heading", { name: `History ${count.toLocaleString("en-US")}`, exact: true }).waitFor();

export async function press(page, ...keys) {
  await boardStatus(page);
  for (const key of keys) await page.keyboard.press(key);
}

export async function openFile(page, name, content) {
  await button(page, "Open").click();
  await page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await page.getByRole("region", { name: "As it was read" }).getByRole("figure").first().waitFor();
  await button(page, "Load").click();
}

export async function showPack(page, label) {
  await button(page, "Choose a level").click();
  await picker(page).getByRole("combobox", { name: "Pack" }).selectOption({ label });
}

export const sampleFile = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");

/** A sample of stored data, as [place, key, text] for each item. */
export const storedSample = (name) =>
  sampleFile(name)
    .split("\n=== ")
    .slice(1)
    .map((item) => item.trim().match(/^(\S+) (\S+)\n?(.*)$/s).slice(1));

/** The first release's data. */
export const SAMPLE = storedSample("stored-v1.txt");

/** Writes [place, key, text] items, and gives every item that storage then holds. The page must have loaded once. */
export async function storage(page, items = []) {
  await boardStatus(page);
  return page.evaluate(async (items) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open("puzzlescope"));
    const transaction = database.transaction(["heads", "bodies"], "readwrite");
    const done = new Promise((resolve) => (transaction.oncomplete = resolve));
    for (const [place, key, text] of items) {
      if (place === "local") localStorage.setItem(key, text);
      else transaction.objectStore(place).put(text, key);
    }
    const held = Object.entries(localStorage).map((item) => ["local", ...item]);
    for (const place of ["heads", "bodies"]) {
      const table = transaction.objectStore(place);
      const [keys, texts] = await Promise.all([result(table.getAllKeys()), result(table.getAll())]);
      held.push(...keys.map((key, index) => [place, key, texts[index]]));
    }
    await done;
    database.close();
    return held;
  }, items);
}

/** Another tab of the same browser, at the site's address without a fragment. */
export async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url().split("#")[0]);
  await boardStatus(tab);
  return tab;
}
