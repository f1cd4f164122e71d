// Languages by their names.

import { say } from "../language.js";

const names = new Intl.DisplayNames([document.documentElement.lang], { type: "language" });

/** @param {string} tag */
export function languageName(tag) {
  try {
    return names.of(tag) ?? tag;
  } catch {
    return tag || say("browser-composer-new-language");
  }
}

/**
 * Its name where that stands alone, since French and Spanish write it in small letters.
 * @param {string} tag
 */
export function languageLabel(tag) {
  const name = languageName(tag);
  return name === tag ? tag : name.charAt(0).toUpperCase() + name.slice(1);
}
