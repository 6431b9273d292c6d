'use client';

import { forwardRef, type CSSProperties, type HTMLAttributes } from 'react';
import { useGauge, type GaugeProps, type Shape } from './use-gauge.js';

interface BarProps extends GaugeProps {
  /**
   * Height in pixels.
   * @default var(--tminus-bar-thickness, 8px)
   */
  thickness?: number;
}

export interface ProgressBarProps
  extends BarProps, Omit<HTMLAttributes<HTMLDivElement>, keyof BarProps | 'children'> {}

const fillStyle = (fraction: number, color: string): CSSProperties => ({
  width: `${+(fraction * 100).toFixed(3)}%`,
  background: color,
});

const SHAPE: Shape = {
  lengthAt: (width) => width || innerWidth,
  draw(root, fraction, color) {
    Object.assign((root.firstElementChild as HTMLElement).style, fillStyle(fraction, color));
  },
};

/** A bar for a value or a timer. It is as wide as its container, and fills in the reading direction. */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLDivElement, ProgressBarProps>(
  function ProgressBar(props, forwarded) {
    const { value, timer, shows, color, trackColor, urgentAt, thickness, style, ...attributes } =
      props;
    const { ref, ...gauge } = useGauge(props, SHAPE, forwarded);

    return (
      <div
        {...gauge.aria}
        aria-label={attributes['aria-labelledby'] ? undefined : 'Progress'}
        data-tminus="bar"
        data-status={gauge.status}
        {...attributes}
        ref={ref}
        style={{
          width: '100%',
          height: thickness ?? 'var(--tminus-bar-thickness, 8px)',
          borderRadius: 'var(--tminus-bar-radius, 999px)',
          background: gauge.isForcedColors ? 'Canvas' : gauge.trackColor,
          outline: gauge.isForcedColors ? `1px solid ${gauge.trackColor}` : undefined,
          forcedColorAdjust: 'none',
          contain: 'strict',
          ...style,
        }}
      >
        <div
          data-part="fill"
          style={{
            height: '100%',
            borderRadius: 'inherit',
            transition: gauge.glide && `width ${gauge.glide}`,
            ...fillStyle(gauge.fraction, gauge.color),
          }}
        />
      </div>
    );
  },
);
