import { Builder } from "@mismiy/site";
import type { Run } from "../command.ts";
import { siteOptions } from "../site-options.ts";
import { contents, heldBackLine, verdict } from "../wording.ts";

export const run: Run = async (call, terminal) => {
  const summary = await new Builder(siteOptions(call, terminal)).check({ against: call.value("against") });
  const { warnings, heldBack } = summary;
  terminal.problems(warnings);
  for (const draft of heldBack) terminal.news(heldBackLine(draft));

  terminal.news(`Checked ${contents(summary)}: ${verdict(warnings)}.`);
};
