import { languageOf, listAssignments, loadAssignment, loadExamples } from "../../grader/formats.ts";
import { readSettings } from "../../server/settings.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { chromiumPath, launchChromium } from "../chromium.ts";
import { signIn, withOwnSite } from "../own-site.ts";
import { median } from "../statistics.ts";
import { RUNS, seconds, type Row } from "./row.ts";

/** Through the worker's own confined process, once each, after one submission has warmed it. */
export async function* catalogRows(): AsyncGenerator<Row> {
  const grader = createGrader(readSettings().gradingCaps);
  const tasks = listAssignments().flatMap((name) =>
    loadExamples(name)
      .references.filter(({ source }) => languageOf(source) === "typescript")
      .map(({ source }) => ({ source, assignment: loadAssignment(name) })),
  );
  const times: number[] = [];
  try {
    await grader.ask(tasks[0]);
    for (const task of tasks) {
      const started = performance.now();
      const { score, maxScore } = await grader.ask(task);
      if (score !== maxScore) throw new Error(`A reference of ${task.assignment.name} scored ${score}.`);
      times.push((performance.now() - started) / 1000);
    }
  } finally {
    grader.close();
  }
  const slowest = Math.max(...times);
  yield {
    work: `Grading each of ${tasks.length} references on a warm worker`,
    figure: `median ${seconds(median(times))}, slowest ${seconds(slowest)} (${tasks[times.indexOf(slowest)].assignment.name})`,
    target: "1.5 s, 8 s",
    meets: median(times) <= 1.5 && slowest <= 8,
  };
}

export async function* browserRows(): AsyncGenerator<Row> {
  const row = { work: "Submit to result in the browser, spin-lock", target: "3 s" };
  if (!chromiumPath) {
    yield { ...row, figure: "Chromium is not installed", meets: null };
    return;
  }
  const times: number[] = [];
  await withOwnSite(async ({ url, demo }) => {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ extraHTTPHeaders: { Cookie: await signIn(url, demo.accounts.student) } });
      await page.goto(`${url}/assignments/${demo.assignments["spin-lock"]}`);
      for (let number = 1; number <= RUNS; number++) {
        await page.getByRole("textbox", { name: "Source code" }).click();
        await page.keyboard.press("ControlOrMeta+A");
        await page.keyboard.insertText(`${loadExamples("spin-lock").references[0].source}// ${number}\n`);
        await page.getByText("No compiler errors").first().waitFor();
        await page.getByRole("button", { name: "Submit", exact: true }).click();
        const confirm = page.getByRole("button", { name: "Submit now" });
        await confirm.click({ trial: true });
        const started = performance.now();
        await confirm.click();
        // Looked for at each frame, as Playwright's own waits back off to half a second.
        await page.waitForFunction(
          (title) => new RegExp(`${title}\\s*80 / 80`).test(document.querySelector("#result")?.textContent ?? ""),
          `Submission ${number}`,
        );
        times.push((performance.now() - started) / 1000);
      }
    } finally {
      await browser.close();
    }
  });
  const figure = `median ${seconds(median(times))}; the first after a start ${seconds(times[0])}`;
  yield { ...row, figure, meets: median(times) <= 3 };
}
