-- CreateTable
CREATE TABLE "SolutionDraft" (
    "userId" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "source" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SolutionDraft_pkey" PRIMARY KEY ("userId","assignmentId")
);

-- AddForeignKey
ALTER TABLE "SolutionDraft" ADD CONSTRAINT "SolutionDraft_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolutionDraft" ADD CONSTRAINT "SolutionDraft_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

