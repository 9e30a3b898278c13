// Access tokens, Names and Roles 2.0, and Assignment and Grade Services 2.0.
import { randomUUID } from "node:crypto";
import { demand, json, type Call, type Reply } from "./http.ts";
import type { Json } from "./jwt.ts";
import { ROLES, SCOPES, type Course, type LineItem, type Model } from "./model.ts";

const MEMBERS_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
const LINE_ITEM_TYPE = "application/vnd.ims.lis.v2.lineitem+json";
const LINE_ITEMS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json";
const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";

const describe = ({ url, label, scoreMaximum, resourceId, tag, resourceLinkId }: LineItem) => ({
  id: url,
  label,
  scoreMaximum,
  resourceId,
  tag,
  resourceLinkId,
});

export class Services {
  private readonly tokens = new Map<string, string[]>();
  private readonly assertionIds = new Set<string>();
  pageSize = 50;
  /** The origin in links to the next page, if not the platform's own. */
  nextPageOrigin?: string;
  /** Each score that was accepted, in order. */
  readonly scores: Json[] = [];

  constructor(private readonly model: Model) {}

  expireTokens = () => this.tokens.clear();

  async token({ fields }: Call) {
    const { clientId, url, tool } = this.model;
    demand(fields.grant_type === "client_credentials", 400, "unsupported_grant_type");
    demand(
      fields.client_assertion_type === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      400,
      "invalid_request",
    );
    const { iss, sub, aud, jti } = await this.model.verifyFromTool(fields.client_assertion);
    demand(iss && sub === clientId, 401, "invalid_client");
    demand([aud].flat().includes(`${url}/token`), 400, "aud must be the token endpoint");
    demand(jti && !this.assertionIds.has(jti), 400, "jti must be new");
    this.assertionIds.add(jti);
    const scopes = fields.scope?.split(" ");
    demand(
      scopes?.every((scope) => (tool!.scopes ?? Object.values(SCOPES)).includes(scope)),
      400,
      "invalid_scope",
    );
    const token = randomUUID();
    this.tokens.set(token, scopes);
    return json({ access_token: token, token_type: "Bearer", expires_in: 3600, scope: fields.scope });
  }

  private admit({ headers, url }: Call, ...anyOf: string[]): Course {
    const scopes = this.tokens.get(headers.authorization?.replace("Bearer ", "") ?? "");
    demand(
      scopes?.some((scope) => anyOf.includes(scope)),
      401,
      "Invalid access token",
    );
    demand(this.model.manner === "canvas" || url.searchParams.get("type_id") === "7", 400, "type_id is wrong");
    const course = this.model.courses.find(({ id }) => id === url.pathname.split("/")[2]);
    demand(course, 404, "The course does not exist");
    return course;
  }

  private paged<T>({ url }: Call, all: T[], type: string, wrap: (some: T[]) => unknown): Reply {
    const number = Number(url.searchParams.get("page") ?? 1);
    const last = Math.max(1, Math.ceil(all.length / this.pageSize));
    const link = (to: number, rel: string, origin = url.origin) => {
      const address = new URL(url.pathname + url.search, origin);
      address.searchParams.set("page", String(to));
      return `<${address}>; rel="${rel}"`;
    };
    const next = number < last ? [link(number + 1, "next", this.nextPageOrigin)] : [];
    const links =
      this.model.manner === "canvas" ? [link(number, "current"), ...next, link(1, "first"), link(last, "last")] : next;
    const some = all.slice((number - 1) * this.pageSize, number * this.pageSize);
    return json(wrap(some), type, links.length > 0 ? { Link: links.join(",") } : {});
  }

  members(call: Call) {
    const course = this.admit(call, SCOPES.members);
    demand(call.headers.accept === MEMBERS_TYPE, 406, `Accept must be ${MEMBERS_TYPE}`);
    const members = course.people.map(({ id, role, name, email, studentId, status = "Active" }) => ({
      user_id: id,
      status,
      // Moodle gives a role's short name.
      roles: this.model.manner === "moodle" ? [ROLES[role][0].split("#")[1]] : ROLES[role],
      name,
      email,
      lis_person_sourcedid: studentId ?? (this.model.manner === "moodle" ? "" : null),
    }));
    const context = { id: course.id, title: course.title };
    return this.paged(call, members, MEMBERS_TYPE, (some) => ({ id: call.url.href, context, members: some }));
  }

