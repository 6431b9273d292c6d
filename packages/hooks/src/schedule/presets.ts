import { matchFields } from './internal/match-fields.js';
import { scheduleOf, type Schedule } from './schedule.js';

// Each occurs at the start of its unit, in UTC.
export const everyMillisecond: Schedule = /* @__PURE__ */ scheduleOf((from) => from);
export const everySecond: Schedule = /* @__PURE__ */ matchFields({});
export const everyMinute: Schedule = /* @__PURE__ */ matchFields({ seconds: [0] });
export const hourly: Schedule = /* @__PURE__ */ matchFields({ seconds: [0], minutes: [0] });
export const daily: Schedule = /* @__PURE__ */ matchFields({
  seconds: [0],
  minutes: [0],
  hours: [0],
});
export const monthly: Schedule = /* @__PURE__ */ matchFields({
  seconds: [0],
  minutes: [0],
  hours: [0],
  days: [0],
});
export const annually: Schedule = /* @__PURE__ */ matchFields({
  seconds: [0],
  minutes: [0],
  hours: [0],
  days: [0],
  months: [0],
});
