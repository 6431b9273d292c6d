/**
 * The key of an async iterable. Older Hermes has no symbol for it, and Babel then uses this name.
 * It is looked up at each use, since a polyfill may load later.
 */
export const asyncIteratorKey = (): typeof Symbol.asyncIterator =>
  Symbol.asyncIterator ?? ('@@asyncIterator' as never);
