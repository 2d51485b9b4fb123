// The manual, as the demo serves it.
import { readdirSync } from "node:fs";
import { expect, test } from "./support/test.js";

const PAGES = ["README", "CHANGELOG"].concat(
  readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file.slice(0, -3)}` : [])),
);

test("each page is there and fits a phone, and each link leads somewhere", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const [places, links] = [new Set(), []];
  for (const name of PAGES) {
    const url = `${site}/manual/${name}.html`;
    expect((await page.goto(url)).ok(), name).toBe(true);
    const found = await page.locator("main").evaluate((main) => ({
      ids: [...main.querySelectorAll("[id]")].map((it) => it.id),
      links: [...main.querySelectorAll("a")].map((it) => it.href),
      overflow: main.scrollWidth - main.clientWidth,
    }));
    expect(found.overflow, name).toBe(0);
    for (const place of [url, ...found.ids.map((id) => `${url}#${id}`)]) places.add(place);
    links.push(...found.links.filter((link) => link.startsWith(site)));
  }
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter((link) => !places.has(link))).toEqual([]);
});

test("code is highlighted, and a link goes to its section", async ({ page, site }) => {
  await page.goto(`${site}/manual/docs/guide.html`);
  await expect(page.locator(".hljs-keyword").first()).toBeVisible();
  await page.getByRole("link", { name: "The todo app" }).click();
  await expect(page.getByRole("heading", { name: "Todos with projects" })).toBeInViewport();
});
