// Windows has no process groups, so we follow the parent links.
import { execFile } from 'node:child_process';
import path from 'node:path';

const TOOL_TIMEOUT_MS = 5000;

/** Gives the processes that are still to be killed, one by one. */
export async function stopWindowsTree(root: number): Promise<number[]> {
  if (await runTool('taskkill.exe', ['/f', '/t', '/pid', String(root)])) return [];
  // Wine's taskkill has no /t; current Windows has no wmic.
  const table = await runTool('wbem/wmic.exe', ['process', 'get', 'ParentProcessId,ProcessId']);
  const links = [...(table?.stdout ?? '').replaceAll('\0', '').matchAll(/^(\d+) +(\d+)/gm)];
  const tree = new Set([root]);
  for (const member of tree) {
    for (const [, parent, child] of links) if (Number(parent) === member) tree.add(Number(child));
  }
  return [...tree];
}

/** Undefined when it fails. */
function runTool(name: string, args: string[]): Promise<{ stdout: string } | undefined> {
  const program = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);
  return new Promise((resolve) => {
    execFile(program, args, { windowsHide: true, timeout: TOOL_TIMEOUT_MS }, (error, stdout) =>
      resolve(error ? undefined : { stdout }),
    );
  });
}
