-- AlterTable
ALTER TABLE "Extension" ADD COLUMN     "grantedAt" TIMESTAMPTZ(3);
