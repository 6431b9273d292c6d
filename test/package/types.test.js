import { expect, it } from 'vitest';
import { compile } from '../support/compile.js';

const ENTRIES = ['hooks', 'hooks/schedule', 'hooks/testing', 'components'];

const IMPORTS = `
  import { Countdown } from '@tminus/components';
  import { useCountdown, type CountdownControls, type Duration } from '@tminus/hooks';
  import dayjs from 'dayjs';
  import 'dayjs/plugin/duration.js';
  import moment from 'moment';
  declare const maybe: number | undefined;
`;

const GOOD = {
  'an end that is still loading': 'useCountdown({ to: maybe }); <Countdown to={maybe} />;',
  'a unit that is still loading': 'useCountdown({ duration: { minutes: maybe } });',
  'restart as a handler': '<button onClick={useCountdown().restart} />;',
  'controls that an app makes': `declare const own: Omit<CountdownControls, 'restart'>;
    const controls: CountdownControls = { ...own, restart(_length?: Duration) {} };`,
  'durations of libraries': 'const all: Duration[] = [dayjs.duration(5), moment.duration(5)];',
};

const BAD = {
  'useCountdown({ duration: { minute: 5 } });': "Did you mean to write 'minutes'?",
  '<Countdown duration={{ second: 5 }} />;': "Did you mean to write 'seconds'?",
  'useCountdown({ duration: { minutes: true } });': 'not assignable',
  'useCountdown().restart(true);': 'not assignable',
};

const { program, fileOf, errorsOf } = compile([
  ...[...Object.values(GOOD), ...Object.keys(BAD)].map((code) => IMPORTS + code),
  ...ENTRIES.map((entry) => `export * from '@tminus/${entry}';`),
]);

it.each(Object.entries(GOOD))('compiles %s', (_, code) => {
  expect(errorsOf(IMPORTS + code)).toEqual([]);
});

it.each(Object.entries(BAD))('refuses %s', (code, message) => {
  expect(errorsOf(IMPORTS + code)).toEqual([expect.stringContaining(message)]);
});

it.each(ENTRIES)('takes undefined for every optional option and prop of %s', (entry) => {
  const checker = program.getTypeChecker();
  const file = fileOf(`export * from '@tminus/${entry}';`);
  const members = checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .filter(({ name }) => /(Options|Props|Spec)$|^Pattern[A-Z]/.test(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .flatMap(({ declarations = [] }) => declarations)
    .filter((member) => member.questionToken && member.getSourceFile().fileName.includes('/dist/'));
  const takesUndefined = ({ type }) =>
    checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(type));
  expect(members.length).toBeGreaterThan(2);
  expect(
    members.filter((member) => !takesUndefined(member)).map((member) => member.getText()),
  ).toEqual([]);
});
