import { z } from "zod";
import { filesOf } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { csvDownload, fileStem } from "../spreadsheets/write-table.ts";
import { zipInChunks, type ZipEntry } from "../spreadsheets/zip.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { batchesOf } from "../support/batches.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { listHandedIn, type HandedIn } from "./handed-in.ts";
import { safePaths } from "./zip-paths.ts";

/** What a zip holds without its 64-bit extension, less room for the index and the headers. */
const [MAX_FILES, MAX_BYTES] = [65_000, 4e9];
const SOURCES_PER_QUERY = 20;
const COLUMNS = [
  "Folder",
  "Name",
  "Email",
  "Student ID",
  "Section",
  "Dropped",
  "Received (UTC)",
  "Counts",
  "Submission",
];

interface Student {
  id: string;
  name: string;
  email: string;
  studentId: string | null;
  section: string | null;
  dropped: boolean;
}

interface Packed extends HandedIn {
  folder: string;
  owners: Student[];
}

/** Whatever it refuses, it refuses before the first chunk. Sources are read as the chunks are taken. */
export async function zipSubmissions(
  actor: Actor,
  assignmentId: string,
  input: unknown,
): Promise<{ name: string; chunks: AsyncGenerator<Uint8Array> }> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { which } = parseInput(z.object({ which: z.enum(["counting", "all"]).default("counting") }), input);
  const submissions = (await listHandedIn(assignment)).filter(({ isChosen }) => isChosen || which === "all");
  await refuseTooLarge(submissions);
  const roster = await readMany<Student>(Prisma.sql`
    SELECT u.id, coalesce(e.name, u.name) AS name, u.email, e."studentId", e.section, e."droppedAt" IS NOT NULL AS dropped
    FROM "Enrollment" e JOIN "User" u ON u.id = e."userId" WHERE e."courseId" = ${assignment.courseId}::uuid`);
  const students = new Map(roster.map((student) => [student.id, student]));
  const width = String(submissions.length).length;
  const packed = await mapInTurns(submissions.entries(), ([at, submission]) => {
    const owners = submission.ownerIds.map((id) => students.get(id)!);
    const stem = fileStem(...owners.slice(0, 3).map(({ name }) => name)).slice(0, 100) || "student";
    // The number keeps namesakes apart, and a student's submissions in order.
    return { ...submission, owners, folder: `${stem}_${String(at + 1).padStart(width, "0")}` };
  });
  return { name: `${fileStem(assignment.name, which, "submissions")}.zip`, chunks: zipInChunks(entriesOf(packed)) };
}

async function refuseTooLarge(submissions: HandedIn[]): Promise<void> {
  // In a packed source this text begins each file, and is nowhere else, as JSON escapes the quotes in a text.
  const [{ files, bytes }] = await database().$queryRaw<{ files: number; bytes: number }[]>`
    SELECT coalesce(sum(CASE WHEN starts_with(source, '{')
        THEN greatest(1, cardinality(string_to_array(source, '{"name":"')) - 1) ELSE 1 END), 0)::float8 AS files,
      coalesce(sum(octet_length(source)), 0)::float8 AS bytes
    FROM "Submission" WHERE id = ANY(${submissions.map(({ id }) => id)}::uuid[])`;
  if (files <= MAX_FILES && bytes <= MAX_BYTES) return;
  const [actual, limit] = [files, MAX_FILES].map((count) => count.toLocaleString("en"));
  throw new Refusal(
    "too-large",
    `A zip holds at most ${limit} files and 4 GB. These submissions have ${actual} files and ${(bytes / 1e9).toFixed(1)} GB.`,
  );
}

async function* entriesOf(packed: Packed[]): AsyncGenerator<ZipEntry> {
  const yesOrNo = (value: boolean): string => (value ? "yes" : "no");
  const rows = await mapInTurns(packed, ({ id, folder, owners, receivedAt, countsFor }) =>
    owners.map((owner) => [
      ...[folder, owner.name, owner.email, owner.studentId, owner.section, yesOrNo(owner.dropped)],
      ...[new Date(receivedAt).toISOString(), yesOrNo(countsFor.includes(owner.id)), id],
    ]),
  );
  yield ["index.csv", (await csvDownload("index", [COLUMNS, ...rows.flat()])).bytes];
  for (const batch of batchesOf(packed, SOURCES_PER_QUERY)) {
    const where = { id: { in: batch.map(({ id }) => id) } };
    const stored = await database().submission.findMany({ where, select: { id: true, source: true } });
    for (const { id, folder } of batch) {
      const files = filesOf(stored.find((row) => row.id === id)!.source);
      const paths = safePaths(files.map(({ name }) => name));
      for (const [at, { text }] of files.entries()) yield [`${folder}/${paths[at]}`, Buffer.from(text)];
    }
  }
}
