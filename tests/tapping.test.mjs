// Double taps, pastes that hold two things, and the ways in and out that phones need.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS } from "./levels.mjs";
import { doubleTap, press } from "./support/canvas.mjs";
import { race, raceLink } from "./support/compare.mjs";
import { PHONE, boardStatus, button, linkFor, openPage, tab } from "./support/index.mjs";
import { shows } from "./support/library.mjs";
import { screenshot } from "./support/screenshot.mjs";

const CORRIDOR = "##########\n#@     $.#\n##########\n";
const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 640 } };

for (const [hand, options, twice] of [
  ["finger", SMALL_PHONE, doubleTap],
  ["mouse", { viewport: SMALL_PHONE.viewport }, (control) => control.dblclick()],
]) {
  test(`a ${hand}'s double tap gives one answer to a reveal, and nothing else`, async (t) => {
    const page = await openPage(t, linkFor("5\n3\n? ? green\n? ? blue\n? ? red\n\n\n"), options);
    await boardStatus(page);
    await press(page, "1425");
    await twice(button(page.getByRole("group", { name: "What appeared in tube 1?" }), "red"));
    await twice(button(page.getByRole("group", { name: "What appeared in tube 2?" }), "red"));
    await page.getByText("Tube 1, from the bottom: ?, red. Tube 2, from the bottom: ?, red.").waitFor({ state: "attached" });
    await boardStatus(page, /^2 moves/);
  });

  test(`a ${hand}'s double tap gives one answer in Predict`, async (t) => {
    const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--mode", "inspect", "--algorithm", "bfs"), options);
    await button(page, "Predict").click();
    const score = page.getByRole("status", { name: "Score" });
    await twice(page.getByRole("group", { name: "Which node comes next?" }).getByRole("button").first());
    await shows(page.getByRole("status", { name: "What happened" }), /Step [1-9]/);
    assert.match(await score.textContent(), /of 1$/);
  });

  test(`a ${hand}'s double tap on Undo or Redo counts twice`, async (t) => {
    const page = await openPage(t, linkFor(CORRIDOR), options);
    await boardStatus(page);
    await press(page, "RRR");
    await twice(button(page, "Undo"));
    await boardStatus(page, /^1 move/);
    await twice(button(page, "Redo"));
    await boardStatus(page, /^3 moves/);
  });
}

/** Pastes text with a picture beside it, and says whether that was left to the browser. */
async function pasteBoth(target, text) {
  const bytes = [...(await screenshot(target.page(), [["RB", "BR", ""]])).buffer];
  const paste = (element, [text, bytes]) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    clipboardData.items.add(new File([Uint8Array.from(bytes)], "image.png", { type: "image/png" }));
    return element.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, cancelable: true, clipboardData }));
  };
  return target.evaluate(paste, [text, bytes]);
}

test("text wins over the picture that is pasted beside it, and a box keeps its own paste", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.npuzzle.text, "--mode", "edit"));
  const title = page.getByRole("textbox", { name: "Title" });
  assert.deepEqual([await pasteBoth(title, "Mine"), await pasteBoth(title, "")], [true, true]);
  await pasteBoth(page.locator("body"), CORRIDOR);
  await page.getByRole("tab", { name: "Sokoban", selected: true }).waitFor();
  await button(page, "Open").click();
  const box = page.getByRole("dialog").getByRole("textbox");
  assert.deepEqual([await pasteBoth(box, CORRIDOR), await pasteBoth(box, "")], [true, false]);
});

test("the picture chooser's input is in the document while it asks", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.watersort.text), PHONE);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Solve my level").tap()]);
  assert.ok(await chooser.element().evaluate((input) => input.isConnected));
});

test("where nothing can be shared, a saved picture is shown to be held", async (t) => {
  const prepare = (page) => page.addInitScript(() => delete Navigator.prototype.share);
  const page = await openPage(t, linkFor(LEVELS.graph.text, "--mode", "inspect", "--algorithm", "astar"), { ...PHONE, prepare });
  await button(page, "Step forward").click();
  await button(page, "Save tree").click();
  const picture = page.getByRole("region", { name: "Messages" }).locator("img");
  assert.match(await picture.getAttribute("src"), /^data:image\/png/);
  await picture.evaluate((image) => image.decode());
  assert.equal(await button(page, "Share the file").count(), 0);
});

test("Chrome is given the files that it will not share as text", async (t) => {
  const offerSharing = () => (navigator.share = async ({ files: [file] }) => void (window.shared = `${file.name} ${file.type}`));
  const page = await openPage(t, raceLink(LEVELS.graph.text, ["astar"]), { ...PHONE, prepare: (page) => page.addInitScript(offerSharing) });
  await tab(page, "Compare").waitFor();
  await race(page);
  for (const [format, ending] of [["JSON", ".json.txt text/plain"], ["CSV", ".csv text/csv"]]) {
    await button(page, format).click();
    await page.getByText(`.${format.toLowerCase()}. If it did not arrive`).waitFor();
    await button(page, "Share the file").click();
    await page.waitForFunction((ending) => window.shared?.endsWith(ending), ending);
  }
});
