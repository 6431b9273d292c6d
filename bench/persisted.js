import { createCountdown, persisted } from '@tminus/hooks/core';
import { median } from './measure.js';

/** The milliseconds that it takes to make and dispose of so many persisted countdowns. */
function timeOf(count) {
  const entries = new Map();
  const storage = {
    getItem: (key) => entries.get(key) ?? null,
    setItem: (key, text) => entries.set(key, text),
  };
  const start = performance.now();
  const countdowns = Array.from({ length: count }, (_, index) =>
    createCountdown({ duration: 60_000, persist: persisted(`k${index}`, { storage }) }),
  );
  for (const countdown of countdowns) countdown.dispose();
  return performance.now() - start;
}

const meanOfTen = (count) =>
  Array.from({ length: 10 }, () => timeOf(count)).reduce((a, b) => a + b) / 10;

/** How much longer ten times as many take, in Node. One small batch alone would dodge the collector. */
export const persistedGrowth = () =>
  median(Array.from({ length: 15 }, () => timeOf(5000) / meanOfTen(500)));
