// Stopping a search, and workers that hit a limit, die or never load.
import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { HARD, LEVELS } from "./levels.mjs";
import { button, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";

const generated = (page) => page.locator('dt:text-is("Generated") + dd');
const ENDLESS = ["--algorithm", "idastar", "--time-limit", "600"];

async function startEndlessSearch(t, options) {
  const page = await openPage(t, linkFor(HARD, ...ENDLESS), options);
  await button(page, "Solve").click();
  await searchStatus(page, /^Searching/);
  await generated(page).filter({ hasText: "," }).waitFor();
  return page;
}

async function assertNextSolveWorks(page) {
  await button(page, "Open").click();
  await page.getByRole("textbox", { name: "Level text" }).fill(LEVELS.npuzzle.text);
  await button(page, "Load").click();
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved/);
}

test("counters stream until Stop, which keeps them", async (t) => {
  const page = await startEndlessSearch(t);
  const earlier = await generated(page).textContent();
  await generated(page).filter({ hasNotText: earlier }).waitFor();
  await button(page, "Stop").click();
  await searchStatus(page, /^Stopped/);
  assert.match(await generated(page).textContent(), /,/);
  await assertNextSolveWorks(page);
});

test("Keep searching goes on from where Stop left off, in the same worker, after a look at another puzzle too", async (t) => {
  const watch = () => {
    const { postMessage } = Worker.prototype;
    window.starts = 0;
    Worker.prototype.postMessage = function (order) {
      window.starts += order.Start?.[0] === "Solve";
      postMessage.call(this, order);
    };
  };
  const page = await startEndlessSearch(t, { prepare: (page) => page.addInitScript(watch) });
  const count = async () => Number((await generated(page).textContent()).replaceAll(",", ""));
  const interruptions = [[button(page, "Stop")], [tab(page, "Bloxorz"), tab(page, "Sliding tiles")]];
  for (const controls of interruptions) {
    for (const control of controls) await control.click();
    await searchStatus(page, /^Stopped/);
    const [stopped, before] = [await generated(page).textContent(), await count()];
    await button(page, "Keep searching").click();
    await generated(page).filter({ hasNotText: stopped }).waitFor();
    assert.ok((await count()) > before);
  }
  assert.equal(await page.evaluate(() => window.starts), 1);
});

test("a worker that does not answer Stop is terminated", async (t) => {
  const page = await startEndlessSearch(t);
  const [worker] = page.workers();
  await worker.evaluate(() => (self.onmessage = null));
  await Promise.all([once(worker, "close"), button(page, "Stop").click()]);
  await searchStatus(page, /^Stopped/);
  await assertNextSolveWorks(page);
});

test("the memory limit is named", async (t) => {
  const page = await openPage(t, linkFor(HARD, "--algorithm", "bfs", "--max-memory", "16", "--time-limit", "600"));
  await button(page, "Solve").click();
  await searchStatus(page, /^Limit.*memory/i);
  await assertNextSolveWorks(page);
});

test("a worker that fails to load gives a message", async (t) => {
  const prepare = (page) => page.context().route("**/worker.js", (route) => route.abort());
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text), { prepare, allowErrors: /worker\.js/ });
  await button(page, "Solve").click();
  await searchStatus(page, /^Stopped.*could not be loaded/);
  await page.context().unroute("**/worker.js");
  await assertNextSolveWorks(page);
});

const DEATHS = {
  "with an error": () => void setTimeout(() => reportError(new Error("killed by the test"))),
  "without a word": () => void setTimeout(() => self.close()),
};

for (const [how, kill] of Object.entries(DEATHS)) {
  test(`a worker that dies ${how} gives a message`, async (t) => {
    const page = await startEndlessSearch(t, { allowErrors: /killed by the test/ });
    await page.workers()[0].evaluate(kill);
    await searchStatus(page, /^Stopped.*unexpectedly/);
    await assertNextSolveWorks(page);
  });
}

test("a hard level gets a helper on each core but the page's, and Stop pauses them all until the search is given up", async (t) => {
  const watch = () => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 4 });
    const { postMessage } = Worker.prototype;
    window.orders = [];
    Worker.prototype.postMessage = function (order) {
      window.orders.push(order.Start ? "Start" : order.Tell === "Pause" ? "Pause" : order.Tell ? "Tell" : order);
      postMessage.call(this, order);
    };
  };
  const reversed = Array.from({ length: 49 }, (_, tile) => 48 - tile).join(" ");
  const page = await openPage(t, linkFor(reversed, "--goal", "blank-first"), { prepare: (page) => page.addInitScript(watch) });
  const count = (kind) => page.evaluate((kind) => window.orders.filter((order) => order === kind).length, kind);
  await button(page, "Solve").click();
  await page.waitForFunction(() => window.orders.includes("Tell"));
  await button(page, "Stop").click();
  await page.waitForFunction(() => window.orders.includes("Pause"));
  await page.keyboard.press("ArrowUp");
  await page.waitForFunction(() => window.orders.includes("Cancel"));
  assert.deepEqual([await count("Start"), await count("Pause"), await count("Cancel")], [3, 3, 3]);
});
