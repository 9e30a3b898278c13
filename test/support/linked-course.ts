import { readPublicKeys } from "../../server/lti/own-keys.ts";
import { database } from "../../server/storage/database.ts";
import { json, serve } from "./lms/http.ts";
import { startLms, type Lms } from "./lms/lms.ts";
import { SCOPES, type Manner } from "./lms/model.ts";

/** A platform that knows this process's key, for tests that start no site. */
export async function startRegisteredLms(manner: Manner) {
  process.env.AUTH_SECRET ??= "a secret for the tests, which is long enough";
  const lms = await startLms(manner);
  const jwksUrl = await serve(async () => json(await readPublicKeys()));
  lms.registerByHand({ jwksUrl, loginUrl: "", redirectUris: [], targetUrl: "" });
  const { deploymentId, jwksUrl: keysUrl, ...details } = lms.details;
  const data = { name: manner, ...details, keysUrl, deploymentIds: [deploymentId] };
  return { lms, platformId: (await database().ltiPlatform.create({ data })).id };
}

/** Links a course to a new one on the platform, as an instructor's launch does. */
export async function linkCourse({ model }: Lms, platformId: string, courseId: string) {
  const remote = model.addCourse();
  const { id: contextId } = await database().ltiContext.create({
    data: {
      courseId,
      platformId,
      deploymentId: model.deploymentId,
      externalId: remote.id,
      title: remote.title,
      membershipsUrl: model.membersUrl(remote),
      lineItemsUrl: model.lineItemsUrl(remote),
      gradeScopes: [SCOPES.lineItems, SCOPES.scores],
    },
  });
  return { remote, contextId };
}
