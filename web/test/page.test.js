import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  CHANNEL,
  MENU,
  click,
  desktop,
  downloaded,
  frames,
  linkTo,
  open,
  paint,
  press,
  scratch,
  shows,
  solved,
} from "./harness.js";

function textOf(...words) {
  desktop("save", ...words, "-o", "saved.toml");
  return readFileSync(join(scratch, "saved.toml"), "utf8");
}

test("a painting makes constraints, survives a reload, and reaches the desktop by PDF and by link", async (t) => {
  const page = await open(t);
  await shows(page, "5 iterations, κ 1.75, 2 constraints");
  await paint(page, CHANNEL);
  await shows(page, "4 constraints");

  await page.reload();
  await shows(page, "2 constraints");
  await press(page, "Enter");
  await shows(page, "4 constraints");

  await press(page, "Control+e");
  const figure = await downloaded(page, () => press(page, "Enter"));
  assert.match(figure, /\.pdf$/);
  assert.equal(solved(figure).constraints, 4);

  await click(page, ...MENU.file);
  await click(page, ...MENU.copyLink);
  assert.equal(solved(page.url()).constraints, 4);
  await shows(await open(t, { fragment: new URL(page.url()).hash + "&present" }), "4 constraints");
});

test("every method and shape has the desktop's numbers", async (t) => {
  const scenes = [
    ["metis"],
    ["l-shape", "--set", "mesh.element=p2"],
    ["random"],
    ["bddc", "--set", "mesh.element=q2"],
    ["schwarz"],
  ];
  const page = await open(t);
  await shows(page, "2 constraints");
  for (const words of scenes) {
    const expected = solved(...words);
    const size = words[0] === "schwarz" ? `${expected.coarse_dimension} coarse` : `${expected.constraints} constraint`;
    await page.evaluate((fragment) => (location.hash = fragment), linkTo(textOf(...words)));
    const numbers = await shows(page, new RegExp(`^${expected.iterations} iterations, .*, ${size}`));
    const condition = Number(numbers.match(/([\d.]+), \d+ co/)[1]);
    assert.ok(Math.abs(condition / expected.condition_estimate - 1) < 0.006, numbers);
  }
});

test("a link that is damaged, too large or names a file leaves the first example", async (t) => {
  const page = await open(t, { fragment: linkTo(textOf("random")).slice(0, -9) });
  for (const text of ["mesh.cells = 100", "mesh.file = 'index.html'", "mesh.cells = 3"]) {
    await shows(page, "2 constraints");
    await press(page, "Enter");
    await page.evaluate((fragment) => (location.hash = fragment), linkTo(text));
    await frames(page, 8);
  }
  await shows(page, "0 constraints");
});

test("files are chosen and dropped, and a scene and a report are downloads", async (t) => {
  const page = await open(t);
  await shows(page, "2 constraints");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Control+o")]);
  await chooser.setFiles([
    { name: "rho.csv", mimeType: "text/csv", buffer: Buffer.from("1,1,1\n1,9,1\n") },
    {
      name: "mine.toml",
      mimeType: "text/plain",
      buffer: Buffer.from("coefficient = { file = 'rho.csv', layout = 'table' }"),
    },
  ]);
  await shows(page, "0 constraints");

  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "comb.toml"));
    document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, textOf("comb"));
  await shows(page, "6 constraints");
  assert.equal(solved(await downloaded(page, () => press(page, "Control+s"))).constraints, 6);

  await click(page, ...MENU.file);
  await click(page, ...MENU.writeReport);
  const archive = await downloaded(page, () => press(page, "Enter"));
  assert.ok(readFileSync(archive).includes("comb-report/report.pdf"));
});

test("a finger and a pen paint", async (t) => {
  const page = await open(t, { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  await shows(page, "2 constraints");
  for (const [index, [x, y]] of CHANNEL.entries()) {
    await session.send("Input.dispatchTouchEvent", {
      type: index ? "touchMove" : "touchStart",
      touchPoints: [{ x, y }],
    });
    await frames(page);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await shows(page, "4 constraints");

  const pen = (type, x, y) =>
    session.send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1, pointerType: "pen" });
  await pen("mousePressed", 760, 560);
  await frames(page);
  await pen("mouseMoved", 760, 210);
  await frames(page);
  await pen("mouseReleased", 760, 210);
  await shows(page, "6 constraints");
});

test("after a panic the page says so, and the work comes back", async (t) => {
  const page = await open(t);
  await shows(page, "2 constraints");
  await paint(page, CHANNEL);
  await shows(page, "4 constraints");
  await page.waitForFunction(() => sessionStorage.length > 0);
  // eframe insists on a clock, and panics without one.
  await page.evaluate(() => Object.defineProperty(window, "performance", { value: undefined }));
  await page.mouse.move(500, 300);
  await page.getByText("panicked at").waitFor();
  await page.getByText("Your unsaved work is kept").waitFor();
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
  await shows(page, "2 constraints");
  await press(page, "Enter");
  await shows(page, "4 constraints");
});

test("work that would not end lets the page go on, and an edit ends it", async (t) => {
  const endless =
    "solver = { method = 'schwarz', tolerance = 1e-300, max_iterations = 1000000, schwarz.coarse = 'none' }";
  const field = "coefficient.regions = [{ random = { share = 0.25, seed = 1 }, value = 1e10 }]";
  const page = await open(t, { fragment: linkTo(`mesh = { subdomains = 20, cells = 10 }\n${field}\n${endless}`) });
  await shows(page, "Solving…");
  await frames(page, 30);
  await page.evaluate((fragment) => (location.hash = fragment), linkTo(textOf("comb")));
  await shows(page, "6 constraints");
});

test("a browser that cannot interrupt work says so, and solves all the same", async (t) => {
  const before = () => delete WebAssembly.Suspending && delete WebAssembly.promising;
  const page = await open(t, { before });
  await shows(page, "2 constraints");
  assert.ok(await page.getByText("cannot interrupt long work").isVisible());
});

test("without WebGL there is a message", async (t) => {
  const page = await open(t, { before: () => (HTMLCanvasElement.prototype.getContext = () => null) });
  await page.getByText("draws with WebGL").waitFor();
  assert.ok(await page.locator("#progress").isHidden());
});
