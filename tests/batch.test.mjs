// The same contestants over a whole collection.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HARD, NEARLY_SOLVED } from "./levels.mjs";
import { choose, race, raceLink, raceStatus, readTable, repeatable, savedRecords } from "./support/compare.mjs";
import { accessibilityViolations, boardStatus, button, cli, openPage, tab } from "./support/index.mjs";
import { historyCount, openFile, rows, shows } from "./support/library.mjs";

const oneLine = (text) => `${text.trim().replaceAll("\n", " ")}\n`;

async function openBatch(t, contestants, levels) {
  const page = await openPage(t, raceLink(NEARLY_SOLVED, contestants));
  await openFile(page, "levels.txt", levels.map(oneLine).join(""));
  await choose(page, "Run on", `All ${levels.length} levels of your collection`);
  return page;
}

test("a batch with repeats gives the command line's results, totals them, and replays one", async (t) => {
  const levels = [NEARLY_SOLVED, "4 1 3 7 6 2 0 8 5", "2 1 3 4 5 6 7 8 0", "1 6 2 5 3 0 4 7 8"];
  const { stdout } = cli(["compare", "-", "--algorithms", "bfs,greedy", "--format", "json"], levels.map(oneLine).join(""));
  const native = stdout.trim().split("\n").map((line) => JSON.parse(line));
  const page = await openBatch(t, ["bfs", "greedy"], levels);
  await choose(page, "Repeats", "3");
  await race(page);
  assert.deepEqual((await savedRecords(page)).map(repeatable), native.map(repeatable));

  const total = (algorithm, key) => native.reduce((sum, record) => sum + (record.algorithm === algorithm ? record[key] : 0), 0);
  const totals = (await readTable(page, "Totals")).map((row) => [row.Solved, row["Total gap"], row["Total expanded"]]);
  assert.deepEqual(totals, [
    ["3 of 4", 0, total("bfs", "expanded")],
    ["3 of 4", total("greedy", "cost") - total("bfs", "cost"), total("greedy", "expanded")],
  ]);
  assert.equal(await page.getByRole("img", { name: "States expanded" }).locator("path").count(), 2 + 6, "a legend and six marks");
  assert.deepEqual(await accessibilityViolations(page), []);

  await choose(page, "Measure", "Length");
  const byLevel = await readTable(page, "Results by level");
  assert.deepEqual(byLevel.map((row) => row["Breadth-first"]), [2, 12, "Unsolvable", 9]);
  await button(page, "32").click();
  await button(page, "Skip to end").click();
  await boardStatus(page, /^32 moves.*Complete/);
  assert.deepEqual(await readTable(page, "Results by level"), byLevel);
});

test("Stop keeps what a batch has finished", async (t) => {
  const page = await openBatch(t, ["idastar,time-limit:600"], [NEARLY_SOLVED, ...Array(11).fill(HARD)]);
  await button(page, "Race").click();
  await page.getByText("1 of 12 searches").waitFor();
  await button(page, "Stop").click();
  await raceStatus(page, /^Stopped/);
  const [first, ...others] = await savedRecords(page);
  assert.deepEqual([first.outcome, first.length], ["solved", 2]);
  assert.deepEqual([...new Set(others.map((record) => record.outcome))], ["stopped"]);
  assert.equal((await readTable(page, "Totals"))[0].Solved, "1 of 1");
  await openFile(page, "other.txt", [NEARLY_SOLVED, HARD].map(oneLine).join(""));
  await shows(page.getByRole("group", { name: "Comparison" }), /^levels\.txt\s*1 of 12 searches/);
});

const INTERRUPTIONS = {
  "another puzzle": (page) => tab(page, "Bloxorz").click(),
  "a reload": (page) => page.reload(),
  "another race": (page) => button(page, "Race").click(),
};

for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
  test(`a batch that ${name} interrupts is restored from the history, with its answers`, async (t) => {
    const page = await openBatch(t, ["idastar,time-limit:600"], [NEARLY_SOLVED, ...Array(11).fill(HARD)]);
    await button(page, "Race").click();
    await page.getByText("1 of 12 searches").waitFor();
    await interrupt(page);
    await historyCount(page, 1);
    await shows(rows(page), /levels\.txt.*Batch 1 of 12 searches/);
    await button(page, "Restore").click();
    await raceStatus(page, /^Stopped/);
    assert.equal((await readTable(page, "Totals"))[0].Solved, "1 of 1");
    await page.getByRole("table", { name: "Results by level" }).getByRole("button").first().click();
    await boardStatus(page, /^2 moves.*Complete/);
  });
}

test("a long batch is listed two hundred levels at a time", async (t) => {
  const page = await openBatch(t, ["astar"], Array(203).fill(NEARLY_SOLVED));
  await race(page);
  assert.equal((await readTable(page, "Totals"))[0].Solved, "203 of 203");
  await choose(page, "Levels shown", "Levels 201 to 203");
  assert.deepEqual((await readTable(page, "Results by level")).map((row) => row["States expanded"]), ["Level 201", "Level 202", "Level 203"]);
});
