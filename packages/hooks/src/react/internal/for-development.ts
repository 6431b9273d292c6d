/**
 * A hook that runs in development only. Call this as `@__PURE__`.
 * @param getHook Tests `process.env.NODE_ENV` itself, so that any bundler can drop the hook.
 */
export function forDevelopment<Args extends unknown[]>(
  getHook: () => ((...args: Args) => void) | false,
): (...args: Args) => void {
  try {
    return getHook() || (() => {});
  } catch {
    // Without a bundler there is no `process`.
    return () => {};
  }
}
