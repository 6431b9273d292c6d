import type { ReactElement } from 'react';
import { BAR_MS } from '../item.js';

export default function Item(): ReactElement {
  return (
    <div className="track">
      <div style={{ animation: `slide ${BAR_MS}ms linear infinite` }} />
    </div>
  );
}
