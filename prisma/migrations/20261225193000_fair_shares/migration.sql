-- The clock begins at 0, so the priorities of the jobs that wait now keep their order.
ALTER TABLE "Job" ALTER COLUMN "priority" TYPE DOUBLE PRECISION, ADD COLUMN "line" TEXT NOT NULL DEFAULT '';

UPDATE "Job"
SET "line" = concat_ws(' ', "kind", CASE WHEN "kind" IN ('submission', 'run') THEN "userId" ELSE "assignmentId" END)
WHERE "status" <> 'done';

CREATE INDEX "Job_personal_lines_idx" ON "Job"("line")
    WHERE "status" = 'queued' AND "kind" IN ('submission', 'run');
CREATE INDEX "Job_other_lines_idx" ON "Job"("line", "priority", "createdAt", "id")
    WHERE "status" = 'queued' AND "kind" NOT IN ('submission', 'run');

CREATE TABLE "QueueShare" (
    "line" TEXT NOT NULL,
    "usedUntil" DOUBLE PRECISION NOT NULL,
    "beganAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "QueueShare_pkey" PRIMARY KEY ("line")
);

CREATE TABLE "QueueClock" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "seconds" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "QueueClock_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "QueueClock_is_single" CHECK ("id" = 1)
);

ANALYZE "Job";
