// The page in Vietnamese.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { LEVELS, NEARLY_SOLVED } from "./levels.mjs";
import { PHONE, accessibilityViolations, boardStatus, button, linkFor, openPage } from "./support/index.mjs";

const CATALOGUE = readFileSync(new URL("../crates/cli/locales/vi.po", import.meta.url), "utf8");
const TRANSLATIONS = new Map([...CATALOGUE.matchAll(/^msgid (".*")\r?\nmsgstr (".*")/gm)].map((pair) => pair.slice(1).map((text) => JSON.parse(text))));
const VIETNAMESE = { locale: "vi-VN" };

/** The translation of the template that is, or else begins with, `english`. */
function vi(english, ...values) {
  const template = TRANSLATIONS.has(english) ? english : [...TRANSLATIONS.keys()].find((key) => key.startsWith(english));
  assert.ok(template, `vi.po has no "${english}"`);
  let next = 0;
  return TRANSLATIONS.get(template).replace(/\{(\d?)\}/g, (_, index) => values[index || next++]);
}

const language = (page) => page.locator("body[data-ready]").evaluate(() => document.documentElement.lang);
const tab = (page, name) => page.getByRole("tab", { name: vi(name), exact: true });
const status = (page, name, text) => page.getByRole("status", { name: vi(name) }).filter({ hasText: text }).waitFor();

for (const [locale, expected, solve] of [["vi-VN", "vi", vi("Solve")], ["en-GB", "en", "Solve"], ["fr-FR", "en", "Solve"]]) {
  test(`a browser in ${locale} gets the page in ${expected}`, async (t) => {
    const page = await openPage(t, "", { locale });
    await button(page, solve).waitFor();
    assert.equal(await language(page), expected);
  });
}

test("the switch keeps the game and the focus, and outlasts a reload", async (t) => {
  const page = await openPage(t, linkFor(NEARLY_SOLVED));
  await button(page, "Move down").click();
  await button(page, "vi: Tiếng Việt").click();
  await status(page, "Board status", vi("1 move"));
  await button(page, "en: English").and(page.locator(":focus")).waitFor();
  await page.reload();
  await button(page, vi("Solve")).waitFor();
  assert.equal(await language(page), "vi");
  await button(page, "en: English").click();
  await boardStatus(page, "1 move");
  assert.equal(await language(page), "en");
});

test("a refused level is explained in Vietnamese", async (t) => {
  const page = await openPage(t, "", VIETNAMESE);
  await button(page, vi("Open")).click();
  await page.getByRole("textbox", { name: vi("Level text") }).fill("1 2 3\n4 4 6\n7 8 0\n");
  await button(page, vi("Load")).click();
  await page.getByRole("dialog").getByText(vi("tile {} appears twice and {} is missing", 4, 5)).waitFor();
});

test("a lesson is given in Vietnamese", async (t) => {
  const page = await openPage(t, "", VIETNAMESE);
  await tab(page, "Compare").click();
  await page.getByRole("button", { name: vi("Blind against informed") }).click();
  assert.equal(await page.getByRole("note").textContent(), `${vi("Blind against informed")} ${vi("Both find a shortest answer")}`);
});

/** What to do in each mode, so that it shows all that it has. */
const MODES = {
  Play: (page) => button(page, vi("Hint")).click().then(() => button(page, vi("Make this move")).waitFor()),
  Solve: (page) => button(page, vi("Solve")).click().then(() => button(page, vi("Skip to end")).waitFor()),
  Compare: (page) => button(page, vi("Race")).click().then(() => page.getByRole("table", { name: vi("Results") }).waitFor()),
  Inspect: (page) => button(page, vi("Step forward")).click().then(() => page.getByRole("table", { name: vi("Successors") }).waitFor()),
  Edit: (page) => page.getByRole("status", { name: vi("Level status") }).waitFor(),
};

for (const [puzzle, colorScheme] of [["sokoban", "light"], ["watersort", "dark"]]) {
  test(`${puzzle}, ${colorScheme}: at 360 px every mode fits and passes axe`, async (t) => {
    const phone = { ...PHONE, viewport: { width: 360, height: 740 }, deviceScaleFactor: 1, reducedMotion: "reduce" };
    const page = await openPage(t, linkFor(LEVELS[puzzle].text), { ...phone, ...VIETNAMESE, colorScheme });
    for (const [mode, use] of Object.entries(MODES)) {
      await tab(page, mode).click();
      await use(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, mode);
      assert.deepEqual(await accessibilityViolations(page), [], mode);
    }
  });
}
