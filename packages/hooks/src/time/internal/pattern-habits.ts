// Patterns from other libraries can be valid here too, and mean something else. This is for
// development only.

/** What to write instead, if a pattern looks as if it was meant for another library. */
function adviceFor(pattern: string): string | undefined {
  const bare = pattern.replace(/\[[^\]]*\]/g, '·');
  const [, , quoted] = /(['"])([a-z]+)\1(?!\1)/i.exec(bare) ?? [];
  if (quoted) return `quotes do not make text: write [${quoted}]`;
  if (bare.includes('\\')) return 'a backslash does not make text: write hh:mm, or put text in [ ]';
  if (/%-?[a-z]|\{[a-z]+\}/i.test(bare)) return 'units take no % and no braces: write hh:mm:ss';

  const letters = (bare.match(/([a-zA-Z])\1*/g) ?? []).map(([letter]) =>
    letter === 'S' ? letter : letter!.toLowerCase(),
  );
  if (new Set(letters).size < letters.length)
    return 'a unit is used twice: put text in [ ], as in d[d] h[h], and write SSS for milliseconds';
  if (/(^|[^S])S{1,2}\s*\[\s*(ms|milli)/.test(pattern))
    return 'S is tenths of a second and SS hundredths: write SSS for milliseconds';
  if (letters.includes('S') && letters.length > 1 && !letters.includes('s'))
    return 'S is a fraction of a second: seconds are ss';
}

const checked = /* @__PURE__ */ new Set<string>();

export function warnOfHabits(pattern: string): void {
  if (checked.has(pattern)) return;
  checked.add(pattern);
  const advice = adviceFor(pattern);
  if (advice) console.warn(`tminus: in the format "${pattern}", ${advice}`);
}
