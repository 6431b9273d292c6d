import type { ReactElement } from 'react';
import { useProgressProps } from '@tminus/components';
import { useCountdown } from '@tminus/hooks';
import { BAR_MS } from '../item.js';

const FILL = { translate: 'calc((var(--tminus-progress) - 1) * 100%)' };

export default function Item(): ReactElement {
  const { timer } = useCountdown({ duration: BAR_MS, repeat: true, interval: null });
  return (
    <div className="track" role="progressbar" {...useProgressProps(timer)}>
      <div style={FILL} />
    </div>
  );
}
