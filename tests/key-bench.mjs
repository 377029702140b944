// Times how long each key holds the page on the largest graphs, in every mode.
// Arguments narrow it to the rows whose names hold them all, as in `node tests/key-bench.mjs 200,000 Edit`.
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { FLAGS } from "./support/browser.mjs";
import { button, tab } from "./support/controls.mjs";
import { DIST, findChromium } from "./support/paths.mjs";
import { serve } from "./support/server.mjs";

const [NODES, SIDE] = [10_000, 100];
const LIMIT_MILLIS = 200;
/** Work that a key puts off is over once the page has been free for so long. */
const QUIET_MILLIS = 1500;

function graph(edges) {
  return `start: N0\ngoal: N${NODES - 1}\n${edges.map(([from, to], index) => `N${from} - N${to} ${1 + (index % 9)}\n`).join("")}`;
}

const nodes = [...Array(NODES).keys()];
const grid = nodes.flatMap((node) => [node % SIDE < SIDE - 1 && [node, node + 1], node < NODES - SIDE && [node, node + SIDE]]).filter(Boolean);
const shortcuts = Array.from({ length: 200_000 - grid.length }, (_, index) => [index % NODES, (Math.imul(index, 2654435761) >>> 0) % NODES]);
const GRAPHS = { "10,000 nodes": graph(grid), "200,000 edges": graph([...grid, ...shortcuts]) };

const board = (page) => page.getByRole("application");
const box = (name) => (page) => page.getByRole("textbox", { name, exact: true });
const named = (name) => (page) => button(page, name);
const WALK = ["ArrowRight", "Enter", "ArrowDown", "Enter", "Control+z"];

/** The mode, what has the focus, and the keys. Each row goes on from the one before. */
const ROWS = [
  ["Play", "walking", board, WALK],
  ["Play", "zooming", named("Zoom in"), ["Enter", ...WALK.slice(0, 1), ...WALK]],
  ["Compare", "racing", named("Race"), ["Enter", "Tab", "Tab"]],
  ["Inspect", "stepping", named("Step forward"), ["Enter", "Enter", "Enter"]],
  ["Edit", "the cursor", board, ["ArrowRight", "ArrowRight", "ArrowDown"]],
  ["Edit", "drawing", board, ["Delete", "ArrowDown", "Delete", "Control+z"]],
  ["Edit", "the title", box("Title"), ["a", "b"]],
  ["Edit", "the text", box("Level text"), ["Control+End", "5", "Backspace"]],
];

/** Runs in the page: notes every gap between two frames, and when a key last came. */
function watchFrames() {
  let last = performance.now();
  window.gaps = [];
  addEventListener("keydown", () => (window.keyAt = performance.now()), { capture: true });
  const frame = () => {
    window.gaps.push({ from: last, to: (last = performance.now()) });
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/** The gaps since the last call, once the page is quiet or a search has kept it going for long. */
async function gapsUntilQuiet(page) {
  const gaps = [];
  for (let round = 0; round < 8; round++) {
    await sleep(QUIET_MILLIS);
    const latest = await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve(window.gaps.splice(0)))));
    gaps.push(...latest);
    if (latest.every(({ from, to }) => to - from < LIMIT_MILLIS / 2)) break;
  }
  return gaps;
}

/** The longest that the page stood still in the half second after a key, and in the work that was put off until later. */
async function timeKeys(page, keys) {
  const longest = [0, 0];
  for (const key of keys) {
    await page.keyboard.press(key);
    const [gaps, keyAt] = [await gapsUntilQuiet(page), await page.evaluate(() => window.keyAt)];
    for (const { from, to } of gaps.filter(({ to }) => to > keyAt)) {
      const column = Number(from > keyAt + 500);
      longest[column] = Math.max(longest[column], to - from);
    }
  }
  return longest;
}

/** Gives what `work` does, and the processor time of the page's longest task meanwhile, which a busy machine leaves alone. */
async function traced(page, work) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  const result = await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mains = traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf);
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && mains.includes(threadOf(event)));
  if (tasks.length === 0) throw new Error("the trace has none of the page's tasks");
  return [...result, tasks.reduce((most, task) => Math.max(most, task.tdur ?? 0), 0) / 1000];
}

async function open(text) {
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watchFrames);
  await page.goto(site.url);
  await button(page, "Open").click();
  await page.locator("dialog[open] input[type=file]").setInputFiles({ name: "graph.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await button(page, "Load").click();
  await page.getByText(`A graph of ${NODES} nodes`).waitFor({ state: "attached" });
  return page;
}

const row = (name, ...cells) => console.log(name.padEnd(54), ...cells.map((cell) => String(cell).padStart(12)));
const site = await serve(DIST);
const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
console.log();
row("The longest that a key holds the page, in ms", "at once", "in a pause", "task, CPU");
for (const [size, text] of Object.entries(GRAPHS)) {
  let page;
  for (const [mode, what, control, keys] of ROWS) {
    const name = `${size}, ${mode}: ${what}`;
    if (!process.argv.slice(2).every((word) => name.includes(word))) continue;
    page ??= await open(text);
    await tab(page, mode).click();
    await control(page).focus();
    await gapsUntilQuiet(page);
    const longest = (await traced(page, () => timeKeys(page, keys))).map(Math.round);
    row(name, ...longest, Math.max(...longest) > LIMIT_MILLIS ? `over ${LIMIT_MILLIS}` : "");
  }
  await page?.close();
}
await browser.close();
site.close();
