import Link from 'next/link';

/** Its path could be taken for `/<language>/<tenant>/<widget>`. */
export default function OwnPage() {
  return (
    <>
      <style>{`:root[data-tenant='acme'] h1 { color: rgb(1, 2, 3) }`}</style>
      <h1>Its own page</h1>
      <nav aria-label="Content">
        <Link href="/probe">Inside</Link>
      </nav>
      <a href="https://example.invalid/">Outside</a>
      <a href="/api/health" download>
        A file
      </a>
    </>
  );
}
