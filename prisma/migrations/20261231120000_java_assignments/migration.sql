-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN "javaStarter" TEXT NOT NULL DEFAULT '',
ADD COLUMN "javaStatement" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "SuiteVersion" ADD COLUMN "languages" TEXT[] DEFAULT ARRAY['typescript']::TEXT[];
