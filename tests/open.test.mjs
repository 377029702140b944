// Getting a level onto the board: files, drops, pastes, the built-in levels and Random.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, accessibilityViolations, boardStatus, button, linkFor, openPage, searchStatus } from "./support/index.mjs";
import { levelName, openFile, picker, shows } from "./support/library.mjs";
import { deliver } from "./support/transfer.mjs";

const preview = (page) => page.getByRole("region", { name: "As it was read" });
const selectedTab = (page, name) => page.getByRole("tab", { name, selected: true }).waitFor();

test("a level opens from a file, a drop, a paste or a pasted link, under its own puzzle", async (t) => {
  const page = await openPage(t);
  await openFile(page, "level.txt", LEVELS.sokoban.text);
  await selectedTab(page, "Sokoban");
  await deliver(page, "drop", LEVELS.bloxorz.text);
  await selectedTab(page, "Bloxorz");
  await deliver(page, "paste", LEVELS.watersort.text);
  await selectedTab(page, "Water Sort");
  await shows(levelName(page), "Untitled level");
  await deliver(page, "paste", `${linkFor(NEARLY_SOLVED)}).`);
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

test("a start and its goal are shown side by side before they are loaded", async (t) => {
  const page = await openPage(t, "", PHONE);
  await button(page, "Open").click();
  const box = page.getByRole("textbox", { name: "Level text" });
  assert.match(await box.getAttribute("placeholder"), /goal:/);
  await box.fill("Start:\n1 2 3\n8 4 0\n7 6 5\nGoal:\n1 2 3\n8 0 4\n7 6 5");
  await shows(preview(page), /Sliding tiles.*Start.*Goal/);
  assert.match(await preview(page).getByRole("img").last().getAttribute("aria-label"), /^1 2 3\s+8 \D* 4/);
  assert.deepEqual(await accessibilityViolations(page), []);
  await button(page, "Load").click();
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved in 1 move/);
});

test("a paste with two readings waits, and the other is one tap away", async (t) => {
  const page = await openPage(t);
  await deliver(page, "paste", '[["red", "blue"], ["red", "blue"], []]');
  const picture = () => preview(page).getByRole("img").getAttribute("aria-label");
  assert.match(await picture(), /red blue/);
  assert.doesNotMatch(await preview(page).textContent(), /--/);
  await preview(page).getByRole("button").first().click();
  await preview(page).getByRole("img", { name: /blue red/ }).waitFor();
  await button(page, "Read it as at first").click();
  await preview(page).getByRole("img", { name: /1 . red blue/ }).waitFor();
  await button(page, "Load").click();
  await selectedTab(page, "Water Sort");
});

test("a document is named as such, and never shown as text", async (t) => {
  const page = await openPage(t);
  await deliver(page, "drop", "%PDF-1.7\n1 0 obj\n");
  assert.match(await page.getByRole("alert").textContent(), /PDF/);
  assert.equal(await page.getByRole("textbox", { name: "Level text" }).inputValue(), "");
});

test("in a collection, a bad level is listed and the rest load", async (t) => {
  const room = (row) => `######\n${row}\n######\n`;
  const page = await openPage(t);
  await deliver(page, "drop", ["#@$. #", "#@$$.#", "#@$ .#"].map(room).join("\n"));
  await shows(page.getByRole("alert"), /Opened 2 of 3 levels.*Level 2: line \d/);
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

test("what was typed outlasts Escape, a level that is pasted meanwhile, and a reload", async (t) => {
  const page = await openPage(t, "");
  const box = page.getByRole("dialog").getByRole("textbox", { name: "Level text" });
  await button(page, "Open").click();
  await box.pressSequentially("1 2 3");
  await page.keyboard.press("Escape");
  await deliver(page, "paste", "#####\n#@$.#\n#####\n");
  await page.getByRole("tab", { name: "Sokoban", selected: true }).waitFor();
  await page.reload();
  await button(page, "Open").click();
  assert.equal(await box.inputValue(), "1 2 3");
});
