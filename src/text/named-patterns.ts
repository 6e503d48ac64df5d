// The regexes behind `{{?number}}` and the other named patterns. None has a capturing group.

const DECIMAL = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const UNIT =
  '(?:(?:nano|micro|milli)?seconds?|minutes?|hours?|days?|[mu]?secs?|mins?|hrs?|[nuµμm]?s|[mhd])';
const AMOUNT = `${DECIMAL} ?${UNIT}`;

const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const DAY = String.raw`(?:[12]\d|3[01]|0?[1-9])`;
const HOUR_MINUTE = String.raw`(?:2[0-3]|[01]?\d):[0-5]\d`;
const SECOND = String.raw`:(?:[0-5]\d|60)(?:[.,]\d+)?`;
// Zones are listed, since any word in capitals would also take the INFO or ERROR of a log line.
const ZONE = String.raw`(?:Z| ?[-+]\d\d(?::?\d\d)?| (?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BHIJKS]ST|MSK|(?:AE|AC|AW|AK|NZ)[SD]T))`;
const TIME = `${HOUR_MINUTE}(?:${SECOND})?(?: [AP]M)?${ZONE}{0,2}`;

const TIMESTAMPS = [
  // 2026-12-24T16:55:18.120Z, 2026/12/24 16:55, or the date alone.
  String.raw`\d{4}[-/](?:0[1-9]|1[0-2])[-/](?:0[1-9]|[12]\d|3[01])(?:[T ]${TIME})?`,
  // 20261224T165518Z, or 20261224-165518 as in the names of files.
  String.raw`(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[-T_]?[0-2]\d[0-5]\d[0-6]\d(?:\.\d+)?Z?`,
  // Thu Dec 24 16:55:18 UTC 2026, as `date`, ctime() and syslog write it.
  String.raw`(?:${WEEKDAY} )?${MONTH} {1,2}${DAY} ${TIME}(?: \d{4})?`,
  // Thu, 24 Dec 2026 16:55:18 GMT, as in mail and HTTP; 24/Dec/2026:16:55:18 +0000 in access logs.
  String.raw`(?:${WEEKDAY},? )?${DAY}[ /]${MONTH}[ /]\d{4}[ :]${TIME}`,
  `${HOUR_MINUTE}${SECOND}(?: [AP]M)?${ZONE}?`,
  // Seconds, milliseconds, microseconds or nanoseconds since 1970.
  String.raw`[12]\d{9}(?:\.\d+|(?:\d{3}){0,3})`,
];

export const NAMED_PATTERNS = {
  number: String.raw`[-+]?${DECIMAL}(?:[eE][-+]?\d+)?`,
  duration: String.raw`${AMOUNT}(?: ?${AMOUNT}){0,3}|\d+(?::[0-5]\d){1,2}(?:\.\d+)?`,
  timestamp: TIMESTAMPS.join('|'),
  uuid: String.raw`[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`,
  hex: String.raw`(?:0[xX])?[\da-fA-F]+`,
  path: String.raw`[^\s/\\]*(?:[/\\]\S*|\.[A-Za-z]\w*)`,
} as const;

export type PatternName = keyof typeof NAMED_PATTERNS;

export function isPatternName(name: string): name is PatternName {
  return Object.hasOwn(NAMED_PATTERNS, name);
}
