// React looks for the runtime as it loads, so the setup imports this first.
import runtime from 'react-refresh/runtime';

runtime.injectIntoGlobalHook(globalThis);

export const { register, performReactRefresh } = runtime;
