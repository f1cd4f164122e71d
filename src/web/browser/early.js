// On a slow network a page shows before its modules have run. What the user does meanwhile is held,
// and done when they have: otherwise a form would reload the page, and a choice would go unheard.

{
  /** @type {(() => void)[]} */
  const held = [];
  const holding = new AbortController();

  /**
   * @param {Event} event
   * @returns {(() => void) | undefined} Nothing for what the browser does well alone.
   */
  const repeat = (event) => {
    const { target, type } = event;
    if (event instanceof SubmitEvent && target instanceof HTMLFormElement) {
      return () => target.requestSubmit(event.submitter);
    }
    if (type === "click") {
      const button = target instanceof Element ? target.closest("button") : null;
      return button && !(button.form && button.type === "submit") ? () => button.click() : undefined;
    }
    return () => target?.dispatchEvent(new Event(type, { bubbles: true }));
  };

  /** @param {Event} event */
  const hold = (event) => {
    const later = repeat(event);
    if (later) {
      event.preventDefault();
      event.stopImmediatePropagation();
      held.push(later);
    }
  };

  for (const type of ["input", "change", "click", "submit"]) {
    addEventListener(type, hold, { capture: true, signal: holding.signal });
  }
  addEventListener("DOMContentLoaded", () => {
    holding.abort();
    for (const later of held) {
      later();
    }
  });
}
