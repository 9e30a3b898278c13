/** Whoever is asking. Each function that serves a request takes one, and decides for itself what they may do. */
export interface Actor {
  id: string;
  email: string;
  name: string;
}

export const ACTOR_FIELDS = { id: true, email: true, name: true } as const;
