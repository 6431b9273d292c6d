import { badValue } from '../../time/internal/bad-value.js';

/** `null` is an id that has yet to load. */
export type RunId = string | number | null | undefined;

export function toRunId(id: RunId): RunId {
  if (id == null || typeof id === 'string' || Number.isFinite(id)) return id;
  throw badValue('runId', id, 'use a string or a number');
}

/**
 * An id that is being fetched again is most likely to come back the same, so the last one stands.
 * @param isLoading Whether the timer's value is missing too, as when both come from `data?.`.
 */
export const keepRunId = (id: RunId, last: RunId, isLoading: boolean): RunId =>
  id === null || isLoading ? (id ?? last ?? id) : id;
