/**
 * Adds a second Content-Security-Policy, which keeps scripts and styles to the site's own origin.
 *
 * The one in index.html cannot do that: it does not know the origin, and in a sandboxed frame WebKit
 * matches 'self' with nothing (https://bugs.webkit.org/show_bug.cgi?id=316847).
 */
export function keepToOwnOrigin(): void {
  // A policy has no way to write an IPv6 address or a host with an underscore.
  const named = /^https?:\/\/[a-z\d.:-]+(?=\/)/.exec(location.href)?.[0] ?? '';
  const own = `'self' ${named}`;
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = `script-src ${own} blob: 'wasm-unsafe-eval'; style-src ${own} 'unsafe-inline'`;
  document.head.append(policy);
}
