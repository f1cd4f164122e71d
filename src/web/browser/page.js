// The parts of a page, found and made with their types.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function part(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page has no #${id}`);
  }
  return found;
}

/**
 * Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Shows a message under the header; an empty one takes it away.
 * @param {string} message
 */
export function notify(message) {
  const notice = document.getElementById("notice") ?? make("p", { id: "notice", className: "notice", role: "alert" });
  if (!notice.isConnected) {
    document.querySelector("main")?.prepend(notice);
  }
  notice.textContent = message;
  notice.hidden = message === "";
}
