import type { ReactElement, ReactNode } from 'react';

interface SectionProps {
  id: string;
  title: string;
  lead: ReactNode;
  children: ReactNode;
}

export function Section({ id, title, lead, children }: SectionProps): ReactElement {
  return (
    <section id={id} className="section wrap" aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>{title}</h2>
      <p className="lead">{lead}</p>
      {children}
    </section>
  );
}
