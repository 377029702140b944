// Whatever the page redraws, a box that is being typed in keeps the focus, the caret and the text.
// The walk is seeded: FUZZ_SEED takes another, and FUZZ_ROUNDS a longer one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS } from "./levels.mjs";
import { button, linkFor, openPage, tab } from "./support/index.mjs";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);
const PUZZLES = Object.keys(LEVELS);
const BOXES = ":is(input[type=text], textarea):enabled:not([readonly])";

/** Repeatable choices from a list. */
function chooser(seed) {
  let state = seed;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** Waits until the page has stopped redrawing, so that a worker's answer has had its effect too. */
function rest(page) {
  const wait = (resolve) => {
    const finish = () => resolve(watcher.disconnect());
    let timer = setTimeout(finish, 60);
    const watcher = new MutationObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(finish, 60);
    });
    watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
    setTimeout(finish, 400);
  };
  return page.evaluate(`new Promise(${wait})`);
}

const nameOf = (control) => control.evaluate((it) => it.getAttribute("aria-label") ?? (it.labels?.[0] ?? it).textContent);
const hasFocus = (control) => control.evaluate((it) => it === document.activeElement);

/** Types over the start of the box, so that a caret which jumps to the end is noticed. */
async function type(page, box, pick) {
  const name = await nameOf(box);
  const keys = name === "Formula" ? "2 * " : pick(["12", "3x", "a 1"]);
  await box.focus();
  await box.evaluate((it) => it.setSelectionRange(0, 0));
  const before = await box.inputValue();
  for (let count = 1; count <= keys.length; count++) {
    await page.keyboard.type(keys[count - 1]);
    await rest(page);
    const found = await box.evaluate((it) => ({ focus: it === document.activeElement, caret: it.selectionStart, text: it.value }));
    const typed = keys.slice(0, count);
    assert.deepEqual(found, { focus: true, caret: count, text: typed + before }, `"${name}" after typing "${typed}": ${JSON.stringify(found)}`);
  }
  for (let count = keys.length; count > 0; count--) await page.keyboard.press("Backspace");
  await rest(page);
  assert.deepEqual([await hasFocus(box), await box.inputValue()], [true, before], `"${name}" after deleting`);
}

/** Goes to a neighbouring choice and back, with the keyboard. */
async function change(page, select) {
  const name = await nameOf(select);
  const keys = (await select.evaluate((it) => it.selectedIndex)) > 0 ? ["ArrowUp", "ArrowDown"] : ["ArrowDown", "ArrowUp"];
  await select.focus();
  for (const key of keys) {
    await page.keyboard.press(key);
    await rest(page);
    assert.ok(await hasFocus(select), `"${name}" lost the focus at ${key}`);
  }
}

/** Opens every fold, types in every box and changes some selects, in the open dialog or else on the page. */
async function useEverything(page, pick) {
  await page.locator(":is(main, dialog[open]) :is(select, input, textarea)").last().waitFor({ state: "attached" });
  await rest(page);
  const within = page.locator((await page.locator("dialog[open]").count()) > 0 ? "dialog[open]" : "main");
  const visible = (selector) => within.locator(selector).filter({ visible: true }).elementHandles();
  const nextFold = async () => (await visible("details:not([open]) > summary"))[0];
  for (let summary = await nextFold(); summary; summary = await nextFold()) {
    await summary.press("Enter");
    await rest(page);
    assert.ok(await hasFocus(summary), `the fold "${await nameOf(summary)}" lost the focus`);
  }
  const folds = await visible("details[open]");
  const boxes = await visible(BOXES);
  assert.ok(boxes.length > 0, "there is no box to type in");
  for (const box of boxes) {
    if (await box.isVisible()) await type(page, box, pick);
  }
  for (const fold of folds) assert.ok(await fold.evaluate((it) => it.open && it.isConnected), "typing closed a fold");
  for (let count = 0; count < 2; count++) {
    const select = pick(await visible("select:enabled"));
    if (select) await change(page, select);
  }
}

const FORMULA = ["--algorithm", "astar", "--formula", "1"];
const pressing = (name) => (page) => button(page, name).click();

async function raceAndUnfold(page) {
  await button(page, "Race").click();
  await page.locator("main [aria-expanded=false]").filter({ hasText: "A*" }).first().click();
}

/** Each place has the flags of its link, and what is done there first. */
const PLACES = {
  "Solve, with an answer": [["--mode", "solve", ...FORMULA], pressing("Solve")],
  "Search, after a step": [["--mode", "inspect", ...FORMULA], pressing("Step forward")],
  "Heuristic check": [["--mode", "inspect", ...FORMULA], (page) => tab(page, "Heuristic check").click()],
  "My answer": [["--mode", "inspect", ...FORMULA], (page) => tab(page, "My answer").click()],
  Compare: [["--mode", "compare", ...FORMULA], raceAndUnfold],
  Edit: [["--mode", "edit"], (page) => page.getByRole("application").press("Enter")],
  Open: [[], pressing("Open")],
  "Generator options": [[], pressing("Generator options")],
};

for (let round = 0; round < ROUNDS; round++) {
  for (const [index, [place, [flags, begin]]] of Object.entries(PLACES).entries()) {
    // Every puzzle has an editor of its own. The other places take the puzzles in turn.
    for (const puzzle of place === "Edit" ? PUZZLES : [PUZZLES[(SEED + round + index) % PUZZLES.length]]) {
      test(`${place}: ${puzzle}, seed ${SEED + round}`, async (t) => {
        const page = await openPage(t, linkFor(LEVELS[puzzle].text, ...flags), { reducedMotion: "reduce" });
        await begin(page);
        await useEverything(page, chooser((SEED + round) * 1000 + index));
      });
    }
  }
}
