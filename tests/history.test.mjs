// The history of runs and saved positions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { accessibilityViolations, boardStatus, button, cli, linkFor, openPage, searchStatus } from "./support/index.mjs";
import { SAMPLE, history, historyCount, newTab, press, rows, shows, storage } from "./support/library.mjs";

async function solve(page, count) {
  await button(page, "Solve").click();
  await historyCount(page, count);
}

for (const [puzzle, { text }] of Object.entries(LEVELS)) {
  test(`${puzzle}: a run outlasts the visit, and a click restores its level, settings, counters and answer`, async (t) => {
    const native = JSON.parse(cli(["solve", "-", "--algorithm", "ucs", "--format", "json"], text).stdout);
    const first = await openPage(t, linkFor(text, "--algorithm", "ucs"));
    await solve(first, 1);
    const page = await newTab(first);
    await page.getByRole("tab", { name: puzzle === "npuzzle" ? "Sokoban" : "Sliding tiles" }).click();
    const generated = native.generated.toLocaleString("en-US");
    await shows(rows(page), new RegExp(`Solved ${native.length} moves.*optimal.* ${generated} generated`));
    await rows(page).click();
    await searchStatus(page, new RegExp(`^Solved in ${native.length} moves.*optimal`));
    assert.equal(await page.getByRole("combobox", { name: "Algorithm" }).inputValue(), "ucs");
    assert.equal(await page.locator('dt:text-is("Generated") + dd').textContent(), generated);
    await button(page, "Skip to end").click();
    await boardStatus(page, "Complete");
    assert.equal((await storage(page)).filter(([place]) => place === "heads").length, 1);
  });
}

test("a failure is named in words, and keeps its reason", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--algorithm", "bfs", "--max-nodes", "5"));
  await solve(page, 1);
  await page.reload();
  await shows(rows(page), /Limit the limit on generated nodes, 5, was reached/);
  await button(page, "Restore").click();
  await searchStatus(page, /^Limit.*generated nodes, 5/);
});

test("a saved position is come back to, and solved from", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await press(page, "ArrowUp", "ArrowLeft");
  await button(page, "Save position").click();
  await shows(rows(page), "Saved position After 2 moves");
  await button(page, "Save position").click();
  await page.getByText("already in History").waitFor();
  await page.getByRole("tab", { name: "Bloxorz" }).click();
  await page.reload();
  await button(page, "Restore").click();
  await boardStatus(page, /^2 moves/);
  await solve(page, 2);
  await searchStatus(page, /^Solved in 4 moves/);
});

test("deleting asks first, and deleting the runs keeps the saved positions", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await button(page, "Save position").click();
  for (const count of [2, 3, 4]) await solve(page, count);
  for (const [answer, count] of [["Keep", 4], ["Delete for good", 3]]) {
    await button(page, "Delete").first().click();
    await button(page, answer).click();
    await historyCount(page, count);
  }
  await button(page, "Delete these runs").click();
  await button(page, "Delete for good").click();
  await historyCount(page, 1);
  await page.reload();
  await shows(rows(page), "Saved position");
  assert.deepEqual((await storage(page)).map(([place]) => place).filter((place) => place !== "local"), ["heads"]);
});

test("an answer too long for a link is kept whole", async (t) => {
  const page = await openPage(t, linkFor("8 6 7\n2 5 4\n3 0 1\n", "--algorithm", "dfs"));
  await solve(page, 1);
  const [, written] = (await searchStatus(page, /^Solved/)).match(/in ([\d,]+) moves/);
  await page.reload();
  for (const name of ["Skip to end", "Restore", "Skip to end"]) {
    await button(page, name).click();
    await boardStatus(page, name === "Restore" ? /^0 moves/ : new RegExp(`^${written} moves.*Complete`));
  }
});

test("five thousand entries are shown a page at a time, and can be narrowed down", async (t) => {
  const page = await openPage(t);
  const copies = Array.from({ length: 5000 }, (_, index) => ["heads", `0-${index}`, SAMPLE[2][2]]);
  await storage(page, [...copies, ...SAMPLE]);
  await page.reload();
  await historyCount(page, 5003);
  await rows(page).first().waitFor();
  assert.equal(await rows(page).count(), 10);
  await button(page, "Last page").click();
  await shows(history(page), "5,001–5,003 of 5,003");
  await page.getByRole("combobox", { name: "Show" }).selectOption("positions");
  await shows(rows(page), "Two colours");
  assert.equal(await rows(page).count(), 1);
});

for (const colorScheme of ["light", "dark"]) {
  test(`${colorScheme}: at 360 px the history and the tabs fit, and the named controls stay unambiguous`, async (t) => {
    const page = await openPage(t, linkFor(NEARLY_SOLVED), { colorScheme, viewport: { width: 360, height: 740 } });
    await storage(page, SAMPLE);
    await page.reload();
    await solve(page, 4);
    await button(page, "Hint").click();
    await button(page, "Make this move").waitFor();
    for (const name of ["Solve", "Share", "Undo", "Redo", "Reset", "Random", "Hint"]) {
      assert.equal(await page.getByRole("button", { name }).count(), 1, name);
    }
    const tabs = page.getByRole("tablist", { name: "Mode" }).getByRole("tab");
    assert.deepEqual(await tabs.evaluateAll((all) => all.map((tab) => tab.scrollWidth - tab.clientWidth)), [0, 0, 0, 0, 0]);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.deepEqual(await accessibilityViolations(page), []);
  });
}
