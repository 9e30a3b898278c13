CREATE TABLE "KeptResult" (
    "suiteVersionId" UUID NOT NULL,
    "sourceHash" BYTEA NOT NULL,
    "resultId" UUID NOT NULL
);

-- No result changes. Where those of one source differ, the first to finish of those that still count is kept.
INSERT INTO "KeptResult" ("suiteVersionId", "sourceHash", "resultId")
SELECT DISTINCT ON (1, 2) r."suiteVersionId", sha256(convert_to(s."source", 'UTF8')), r."id"
FROM "Result" r JOIN "Submission" s ON s."id" = r."submissionId" JOIN "Job" j ON j."id" = r."id"
WHERE r."score" IS NOT NULL
ORDER BY 1, 2, r."counts" NULLS LAST, j."finishedAt", r."id";

-- These come after the rows, so that each is built or checked in one pass.
ALTER TABLE "KeptResult" ADD CONSTRAINT "KeptResult_pkey" PRIMARY KEY ("suiteVersionId", "sourceHash");
CREATE UNIQUE INDEX "KeptResult_resultId_key" ON "KeptResult"("resultId");
ALTER TABLE "KeptResult" ADD CONSTRAINT "KeptResult_resultId_fkey" FOREIGN KEY ("resultId") REFERENCES "Result"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ANALYZE "KeptResult";
