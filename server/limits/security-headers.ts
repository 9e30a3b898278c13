const EVERYWHERE = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  // `no-referrer` would also blank the `Origin` of our own forms.
  "Referrer-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=(), payment=(), usb=(), display-capture=()",
  "Cross-Origin-Resource-Policy": "same-origin",
};

const LOCKED = ["base-uri 'none'", "object-src 'none'", "frame-ancestors 'none'"];

/** For replies and downloads, which hold users' text and are never a page. */
export const DATA_POLICY = ["default-src 'none'", "form-action 'none'", ...LOCKED].join("; ");

/** Styles may be inline, as the editor and the trace viewer place things with them. */
export function pagePolicy(nonce: string): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    // OpenID Connect leaves by a navigation from a script, not by a form.
    "form-action 'self'",
    ...LOCKED,
  ].join("; ");
}

/** For LTI's own pages, which only `origins` may frame. Their forms post there or to the site. */
export function platformPagePolicy(nonce: string, origins: string[]): string {
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "img-src 'self'",
    `form-action ${["'self'", ...origins].join(" ")}`,
    "base-uri 'none'",
    `frame-ancestors ${origins.join(" ") || "'none'"}`,
  ].join("; ");
}

export function securityHeaders(publicUrl: string | undefined): Record<string, string> {
  return {
    ...EVERYWHERE,
    "Cross-Origin-Opener-Policy": "same-origin",
    ...(publicUrl?.startsWith("https:") && { "Strict-Transport-Security": "max-age=31536000" }),
  };
}
