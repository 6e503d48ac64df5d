// Opens an HTML report in Chromium, and waits until its tests are drawn. Usage: open-page.mjs FILE
import { pathToFileURL } from 'node:url';
import { startBrowser } from '../test/support/browser.js';

const browser = await startBrowser();
try {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(process.argv[2]).href);
  await page.locator('#tests .test').first().waitFor();
} finally {
  await browser.close();
}
