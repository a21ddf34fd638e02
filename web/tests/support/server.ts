import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const SITE = new URL("../../../build/web/", import.meta.url);
const FOLDER = "/courses/formal-languages/";
// Like many servers, it does not know WebAssembly.
const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface Site {
  url: string;
  /** Every file that it has sent. */
  sent: { path: string; body: Buffer }[];
  close: () => void;
}

/** Serves the built site from a subfolder. */
export async function serveSite(): Promise<Site> {
  const sent: Site["sent"] = [];
  const server = createServer(({ url = "" }, response) => {
    const path = url.startsWith(FOLDER) ? url.slice(FOLDER.length) || "index.html" : "missing";
    readFile(new URL(path, SITE)).then(
      (body) => {
        sent.push({ path, body });
        const type = TYPES[extname(path)] ?? "application/octet-stream";
        response.writeHead(200, { "Content-Type": type }).end(body);
      },
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}${FOLDER}`, sent, close: () => server.close() };
}
