CREATE TABLE "MarkingPresence" (
    "submissionId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "MarkingPresence_pkey" PRIMARY KEY ("submissionId","userId")
);

ALTER TABLE "MarkingPresence" ADD CONSTRAINT "MarkingPresence_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "MarkingPresence" ADD CONSTRAINT "MarkingPresence_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
