// Finds what the Rust page uses that a supported browser lacks: the APIs that it imports, and WebAssembly's extensions.
//
// wasm-bindgen names each import after the member that it calls, as in `__wbg_roundRect_0123456789abcdef`. In the
// module as cargo leaves it, the import's Rust symbol also names the interface.
import { complaints, interfaceNamed, lacking, memberOf, membersNamed } from "./browsers.mjs";

const IMPORT = /__wbg_\w+?_[0-9a-f]{16}/g;
const SYMBOL = /(?:_ZN|_RN)([\w$.]*?)(__wbg_\w+?_[0-9a-f]{16})/g;

/** The compiler's name for each extension, and the data's. */
const EXTENSIONS = {
  "bulk-memory": "bulk-memory-operations",
  "bulk-memory-opt": "bulk-memory-operations",
  "call-indirect-overlong": "reference-types",
  multimemory: "multiMemory",
  multivalue: "multi-value",
  // Every browser with the rest has these, and the data has no entry for them.
  "mutable-globals": "api",
  "nontrapping-fptoint": "non-trapping-float-to-int-conversions",
  "reference-types": "reference-types",
  "sign-ext": "sign-extension-operations",
  simd128: "fixed-width-SIMD",
};

/** A line for each unsupported import. `glue` is wasm-bindgen's script, and `names` the module's name section. */
export function checkImports(glue, names) {
  const paths = new Map([...names.matchAll(SYMBOL)].map(([, mangled, name]) => [name, segmentsOf(mangled)]));
  const imports = [...new Set(glue.match(IMPORT))];
  if (imports.length === 0) return ["the glue has no imports"];
  return imports.flatMap((name) => (paths.has(name) ? complaints(featuresOf(name, paths.get(name))) : [`${name} has no symbol`]));
}

/** A line for each unsupported extension in the text of a module's `target_features` section. */
export function checkExtensions(section) {
  return section.match(/(?<=\+.)[\w-]+/gs).flatMap((name) =>
    name in EXTENSIONS ? complaints([`webassembly.${EXTENSIONS[name]}`]) : [`${name} is no known extension`],
  );
}

/** The parts of a mangled Rust path, each of which follows its length. */
function segmentsOf(mangled) {
  const length = /\d+/.exec(mangled);
  if (!length) return [];
  const start = length.index + length[0].length;
  const end = start + Number(length[0]);
  return [mangled.slice(start, end).replace(/^gen_|\$LT\$.*/, ""), ...segmentsOf(mangled.slice(end))];
}

function featuresOf(name, segments) {
  const member = name.replace(/^__wbg_(set_)?|_[0-9a-f]{16}$/g, "");
  const types = segments.filter((segment) => /^[A-Z]/.test(segment));
  const owner = types.map(interfaceNamed).findLast(Boolean);
  if (owner) return [owner, memberOf([owner], member.startsWith("new") ? owner.split(".").pop() : member)];
  // The rest of these crates is dictionaries of options, and helpers that test for what they use.
  if (["js_sys", "web_sys"].includes(segments[0])) return [];
  // An import declared by hand names no interface, so it passes if any member of its name does.
  const candidates = membersNamed(member);
  return candidates.some((feature) => lacking(feature).length === 0) ? [] : candidates;
}
