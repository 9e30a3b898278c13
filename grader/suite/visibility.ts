/** When students see a test, earliest first. */
export const VISIBILITIES = ["visible", "after-deadline", "after-release", "hidden"] as const;

export type Visibility = (typeof VISIBILITIES)[number];

/** Whether a test shows to someone who may see as far as `sight`. */
export function isShown(visibility: Visibility, sight: Visibility): boolean {
  return VISIBILITIES.indexOf(visibility) <= VISIBILITIES.indexOf(sight);
}
