// Lists that take effect as soon as something is chosen.

import { visit } from "../refresh.js";

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) {
    return;
  }
  if ("sends" in target.dataset) {
    target.form?.requestSubmit();
  } else if (target.form && "filters" in target.form.dataset) {
    const query = new URLSearchParams(location.search);
    query.delete("site");
    query.delete("organisation");
    query.set(target.name, target.value);
    void visit(`?${query}`);
  }
});
