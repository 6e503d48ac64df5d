// The tests' runner and loopback GitHub, for scripts: Node 20 cannot import TypeScript by itself.
import path from 'node:path';
import { createServer } from 'vite';

export async function loadRig() {
  const root = path.resolve(import.meta.dirname, '..');
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const rig = {};
  for (const name of ['clean-ups', 'tesh', 'runner', 'github-server']) {
    Object.assign(rig, await vite.ssrLoadModule(`/test/support/${name}.ts`));
  }
  rig.cleanUps.push(() => vite.close());
  return rig;
}
