// Requests to the server. The seat's cookie goes with each, and no script can read it.

import { say } from "./language.js";

/** @typedef {{ level: string, message: string, mend: string, file?: string, line?: number | null, heading?: string | null }} Finding */

/** The server answered, and said no. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{ detail?: string, findings?: Finding[], field?: string }} problem
   */
  constructor(status, problem) {
    super(problem.detail ?? say("browser-server-status", { status }));
    this.status = status;
    /** And not a proxy's, which has lost the server. */
    this.isOurs = problem.detail !== undefined;
    this.findings = problem.findings ?? [];
    this.field = problem.field ?? "";
  }
}

/**
 * A GET, or with a body a POST.
 * @param {string} path
 * @param {BodyInit} [body]
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function ask(path, body, options = {}) {
  const response = await fetch(path, { method: body === undefined ? "GET" : "POST", body, ...options });
  if (!response.ok) {
    throw new Refusal(response.status, await response.json().catch(() => ({})));
  }
  return response;
}

/**
 * `randomUUID` is not there over plain HTTP, which is what a room has.
 * @returns {string}
 */
export function randomKey() {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * What to tell the user about a failed request.
 * @param {unknown} error
 * @returns {string}
 */
export function explain(error) {
  if (!(error instanceof Refusal)) {
    return say("browser-server-silent");
  }
  if (error.status === 401) {
    return say("browser-link-dead");
  }
  return `${error.message.charAt(0).toUpperCase()}${error.message.slice(1)}.`;
}
