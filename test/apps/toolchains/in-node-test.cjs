const assert = require('node:assert');
const { test } = require('node:test');
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('', { url: 'http://127.0.0.1' });
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
// React's development build wants this, which Node has only from version 21.
globalThis.navigator ??= window.navigator;

test('runs with only window and document global, on hooks imported and widgets required', async () => {
  const shown = await require('./widgets.cjs')({
    React: require('react'),
    library: require('@testing-library/react'),
    hooks: await import('@tminus/hooks'),
    testing: await import('@tminus/hooks/testing'),
    components: require('@tminus/components'),
  });
  assert.equal(shown, '00:42,00:42,42 seconds,running');
});
