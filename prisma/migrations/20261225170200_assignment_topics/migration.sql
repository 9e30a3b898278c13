-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN "topic" TEXT;
