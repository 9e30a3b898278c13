CREATE TABLE "ScratchDraft" (
    "userId" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "language" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ScratchDraft_pkey" PRIMARY KEY ("userId","courseId","language")
);

CREATE TABLE "ScratchRun" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "property" TEXT,
    "memory" TEXT NOT NULL,
    "outcome" JSON,

    CONSTRAINT "ScratchRun_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SavedProgram" (
    "id" UUID NOT NULL,
    "courseId" UUID NOT NULL,
    "authorId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL,
    "source" TEXT NOT NULL,
    "property" TEXT,
    "memory" TEXT NOT NULL,
    "outcome" JSON NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedProgram_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "ScratchRun_userId_courseId_key" ON "ScratchRun"("userId", "courseId");
CREATE UNIQUE INDEX "SavedProgram_courseId_title_key" ON "SavedProgram"("courseId", "title");

ALTER TABLE "ScratchDraft" ADD CONSTRAINT "ScratchDraft_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ScratchDraft" ADD CONSTRAINT "ScratchDraft_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ScratchRun" ADD CONSTRAINT "ScratchRun_id_fkey" FOREIGN KEY ("id") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ScratchRun" ADD CONSTRAINT "ScratchRun_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "ScratchRun" ADD CONSTRAINT "ScratchRun_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "SavedProgram" ADD CONSTRAINT "SavedProgram_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "SavedProgram" ADD CONSTRAINT "SavedProgram_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- A scratch run is in a person's line. See `server/jobs/order.ts`.
DROP INDEX "Job_personal_lines_idx", "Job_other_lines_idx";
CREATE INDEX "Job_personal_lines_idx" ON "Job"("line")
    WHERE ("status" = 'queued') IS TRUE AND "kind" IN ('submission', 'run', 'scratch');
CREATE INDEX "Job_other_lines_idx" ON "Job"("line", "priority", "createdAt", "id")
    WHERE ("status" = 'queued') IS TRUE AND "kind" NOT IN ('submission', 'run', 'scratch');
