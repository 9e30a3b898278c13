-- A sender needs no credit, so no stored submission is read or rewritten.
CREATE TYPE "TeamMode" AS ENUM ('none', 'staff', 'students');

ALTER TABLE "Assignment"
  ADD COLUMN "teamMode" "TeamMode" NOT NULL DEFAULT 'none',
  ADD COLUMN "teamSize" INTEGER NOT NULL DEFAULT 2 CHECK ("teamSize" >= 2);

CREATE TABLE "Team" (
  "id" UUID NOT NULL PRIMARY KEY,
  "assignmentId" UUID NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "name" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Team_assignmentId_name_key" ON "Team"("assignmentId", "name");

CREATE TABLE "TeamMember" (
  "assignmentId" UUID NOT NULL,
  "userId" UUID NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "teamId" UUID NOT NULL REFERENCES "Team"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  PRIMARY KEY ("assignmentId", "userId")
);
CREATE INDEX "TeamMember_teamId_idx" ON "TeamMember"("teamId");

CREATE TABLE "TeamInvitation" (
  "id" UUID NOT NULL PRIMARY KEY,
  "assignmentId" UUID NOT NULL REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "senderId" UUID NOT NULL REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "email" TEXT NOT NULL
);
CREATE UNIQUE INDEX "TeamInvitation_assignmentId_senderId_email_key" ON "TeamInvitation"("assignmentId", "senderId", "email");
CREATE INDEX "TeamInvitation_assignmentId_email_idx" ON "TeamInvitation"("assignmentId", "email");

CREATE TABLE "Credit" (
  "submissionId" UUID NOT NULL REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" UUID NOT NULL REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE,
  "assignmentId" UUID NOT NULL,
  "receivedAt" TIMESTAMPTZ(3) NOT NULL,
  "teamId" UUID REFERENCES "Team"("id") ON DELETE SET NULL ON UPDATE CASCADE,
  PRIMARY KEY ("submissionId", "userId")
);
CREATE INDEX "Credit_assignmentId_userId_receivedAt_submissionId_idx" ON "Credit"("assignmentId", "userId", "receivedAt", "submissionId");
CREATE INDEX "Credit_userId_idx" ON "Credit"("userId");
CREATE INDEX "Credit_teamId_idx" ON "Credit"("teamId");
