import { z } from "zod";
import { count, filesOf, languageOf } from "../../grader/formats.ts";
import { notFound, wrongField } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import { batchesOf } from "../support/batches.ts";
import type { Lines } from "./views.ts";

const LINE = z.int32().min(1).nullish();
const PLACE = z.strictObject({ submissionId: z.string(), file: z.string().nullish(), line: LINE, endLine: LINE });

export const PLACES = z
  .array(PLACE)
  .min(1, "Name at least one submission")
  .max(2000, "Name at most 2,000 submissions")
  .refine(
    (places) => new Set(places.map(({ submissionId }) => submissionId)).size === places.length,
    "Name each submission once",
  );

type SentPlace = z.output<typeof PLACE>;

/** As each language's compiler counts them. */
const LINE_ENDS = { typescript: /\r\n|[\n\r\u2028\u2029]/, java: /\r\n|[\n\r]/ };
const SOURCES_AT_ONCE = 100;

/** Refuses a submission of another assignment, and a line that its file does not have. */
export async function checkPlaces(
  assignmentId: string,
  places: SentPlace[],
): Promise<(Lines & { submissionId: string })[]> {
  const checked: (Lines & { submissionId: string })[] = [];
  for (const batch of batchesOf(places, SOURCES_AT_ONCE)) {
    const ids = batch.map(({ submissionId }) => checkedId(submissionId, "submission"));
    const where = { assignmentId, id: { in: ids } };
    const submissions = await database().submission.findMany({ where, select: { id: true, source: true } });
    for (const place of batch) {
      const submission = submissions.find(({ id }) => id === place.submissionId);
      if (!submission) throw notFound("submission");
      checked.push({
        submissionId: submission.id,
        ...checkLines(place, submission.source, `places.${checked.length}`),
      });
    }
  }
  return checked;
}

function checkLines({ file: name, line, endLine }: SentPlace, source: string, field: string): Lines {
  if (!line) {
    if (name || endLine) throw wrongField(`${field}.line`, "Give a line, or no file and no endLine.");
    return { file: null, line: null, endLine: null };
  }
  const files = filesOf(source);
  const file = files.find((other) => (name ? other.name === name : files.length === 1));
  if (!file) throw wrongField(`${field}.file`, `Name one of ${files.map((other) => other.name).join(", ")}.`);
  const last = endLine ?? line;
  if (last < line) throw wrongField(`${field}.endLine`, "It must not be before the first line.");
  const lines = file.text.split(LINE_ENDS[languageOf(source)]).length;
  if (last > lines)
    throw wrongField(`${field}.${endLine ? "endLine" : "line"}`, `The file has ${count(lines, "line")}.`);
  return { file: file.name, line, endLine: last };
}
