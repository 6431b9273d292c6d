export type SequenceStatus = 'idle' | 'running' | 'paused' | 'stopped' | 'finished';

/** Where a sequence is, in terms that outlast a change of its source. */
export interface Place {
  status: SequenceStatus;
  /** Whether it is paused only because of a hold. */
  isHeld: boolean;
  pass: number;
  index: number;
  /** How long the source last said that the step is, or 0 if it has yet to say. */
  length: number;
  /** How long it is, extensions included. */
  duration: number;
  remaining: number;
}

export const hasEnded = (status: SequenceStatus): boolean =>
  status === 'stopped' || status === 'finished';

/** The tick of a plan that stands for a place. If that step is gone, it is the next pass's first. */
export const countIn = (
  { passTicks }: { passTicks: number },
  { pass, index }: Pick<Place, 'pass' | 'index'>,
): number => pass * passTicks + Math.min(index, passTicks);

/**
 * The span of a place's step at a new length, with the time run in it kept. A step that is now
 * shorter than that ends now, and takes nothing from the next.
 */
export function resize(place: Place, length: number): Pick<Place, 'duration' | 'remaining'> {
  const growth = Math.max(length - place.length, -Math.max(0, place.remaining));
  return { duration: place.duration + growth, remaining: place.remaining + growth };
}
