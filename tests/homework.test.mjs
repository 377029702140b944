// Inspect as a student uses it: handing a search in, predicting it, marking it, and sharing it.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { NEARLY_SOLVED } from "./levels.mjs";
import { saved } from "./support/compare.mjs";
import { PHONE, accessibilityViolations, button, linkFor, openPage, tab } from "./support/index.mjs";

const HOMEWORK = "Title: Bài 1 <b>\nStart:\n2 8 3\n1 6 4\n7 0 5\nGoal:\n1 2 3\n8 0 4\n7 6 5\n";
const ENDLESS = "0 12 9 13\n15 11 10 14\n3 7 2 5\n4 8 6 1\n";
const TIE = "start: S\ngoal: G\nS - A 1\nS - B 1\nA - G 3\nB - G 3\n";

const inspect = (t, text, flags = [], options = {}) => openPage(t, linkFor(text, "--mode", "inspect", ...flags), options);
const says = (page, name, hasText) => page.getByRole("status", { name }).filter({ hasText }).waitFor();
const told = (page, hasText) => says(page, "What happened", hasText);

async function check(page, box, written, expected) {
  await page.getByRole("textbox", { name: box }).fill(written);
  await button(page, "Check my answer").click();
  await says(page, "Answer verdict", expected);
}

/** Reloads the page once its address holds `pattern`. */
async function reopen(page, pattern) {
  await page.waitForURL(pattern);
  await page.reload();
}

test("on a phone in Vietnamese, pasted homework becomes a table and a tree in at most ten taps", async (t) => {
  const page = await openPage(t, "", { ...PHONE, viewport: { width: 360, height: 640 }, locale: "vi-VN" });
  let taps = 0;
  const tap = (control) => (taps++, control.tap());
  const save = async (name) => (await Promise.all([page.waitForEvent("download"), tap(button(page, name))]))[0];
  await tap(button(page, "Mở"));
  const box = page.getByRole("textbox", { name: "Văn bản của màn" });
  await tap(box);
  // A long press, and Paste.
  taps += 2;
  await box.fill(HOMEWORK);
  await tap(button(page, "Nạp"));
  await tap(tab(page, "Khảo sát"));
  await page.locator(".tree-goal canvas").waitFor();
  const [steps, tree] = [await save("Lưu các bước"), await save("Lưu cây")];
  assert.ok(taps <= 10, `${taps} taps`);
  assert.deepEqual([steps, tree].map((file) => file.suggestedFilename()), ["Bài-1-b-A-star-Các-bước.html", "Bài-1-b-A-star-Cây.png"]);
  assert.match(await readFile(await steps.path(), "utf8"), /<th>Bước<\/th>.*OPEN.*CLOSED/s);
  assert.equal((await readFile(await tree.path())).toString("latin1", 1, 4), "PNG");
});

test("the steps are saved, copied and printed, and a title stays text", async (t) => {
  const page = await inspect(t, HOMEWORK, [], { permissions: ["clipboard-read", "clipboard-write"] });
  const file = async (name) => (await saved(page, button(page, name))).toString();
  assert.match(await file("CSV"), /^\ufeffStep,.*\n1,S0,/);
  assert.match(await file("Markdown"), /^- .*A\\\*.*\| 5 \| S/s);
  assert.match(await file("SVG"), /<svg /);
  assert.match(await file("GIF"), /^GIF89a/);
  await button(page, "Copy for Word").click();
  await page.getByText("The steps are copied.").waitFor();
  const copied = await page.evaluate(async () => (await (await navigator.clipboard.read())[0].getType("text/html")).text());
  assert.match(copied, /Bài 1 &lt;b&gt;.*<table.*CLOSED/s);
  assert.match(copied, /<img alt="Search tree"[^>]* src="data:image\/gif/);

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.getByRole("heading", { level: 1 }).textContent(), "Bài 1 <b>");
  assert.equal(await page.getByRole("button").count(), 0);
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("greedy");
  await page.locator("#print-sheet").waitFor({ state: "detached" });
  await button(page, "Print").click();
  await page.locator("#print-sheet", { hasText: "Greedy" }).waitFor({ state: "attached" });
});

test("a file that is asked for at once arrives, even if its button is gone by then", async (t) => {
  for (const leaves of [false, true]) {
    const page = await openPage(t);
    await page.evaluate((leaves) => {
      const named = (name) => [...document.querySelectorAll("button")].find((it) => it.textContent.trim() === name);
      const watcher = new MutationObserver(() => {
        if (!named("Save steps")) return;
        watcher.disconnect();
        named("Save steps").click();
        if (leaves) named("Heuristic check").click();
      });
      watcher.observe(document.body, { subtree: true, childList: true });
    }, leaves);
    assert.match(String(await saved(page, tab(page, "Inspect"))), /<th>OPEN/);
  }
});

