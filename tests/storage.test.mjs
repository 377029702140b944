// Storage that is old, full, damaged, forbidden, newer, or shared with another tab.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { BASE, boardStatus, button, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";
import { SAMPLE, history, historyCount, levelName, newTab, openFile, picker, press, rows, sampleFile, showPack, shows, storage, storedSample } from "./support/library.mjs";

const GAME = "puzzlescope.v1.game.npuzzle";
const IN_DATABASE = SAMPLE.filter(([place]) => place !== "local");
const alerts = (page, text) => shows(page.getByRole("alert"), text);

/** A new visit to a browser that holds `items`. */
async function visitWith(t, items) {
  const first = await openPage(t);
  await storage(first, items);
  return newTab(first);
}

async function assertStillHolds(page, items) {
  const held = new Set((await storage(page)).map(String));
  assert.deepEqual(items.filter((item) => !held.has(String(item))), []);
}

test("the first release's data opens whole", async (t) => {
  const page = await visitWith(t, SAMPLE);
  await historyCount(page, 3);
  await boardStatus(page, /^1 move/);
  await shows(levelName(page), "Level 1: First");
  await showPack(page, "homework.txt (2)");
  await shows(picker(page), "Best 4, optimum 2");
  await page.keyboard.press("Escape");
  await rows(page).filter({ hasText: "Bài 1 \\ <b>" }).click();
  await button(page, "Skip to end").click();
  await boardStatus(page, /^4 moves.*Complete/);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("data with graphs, mazes, answers and drafts opens whole", async (t) => {
  const page = await visitWith(t, storedSample("stored-v1-extended.txt"));
  await historyCount(page, 4);
  await boardStatus(page, /^2 moves cost 5.5 Complete/);
  await searchStatus(page, /^Solved in 1 move from here.*Cost 4, proved optimal/);
  await tab(page, "Maze").click();
  await searchStatus(page, /^Limit.*generated nodes, 3/);
  await boardStatus(page, /^1 move/);
  await tab(page, "Sliding tiles").click();
  await shows(levelName(page), "Level 2");
  await button(page, "Back to Edit").click();
  assert.equal(await page.getByRole("textbox", { name: "Level text" }).inputValue(), "1 2\n3");
  await button(rows(page).filter({ hasText: "Unfinished game" }), "Restore").click();
  await shows(levelName(page), /^1\. /);
  await boardStatus(page, /^1 move/);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a backup of that data opens whole", async (t) => {
  const page = await openPage(t);
  const buffer = Buffer.from(sampleFile("backup-v1.txt"));
  await history(page).getByLabel("Load a backup").setInputFiles({ name: "backup.txt", mimeType: "text/plain", buffer });
  await page.getByText("New items: 7.").waitFor();
  await historyCount(page, 6);
  await button(rows(page).filter({ hasText: "Uniform cost" }), "Restore").click();
  await button(page, "Skip to end").click();
  await boardStatus(page, /^2 moves cost 5.5 Complete/);
});

test("full storage loses nothing, says so, and takes more once there is room", async (t) => {
  const page = await visitWith(t, IN_DATABASE);
  await historyCount(page, 3);
  await page.evaluate(() => {
    const add = IDBObjectStore.prototype.put;
    window.makeRoom = () => (IDBObjectStore.prototype.put = add);
    // The head goes in, and then the body does not.
    IDBObjectStore.prototype.put = function (...item) {
      if (this.name === "bodies") throw new DOMException("full", "QuotaExceededError");
      return add.apply(this, item);
    };
  });
  await button(page, "Solve").click();
  await alerts(page, "storage is full");
  await rows(page).filter({ hasText: "Not stored" }).click();
  await searchStatus(page, /^Solved/);
  await openFile(page, "two.txt", "1 2 0 3\n1 0 3 2\n");
  await alerts(page, "storage is full");
  await page.evaluate(() => window.makeRoom());
  await button(page, "Solve").click();
  await history(page).getByText("storage is full").waitFor({ state: "detached" });
  await page.reload();
  // The run that did not fit waited in the journal.
  await historyCount(page, 5);
  await assertStillHolds(page, IN_DATABASE);
});

test("a write that the browser's quota refuses is reported", async (t) => {
  const prepare = async (page) => {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Storage.overrideQuotaForOrigin", { origin: new URL(BASE).origin, quotaSize: 30_000 });
  };
  const page = await openPage(t, "", { prepare });
  const file = Array.from({ length: 4000 }, (_, index) => `Title: ${Math.sin(index)}\n#####\n#@$.#\n#####\n`);
  await openFile(page, "large.txt", file.join("\n"));
  await alerts(page, "storage is full");
  await showPack(page, "large.txt (4,000)");
  await shows(picker(page), "0 of 4,000 finished");
});

test("a game that does not fit in web storage is reported, and the stored one stays", async (t) => {
  const page = await visitWith(t, SAMPLE);
  await page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(String(count++), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await press(page, ...Array(8).fill(["ArrowRight", "ArrowLeft"]).flat());
  await alerts(page, "could not be stored for the next visit");
  assert.match(await page.evaluate((key) => localStorage.getItem(key), GAME), /played L/);
  await page.reload();
  await boardStatus(page, /^17 moves/);
});

test("damaged and newer items are counted and left alone, and the rest works", async (t) => {
  const [[, runKey, run]] = SAMPLE;
  const damaged = [["heads", "a", run.slice(0, 90)], ["heads", "b", run.replace("generated 9", "generated 8")], ["heads", "c", 7]];
  const newer = [["heads", "d", "puzzlescope 2 run\nwho knows"], ["local", "puzzlescope.v1.game.sokoban", "puzzlescope 2 game\n"]];
  const page = await visitWith(t, [...IN_DATABASE, ...damaged, ...newer, ["bodies", runKey, "DD"], ["local", GAME, "{oops"]]);
  await shows(history(page), /newer Puzzlescope: 1.*Damaged items: 3/);
  await alerts(page, "stored game of Sliding tiles is damaged");
  await rows(page).filter({ hasText: "Bài 1" }).click();
  await alerts(page, "cannot be opened");
  await page.getByRole("tab", { name: "Sokoban" }).click();
  await button(page, "Solve").click();
  await historyCount(page, 4);
  await assertStillHolds(page, [...damaged, ...newer]);
  assert.ok((await storage(page)).some(([, , text]) => text === "{oops"));

  await button(page, "Delete damaged items").click();
  await button(page, "Delete for good").click();
  await history(page).getByText("Damaged items:").waitFor({ state: "detached" });
  await assertStillHolds(page, [...newer, ...IN_DATABASE.filter(([place]) => place === "heads")]);
});

test("a newer release can upgrade the database, which is then left as it is", async (t) => {
  const page = await visitWith(t, IN_DATABASE);
  await historyCount(page, 3);
  await page.evaluate(() => new Promise((resolve) => (indexedDB.open("puzzlescope", 2).onsuccess = () => resolve())));
  await page.reload();
  await alerts(page, "belongs to a newer Puzzlescope");
  await button(page, "Solve").click();
  await shows(rows(page), "Not stored");
  await assertStillHolds(page, IN_DATABASE);
});

test("with storage forbidden, the page says so and works for the visit", async (t) => {
  const forbid = () => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("forbidden", "SecurityError");
        },
      });
    }
  };
  const page = await openPage(t, linkFor(NEARLY_SOLVED), { prepare: (page) => page.addInitScript(forbid) });
  await alerts(page, "storage is unavailable");
  await button(page, "Solve").click();
  await shows(rows(page), /Not stored.*Solved/);
  await press(page, "ArrowDown", "ArrowRight");
  await page.getByText("A new personal best!").waitFor();
  await button(page, "Delete").click();
  await button(page, "Delete for good").click();
  await historyCount(page, 0);
});

