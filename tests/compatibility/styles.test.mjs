// The style sheets work in the oldest supported browsers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT, filesUnder } from "../support/paths.mjs";
import { checkStyles } from "./styles.mjs";

test("every style sheet is supported", () => {
  const sheets = filesUnder(path.join(ROOT, "web"), ".css");
  assert.notEqual(sheets.length, 0);
  const found = sheets.flatMap((sheet) => checkStyles(readFileSync(sheet, "utf8")).map((line) => `${sheet}:${line}`));
  assert.deepEqual(found, []);
});

test("newer CSS is caught", () => {
  const samples = {
    "a { color: light-dark(red, blue) }": /light-dark is not in Safari 16.4/,
    "a { --tint: color-mix(in srgb, red, blue) }": /color-mix/,
    "a { height: calc(100dvh - 1rem) }": /units_dynamic is not in Chrome 100/,
    "a { user-select: none }": /user-select is not in Safari/,
    "a { display: ruby }": /display.ruby/,
    "a { rotate: 1turn }": /rotate/,
    "a { colour: red }": /no known property/,
    "a:not(:has(b)) { color: red }": /selectors.has/,
    "a { & b { color: red } }": /nesting/,
    "@container (min-width: 9px) { a { color: red } }": /at-rules.container/,
    "@media (width < 9px) { a { color: red } }": /range_syntax/,
  };
  for (const [sample, expected] of Object.entries(samples)) assert.match(checkStyles(sample).join("\n"), expected, sample);
});

test("newer CSS with something to fall back on is allowed", () => {
  const samples = [
    "a { -webkit-user-select: none; user-select: none }",
    "a { display: block; display: ruby }",
    "@supports selector(:has(*)) { a:has(b) { color: red } }",
  ];
  assert.deepEqual(samples.flatMap(checkStyles), []);
});
