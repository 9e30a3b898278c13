// Names from the 1EdTech specifications.
const LTI = "https://purl.imsglobal.org/spec/lti/claim";
const DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim";
const GRADES = "https://purl.imsglobal.org/spec/lti-ags";
const ROSTERS = "https://purl.imsglobal.org/spec/lti-nrps";
const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

export const LTI_VERSION = "1.3.0";

export const CLAIMS = {
  messageType: `${LTI}/message_type`,
  version: `${LTI}/version`,
  deploymentId: `${LTI}/deployment_id`,
  targetLinkUri: `${LTI}/target_link_uri`,
  resourceLink: `${LTI}/resource_link`,
  roles: `${LTI}/roles`,
  context: `${LTI}/context`,
  custom: `${LTI}/custom`,
  deepLinkingSettings: `${DEEP_LINKING}/deep_linking_settings`,
  contentItems: `${DEEP_LINKING}/content_items`,
  deepLinkingData: `${DEEP_LINKING}/data`,
  gradeService: `${GRADES}/claim/endpoint`,
  rosterService: `${ROSTERS}/claim/namesroleservice`,
} as const;

export const SCOPES = {
  lineItems: `${GRADES}/scope/lineitem`,
  scores: `${GRADES}/scope/score`,
  roster: `${ROSTERS}/scope/contextmembership.readonly`,
} as const;

/** On each line item that we ask for, whose `resourceId` is the assignment's name. */
export const LINE_ITEM_TAG = "interleave";

export type PlatformRole = "teacher" | "learner" | "other";

/** Only roles in the course count: Canvas also lists those that a person has elsewhere in the institution. */
export function platformRole(roles: string[]): PlatformRole {
  const has = (role: string): boolean =>
    roles.some(
      (held) => held === role || held === `${MEMBERSHIP}#${role}` || held.startsWith(`${MEMBERSHIP}/${role}#`),
    );
  if (has("Instructor")) return "teacher";
  return has("Learner") ? "learner" : "other";
}
