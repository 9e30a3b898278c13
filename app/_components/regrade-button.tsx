"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { RegradeForecast } from "../../server/regrades/forecast.ts";
import type { RegradeScope } from "../../server/regrades/scope.ts";
import { callApi } from "../_lib/call-api.ts";
import { useTask } from "../_lib/use-task.ts";
import { WITH_CHECK } from "../_lib/with-check.ts";
import { Alert } from "./alert.tsx";
import { Button } from "./button.tsx";
import { RegradeDialog } from "./regrade-dialog.tsx";

interface Props extends Omit<RegradeScope, "version"> {
  assignmentId: string;
  className?: string;
  children?: ReactNode;
}

/** Regrades one submission, one person's, or with neither all. It asks first, and then goes to the regrade's page. */
export function RegradeButton({ assignmentId, className, children = "Regrade", ...scope }: Props): ReactNode {
  const path = `/assignments/${assignmentId}/regrades`;
  const router = useRouter();
  const task = useTask();
  const [forecast, setForecast] = useState<RegradeForecast>();

  const ask = async (): Promise<void> => setForecast(await callApi("POST", `${path}/forecast`, scope));
  async function start({ version }: RegradeForecast): Promise<void> {
    const { id } = await callApi<{ id: string }>("POST", path, { ...scope, version }, WITH_CHECK);
    router.push(`${path}/${id}`);
  }
  return (
    <>
      <Button
        className={className}
        aria-haspopup="dialog"
        busy={task.pending}
        onClick={() => task.run(ask, { refresh: false })}
      >
        {children}
      </Button>
      <Alert>{task.error}</Alert>
      {forecast && (
        <RegradeDialog
          forecast={forecast}
          afresh={scope.afresh}
          onConfirm={() => task.run(() => start(forecast), { refresh: false })}
          onClose={() => setForecast(undefined)}
        />
      )}
    </>
  );
}
