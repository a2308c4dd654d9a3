import { BlockList, isIP } from "node:net";

// The ranges are those of IANA's special-purpose address registries (RFC 6890), with multicast and the reserved rest.
const SPECIAL_IPV4 = rangesOf("ipv4", [
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.0.2.0/24",
  "192.88.99.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "198.51.100.0/24",
  "203.0.113.0/24",
  "224.0.0.0/3",
]);
const GLOBAL_IPV6 = rangesOf("ipv6", ["2000::/3"]);
const SPECIAL_IPV6 = rangesOf("ipv6", ["2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20"]);

/** Whether `address` is an IP address on the public internet. Any other text is not. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_IPV4.check(address, "ipv4");
  if (isIP(address) !== 6 || address.includes("%")) return false;
  const carried = ipv4In(address);
  if (carried !== null) return isPublicAddress(carried);
  return GLOBAL_IPV6.check(address, "ipv6") && !SPECIAL_IPV6.check(address, "ipv6");
}

/** The IPv4 address that a mapped or a NAT64 address stands for. */
function ipv4In(address: string): string | null {
  const shortest = new URL(`http://[${address}]`).hostname;
  const groups = /^\[(?:::ffff:|64:ff9b::)(\w+):(\w+)\]$/.exec(shortest)?.slice(1);
  const numbers = groups?.map((group) => Number.parseInt(group, 16));
  return numbers?.flatMap((number) => [number >> 8, number & 255]).join(".") ?? null;
}

function rangesOf(family: "ipv4" | "ipv6", ranges: readonly string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [start = "", bits] = range.split("/");
    list.addSubnet(start, Number(bits), family);
  }
  return list;
}
