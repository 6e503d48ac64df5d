// Reads a step's output as the Actions runner does.
const MOST_SHOWN = 10;
const KNOWN =
  /^(error|warning|notice|debug|group|endgroup|add-mask|set-output|set-env|add-path|stop-commands|add-matcher|echo|save-state)$/;

export function readRunnerLog(output: string) {
  const commands = [];
  const text: string[] = [];
  let stopToken: string | undefined;
  for (const line of output.split(/\r\n|\r|\n/)) {
    const command = parseCommand(line, (name) => KNOWN.test(name) || name === stopToken);
    if (stopToken !== undefined && command?.name === stopToken) stopToken = undefined;
    else if (stopToken !== undefined || !command) text.push(line);
    else if (command.name === 'stop-commands') stopToken = command.message;
    else commands.push(command);
  }
  const named = (name: string) => commands.filter((command) => command.name === name);
  const shown = (name: string) =>
    named(name)
      .slice(0, MOST_SHOWN)
      .map(({ message, ...rest }) => ({ ...rest, message: message.slice(0, 4096) }));
  return {
    commands,
    named,
    errors: shown('error'),
    warnings: shown('warning'),
    notices: shown('notice'),
    text: text.join('\n').replace(/\x1b\[\d+m/g, ''),
    isStopped: stopToken !== undefined,
  };
}

function parseCommand(line: string, isKnown: (name: string) => boolean) {
  const forms = [/^[\s\x85]*::([^ :]+)(?: (.*?))?::(.*)$/s, /##\[([^ \]]+)(?: ([^\]]*))?\](.*)$/s];
  const [, name, list = '', message] =
    forms.map((form) => form.exec(line)).find((match) => match && isKnown(match[1])) ?? [];
  if (name === undefined) return undefined;
  const properties = list
    .split(',')
    .filter(Boolean)
    .map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1));
  const unescaped = properties.map(([key, value]) => [key, unescape(value, /%(0D|0A|3A|2C|25)/g)]);
  return { ...Object.fromEntries(unescaped), name, message: unescape(message, /%(0D|0A|25)/g) };
}

function unescape(text: string, escapes: RegExp) {
  return text.replace(escapes, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}
