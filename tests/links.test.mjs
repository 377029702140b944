// The address bar, Back and Forward, and Share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { boardStatus, button, linkFor, openPage, searchStatus } from "./support/index.mjs";
import { press, sampleFile } from "./support/library.mjs";

const selectedTab = (page, name) => page.getByRole("tab", { name, selected: true }).waitFor();

test("an address that changes while the page starts is followed", async (t) => {
  // The page reads its storage after its address, and before it listens for another.
  const changeOnFirstRead = (hash) => {
    const read = Storage.prototype.getItem;
    Storage.prototype.getItem = function (key) {
      Storage.prototype.getItem = read;
      history.replaceState(null, "", hash);
      return read.call(this, key);
    };
  };
  const { hash } = new URL(linkFor(LEVELS.sokoban.text));
  const page = await openPage(t, "", { prepare: (page) => page.addInitScript(changeOnFirstRead, hash) });
  await page.getByRole("tab", { name: "Sokoban", selected: true }).waitFor();
});

test("Share copies a link that holds the moves, the settings and the answer", async (t) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await openPage(t, linkFor(LEVELS.sokoban.text, "--algorithm", "ucs"), { permissions });
  await boardStatus(page);
  await page.keyboard.press("ArrowDown");
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved/);
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), link);
  await page.waitForURL((url) => url.href === link);

  const other = await openPage(t, link);
  await boardStatus(other, /^1 move/);
  assert.equal(await other.getByRole("combobox", { name: "Algorithm" }).inputValue(), "ucs");
  await button(other, "Skip to end").click();
  await boardStatus(other, "Complete");
});

test("part-way through a replay, Share and Solve take the position on the board", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await press(page, "ArrowUp", "ArrowLeft");
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved in 4 moves from here/);
  await button(page, "Step forward").click();
  await button(page, "Share").click();
  const other = await openPage(t, await page.getByRole("textbox", { name: "Link" }).inputValue());
  await boardStatus(other, /^3 moves/);
  await button(other, "Skip to end").click();
  await boardStatus(other, /^6 moves.*Complete/);
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved in 3 moves from here/);
});

test("links with mazes, graphs, conventions and views open what they held", async (t) => {
  const [maze, inspected, solved] = sampleFile("links-v1-extended.txt").trim().split("\n");
  const page = await openPage(t, maze);
  await selectedTab(page, "Maze");
  await boardStatus(page, /^1 move cost 4\.24/);
  await page.goto(new URL(solved, page.url()).href);
  await button(page, "Skip to end").click();
  await boardStatus(page, /^2 moves cost 5.5 Complete/);
  const other = await openPage(t, inspected);
  assert.equal(await other.getByRole("combobox", { name: "Conventions" }).inputValue(), "berkeley");
  await other.getByText(/^Step 2\b/).first().waitFor();
});

test("Back and Forward go through levels and modes, and keep the moves played", async (t) => {
  const page = await openPage(t);
  await page.getByRole("tab", { name: "Bloxorz" }).click();
  await page.goto(linkFor(LEVELS.sokoban.text));
  await selectedTab(page, "Sokoban");
  await page.getByRole("tab", { name: "Play" }).click();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) await page.keyboard.press(key);
  await page.getByRole("tab", { name: "Solve" }).click();
  await page.getByRole("tab", { name: "Water Sort" }).click();

  await page.goBack();
  await selectedTab(page, "Sokoban");
  await page.goBack();
  await selectedTab(page, "Play");
  await boardStatus(page, /^3 moves/);
  await page.goForward();
  await selectedTab(page, "Solve");
  await page.goForward();
  await selectedTab(page, "Water Sort");
});

const SPOILERS = {
  damaged: (link) => link.slice(0, link.indexOf("#")) + "#v=1&%%%",
  newer: (link) => link.replace("#v=1&", "#v=99&"),
};

for (const [kind, spoil] of Object.entries(SPOILERS)) {
  test(`a ${kind} link gives a message above a working page`, async (t) => {
    const page = await openPage(t, spoil(linkFor(NEARLY_SOLVED)));
    assert.match(await page.getByRole("alert").textContent(), new RegExp(kind));
    await button(page, "Solve").click();
    await searchStatus(page, /^Solved/);
    assert.match(page.url(), /#v=1&/);
  });
}
