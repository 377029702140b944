// Setting a class its exercises in the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { saved } from "./support/compare.mjs";
import { PHONE, accessibilityViolations, button, cli, linkFor, openPage } from "./support/index.mjs";

const CLASS = ["B21DCCN001", "<b>Bình</b>", "B21DCCN003"];

test("a class list gives a page for each student, and a key to the command line's levels", async (t) => {
  const page = await openPage(t, linkFor("1 2 3\n4 5 6\n0 7 8\n"), PHONE);
  await button(page, "Generator options").click();
  await page.getByText("Exercises for a class").click();
  await button(page, "Make exercises").click();
  await page.getByRole("alert").filter({ hasText: "A class list has" }).waitFor();
  await page.getByRole("textbox", { name: /^Class list/ }).fill(CLASS.join("\n"));
  await button(page, "Make exercises").click();

  const key = String(await saved(page, button(page, "Save key")));
  const levels = cli(["generate", "npuzzle", "--for=-", "--expansions=6-12", "--algorithm=astar"], CLASS.join("\n")).stdout;
  const solved = cli(["solve", "-", "--algorithm=astar", "--format=json"], levels).stdout.trim().split("\n");
  const starts = [...key.matchAll(/>S0<\/td><td nowrap>(.*?)<\/td>/g)].map(([, rows]) => rows.replaceAll("<br>", " / "));
  assert.deepEqual(starts, solved.map((line) => JSON.parse(line).path[0]));
  assert.deepEqual(await accessibilityViolations(page), []);

  await button(page, "Print exercises").click();
  const headings = page.locator("#print-sheet h1");
  await headings.last().waitFor({ state: "attached" });
  assert.deepEqual(await headings.allTextContents(), CLASS.map((name) => `Exercise: ${name}`));
});

async function openForm(page) {
  await button(page, "Generator options").click();
  const box = page.getByRole("textbox", { name: /^Class list/ });
  await page.getByText("Exercises for a class").waitFor();
  if (!(await box.isVisible())) await page.getByText("Exercises for a class").click();
  return box;
}

test("a class list outlasts Escape and Generate", async (t) => {
  const page = await openPage(t, linkFor("1 2 3\n4 5 6\n0 7 8\n"));
  await (await openForm(page)).fill(CLASS.join("\n"));
  for (const leave of [() => page.keyboard.press("Escape"), () => button(page, "Generate").click()]) {
    await leave();
    await page.getByRole("dialog").waitFor({ state: "hidden" });
    assert.equal(await (await openForm(page)).inputValue(), CLASS.join("\n"));
  }
});

test("the exercises that were made before Stop can be saved", async (t) => {
  const page = await openPage(t, linkFor("1 2 3\n4 5 6\n0 7 8\n"));
  await (await openForm(page)).fill(Array.from({ length: 200 }, (_, number) => `Student ${number}`).join("\n"));
  await page.getByRole("combobox", { name: "Puzzle" }).selectOption("sokoban");
  await button(page, "Make exercises").click();
  await page.getByText(/^Made [1-9]\d* of 200/).waitFor();
  await page.getByRole("dialog").getByRole("button", { name: "Stop" }).click();
  const made = Number((await page.getByText(/^Only the first/).textContent()).match(/\d+/)[0]);
  assert.equal(String(await saved(page, button(page, "Save key"))).match(/<h1>/g).length, made);
});
