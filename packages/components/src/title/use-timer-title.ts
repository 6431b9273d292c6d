'use client';

import type { CountdownTimer, StopwatchTimer } from '@tminus/hooks';
import { badValue, checkTimer, useLoggedError } from '@tminus/hooks/internal';
import { useEffect, useState } from 'react';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { reportOnce, type InvalidProps } from '../props/invalid-props.js';
import { readWriting, textOf, type FormatProps } from '../text/writing.js';
import { requestTitle } from './page-title.js';
import { watchWhileHidden } from './watch-while-hidden.js';

export interface UseTimerTitleOptions extends FormatProps {
  /**
   * The language of digits and words.
   * @default that of the nearest `<LocaleProvider>`, else 'en'
   */
  locale?: string | undefined;
}

/** A title cannot be read any faster, and each change is a message to the browser's process. */
const FASTEST_RATE = 100;

/**
 * Keeps `document.title` in step with a countdown or a stopwatch, in a hidden tab too. The page gets
 * its own title back at unmount, and while the timer is `null` or has no value.
 * @param toTitle Makes the title from the formatted time and the page's own title. It may be written
 *   inline.
 */
export function useTimerTitle(
  timer: CountdownTimer | StopwatchTimer | null | undefined,
  toTitle: (time: string, pageTitle: string) => string,
  options: UseTimerTitleOptions = {},
): void {
  const source = checkTimer(timer);
  const invalidProps: InvalidProps = [];
  const { locale } = useLocaleDefaults();
  const writing = readWriting({ ...options, interval: undefined }, locale, invalidProps);
  const [owner] = useState({});

  useLoggedError(invalidProps[0]);
  useEffect(() => () => requestTitle(owner, undefined), [owner]);

  // This runs after each render, since an inline `toTitle` may use any of the component's state.
  useEffect(() => {
    if (!source) return requestTitle(owner, undefined);
    const onError = (error: unknown): void => reportOnce(owner, error);

    function makeTitle(pageTitle: string): string | undefined {
      const shown = source!.read(1);
      if (!shown.isReady) return;
      try {
        const title: unknown = toTitle(textOf(shown, writing, source!, onError), pageTitle);
        if (typeof title === 'string') return title;
        throw badValue('title', title, 'return text from the function of useTimerTitle');
      } catch (error) {
        onError(error);
      }
    }

    const isTooFast = writing.rate === 'frame';
    return watchWhileHidden(
      source,
      isTooFast ? FASTEST_RATE : writing.rate,
      (exact) => Math.max(isTooFast ? FASTEST_RATE : 1, writing.lastsFor!(exact, source)),
      () => requestTitle(owner, makeTitle),
    );
  });
}
