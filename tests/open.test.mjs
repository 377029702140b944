// Getting a level onto the board: files, drops, pastes, the built-in levels and Random.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { boardStatus, button, linkFor, openPage, searchStatus } from "./support/index.mjs";
import { levelName, picker, shows } from "./support/library.mjs";

const selectedTab = (page, name) => page.getByRole("tab", { name, selected: true }).waitFor();

/** Drops `text` on the page as a file, or pastes it. */
async function deliver(page, how, text) {
  await boardStatus(page);
  await page.evaluate(
    ([how, text]) => {
      const data = new DataTransfer();
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      if (how === "drop") data.items.add(new File([text], "level.txt"));
      else data.setData("text/plain", text);
      document.body.dispatchEvent(new (how === "drop" ? DragEvent : ClipboardEvent)(how, options));
    },
    [how, text],
  );
}

test("a level opens from a file, a drop, a paste or a pasted link, under its own puzzle", async (t) => {
  const page = await openPage(t);
  await button(page, "Open").click();
  const file = { name: "level.txt", mimeType: "text/plain", buffer: Buffer.from(LEVELS.sokoban.text) };
  await page.getByLabel("Choose a file").setInputFiles(file);
  await selectedTab(page, "Sokoban");
  await deliver(page, "drop", LEVELS.bloxorz.text);
  await selectedTab(page, "Bloxorz");
  await deliver(page, "paste", LEVELS.watersort.text);
  await selectedTab(page, "Water Sort");
  await shows(levelName(page), "Untitled level");
  await deliver(page, "paste", linkFor(NEARLY_SOLVED));
  await selectedTab(page, "Sliding tiles");
});

test("a refused input stays in its box with the error, and the game is untouched", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await boardStatus(page);
  await page.keyboard.press("ArrowUp");
  await boardStatus(page, /^1 move/);
  const bad = "1 2 3\n4 4 6\n7 8 0";
  await deliver(page, "paste", bad);
  assert.match(await page.getByRole("alert").textContent(), /twice/);
  assert.equal(await page.getByRole("textbox", { name: "Level text" }).inputValue(), bad);
  await button(page, "Cancel").click();
  await boardStatus(page, /^1 move/);
});

test("in a collection, a bad level is listed and the rest load", async (t) => {
  const room = (row) => `######\n${row}\n######\n`;
  const page = await openPage(t);
  await deliver(page, "drop", ["#@$. #", "#@$$.#", "#@$ .#"].map(room).join("\n"));
  assert.match(await page.getByRole("alert").textContent(), /Opened 2 of 3 levels.*Level 2: line \d/);
  await button(page, "Next level").click();
  await shows(levelName(page), "Level 3");
  assert.ok(await button(page, "Next level").isDisabled());
  await button(page, "Choose a level").click();
  await picker(page).getByRole("button", { name: "Level 1" }).click();
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved in 1 move/);
});

test("every puzzle has built-in levels, and Random gives a new one that can be solved", async (t) => {
  const page = await openPage(t);
  await boardStatus(page);
  for (const tab of await page.getByRole("tablist", { name: "Puzzle" }).getByRole("tab").all()) {
    await tab.click();
    await shows(levelName(page), /^1\. /);
    await button(page, "Random").click();
    await shows(levelName(page), /^Random/);
    await button(page, "Solve").click();
    await searchStatus(page, /^Solved/);
  }
});
