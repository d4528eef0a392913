// Serves target/page on loopback, and drives it in Chromium. Positions are those of a 1280 × 760 window.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { after } from "node:test";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const FLAGS = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking"];
/** In milliseconds. This is no measure of speed: a page that takes longer is stuck. */
const PATIENCE = 120_000;

/** As plain as a server can be: the program itself does not even get its type. */
const server = createServer((request, response) => {
  const name = request.url.endsWith("/") ? "index.html" : basename(request.url);
  try {
    const content = readFileSync(join(process.env.PAGE, name));
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" }).end(content);
  } catch {
    response.writeHead(404).end();
  }
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });

export const address = `http://127.0.0.1:${server.address().port}/course/`;
export const scratch = mkdtempSync(join(tmpdir(), "fetilab-"));

after(async () => {
  await browser.close();
  server.close();
  rmSync(scratch, { recursive: true });
});

export const MENU = {
  file: [22, 12],
  examples: [105, 12],
  writeReport: [70, 261],
  exportData: [70, 286],
  copyLink: [70, 322],
};

export function linkTo(text) {
  return `#scene=${deflateSync(text).toString("base64url")}`;
}

export function desktop(...words) {
  return execFileSync(process.env.FETILAB, words, { cwd: scratch, encoding: "utf8" });
}

export function solved(...words) {
  return JSON.parse(desktop("solve", "--json", ...words));
}

/** `before` runs in the page before its own scripts. The test fails if the page turns to another host. */
export async function open(test, { fragment = "", before = () => {}, hasTouch = false } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 760 }, hasTouch });
  context.setDefaultTimeout(PATIENCE);
  const foreign = [];
  context.on("request", (request) => request.url().startsWith(address) || foreign.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(foreign, []);
  });
  const page = await context.newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await page.addInitScript(before);
  await page.goto(address + fragment);
  return page;
}

export async function frames(page, count = 3) {
  for (let frame = 0; frame < count; frame++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

/** Waits until the numbers for screen readers have this text in them, and returns them. */
export async function shows(page, text) {
  const numbers = page.locator("#numbers", { hasText: text });
  await numbers.waitFor({ state: "attached" });
  await frames(page);
  return numbers.textContent();
}

export async function click(page, x, y) {
  await page.mouse.move(x, y);
  await frames(page);
  await page.mouse.click(x, y);
  await frames(page, 8);
}

export async function press(page, key) {
  await page.keyboard.press(key);
  await frames(page, 8);
}

/** Through the left subdomains of the first example, which gives it two more constraints. */
export const CHANNEL = [
  [420, 560],
  [400, 400],
  [430, 210],
];

export async function paint(page, [first, ...rest]) {
  await page.mouse.move(...first);
  await frames(page);
  await page.mouse.down();
  for (const point of rest) {
    await page.mouse.move(...point, { steps: 4 });
    await frames(page);
  }
  await page.mouse.up();
  await frames(page);
}

/** Returns the path of the file that `act` downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  const path = join(scratch, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}
