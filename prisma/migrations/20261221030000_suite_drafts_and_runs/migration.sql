-- CreateEnum
CREATE TYPE "SolutionKind" AS ENUM ('reference', 'wrong');

-- CreateEnum
CREATE TYPE "TrialEntryKind" AS ENUM ('reference', 'wrong', 'starter', 'student');

-- AlterTable
ALTER TABLE "SuiteVersion" ADD COLUMN     "publishedById" UUID;

-- CreateTable
CREATE TABLE "SuiteDraft" (
    "assignmentId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "problem" JSON NOT NULL,
    "suite" JSON NOT NULL,
    "flaws" JSON NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "savedById" UUID NOT NULL,

    CONSTRAINT "SuiteDraft_pkey" PRIMARY KEY ("assignmentId")
);

-- CreateTable
CREATE TABLE "Solution" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "kind" "SolutionKind" NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,

    CONSTRAINT "Solution_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "problem" JSON NOT NULL,
    "suite" JSON NOT NULL,
    "priority" INTEGER NOT NULL,
    "status" "ResultStatus" NOT NULL DEFAULT 'queued',
    "tries" INTEGER NOT NULL DEFAULT 0,
    "score" INTEGER,
    "report" JSON,
    "verdicts" TEXT[],
    "fault" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Trial" (
    "assignmentId" UUID NOT NULL,
    "draftRevision" INTEGER NOT NULL,
    "suite" JSON NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Trial_pkey" PRIMARY KEY ("assignmentId")
);

-- CreateTable
CREATE TABLE "TrialEntry" (
    "runId" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" "TrialEntryKind" NOT NULL,
    "label" TEXT NOT NULL,
    "fails" TEXT[],
    "submissionId" UUID,

    CONSTRAINT "TrialEntry_pkey" PRIMARY KEY ("runId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Solution_assignmentId_kind_name_key" ON "Solution"("assignmentId", "kind", "name");

-- CreateIndex
CREATE INDEX "Run_status_idx" ON "Run"("status");

-- CreateIndex
CREATE INDEX "Run_assignmentId_idx" ON "Run"("assignmentId");

-- CreateIndex
CREATE INDEX "TrialEntry_assignmentId_idx" ON "TrialEntry"("assignmentId");

-- AddForeignKey
ALTER TABLE "SuiteVersion" ADD CONSTRAINT "SuiteVersion_publishedById_fkey" FOREIGN KEY ("publishedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SuiteDraft" ADD CONSTRAINT "SuiteDraft_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SuiteDraft" ADD CONSTRAINT "SuiteDraft_savedById_fkey" FOREIGN KEY ("savedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Solution" ADD CONSTRAINT "Solution_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Trial" ADD CONSTRAINT "Trial_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrialEntry" ADD CONSTRAINT "TrialEntry_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrialEntry" ADD CONSTRAINT "TrialEntry_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Trial"("assignmentId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TrialEntry" ADD CONSTRAINT "TrialEntry_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

