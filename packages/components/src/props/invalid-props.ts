export { orElse } from '@tminus/hooks/internal';

/** What was wrong with a widget's props in one render. They often hold data, so it must not throw. */
export type InvalidProps = Error[];

/** The messages logged in this turn, so that a thousand rows with one fault say so once. */
const recent = /* @__PURE__ */ new Set<string>();

export function log(error: Error): void {
  if (recent.has(error.message)) return;
  recent.add(error.message);
  void Promise.resolve().then(() => recent.clear());
  console.error(error);
}