  lineItems(call: Call) {
    if (call.method === "POST") {
      const course = this.admit(call, SCOPES.lineItems);
      demand(call.headers["content-type"] === LINE_ITEM_TYPE, 415, `Content-Type must be ${LINE_ITEM_TYPE}`);
      return { ...json(describe(this.model.addLineItem(course, JSON.parse(call.body))), LINE_ITEM_TYPE), status: 201 };
    }
    const course = this.admit(call, SCOPES.lineItems, SCOPES.readLineItems);
    demand(call.headers.accept === LINE_ITEMS_TYPE, 406, `Accept must be ${LINE_ITEMS_TYPE}`);
    const filters = { resource_id: "resourceId", tag: "tag", resource_link_id: "resourceLinkId" } as const;
    const found = course.lineItems.filter((item) =>
      Object.entries(filters).every(([name, field]) => !call.fields[name] || call.fields[name] === item[field]),
    );
    return this.paged(call, found, LINE_ITEMS_TYPE, (some) => some.map(describe));
  }

  private itemOf({ url }: Call, course: Course): LineItem {
    const item = course.lineItems.find(({ id }) => id === url.pathname.split("/")[4]);
    demand(item, 404, "The line item does not exist");
    return item;
  }

  lineItem(call: Call) {
    const scopes = call.method === "PUT" ? [SCOPES.lineItems] : [SCOPES.lineItems, SCOPES.readLineItems];
    const item = this.itemOf(call, this.admit(call, ...scopes));
    if (call.method === "PUT") {
      demand(call.headers["content-type"] === LINE_ITEM_TYPE, 415, `Content-Type must be ${LINE_ITEM_TYPE}`);
      const { label, scoreMaximum, resourceId, tag } = JSON.parse(call.body);
      demand(label && scoreMaximum > 0, 400, "A line item needs a label and a scoreMaximum above 0");
      Object.assign(item, { label, scoreMaximum, resourceId, tag });
    }
    return json(describe(item), LINE_ITEM_TYPE);
  }

  score(call: Call): Reply {
    const course = this.admit(call, SCOPES.scores);
    const item = this.itemOf(call, course);
    const isCanvas = this.model.manner === "canvas";
    const invalid = isCanvas ? 422 : 400;
    demand(call.headers["content-type"] === "application/vnd.ims.lis.v1.score+json", 400, "Wrong Content-Type");
    const sent: Json = JSON.parse(call.body);
    const { userId, scoreGiven, scoreMaximum, activityProgress, gradingProgress } = sent;
    demand(
      ["Initialized", "Started", "InProgress", "Submitted", "Completed"].includes(activityProgress),
      400,
      "Wrong activityProgress",
    );
    demand(
      ["NotReady", "Failed", "Pending", "PendingManual", "FullyGraded"].includes(gradingProgress),
      400,
      "Wrong gradingProgress",
    );
    demand(
      /^\d{4}-.*T.*\.\d+(Z|[+-]\d\d(:\d\d)?)$/.test(sent.timestamp),
      400,
      "The timestamp needs fractions and a zone",
    );
    const isStudent = course.people.some(
      ({ id, role, status = "Active" }) => id === userId && role === "student" && status === "Active",
    );
    demand(isStudent, invalid, "User not found in course or is not a student");
    demand(item.published || !isCanvas, 422, "This assignment is still unpublished");

    const held = item.grades.get(userId);
    const timestamp = Date.parse(sent.timestamp);
    const seconds = (time: number) => Math.floor(time / 1000);
    if (held && isCanvas) demand(timestamp >= held.timestamp, 400, "Provided timestamp before last updated timestamp");
    else if (held)
      demand(seconds(timestamp) > seconds(held.timestamp), 409, "Refusing score with an earlier timestamp");
    const submittedAt = sent.submission?.submittedAt;
    demand(!submittedAt || Date.parse(submittedAt) <= Date.now() + 60_000, 400, "submittedAt is in the future");
    const isGiven = scoreGiven !== undefined && scoreGiven !== null;
    demand(!isGiven || (scoreGiven >= 0 && scoreMaximum > 0), invalid, "scoreGiven needs a scoreMaximum above 0");

    const counts = isGiven && (gradingProgress === "FullyGraded" || (isCanvas && gradingProgress === "PendingManual"));
    const isAttempt =
      isCanvas && sent[CANVAS_SUBMISSION]?.new_submission !== false && activityProgress !== "Initialized";
    item.grades.set(userId, {
      score: counts ? scoreGiven * (item.scoreMaximum / scoreMaximum) : null,
      timestamp,
      attempts: (held?.attempts ?? 0) + Number(isAttempt),
      submittedAt,
    });
    this.scores.push({ ...sent, lineItem: item.id });
    return isCanvas ? json({ resultUrl: `${item.url}/results/1` }) : { status: 200, body: "" };
  }
}
