import type { ReactElement } from 'react';
import { CopyButton } from './copy-button.js';

/** Text in pieces, each with the index of its colour. */
export interface Source {
  colors: string[];
  tokens: [text: string, color: number][];
}

export function Code({ name, source }: { name: string; source: Source }): ReactElement {
  const { colors, tokens } = source;
  return (
    <div className="code">
      <div className="code-bar">
        <span>{name}</span>
        <CopyButton name={name} text={tokens.map(([text]) => text).join('')} />
      </div>
      <pre tabIndex={0} role="group" aria-label={`Source of ${name}`}>
        <code>
          {tokens.map(([text, color], index) => (
            <span key={index} style={{ color: colors[color] }}>
              {text}
            </span>
          ))}
        </code>
      </pre>
    </div>
  );
}
