import { quote } from "../problems.ts";
import type { Report } from "../report.ts";
import { childrenOf, type Node } from "../xml/node.ts";
import { ATOM, OLD_ATOM } from "../xml/scope.ts";

/** Checks the namespace and the required elements of a document that is read as Atom 0.3. */
export function checkOldAtom(root: Node, report: Report): void {
  const { version = "0.3" } = root.attributes;
  if (!version.startsWith("0.")) {
    report.violation(
      root,
      `<${root.name}> has the version ${quote(version)}, but is not in the namespace ${ATOM}`,
      "1.2",
    );
    return;
  }
  const demand = (node: Node, section: string, names: readonly string[]): void => {
    for (const name of names.filter((each) => childrenOf(node, `atom:${each}`).length === 0)) {
      report.violation(node, `<${node.name}> has no <${name}>`, { specification: "Atom 0.3", section });
    }
  };
  if (root.namespace !== OLD_ATOM) {
    report.violation(root, `<${root.name}> is not in the namespace ${OLD_ATOM}`, {
      specification: "Atom 0.3",
      section: "atom:feed",
    });
  }
  demand(root, "atom:feed", ["title", "link", "modified"]);
  for (const entry of childrenOf(root, "atom:entry"))
    demand(entry, "atom:entry", ["title", "link", "id", "modified", "issued"]);
}
