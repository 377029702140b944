// Random and the generator's options: the page makes the very levels that the command line makes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, accessibilityViolations, boardStatus, button, cli, linkFor, openPage } from "./support/index.mjs";

const FLAGS = { "Heaviest weight": "max-weight" };

const RECIPES = {
  npuzzle: { Rows: 4, Columns: 5 },
  sokoban: { Rows: 9, Columns: 10, Stones: 4, "Heaviest weight": 20 },
  watersort: { Tubes: 12, Capacity: 5, Colours: 10 },
  bloxorz: { Rows: 12, Columns: 18 },
};

const dialog = (page) => page.getByRole("dialog", { name: "Make a level" });
const box = (page, name) => dialog(page).getByRole("textbox", { name, exact: true });

/** The file that the command line generates. */
function generated(puzzle, sizes, difficulty, seed) {
  const flags = Object.entries(sizes).map(([name, size]) => `--${FLAGS[name] ?? name.toLowerCase()}=${size}`);
  const { status, stdout, stderr } = cli(["generate", puzzle, ...flags, `--difficulty=${difficulty}`, `--seed=${seed}`]);
  assert.equal(status, 0, stderr);
  return stdout;
}

/** Waits until the address bar holds exactly this level. */
async function shows(page, levelText) {
    const packed = new URLSearchParams(new URL(linkFor(levelText)).hash).get("level");
  await page.waitForFunction((level) => new URLSearchParams(location.hash).get("level") === level, packed);
}

async function openOptions(t, puzzle, options) {
  const page = await openPage(t, linkFor(generated(puzzle, {}, "easy", 1)), options);
  await boardStatus(page);
  await button(page, "Generator options").click();
  return page;
}

for (const [puzzle, sizes] of Object.entries(RECIPES)) {
  test(`${puzzle}: the options and then Random give the command line's levels`, async (t) => {
    const page = await openOptions(t, puzzle);
    for (const [name, size] of Object.entries({ ...sizes, Seed: 4000000000 })) await box(page, name).fill(`${size}`);
    await dialog(page).getByRole("combobox", { name: "Difficulty" }).selectOption("Hard");
    await button(page, "Generate").click();
    await shows(page, generated(puzzle, sizes, "hard", 4000000000));
    await dialog(page).waitFor({ state: "hidden" });

    await button(page, "Random").click();
    const title = page.getByText(/^Random level \d{1,6}$/).first();
    const [seed] = (await title.textContent()).match(/\d+/);
    await shows(page, generated(puzzle, sizes, "hard", seed));
  });
}

test("a size that cannot work is explained, and what was typed stays", async (t) => {
  const page = await openOptions(t, "watersort");
  assert.equal(await box(page, "Tubes").inputValue(), "8");
  for (const [tubes, refusal] of [
    ["300", "Tubes must be from 3 to 255"],
    ["<b>", '"<b>" is not a whole number'],
  ]) {
    await box(page, "Tubes").fill(tubes);
    await page.keyboard.press("Enter");
    await dialog(page).getByRole("alert").filter({ hasText: refusal }).waitFor();
    assert.equal(await box(page, "Tubes").inputValue(), tubes);
  }
  await page.keyboard.press("Escape");
  await dialog(page).waitFor({ state: "hidden" });
  await shows(page, generated("watersort", {}, "easy", 1));
});

for (const colorScheme of ["light", "dark"]) {
  test(`the options fit a phone and are accessible, in ${colorScheme}`, async (t) => {
    const page = await openOptions(t, "sokoban", { ...PHONE, colorScheme });
    await box(page, "Seed").waitFor();
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.equal(await page.getByRole("button", { name: "Random" }).count(), 1);
  });
}
