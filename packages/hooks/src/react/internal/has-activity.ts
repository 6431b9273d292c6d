'use client';

import * as React from 'react';

/**
 * Whether React has `<Activity>`. Without it, an effect that is cleaned up and not run again at once
 * means that its component has been removed. That is the only sign of a removal while a Suspense
 * fallback hides the component, since those versions then skip the clean-up of insertion effects.
 * The version does not tell: Next.js 15 has a canary of 19.2 from before `<Activity>`.
 */
export const hasActivity = (): boolean => 'Activity' in React || 'unstable_Activity' in React;
