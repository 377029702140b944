// A page whose module does not start says why, in both languages, and can be tried again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, accessibilityViolations, button, linkFor, openPage, searchStatus } from "./support/index.mjs";

const MODULE = /_bg\.wasm$/;
const GLUE = /puzzlescope-web-\w+\.js$/;
const NOT_DOWNLOADED = /could not be downloaded.*Không tải xuống được/s;
const NOT_COMPILED = /damaged.*Safari 16\.4.*bị hỏng/s;

const FAULTS = {
  "the module's download fails": [MODULE, (route) => route.abort(), NOT_DOWNLOADED],
  "the script's download fails": [GLUE, (route) => route.abort(), NOT_DOWNLOADED],
  "the server lacks the module": [MODULE, (route) => route.fulfill({ status: 404 }), /could not be downloaded.*HTTP 404/s],
  "the module does not compile": [MODULE, (route) => route.fulfill({ contentType: "application/wasm", body: "\0asm" }), NOT_COMPILED],
};

function openWith(t, prepare, options = {}) {
  return openPage(t, linkFor(NEARLY_SOLVED), { prepare, allowErrors: /Failed to load resource/, ...options });
}

for (const [fault, [file, answer, cause]] of Object.entries(FAULTS)) {
  test(`when ${fault}, the page says so, and Retry starts it`, async (t) => {
    const page = await openWith(t, (page) => page.route(file, answer));
    assert.match(await page.getByRole("alert").textContent(), cause);
    await page.unroute(file);
    await button(page, "Retry").click();
    await button(page, "Solve").click();
    await searchStatus(page, /^Solved/);
  });
}

test("without WebAssembly, a Vietnamese reader is told so in Vietnamese first", async (t) => {
  const prepare = (page) => page.addInitScript(() => delete window.WebAssembly);
  const page = await openWith(t, prepare, { ...PHONE, locale: "vi-VN" });
  assert.match(await page.getByRole("alert").textContent(), /^Puzzlescope cần WebAssembly.*needs WebAssembly/s);
  await button(page, "Thử lại").waitFor();
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("a download that stalls offers Retry, and still starts the page if it ends", async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const page = await openWith(t, async (page) => {
    await page.clock.install();
    await page.route(MODULE, (route) => held.then(() => route.continue()));
  }, { waitUntil: "domcontentloaded" });
  await page.clock.fastForward("01:00");
  assert.match(await page.getByRole("alert").textContent(), /still downloading/);
  await button(page, "Retry").waitFor();
  release();
  await button(page, "Solve").waitFor();
  assert.equal(await button(page, "Retry").count(), 0);
});
