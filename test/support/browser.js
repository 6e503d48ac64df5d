// Starts the system's Chromium, with none of the traffic that a browser makes by itself.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

export function startBrowser() {
  return chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
