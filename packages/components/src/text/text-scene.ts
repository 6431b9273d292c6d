'use client';

import { startTransition, type ReactNode } from 'react';
import { reportOnce, type InvalidProps } from '../props/invalid-props.js';
import { alignAfterCommit } from '../screen/align.js';
import type { Scene, Shown } from '../screen/painter.js';
import { writeText } from '../screen/write-text.js';
import { textOf, type Writing } from './writing.js';

type Source = NonNullable<Scene<Shown>['source']>;

interface TextSceneOptions {
  source: Source;
  writing: Writing;
  /** What the widget shows in place of the time, if anything. */
  fallback: ReactNode;
  hasChild?: boolean;
  /** Set while hydration leaves out a time in months. Called to render that time afterwards. */
  showCalendar?: (() => void) | false;
  urgentMs?: number;
  invalidProps: InvalidProps;
  props: object;
}

/** The scene of a widget that shows a time as text. A class, since a long list keeps one for each row. */
export class TextScene implements Scene<Shown> {
  readonly source: Source;
  readonly urgentMs: number | undefined;
  readonly invalidProps: InvalidProps;
  readonly #writing: Writing;
  readonly #fallback: ReactNode;
  readonly #hasChild: boolean | undefined;
  readonly #showCalendar: TextSceneOptions['showCalendar'];
  readonly #props: object;

  constructor(options: TextSceneOptions) {
    this.source = options.source;
    this.urgentMs = options.urgentMs;
    this.invalidProps = options.invalidProps;
    this.#writing = options.writing;
    this.#fallback = options.fallback;
    this.#hasChild = options.hasChild;
    this.#showCalendar = options.showCalendar;
    this.#props = options.props;
  }

  get rate(): Scene<Shown>['rate'] {
    return this.#writing.rate;
  }

  get lastsFor(): Scene<Shown>['lastsFor'] {
    return this.#writing.lastsFor;
  }

  onCommit(root: HTMLElement): void {
    alignAfterCommit(root, this.#props);
  }

  draw(root: HTMLElement, snapshot: Shown | undefined): void {
    const fallback = this.#fallback;
    // A transition waits for content that has yet to hydrate. A plain update would discard it.
    if (this.#showCalendar) startTransition(this.#showCalendar);
    else if (typeof fallback === 'string') writeText(root, fallback);
    else if (fallback === undefined && !this.#hasChild)
      writeText(
        root,
        textOf(snapshot, this.#writing, this.source, (error) => reportOnce(root, error)),
      );
  }
}
