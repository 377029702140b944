// Work that a reload, another level, a closed connection or an evicted site must not lose.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { HARD, LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, boardStatus, button, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";
import { SAMPLE, history, historyCount, levelName, newTab, openFile, picker, press, rows, showPack, shows, storage } from "./support/library.mjs";

const levelText = (page) => page.getByRole("textbox", { name: "Level text" });
const toolNames = (page) => page.getByRole("group", { name: "Tools" }).getByRole("button").evaluateAll((all) => all.map((it) => it.title));

test("a reload, another puzzle and a new tab keep the verdict and the place in its replay", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await button(page, "Solve").click();
  await button(page, "Step forward").click();
  const isInPlace = (page) => Promise.all([boardStatus(page, /^1 move/), searchStatus(page, /^Solved in 2 moves.*optimal/)]);
  await isInPlace(page);
  await tab(page, "Bloxorz").click();
  await boardStatus(page, /^0 moves/);
  await tab(page, "Sliding tiles").click();
  await isInPlace(page);
  await page.reload();
  await isInPlace(page);
  await isInPlace(await newTab(page));
  await historyCount(page, 1);
});

test("each level keeps its game, in this visit and the next", async (t) => {
  const page = await openPage(t);
  await press(page, "ArrowDown");
  await boardStatus(page, /^1 move/);
  await button(page, "Next level").click();
  await boardStatus(page, /^0 moves/);
  await button(page, "Previous level").click();
  await boardStatus(page, /^1 move/);
  await button(page, "Next level").click();
  await shows(rows(page), "Unfinished game After 1 move");
  await page.reload();
  await button(page, "Previous level").click();
  await shows(levelName(page), /^1\. /);
  await boardStatus(page, /^1 move/);
  await historyCount(page, 0);
});

test("a game that Back returns to after a reload is still the player's", async (t) => {
  const page = await openPage(t);
  await openFile(page, "two.txt", "1 2 3 4 0 6 7 5 8\n1 2 3 4 5 6 0 7 8\n");
  await press(page, "ArrowDown");
  await button(page, "Next level").click();
  await page.reload();
  await shows(levelName(page), "Level 2");
  await page.goBack();
  await boardStatus(page, /^1 move/);
  await press(page, "ArrowRight");
  await page.getByText("A new personal best!").waitFor();
});

test("a link to the same level puts the game in the history", async (t) => {
  const link = linkFor(NEARLY_SOLVED);
  const page = await openPage(t, link);
  await press(page, "ArrowUp", "ArrowLeft");
  await page.waitForURL(/played/);
  await page.goto(link);
  await boardStatus(page, /^0 moves/);
  await button(rows(page).filter({ hasText: "Unfinished game" }), "Restore").click();
  await boardStatus(page, /^2 moves/);
});

test("a reload ends a search as Stop does, with its answer and its row in the history", async (t) => {
  const page = await openPage(t, linkFor(HARD, "--time-limit", "600"));
  await button(page, "Solve").click();
  await shows(page.locator('dt:text-is("Best so far") + dd'), /\d/);
  await page.reload();
  await searchStatus(page, /^Solved.*was stopped/);
  await shows(rows(page), "Solved");
  await button(page, "Keep searching").click();
  await button(page, "Stop").click();
  await button(page, "Skip to end").click();
  await boardStatus(page, "Complete");
});

test("a stored reason follows the language", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--algorithm", "bfs", "--max-nodes", "5"));
  await button(page, "Solve").click();
  await historyCount(page, 1);
  await page.evaluate(() => localStorage.setItem("puzzlescope.v1.language", "vi"));
  await page.reload();
  for (const place of [".verdict", ".entry"]) await shows(page.locator(place), /giới hạn.*5/);
});

test("a restored run brings its collection back", async (t) => {
  const page = await openPage(t);
  await openFile(page, "first.txt", "1 2 3 4 0 6 7 5 8\n1 2 3 4 5 6 0 7 8\n");
  await page.waitForFunction(() => localStorage.getItem("puzzlescope.v1.game.npuzzle").match(/pack \w/));
  await button(page, "Solve").click();
  await historyCount(page, 1);
  await openFile(page, "second.txt", "1 2 0 3\n1 0 3 2\n");
  await button(page, "Restore").click();
  await shows(levelName(page), "Level 1");
  await button(page, "Next level").click();
  await button(page, "Solve").click();
  await shows(rows(page), /Level 2.*first\.txt/);
});

test("a formula outlasts another heuristic and a reload, and stays with its puzzle", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED, "--algorithm", "astar", "--mode", "solve"));
  const [heuristic, formula] = [page.getByRole("combobox", { name: "Heuristic" }), page.getByRole("textbox", { name: "Formula" })];
  await heuristic.selectOption("formula");
  await formula.fill("3 * manhattan");
  await tab(page, "Water Sort").click();
  await formula.waitFor({ state: "detached" });
  await tab(page, "Sliding tiles").click();
  assert.equal(await formula.inputValue(), "3 * manhattan");
  await heuristic.selectOption("hamming");
  await page.waitForURL(/hamming/);
  await page.reload();
  await heuristic.selectOption("formula");
  assert.equal(await formula.inputValue(), "3 * manhattan");
});

