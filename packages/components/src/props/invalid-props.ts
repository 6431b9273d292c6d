import { report } from '@tminus/hooks/internal';

export { orElse } from '@tminus/hooks/internal';

/** What was wrong with a widget's props in one render. They often hold data, so it must not throw. */
export type InvalidProps = Error[];

/** The messages logged in this turn, so that a thousand rows with one fault say so once. */
const recent = /* @__PURE__ */ new Set<string>();

function isNew(message: string): boolean {
  if (recent.has(message)) return false;
  recent.add(message);
  void Promise.resolve().then(() => recent.clear());
  return true;
}

export function log(error: Error): void {
  if (isNew(error.message)) console.error(error);
}

/** Logs the errors of a commit, unless the last commit had the same. Returns what to compare with. */
export function logIfChanged(errors: InvalidProps, logged: string | undefined): string {
  const messages = errors.join();
  if (messages !== logged) errors.forEach(log);
  return messages;
}

const lastReported = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * Reports the error of an app's function, which may throw it again on every tick.
 * @param source The widget or the function that the error comes from.
 */
export function reportOnce(source: object, error: unknown): void {
  const message = String(error);
  if (lastReported.get(source) !== message && isNew(message)) report(error);
  lastReported.set(source, message);
}
