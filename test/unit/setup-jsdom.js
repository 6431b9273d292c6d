import './setup-node.js';
import './fast-refresh.js';
import { cleanup, configure } from '@testing-library/react';
import { version } from 'react';
import { afterEach, expect } from 'vitest';

expect(parseInt(version)).toBe(+process.env.REACT_MAJOR);

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
configure({ reactStrictMode: true });

afterEach(() => {
  cleanup();
  localStorage.clear();
  delete document.visibilityState;
  delete document.hidden;
});
