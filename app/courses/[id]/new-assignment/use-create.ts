import { useRouter } from "next/navigation";
import type { CreatedAssignment } from "../../../../server/assignments/create-assignment.ts";
import { callApi } from "../../../_lib/call-api.ts";
import { WITH_CHECK } from "../../../_lib/with-check.ts";

/** Creates an assignment, and goes on to its tests. */
export function useCreate(courseId: string): (body: object) => Promise<void> {
  const router = useRouter();
  return async (body) => {
    const { id } = await callApi<CreatedAssignment>("POST", `/courses/${courseId}/assignments`, body, WITH_CHECK);
    router.push(`/assignments/${id}/suite`);
  };
}
