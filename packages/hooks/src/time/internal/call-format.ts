import { badValue } from './bad-value.js';

/**
 * Calls an app's format function, and checks that it gives text.
 * @param onError Gets the error of a function that fails, which then gives `undefined`. Without
 *   this, the error is thrown.
 */
export function callFormat(
  format: () => unknown,
  onError?: (error: unknown) => void,
): string | undefined {
  try {
    const text = format();
    if (typeof text === 'string' || typeof text === 'number') return String(text);
    throw badValue(
      'format',
      `a function that returns ${text === null ? text : typeof text}`,
      'return text, or use useTimeParts for JSX',
    );
  } catch (error) {
    if (!onError) throw error;
    onError(error);
  }
}
