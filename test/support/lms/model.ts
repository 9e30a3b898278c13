import { randomUUID } from "node:crypto";
import { demand } from "./http.ts";
import { newKey, verifyJwt, type Json } from "./jwt.ts";

export type Manner = "canvas" | "moodle";

export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const SCOPES = {
  members: "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly",
  lineItems: "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem",
  readLineItems: "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly",
  results: "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly",
  scores: "https://purl.imsglobal.org/spec/lti-ags/scope/score",
};

const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
export const ROLES = {
  student: [`${MEMBERSHIP}#Learner`],
  instructor: [`${MEMBERSHIP}#Instructor`],
  ta: [`${MEMBERSHIP}#Instructor`, `${MEMBERSHIP}/Instructor#TeachingAssistant`],
  observer: [`${MEMBERSHIP}#Mentor`],
};

export interface Person {
  id: string;
  role: keyof typeof ROLES;
  name?: string;
  email?: string;
  studentId?: string;
  status?: "Active" | "Inactive" | "Deleted";
}

export interface Grade {
  /** In the line item's points. Null once it is cleared. */
  score: number | null;
  timestamp: number;
  /** Canvas's count. */
  attempts: number;
  submittedAt?: string;
}

export interface LineItem {
  id: string;
  url: string;
  label: string;
  scoreMaximum: number;
  resourceId?: string;
  tag?: string;
  resourceLinkId?: string;
  published: boolean;
  /** By the person's id. */
  grades: Map<string, Grade>;
}

export interface ResourceLink {
  id: string;
  title: string;
  url?: string;
  custom?: Record<string, string>;
  lineItem?: LineItem;
}

export interface Course {
  id: string;
  title: string;
  people: Person[];
  links: ResourceLink[];
  lineItems: LineItem[];
}

export interface Tool {
  loginUrl: string;
  redirectUris: string[];
  jwksUrl: string;
  targetUrl: string;
  deepLinkingUrl?: string;
  /** All of them, if not given. */
  scopes?: string[];
}

/** What the platform knows. */
export class Model {
  url = "";
  tool?: Tool;
  readonly clientId = `client-${randomUUID()}`;
  readonly deploymentId = `1:${randomUUID()}`;
  readonly courses: Course[] = [];
  /** Past, present and future. The present one signs. */
  keys = [newKey(), newKey(), newKey()];
  private lastId = 0;

  constructor(readonly manner: Manner) {}

  /** Moodle's service addresses have a query string. */
  serviceUrl = (path: string) => this.url + path + (this.manner === "moodle" ? "?type_id=7" : "");
  membersUrl = (course: Course) => this.serviceUrl(`/courses/${course.id}/members`);
  lineItemsUrl = (course: Course) => this.serviceUrl(`/courses/${course.id}/line_items`);

  addCourse(title = "Concurrency", people: (Omit<Person, "id"> & { id?: string })[] = []): Course {
    const course: Course = { id: randomUUID(), title, people: [], links: [], lineItems: [] };
    for (const person of people) this.enrol(course, person);
    this.courses.push(course);
    return course;
  }

  enrol(course: Course, person: Omit<Person, "id"> & { id?: string }): Person {
    course.people.push({ id: this.manner === "moodle" ? String(++this.lastId) : randomUUID(), ...person });
    return course.people.at(-1)!;
  }

  addLineItem(course: Course, fields: Pick<LineItem, "label" | "scoreMaximum"> & Partial<LineItem>): LineItem {
    demand(fields.label && fields.scoreMaximum > 0, 400, "A line item needs a label and a scoreMaximum above 0");
    const id = String(++this.lastId);
    const url = this.serviceUrl(`/courses/${course.id}/line_items/${id}`);
    course.lineItems.push({ published: true, ...fields, id, url, grades: new Map() });
    return course.lineItems.at(-1)!;
  }

  /** Takes a content item of Deep Linking. */
  addLink(course: Course, { title = "Interleave", url, custom, lineItem }: Json = {}): ResourceLink {
    const id = randomUUID();
    const item = lineItem && this.addLineItem(course, { label: title, ...lineItem, resourceLinkId: id });
    course.links.push({ id, title, url, custom, lineItem: item });
    return course.links.at(-1)!;
  }

  async verifyFromTool(token = ""): Promise<Json> {
    demand(this.tool, 400, "No tool is registered");
    const { keys } = await (await fetch(this.tool.jwksUrl)).json();
    return verifyJwt(token, keys);
  }
}
