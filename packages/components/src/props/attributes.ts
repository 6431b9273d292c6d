/** The names of all of some props. The compiler sees to it that none is missing. */
export type Names<Props> = Record<keyof Props, true>;

/** The props that are not the widget's own, and so are attributes of its root. */
export function attributesOf<Props extends object, Own extends object>(
  props: Props,
  own: Own,
): Omit<Props, keyof Own> {
  const attributes: Partial<Props> = {};
  for (const name in props) if (!(name in own)) attributes[name] = props[name];
  return attributes as Props;
}
