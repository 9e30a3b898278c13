CREATE TABLE "SimilarityReport" (
    "assignmentId" UUID NOT NULL,
    "jobId" UUID NOT NULL,
    "madeAt" TIMESTAMPTZ(3),
    "digest" TEXT NOT NULL DEFAULT '',
    "compared" INTEGER NOT NULL DEFAULT 0,
    "references" INTEGER NOT NULL DEFAULT 0,
    "otherIds" UUID[],
    "incompleteIds" UUID[],

    CONSTRAINT "SimilarityReport_pkey" PRIMARY KEY ("assignmentId")
);

CREATE TABLE "SimilarityPair" (
    "assignmentId" UUID NOT NULL,
    "id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "firstId" UUID NOT NULL,
    "secondId" UUID,
    "against" TEXT NOT NULL,
    "referenceName" TEXT,
    "referenceSource" TEXT,
    "language" TEXT NOT NULL,
    "score" INTEGER NOT NULL,
    "outOf" INTEGER NOT NULL,
    "passageCount" INTEGER NOT NULL,
    "fewestOthers" INTEGER NOT NULL,
    "passages" JSON NOT NULL,

    CONSTRAINT "SimilarityPair_pkey" PRIMARY KEY ("assignmentId","id")
);

CREATE UNIQUE INDEX "SimilarityReport_jobId_key" ON "SimilarityReport"("jobId");

ALTER TABLE "SimilarityReport" ADD CONSTRAINT "SimilarityReport_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "SimilarityReport" ADD CONSTRAINT "SimilarityReport_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "SimilarityPair" ADD CONSTRAINT "SimilarityPair_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "SimilarityReport"("assignmentId") ON DELETE CASCADE ON UPDATE CASCADE;
