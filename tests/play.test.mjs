// Playing, and replaying an answer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { boardStatus, button, linkFor, openPage, searchStatus } from "./support/index.mjs";

async function press(page, name, status) {
  await button(page, name).click();
  await boardStatus(page, status);
}

for (const [puzzle, { text, keys }] of Object.entries(LEVELS)) {
  test(`${puzzle}: a move is undone, redone and reset, and the reset is undone`, async (t) => {
    const page = await openPage(t, linkFor(text));
    await boardStatus(page, /^0 moves/);
    assert.ok(await button(page, "Undo").isDisabled());
    for (const key of keys) await page.keyboard.press(key);
    await boardStatus(page, /^1 move/);
    await press(page, "Undo", /^0 moves/);
    await press(page, "Redo", /^1 move/);
    await press(page, "Reset", /^0 moves/);
    await press(page, "Undo", /^1 move/);
  });
}

test("Solve starts from the position on the board", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await boardStatus(page, /^0 moves/);
  await page.keyboard.press("ArrowUp");
  await boardStatus(page, /^1 move/);
  await button(page, "Solve").click();
  const [, length] = (await searchStatus(page, /^Solved/)).match(/in (\d+)/);
  assert.notEqual(length, "2");
  await press(page, "Skip to end", new RegExp(`^${1 + Number(length)} moves.*Complete`));
});

test("a replay steps, seeks, plays and pauses, and a move takes over from it", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text));
  await button(page, "Solve").click();
  await press(page, "Step forward", /^1 move/);
  await press(page, "Step back", /^0 moves/);
  await page.getByRole("slider", { name: "Speed" }).press("Home");
  await button(page, "Play replay").click();
  await button(page, "Pause replay").click();
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await press(page, "Play replay", /Complete/);
  await page.getByRole("slider", { name: "Position" }).fill("4");
  await boardStatus(page, /^4 moves/);
  await page.getByRole("application").press("ArrowUp");
  await boardStatus(page, /^5 moves/);
  assert.equal(await button(page, "Play replay").count(), 0);
  await press(page, "Undo", /^4 moves/);
});

test("any position of a very long depth-first answer can be reached", async (t) => {
  const page = await openPage(t, linkFor("8 6 7\n2 5 4\n3 0 1\n", "--algorithm", "dfs"));
  await button(page, "Solve").click();
  const [, written] = (await searchStatus(page, /^Solved/)).match(/in ([\d,]+) moves/);
  assert.ok(Number(written.replaceAll(",", "")) > 30_000, `only ${written} moves`);
  await press(page, "Skip to end", new RegExp(`^${written} moves.*Complete`));
  await page.getByRole("slider", { name: "Position" }).fill("23456");
  await boardStatus(page, /^23,456 moves$/);
  assert.ok((await page.locator("*").count()) < 1000);
  await button(page, "Share").click();
  await page.getByText("too long for a link").waitFor();
});
