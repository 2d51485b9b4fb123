// record.js FILE: records two drags in the demo's sidebar and a reload, as a GIF.
import { chromium } from "@playwright/test";
import sharp from "sharp";
import { serve } from "../../tests/browser/support/serve.js";
import { Ui, middle } from "../../tests/browser/support/ui.js";

const SIZE = { width: 1180, height: 660 };
const STEPS = 14;

const server = await serve([["/", "dist"]]);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ viewport: SIZE });
const ui = new Ui(page, server.url);
const frames = [];
let pointer = { x: 480, y: 520 };

/** A screenshot has no pointer, and shows no reload, so those are drawn over it. */
function overlay(caption) {
  const arrow = `<path transform="translate(${pointer.x} ${pointer.y})" d="M0 0v19l5-4 3 7 3-1-3-7h6z" stroke="#fff"/>`;
  const label = `<g transform="translate(${SIZE.width / 2} ${SIZE.height - 36})">
    <rect x="-210" y="-22" width="420" height="44" rx="22" fill="#1b1f27"/>
    <text y="6" fill="#fff" font-family="sans-serif" font-size="17" text-anchor="middle">${caption}</text></g>`;
  return Buffer.from(`<svg width="${SIZE.width}" height="${SIZE.height}">${arrow}${label}</svg>`);
}

async function shoot(caption, delay = 50) {
  const shot = sharp(await page.screenshot()).composite([{ input: overlay(caption) }]);
  frames.push({ image: await shot.png().toBuffer(), delay });
}

async function glide(to, caption) {
  const from = pointer;
  for (let step = 1; step <= STEPS; step++) {
    const part = (1 - Math.cos((Math.PI * step) / STEPS)) / 2;
    pointer = { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
    await page.mouse.move(pointer.x, pointer.y);
    await shoot(caption);
  }
}

async function drag(id, onto, caption) {
  const grip = async (id) => middle(await ui.handle(id).boundingBox());
  const to = await grip(onto);
  await glide(await grip(id), caption);
  await page.mouse.down();
  await glide({ x: to.x, y: to.y - 8 }, caption);
  await page.mouse.up();
  await ui.settled();
  await shoot(caption, 700);
}

await ui.scene("sidebar");
await drag("deals", "inbox", "Drag a panel: only its key changes");
await drag("scratchpad", "calls", "Or take it to the other side");
await page.goto("about:blank");
await shoot("Reload the page", 700);
await ui.scene("sidebar");
await ui.expectOrder("deals inbox drafts timer");
await ui.settled();
await shoot("The order is still there", 2500);
await browser.close();
server.close();

const images = frames.map((frame) => frame.image);
await sharp(images, { join: { animated: true } })
  .gif({ delay: frames.map((frame) => frame.delay), colours: 64, dither: 0, interFrameMaxError: 4 })
  .toFile(process.argv[2]);
