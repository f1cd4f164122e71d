// Libraries that come as classic scripts, loaded when a page first needs them.

/** @type {Map<string, Promise<unknown>>} */
const loading = new Map();

/**
 * @param {string} file Under /libraries.
 * @param {string} name The global that it sets.
 * @returns {Promise<unknown>}
 */
export function load(file, name) {
  const loaded =
    loading.get(file) ??
    new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.addEventListener("load", () => resolve(Reflect.get(globalThis, name)));
      script.addEventListener("error", () => reject(new Error(`${file} did not load`)));
      script.src = `/libraries/${file}`;
      document.head.append(script);
    });
  loading.set(file, loaded);
  return loaded;
}