test("two tabs write at once, and each sees what the other adds and deletes", async (t) => {
  const one = await openPage(t, linkFor(LEVELS.sokoban.text));
  await boardStatus(one);
  const tabs = [one, await newTab(one)];
  for (const count of [2, 4, 6]) {
    await Promise.all(tabs.map((page) => button(page, "Solve").click()));
    await Promise.all(tabs.map((page) => historyCount(page, count)));
  }
  await button(one, "Delete").first().click();
  await button(one, "Delete for good").click();
  await historyCount(tabs[1], 5);
  await historyCount(await newTab(one), 5);
});

test("two tabs keep their own games, and the one displaced goes to the history", async (t) => {
  const one = await openPage(t, linkFor(NEARLY_SOLVED));
  await boardStatus(one);
  const other = await newTab(one);
  await press(one, "ArrowUp", "ArrowLeft");
  await boardStatus(one, /^2 moves/);
  await press(other, "ArrowRight");
  await other.getByText("from another tab or visit was saved in History").waitFor();
  await shows(rows(other), "Saved position After 2 moves");
  await boardStatus(await newTab(one), /^1 move/);
  await one.reload();
  await boardStatus(one, /^2 moves/);
});

test("a game that another tab stored unseen, just before this one wrote over it, goes to the history", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await press(page, "ArrowUp", "ArrowLeft");
  const theirs = await page.evaluate((key) => localStorage.getItem(key), GAME);
  await button(page, "Reset").click();
  await press(page, "ArrowRight");
  // Tabs hear of each other's writes late, and this is how that news comes.
  await page.evaluate(([key, newValue]) => dispatchEvent(new StorageEvent("storage", { key, newValue })), [GAME, theirs]);
  await shows(rows(page), "Saved position After 2 moves");
});

test("a move is stored before it is drawn", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await boardStatus(page);
  const stored = await page.evaluate((key) => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", code: "ArrowUp", bubbles: true }));
    return localStorage.getItem(key);
  }, GAME);
  assert.match(stored, /played U/);
});

test("two tabs keep their own drafts, and the one displaced goes to the history", async (t) => {
  const text = (page) => page.getByRole("textbox", { name: "Level text" });
  const one = await openPage(t, linkFor(NEARLY_SOLVED));
  await boardStatus(one);
  const other = await newTab(one);
  for (const [page, draft] of [[one, "1 2\n3"], [other, "4 5\n6"]]) {
    await tab(page, "Edit").click();
    await text(page).fill(draft);
  }
  await shows(rows(other), "Draft");
  await one.reload();
  assert.equal(await text(one).inputValue(), "1 2\n3");
  await button(rows(other).filter({ hasText: "Draft" }).last(), "Restore").click();
  await other.waitForFunction(() => document.querySelector(".workspace textarea").value === "1 2\n3");
});

test("a damaged or newer draft is reported, and kept when another is drawn", async (t) => {
  const newer = ["local", "puzzlescope.v1.draft.sokoban", "puzzlescope 2 draft\n"];
  const page = await visitWith(t, [["local", "puzzlescope.v1.draft.npuzzle", "{oops"], newer]);
  await alerts(page, "stored draft of Sliding tiles is damaged");
  await alerts(page, "stored draft of Sokoban belongs to a newer");
  await tab(page, "Edit").click();
  for (const puzzle of ["Sliding tiles", "Sokoban"]) {
    await tab(page, puzzle).click();
    await page.getByRole("textbox", { name: "Level text" }).fill("#");
  }
  await tab(page, "Play").click();
  await assertStillHolds(page, [newer]);
  assert.ok((await storage(page)).some(([, , text]) => text === "{oops"));
});
