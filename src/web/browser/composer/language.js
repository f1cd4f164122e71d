// Languages by their names.

const names = new Intl.DisplayNames(["en"], { type: "language" });

/** @param {string} tag */
export function languageName(tag) {
  try {
    return names.of(tag) ?? tag;
  } catch {
    return tag || "New language";
  }
}
