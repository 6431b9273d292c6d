'use client';

import { forwardRef, useId, type CSSProperties, type HTMLAttributes } from 'react';
import { useLocaleDefaults } from '../locale/locale-context.js';
import { attributesOf, type Names } from '../props/attributes.js';
import { readNumber, readSize } from '../props/numbers.js';
import type { InvalidProps } from '../props/invalid-props.js';
import { STYLING_PROPS, stylePart, styleRoot, type StylingProps } from '../props/styling.js';
import { toRingRate } from '../screen/rates.js';
import { arcPath, drawnShareOf, gapShareOf, type Direction } from './arc.js';
import { readGradient } from './color.js';
import { RESTING, TRAVELLING_SHARE, travelling, type Travel } from './indeterminate.js';
import { GAUGE_PROPS, useGauge, type GaugeProps, type Shape } from './use-gauge.js';

export type RingPart = 'graphic' | 'track' | 'fill' | 'center';

export interface RingProps extends GaugeProps {
  /**
   * Width and height in pixels, where there is room. `--tminus-ring-size` overrides it, and may be a
   * percentage of the container.
   * @default 120
   */
  size?: number | undefined;
  /** @default a twelfth of `size` */
  thickness?: number | undefined;
  /** Colours from the top left to the bottom right, in place of `color`. */
  gradient?: readonly string[] | undefined;
  /** @default 'round' */
  linecap?: 'round' | 'butt' | 'square' | undefined;
  /** @default 'clockwise' */
  direction?: Direction | undefined;
  /**
   * The degrees that the track spans. Less than 360 makes a gauge.
   * @default 360
   */
  sweep?: number | undefined;
}

export interface ProgressRingProps
  extends
    RingProps,
    StylingProps<RingPart>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof RingProps> {}

const DEFAULT_SIZE = 120;

export function readRingSize(
  props: RingProps,
  invalidProps: InvalidProps,
): { size: number; thickness: number } {
  const size = readSize('size', props.size, DEFAULT_SIZE, invalidProps);
  const thickness = readSize('thickness', props.thickness, size / 12, invalidProps);
  // At half its size a ring is already a disc.
  return { size, thickness: Math.min(thickness, size / 2) };
}

const RING_PROPS: Names<RingProps & StylingProps> = /* @__PURE__ */ Object.assign(
  {
    size: true,
    thickness: true,
    gradient: true,
    linecap: true,
    direction: true,
    sweep: true,
  } as const,
  GAUGE_PROPS,
  STYLING_PROPS,
);

/** These are attributes of the graphic, which has the role, and not of the root. */
const GRAPHIC_PROPS = {
  'aria-label': true,
  'aria-labelledby': true,
  'aria-describedby': true,
  'aria-description': true,
  'aria-details': true,
  'aria-valuemin': true,
  'aria-valuemax': true,
  'aria-valuenow': true,
  'aria-valuetext': true,
};

const OWN_PROPS = /* @__PURE__ */ Object.assign({ children: true }, RING_PROPS, GRAPHIC_PROPS);

const ROOT: CSSProperties = {
  position: 'relative',
  display: 'inline-grid',
  // A height of `auto` would be stretched by a flex row.
  height: 'fit-content',
  aspectRatio: '1',
  maxWidth: '100%',
  verticalAlign: 'middle',
  writingMode: 'horizontal-tb',
};
const GRAPHIC: CSSProperties = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  contain: 'strict',
};
/** What the centre is sized by. Were the root the container, flex layout could crush it. */
const STAGE: CSSProperties = {
  position: 'absolute',
  inset: 0,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  containerType: 'size',
};
const CENTER: CSSProperties = { position: 'relative', textAlign: 'center' };

function rootStyle(size: number): CSSProperties {
  const side = `var(--tminus-ring-size, ${size}px)`;
  return {
    ...ROOT,
    // With a percentage in the width, a parent goes by the column, which lets a large ring give way.
    width: `calc(${side} + 0%)`,
    gridTemplateColumns: `minmax(min(${side}, ${DEFAULT_SIZE}px), ${side})`,
    // Only a percentage makes this less than the width.
    maxHeight: side,
  };
}

/** The path's length is declared to be 1. At 0 a round cap would still draw a dot. */
const arcStyle = (fraction: number, color: string, gapShare: number): CSSProperties => ({
  strokeDashoffset: String(+(1 - drawnShareOf(fraction, gapShare)).toFixed(5)),
  visibility: fraction > 0 ? 'inherit' : 'hidden',
  color,
});

