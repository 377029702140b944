// The oldest browsers that the site supports, and what MDN's compatibility data says they lack.
import { createRequire } from "node:module";

export const DATA = createRequire(import.meta.url)("@mdn/browser-compat-data");

// Earlier Safaris are listed as having reference types, but are reported to crash on wasm-bindgen's use of them.
const OLDEST = { safari: "16.4", safari_ios: "16.4", chrome: "100", chrome_android: "100", firefox: "115" };

/** Features that the site uses where they exist, and does without elsewhere. */
const OPTIONAL = [
  // A browser that lacks one of these ignores it, and the page only looks a little plainer.
  "css.properties.-webkit-tap-highlight-color",
  "css.properties.accent-color",
  "css.properties.cursor",
  "css.properties.field-sizing",
  "css.properties.overscroll-behavior",
  "css.properties.resize",
  "css.properties.scrollbar-width",
  "css.properties.text-wrap",
  // The code asks whether each of these exists before it uses it.
  "api.ClipboardItem",
  "api.Clipboard.write",
  "api.Navigator.share",
];

/** The data at a path such as `api.Navigator.share`. */
export function entry(feature) {
  return feature.split(".").reduce((parent, key) => (parent && Object.hasOwn(parent, key) ? parent[key] : undefined), DATA);
}

const INTERFACES = new Map(
  ["api", "javascript.builtins"].flatMap((area) => Object.keys(entry(area)).map((name) => [name.toLowerCase(), `${area}.${name}`])),
);

/** The feature that is the interface or global of this name, whatever its case: web-sys writes `HtmlElement`. */
export function interfaceNamed(name) {
  return INTERFACES.get(name.toLowerCase());
}

/** The feature that is `member` of the first of `owners` to have one. */
export function memberOf(owners, member) {
  const places = owners.flatMap((owner) => [`${owner}.${member}`, `${owner}.${member}_static`]);
  // What windows and workers both have is filed by itself.
  if (owners.some((owner) => /Window$|GlobalScope$/.test(owner))) places.push(`api.${member}`);
  return places.find(entry);
}

/** Every feature that is a member of this name, of any interface. */
export function membersNamed(member) {
  return [...INTERFACES.values()].flatMap((owner) => memberOf([owner], member) ?? []);
}

/** The supported browsers that lack `feature`, both as it is and under each of `prefixes`. */
export function lacking(feature, prefixes = []) {
  const support = entry(feature)?.__compat?.support;
  if (!support || OPTIONAL.some((optional) => `${feature}.`.startsWith(`${optional}.`))) return [];
  const isUsable = ({ flags, alternative_name: alias, prefix }) => !flags && !alias && (!prefix || prefixes.includes(prefix));
  const has = (browser, version) => [support[browser]].flat().some((range) => isUsable(range) && covers(range, version));
  return Object.entries(OLDEST)
    .filter(([browser, version]) => !has(browser, version))
    .map(([browser, version]) => `${DATA.browsers[browser].name} ${version}`);
}

/** A line for each of `features` that some supported browser lacks. */
export function complaints(features, prefixes = []) {
  return [...new Set(features.filter(Boolean))]
    .map((feature) => [feature, lacking(feature, prefixes)])
    .filter(([, browsers]) => browsers.length > 0)
    .map(([feature, browsers]) => `${feature} is not in ${browsers.join(", ")}`);
}

function covers({ version_added: added, version_removed: removed }, version) {
  const isReached = (step) => /\d/.test(step) && step.replace("≤", "").localeCompare(version, "en", { numeric: true }) <= 0;
  return isReached(added) && !isReached(removed);
}
