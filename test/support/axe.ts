import type { Page } from "@playwright/test";
import axe from "axe-core";

/** The serious and critical faults that axe finds in the page as it stands, one line for each element. */
export async function axeViolations(page: Page): Promise<string[]> {
  // Evaluated and not added as a script, which a content security policy would refuse.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
