'use client';

import { createContext, type Context } from 'react';

/**
 * Creates a context that the ES module and its CommonJS twin share, since an app may load both.
 * Each copy of React gets its own.
 */
export function shareContext<Value>(key: string, fallback: Value): Context<Value> {
  const host = globalThis as Record<symbol, WeakMap<object, Context<Value>> | undefined>;
  const contexts = (host[Symbol.for(key)] ??= new WeakMap());
  const context = contexts.get(createContext) ?? createContext(fallback);
  contexts.set(createContext, context);
  return context;
}
