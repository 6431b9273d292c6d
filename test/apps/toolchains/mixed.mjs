import { systemClock } from '@tminus/hooks';
import required from './required.cjs';

console.log(`One clock: ${required.systemClock === systemClock}`);
