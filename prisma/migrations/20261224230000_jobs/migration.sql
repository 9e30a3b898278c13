-- Moves the queue's columns out of "Result" and "Run" into one table. Each job takes its row's id, which is also the
-- id that BullMQ has for it, so whatever is in the queue now is still delivered.

-- A process of the earlier release may still be running. It must not change a row between the copy and the drop.
LOCK TABLE "Result", "Run";

CREATE TYPE "JobStatus" AS ENUM ('queued', 'running', 'done', 'error');

CREATE TABLE "Job" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "status" "JobStatus" NOT NULL DEFAULT 'queued',
    "priority" INTEGER NOT NULL,
    "assignmentId" UUID,
    "userId" UUID,
    "submissionId" UUID,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "deaths" INTEGER NOT NULL DEFAULT 0,
    "holder" UUID,
    "heldUntil" TIMESTAMPTZ(3),
    "progress" JSON,
    "fault" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

-- A regrade's priority was not stored: it was always 20.
INSERT INTO "Job" ("id", "kind", "status", "priority", "assignmentId", "userId", "submissionId",
    "tries", "deaths", "holder", "heldUntil", "progress", "fault", "createdAt", "finishedAt")
SELECT r."id", CASE WHEN r."regradeId" IS NULL THEN 'submission' ELSE 'regrade' END,
    replace(r."status"::text, 'graded', 'done')::"JobStatus",
    CASE WHEN r."regradeId" IS NULL THEN r."priority" ELSE 20 END, s."assignmentId", s."userId", s."id",
    r."tries", r."deaths", r."holder", r."heldUntil", r."progress", r."fault", r."createdAt", r."finishedAt"
FROM "Result" r JOIN "Submission" s ON s."id" = r."submissionId"
UNION ALL
SELECT "id", CASE WHEN "userId" IS NULL THEN 'trial' ELSE 'run' END,
    replace("status"::text, 'graded', 'done')::"JobStatus",
    "priority", "assignmentId", "userId", NULL,
    "tries", "deaths", "holder", "heldUntil", "progress", "fault", "createdAt", "finishedAt"
FROM "Run";

CREATE INDEX "Job_queue_idx" ON "Job"("status", "priority", "createdAt", "id");
CREATE INDEX "Job_userId_status_idx" ON "Job"("userId", "status");

ALTER TABLE "Job" ADD CONSTRAINT "Job_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Job" ADD CONSTRAINT "Job_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Result" ADD CONSTRAINT "Result_id_fkey" FOREIGN KEY ("id") REFERENCES "Job"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Run" ADD CONSTRAINT "Run_id_fkey" FOREIGN KEY ("id") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Dropping "status" also drops the indexes and the check that name it.
ALTER TABLE "Result" DROP COLUMN "status", DROP COLUMN "priority", DROP COLUMN "tries", DROP COLUMN "deaths",
    DROP COLUMN "holder", DROP COLUMN "heldUntil", DROP COLUMN "progress", DROP COLUMN "fault",
    DROP COLUMN "createdAt", DROP COLUMN "finishedAt";
ALTER TABLE "Run" DROP COLUMN "status", DROP COLUMN "priority", DROP COLUMN "tries", DROP COLUMN "deaths",
    DROP COLUMN "holder", DROP COLUMN "heldUntil", DROP COLUMN "progress", DROP COLUMN "fault",
    DROP COLUMN "createdAt", DROP COLUMN "finishedAt";
DROP TYPE "ResultStatus";

CREATE INDEX "Result_scores_idx" ON "Result"("submissionId", "counts", "id", "suiteVersionId", "rejected", "score", "visibleScore", "afterDeadlineScore", "afterReleaseScore");

ALTER TABLE "Result" ADD CONSTRAINT "Result_is_scored_whole" CHECK (num_nonnulls("score", "visibleScore", "report") IN (0, 3));

DROP TRIGGER "Result_is_watched" ON "Result";
DROP TRIGGER "Run_is_watched" ON "Run";
DROP FUNCTION notify_result_changed(), notify_run_changed();

-- Tells whoever watches the job's submission, or else the job itself, to read it again.
CREATE FUNCTION notify_job_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_notify('job_changed', coalesce(OLD."submissionId", OLD."id")::text);
    RETURN NULL;
END
$$;

CREATE TRIGGER "Job_is_watched" AFTER UPDATE OR DELETE ON "Job" FOR EACH ROW EXECUTE FUNCTION notify_job_changed();

-- Without statistics, the first queries would take the new table for a small one.
ANALYZE "Job";
