import { useSyncExternalStore } from 'react';
import { createStore } from '../site/store.js';

/** It stands for a cookie, which outlasts a reload and which all tabs share. */
const session = createStore('tminus-demo-signed-in', false, (stored) => stored === true);

export const useSignedIn = (): boolean => useSyncExternalStore(session.subscribe, session.get);
export const signIn = (): void => session.set(true);
export const signOut = (): void => session.set(false);
