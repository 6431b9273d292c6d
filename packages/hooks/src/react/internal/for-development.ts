declare const process: { env: { NODE_ENV?: string } };

/** A hook that runs in development only. Call this as `@__PURE__`, so that a bundle can drop it. */
export function forDevelopment<Args extends unknown[]>(
  useHook: (...args: Args) => void,
): (...args: Args) => void {
  try {
    if (process.env.NODE_ENV !== 'production') return useHook;
  } catch {
    // Without a bundler there is no `process`.
  }
  return () => {};
}
