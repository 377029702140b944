// The address bar, Back and Forward, and Share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { boardStatus, button, linkFor, openPage, searchStatus } from "./support/index.mjs";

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
