// A player who is stuck: from a screenshot to the next move, hidden colours, and the ways out of a lost position.
import assert from "node:assert/strict";
import { test } from "node:test";
import { press } from "./support/canvas.mjs";
import { PHONE, accessibilityViolations, boardStatus, button, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";
import { isInSight } from "./support/layout.mjs";
import { shows } from "./support/library.mjs";
import { screenshot } from "./support/screenshot.mjs";
import { deliver } from "./support/transfer.mjs";

const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };
const GAME = [["RBYG", "BRGY", "YGRB", "GYBR"], ["", ""]];

const nextMove = (page) => page.getByRole("status", { name: "Next move" });
const review = (page) => page.getByRole("dialog", { name: "Check the picture" });

async function solveMyLevel(page, file, name = "Solve my level") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).tap()]);
  await chooser.setFiles(file);
}

/** The tubes that the board describes, each in the letters that `screenshot` takes. */
async function tubesShown(page) {
  const description = await page.getByText("Water Sort, with tubes that hold").textContent();
  const tubes = [...description.matchAll(/Tube \d(?: is empty|, from the bottom: ([^.]+))/g)];
  return tubes.map(([, names]) => names?.split(", ").map((name) => name[0].toUpperCase()).join("") ?? "");
}

async function openWaterSort(t, options = {}) {
  const page = await openPage(t, "", { ...SMALL_PHONE, ...options });
  await tab(page, "Water Sort").tap();
  await button(page, "Solve my level").waitFor();
  return page;
}

