// Requests to the server, with the token from the link.

/** @typedef {{ level: string, message: string, mend: string, file?: string, line?: number | null, heading?: string | null }} Finding */

/** After the `#`, so that no server or proxy sees it in an address. */
export const token = location.hash.slice(1);

addEventListener("hashchange", () => location.reload());

/** The server answered, and said no. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{ detail?: string, findings?: Finding[] }} problem
   */
  constructor(status, problem) {
    super(problem.detail ?? `the server answered ${status}`);
    this.status = status;
    this.findings = problem.findings ?? [];
  }
}

/**
 * A GET, or with a body a POST.
 * @param {string} path
 * @param {Blob | string} [body]
 * @returns {Promise<Response>}
 */
export async function ask(path, body) {
  const response = await fetch(path, {
    method: body === undefined ? "GET" : "POST",
    headers: { Authorization: `Bearer ${token}` },
    body,
  });
  if (!response.ok) {
    throw new Refusal(response.status, await response.json().catch(() => ({})));
  }
  return response;
}

/**
 * What to tell the user about a failed request.
 * @param {unknown} error
 * @returns {string}
 */
export function explain(error) {
  if (!(error instanceof Refusal)) {
    return "The server does not answer. Check that warnchain is still running.";
  }
  if (error.status === 401) {
    return "This link is incomplete or out of date. Open the whole link that you were given, with the part after the #.";
  }
  return `${error.message.charAt(0).toUpperCase()}${error.message.slice(1)}.`;
}
