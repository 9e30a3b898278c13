ALTER TABLE "AccountLink" ADD COLUMN "requested" BOOLEAN NOT NULL DEFAULT false;

CREATE TYPE "MailKind" AS ENUM ('invitation', 'reset', 'grades');
CREATE TYPE "MailStatus" AS ENUM ('waiting', 'sent', 'failed');

CREATE TABLE "Mail" (
    "id" UUID NOT NULL,
    "kind" "MailKind" NOT NULL,
    "status" "MailStatus" NOT NULL DEFAULT 'waiting',
    "address" TEXT NOT NULL,
    "userId" UUID,
    "courseId" UUID,
    "assignmentId" UUID,
    "issuedById" UUID,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "nextTryAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "heldUntil" TIMESTAMPTZ(3),
    "fault" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Mail_assignmentId_userId_key" ON "Mail"("assignmentId", "userId");
CREATE INDEX "Mail_status_nextTryAt_idx" ON "Mail"("status", "nextTryAt");
CREATE INDEX "Mail_courseId_status_idx" ON "Mail"("courseId", "status");
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "Course"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Course" ADD COLUMN "copiedFromId" UUID;
ALTER TABLE "Course" ADD CONSTRAINT "Course_copiedFromId_fkey" FOREIGN KEY ("copiedFromId") REFERENCES "Course"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Assignment" ADD COLUMN "copiedFromId" UUID;
ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_copiedFromId_fkey" FOREIGN KEY ("copiedFromId") REFERENCES "Assignment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

CREATE TABLE "CatalogOrigin" (
    "assignmentId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "problem" JSON NOT NULL,
    "suite" JSON NOT NULL,
    "hashes" JSON NOT NULL,

    CONSTRAINT "CatalogOrigin_pkey" PRIMARY KEY ("assignmentId")
);
ALTER TABLE "CatalogOrigin" ADD CONSTRAINT "CatalogOrigin_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The audit log names what staff took from the catalog, and only the demo's versions have no publisher. Either way,
-- version 1 is the suite that was taken. Texts and solutions count as the catalog's only where the log shows no edit.
WITH logged AS MATERIALIZED (
    SELECT action, details->>'assignmentId' AS id, details->>'catalog' AS catalog FROM "AuditEntry"
    WHERE action LIKE 'assignment.%' OR action LIKE 'solution.%'
)
INSERT INTO "CatalogOrigin" ("assignmentId", "name", "problem", "suite", "hashes")
SELECT a.id, coalesce(made.catalog, a.name), v.problem, v.suite, (
    SELECT coalesce(json_object_agg(key, encode(sha256(convert_to(text, 'UTF8')), 'hex')), '{}') FROM (
        SELECT * FROM (VALUES
            ('statement', a.statement), ('starter', a.starter), ('javaStatement', a."javaStatement"), ('javaStarter', a."javaStarter")
        ) texts (key, text)
        WHERE a.id::text NOT IN (
            SELECT lower(id) FROM logged
            WHERE id IS NOT NULL AND action LIKE 'assignment.%' AND action NOT IN ('assignment.create', 'assignment.move', 'assignment.topic')
        )
        UNION ALL
        SELECT s.kind || '/' || s.name, s.source FROM "Solution" s
        WHERE s."assignmentId" = a.id AND a.id::text NOT IN (SELECT lower(id) FROM logged WHERE id IS NOT NULL AND action LIKE 'solution.%')
    ) parts
)
FROM "Assignment" a
JOIN "SuiteVersion" v ON v."assignmentId" = a.id AND v.version = 1
LEFT JOIN logged made ON made.action = 'assignment.create' AND made.id = a.id::text
WHERE made.catalog IS NOT NULL OR (made.id IS NULL AND v."publishedById" IS NULL);
