import { persisted } from '@tminus/hooks';
import { signOut } from './account.js';
import { forgetAttempt } from './exam-server.js';

/** Forgets all that the recipes have stored, since it may lie in a future that has been undone. */
export function forgetRecipes(): void {
  forgetAttempt();
  signOut();
  persisted('tminus-demo-pomodoro').clear();
}
