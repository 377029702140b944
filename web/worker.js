// Starts the page's own WebAssembly module in a worker. The page sends the module already compiled, with the
// address of its glue, so a worker starts in milliseconds and is always of the same build as the page.

/** @typedef {{ glue: string, module: WebAssembly.Module }} Boot */
/**
 * @typedef {object} Glue
 * @property {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} default
 * @property {(order: unknown) => void} obey
 */

// Only errors reach the page's `onerror`; a rejection would go unheard.
self.onunhandledrejection = (event) => reportError(event.reason);

self.onmessage = async (/** @type {MessageEvent<Boot>} */ boot) => {
  /** @type {unknown[]} */
  const early = [];
  self.onmessage = (event) => early.push(event.data);
  holdLockForLife();

  /** @type {Glue} */
  const glue = await import(boot.data.glue);
  await glue.default({ module_or_path: boot.data.module });
  self.onmessage = (event) => glue.obey(event.data);
  for (const order of early) glue.obey(order);
};

/** A worker that is killed sends no event, but its locks are released: the page waits on this one. */
function holdLockForLife() {
  const name = `puzzlescope-worker-${Math.random()}`;
  navigator.locks
    ?.request(name, () => new Promise(() => postMessage(name)))
    .catch(() => {}); // Where locks are forbidden, the worker runs unwatched.
}
