// Starts the page's module, or says why it cannot. This script is part of the page itself, and carries its own
// sentences, since it must work when nothing else arrives.
/* exported boot */

const SENTENCES = {
  slow: {
    en: "Puzzlescope is still downloading. The connection may be slow.",
    vi: "Puzzlescope vẫn đang được tải xuống. Có thể kết nối đang chậm.",
  },
  download: {
    en: "Puzzlescope could not be downloaded. Check the connection.",
    vi: "Không tải xuống được Puzzlescope. Hãy kiểm tra kết nối.",
  },
  compile: {
    en: "Puzzlescope arrived damaged, or this browser is too old. It needs Safari 16.4, Chrome 100, Firefox 115 or later.",
    vi: "Puzzlescope bị hỏng khi tải về, hoặc trình duyệt này quá cũ. Cần Safari 16.4, Chrome 100, Firefox 115 trở lên.",
  },
  forbidden: {
    en: "Puzzlescope needs WebAssembly, which is turned off in this browser. Turn it on, or use another browser.",
    vi: "Puzzlescope cần WebAssembly, nhưng trình duyệt này đã tắt nó. Hãy bật lên, hoặc dùng trình duyệt khác.",
  },
  start: {
    en: "Puzzlescope could not start. Closing other tabs may help.",
    vi: "Không khởi động được Puzzlescope. Hãy thử đóng bớt các thẻ khác.",
  },
};
const RETRY = { en: "Retry", vi: "Thử lại" };

/** A download that has stalled never fails, so `Retry` is offered after this long. */
const SLOW_MILLIS = 20000;

/**
 * @param {string} glueUrl
 * @param {string} moduleUrl
 */
async function boot(glueUrl, moduleUrl) {
  if (typeof WebAssembly !== "object") return explain("forbidden", "");
  const slow = setTimeout(() => explain("slow", ""), SLOW_MILLIS);
  try {
    const [glue, response] = await Promise.all([import(glueUrl), fetch(moduleUrl)]);
    if (!response.ok) return explain("download", `HTTP ${response.status}`);
    await glue.default({ module_or_path: response });
  } catch (error) {
    const cause = causeOf(error);
    explain(cause, String(error), cause === "compile" ? [glueUrl, moduleUrl] : []);
  } finally {
    clearTimeout(slow);
  }
}

/** @param {unknown} error */
function causeOf(error) {
  if ([SyntaxError, WebAssembly.CompileError, WebAssembly.LinkError].some((kind) => error instanceof kind)) return "compile";
  // These are what `import` and `fetch` throw when the network fails.
  return error instanceof TypeError || error instanceof DOMException ? "download" : "start";
}

/**
 * Shows the cause in both languages, the reader's first.
 * @param {keyof typeof SENTENCES} cause
 * @param {string} detail The browser's own words.
 * @param {string[]} suspects Files whose copy in the browser's cache may be the damaged one.
 */
function explain(cause, detail, suspects = []) {
  const languages = readersLanguage() === "vi" ? /** @type {const} */ (["vi", "en"]) : /** @type {const} */ (["en", "vi"]);
  const alert = element("div", { className: "stack" });
  alert.setAttribute("role", "alert");
  alert.append(...languages.map((lang) => element("p", { lang, textContent: SENTENCES[cause][lang] })));
  alert.append(element("p", { className: "muted", textContent: detail }));

  const [lang] = languages;
  const retry = element("button", { className: "button primary", lang, textContent: RETRY[lang] });
  retry.onclick = async () => {
    await Promise.allSettled(suspects.map(async (url) => (await fetch(url, { cache: "reload" })).blob()));
    location.reload();
  };
  const notice = element("main", { className: "awaited not-started" });
  notice.append(element("h1", { textContent: document.title }), alert, retry);
  document.getElementById("app")?.replaceChildren(notice);
}

/** The language that the page itself would choose. */
function readersLanguage() {
  const tags = [storedLanguage(), ...navigator.languages];
  return tags.map((tag) => tag.split("-")[0]).find((code) => code in RETRY);
}

function storedLanguage() {
  try {
    return localStorage.getItem("puzzlescope.v1.language") ?? "";
  } catch {
    return ""; // Storage may be forbidden.
  }
}

/**
 * @param {string} tag
 * @param {Partial<HTMLElement>} properties
 */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}
