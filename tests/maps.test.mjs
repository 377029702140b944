// What graphs and mazes add: play by pointing, editors, costs that are not whole, and the search on the level.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS } from "./levels.mjs";
import { board, click, gridOn, painted, press, stroke, tap } from "./support/canvas.mjs";
import { choose, race, raceLink } from "./support/compare.mjs";
import { PHONE, boardStatus, button, cli, linkFor, openPage, searchStatus, tab } from "./support/index.mjs";

const STILL = { reducedMotion: "reduce" };
const MAZE_FIT = { margin: 0.08, largest: 96 };
const [OPEN, PATH] = [[255, 178, 36], [229, 52, 122]];

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const told = (page, name, hasText) => page.getByRole("status", { name }).filter({ hasText }).waitFor();

/** Finds spots on the board by their shares of its width and height. */
async function sharesOf(page) {
  const { x, y, width, height } = await board(page).boundingBox();
  return (across, down) => ({ x: x + width * across, y: y + height * down });
}

/** Waits until some pixel of the canvas has `colour`, or with `isWanted` false until none has. */
function shows(page, selector, colour, isWanted = true) {
  const check = ({ selector, colour, isWanted }) => {
    const canvas = document.querySelector(selector);
    if (!canvas?.width) return false;
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return isWanted === data.some((_, at) => at % 4 === 0 && colour.every((channel, index) => data[at + index] === channel));
  };
  return page.waitForFunction(check, { selector, colour, isWanted }, { polling: 100 });
}

test("a graph is played by tapping nodes, and its moves and costs go by the level's own words", async (t) => {
  const text = "start: S\ngoal: G\nS - Old Mill 0.5\nOld Mill - G 2.25\nat: S 0 0, Old Mill 1 0, G 2 0\n";
  const page = await openPage(t, linkFor(text, "--mode", "solve"), { ...PHONE, ...STILL });
  await tap(page, (await sharesOf(page))(0.5, 0.5));
  await boardStatus(page, /^1 move cost 0\.5/);
  await button(page, "Undo").click();
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved in 2 moves.*Cost 2\.75, proved optimal/);
  await told(page, "Next move", "Go to Old Mill.");
  assert.deepEqual(await page.locator(".move-list li").allTextContents(), ["Old Mill", "G"]);
});

test("a cost has the language's decimal mark", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.maze.text), { locale: "vi-VN" });
  await board(page).waitFor();
  await press(page, "3");
  await page.locator(".board-status").filter({ hasText: "4,24264" }).waitFor();
});

test("a tap walks through a maze as far as a wall, and leaves a trail", async (t) => {
  const page = await openPage(t, linkFor("S..#G\n.....\n"), STILL);
  const cell = await gridOn(page, 2, 5, MAZE_FIT);
  await click(page, cell(0, 4));
  await boardStatus(page, /^2 moves/);
  await painted(page, cell(0, 1), PATH);
  await click(page, cell(1, 4), cell(0, 4));
  await boardStatus(page, /^6 moves.*Complete/);
});

test("a graph is drawn with a finger and a few keys", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.graph.text, "--mode", "edit"), { touch: true });
  await button(page, "Clear").click();
  await told(page, "Level status", "no start");
  const at = await sharesOf(page);
  const [start, middle, goal] = [at(0.25, 0.6), at(0.5, 0.3), at(0.75, 0.6)];
  await stroke(page, start, middle);
  await field(page, "Cost").fill("2,5");
  await button(page, "One-way").click();
  await stroke(page, middle, goal);
  await button(page, "Goal").click();
  await tap(page, goal);
  await told(page, "Level status", "at a cost of 3.5");

  await board(page).focus();
  await page.keyboard.type("A\n");
  await page.getByRole("alert").getByText("Another node is called A").waitFor();
  await field(page, "Name").fill("Sea");
  await button(page, "Draw").click();
  await tap(page, middle);
  await board(page).focus();
  await page.keyboard.type("1\n");
  assert.match(await field(page, "Level text").inputValue(), /^start: S\ngoal: Sea\nS - A 2\.5\nA -> Sea\nh: A 1\nat: S /);
});

test("walls and costly ground are dragged onto a maze, and its goal is carried", async (t) => {
  const page = await openPage(t, linkFor("S...\n....\n...G\n", "--mode", "edit"), { touch: true });
  const cell = await gridOn(page, 3, 4, MAZE_FIT);
  await stroke(page, cell(0, 1), cell(1, 1));
  await stroke(page, cell(2, 3), cell(0, 3));
  await button(page, "Ground").click();
  await stroke(page, cell(2, 0), cell(2, 1));
  await told(page, "Level status", "7 moves at a cost of 15");
  assert.equal(await field(page, "Level text").inputValue(), "S#.G\n.#..\n55..\n");
});