test("the limit on time pauses a run to the end, and a long file can be stopped", async (t) => {
  const page = await inspect(t, ENDLESS, ["--algorithm", "iddfs", "--time-limit", "0.3"]);
  await button(page, "Run to the end").click();
  await told(page, /Paused: the time limit of 0.3 s/);
  await button(page, "Play search").waitFor();

  const patient = await inspect(t, ENDLESS, ["--algorithm", "iddfs", "--time-limit", "1000"]);
  await button(patient, "GIF").click();
  await patient.getByRole("button", { name: /^Stop \(\d+ nodes\)/ }).click();
  await button(patient, "GIF").waitFor();
  assert.equal(await patient.getByRole("alert").filter({ hasText: /./ }).count(), 0);
});

test("a file that a limit cuts says so", async (t) => {
  const page = await inspect(t, ENDLESS, ["--algorithm", "bfs", "--max-memory", "1"]);
  assert.match(String(await saved(page, button(page, "Markdown"))), /\| 1 \| S0 .*The trace is cut after step \d+: the memory limit of 1 MB/s);
  await page.getByText("The trace is cut after step").waitFor();
});

test("a double tap on a choice answers one question", async (t) => {
  const page = await inspect(t, NEARLY_SOLVED);
  await button(page, "Predict").click();
  await page.getByRole("group", { name: "Which node comes next?" }).getByRole("button").first().dblclick({ delay: 80 });
  await told(page, /^Step 1 .*Right/);
  await button(page, "Step forward").click();
  await told(page, /^Step 2 /);
  await says(page, "Score", "1 of 1");
});

test("Predict hides the order, explains a wrong pick, and keeps a score", async (t) => {
  const page = await inspect(t, NEARLY_SOLVED);
  await button(page, "Predict").click();
  const choices = page.getByRole("group", { name: "Which node comes next?" }).getByRole("button");
  await choices.first().click();
  await told(page, "Right. S0 came next.");
  assert.deepEqual(await choices.locator("b").allTextContents(), ["S1", "S2", "S3", "S4"]);
  assert.deepEqual(await accessibilityViolations(page), []);
  await choices.first().click();
  await told(page, "Not quite. S1 has f = 4, but S4 has the lower f = 2.");
  await choices.filter({ hasText: "S6" }).click();
  await says(page, "Score", "2 of 3");
});

test("moves are read as students write them, and the other reading is one tap away", async (t) => {
  const page = await inspect(t, NEARLY_SOLVED);
  await tab(page, "My answer").click();
  await check(page, "Your moves", "xuống, sang phải", /^Correct.*optimal/);
  await check(page, "Your moves", "up left", /^Unfinished/);
  await button(page, "Read it that way").click();
  await says(page, "Answer verdict", /^Correct.*optimal/);
  await check(page, "Your moves", "BFS\nSteps: 2\nDR\nDFS\nSteps: 2\nDD\n", /^Correct/);
  await page.getByRole("combobox", { name: "Run to check" }).selectOption("1");
  await says(page, "Answer verdict", /^Illegal move/);
});

test("an order of expansion is marked, under other conventions too, and travels in the link", async (t) => {
  const page = await inspect(t, TIE, ["--algorithm", "ucs"]);
  await tab(page, "My answer").click();
  await tab(page, "Order of expansion").click();
  await check(page, "Your order of expansion", "S G", /^Wrong order.*Step 2 is wrong.*G is not in OPEN/);
  await check(page, "Your order of expansion", "S → B → A", /^Other conventions/);
  await reopen(page, /answer:S\+%E2/);
  await button(page, "Use those conventions").click();
  await says(page, "Answer verdict", /^Correct/);
});

test("a link keeps the step, and another mode's solver is left alone", async (t) => {
  const page = await inspect(t, HOMEWORK);
  await button(page, "Step forward").click({ clickCount: 3 });
  await reopen(page, /view=step:3/);
  await told(page, /^Step 3 /);
  await tab(page, "Solve").click();
  assert.equal(await page.getByRole("combobox", { name: "Algorithm" }).inputValue(), "best");
  await tab(page, "Inspect").click();
  await told(page, /^Step 3 /);
});

test("a lesson's link keeps its text, its pace and its chart", async (t) => {
  const page = await openPage(t);
  await tab(page, "Compare").click();
  await page.getByRole("button", { name: "Work against memory" }).click();
  await reopen(page, /pace:slow/);
  await page.getByRole("note").filter({ hasText: "Work against memory" }).waitFor();
  await button(page, "Race").click();
  await page.getByRole("combobox", { name: "Measure" }).waitFor();
  const chosen = await page.locator("select").evaluateAll((lists) => lists.map((list) => list.selectedOptions[0].text));
  assert.ok(chosen.includes("Slow motion") && chosen.includes("Memory (KB)"), chosen.join());
});

test("each local search shows its idea", async (t) => {
  const page = await inspect(t, "8 6 7\n2 5 4\n3 0 1\n", ["--algorithm", "genetic", "--population", "10"]);
  await button(page, "Next generation").click();
  await told(page, /First parent.*Second parent.*Child/);
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("hill-climbing");
  await page.getByRole("combobox", { name: "Kind of climb" }).selectOption("stochastic");
  await told(page, /^Step 0 .*walk begins/);
  await button(page, "Step forward").click();
  await told(page, /Rejected: S\d \(h = \d+\)/);
});
