// Solving in the page, from a link to a finished replay.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { HARD, LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, accessibilityViolations, boardStatus, button, cli, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";
import { press, shows } from "./support/library.mjs";

const counter = (page, name) => page.locator(`dt:text-is("${name}") + dd`).textContent();

for (const [puzzle, { text }] of Object.entries(LEVELS)) {
  test(`${puzzle}: a link is solved, as on the command line, and replayed to the end`, async (t) => {
    const native = JSON.parse(cli(["solve", "-", "--algorithm", "astar", "--format", "json"], text).stdout);
    const page = await openPage(t, linkFor(text, "--algorithm", "astar"));
    await button(page, "Solve").click();
    await searchStatus(page, new RegExp(`^Solved in ${native.length} moves.*optimal`));
    assert.equal(await counter(page, "Generated"), native.generated.toLocaleString("en-US"));
    assert.doesNotMatch(await boardStatus(page), /Complete/);
    await button(page, "Skip to end").click();
    await boardStatus(page, new RegExp(`^${native.length} moves.*Complete`));
  });
}

test("on a phone, a first visit shows the board and Solve without scrolling", async (t) => {
  const page = await openPage(t, "", PHONE);
  for (const part of [page.getByRole("application"), button(page, "Solve")]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= PHONE.viewport.height);
  }
  await button(page, "Solve").tap();
  await searchStatus(page, /^Solved/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

test("Next move says each move of a replay, and the arrow button of the same name makes it", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED), PHONE);
  const nextMove = page.getByRole("status", { name: "Next move" });
  await button(page, "Solve").tap();
  for (const words of ["Move the gap down, onto tile 5.", "Move the gap right, onto tile 8.", "No moves are left."]) {
    await shows(nextMove, words);
    await button(page, "Step forward").tap();
  }
  await button(page, "Reset").tap();
  await button(page, "Move down").tap();
  await button(page, "Move right").tap();
  await boardStatus(page, /^2 moves.*Complete/);
});

test("Play and Solve say that a draft is unfinished, and lead back to it", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  for (const mode of ["Edit", "Play", "Solve"]) {
    await tab(page, mode).click();
    if (mode === "Edit") await page.getByRole("textbox", { name: "Level text" }).fill("1 2 2");
    else await button(page, "Back to Edit").click();
    assert.equal(await page.getByRole("textbox", { name: "Level text" }).inputValue(), "1 2 2");
  }
});

test("Keep searching raises the limits for that run only", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--algorithm", "bfs", "--max-nodes", "5"));
  await button(page, "Solve").click();
  for (const limit of [5, 20]) {
    await searchStatus(page, new RegExp(`^Limit.*nodes, ${limit},`));
    await button(page, "Keep searching").click();
  }
  await searchStatus(page, /^Limit.*nodes, 80,/);
  await button(page, "Solve").click();
  await searchStatus(page, /^Limit.*nodes, 5,/);
});

test("Keep searching takes more memory on a computer, and never on a phone", async (t) => {
  const link = linkFor(HARD, "--algorithm", "bfs", "--max-memory", "1", "--time-limit", "600");
  const [computer, phone] = [await openPage(t, link), await openPage(t, link, PHONE)];
  for (const page of [computer, phone]) {
    await button(page, "Solve").click();
    await searchStatus(page, /^Limit.* 1 MB/);
  }
  assert.equal(await button(phone, "Keep searching").count(), 0);
  await button(computer, "Keep searching").click();
  await searchStatus(computer, /^Limit.* 4 MB/);
});

test("a solution is saved as its moves", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await button(page, "Solve").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Moves").click()]);
  assert.equal(readFileSync(await download.path(), "utf8"), "DR\n");
});

test("a search that proves nothing does not say optimal", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.sokoban.text));
  await page.getByRole("tab", { name: "Solve" }).click();
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("dfs");
  await button(page, "Solve").click();
  assert.doesNotMatch(await searchStatus(page, /^Solved/), /optimal/);
});

test("an unsolvable tile board is offered a goal that it can reach", async (t) => {
  const page = await openPage(t, linkFor("2 1 3\n4 5 6\n7 8 0\n"));
  await button(page, "Solve").click();
  await searchStatus(page, /^Unsolvable/);
  await button(page, "Snail").click();
  assert.equal(await page.getByRole("combobox", { name: "Goal" }).inputValue(), "snail");
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved/);
});

test("a bad setting is explained in place, and a good one is obeyed", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--algorithm", "bfs"));
  await page.getByRole("tab", { name: "Solve" }).click();
  await page.getByText("Advanced").click();
  const limit = page.getByRole("textbox", { name: /node/i });
  await limit.fill("plenty");
  await page.getByRole("alert").waitFor();
  assert.equal(await limit.inputValue(), "plenty");
  await limit.fill("5");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await button(page, "Solve").click();
  await searchStatus(page, /^Limit/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`the ${colorScheme} theme follows the system, is accessible, and can be switched for good`, async (t) => {
    const page = await openPage(t, linkFor(NEARLY_SOLVED), { colorScheme, reducedMotion: "reduce" });
    await button(page, "Solve").click();
    await button(page, "Step forward").click();
    assert.equal(await page.locator("html").getAttribute("data-theme"), colorScheme);
    assert.deepEqual(await accessibilityViolations(page), []);
    await page.getByRole("button", { name: /theme/ }).click();
    await page.reload();
    await boardStatus(page);
    assert.equal(await page.locator("html").getAttribute("data-theme"), colorScheme === "light" ? "dark" : "light");
  });
}

test("a finished board has nothing to solve", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await press(page, "ArrowDown", "ArrowRight");
  await button(page, "Solve").click();
  await page.getByText("there is nothing to solve").waitFor();
  assert.equal(await searchStatus(page), "");
});
