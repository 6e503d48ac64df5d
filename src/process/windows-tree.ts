// Windows has no process groups; taskkill follows the parent links.
import { execFile } from 'node:child_process';
import path from 'node:path';

export async function stopWindowsTrees(roots: readonly number[]): Promise<void> {
  await Promise.all(roots.map((pid) => taskkill(['/f', '/t', '/pid', String(pid)])));
}

function taskkill(args: string[]): Promise<void> {
  const program = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  return new Promise((resolve) => {
    execFile(program, args, { windowsHide: true, timeout: 5000 }, () => resolve());
  });
}
