'use client';

import { toPaintRate } from '@tminus/hooks/internal';
import { forwardRef, useState, type CSSProperties, type HTMLAttributes } from 'react';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { attributesOf, type Names } from '../props/attributes.js';
import { readSize } from '../props/numbers.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { STYLING_PROPS, stylePart, styleRoot, type StylingProps } from '../props/styling.js';
import { PRINTS_IN_COLOR } from '../screen/colors.js';
import { RESTING, TRAVELLING_SHARE, travelling, type Travel } from './indeterminate.js';
import { Slide } from './slide.js';
import { GAUGE_PROPS, useGauge, type GaugeProps, type Shape } from './use-gauge.js';

interface BarProps extends GaugeProps, StylingProps<'fill'> {
  /**
   * Height in pixels.
   * @default var(--tminus-bar-thickness, 8px)
   */
  thickness?: number | undefined;
}

export interface ProgressBarProps
  extends BarProps, Omit<HTMLAttributes<HTMLDivElement>, keyof BarProps | 'children'> {}

const BAR_PROPS: Names<BarProps> = /* @__PURE__ */ Object.assign(
  { thickness: true } as const,
  GAUGE_PROPS,
  STYLING_PROPS,
);

const FILL: CSSProperties = { height: '100%', borderRadius: 'inherit' };

const fillStyle = (fraction: number, color: string): CSSProperties => ({
  width: `${+(fraction * 100).toFixed(3)}%`,
  background: color,
});

/** The fill goes to and fro about the middle, which is the same in either reading direction. */
const CENTRED: CSSProperties = { marginInline: 'auto' };

function toAndFro(): Travel {
  const reach = 50 / TRAVELLING_SHARE - 50;
  return { from: `translateX(${-reach}%)`, to: `translateX(${reach}%)` };
}

/** Colour stops change in each frame, and a class may give the fill any look. */
const maySlide = ({ color, classNames, unstyled }: BarProps): boolean =>
  !Array.isArray(color) && !classNames?.fill && !unstyled;

const shapeOf = (props: BarProps, slide: Slide): Shape => ({
  lengthAt: ({ width }, root) => width || (root.ownerDocument.defaultView?.innerWidth ?? 0),
  rateFor: toPaintRate,
  draw(root, fraction, color) {
    const { style } = root.firstElementChild as HTMLElement;
    Object.assign(style, fillStyle(slide.isOn ? 1 : fraction, color));
    return root;
  },
  adapt: (scene) => slide.adapt(scene, maySlide(props), props.shows === 'remaining'),
});

const createSlide = (): Slide => new Slide();

/** A bar for a value or a timer. It is as wide as its container, and fills in the reading direction. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLDivElement, ProgressBarProps>(
  function ProgressBar(props, forwarded) {
    const invalidProps: InvalidProps = [];
    const attributes = attributesOf(props, BAR_PROPS);
    // Text is a CSS length.
    const { thickness: given = null } = props;
    const thickness =
      given === null || typeof given === 'string'
        ? given
        : readSize('thickness', given, 8, invalidProps);
    const height = thickness ?? 'var(--tminus-bar-thickness, 8px)';
    const { progress: name } = useLocaleDefaults();
    const [slide] = useState(createSlide);
    const { ref, ...gauge } = useGauge(props, shapeOf(props, slide), invalidProps, forwarded);

    return (
      <div
        {...gauge.aria}
        aria-label={attributes['aria-labelledby'] ? undefined : name}
        data-tminus="bar"
        data-status={gauge.status}
        data-indeterminate={gauge.motion && ''}
        {...attributes}
        ref={(root) => {
          ref(root);
          slide.setAttached(!!root);
        }}
        {...styleRoot(props, {
          width: '100%',
          height,
          // Without these, a crowded flex column or a table cell would leave it no room at all.
          minHeight: props.style?.height ?? height,
          containIntrinsicWidth: '3em',
          borderRadius: 'var(--tminus-bar-radius, 999px)',
          background: gauge.isForcedColors ? 'Canvas' : gauge.trackColor,
          outline: gauge.isForcedColors ? `1px solid ${gauge.trackColor}` : undefined,
          forcedColorAdjust: 'none',
          ...PRINTS_IN_COLOR,
          contain: 'strict',
          // In vertical text the fill would start from the wrong end.
          writingMode: 'horizontal-tb',
        })}
      >
        {travelling(
          gauge.motion === 'travels' && toAndFro(),
          <div
            {...stylePart(props, 'fill', FILL, {
              transition: gauge.glide && `width ${gauge.glide}`,
              ...(gauge.motion && (gauge.motion === 'rests' ? RESTING : CENTRED)),
              ...fillStyle(gauge.fraction, gauge.color),
            })}
          />,
        )}
      </div>
    );
  },
);
