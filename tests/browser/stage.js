// A server on loopback and a headless Chromium, in which every page is watched for console errors
// and for requests to another host. With SHOTS set to a folder, `inspect` saves screenshots there.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import axe from "axe-core";
import jsQR from "jsqr";
import { chromium } from "playwright-core";

const ROOT = resolve(import.meta.dirname, "../..");
export const PROGRAM = process.env.WARNCHAIN ?? join(ROOT, "target/debug/warnchain");
export const ORGANISER = "organiser-token-of-the-tests";
export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 360, height: 740 };

const FLAGS = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
/** Waits until some element of the selector has the text. */
export const says = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/** What a phone's camera would make of a QR code on the page. */
export async function scan(code) {
  const { data, side } = await code.locator("svg").evaluate(async (svg) => {
    const [image, side] = [new Image(), 200];
    image.src = `data:image/svg+xml,${encodeURIComponent(svg.outerHTML)}`;
    await image.decode();
    const context = new OffscreenCanvas(side, side).getContext("2d");
    context.drawImage(image, 0, 0, side, side);
    return { data: [...context.getImageData(0, 0, side, side).data], side };
  });
  return jsQR(Uint8ClampedArray.from(data), side, side).data;
}

export class Stage {
  /** What no page may do. `close` fails if there is any. */
  faults = [];
  /** While a test has cut the connection, the browser rightly complains of it. */
  expectsOutage = false;
  folder = mkdtempSync(join(tmpdir(), "warnchain-"));

  /** Closes itself when the test ends. `flags` go to `warnchain serve`. */
  static async open(test, { webgl = true, flags = [] } = {}) {
    const stage = Object.assign(new Stage(), { flags });
    test.after(() => stage.close());
    await stage.start();
    const executablePath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
    const args = [...FLAGS, webgl ? "--enable-unsafe-swiftshader" : "--disable-3d-apis"];
    stage.browser = await chromium.launch({ executablePath, args });
    return stage;
  }

  /** After `kill`, on the same port and database. */
  async start() {
    const address = this.origin ? new URL(this.origin).host : "127.0.0.1:0";
    const words = ["serve", "--listen", address, "--database", `sqlite://${join(this.folder, "test.db")}`, ...this.flags];
    const env = { ...process.env, WARNCHAIN_ADMIN_TOKEN: ORGANISER, WARNCHAIN_LOG: "error", WARNCHAIN_BROWSER_DIR: join(ROOT, "src/web/browser") };
    this.server = spawn(PROGRAM, words, { env, stdio: ["ignore", "pipe", "inherit"] });
    const [greeting] = await once(this.server.stdout, "data");
    this.origin = /http:\/\/[\d.:]+/.exec(greeting)[0];
  }

  async kill() {
    if (this.server.exitCode === null && this.server.signalCode === null) {
      this.server.kill("SIGKILL");
      await once(this.server, "exit");
    }
  }

  /** Runs the program in the stage's folder, and gives what it prints. */
  run(...words) {
    return execFileSync(PROGRAM, words, { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  /** A GET, or with a body a POST, which must succeed. */
  async api(path, body, token = ORGANISER) {
    const sent = body === undefined || typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body);
    const reply = await fetch(this.origin + path, { method: body === undefined ? "GET" : "POST", body: sent, headers: { Authorization: `Bearer ${token}` } });
    assert.ok(reply.ok, `${path}: ${reply.status} ${reply.ok || (await reply.text())}`);
    return reply.json();
  }

  /** From an example's name, or a scenario folder. `link` takes a role, an organisation or a holder. */
  async create(source) {
    const zip = source.includes("/") ? join(this.folder, "scenario.zip") : undefined;
    const body = zip ? execFileSync("python3", ["-c", ZIP, zip, source]) : "";
    const created = await this.api(`/api/v1/exercises${zip ? "" : `?example=${source}`}`, body);
    const seats = [...created.seats, created.phone ?? []].flat();
    const seat = (name) => seats.find((own) => [own.role, own.organisation, own.holder].includes(name));
    return { ...created, path: `/api/v1/exercises/${created.id}`, seat, link: (name) => seat(name).url };
  }

  /** In a browser of its own, as on another person's device. A path opens as the organiser. */
  async page(address, viewport = LAPTOP, locale = "en-US") {
    const context = await this.browser.newContext({ viewport, locale, hasTouch: viewport === PHONE, acceptDownloads: true });
    context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 60000));
    context.on("request", (request) => {
      if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(`${this.origin}/`)) {
        this.faults.push(`a request to ${request.url()}`);
      }
    });
    context.on("weberror", (error) => this.faults.push(error.error().stack || String(error.error())));
    context.on("console", (message) => {
      // The browser itself logs each refusal, which pages show to the user.
      const isExpected = /status of 4(0[139]|22)/.test(message.text()) || (this.expectsOutage && /net::ERR_|status of 503/.test(message.text()));
      if (message.type() === "error" && !isExpected) {
        this.faults.push(`${message.text()} (${message.location().url})`);
      }
    });
    const page = await context.newPage();
    page.on("dialog", (dialog) => dialog.accept());
    if (address.startsWith("/")) {
      await context.request.post(`${this.origin}/session`, { data: { token: ORGANISER }, headers: { Origin: this.origin } });
    }
    await page.goto(new URL(address, this.origin).href);
    if (address.includes("#")) {
      await page.waitForFunction(() => !location.hash && !document.getElementById("entry") && document.readyState === "complete");
    }
    return page;
  }

  /** At a laptop's width and a phone's: no serious finding of axe-core, and no sideways scrolling. */
  async inspect(page, name) {
    const own = page.viewportSize();
    await page.evaluate(axe.source);
    for (const viewport of [LAPTOP, PHONE]) {
      await page.setViewportSize(viewport);
      const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
      for (const { id, impact, nodes } of violations.filter(({ impact }) => ["serious", "critical"].includes(impact))) {
        this.faults.push(`${name} at ${viewport.width} px: ${impact} ${id} in ${nodes.map((node) => node.html.slice(0, 120)).slice(0, 3)}`);
      }
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) {
        this.faults.push(`${name} scrolls sideways at ${viewport.width} px`);
      }
      if (process.env.SHOTS) {
        mkdirSync(process.env.SHOTS, { recursive: true });
        await page.waitForTimeout(1000);
        await page.screenshot({ path: join(process.env.SHOTS, `${name}-${viewport.width}.png`), fullPage: true });
      }
    }
    await page.setViewportSize(own);
  }

  async close() {
    await this.browser?.close();
    await this.kill();
    rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.faults, []);
  }
}

const ZIP = "import shutil, sys; sys.stdout.buffer.write(open(shutil.make_archive(sys.argv[1][:-4], 'zip', sys.argv[2]), 'rb').read())";
