'use client';

import { startTransition, type ReactNode } from 'react';
import { reportOnce, type InvalidProps } from '../props/invalid-props.js';
import { alignWithParent } from '../screen/align.js';
import type { Scene, Shown } from '../screen/painter.js';
import { writeText } from '../screen/write-text.js';
import { textOf, type Writing } from './writing.js';

interface TextSceneOptions {
  source: NonNullable<Scene<Shown>['source']>;
  writing: Writing;
  /** What the widget shows in place of the time, if anything. */
  fallback: ReactNode;
  hasChild: boolean;
  /** Set while hydration leaves out a time in months. Called to render that time afterwards. */
  showCalendar: (() => void) | false;
  urgentMs?: number;
  invalidProps: InvalidProps;
}

/** The scene of a widget that shows a countdown or a stopwatch as text. */
export function textScene(options: TextSceneOptions): Scene<Shown> {
  const { source, writing, fallback, hasChild, showCalendar, urgentMs, invalidProps } = options;
  return {
    source,
    rate: writing.rate,
    lastsFor: writing.lastsFor,
    urgentMs,
    invalidProps,
    onCommit: alignWithParent,
    draw(root, snapshot) {
      // A transition waits for content that has yet to hydrate. A plain update would discard it.
      if (showCalendar) startTransition(showCalendar);
      else if (typeof fallback === 'string') writeText(root, fallback);
      else if (fallback === undefined && !hasChild)
        writeText(
          root,
          textOf(snapshot, writing, source, (error) => reportOnce(root, error)),
        );
    },
  };
}
