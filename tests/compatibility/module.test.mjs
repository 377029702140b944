// The page's WebAssembly, and each API that it calls, works in the oldest supported browsers.
import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { DIST, TARGET, filesUnder } from "../support/paths.mjs";
import { checkExtensions, checkImports } from "./module.mjs";

/** A section of the module that cargo built last. wasm-opt strips these from the site's copy. */
function section(name) {
  const built = ["web", "debug"].map((profile) => path.join(TARGET, "wasm32-unknown-unknown", profile, "puzzlescope-web.wasm"));
  const [newest] = built.filter(existsSync).sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  const [bytes] = WebAssembly.Module.customSections(new WebAssembly.Module(readFileSync(newest)), name);
  return Buffer.from(bytes).toString("latin1");
}

test("every API that the module imports is supported", () => {
  const glue = filesUnder(DIST, "_bg.wasm")[0].replace(/_bg\.wasm$/, ".js");
  assert.deepEqual(checkImports(readFileSync(glue, "utf8"), section("name")), []);
});

test("every WebAssembly extension that the module uses is supported", () => {
  assert.deepEqual(checkExtensions(section("target_features")), []);
});

test("newer APIs are caught, and told from older ones of the same name", () => {
  const check = (rustPath, member) => {
    const name = `__wbg_${member}_0123456789abcdef`;
    const symbol = `_ZN${[...rustPath.split("::"), name].map((segment) => segment.length + segment).join("")}E`;
    return checkImports(name, symbol).join();
  };
  const canvas = "web_sys::features::gen_CanvasRenderingContext2d::CanvasRenderingContext2d";
  assert.match(check(`${canvas}::reset`, "reset"), /reset is not in Safari 16.4/);
  assert.match(check(`${canvas}::set_filter`, "set_filter"), /CanvasRenderingContext2D.filter/);
  assert.equal(check("js_sys::Array$LT$T$GT$::filter", "filter"), "");
  assert.match(check("js_sys::Array$LT$T$GT$::to_sorted", "toSorted"), /toSorted/);
  assert.match(check("web_sys::features::gen_WebTransport::WebTransport::new", "new"), /WebTransport/);
  assert.match(check("puzzlescope_web::idle::request", "requestIdleCallback"), /requestIdleCallback/);
});

test("newer extensions are caught", () => {
  assert.match(checkExtensions("\x02+\x08sign-ext+\x0bmultimemory").join(), /^webassembly.multiMemory is not in Safari 16.4/);
  assert.match(checkExtensions("\x01+\x09tail-call").join(), /no known extension/);
});
