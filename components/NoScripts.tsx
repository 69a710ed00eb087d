/** With no script there is no telling the user's language, so it is in both. */
export function NoScripts() {
  return (
    <noscript>
      <div role="alert" className="card m-4 grid gap-2 p-4">
        <p lang="en">
          This module needs JavaScript: turn it on, or have allow-scripts added to the frame’s sandbox.
        </p>
        <p lang="pl">
          Ten moduł wymaga JavaScriptu: włącz go albo poproś o dodanie allow-scripts do atrybutu sandbox
          ramki.
        </p>
      </div>
    </noscript>
  );
}
