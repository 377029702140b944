// Times the work that the native benchmark listed in the file it is given: natively and in Chromium's worker, in turns.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { FLAGS } from "./support/browser.mjs";
import { button } from "./support/controls.mjs";
import { DIST, findChromium } from "./support/paths.mjs";
import { serve } from "./support/server.mjs";

/** Lets the page finish drawing what came before. Two cores may share their units, and a busy one slows the other. */
const REST_MILLIS = 250;

/** Runs in the page: hears each search's order and report, the wait since the click, and the size that its worker's memory reached. */
function listenToWorkers() {
  let clickedAt, finish, order, worker;
  let isPageDeaf = false;
  addEventListener("click", () => (clickedAt = performance.now()), { capture: true });
  window.expectRun = () => void (window.run = new Promise((resolve) => (finish = resolve)));
  window.repeatAlone = async (orders) => {
    isPageDeaf = true;
    const runs = [];
    for (const message of orders) {
      window.expectRun();
      worker.postMessage(message);
      runs.push(await window.run);
    }
    return runs;
  };
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      worker = this;
      let report;
      this.addEventListener("message", (event) => {
        if (isPageDeaf) event.stopImmediatePropagation();
        report = event.data.Reply?.Report ?? report;
        if (!event.data.Ended || !report) return;
        const [generated, bytes] = [report.counters.generated, event.data.Ended.memory_bytes].map(Number);
        finish({ order, millis: report.millis, optimal: report.optimal, waited: performance.now() - clickedAt, generated, bytes });
        report = undefined;
      });
    }

    postMessage(message) {
      if (message.Start) order = message;
      super.postMessage(message);
    }
  };
}

/** Calls `work` with a new page, which has no tables and no compiled code to begin with. */
async function inNewPage(work) {
  const page = await browser.newPage({ locale: "en-US", reducedMotion: "reduce" });
  await page.addInitScript(listenToWorkers);
  await page.goto(site.url);
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  await sleep(REST_MILLIS);
  const result = await work(page);
  await page.close();
  await sleep(REST_MILLIS);
  return result;
}

/** Opens each link and presses Solve, as a person would. */
async function solveByHand(page, fragments) {
  const runs = [];
  for (const fragment of fragments) {
    await page.evaluate((hash) => void (location.hash = hash), fragment);
    await sleep(REST_MILLIS);
    await page.evaluate(() => window.expectRun());
    await button(page, "Solve").click();
    runs.push(await page.evaluate(() => window.run));
  }
  return runs;
}

const solveNatively = (fragments) => JSON.parse(execFileSync(plan.program, ["--time-links"], { input: fragments.join("\n") }));
const total = (runs, key) => runs.reduce((sum, run) => sum + run[key], 0);
const seconds = (millis) => (millis / 1000).toFixed(3);
const row = (name, ...cells) => console.log(name.padEnd(54), ...cells.map((cell) => String(cell).padStart(12)));

/** A busy machine only ever adds time, and in spells, so each level counts with its best round. */
function bestTime(rounds) {
  return rounds[0].reduce((sum, _, level) => sum + Math.min(...rounds.map((runs) => runs[level].millis)), 0);
}

/** The page's orders are then given to its worker back to back, with nothing drawn, as the native program runs. */
async function compare({ name, fragments }) {
  const byHand = await inNewPage((page) => solveByHand(page, fragments));
  const [orders, native, worker] = [byHand.map((run) => run.order), [], []];
  for (let round = 0; round < plan.rounds; round++) {
    native.push(solveNatively(fragments));
    worker.push(await inNewPage((page) => page.evaluate((orders) => window.repeatAlone(orders), orders)));
  }
  if (new Set([byHand, ...native, ...worker].map((runs) => total(runs, "generated"))).size > 1) {
    throw new Error(`${name}: the browser did other work than the native run`);
  }
  const [nativeTime, workerTime] = [bestTime(native), bestTime(worker)];
  const megabytes = (Math.max(...byHand.map((run) => run.bytes)) / 2 ** 20).toFixed(1);
  row(name, seconds(nativeTime), seconds(workerTime), (nativeTime / workerTime).toFixed(2), megabytes, seconds(total(byHand, "millis")));
}

async function timeFirstSolves(fragments) {
  const runs = [];
  for (const fragment of fragments) runs.push(...(await inNewPage((page) => solveByHand(page, [fragment]))));
  const waits = runs.map((run) => run.waited).sort((a, b) => a - b);
  const quick = runs.filter((run) => run.optimal && run.waited <= 1000).length;
  console.log(`\nA first Solve of ${runs.length} random 15-puzzles, each in a new page: ${quick} proved within a second of the click`);
  console.log(`median ${seconds(waits[waits.length >> 1])} s, longest ${seconds(waits.at(-1))} s`);
}

const plan = JSON.parse(await readFile(process.argv[2], "utf8"));
const site = await serve(DIST);
const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
console.log();
row(`Chromium ${browser.version()}, best of ${plan.rounds}`, "native s", "worker s", "of native", "peak MB", "by hand s");
for (const workload of plan.workloads) await compare(workload);
if (plan.firstSolves.length > 0) await timeFirstSolves(plan.firstSolves);
await browser.close();
site.close();