test("the Water Sort editor keeps its palette, unused colours and In order over a reload", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.watersort.text));
  await tab(page, "Edit").click();
  await button(page, "Colours: one more").click();
  await button(page, "Clear").click();
  if ((await button(page, "In order").getAttribute("aria-pressed")) === "false") await button(page, "In order").click();
  await page.getByRole("button", { name: /^yellow/ }).click();
  await page.getByRole("button", { name: "yellow: 3 left" }).or(page.getByRole("button", { name: /^yellow: [12] left/ })).waitFor();
  const before = [await toolNames(page), await levelText(page).inputValue()];
  await page.reload();
  assert.equal(await button(page, "In order").getAttribute("aria-pressed"), "true");
  assert.deepEqual([await toolNames(page), await levelText(page).inputValue()], before);
});

test("Solve says that a draft is unfinished, one from the first release too", async (t) => {
  const first = await openPage(t, linkFor(NEARLY_SOLVED));
  const drafts = ["1 2\n3", "1 2 3\n4 0 6\n7 5 8\n", "", "", "", "", "", ""].join("\u001e");
  await storage(first, [["local", "puzzlescope.v1.drafts", drafts]]);
  const page = await newTab(first);
  await button(page, "Solve").click();
  await page.getByText(/draft.*is unfinished/).first().waitFor();
  await tab(page, "Edit").click();
  assert.equal(await levelText(page).inputValue(), "1 2\n3");
});

test("a draft that does not fit in web storage is reported", async (t) => {
  const page = await openPage(t);
  await tab(page, "Edit").click();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await levelText(page).fill("1 2\n3");
  await shows(page.getByRole("alert"), "draft could not be stored");
});

test("a closed connection is opened again, and the browser is asked to keep what is stored", async (t) => {
  const watch = () => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...request) {
      window.connection = this;
      return transaction.apply(this, request);
    };
    navigator.storage.persist = async () => (window.wasAsked = true);
  };
  const page = await openPage(t, linkFor(NEARLY_SOLVED), { prepare: (page) => page.addInitScript(watch) });
  await page.waitForFunction(() => window.connection);
  await page.evaluate(() => window.connection.close());
  await button(page, "Solve").click();
  await historyCount(page, 1);
  assert.equal(await page.evaluate(() => window.wasAsked), true);
  await historyCount(await newTab(page), 1);
});

test("a backup restores everything to another browser, and twice adds nothing", async (t) => {
  const first = await openPage(t);
  await storage(first, SAMPLE);
  const source = await newTab(first);
  await tab(source, "Edit").click();
  await levelText(source).fill("1 2\n3");
  const [download] = await Promise.all([source.waitForEvent("download"), button(source, "Back up everything").click()]);
  const buffer = await readFile(await download.path());

  const page = await openPage(t);
  const load = (buffer) => history(page).getByLabel("Load a backup").setInputFiles({ name: "backup.txt", mimeType: "text/plain", buffer });
  await load(buffer.subarray(0, 900));
  await shows(page.getByRole("alert"), "Nothing was changed");
  await load(buffer);
  await page.getByText("New items: 8.").waitFor();
  await load(buffer);
  await page.getByText("New items: 0.").waitFor();
  await page.reload();
  await historyCount(page, 4);
  await showPack(page, "homework.txt (2)");
  await shows(picker(page), "Best 4, optimum 2");
  assert.ok((await storage(page)).some(([, key, text]) => key.endsWith("draft.npuzzle") && text.includes("1 2\\n3")));
});

test("a phone searches within less memory than a computer", async (t) => {
  const watch = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (order) {
      if (order.Start) window.settings = order.Start[1].settings;
      postMessage.call(this, order);
    };
  };
  const page = await openPage(t, linkFor(NEARLY_SOLVED), { ...PHONE, prepare: (page) => page.addInitScript(watch) });
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved/);
  assert.match(await page.evaluate(() => window.settings), /max-memory:256/);
});

test("on a phone, a saved file can also be shared or copied", async (t) => {
  const offerSharing = () => (navigator.share = async ({ files }) => void (window.shared = await files[0].text()));
  const options = { ...PHONE, permissions: ["clipboard-read", "clipboard-write"], prepare: (page) => page.addInitScript(offerSharing) };
  const page = await openPage(t, "", options);
  await button(page, "Back up everything").click();
  await button(page, "Share the file").click();
  await page.waitForFunction(() => window.shared?.startsWith("puzzlescope 1 backup"));
  await button(page, "Copy it").click();
  await page.getByText("Copied.").waitFor();
  assert.equal(await page.evaluate(async () => (await navigator.clipboard.readText()) === window.shared), true);
});

test("an answer that was typed stays with its puzzle, and the dates in the history follow the language", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await button(page, "Solve").click();
  for (const name of ["Inspect", "My answer"]) await tab(page, name).click();
  const box = page.locator(".workspace textarea");
  await box.pressSequentially("D D L");
  for (const [puzzle, text] of [["Maze", ""], ["Sliding tiles", "D D L"]]) {
    await tab(page, puzzle).click();
    await page.waitForFunction((text) => document.querySelector(".workspace textarea")?.value === text, text);
  }
  await button(page, "vi: Tiếng Việt").click();
  await shows(page.locator(".entry"), /thg \d/);
});
