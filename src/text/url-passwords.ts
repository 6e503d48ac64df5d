// Finds the passwords of URLs: `postgres://app:PASSWORD@db/app`, or `…?password=PASSWORD`.
export type Range = [start: number, end: number];

// People leave `/`, `#` and `@` unescaped in a password. JSON may have a backslash before each slash.
const IN_USER_INFO =
  /:\\?\/\\?\/[^\s:/?#[\]]{0,256}:([^\s"<>@]{1,2048}(?:@[^\s"<>@/,]{0,256}){0,8})@/dg;
// `u:1234/abc@h` may be a user and a password, or a host, a port and a path. It is a port only
// after what can be no user, before a path that starts with `@`, or where a list goes on.
const HOST = String.raw`localhost|[\d.]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|local|test)`;
const HOST_AND_PORT = new RegExp(
  String.raw`^:[\\/]+(?:(?:${HOST}):\d{1,5}\\?[/?#]|[^:]*:\d{1,5}(?:\\?\/@|[,;)\]]))`,
  'i',
);
const IN_QUERY = /[?&;](?:password|passwd|pwd)=(?<=:\\?\/\\?\/\S{1,1024})([^\s"'<>&;]+)/dgi;
const VARIABLE = /^\$(\{\w+\}|[A-Z_][A-Z\d_]*)(\/|$)/;

export function urlPasswordsIn(text: string): Range[] {
  if (!text.includes('://') && !text.includes(':\\/\\/')) return [];
  return [...(text.includes('@') ? userInfosIn(text) : []), ...text.matchAll(IN_QUERY)]
    .filter(([, password = '']) => !VARIABLE.test(password))
    .map(({ indices }) => indices?.[1] as Range);
}

function* userInfosIn(text: string): Generator<RegExpExecArray> {
  const regex = new RegExp(IN_USER_INFO);
  for (let match = regex.exec(text); match; match = regex.exec(text)) {
    // What follows a port may hold another URL.
    if (HOST_AND_PORT.test(match[0])) regex.lastIndex = match.index + 1;
    else yield match;
  }
}
