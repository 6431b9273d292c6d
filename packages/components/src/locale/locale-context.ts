'use client';

import type { TimeUnit } from '@tminus/hooks';
import { shareContext } from '@tminus/hooks/internal';
import { useContext } from 'react';

export type Labels = Partial<Record<TimeUnit, string | ((count: number) => string) | undefined>>;

/** What a widget uses where its own props say nothing. */
export interface LocaleDefaults {
  /** As the app wrote it. Each widget checks it. */
  locale?: string;
  labels?: Labels;
  progress: string;
  timeRemaining: string;
}

export const LocaleContext = /* @__PURE__ */ shareContext<LocaleDefaults>('tminus.locale', {
  progress: 'Progress',
  timeRemaining: 'Time remaining',
});

export const useLocaleDefaults = (): LocaleDefaults => useContext(LocaleContext);

/** The labels of `own`, and those of `defaults` for the units that it does not name. */
export function mergeLabels(
  defaults: Labels | undefined,
  own: Labels | undefined,
): Labels | undefined {
  if (!defaults || !own) return own ?? defaults;
  const named = Object.entries(own).filter(([, label]) => label !== undefined);
  return { ...defaults, ...Object.fromEntries(named) };
}
