export { createFakeClock } from './testing/fake-clock.js';
export type * from './testing/fake-clock-types.js';
