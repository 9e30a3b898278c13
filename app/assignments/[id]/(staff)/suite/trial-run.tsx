import type { ReactNode } from "react";
import type { TrialRunView } from "../../../../../server/trials/read-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Modal } from "../../../../_components/modal.tsx";
import { CompileErrors } from "../../../../_components/result/compile-errors.tsx";
import { compiledFiles, filesOfTrace } from "../../../../_components/result/compiled-files.ts";
import { TestOutcome } from "../../../../_components/result/test-outcome.tsx";
import { useFetched } from "../../../../_lib/use-fetched.ts";

interface Props {
  path: string;
  label: string;
  /** Shows this test alone. */
  test?: string;
  onClose(): void;
}

/** The messages and traces behind a row or a cell of the trial. */
export function TrialRun({ path, label, test, onClose }: Props): ReactNode {
  const { data: run, trouble } = useFetched<TrialRunView>(path);
  const tests = run?.report?.tests.filter(({ name }) => test === undefined || name === test) ?? [];
  const fault = run ? run.status === "error" && run.fault : trouble;
  return (
    <Modal title={label} wide onClose={onClose}>
      {fault && (
        <div className="p-4">
          <Alert>{fault}</Alert>
        </div>
      )}
      {!run && !trouble && <p className="p-4 text-sm text-muted">Loading…</p>}
      {run?.report?.diagnostics.length ? (
        <CompileErrors diagnostics={run.report.diagnostics} files={compiledFiles(run)} />
      ) : (
        <ul className="divide-y divide-line">
          {tests.map((result) => (
            <TestOutcome
              key={result.name}
              test={result}
              files={filesOfTrace(run!, result.trace)}
              open={result === tests.find(({ trace }) => trace)}
            />
          ))}
        </ul>
      )}
    </Modal>
  );
}
