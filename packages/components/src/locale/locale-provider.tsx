'use client';

import { badValue } from '@tminus/hooks/internal';
import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import { log } from '../props/invalid-props.js';
import { LocaleContext, mergeLabels, useLocaleDefaults, type Labels } from './locale-context.js';

export interface LocaleProviderProps {
  /** The language of digits and words, for each widget that has no `locale` of its own. */
  locale?: string | undefined;
  /** The names of units, in place of the locale's. Each is text, or a function of the count. */
  labels?: Labels | undefined;
  /** The names that a screen reader says for a widget that has no `aria-label`. */
  names?:
    | {
        /**
         * For `<ProgressBar>` and `<ProgressRing>`.
         * @default 'Progress'
         */
        progress?: string | undefined;
        /**
         * For `<CountdownRing>`.
         * @default 'Time remaining'
         */
        timeRemaining?: string | undefined;
      }
    | undefined;
  children?: ReactNode | undefined;
}

const isText = (name: unknown): name is string => typeof name === 'string';

function findError({ labels, names }: LocaleProviderProps): Error | undefined {
  if (labels && typeof labels !== 'object')
    return badValue('labels', labels, 'use an object, like { days: "Tage" }');
  const isGood = ([key, name]: [string, unknown]): boolean =>
    (key === 'progress' || key === 'timeRemaining') && (name == null || isText(name));
  if (names && !(typeof names === 'object' && Object.entries(names).every(isGood)))
    return badValue('names', names, 'use { progress, timeRemaining }, each as text');
}

/** Gives a language to every widget below it. A widget's own prop wins, and so does an inner provider. */
export function LocaleProvider(props: LocaleProviderProps): ReactElement {
  const { locale, labels, names, children } = props;
  const { progress, timeRemaining } = names ?? {};
  const outer = useLocaleDefaults();
  const defaults = useMemo(
    () => ({
      locale: locale || outer.locale,
      labels: mergeLabels(outer.labels, labels),
      progress: (isText(progress) && progress) || outer.progress,
      timeRemaining: (isText(timeRemaining) && timeRemaining) || outer.timeRemaining,
    }),
    [outer, locale, labels, progress, timeRemaining],
  );

  const message = findError(props)?.message;
  useEffect(() => void (message && log(new RangeError(message))), [message]);
  return <LocaleContext.Provider value={defaults}>{children}</LocaleContext.Provider>;
}
