// A static file server, as plain as the hosts the site is published on.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

const SUB_PATH = "/class/puzzlescope/";
const CONTENT_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** Serves `folder` on a free loopback port, under a sub-path. Gives `{ url, close }`. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    try {
      const file = fileFor(path.resolve(folder), request.url);
      const body = await readFile(file);
      const type = CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, "Content-Length": body.length }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function fileFor(folder, target) {
  const name = decodeURIComponent(target.split("?")[0]);
  const file = path.join(folder, name.slice(SUB_PATH.length), name.endsWith("/") ? "index.html" : "");
  if (!name.startsWith(SUB_PATH) || !file.startsWith(folder + path.sep)) throw new Error("outside the site");
  return file;
}
