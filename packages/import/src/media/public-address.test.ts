import { expect, test } from "vitest";
import { isPublicAddress } from "./public-address.ts";

// These are only classified. Nothing here opens a connection.
test.each(
  `0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.255.255 192.168.0.1 198.19.0.1 224.0.0.1 255.255.255.255
  :: ::1 ::127.0.0.1 ::ffff:10.0.0.1 0:0:0:0:0:FFFF:7f00:1 64:ff9b::a00:1 fc00::1 fe80::1 fe80::1%eth0 ff02::1
  2001::1 2001:db8::1 2002:7f00:1:: localhost 0x7f.1`.split(/\s+/),
)("%s is not public", (address) => expect(isPublicAddress(address)).toBe(false));

test.each("11.0.0.1 100.128.0.1 172.32.0.1 223.1.1.1 2a00::1 ::ffff:11.0.0.1 64:ff9b::b00:1".split(" "))(
  "%s is public",
  (address) => expect(isPublicAddress(address)).toBe(true),
);
