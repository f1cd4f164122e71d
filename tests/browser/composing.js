// What a forecaster and an approver do, for the tests that need an alert written by hand.

/** Clicks places on a map, each given as shares of its width and height. */
export async function clickOnMap(page, places, selector = "#area-map") {
  const map = page.locator(`${selector}[data-ready] canvas`);
  await map.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await map.boundingBox();
  for (const [across, down] of places) {
    await page.mouse.move(x + across * width, y + down * height, { steps: 2 });
    await page.mouse.click(x + across * width, y + down * height);
  }
}

/** Draws an outline with the mouse; as it comes, round nearly all that the map shows. */
export async function drawOutline(page, corners = [[0.03, 0.03], [0.88, 0.03], [0.97, 0.4], [0.97, 0.97], [0.3, 0.97], [0.03, 0.85]]) {
  const before = await page.locator("#parts li").count();
  await page.locator("#area-map[data-ready]").waitFor();
  await page.getByRole("button", { name: "Draw an outline" }).click();
  await clickOnMap(page, [...corners, corners[0]]);
  await page.locator("#parts li").nth(before).waitFor();
}

/** Waits until the page shows what the server made of the last change. */
export const checked = (page) => page.locator("#composer:not([aria-busy])").waitFor();

/**
 * From any screen of a player: writes an alert from a template, draws its area and sends it.
 * Gives the submission's number, or nothing where the alert was issued at once.
 */
export async function drawAndSubmit(page, { template = "flood", place = "The valley", corners } = {}) {
  await page.getByRole("navigation").getByRole("link", { name: "Composer" }).click();
  await page.locator("#area-map[data-ready]").waitFor();
  await page.getByLabel("Template").selectOption(template);
  await page.getByLabel("Place", { exact: true }).fill(place);
  await drawOutline(page, corners);
  await page.locator("#head-count", { hasText: "inside the area" }).waitFor();
  await page.locator("#send").click();
  await page.waitForURL(/\/(desk|approval\?submission=\d+)$/);
  return new URL(page.url()).searchParams.get("submission") ?? undefined;
}

/** From any screen of a seat that may approve. */
export async function approve(page, submission) {
  await page.goto(new URL(`approval?submission=${submission}`, page.url()).href);
  await page.getByRole("button", { name: "Approve and issue" }).click();
  await page.locator("#standing", { hasText: "approved it" }).waitFor();
}
