// A strip of tabs that the arrow keys work.

import { make } from "../page.js";

/**
 * @param {HTMLElement} strip
 * @param {{ label: string, badge: string }[]} tabs
 * @param {number} chosen
 * @param {(index: number) => void} choose
 */
export function showTabs(strip, tabs, chosen, choose) {
  const hadFocus = strip.contains(document.activeElement);
  // Buttons are kept, so that a reply which comes in the middle of a click does not swallow it.
  while (strip.children.length > tabs.length) {
    strip.lastElementChild?.remove();
  }
  while (strip.children.length < tabs.length) {
    strip.append(make("button", { type: "button", role: "tab", id: `${strip.id}-${strip.children.length}` }));
  }
  for (const [index, button] of strip.querySelectorAll("button").entries()) {
    const { label, badge } = tabs[index];
    if (button.textContent !== `${label} ${badge}`) {
      button.replaceChildren(`${label} `, ...(badge ? [make("small", { className: "tag" }, badge)] : []));
    }
    button.ariaSelected = String(index === chosen);
    button.tabIndex = index === chosen ? 0 : -1;
    button.onclick = () => choose(index);
    button.onkeydown = ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) {
        choose((index + step + tabs.length) % tabs.length);
      }
    };
    if (hadFocus && index === chosen) {
      button.focus();
    }
  }
}
