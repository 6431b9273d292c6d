import Link from 'next/link';

export default function Layout({ children }) {
  return (
    <main>
      <nav>
        {['timers', 'one', 'two', 'three'].map((name) => (
          <Link key={name} href={`/visit/${name}`}>
            {name}{' '}
          </Link>
        ))}
      </nav>
      {children}
    </main>
  );
}
