import { badValue } from '../../time/internal/bad-value.js';

/** `null` is an id that has yet to load. */
export type RunId = string | number | null | undefined;

export function toRunId(id: RunId): RunId {
  if (id == null || typeof id === 'string' || Number.isFinite(id)) return id;
  throw badValue('runId', id, 'use a string or a number');
}

/**
 * Keeps the last id while the id is being fetched again, since it will probably be the same.
 * @param isLoading Whether the timer's value is missing too, as when both come from `data?.`.
 */
export const keepRunId = (id: RunId, last: RunId, isLoading: boolean): RunId =>
  id === null || isLoading ? (id ?? last ?? id) : id;
