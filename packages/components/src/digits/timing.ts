function readTiming(cell: Element): OptionalEffectTiming[] {
  const style = getComputedStyle(cell);
  const read = (name: string): string => style.getPropertyValue(name).trim();
  const [, count, unit] = /^(\d*\.?\d+)(m?s)?$/.exec(read('--tminus-digit-duration')) ?? [];
  const easing = read('--tminus-digit-easing');
  // A transparent digit shows a parent's `background-clip: text`, which does not reach a moving one.
  if (/^rgba\(.*, 0\)$/.test(read('-webkit-text-fill-color'))) return [{ duration: 0 }];
  return [
    ...(count ? [{ duration: Number(count) * (unit === 's' ? 1000 : 1) }] : []),
    ...(easing ? [{ easing }] : []),
  ];
}

/**
 * Times animations by the app's variables, since a script's cannot use `var()`. All widgets write,
 * then all read, then all update, because a read after each write would force a layout each time.
 */
export async function applyTiming(cell: Element, animations: Animation[]): Promise<void> {
  const changes = await Promise.resolve(cell).then(readTiming);
  for (const change of changes) {
    try {
      for (const { effect } of animations) effect?.updateTiming(change);
    } catch {
      // A bad value is ignored, as it is in CSS.
    }
  }
}
