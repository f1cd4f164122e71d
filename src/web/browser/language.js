// The page's language: its messages, its figures, and the list that changes it.

const KEPT_FOR_S = 400 * 86400;

/** @type {Record<string, string>} */
const MESSAGES = Reflect.get(globalThis, "MESSAGES") ?? {};

/**
 * @param {string} id
 * @param {Record<string, string | number>} [values] Numbers are written the language's way.
 * @returns {string}
 */
export function say(id, values = {}) {
  const written = (/** @type {string} */ name) => values[name]?.toLocaleString(document.documentElement.lang) ?? "";
  return (MESSAGES[id] ?? id).replace(/\{\$([\w-]+)\}/g, (_, name) => written(name));
}

/**
 * Each seat in this browser keeps its own.
 * @param {string} tag
 */
function keep(tag) {
  const [seat = "/"] = /^\/exercises\/[^/]+\/as\/[^/]+\//.exec(location.pathname) ?? [];
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store is not there over plain HTTP
  document.cookie = `language=${tag}; Path=${seat}; Max-Age=${KEPT_FOR_S}; SameSite=Lax`;
}

if (new URL(location.href).searchParams.has("lang")) {
  keep(document.documentElement.lang);
}

document.getElementById("page-language")?.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLSelectElement) {
    keep(target.value);
    const here = new URL(location.href);
    here.searchParams.delete("lang");
    history.replaceState(null, "", here);
    location.reload();
  }
});
