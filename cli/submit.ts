import type { Command } from "commander";
import { joinWords, UsageError } from "../grader/formats.ts";
import type { SubmissionView } from "../server/grading/views.ts";
import { EXIT, exitStatusOf, PlainFault } from "./exit.ts";
import { printJson, wholeNumber } from "./options.ts";
import { readSolution, SOLUTION_HELP, type Solution } from "./solution.ts";
import { awaitResult, whyNotGraded } from "./submit/await-result.ts";
import { findAssignment } from "./submit/find-assignment.ts";
import { send } from "./submit/send.ts";
import { signIn } from "./submit/sign-in.ts";
import { parseAddress, Refused, Unanswered } from "./submit/site.ts";
import { renderScore, renderTest } from "./terminal/results.ts";
import { printable } from "./terminal/text.ts";

interface Flags {
  to?: string;
  assignment?: string;
  yes?: boolean;
  wait: number;
  json?: boolean;
}

export function registerSubmit(program: Command): void {
  program
    .command("submit")
    .description("send a solution to your course's site, and print its result")
    .argument("[paths...]", SOLUTION_HELP, ["."])
    .option("--to <address>", "the address of the assignment's page, or of the site")
    .option("--assignment <name>", "with the site's address: the assignment's short name, or its id")
    .option("--yes", "submit without asking, even if it is late")
    .option("--wait <seconds>", "how long to wait for the result", wholeNumber, 600)
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nIt asks for your API token, unless that is in the environment variable INTERLEAVE_TOKEN.")
    .action((paths: string[], flags: Flags) =>
      run(paths, flags).catch((error) => {
        throw error instanceof Unanswered ? new PlainFault(error.message) : error;
      }),
    );
}

async function run(paths: string[], flags: Flags): Promise<void> {
  if (flags.to === undefined)
    throw new UsageError("Add --to and the address of the assignment's page on your course's site.");
  const { origin, pathname } = parseAddress(flags.to);
  const inAddress = /^\/assignments\/([^/]+)/.exec(pathname)?.[1];
  if (inAddress && flags.assignment !== undefined)
    throw new UsageError("The address names an assignment already, so leave out --assignment.");
  const { site, terms } = await signIn(origin, async (site) => ({
    site,
    terms: await findAssignment(site, inAddress ?? flags.assignment),
  })).catch((error) => {
    const advice = "Nothing was submitted. Check the address and your connection, and try again.";
    throw error instanceof Unanswered ? new PlainFault(`${error.message} ${advice}`) : error;
  });

  const solution = await readSolution(paths, { languages: terms.languages, given: terms.givenFiles });
  const names = joinWords([...solution.paths.values()]);
  console.error(printable(`Submitting ${names} to "${terms.title}", in ${terms.courseTitle}.`));
  const id = await send(site, terms, solution.files, flags.yes ?? false);
  const page = printable(`${origin}/submissions/${id}`);
  console.error(`Received: ${page}`);

  const later = `You need not submit again. The result will be at ${page}`;
  const view = await awaitResult(site, id, flags.wait).catch((error) => {
    if (!(error instanceof Unanswered || error instanceof Refused)) throw error;
    console.error(`${error.message} ${later}`);
    return null;
  });
  if (flags.json) printJson(view ?? { id });
  if (view?.status === "graded") {
    if (!flags.json) printReport(view, solution, terms.lateness !== null && !terms.isStaff);
    process.exitCode = view.diagnostics.length > 0 ? EXIT.rejected : exitStatusOf(view.tests);
  } else if (view?.status === "error") {
    console.error(printable(view.message));
    process.exitCode = EXIT.crashed;
  } else {
    if (view) console.error(`${whyNotGraded(view)} ${later}`);
    process.exitCode = EXIT.pending;
  }
}

function printReport(view: SubmissionView & { status: "graded" }, solution: Solution, isLate: boolean): void {
  const isRejected = view.diagnostics.length > 0;
  if (!isRejected) for (const test of view.tests) console.log(renderTest(test));
  console.log(renderScore(view, solution));
  if (isRejected) console.log("Code that does not compile costs no attempt.");
  else if (view.audience === "student" && view.hasHiddenTests)
    console.log("It is also scored on tests that you cannot see.");
  if (isLate && !isRejected) console.log("That is before any penalty for lateness.");
}
