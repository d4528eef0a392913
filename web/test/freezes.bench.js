// Prints the longest time for which each kind of work keeps the page waiting. It asserts nothing about speed.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { click, desktop, downloaded, linkTo, MENU, open, paint, press, scratch, shows } from "./harness.js";

const FIELD = "coefficient.regions = [{ random = { share = 0.25, seed = 1 }, value = 1e6 }]\n";
const CLASSROOM = FIELD + "mesh = { subdomains = 5, cells = 10 }\n";
/** The most elements that a figure draws as polygons. */
const POLYGONS = FIELD + "mesh = { subdomains = 5, cells = 20 }\n";
const LARGEST = FIELD + "mesh = { subdomains = 7, cells = 31 }\n";
const SURFACE = "view = { view = 'solution', surface = true, show = ['mesh'] }";
const LARGEST_IMAGE = "view = { view = 'solution', surface = true, dpi = 600 }";
const FILE_NAME = [700, 577];
const STROKE = [
  [420, 560],
  [500, 400],
  [600, 300],
  [700, 500],
  [800, 200],
];
/** In milliseconds: work has ended if it has not given the page a turn for so long. */
const QUIET = 1500;

/** Runs in the page. Work gives the page a turn through a message channel. */
function observe() {
  window.longest = 0;
  window.lastTurn = 0;
  const note = (list) => (window.longest = Math.max(window.longest, ...list.getEntries().map((task) => task.duration)));
  new PerformanceObserver(note).observe({ type: "longtask" });
  window.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      window.lastTurn = performance.now();
    }
  };
}

async function settle(page) {
  await page.evaluate(() => (window.lastTurn = performance.now()));
  await page.waitForFunction((quiet) => performance.now() - window.lastTurn > quiet, QUIET, { polling: 200 });
}

function follow(scene) {
  return (page) => page.evaluate((fragment) => (location.hash = fragment), linkTo(scene));
}

function exportFigure(name) {
  return async (page) => {
    await press(page, "Control+e");
    await click(page, ...FILE_NAME);
    await press(page, "Control+a");
    await page.keyboard.type(name);
    await downloaded(page, () => press(page, "Enter"));
  };
}

function exportData(row) {
  return async (page) => {
    const [x, y] = MENU.exportData;
    await click(page, ...MENU.file);
    await click(page, x, y);
    await downloaded(page, () => click(page, x + 160, y + 25 * row));
  };
}

async function writeReport(page) {
  await click(page, ...MENU.file);
  await click(page, ...MENU.writeReport);
  await downloaded(page, () => press(page, "Enter"));
}

/** `make` writes the file. A stroke follows, after which the page keeps a copy of all that it holds. */
function openFile(name, make) {
  return async (page) => {
    const path = join(scratch, name);
    make(path);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Control+o")]);
    await chooser.setFiles(path);
    await settle(page);
    await press(page, "Enter");
    await settle(page);
    await paint(page, STROKE);
  };
}

function randomRows(size) {
  const row = () => Array.from({ length: size }, () => (1 + Math.random()).toFixed(5)).join(",");
  return Array.from({ length: size }, row);
}

function longestList(path) {
  writeFileSync(path, randomRows(1400).join("\n"));
}

function largestTable(path) {
  writeFileSync(path, `coefficient.table = [[${randomRows(500).join("], [")}]]`);
}

function largestPicture(path) {
  desktop("figure", linkTo(CLASSROOM), "--dpi", "330", "--no-scene", "-o", path);
}

function largestMesh(path) {
  desktop("export", linkTo(LARGEST), "-o", path);
}

function largestScene(path) {
  largestMesh("mesh.mat");
  desktop("save", "mesh.mat", "-o", path);
}

/** Its name, the scene that it starts from, and what is done there. */
const WORKS = [
  ["painting `random`", CLASSROOM, (page) => paint(page, STROKE)],
  ["the gallery", CLASSROOM, (page) => click(page, ...MENU.examples)],
  ["the largest grid", "", follow(LARGEST)],
  ["a disc with METIS", "", follow(FIELD + "mesh = { shape = 'disc', spacing = 0.0052 }")],
  ["Schwarz on 2×2", "", follow(FIELD + "mesh = { subdomains = 2, cells = 110 }\nsolver.method = 'schwarz'")],
  ["a spectrum", "", follow(FIELD + "mesh = { subdomains = 5, cells = 13 }\nview.view = 'spectrum'")],
  ["comparing the solvers", "", follow(LARGEST + "view.view = 'comparison'")],
  ["a surface as PDF", POLYGONS + SURFACE, exportFigure("u.pdf")],
  ["a surface as SVG", POLYGONS + SURFACE, exportFigure("u.svg")],
  ["the largest PNG", LARGEST + LARGEST_IMAGE, exportFigure("u.png")],
  ["a GIF", CLASSROOM + SURFACE, exportFigure("u.gif")],
  ["data for MATLAB", LARGEST, exportData(0)],
  ["data for ParaView", LARGEST, exportData(1)],
  ["data for PETSc", LARGEST, exportData(3)],
  ["a report at classroom size", CLASSROOM, writeReport],
  ["a report of polygons", POLYGONS, writeReport],
  ["the largest report", LARGEST, writeReport],
  ["reading the longest list", "", openFile("rho.csv", longestList)],
  ["opening the largest table", "", openFile("table.toml", largestTable)],
  ["importing the largest picture", "", openFile("rho.png", largestPicture)],
  ["importing the largest mesh", "", openFile("mesh.mat", largestMesh)],
  ["opening the largest scene", "", openFile("scene.toml", largestScene)],
];

async function takeLongest(page) {
  await settle(page);
  const longest = await page.evaluate(() => window.longest);
  await page.evaluate(() => (window.longest = 0));
  return `${(longest / 1000).toFixed(2)} s`;
}

test("starting", async (t) => {
  const page = await open(t, { before: observe });
  await shows(page, "2 constraints");
  t.diagnostic(await takeLongest(page));
});

for (const [name, scene, act] of WORKS) {
  test(name, async (t) => {
    const page = await open(t, { before: observe, fragment: scene ? linkTo(scene) : "" });
    await shows(page, "iterations");
    await takeLongest(page);
    await act(page);
    t.diagnostic(await takeLongest(page));
  });
}