test("Random makes the maze that the command line makes", async (t) => {
  const page = await openPage(t, linkFor(LEVELS.maze.text, "--mode", "edit"));
  await button(page, "Generator options").click();
  await choose(page, "Style", "Rooms");
  await choose(page, "Diagonal steps", "Off");
  for (const name of ["Rows", "Columns", "Seed"]) await page.getByRole("dialog").getByRole("textbox", { name }).fill("15");
  await button(page, "Generate").click();
  await page.getByText("Random level 15").first().waitFor();
  const native = cli(["generate", "maze", "--style", "rooms", "--rows", "15", "--columns", "15", "--seed", "15"]).stdout;
  const rows = (text) => text.split("\n").filter((line) => line.startsWith("#"));
  assert.equal(rows(native).length, 15);
  assert.deepEqual(rows(await field(page, "Level text").inputValue()), rows(native));
});

for (const puzzle of ["graph", "maze"]) {
  test(`${puzzle}: Inspect shows the search on the level, forwards and back`, async (t) => {
    const page = await openPage(t, linkFor(LEVELS[puzzle].text, "--algorithm", "bfs", "--mode", "inspect"));
    const [canvas, latest] = [".inspect-map canvas", [79, 220, 192]];
    await button(page, "Step forward").click();
    await shows(page, canvas, OPEN);
    await shows(page, canvas, latest);
    await button(page, "Back to the start").click();
    await shows(page, canvas, latest, false);
  });

  test(`${puzzle}: a race is slow unless asked otherwise, and its lanes show the path`, async (t) => {
    const page = await openPage(t, raceLink(LEVELS[puzzle].text, ["astar"]));
    assert.equal(await page.getByRole("combobox", { name: "Pace" }).locator(":checked").textContent(), "Slow motion");
    await race(page);
    await shows(page, ".lane canvas", [79, 220, 192]);
    await shows(page, ".lane canvas", PATH);
  });
}

test("the heuristic check names the node and the edge at fault", async (t) => {
  const page = await openPage(t, linkFor("start: S\ngoal: G\nS -> A 1\nA -> G 1.5\nh: A 2.5\n", "--mode", "inspect"));
  await tab(page, "Heuristic check").click();
  await told(page, "Heuristic verdict", /At A, h is 2\.5, .* at cost 1\.5\..*From A to G costs 1\.5, yet h falls from 2\.5 to 0/);
});

test("a course's conventions change the counts as on the command line, and travel in the link", async (t) => {
  const { text } = LEVELS.npuzzle;
  const flags = ["--algorithm", "astar", "--conventions", "berkeley", "--ties", "newest", "--format", "json"];
  const native = JSON.parse(cli(["solve", "-", ...flags], text).stdout);
  const first = await openPage(t, linkFor(text, "--algorithm", "astar", "--mode", "solve"));
  await choose(first, "Conventions", "Berkeley CS188");
  await first.getByText("Each convention").click();
  await first.getByRole("combobox", { name: "Ties" }).selectOption("newest");
  await first.waitForURL(/ties:newest/);

  const page = await openPage(t, first.url());
  await button(page, "Solve").click();
  await searchStatus(page, /^Solved/);
  assert.equal(await page.locator('dt:text-is("Generated") + dd').textContent(), native.generated.toLocaleString("en-US"));
  await page.getByText("(1 changed)").waitFor();
  await choose(page, "Conventions", "Puzzlescope");
  await page.waitForURL((url) => !/ties|conventions/.test(url.hash));
});

test("an edge that is drawn again is chosen, a faulty cost is told of, and Arrange keeps the title", async (t) => {
  const text = "Title: Mine\nstart: S\ngoal: G\nS - G 7\n";
  const page = await openPage(t, linkFor(`${text}at: S 0 0, G 1 0\n`, "--mode", "edit"), { touch: true });
  const at = await sharesOf(page);
  await stroke(page, at(0.61, 0.5), at(0.39, 0.5));
  assert.equal(await field(page, "Cost").inputValue(), "7");
  await field(page, "Cost").fill("2.5.");
  await page.getByRole("alert").getByText('"2.5." is not a number').waitFor();
  await tap(page, at(0.39, 0.5));
  await page.getByRole("region", { name: "Messages" }).getByText('"2.5." is not a number').waitFor();
  await button(page, "Arrange").click();
  assert.equal(await field(page, "Level text").inputValue(), text);
});

test("a long graph is typed in a page at a time, and read in a pause", async (t) => {
  const edges = Array.from({ length: 5000 }, (_, node) => `N${node} - N${node + 1} 2\n`).join("");
  const page = await openPage(t, linkFor(`start: N0\ngoal: N5000\n${edges}`, "--mode", "edit"));
  await button(page, "Next page").click();
  await field(page, "Level text").press("Control+End");
  await page.keyboard.type("\nN0 - N5000 3");
  await told(page, "Level status", "1 move at a cost of 3");
  assert.match(await field(page, "Level text").inputValue(), /^N498 - N499 2\n[^]*N997 - N998 2\nN0 - N5000 3$/);

  await page.keyboard.type("7");
  await page.reload();
  await told(page, "Level status", "1 move at a cost of 37");
});
