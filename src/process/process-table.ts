// Linux's /proc, which finds the descendants that have left their process group.
import fs from 'node:fs';

const MOST_PROBED = 500;
const loadText = Buffer.alloc(128);
let loadAverage: number | false | undefined;

interface Entry {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
  readonly startTicks: number;
}

export interface Family {
  /** The processes that we started; each leads a session. */
  readonly leaders: readonly number[];
  /** Their output pipes, as /proc names them. */
  readonly pipes?: readonly string[];
  /** Members found earlier, which may have lost their parent since. */
  readonly known?: readonly number[];
}

/** The living members, parents first; undefined where there is no /proc. */
export function findMembers({ leaders, pipes = [], known = [] }: Family): number[] | undefined {
  const self = process.platform === 'linux' ? readEntry(String(process.pid)) : undefined;
  if (self === undefined) return undefined;
  // Nothing older than us can be ours, even if it was handed our pipe.
  const entries = fs
    .readdirSync('/proc')
    .flatMap((name) => (/^\d+$/.test(name) && readEntry(name)) || [])
    .filter(({ pid, startTicks }) => pid !== self.pid && startTicks >= self.startTicks);
  const isRoot = ({ pid, session }: Entry): boolean =>
    leaders.includes(session) || known.includes(pid) || holdsAny(pid, pipes);

  const members = new Set(entries.filter(isRoot).map(({ pid }) => pid));
  for (const member of members) {
    for (const { pid, parent } of entries) if (parent === member) members.add(pid);
  }
  return [...members];
}

/**
 * Whether a process is left in the session of one of these, which have ended. Only ids given out
 * since they started can be, and usually there are none, so this is cheap enough for every command.
 */
export function outlivesLeaders(leaders: readonly number[]): boolean {
  const [first] = leaders;
  const newest = newestPid();
  if (first === undefined || newest === undefined || newest === leaders.at(-1)) return false;
  if (newest < first || newest - first > MOST_PROBED) {
    return Boolean(findMembers({ leaders })?.length);
  }
  for (let pid = first + 1; pid <= newest; pid++) {
    if (fs.existsSync(`/proc/${pid}`) && leaders.includes(readEntry(String(pid))?.session ?? 0)) {
      return true;
    }
  }
  return false;
}

function newestPid(): number | undefined {
  loadAverage ??= fs.existsSync('/proc/loadavg') && fs.openSync('/proc/loadavg', 'r');
  if (loadAverage === false) return undefined;
  const text = loadText.toString(
    'latin1',
    0,
    fs.readSync(loadAverage, loadText, 0, loadText.length, 0),
  );
  return Number(text.slice(text.lastIndexOf(' '))) || undefined;
}

function readEntry(pid: string): Entry | undefined {
  let stat: string;
  try {
    stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
  } catch {
    return undefined;
  }
  // The name, in parentheses, may itself hold spaces and parentheses.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  // A main thread that has ended shows as a zombie while the other threads run on.
  if (fields[0] === 'Z' && Number(fields[17]) <= 1) return undefined;
  return {
    pid: Number(pid),
    parent: Number(fields[1]),
    session: Number(fields[3]),
    startTicks: Number(fields[19]),
  };
}

function holdsAny(pid: number, pipes: readonly string[]): boolean {
  if (pipes.length === 0) return false;
  try {
    const folder = `/proc/${pid}/fd`;
    return fs.readdirSync(folder).some((fd) => pipes.includes(fs.readlinkSync(`${folder}/${fd}`)));
  } catch {
    // It has just ended, or is another user's.
    return false;
  }
}
