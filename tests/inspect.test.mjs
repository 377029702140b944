// Stepping through a search in the Inspect mode.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HARD, LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, accessibilityViolations, button, cli, linkFor, openPage } from "./support/index.mjs";

const FARTHEST = "8 6 7\n2 5 4\n3 0 1\n";

const inspect = (t, text, flags, options) => openPage(t, linkFor(text, "--mode", "inspect", "--algorithm", ...flags), options);
const story = (page) => page.getByRole("status", { name: "What happened" });
const told = (page, hasText) => story(page).filter({ hasText }).waitFor();
const counter = (page, name) => page.locator(`dt:text-is("${name}") + dd`).textContent();
const rows = (page, name) =>
  page
    .getByRole("table", { name, exact: true })
    .evaluate((table) => [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent).join(" ")));

test("A* is stepped to the goal and back, with OPEN and CLOSED as a textbook has them", async (t) => {
  const page = await inspect(t, NEARLY_SOLVED, ["astar"]);
  await told(page, /^Step 0 /);
  assert.deepEqual(await rows(page, "OPEN"), ["Node g h f Parent", "S0 0 2 2 –"]);
  await button(page, "Step forward").click();
  await told(page, "Expanding S0 adds S1, S2, S3, S4 to OPEN.");
  const open = await rows(page, "OPEN");
  assert.equal(open[1], "S4 1 1 2 S0");
  assert.deepEqual(open.slice(2).sort(), ["S1 1 3 4 S0", "S2 1 3 4 S0", "S3 1 3 4 S0"]);
  assert.deepEqual(await page.locator(".node b").allTextContents(), ["S0", "S1", "S2", "S3", "S4"]);

  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("PageDown");
  await told(page, /^Step 3 .*proved optimal.*S6 is taken from OPEN and is a goal/);
  assert.deepEqual((await rows(page, "CLOSED")).slice(1), ["S4 1 1 2 S0", "S0 0 2 2 –"]);
  assert.deepEqual(await page.locator(".node.on-path .move").allTextContents(), ["D", "R"]);

  await button(page, "Step back").click({ clickCount: 2 });
  await told(page, /^Step 1 /);
  assert.deepEqual(await rows(page, "OPEN"), open);
  await button(page, "Back to the start").click();
  await told(page, /^Step 0 /);
});

for (const [puzzle, { text }] of Object.entries(LEVELS)) {
  test(`${puzzle}: A* stands in for Best, and ends with the command line's counters`, async (t) => {
    const native = JSON.parse(cli(["solve", "-", "--algorithm", "astar", "--format", "json"], text).stdout);
    const page = await inspect(t, text, ["best"]);
    assert.equal(await page.getByRole("combobox", { name: "Algorithm" }).inputValue(), "astar");
    await button(page, "Run to the end").click();
    await told(page, `Solved in ${native.length} moves at cost ${native.cost}`);
    assert.equal(await counter(page, "Expanded"), native.expanded.toLocaleString("en-US"));
    assert.equal(await counter(page, "Generated"), native.generated.toLocaleString("en-US"));
    assert.equal(await page.getByText(/^Visits: 1 to \d/).count(), Number(["sokoban", "bloxorz"].includes(puzzle)));
  });
}

test("a search runs to its next bound, restart or generation, and local searches get a curve", async (t) => {
  const page = await inspect(t, FARTHEST, ["idastar", "--population", "10"]);
  await button(page, "Next bound").click();
  await told(page, "starts over from S0 with a bound of 23");
  for (const [algorithm, round, curve] of [["annealing", "restart", "Temperature"], ["genetic", "generation", "Best so far"]]) {
    await page.getByRole("combobox", { name: "Algorithm" }).selectOption(algorithm);
    await button(page, `Next ${round}`).click();
    await told(page, new RegExp(`${round} 1`, "i"));
    await page.locator(".stage .chart svg").getByText(curve).waitFor();
  }
});

test("playing goes on by itself to the end", async (t) => {
  const page = await inspect(t, LEVELS.npuzzle.text, ["bfs"]);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await button(page, "Play search").click();
  await told(page, /is a goal/);
  await button(page, "Play search").waitFor();
});

test("an endless search can be paused and stepped back, and shows only a little", async (t) => {
  const page = await inspect(t, HARD, ["iddfs", "--time-limit", "1000"]);
  await button(page, "Run to the end").click();
  await told(page, /^Step [\d,]{6}/);
  await button(page, "Pause search").click();
  await button(page, "Play search").waitFor();
  const step = Number((await counter(page, "Expanded")).replaceAll(",", ""));
  await button(page, "Step back").click();
  await told(page, `Step ${(step - 1).toLocaleString("en-US")} `);
  assert.ok((await page.locator(".node").count()) <= 70 && (await rows(page, "Visited")).length <= 41);
});

test("the tree is panned and zoomed by mouse and keyboard, and follows again when asked", async (t) => {
  const page = await inspect(t, FARTHEST, ["bfs"], { reducedMotion: "reduce" });
  await button(page, "Step forward").click();
  await told(page, /^Step 1 /);
  const [tree, box] = [page.getByRole("img", { name: "Search tree" }), () => page.locator(".node.current").boundingBox()];
  const first = await box();
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  await page.mouse.move(first.x + 60, first.y + 40);
  await page.mouse.up();
  await tree.press("ArrowRight");
  const moved = await box();
  assert.deepEqual([moved.x - first.x, moved.y - first.y].map(Math.round), [60 - 80, 40]);
  await tree.press("+");
  assert.equal(Math.round(((await box()).width / first.width) * 10), 13);
  await button(page, "Follow the current node").click();
  assert.deepEqual(await box(), first);
  await told(page, /^Step 1 /);
});

test("two fingers stretch the tree", async (t) => {
  const page = await inspect(t, FARTHEST, ["bfs"], { ...PHONE, reducedMotion: "reduce" });
  const card = page.locator(".node.current");
  const { x, y, width } = await card.boundingBox();
  const screen = await page.context().newCDPSession(page);
  const touch = (type, span) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y, id: 0 }, { x: x + span, y, id: 1 }] });
  await touch("touchStart", 100);
  await touch("touchMove", 150);
  await page.locator('.world[style*="scale(150%)"]').waitFor({ state: "attached" });
  assert.equal(Math.round((await card.boundingBox()).width), Math.round(width * 1.5));
});

for (const [colorScheme, device] of [["light", PHONE], ["dark", {}]]) {
  test(`a stepped search is accessible and fits the screen in the ${colorScheme} theme`, async (t) => {
    const page = await inspect(t, LEVELS.sokoban.text, ["ucs"], { ...device, colorScheme, reducedMotion: "reduce" });
    await button(page, "Step forward").click({ clickCount: 3 });
    await told(page, /^Step 3 /);
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
  });
}
