// The algorithms with parameters or counters of their own, in the Solve mode and on the command line.
import assert from "node:assert/strict";
import { test } from "node:test";
import { LEVELS } from "./levels.mjs";
import { button, cli, linkFor, openPage, searchStatus } from "./support/index.mjs";

const LIMITS = { "Time limit (seconds)": ["time-limit", "600"], "Limit on generated nodes": ["max-nodes", "20000"] };
const SEED = ["seed", "7"];
const RESTARTS = { "Limit on restarts": ["restarts", "40"], Seed: SEED };

/** For each: a level, its fields with their options and values, and its own counters with their JSON keys. */
const ALGORITHMS = {
  dls: ["npuzzle", { "Depth limit": ["depth-limit", "12"] }, { Bound: "bound" }],
  iddfs: ["bloxorz", {}, { Bound: "bound" }],
  bidirectional: ["watersort", {}, { Depth: "depth" }],
  "astar-tree": ["sokoban", {}, { Pruned: "pruned" }],
  "hill-climbing": ["sokoban", RESTARTS, { Restarts: "restarts" }],
  annealing: [
    "npuzzle",
    { Temperature: ["temperature", "2.5"], Cooling: ["cooling", "0.9"], ...RESTARTS },
    { Restarts: "restarts", Temperature: "temperature" },
  ],
  beam: ["npuzzle", { "Beam width": ["width", "3"] }, { Depth: "depth" }],
  genetic: [
    "sokoban",
    {
      Population: ["population", "12"],
      "Parent share": ["parent-share", "0.7"],
      "Mutation share": ["mutation-share", "0.6"],
      Seed: SEED,
    },
    { Generation: "generation", "Best fitness": "best_fitness" },
  ],
};

const COMMON = { Expanded: "expanded", Generated: "generated", "Peak frontier": "max_frontier" };
const DECIMALS = { temperature: 3, best_fitness: 1 };

for (const [algorithm, [puzzle, own, extras]] of Object.entries(ALGORITHMS)) {
  test(`${algorithm} takes its own parameters and counts as the command line does`, async (t) => {
    const { text } = LEVELS[puzzle];
    const fields = Object.entries({ ...own, ...LIMITS });
    const options = fields.flatMap(([, [option, value]]) => [`--${option}`, value]);
    const native = JSON.parse(cli(["solve", "-", "--algorithm", algorithm, ...options, "--format", "json"], text).stdout);

    const page = await openPage(t, linkFor(text, "--mode", "solve"));
    await page.getByRole("combobox", { name: "Algorithm" }).selectOption(algorithm);
    await page.getByText("Advanced").click();
    for (const [name, [, value]] of fields) await page.getByRole("textbox", { name, exact: true }).fill(value);
    assert.equal(await page.locator(".parameters input").count(), fields.length + 1, "only memory is left unset");
    await button(page, "Solve").click();
    const endings = { solved: `^Solved in ${native.length} moves`, "gave-up": "^Gave up", limit: "^Limit" };
    await searchStatus(page, new RegExp(endings[native.outcome] ?? "^Unsolvable"));

    for (const [name, key] of Object.entries({ ...COMMON, ...extras })) {
      const shown = await page.locator(`dt:text-is("${name}") + dd`).textContent();
      assert.equal(shown.replaceAll(",", ""), native[key].toFixed(DECIMALS[key] ?? 0), name);
    }
  });
}
