import type { ReactElement, ReactNode } from 'react';
import { Code, type Source } from './code.js';

interface CardProps {
  /** The file's name, less its ending. */
  name: string;
  title: string;
  note: string;
  /** What stands opposite the title. */
  aside?: ReactNode;
  source: Source;
  children: ReactNode;
}

/** An example, running beside its source. */
export function Card({ name, title, note, aside, source, children }: CardProps): ReactElement {
  return (
    <article id={name} className="card">
      <div className="card-live">
        <div className="card-head spread">
          <h3>{title}</h3>
          {aside}
        </div>
        <p className="muted">{note}</p>
        <div className="stage">{children}</div>
      </div>
      <Code name={`${name}.tsx`} source={source} />
    </article>
  );
}
