// Files saved from a race: tables, charts and solutions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { race, raceLink, saved, savedRecords } from "./support/compare.mjs";
import { button, linkFor, openPage, tab } from "./support/index.mjs";

const TITLE = '=1+1 <b>"Đường" & | </svg>';
const LEVEL = `Title: ${TITLE}\n5\n########\n#@ $  .#\n########\n`;

async function raced(t) {
  const page = await openPage(t, raceLink(LEVEL, ["astar", "bfs"]), { colorScheme: "dark" });
  await race(page);
  return page;
}

const savedText = async (page, control) => (await saved(page, control)).toString();

test("tables keep a title as text", async (t) => {
  const page = await raced(t);
  assert.deepEqual((await savedRecords(page)).map(({ title, cost }) => [title, cost]), [[TITLE, 19], [TITLE, 19]]);
  const csv = (await savedText(page, button(page, "CSV"))).split("\n");
  assert.match(csv[0], /^\ufeffLevel,Contestant,Outcome,Length,Cost,/);
  assert.ok(csv[1].startsWith(`"'${TITLE.replaceAll('"', '""')}",A*,Optimal,4,19,0,`) && csv[1].endsWith(",rRRR"), csv[1]);
  assert.match(await savedText(page, button(page, "Markdown")), /\\<b\\>"Đường" \\& \\\| .*\| Breadth-first .*\| +19 \|/);
  assert.match(await savedText(page, button(page, "Lab format")), /^A\*\nSteps: 4, Weight: 15, .*\nrRRR\nBFS\nSteps: 4, /);
});

test("a race's path begins at the position that was raced", async (t) => {
  const page = await openPage(t, linkFor("1 2 3\n4 5 6\n0 7 8\n", "--mode", "play"));
  await page.getByRole("status", { name: "Board status" }).waitFor();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await page.getByRole("status", { name: "Board status" }).filter({ hasText: /[12] move/ }).waitFor();
  await tab(page, "Compare").click();
  await race(page);
  for (const { path, length } of await savedRecords(page)) {
    assert.deepEqual([path.length, path.at(-1)], [length + 1, "1 2 3 / 4 5 6 / 7 8 0"]);
  }
});

test("a chart stands alone as SVG and as PNG", async (t) => {
  const page = await raced(t);
  const svg = await savedText(page, button(page, "Save the chart as SVG").last());
  const drawing = await page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    const tags = [...new Set([...root.querySelectorAll("*")].map((element) => element.localName))].sort();
    return { tags, words: [...root.querySelectorAll("text")].map((text) => text.textContent), width: Number(root.getAttribute("width")) };
  }, svg);
  assert.deepEqual(drawing.tags, ["path", "polyline", "rect", "text", "title"]);
  assert.deepEqual(drawing.words.slice(0, 4), ["States waiting", `Sokoban: ${TITLE}`, "A*", "Breadth-first"]);
  const png = await saved(page, button(page, "Save the chart as PNG").last());
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.equal(png.readUInt32BE(16), drawing.width * 2);
});

test("a solution is saved as moves, board by board, and for the lab", async (t) => {
  const page = await raced(t);
  await button(page, "Replay Breadth-first").click();
  const file = (name) => savedText(page, page.getByRole("group", { name: "Save the solution" }).getByRole("button", { name }));
  assert.equal(await file("Moves"), "rRRR\n");
  const boards = await file("Board by board");
  assert.deepEqual(boards.match(/^\d: \w$/gm), ["1: r", "2: R", "3: R", "4: R"]);
  assert.match(boards, /4: R\n#+\n# {4}@\*#\n/);
  assert.match(await file("Lab format"), /^BFS\nSteps: 4, Weight: 15, /);
  assert.match(await file("GIF"), /^GIF89a/);
});
