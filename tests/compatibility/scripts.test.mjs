// The site's JavaScript, written and generated, works in the oldest supported browsers.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { DIST, ROOT, filesUnder, temporaryFolder } from "../support/paths.mjs";
import { checkScripts } from "./scripts.mjs";

test("every script is supported", () => {
  assert.deepEqual(checkScripts([path.join(ROOT, "web"), DIST].flatMap((folder) => filesUnder(folder, ".js"))), []);
});

test("newer JavaScript is caught", (t) => {
  const samples = Object.entries({
    "requestIdleCallback(() => {})": /requestIdleCallback is not in Safari 16.4/,
    "document.body.popover = 'auto'": /HTMLElement.popover is not in Safari 16.4/,
    "document.createElement('canvas').getContext('2d')?.reset()": /reset/,
    "new WebTransport('')": /WebTransport/,
    "AbortSignal.timeout(1)": /timeout_static/,
    "Object.groupBy([], String)": /groupBy/,
    "[1].toSorted()": /toSorted/,
    "class A { static {} }": /syntax/,
  });
  const folder = temporaryFolder(t);
  const files = samples.map((_, index) => path.join(folder, `${index}.js`));
  samples.forEach(([text], index) => writeFileSync(files[index], text));
  const found = checkScripts(files);
  samples.forEach(([text, expected], index) => assert.match(found.filter((line) => line.startsWith(files[index])).join(), expected, text));
});
