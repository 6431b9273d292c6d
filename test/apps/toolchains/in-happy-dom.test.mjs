// @vitest-environment happy-dom
import * as library from '@testing-library/react';
import * as components from '@tminus/components';
import * as hooks from '@tminus/hooks';
import * as testing from '@tminus/hooks/testing';
import * as React from 'react';
import { expect, test } from 'vitest';
import runWidgets from './widgets.cjs';

test('runs', async () => {
  expect(await runWidgets({ React, library, hooks, testing, components })).toBe(
    '00:42,00:42,42 seconds,running',
  );
});
