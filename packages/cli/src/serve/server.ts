import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, isIP } from "node:net";
import { percentDecode } from "@mismiy/core";
import { BuildError, type Preview, type PreviewFile } from "@mismiy/site";
import { errorPage, notFoundPage } from "./pages.ts";
import { Reloader } from "./reload.ts";
import { send, sendFile } from "./send.ts";

type State = Preview | BuildError;

/** Serves the latest preview. A request is only ever looked up in the site's plan, never on the disk. */
export class PreviewServer {
  readonly #reloader = new Reloader();
  readonly #onBuildError: (error: BuildError) => void;
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch((error) => {
      // A file can vanish, or a browser hang up, at any moment.
      if (response.headersSent) response.destroy();
      else response.writeHead(500, { "content-type": "text/plain; charset=utf-8" }).end(`${error}\n`);
    });
  });
  #state: Promise<State> = new Promise(() => {});
  #onLoopback = true;

  constructor(onBuildError: (error: BuildError) => void) {
    this.#onBuildError = onBuildError;
  }

  /** Resolves to the origin to open. */
  async listen(host: string, port: number): Promise<string> {
    await once(this.#server.listen(port, host), "listening");
    const { address, port: taken } = this.#server.address() as AddressInfo;
    this.#onLoopback = /^(?:127\.|::1$)/.test(address);
    const shown = /^(?:0\.0\.0\.0|::)$/.test(address) ? "localhost" : isIP(host) === 6 ? `[${host}]` : host;
    return `http://${shown}:${taken}`;
  }

  /** Serves `next` from now on. Open pages are told to reload at once, and their requests wait until it is ready. */
  show(next: Promise<State>): Promise<State> {
    this.#state = next;
    this.#reloader.announce();
    return next;
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (this.#onLoopback && !isLocalName(request.headers.host)) {
      response.writeHead(403, { "content-type": "text/plain" }).end("Open the preview as localhost, or use --host.\n");
      return;
    }
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
      return;
    }
    const [, address = "/", query = ""] = /^([^?#]*)(\?[^#]*)?/.exec(request.url ?? "") ?? [];
    if (this.#reloader.answer(address, request, response)) return;

    // Read the version before waiting for the preview. A page that carried a later version than its content would not reload.
    const script = this.#reloader.scriptTag();
    const state = await this.#state;
    try {
      if (state instanceof BuildError) throw state;
      const found = await locate(state, address);
      if ("location" in found) response.writeHead(302, { location: found.location + query }).end();
      else await sendFile(request, response, found.status, found.file, script);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.#onBuildError(error);
      send(request, response, 500, "text/html", Buffer.from(errorPage(error.problems) + script));
    }
  }
}

async function locate(
  preview: Preview,
  address: string,
): Promise<{ location: string } | { status: number; file: PreviewFile }> {
  const { basePath } = preview;
  const [path, base] = [percentDecode(address), percentDecode(basePath)];
  if (path.startsWith(base)) {
    const relativePath = path.slice(base.length);
    const file = await preview.read(/(?:^|\/)$/.test(relativePath) ? `${relativePath}index.html` : relativePath);
    if (file) return { status: 200, file };
    // Static hosts serve a page without its suffix too, and prefer that to a folder of the same name.
    const page = await preview.read(`${relativePath}.html`);
    if (page) return { status: 200, file: page };
    if (await preview.read(`${relativePath}/index.html`)) return { location: `${address}/` };
  } else if (path === "/" || `${path}/` === base) {
    return { location: basePath };
  }
  return {
    status: 404,
    file: (await preview.read("404.html")) ?? { mediaType: "text/html", text: notFoundPage(basePath) },
  };
}

/** A web page can point a name of its own at 127.0.0.1 and so read the drafts, unless other names are refused. */
function isLocalName(host = "localhost"): boolean {
  const name = host.replace(/:\d*$/, "").replace(/^\[|\]$/g, "");
  return isIP(name) !== 0 || /(?:^|\.)localhost\.?$/i.test(name);
}
