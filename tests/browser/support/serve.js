import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves folders on loopback. `mounts` maps URL prefixes to folders; the first that has a file wins. */
export async function serve(mounts) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, "http://localhost");
    const path = normalize(url.pathname.endsWith("/") ? `${url.pathname}index.html` : url.pathname);
    for (const [prefix, folder] of mounts.filter(([prefix]) => path.startsWith(prefix))) {
      const body = await readFile(join(folder, path.slice(prefix.length))).catch(() => null);
      if (body) {
        const headers = { "content-type": TYPES[extname(path)] ?? "application/octet-stream" };
        if (url.searchParams.has("csp")) headers["content-security-policy"] = "style-src 'self'";
        return response.writeHead(200, headers).end(body);
      }
    }
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