function draw(root: Element, style: CSSProperties): Element {
  const graphic = root.firstElementChild!;
  Object.assign((graphic.lastElementChild as SVGPathElement).style, style);
  return graphic;
}

const PIVOT: CSSProperties = { transformOrigin: 'center' };

function turnWithin(sweep: number, direction: Direction): Travel {
  const isLoop = sweep === 360;
  const degrees = isLoop ? sweep : sweep * (1 - TRAVELLING_SHARE);
  const to = `rotate(${direction === 'clockwise' ? degrees : -degrees}deg)`;
  return { from: 'rotate(0deg)', to, isLoop };
}

/** A ring or gauge for a value or a timer, with its children in the centre. */
export const ProgressRing = /* @__PURE__ */ forwardRef<HTMLDivElement, ProgressRingProps>(
  function ProgressRing(props, forwarded) {
    const { linecap = 'round', direction = 'clockwise', children } = props;
    const { progress: name } = useLocaleDefaults();
    const { 'aria-labelledby': labelledBy, 'aria-label': label = labelledBy ? undefined : name } =
      props;
    const invalidProps: InvalidProps = [];
    const { size, thickness } = readRingSize(props, invalidProps);
    const sweep = Math.min(
      360,
      Math.max(1, readNumber('sweep', props.sweep, 360, invalidProps) || 360),
    );
    const gradient = readGradient(props.gradient, invalidProps);
    const radius = Math.max(0, size - thickness) / 2;
    const gapShare = gapShareOf({ radius, thickness, sweep, linecap });

    const shape: Shape = {
      draw: (root, fraction, color) => draw(root, arcStyle(fraction, color, gapShare)),
      rateFor: toRingRate,
      lengthAt: ({ width }) =>
        ((width && size ? width / size : 1) * radius * sweep * Math.PI) / 180,
    };
    const { ref, ...gauge } = useGauge(props, shape, invalidProps, forwarded);

    // With the colours in the id, rings from separate React roots cannot take each other's.
    const id = useId();
    const stops = gauge.isForcedColors ? undefined : gradient;
    const gradientId = stops && `tminus-${id}-${stops.join('-')}`.replace(/[^\w-]/g, '_');
    const center = children !== undefined && (
      <div {...stylePart(props, 'center', CENTER)}>{children}</div>
    );
    const path = arcPath(size, radius, sweep, direction);

    return (
      <div
        data-tminus="ring"
        data-status={gauge.status}
        data-indeterminate={gauge.motion && ''}
        {...attributesOf(props, OWN_PROPS)}
        ref={ref}
        {...styleRoot(props, rootStyle(size))}
      >
        {/* A progressbar hides its children from screen readers, so the role is on the graphic alone. */}
        <svg
          {...gauge.aria}
          aria-label={label}
          aria-labelledby={labelledBy}
          aria-describedby={props['aria-describedby']}
          aria-description={props['aria-description']}
          aria-details={props['aria-details']}
          aria-valuetext={props['aria-valuetext']}
          viewBox={`0 0 ${size} ${size}`}
          fill="none"
          strokeWidth={thickness}
          strokeLinecap={linecap}
          // Unlike styles, attributes give way to any class.
          width={props.unstyled ? size : undefined}
          {...stylePart(props, 'graphic', GRAPHIC)}
        >
          {stops && (
            <linearGradient id={gradientId} x2="1" y2="1">
              {stops.map((stop, index) => (
                <stop
                  key={index}
                  offset={index / (stops.length - 1 || 1)}
                  style={{ stopColor: stop }}
                />
              ))}
            </linearGradient>
          )}
          <path
            d={path}
            strokeWidth={gauge.isForcedColors ? 1 : undefined}
            stroke={props.unstyled ? gauge.plainTrackColor : undefined}
            {...stylePart(props, 'track', { stroke: gauge.trackColor })}
          />
          {travelling(
            gauge.motion === 'travels' && turnWithin(sweep, direction),
            <path
              d={path}
              pathLength={1}
              strokeDasharray="1 2"
              stroke={stops ? `url(#${gradientId})` : 'currentColor'}
              {...stylePart(props, 'fill', undefined, {
                ...(gauge.motion && (gauge.motion === 'rests' ? RESTING : PIVOT)),
                ...arcStyle(gauge.fraction, gauge.color, gapShare),
                transition: gauge.glide && `stroke-dashoffset ${gauge.glide}`,
              })}
            />,
          )}
        </svg>
        {center && (props.unstyled ? center : <div style={STAGE}>{center}</div>)}
      </div>
    );
  },
);