test("on a phone, a picture leads pour by pour to Complete, across a reload", async (t) => {
  const page = await openWaterSort(t);
  assert.ok(await isInSight(button(page, "Solve my level")));
  await solveMyLevel(page, await screenshot(page, GAME));
  await shows(nextMove(page), /^Pour tube \d into tube [56]/);
  await button(page, "Check the picture").waitFor();
  assert.ok(await isInSight(nextMove(page).or(button(page, "Check the picture"))));

  await button(page, "Step forward").tap();
  await boardStatus(page, /^1 move/);
  const second = await nextMove(page).textContent();
  await page.reload();
  assert.equal(await nextMove(page).textContent(), second);
  await button(page, "Skip to end").tap();
  await boardStatus(page, /Complete/);
  await tab(page, "Edit").tap();
  assert.match(await page.getByRole("textbox", { name: "Level text" }).inputValue(), /rows: 4 2\ncolours: red=#d02828/);
});

test("a unit that does not add up is corrected, and a picture without tubes leads to the editor", async (t) => {
  const page = await openWaterSort(t);
  await solveMyLevel(page, await screenshot(page, [["RBYG", "BRGY", "YGRB", "GYRR"], ["", ""]]));
  await shows(review(page), /One red should be blue/);
  assert.deepEqual(await accessibilityViolations(page), []);
  await button(page, "Tube 4, place 3 from the bottom: red.").tap();
  await button(review(page), "blue").tap();
  await button(page, "Solve it").tap();
  await searchStatus(page, /^Solved/);

  await solveMyLevel(page, await screenshot(page, []));
  await shows(page.getByRole("alert"), /No tubes were found/);
  await page.getByRole("button", { name: "In order", pressed: true }).waitFor();
});

for (const how of ["paste", "drop"]) {
  test(`a picture that comes by ${how} is solved, whichever puzzle is on show`, async (t) => {
    const page = await openPage(t, "");
    await deliver(page, how, await screenshot(page, GAME));
    await shows(nextMove(page), /^Pour tube/);
  });
}

test("a new screenshot tells what a pour has uncovered", async (t) => {
  const page = await openWaterSort(t);
  const truth = ["RBYG", "BRGY", "YGRB", "GYBR"];
  await solveMyLevel(page, await screenshot(page, [["?BYG", "?RGY", "??RB", "??BR"], ["", ""]]));
  await searchStatus(page, /^Stopped at a hidden unit/);
  await button(page, "Skip to end").tap();
  const question = page.getByRole("group", { name: /^What appeared in tube/ });
  const asked = Number((await question.getAttribute("aria-label")).match(/\d/)[0]) - 1;

  const tubes = await tubesShown(page);
  const depth = tubes[asked].length - 1;
  tubes[asked] = tubes[asked].slice(0, depth) + truth[asked][depth];
  await solveMyLevel(page, await screenshot(page, [tubes.slice(0, 4), tubes.slice(4)]), "New screenshot");
  await question.waitFor({ state: "detached" });
  await shows(nextMove(page), /^Pour tube/);
  assert.deepEqual(await tubesShown(page), tubes);

  await button(page, "Reset").tap();
  await page.getByText("Tube 5 is empty. Tube 6 is empty.").waitFor({ state: "attached" });
  assert.equal((await tubesShown(page))[asked].slice(depth), truth[asked].slice(depth));
});

test("a picture that is shared to the installed app is solved, and is not kept", async (t) => {
  const page = await openWaterSort(t, { serviceWorkers: "allow" });
  await tab(page, "Sokoban").tap();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.evaluate(async () => {
    const { action, method, enctype, params } = (await (await fetch("manifest.webmanifest")).json()).share_target;
    const form = Object.assign(document.createElement("form"), { action, method, enctype, id: "sharing" });
    form.append(Object.assign(document.createElement("input"), { type: "file", name: params.files[0].name }));
    document.body.append(form);
  });
  await page.locator("#sharing input").setInputFiles(await screenshot(page, GAME));
  await page.locator("#sharing").evaluate((form) => form.submit());
  await shows(nextMove(page), /^Pour tube/);
  assert.doesNotMatch(page.url(), /shared/);
  assert.deepEqual(await page.evaluate(async () => (await caches.keys()).filter((name) => name.endsWith("shared"))), []);
});

test("a level with hidden colours is played to its end, and Reset keeps what was learnt", async (t) => {
  const truth = [["red", "blue", "green"], ["blue", "green", "green"], ["red", "blue", "red"]];
  const page = await openPage(t, linkFor("5\n3\n? ? green\n? ? green\n? ? red\n\n\n"), SMALL_PHONE);
  const question = page.getByRole("group", { name: /^What appeared in tube/ });
  const hidden = [2, 2, 2];
  await button(page, "Solve").tap();
  while (!(await searchStatus(page, /^(Stopped at a hidden unit|Solved)/)).startsWith("Solved")) {
    assert.doesNotMatch(await searchStatus(page), /optimal/);
    await button(page, "Skip to end").tap();
    const tube = Number((await question.getAttribute("aria-label")).match(/\d/)[0]) - 1;
    await button(question, truth[tube][--hidden[tube]]).tap();
    await question.waitFor({ state: "detached" });
  }
  await button(page, "Skip to end").tap();
  await boardStatus(page, /Complete/);

  await page.reload();
  await button(page, "Reset").tap();
  for (const [tube, units] of truth.entries()) {
    await page.getByText(`Tube ${tube + 1}, from the bottom: ${units.join(", ")}.`).waitFor({ state: "attached" });
  }
});

test("hints lead to a hidden unit, and claim no optimum", async (t) => {
  const page = await openPage(t, linkFor("5\n3\n? ? green\n? ? blue\n? ? red\n\n\n"), SMALL_PHONE);
  await button(page, "Hint").tap();
  await button(page, "Make this move").waitFor();
  assert.doesNotMatch(await page.getByRole("status", { name: "Advice" }).textContent(), /optimal/);
  await button(page, "Make this move").tap();
  await page.getByRole("group", { name: /^What appeared in tube/ }).waitFor();
});

test("an unsolvable position offers one more tube, or the moves to take back", async (t) => {
  const page = await openPage(t, linkFor("2\n2\nred blue\nblue red\n"));
  await button(page, "Solve").click();
  await button(page, "Add a tube").click();
  await searchStatus(page, /^Solved in 3 moves/);

  await page.goto(linkFor("rule: balls\n4\n3\nA A A\nB C B\nB C C\n\n"));
  await button(page, "Solve").click();
  await shows(nextMove(page), /^Move a ball/);
  await press(page, "24");
  await button(page, "Solve").click();
  await page.getByRole("button", { name: /^Take back \d/ }).click();
  await searchStatus(page, /^Solved/);
});

const HIDDEN = "5\n3\n? ? green\n? ? blue\n? ? red\n\n\n";
const asking = (page, tube) => page.getByRole("group", { name: `What appeared in tube ${tube}?` });
const holds = (page, text) => page.getByText(text).waitFor({ state: "attached" });

test("a correction changes one unit, can be undone or cancelled, and may be to a hidden unit", async (t) => {
  const page = await openWaterSort(t);
  await solveMyLevel(page, await screenshot(page, [["?BYG", "?RGY", "??RB", "??BR"], ["", ""]]));
  const unit = (content) => button(page, `Tube 1, place 2 from the bottom: ${content}.`);
  const units = () => review(page).locator(".review-unit").evaluateAll((all) => all.map((it) => it.ariaLabel));
  await button(page, "Check the picture").tap();
  const read = await units();
  await unit("blue").tap();
  assert.deepEqual(await units(), read);
  await button(review(page), "red").tap();
  assert.deepEqual(await units(), read.with(1, read[1].replace("blue", "red")));
  await button(review(page), "Undo").tap();
  assert.deepEqual(await units(), read);

  await button(review(page), "Hidden").tap();
  await button(page, "Cancel").tap();
  await button(page, "Check the picture").tap();
  await unit("blue").tap();
  await button(review(page), "Hidden").tap();
  await button(page, "Solve it").tap();
  await holds(page, "Tube 1, from the bottom: ?, ?, yellow, green.");
});

test("a wrong answer is undone, a unit that poured along is told, and the moves outlast both and a reload", async (t) => {
  const page = await openPage(t, linkFor(HIDDEN), SMALL_PHONE);
  await boardStatus(page);
  await press(page, "14");
  await button(asking(page, 1), "red").click();
  await holds(page, "Tube 1, from the bottom: ?, red.");
  await button(page, "Undo").click();
  await button(asking(page, 1), "It poured along").click();
  await holds(page, "Tube 4, from the bottom: green, green.");
  await button(asking(page, 1), "blue").click();
  await boardStatus(page, /^1 move/);
  await page.reload();
  await boardStatus(page, /^1 move/);
  await button(page, "Reset").click();
  await holds(page, "Tube 1, from the bottom: blue, green, green.");
});

test("a dead end among hidden units offers to start again, and the editor says what it cannot know", async (t) => {
  const page = await openPage(t, linkFor("4\n3\n? ? green\n? blue red\n? ? green\n\n"));
  await boardStatus(page);
  await press(page, "24");
  await button(page, "Solve").click();
  await searchStatus(page, /Start the level again/);
  await button(page, "Start again").click();
  await searchStatus(page, /^Stopped at a hidden unit/);
  await boardStatus(page, /^0 moves/);
  await tab(page, "Edit").click();
  await shows(page.getByRole("status", { name: "Level status" }), /depends on its hidden units/);
});
