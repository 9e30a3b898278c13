import { UsageError } from "../support/usage-error.ts";
import { loadPlannable } from "./blame.ts";
import { loadExamples } from "./examples.ts";
import { canBeMutated, flawsOf, isTrialOver, NO_FINDINGS, summaryOf, type MutantFindings } from "./mutant-findings.ts";
import { MutantTrial } from "./mutant-trial.ts";
import { unchecked, type Validation } from "./validate.ts";

const NOTHING_TO_MUTATE = "There is no reference solution in TypeScript to make mutants of: put one in solutions/.";

export interface MutantValidation extends Validation {
  mutants: MutantFindings;
}

/** Shows that an assignment's suite lets no wrong mutant of its references keep full marks. */
export async function validateMutants(
  nameOrFolder: string,
  onStep?: (findings: MutantFindings) => void,
): Promise<MutantValidation> {
  let findings = NO_FINDINGS;
  try {
    const assignment = loadPlannable(nameOrFolder);
    const references = loadExamples(nameOrFolder).references.filter(canBeMutated);
    if (references.length === 0) throw new UsageError(NOTHING_TO_MUTATE);
    const trial = new MutantTrial({ assignment, references });
    while (!isTrialOver({ references, findings })) {
      findings = await trial.advance(findings);
      onStep?.(findings);
    }
    const flaws = flawsOf(findings);
    const ok = flaws.length === 0 && findings.escapes.length === 0;
    const message = [...flaws, summaryOf(findings)].join("\n");
    return { name: assignment.name, ok, message, warnings: [], mutants: findings };
  } catch (error) {
    return { ...unchecked(nameOrFolder, error), mutants: findings };
  }
}
