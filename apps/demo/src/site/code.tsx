import { useEffect, useRef, useState, type ReactElement } from 'react';
import { CopyButton } from './copy-button.js';

/** Text in pieces, each with the index of its colour. */
export interface Source {
  colors: string[];
  tokens: [text: string, color: number][];
}

export function Code({ name, source }: { name: string; source: Source }): ReactElement {
  const { colors, tokens } = source;
  const text = tokens.map(([text]) => text).join('');
  const pane = useRef<HTMLPreElement>(null);
  const [isCut, setIsCut] = useState(false);
  const [isWhole, setIsWhole] = useState(false);

  useEffect(() => {
    const pre = pane.current!;
    const observer = new ResizeObserver(() => setIsCut(pre.scrollHeight > pre.clientHeight));
    observer.observe(pre);
    return () => observer.disconnect();
  }, [text]);

  function toggle(): void {
    setIsWhole(!isWhole);
    // The pane is measured only later, and the button must not go meanwhile and drop the focus.
    setIsCut(isWhole);
  }

  return (
    <div className="code" data-whole={isWhole}>
      <div className="code-bar">
        <span>{name}</span>
        <CopyButton name={name} text={text} />
      </div>
      <div className="code-view">
        <pre ref={pane} tabIndex={0} role="group" aria-label={`Source of ${name}`}>
          <code>
            {tokens.map(([text, color], index) => (
              <span key={index} style={{ color: colors[color] }}>
                {text}
              </span>
            ))}
          </code>
        </pre>
      </div>
      {(isCut || isWhole) && (
        <button className="code-more" aria-expanded={isWhole} onClick={toggle}>
          {isWhole
            ? 'Show fewer lines'
            : `Scroll, or show all ${text.trimEnd().split('\n').length} lines`}
        </button>
      )}
    </div>
  );
}
