import dns from "node:dns";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { MediaError } from "./failure.ts";
import { isPublicAddress } from "./public-address.ts";

const NOT_PUBLIC = "it leads to a private or local address, on a host that you did not name with --url";
const HEADERS = { "user-agent": "Mismiy (blog import)", accept: "*/*", "accept-encoding": "identity" };

/**
 * Sends one GET request, and follows no redirect. It connects only to public addresses, unless the URL is on one of
 * `namedHosts`. Those include any port, since another port of the same machine is another service.
 */
export async function request(
  url: URL,
  namedHosts: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new MediaError("it leads to something other than a web address");
  const isNamed = namedHosts.has(url.host);
  // Node looks no IP address up, so the hook never sees one. The URL parser has put it in its usual spelling.
  const literal = url.hostname.replace(/^\[|\]$/g, "");
  if (!isNamed && isIP(literal) !== 0 && !isPublicAddress(literal)) throw new MediaError(NOT_PUBLIC);
  // Without a shared agent, no request can reuse a connection that was not checked.
  const options = { agent: false, headers: HEADERS, signal, ...(isNamed ? {} : { lookup: lookUpPublic }) };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http).get(url, options, resolve).on("error", reject);
  });
}

/** The socket gets the very addresses that were checked, so a name cannot change its answer in between. */
const lookUpPublic: LookupFunction = (hostname, options, callback) => {
  dns.lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return callback(error, []);
    const [first] = addresses;
    if (!first || !addresses.every(({ address }) => isPublicAddress(address))) {
      return callback(new MediaError(NOT_PUBLIC), []);
    }
    return options.all ? callback(null, addresses) : callback(null, first.address, first.family);
  });
};
