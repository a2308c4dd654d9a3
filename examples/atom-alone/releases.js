// Prints a feed of a program's releases, with no part of Mismiy but @mismiy/atom. Usage: node releases.js
import { entryId, writeFeed } from "@mismiy/atom";

const id = "tag:example.org,2026:tide-clock/releases";
const releases = [
  { version: "1.1.0", date: "2026-04-02T10:00:00+01:00", notes: "Heights in feet & metres." },
  { version: "1.0.0", date: "2026-03-01T09:00:00Z", notes: "The first release." },
];

console.log(
  writeFeed({
    id,
    title: "Tide clock releases",
    authors: ["The tide clock project"],
    links: [{ rel: "self", href: "https://example.org/tide-clock/releases.atom" }],
    entries: releases.map(({ version, date, notes }) => ({
      id: entryId(id, version),
      title: `Version ${version}`,
      updated: date,
      links: [`https://example.org/tide-clock/${version}/`],
      content: notes,
    })),
  }),
);
