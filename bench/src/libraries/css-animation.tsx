import type { ReactElement } from 'react';
import { BAR_MS, type ItemProps } from '../item.js';

export default function Item({ phase = 0 }: ItemProps): ReactElement {
  return (
    <div className="track">
      <div style={{ animation: `slide ${BAR_MS}ms ${-phase}ms linear infinite` }} />
    </div>
  );
}
