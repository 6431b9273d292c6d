import { validate } from './bad-value.js';

/** The ISO 8601 text of a library's duration. Those of Temporal, luxon, dayjs and moment all have one. */
export function isoDurationOf(object: { toJSON?(): unknown }): string | undefined {
  const { value } = validate(() => object.toJSON?.() ?? String(object));
  if (typeof value === 'string' && /^-?P/.test(value)) return value;
}
