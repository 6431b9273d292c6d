// A page with no stylesheet, on which a test can use the built packages directly.
import * as components from '@tminus/components';
import * as hooks from '@tminus/hooks';
import * as testing from '@tminus/hooks/testing';
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('root'));

window.lab = {
  ...hooks,
  ...components,
  ...testing,
  React,
  loadTailwind: () => import('./tailwind.css'),
  loadTheme: () => import('@tminus/components/styles.css'),
  loadMatrix: () => import('./fit/matrix.js'),
  loadBar: () => import('./bar.js'),
  loadSheet: () => import('./fit/sheet.js'),
  loadServer: () => import('react-dom/server'),
  createPortal,
  createRoot,
  hydrateRoot,
  h: React.createElement,
  render: (...elements) =>
    flushSync(() => root.render(React.createElement('div', null, ...elements))),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  frame: () => new Promise(requestAnimationFrame),
};
