import type { IncomingMessage, ServerResponse } from "node:http";
import { send } from "./send.ts";

const SCRIPT_PATH = "/.mismiy/reload.js";
const EVENTS_PATH = "/.mismiy/events";

// A browser allows six connections to a host, so a hidden tab closes its connection and opens it again when shown.
const SCRIPT = `{
  const version = document.currentScript.dataset.version;
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(location.origin + "${EVENTS_PATH}");
    events.onmessage = ({ data }) => data === version || location.reload();
  };
  document.addEventListener("visibilitychange", listen);
  listen();
}
`;

/** Tells open pages which version of the site is current. A page of any other version reloads. */
export class Reloader {
  readonly #listeners = new Set<ServerResponse>();
  // The first version comes from the clock, so that pages left open from an earlier run reload too.
  #version = Date.now();

  scriptTag(): string {
    return `<script src="${SCRIPT_PATH}" data-version="${this.#version}"></script>\n`;
  }

  announce(): void {
    this.#version++;
    for (const listener of this.#listeners) this.#sendVersion(listener);
  }

  /** Returns false if the request is not for the reloader. */
  answer(address: string, request: IncomingMessage, response: ServerResponse): boolean {
    if (address === SCRIPT_PATH) send(request, response, 200, "text/javascript", Buffer.from(SCRIPT));
    else if (address === EVENTS_PATH) {
      response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
      this.#sendVersion(response);
    } else return false;
    return true;
  }

  #sendVersion(listener: ServerResponse): void {
    listener.write(`retry: 500\ndata: ${this.#version}\n\n`);
  }
}
