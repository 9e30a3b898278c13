// More generated litmus programs than `npm test` has time for. `LITMUS_SEEDS=1-2000` picks the seeds of each family.
import { test } from "vitest";
import { expectAgreementOnSeeds } from "../weak-memory/compare.ts";
import { FAMILIES } from "../weak-memory/generate.ts";

const [first, last = first] = (process.env.LITMUS_SEEDS ?? "1-300").split("-").map(Number);

test.skipIf(process.env.INTERLEAVE_SHORT_SWEEP).each(Object.keys(FAMILIES))(
  "the machine agrees with RC11's axioms: %s",
  (family) => expectAgreementOnSeeds(family, first, last),
);
