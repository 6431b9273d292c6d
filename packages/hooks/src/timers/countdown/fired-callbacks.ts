/**
 * Which callbacks of a run have fired, so that none fires twice. A restart, an extension and a new
 * round each reset this. A correction does not.
 */
export interface FiredCallbacks {
  /** The smallest milestone that has fired. */
  milestone: number;
  hasCompleted: boolean;
  /** The subscribers that know of the completion. */
  notified?: WeakSet<object>;
  /** Whether `setRemaining` has been used, here or in another tab. */
  isCorrected?: boolean;
}

export const newFiredCallbacks = (): FiredCallbacks => ({
  milestone: Infinity,
  hasCompleted: false,
});
