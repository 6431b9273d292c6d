import type { Source } from '../site/code.js';
import type { Settings } from './settings.js';

type Props = Record<string, string | number | true | Record<string, string | number>>;

/** The props that the settings stand for. Both the preview and the code are made from them. */
export function toProps({
  widget,
  variant,
  format,
  locale,
  size,
  seconds,
  color,
  track,
  maxUnits,
  separator,
  zeros,
  repeat,
}: Settings): Props {
  const shared: Props = {
    duration: { seconds: +seconds },
    ...(repeat !== 'never' && { repeat: true }),
    ...(locale !== 'en' && { locale }),
  };
  const text = {
    ...shared,
    ...(format !== 'auto' && { format }),
    ...(maxUnits !== 'all' && { maxUnits: +maxUnits }),
  };
  const fontSize = Math.round(+size / 4);
  if (widget === 'Countdown') return { ...text, style: { fontSize, color } };
  if (widget === 'CountdownRing') return { ...text, size: +size, color, trackColor: `${track}33` };
  const paint: Props['style'] =
    variant === 'flip' ? { '--tminus-card-background': color } : { color };
  return {
    ...shared,
    variant,
    ...(separator !== 'none' && { separator }),
    ...(zeros === 'hidden' && { hideLeadingZeros: true }),
    style: { fontSize, ...paint },
  };
}

const COLORS = [
  'inherit',
  'light-dark(#116329, #7ee787)',
  'light-dark(#0550ae, #79c0ff)',
  'light-dark(#0a3069, #a5d6ff)',
];

function writeValue(value: Exclude<Props[string], true>): string {
  if (typeof value === 'number') return `{${value}}`;
  if (typeof value === 'string')
    return /["&]/.test(value) ? `{${JSON.stringify(value)}}` : `"${value}"`;
  const fields = Object.entries(value).map(
    ([key, field]) =>
      `${key.startsWith('-') ? `'${key}'` : key}: ${typeof field === 'string' ? `'${field}'` : field}`,
  );
  return `{{ ${fields.join(', ')} }}`;
}

export function toJsx(widget: string, props: Props): Source {
  const attributes = Object.entries(props).flatMap(([name, value]): Source['tokens'] => [
    [`\n  ${name}`, 2],
    [value === true ? '' : '=', 0],
    [value === true ? '' : writeValue(value), 3],
  ]);
  return { colors: COLORS, tokens: [['<', 0], [widget, 1], ...attributes, ['\n/>', 0]] };
}
