// Calls to our own REST API, with the browser's cookie.

/** @typedef {{status: number, code: string, detail: string, errors: {field: string, message: string}[], [more: string]: any}} Problem */

/** The server answered, and refused. A network failure is a plain TypeError instead. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.errors[0]?.message ?? problem.detail);
    this.problem = problem;
  }
}

function csrfToken() {
  // The cookie is renewed by a sign-in in another tab; the page's copy is not.
  const cookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  return cookie ?? document.querySelector("meta[name=csrf-token]")?.getAttribute("content") ?? "";
}

/**
 * @param {string} method
 * @param {string} path under /api/v1/, or an absolute path or URL that the API gave
 * @param {object | FormData} [body]
 * @param {{headers?: Record<string, string>, signal?: AbortSignal}} [options]
 * @returns {Promise<any>}
 */
export async function api(method, path, body, { headers = {}, signal } = {}) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await fetch(new URL(path, new URL("/api/v1/", location.href)), {
    method,
    signal,
    headers: {
      "X-CSRFToken": csrfToken(),
      ...(isJson && { "Content-Type": "application/json" }),
      ...headers,
    },
    body: isJson ? JSON.stringify(body) : /** @type {FormData | undefined} */ (body),
  });
  if (response.ok) return response.status === 204 ? null : response.json();
  const fallback = {
    status: response.status,
    code: "server",
    detail: `The server answered ${response.status}.`,
    errors: [],
  };
  throw new Refusal({ ...fallback, ...(await response.json().catch(() => ({}))) });
}
