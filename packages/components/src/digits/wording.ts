'use client';

import type { TimePartsOptions } from '@tminus/hooks';
import { readSplit, type Split } from '@tminus/hooks/internal';
import { mergeLabels, useLocaleDefaults, type Labels } from '../locale/locale-context.js';
import type { Names } from '../props/attributes.js';
import { readChoice } from '../props/choice.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { readLocale } from '../props/timer-props.js';
import type { LabelFormat } from './words.js';

/** The props of a widget that shows each unit with a label. */
export interface WordingProps extends TimePartsOptions {
  /**
   * How much room the locale's labels take: `minutes`, `min` or `m`.
   * @default 'long'
   */
  labelFormat?: LabelFormat | undefined;
  /** Labels to use in place of the locale's. */
  labels?: Labels | undefined;
}

export const WORDING_PROPS: Names<WordingProps> = {
  units: true,
  maxUnits: true,
  rounding: true,
  hideLeadingZeros: true,
  labelFormat: true,
  labels: true,
};

export interface Wording {
  split: Split;
  locale: string;
  labelFormat: LabelFormat;
  labels: Labels | undefined;
  /** Whether `labels` are all that is known of the language, and so are spoken too. */
  speaksLabels: boolean;
}

const LABEL_FORMATS = ['long', 'short', 'narrow'] as const;

export function useWording(
  props: WordingProps & { locale?: string },
  invalidProps: InvalidProps,
): Wording {
  const defaults = useLocaleDefaults();
  const rawLocale = props.locale || defaults.locale;
  const locale = readLocale(rawLocale, invalidProps);
  return {
    split: readSplit(props, invalidProps),
    locale,
    labelFormat: readChoice('labelFormat', props.labelFormat, LABEL_FORMATS, invalidProps),
    labels: mergeLabels(defaults.labels, props.labels),
    speaksLabels: locale === 'en' && rawLocale !== 'en',
  };
}
