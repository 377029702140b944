// Repeats in Chromium's worker the work that the native benchmark listed in the file it is given.
import { readFile } from "node:fs/promises";
import { chromium } from "playwright-core";
import { FLAGS } from "./support/browser.mjs";
import { button } from "./support/controls.mjs";
import { DIST, findChromium } from "./support/paths.mjs";
import { serve } from "./support/server.mjs";

/** Runs in the page: keeps each search's report, with the size that its worker's memory reached. */
function listenToWorkers() {
  window.finished = [];
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      let report;
      this.addEventListener("message", ({ data }) => {
        report = data.Reply?.Report ?? report;
        if (!data.Ended || !report) return;
        const [generated, bytes] = [report.counters.generated, data.Ended.memory_bytes].map(Number);
        window.finished.push({ millis: report.millis, generated, bytes });
        report = undefined;
      });
    }
  };
}

async function measure(page, url, fragments) {
  await page.addInitScript(listenToWorkers);
  await page.goto(url);
  for (const [done, fragment] of fragments.entries()) {
    await button(page, "Solve").waitFor();
    await page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => requestAnimationFrame(resolve), { once: true });
          location.hash = hash;
        }),
      fragment,
    );
    await button(page, "Solve").click();
    await page.waitForFunction((count) => window.finished.length > count, done, { polling: 250, timeout: 0 });
  }
  return page.evaluate(() => window.finished);
}

const row = (name, ...cells) => console.log(name.padEnd(54), ...cells.map((cell) => String(cell).padStart(12)));
const total = (runs, key) => runs.reduce((sum, run) => sum + run[key], 0);

const site = await serve(DIST);
const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
row(`\nChromium ${browser.version()} `, "generated", "seconds", "peak MB", "of native");
for (const native of JSON.parse(await readFile(process.argv[2], "utf8"))) {
  const page = await browser.newPage({ locale: "en-US", reducedMotion: "reduce" });
  const runs = await measure(page, site.url, native.fragments);
  await page.close();
  const [generated, millis] = [total(runs, "generated"), total(runs, "millis")];
  const megabytes = Math.max(...runs.map((run) => run.bytes)) / 2 ** 20;
  const ratio = generated / millis / (native.generated / native.millis);
  row(native.name, generated, (millis / 1000).toFixed(3), megabytes.toFixed(1), ratio.toFixed(2));
}
await browser.close();
site.close();
