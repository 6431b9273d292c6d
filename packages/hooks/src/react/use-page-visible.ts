'use client';

import { isPageHidden, onPageWake } from '../clock/internal/page.js';
import type { ServerLive } from '../timers/internal/live.js';
import { useLive } from './internal/use-live.js';

const visibility: ServerLive<boolean> = {
  read: () => !isPageHidden(),
  getServerSnapshot: () => true,
  watch(_rate, listener, shown) {
    function update(): void {
      const isVisible = !isPageHidden();
      if (isVisible !== shown) listener((shown = isVisible));
    }
    update();
    return onPageWake(update);
  },
};

/**
 * Whether the page can be seen, for `paused={!isVisible}`. It is true on a server, and where there
 * is no page.
 */
export function usePageVisible(): boolean {
  return useLive(visibility, null);
}
