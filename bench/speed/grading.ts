import { languageOf, listAssignments, loadAssignment, loadExamples } from "../../grader/formats.ts";
import { readSettings } from "../../server/settings.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { chromiumPath, launchChromium } from "../chromium.ts";
import { signIn, withOwnSite } from "../own-site.ts";
import { median } from "../statistics.ts";
import { RUNS, seconds, type Row } from "./row.ts";

/** The catalog's first 32 assignments. Most of the later ones cost more, so these have a target of their own. */
const FIRST_ASSIGNMENTS = `
  atomic-snapshot bank-accounts barrier bounded-buffer condition-variable consensus counting-semaphore
  dining-philosophers exchanger fair-lock fenced-lock futex-mutex future lazy-set lock-free-queue lock-free-set
  lock-free-stack monitor-semaphore n-thread-lock pooled-stack readers-writer-lock reentrant-lock rendezvous-channel
  resource-allocator ring-buffer semaphore-buffer spin-lock striped-hash-set two-thread-lock wait-free-counter
  wait-free-queue work-stealing-deque
`
  .trim()
  .split(/\s+/);

interface Timing {
  name: string;
  seconds: number;
}

/** Through the worker's own confined process, once each, after one submission has warmed it. */
export async function* catalogRows(): AsyncGenerator<Row> {
  const grader = createGrader(readSettings().gradingCaps);
  const timings: Timing[] = [];
  async function gradeReferencesOf(name: string): Promise<void> {
    const assignment = loadAssignment(name);
    for (const { source, file } of loadExamples(name).references) {
      if (languageOf(source) !== "typescript") continue;
      if (timings.length === 0) await grader.ask({ source, assignment });
      const started = performance.now();
      const { score, maxScore } = await grader.ask({ source, assignment });
      if (score !== maxScore) throw new Error(`${file} of ${name} scored ${score}.`);
      timings.push({ name: `${name}, ${file}`, seconds: (performance.now() - started) / 1000 });
    }
  }
  try {
    for (const name of FIRST_ASSIGNMENTS) await gradeReferencesOf(name);
    yield gradingRow(`the first ${FIRST_ASSIGNMENTS.length} assignments`, timings, { median: 0.5, slowest: 4 });
    for (const name of listAssignments()) if (!FIRST_ASSIGNMENTS.includes(name)) await gradeReferencesOf(name);
    yield gradingRow("the whole catalog", timings, { median: 1.5, slowest: 8 });
  } finally {
    grader.close();
  }
}

function gradingRow(whose: string, timings: Timing[], target: { median: number; slowest: number }): Row {
  const middle = median(timings.map((timing) => timing.seconds));
  const [slowest] = timings.toSorted((a, b) => b.seconds - a.seconds);
  return {
    work: `Grading each of the ${timings.length} references of ${whose} on a warm worker`,
    figure: `median ${seconds(middle)}, slowest ${seconds(slowest.seconds)} (${slowest.name})`,
    target: `${target.median} s, ${target.slowest} s`,
    meets: middle <= target.median && slowest.seconds <= target.slowest,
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
