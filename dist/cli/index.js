#!/usr/bin/env node
/******/ (function() { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ (function(__unused_webpack_module, exports) {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 7336:
/***/ (function(module) {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 181:
/***/ (function(module) {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 9896:
/***/ (function(module) {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 3339:
/***/ (function(module) {

"use strict";
module.exports = require("module");

/***/ }),

/***/ 1421:
/***/ (function(module) {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ (function(module) {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ (function(module) {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ (function(module) {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7030:
/***/ (function(module) {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ (function(module) {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ (function(module) {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ (function(module) {

"use strict";
module.exports = require("node:process");

/***/ }),

/***/ 7075:
/***/ (function(module) {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ (function(module) {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 7066:
/***/ (function(module) {

"use strict";
module.exports = require("node:tty");

/***/ }),

/***/ 7975:
/***/ (function(module) {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 6928:
/***/ (function(module) {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function(module) {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 7016:
/***/ (function(module) {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 1404:
/***/ (function(module) {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 8909:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ (function(__unused_webpack_module, exports) {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ (function(__unused_webpack_module, exports, __nccwpck_require__) {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ (function(__unused_webpack_module, exports) {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 8704:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: function() { return /* binding */ cliCommand; }
/* harmony export */ });
/* harmony import */ var _options_flags_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3968);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7965);


function cliCommand(name) {
    return (0,_options_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .newCommand */ .Ye)(name).configureOutput({ writeOut: _terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy });
}


/***/ }),

/***/ 7034:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ exitBySignal; }
/* harmony export */ });
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3897);
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6719);
// What the subcommands have in common.


function exitBySignal(name) {
    return (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .findSignal */ .E)(name) ?? _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT_INTERRUPTED */ ._2;
}


/***/ }),

/***/ 7965:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hd: function() { return /* binding */ isTerminal; },
/* harmony export */   bX: function() { return /* binding */ flush; },
/* harmony export */   eG: function() { return /* binding */ readStandardInput; },
/* harmony export */   iH: function() { return /* binding */ kindOfInput; },
/* harmony export */   k5: function() { return /* binding */ outputFault; },
/* harmony export */   tj: function() { return /* binding */ printLines; },
/* harmony export */   yJ: function() { return /* binding */ printError; },
/* harmony export */   yy: function() { return /* binding */ print; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7066);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8179);
/* harmony import */ var _report_inert_text_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1273);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6501);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(430);
// tesh's own standard input, output and error.






// A reader that closes the pipe early, as `head` does, is no error.
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];
const opened = new Set();
let isOutputAFile;
let hasReaderLeft = false;
let fault;
/** Never throws: lost output must not cost the run its reports. */
function print(text) {
    try {
        // On Windows, fstat may fail on a pipe.
        isOutputAFile ??= process.platform !== 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(1).isFile();
        // Node's stream would take half a write, as on a disk that fills up, for a whole one.
        if (isOutputAFile)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(1, text);
        else
            write(process.stdout, text, noteFault);
    }
    catch (error) {
        noteFault(error);
    }
}
/** Why some of what was printed is lost; known once it has been flushed. */
function outputFault() {
    return fault;
}
function printLines(lines) {
    if (lines.length > 0)
        print((0,_report_inert_text_js__WEBPACK_IMPORTED_MODULE_3__/* .inertText */ .U)(`${lines.join('\n')}\n`));
}
function printError(message) {
    write(process.stderr, (0,_report_inert_text_js__WEBPACK_IMPORTED_MODULE_3__/* .inertText */ .U)(`tesh: ${(0,_text_visible_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .R)(message)}\n`));
}
/** A write to a pipe may still be queued. */
async function flush() {
    for (const stream of opened)
        await new Promise((resolve) => stream.write('', resolve));
}
function isTerminal(descriptor) {
    return (0,node_tty__WEBPACK_IMPORTED_MODULE_1__.isatty)(descriptor) && (descriptor === 0 || process.env.TERM !== 'dumb');
}
/** An empty file counts as none. */
function kindOfInput() {
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(0);
        return stats.isFIFO() ? 'pipe' : stats.size > 0 && stats.isFile() ? 'file' : undefined;
    }
    catch {
        return undefined;
    }
}
async function readStandardInput() {
    const chunks = [];
    let totalBytes = 0;
    try {
        for await (const chunk of process.stdin) {
            totalBytes += chunk.length;
            if (totalBytes > _files_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SUITE_BYTES */ .ql)
                throw new _files_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLargeError */ .qB(_files_read_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SUITE_BYTES */ .ql);
            chunks.push(chunk);
        }
    }
    catch (error) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`cannot read standard input: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error)}`);
    }
    return Buffer.concat(chunks);
}
function write(stream, text, done) {
    if (!opened.has(stream))
        opened.add(stream.on('error', () => { }));
    stream.write(text, done);
}
function noteFault(error) {
    if (READER_LEFT.includes((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? ''))
        hasReaderLeft = true;
    else if (error && !hasReaderLeft)
        fault ??= error;
}


/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gd: function() { return /* binding */ CASES; },
/* harmony export */   KK: function() { return /* binding */ SUITES; },
/* harmony export */   aE: function() { return /* binding */ readRecord; },
/* harmony export */   vL: function() { return /* binding */ updateRecord; },
/* harmony export */   vz: function() { return /* binding */ sourceOf; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1614);
/* harmony import */ var _files_write_file_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7936);
/* harmony import */ var _options_entry_results_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2504);
/* harmony import */ var _run_fail_fast_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9357);
// The record of what has failed in this folder, for `--failed`. It lies in the user's cache folder.









const MAX_BYTES = 64 * 1024 * 1024;
const MAX_NAME_LENGTH = 200;
const KEPT_MS = 90 * 24 * 3600 * 1000;
const SUITES = 'suites';
const CASES = 'cases';
/** Where a run's tests come from. Two builds of one project have tests of the same names. */
function sourceOf({ ctest, cases, cwd = '.' }) {
    if (ctest) {
        return `--ctest ${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .displayPath */ .Gt)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(), (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(cwd, ctest.folder))) || '.'}`;
    }
    return cases ? CASES : SUITES;
}
/** Empty where there is no record, or a damaged one. */
function readRecord() {
    try {
        const text = (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .textOrNothing */ .OU)(recordFile(), MAX_BYTES);
        const { folder, failed } = JSON.parse(text);
        return folder === (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)() ? failed.filter(isRecorded).filter(stillExists) : [];
    }
    catch {
        return [];
    }
}
/** Adds what failed, and removes what passed. Whatever did not run stays. Throws if it cannot write. */
function updateRecord(result, options) {
    const source = sourceOf(options);
    const before = readRecord();
    const own = new Map(before.filter((each) => each.source === source).map((each) => [each.name, each.tests]));
    // A deleted case, or a test that a whole run of the build no longer has, can never pass again.
    const isWholeBuild = options.ctest &&
        !result.partial &&
        !result.shard &&
        result.errors.length === 0 &&
        !result.interrupted;
    const isGone = (name) => source === CASES ? !(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(options.cwd ?? '.', name)) : isWholeBuild === true;
    const after = new Map([...own].filter(([name]) => !isGone(name)));
    for (const entry of (0,_options_entry_results_js__WEBPACK_IMPORTED_MODULE_7__/* .entryResultsOf */ ._)(result)) {
        after.set(entry.name, stillFailing(entry, own.get(entry.name) ?? []));
    }
    const failed = [
        ...before.filter((each) => each.source !== source),
        ...[...after].map(([name, tests]) => ({ source, name, tests })),
    ].filter((each) => each.tests.length > 0 && stillExists(each));
    // A build tool may run many teshes in one folder, and one that passes must not undo another's write.
    if (JSON.stringify(failed) === JSON.stringify(before))
        return;
    if (failed.length === 0)
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(recordFile(), { force: true });
    if (before.length === 0)
        removeOldRecords();
    (0,_files_write_file_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .v)(recordFile(), `${JSON.stringify({ folder: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)(), failed })}\n`);
}
/** Temporary folders would otherwise each leave a record for ever. */
function removeOldRecords() {
    const folder = recordFolder();
    for (const file of (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .namesIn */ .wX)(folder).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name))) {
        const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file);
        if (stats?.isFile() && Date.now() - stats.mtimeMs > KEPT_MS)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file, { force: true });
    }
}
function stillFailing(entry, before) {
    const namesOf = (...kinds) => new Set(entry.tests.filter(({ verdict }) => kinds.includes(verdict.kind)).map(({ name }) => name));
    const [passed, skipped] = [namesOf('passed', 'flaky', 'xfailed'), namesOf('skipped')];
    // A whole suite with no failure also clears the tests that were renamed or removed.
    const isWhole = !entry.partial && !(0,_run_fail_fast_js__WEBPACK_IMPORTED_MODULE_8__/* .wasStopped */ .t)(entry) && namesOf('failed', 'unfinished').size === 0;
    const kept = before.filter((name) => (isWhole ? skipped.has(name) : !passed.has(name)));
    return [...new Set([...kept, ...namesOf('failed')])];
}
function stillExists({ source, name }) {
    return source !== SUITES || (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(name)?.isFile() === true;
}
function isRecorded(value) {
    const { source, name, tests } = value;
    return typeof source === 'string' && typeof name === 'string' && Array.isArray(tests);
}
/** Named after the end of the folder's path. Two folders may share that, so it holds the whole path. */
function recordFile() {
    const name = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realFolder */ .PX)().replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}`);
    return node_path__WEBPACK_IMPORTED_MODULE_2__.join(recordFolder(), `${name.slice(-MAX_NAME_LENGTH)}.json`);
}
function recordFolder() {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    const candidates = [
        XDG_CACHE_HOME,
        process.platform === 'win32' ? LOCALAPPDATA : undefined,
        node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache'),
    ];
    // A relative path would lead into the project.
    const cache = candidates.find((folder) => folder !== undefined && node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(folder));
    if (cache === undefined)
        throw new Error('there is no cache folder; set XDG_CACHE_HOME');
    return node_path__WEBPACK_IMPORTED_MODULE_2__.join(cache, 'tesh', 'failed');
}


/***/ }),

/***/ 3472:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R2: function() { return /* binding */ loadTriageOfRun; },
/* harmony export */   Vm: function() { return /* binding */ loadTriage; },
/* harmony export */   fD: function() { return /* binding */ finishReports; },
/* harmony export */   h2: function() { return /* binding */ asksForFiles; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
/* harmony import */ var _result_origin_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(202);
/* harmony import */ var _triage_fail_on_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1401);
/* harmony import */ var _common_terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7965);




const NO_BASELINE = { problem: '--fail-on new needs --baseline FILE' };
/** Gives the function that applies `--baseline` and `--fail-on` to a finished run. */
async function loadTriage({ baseline, failOn, }) {
    if (baseline === undefined && failOn !== 'new')
        return (result) => (0,_triage_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .withFailOn */ .WE)(result, failOn);
    const { compareWithBase } = await __nccwpck_require__.e(/* import() */ 8724).then(__nccwpck_require__.bind(__nccwpck_require__, 8724));
    const { readBaselineFile } = await Promise.all(/* import() */[__nccwpck_require__.e(7934), __nccwpck_require__.e(1975)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1975));
    const base = baseline === undefined ? NO_BASELINE : readBaselineFile(baseline);
    return (result) => (0,_triage_fail_on_js__WEBPACK_IMPORTED_MODULE_2__/* .withFailOn */ .WE)(compareWithBase(result, base), failOn);
}
/** A run's own result also says where it was made, since its base may come from another folder. */
async function loadTriageOfRun(flags) {
    const triage = await loadTriage(flags);
    if ((flags.json ?? flags.baseline) === undefined)
        return triage;
    return (result) => triage((0,_result_origin_js__WEBPACK_IMPORTED_MODULE_1__/* .withOrigin */ .D_)(result, '.'));
}
function asksForFiles({ json, junit, html, summary }) {
    return (json ?? junit ?? html ?? summary) !== undefined;
}
/** Writes the files, and gives the exit code. A file that is lost must not look like a success. */
async function finishReports(result, flags, earlierProblems = []) {
    const problems = [...earlierProblems];
    if (asksForFiles(flags)) {
        const { writeReportFiles } = await __nccwpck_require__.e(/* import() */ 3743).then(__nccwpck_require__.bind(__nccwpck_require__, 3743));
        problems.push(...(await writeReportFiles(result, flags)).problems);
    }
    problems.forEach(_common_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .printError */ .yJ);
    return result.exitCode || (problems.length > 0 ? _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_SYSTEM */ .Vn : 0);
}


/***/ }),

/***/ 8342:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: function() { return /* binding */ runAndReport; }
});

// EXTERNAL MODULE: ./build/compiled/options/choose-reporter.js + 6 modules
var choose_reporter = __nccwpck_require__(2297);
// EXTERNAL MODULE: ./build/compiled/options/from-flags.js
var from_flags = __nccwpck_require__(6297);
// EXTERNAL MODULE: ./build/compiled/options/interruption.js
var interruption = __nccwpck_require__(7268);
// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __nccwpck_require__(3055);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: ./build/compiled/judge/redact.js
var redact = __nccwpck_require__(2681);
// EXTERNAL MODULE: ./build/compiled/plan/select/make-plan.js + 1 modules
var make_plan = __nccwpck_require__(6408);
// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __nccwpck_require__(8070);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __nccwpck_require__(6719);
// EXTERNAL MODULE: ./build/compiled/result/result.js
var result_result = __nccwpck_require__(8681);
// EXTERNAL MODULE: ./build/compiled/result/score.js
var score = __nccwpck_require__(8040);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __nccwpck_require__(4955);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: ./build/compiled/options/ctest-jobs.js
// CTEST_PARALLEL_LEVEL, which many workflows set for their ctest step.

const VARIABLE = 'CTEST_PARALLEL_LEVEL';
/** Only for a build's tests: a tesh that ctest starts inherits the variable, and is one job. */
function withCtestJobs(options) {
    const { ctest, jobs, setenv = [], env = process.env } = options;
    if (!ctest || jobs !== undefined)
        return options;
    const assigned = setenv
        .findLast((each) => each.startsWith(`${VARIABLE}=`))
        ?.slice(VARIABLE.length + 1);
    const level = (assigned ?? env[VARIABLE] ?? '').trim();
    if (!/^\d{1,9}$/.test(level))
        return options;
    // To recent versions of ctest, 0 means no limit.
    return { ...options, jobs: Number(level) || (0,external_node_os_.availableParallelism)() };
}

// EXTERNAL MODULE: ./build/compiled/plan/request.js
var plan_request = __nccwpck_require__(1033);
// EXTERNAL MODULE: ./build/compiled/process/choose-launcher.js + 6 modules
var choose_launcher = __nccwpck_require__(1351);
// EXTERNAL MODULE: ./build/compiled/run/fail-fast.js
var fail_fast = __nccwpck_require__(9357);
;// CONCATENATED MODULE: ./build/compiled/run/context.js




/** Throws a UsageError for options that make no sense. */
async function createContext(given) {
    const options = withCtestJobs(given);
    const request = (0,plan_request/* planRequest */.N)(options);
    const { launcher, warning } = await (0,choose_launcher/* chooseLauncher */.O)();
    return {
        ...request,
        options,
        signal: options.signal,
        failFast: options.failFast ? new fail_fast/* FailFast */.P() : undefined,
        updateRequests: [],
        launcher,
        launcherWarning: warning,
        strace: options.traceChildren
            ? await (await __nccwpck_require__.e(/* import() */ 9025).then(__nccwpck_require__.bind(__nccwpck_require__, 9025))).findStrace()
            : undefined,
    };
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/groups.js
// Reports the entries of one group as one suite.

/** A filter for the events of these entries, which come in their order. */
function joinGroups(entries, secrets, emit) {
    const joins = (index) => entries[index]?.group !== undefined && entries[index].group === entries[index - 1]?.group;
    let at = 0;
    let suitesDone = 0;
    let parts = [];
    return (event) => {
        if (event.type === 'progressed' && entries[at]?.group)
            return emit({ ...event, suitesDone });
        if (event.type === 'suiteStarted' && joins(at))
            return;
        if (event.type !== 'suiteFinished')
            return emit(event);
        const group = entries[at]?.group;
        parts.push(event.suite);
        if (joins(++at))
            return;
        emit({
            ...event,
            suite: group ? joined(parts, (0,redact/* redact */.E)(group, secrets).reproduce) : event.suite,
        });
        parts = [];
        suitesDone++;
    };
}
function countSuites(entries) {
    return entries.filter(({ group }, index) => !group || group !== entries[index - 1]?.group).length;
}
function joined(parts, reproduce) {
    // They may have run side by side, and in any order.
    let [startMs, endMs] = [Infinity, 0];
    for (const { startedAt, durationMs } of parts) {
        const ownStartMs = Date.parse(startedAt);
        startMs = Math.min(startMs, ownStartMs);
        endMs = Math.max(endMs, ownStartMs + durationMs);
    }
    const warnings = parts.flatMap((part) => part.warnings);
    return {
        ...parts[0],
        reproduce,
        startedAt: new Date(startMs).toISOString(),
        durationMs: endMs - startMs,
        messages: [...new Set(parts.flatMap(({ messages }) => messages))],
        warnings: [...new Map(warnings.map((each) => [each.message, each])).values()],
        tests: parts.flatMap(({ tests }) => tests),
    };
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/relocating-emitter.js
class RelocatingEmitter {
    #root;
    #deliver;
    #relocate;
    /** What has come while git answers. */
    #waiting;
    #drained = Promise.resolve();
    constructor(root, deliver) {
        this.#root = root;
        this.#deliver = deliver;
    }
    /** Settles when every event so far has been delivered. */
    get drained() {
        return this.#drained;
    }
    emit(event) {
        if (this.#waiting)
            return void this.#waiting.push(event);
        if (this.#relocate)
            return this.#deliver(this.#relocate(event));
        if (!isAnnotated(event))
            return this.#deliver(event);
        this.#waiting = [event];
        this.#drained = this.#askGit(this.#waiting);
    }
    async #askGit(waiting) {
        this.#relocate = await (await __nccwpck_require__.e(/* import() */ 1072).then(__nccwpck_require__.bind(__nccwpck_require__, 1072))).relocator(this.#root);
        this.#waiting = undefined;
        for (const event of waiting)
            this.emit(event);
    }
}
function isAnnotated(event) {
    if (event.type === 'fileRevised')
        return !event.written;
    return (event.type === 'testFinished' &&
        ('failure' in event.test.verdict || 'earlier' in event.test.verdict));
}

// EXTERNAL MODULE: ./build/compiled/plan/timings.js
var plan_timings = __nccwpck_require__(9799);
// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var judge_verdict = __nccwpck_require__(2443);
// EXTERNAL MODULE: ./build/compiled/plan/file-entry.js
var file_entry = __nccwpck_require__(3993);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __nccwpck_require__(8388);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./build/compiled/result/group-by.js
var group_by = __nccwpck_require__(2135);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
// EXTERNAL MODULE: ./build/compiled/judge/known-fault.js
var known_fault = __nccwpck_require__(7652);
;// CONCATENATED MODULE: ./build/compiled/judge/combine-passes.js
// Several passes through one suite, as one list of tests.




// A thousand repeats of a flaky test would otherwise keep a thousand diffs.
const MAX_EARLIER = 20;
/** `--retries`: the last pass that reached a test decides, and a pass after a failure is flaky. */
function combineRetries(passes) {
    // `cd` and `mkfile` are listed as tests only when they fail. If the last pass has no failure, one
    // that is missing from it has passed.
    const isCleared = passes
        .at(-1)
        ?.every(({ verdict }) => verdict.kind !== 'failed' && verdict.kind !== 'unfinished');
    const lastNames = new Set(passes.at(-1)?.map(({ name }) => name));
    return combine(passes, (ran, { name, verdict }) => {
        const earlier = ran.flatMap((test) => failuresOf(test.verdict));
        if (verdict.kind === 'xfailed') {
            const failure = earlier.find(known_fault/* isUnexpectedPass */.d);
            return failure ? { kind: 'failed', failure, earlier: [] } : verdict;
        }
        if (verdict.kind === 'passed') {
            return (0,judge_verdict/* isFlaky */.s8)(verdict, earlier) ? { kind: 'flaky', earlier } : verdict;
        }
        if (verdict.kind !== 'failed' || (isCleared && !lastNames.has(name))) {
            return { kind: 'flaky', earlier };
        }
        return { ...verdict, earlier: earlier.slice(0, -1) };
    });
}
/** `--repeat`: one failure in any pass fails the test, with its rate. */
function combineRepeats(passes) {
    return combine(passes, (ran, last) => {
        const failures = ran.flatMap(({ verdict }) => verdict.kind === 'failed' ? verdict.failure : []);
        const [first] = failures;
        if (first === undefined) {
            const earlier = ran.flatMap(({ verdict }) => failuresOf(verdict)).slice(0, MAX_EARLIER);
            return earlier.length > 0 ? { kind: 'flaky', earlier } : last.verdict;
        }
        const counts = new Map();
        for (const { label } of failures)
            counts.set(label, (counts.get(label) ?? 0) + 1);
        const causes = [...counts].map(([label, count]) => counts.size > 1 ? `${label} (${count})` : label);
        const headline = `failed ${(0,quantities/* formatCount */.B4)(failures.length)} of ${(0,quantities/* formatCount */.B4)(ran.length)}: ${causes.join(', ')}`;
        return {
            kind: 'failed',
            failure: { ...first, headline, notes: [first.headline, ...first.notes] },
            earlier: [],
        };
    }, (ran) => ran.find(({ verdict }) => verdict.kind === 'failed'));
}
function combine(passes, decide, 
// The pass whose output goes with the verdict, if that is not the last.
shownOf = () => undefined) {
    const byName = (0,group_by/* groupBy */.$)(passes.flat(), ({ name }) => name);
    const spotOf = ({ place, line }) => `${place.file}:${line}`;
    const didRun = ({ verdict }) => verdict.kind !== 'skipped' && verdict.kind !== 'unfinished';
    const linesThatRan = new Set(passes.flat().filter(didRun).map(spotOf));
    return [...byName.values()].flatMap((runs) => {
        const ran = runs.filter(didRun);
        const last = ran.at(-1);
        if (last === undefined) {
            // A skipped `! cases` block stands for its cases, which another pass may have run.
            return runs
                .slice(-1)
                .filter((test) => test.verdict.kind !== 'skipped' || !linesThatRan.has(spotOf(test)));
        }
        const warnings = new Map(ran.flatMap((test) => test.warnings).map((each) => [each.message, each]));
        const durationMs = (0,judge_verdict/* inTenths */.kG)(ran.reduce((sum, test) => sum + test.durationMs, 0));
        const cpuMs = last.cpuMs && (0,judge_verdict/* inTenths */.kG)(ran.reduce((sum, test) => sum + (test.cpuMs ?? 0), 0));
        const verdict = decide(ran, last);
        const { fullOutput } = shownOf(ran) ?? last;
        return [{ ...last, durationMs, cpuMs, verdict, fullOutput, warnings: [...warnings.values()] }];
    });
}
function failuresOf(verdict) {
    if (verdict.kind === 'failed')
        return [...verdict.earlier, verdict.failure];
    return verdict.kind === 'flaky' ? verdict.earlier : [];
}

// EXTERNAL MODULE: ./build/compiled/judge/ctest/apply-rules.js
var apply_rules = __nccwpck_require__(2498);
;// CONCATENATED MODULE: ./build/compiled/judge/ctest/suite.js



/** A failure that only the properties cause is one more test, at `place`. */
function judgeSuiteByRules({ tests, code, log }, rules, place) {
    if ((0,totals/* countTests */.tu)([{ tests }]).unfinished > 0)
        return tests;
    const outcome = (0,apply_rules/* applyRules */.I)(rules, code, Buffer.from(log));
    if (outcome.kind === 'skipped') {
        const verdict = { kind: 'skipped', reason: outcome.reason };
        return tests.map((test) => ({ ...test, verdict }));
    }
    if (outcome.kind === 'passed')
        return code === 0 ? tests : withFailuresPassed(tests);
    const [first, ...others] = outcome.causes;
    if (!first)
        return tests;
    const failure = {
        ...first,
        headline: first.headline,
        notes: others.map(({ headline }) => `also: ${headline}`),
        excerpt: [],
        place,
    };
    const identity = { name: '(properties)', line: place.firstLine, place };
    return [...tests, (0,judge_verdict/* toTest */.eI)(identity, (0,judge_verdict/* bareAttempt */.CH)({ kind: 'failed', failure }))];
}
/** The blocks after the wanted failure are not meant to run, so they are not listed as skipped. */
function withFailuresPassed(tests) {
    return tests
        .filter(({ verdict }) => verdict.kind !== 'skipped')
        .map((test) => test.verdict.kind === 'failed' ? { ...test, verdict: { kind: 'passed' } } : test);
}

// EXTERNAL MODULE: ./build/compiled/judge/entry-time.js
var entry_time = __nccwpck_require__(6738);
// EXTERNAL MODULE: ./build/compiled/judge/run-problems.js
var run_problems = __nccwpck_require__(880);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/plan/test-names.js
var test_names = __nccwpck_require__(3403);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __nccwpck_require__(7220);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __nccwpck_require__(8238);
// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __nccwpck_require__(5922);
// EXTERNAL MODULE: ./build/compiled/judge/status.js
var judge_status = __nccwpck_require__(9078);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __nccwpck_require__(2836);
// EXTERNAL MODULE: ./build/compiled/text/excerpt.js
var excerpt = __nccwpck_require__(9277);
// EXTERNAL MODULE: ./build/compiled/run/attempt/await-attempt.js
var await_attempt = __nccwpck_require__(4048);
// EXTERNAL MODULE: ./build/compiled/run/attempt/leftovers.js
var leftovers = __nccwpck_require__(254);
// EXTERNAL MODULE: ./build/compiled/run/attempt/prepare-trial.js + 1 modules
var prepare_trial = __nccwpck_require__(4750);
// EXTERNAL MODULE: ./build/compiled/run/attempt/start-attempt.js
var start_attempt = __nccwpck_require__(7490);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __nccwpck_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var guard = __nccwpck_require__(640);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var text_bytes = __nccwpck_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __nccwpck_require__(7270);
;// CONCATENATED MODULE: ./build/compiled/run/steps/readiness.js
// `! ready`: watches a service's output for the line that says it has started.





const MAX_LINE_BYTES = 65_536;
const NEWLINE = 10;
/** Only whole lines count, or "port 80" could be read from half of "port 8080". */
function watchForReady({ pattern, line }, scope, mode) {
    const matcher = (0,text_pattern/* compilePattern */.Eb)(pattern, (0,run_scope/* variablesOf */.ht)(scope));
    const partial = { 1: Buffer.alloc(0), 2: Buffer.alloc(0) };
    let settle;
    const seen = new Promise((resolve) => (settle = resolve));
    const onOutput = (chunk, stream) => {
        if (settle === undefined)
            return;
        const bytes = Buffer.concat([partial[stream], chunk]);
        const end = bytes.lastIndexOf(NEWLINE) + 1;
        partial[stream] = bytes.subarray(end, end + MAX_LINE_BYTES);
        const lines = (0,clean/* cleanText */.X5)((0,text_bytes/* decodeBytes */.yj)(bytes.subarray(0, end)), { ...mode.cleaning, exact: false })
            .split('\n')
            .slice(0, -1);
        const outcome = (0,guard/* guarded */.Nj)(lines.length, (cursor) => {
            cursor.line = line;
            const match = lines.find((text) => matcher(text));
            return match === undefined ? undefined : { kind: 'ready', captures: matcher(match) ?? {} };
        });
        if (outcome === undefined)
            return;
        settle(outcome);
        settle = undefined;
    };
    return { seen, onOutput };
}

;// CONCATENATED MODULE: ./build/compiled/run/steps/background.js
// The `&` commands of one suite: started in their turn, judged when the suite ends.












const SETTLE_MS = 100;
class Background {
    #suite;
    #commands = [];
    constructor(suite) {
        this.#suite = suite;
    }
    /** A service that never gets ready is finished at once: nothing after it could work. */
    async start(identity, block, scope) {
        const suite = this.#suite;
        const { ready } = block.settings;
        const readiness = ready && watchForReady(ready, scope, suite.settings.mode);
        suite.progress(identity.line, identity.name);
        let started;
        try {
            started = await (0,start_attempt/* startAttempt */.i)(await (0,prepare_trial/* trialOf */.Q)(identity.name, block, scope, suite), scope, suite, readiness?.onOutput);
        }
        catch (error) {
            suite.updater?.haltAfter(block);
            return {
                kind: 'finished',
                test: (0,judge_verdict/* toTest */.eI)(identity, (0,judge_verdict/* systemError */.Oj)(error, identity.place)),
            };
        }
        // Even if a fault of ours ends the suite early.
        (0,leftovers/* disposeAtEnd */.S)(started.execution, suite);
        // A long row of these would otherwise keep timeouts and signals waiting.
        await (0,promises_.setImmediate)();
        const outcome = readiness && (await Promise.race([readiness.seen, started.ended]));
        if (outcome === undefined || ('kind' in outcome && outcome.kind === 'ready')) {
            if (outcome)
                started.execution.cancelTimeout();
            if (suite.updater)
                this.#haltUpdatesIfItFails(started);
            this.#commands.push({ identity, started });
            return { kind: 'running', captures: outcome?.captures ?? {} };
        }
        started.execution.stop();
        const isExplained = 'status' in outcome && (outcome.stoppedFor ?? outcome.status.kind === 'notStarted');
        const causes = 'kind' in outcome ? [outcome] : isExplained ? [] : [{ kind: 'notReady' }];
        return {
            kind: 'finished',
            test: await this.#finish({ identity, started }, causes),
        };
    }
    /**
     * Waits for the commands, judging them as they end, then stops the services. With `skipReason`
     * a failure cut the suite short: what still runs may be waiting for a command that never came.
     */
    async finish(skipReason) {
        const isService = ({ started }) => started.trial.block.settings.ready !== undefined;
        const byEnd = [];
        const commands = this.#commands.filter((command) => !isService(command));
        if (skipReason !== undefined)
            for (const { started } of commands)
                started.execution.stop();
        await Promise.all(commands.map((command) => command.started.ended.then(() => byEnd.push(command))));
        const services = this.#commands.filter(isService);
        // One that the last command has brought down must not be taken for one that we stopped.
        if (services.length > 0)
            await (0,promises_.setTimeout)(SETTLE_MS);
        // In reverse, since a later service may depend on an earlier one.
        for (const command of services.reverse()) {
            command.started.execution.stop();
            await command.started.ended;
            byEnd.push(command);
        }
        const tests = [];
        for (const command of byEnd)
            tests.push(await this.#judge(command, skipReason));
        return tests.sort((a, b) => a.line - b.line);
    }
    #haltUpdatesIfItFails({ ended, trial }) {
        // What a client prints once its service has died is no new expectation.
        const onEnd = (ending) => {
            const { ending: expected, xfail } = trial.block.settings;
            if (xfail === undefined && (0,judge_status/* judgeStatus */.G)(ending, expected).length > 0) {
                this.#suite.updater?.haltAfter(trial.block);
            }
        };
        // A rejection is met again when the service is judged.
        ended.then(onEnd, () => { });
    }
    async #judge({ identity, started }, skipReason) {
        const ending = await started.ended;
        const isCutShort = skipReason !== undefined &&
            ending.stoppedFor === 'request' &&
            !ending.stages.some(({ status }) => (0,process_status/* isCrash */.IP)(status));
        if (isCutShort && !this.#suite.run.signal?.aborted) {
            const verdict = { kind: 'skipped', reason: skipReason };
            // A server's log often says why its client failed.
            const output = identity.hidden ? [] : (0,excerpt/* outputLines */.jE)((0,excerpts/* outputText */.jO)(ending, this.#suite.secrets));
            return (0,judge_verdict/* toTest */.eI)(identity, {
                ...(0,judge_verdict/* bareAttempt */.CH)(verdict, ending.durationMs),
                cpuMs: ending.cpuMs,
                output,
            });
        }
        return this.#finish({ identity, started }, (0,judge_status/* judgeStopped */.l)(ending, started.trial.block.settings.ending));
    }
    async #finish({ identity, started }, causes) {
        const attempt = await (0,await_attempt/* awaitAttempt */.W)(started, this.#suite, { isLast: true, observed: causes });
        return (0,known_fault/* withKnownFault */.g)((0,judge_verdict/* toTest */.eI)(identity, attempt), started.trial.block, attempt.hasFailedStart);
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __nccwpck_require__(1614);
// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __nccwpck_require__(5144);
// EXTERNAL MODULE: ./build/compiled/process/own-paths.js
var own_paths = __nccwpck_require__(9213);
// EXTERNAL MODULE: ./build/compiled/run/attempt/invocation.js
var invocation = __nccwpck_require__(1910);
;// CONCATENATED MODULE: ./build/compiled/run/steps/builtins.js
// `cd` and `mkfile`, which act on the suite's scope and start no process.









const BUILTINS = {
    cd: {
        title: 'Chdir to',
        run(target, _, scope, suite) {
            // The dot makes the system check that it is a folder which we may enter.
            external_node_fs_.accessSync(`${(0,find_program/* locate */.x5)(scope.cwd, target)}/.`);
            const folder = external_node_fs_.realpathSync.native((0,find_program/* locate */.x5)(scope.cwd, target));
            if (!external_node_fs_.statSync(folder).isDirectory())
                throw new Error('not a directory');
            suite.emit({ type: 'directoryChanged', directory: target });
            return (0,run_scope/* inDirectory */.zX)(scope, folder);
        },
    },
    mkfile: {
        title: 'Writing',
        run(target, { input }, scope, { settings }) {
            const meaning = (0,own_paths/* meaningOf */.P)(target, scope.cwd);
            if (meaning.kind !== 'file') {
                throw new Error('that belongs to a process, and mkfile starts none');
            }
            const { file } = meaning;
            const isNew = !(0,stat/* statOf */._N)(file);
            if (settings.mode.mkfileMakesFolders)
                makeFolders(external_node_path_.dirname(file), scope);
            // Without O_NONBLOCK a FIFO of that name would block us for ever.
            const { O_WRONLY, O_CREAT, O_TRUNC, O_NONBLOCK } = external_node_fs_.constants;
            const descriptor = external_node_fs_.openSync((0,text_bytes/* encodeText */.wx)(file), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK);
            try {
                if (isNew && scope.umask !== undefined)
                    external_node_fs_.fchmodSync(descriptor, 0o666 & ~scope.umask);
                external_node_fs_.writeFileSync(descriptor, (0,text_bytes/* encodeText */.wx)(input === undefined ? '' : `${input}\n`));
            }
            finally {
                external_node_fs_.closeSync(descriptor);
            }
            return scope;
        },
    },
};
/** Throws with the message for the user. That of `cd` is the originals', which suites compare. */
function runBuiltin(name, block, scope, suite) {
    const { title, run } = BUILTINS[name];
    const target = (0,invocation/* builtinArgument */.x)(block, scope, suite.settings);
    if (target === '')
        throw new Error(`the path of "${name}" is empty; is a variable unset?`);
    try {
        return run(target, block, scope, suite);
    }
    catch (error) {
        const reason = (0,errors/* reasonOf */.A3)(error).replace(/^./, (letter) => letter.toUpperCase());
        const advice = /^~(\/|$)/.test(target) ? '; "~" is not expanded, so write $HOME' : '';
        throw new Error(`${title} ${target} failed: ${reason}${advice}`, { cause: error });
    }
}
function makeFolders(folder, scope) {
    const name = (0,text_bytes/* encodeText */.wx)(folder);
    if (external_node_fs_.existsSync(name) || folder === external_node_path_.dirname(folder))
        return;
    makeFolders(external_node_path_.dirname(folder), scope);
    external_node_fs_.mkdirSync(name, { recursive: true });
    if (scope.umask !== undefined)
        external_node_fs_.chmodSync(name, 0o777 & ~scope.umask);
}

;// CONCATENATED MODULE: ./build/compiled/run/steps/clean-up.js
class CleanUp {
    /** How many of the blocks to come have `! always`. */
    #blocksLeft;
    /** Variables that a failed or skipped command was to capture, and those made from them. */
    #missing = new Set();
    /** Why no block may clean up any more. */
    #refusal;
    constructor(steps) {
        this.#blocksLeft = steps.filter(isAlways).length;
    }
    /** For every block that has ended or been skipped. */
    noteEnd({ stdout, stderr, settings }, captures = {}) {
        if (this.#blocksLeft === 0)
            return;
        if (settings.always)
            this.#blocksLeft--;
        const lines = [...stdout, ...stderr].filter((each) => each.kind === 'pattern');
        for (const name of [...lines, settings.ready].flatMap((each) => each?.pattern.sets ?? [])) {
            if (Object.hasOwn(captures, name))
                this.#missing.delete(name);
            else
                this.#missing.add(name);
        }
    }
    /** After a failed `cd`, for example, a clean-up would remove the wrong files. */
    refuse(reason) {
        this.#refusal ??= reason;
    }
    /**
     * Whether to take a step after a failure. A clean-up must run in the folder and with the variables
     * that it was written for, so each `cd` and each directive on the way to one is taken too.
     */
    takes(step) {
        if (this.#blocksLeft === 0 || this.#refusal !== undefined || step.kind === 'message') {
            return false;
        }
        if (step.kind === 'setenv') {
            if (this.#missingIn(step.value))
                this.#missing.add(step.name);
            else
                this.#missing.delete(step.name);
        }
        if (step.kind !== 'block')
            return true;
        const missing = this.#missingIn(step.text);
        if (step.builtin !== 'cd')
            return isAlways(step) && !missing;
        if (missing) {
            this.refuse(`the "cd" at line ${step.line} needs $${missing}, which was never captured`);
        }
        return !missing;
    }
    /** For a block that `takes` turned down although it has `! always`. */
    whyNotTaken(block) {
        if (!isAlways(block))
            return undefined;
        const missing = this.#missingIn(block.text);
        return this.#refusal ?? (missing && `it needs $${missing}, which was never captured`);
    }
    /** Without its value, `rm -r $folder/` would name another folder. A default makes it safe. */
    #missingIn(text) {
        const names = text.match(/(?<=\$)\w+|(?<=\$\{)\w+\b(?!:[-=])/g) ?? [];
        return names.find((name) => this.#missing.has(name));
    }
}
function isAlways(step) {
    return step.kind === 'block' && step.settings.always === true;
}

// EXTERNAL MODULE: ./build/compiled/run/steps/directives.js + 1 modules
var directives = __nccwpck_require__(8411);
// EXTERNAL MODULE: ./build/compiled/run/steps/foreground.js + 1 modules
var foreground = __nccwpck_require__(4735);
;// CONCATENATED MODULE: ./build/compiled/run/steps/suite-pass.js
// One pass through the steps of a suite.












// A step that starts no process waits for nothing, and a row of them would hold the event loop.
const OWN_STEPS_PER_TURN = 32;
let ownStepCount = 0;
class SuitePass {
    #steps;
    #suite;
    #onTest;
    #names;
    #cleanUp;
    #background;
    #scope;
    /** Set once the remaining commands are not to run. */
    #skipReason;
    /** A failure set that reason, so the blocks with `! always` may still run. */
    #isCutShort = false;
    constructor(parsed, suite, onTest) {
        this.#suite = suite;
        this.#steps = suite.settings.options.isolate
            ? [{ kind: 'tmpdir', line: 1 }, ...parsed.steps]
            : parsed.steps;
        this.#onTest = onTest;
        this.#background = new Background(suite);
        this.#cleanUp = new CleanUp(parsed.steps);
        for (const step of parsed.steps) {
            if (step.kind === 'setenv')
                suite.secrets.learn(step.name, step.value);
        }
        this.#scope = (0,directives/* initialScope */.rh)(this.#suite);
        this.#names = new test_names/* TestNames */.B7(parsed, suite.secrets);
    }
    async run() {
        // A suite that has not begun has nothing to clean up.
        if (this.#suite.isStopped())
            this.#skipReason = totals/* NOT_RUN_FAIL_FAST */.G2;
        for (const step of this.#steps) {
            await this.#take(step);
            const startsNoProcess = step.kind !== 'block' || step.builtin !== undefined;
            if (startsNoProcess && ++ownStepCount % OWN_STEPS_PER_TURN === 0)
                await (0,promises_.setImmediate)();
            if (this.#suite.isStopped())
                this.#cutShort(totals/* NOT_RUN_FAIL_FAST */.G2);
        }
        const skipReason = this.#isCutShort ? this.#skipReason : undefined;
        for (const test of await this.#background.finish(skipReason))
            this.#onTest(test);
    }
    async #take(step) {
        const suite = this.#suite;
        const verdict = this.#verdictWithoutRunning(step);
        if (suite.settings.options.debug)
            suite.emit({ type: 'traced', text: traceOf(step) });
        if (verdict) {
            if (step.kind !== 'block')
                return;
            this.#cleanUp.noteEnd(step);
            if (step.builtin)
                return;
            return this.#onTest({
                ...(0,foreground/* identityOf */.c)(step, this.#names, suite),
                durationMs: 0,
                verdict,
                warnings: [],
            });
        }
        if (step.kind === 'block')
            return this.#cleanUp.noteEnd(step, await this.#runBlock(step));
        if (step.kind !== 'message')
            return this.#apply(step);
        suite.emit({
            type: 'messagePrinted',
            line: step.line,
            text: step.text,
            always: step.always,
        });
    }
    #verdictWithoutRunning(step) {
        if (this.#skipReason !== undefined && !(this.#isCutShort && this.#cleanUp.takes(step))) {
            const why = this.#isCutShort && step.kind === 'block' && this.#cleanUp.whyNotTaken(step);
            return {
                kind: 'skipped',
                reason: why ? `${this.#skipReason}, and ${why}` : this.#skipReason,
            };
        }
        if (step.kind === 'block' && step.settings.skip !== undefined) {
            return { kind: 'skipped', reason: step.settings.skip };
        }
        return this.#suite.run.signal?.aborted ? { kind: 'unfinished' } : undefined;
    }
    async #apply(directive) {
        try {
            const applied = await (0,directives/* applyDirective */.Y5)(directive, this.#scope, this.#suite);
            if (!('skip' in applied))
                this.#scope = applied;
            else if (this.#isCutShort) {
                this.#cleanUp.refuse(`the rest of the suite is skipped: ${applied.skip}`);
            }
            else
                this.#skipReason = applied.skip;
        }
        catch (error) {
            const place = (0,totals/* placeAtLine */.LE)((0,suite_context/* fileOf */.W7)(directive, this.#suite), directive.line);
            this.#failToPrepare((0,run_problems/* failedTest */.s)(`! ${directive.kind}`, place, { kind: 'error', error }));
        }
    }
    /** Gives what the block has captured. */
    async #runBlock(block) {
        const suite = this.#suite;
        const identity = (0,foreground/* identityOf */.c)(block, this.#names, suite);
        if (block.builtin) {
            try {
                this.#scope = runBuiltin(block.builtin, block, this.#scope, suite);
            }
            catch (error) {
                suite.updater?.haltAfter(block);
                const test = (0,judge_verdict/* toTest */.eI)(identity, (0,judge_verdict/* systemError */.Oj)(error, identity.place));
                if (block.builtin === 'cd')
                    this.#failToPrepare(test);
                else
                    this.#record({ test });
            }
            return undefined;
        }
        if (block.background) {
            const start = await this.#background.start(identity, block, this.#scope);
            if (start.kind === 'finished')
                return this.#record(start);
            this.#scope = (0,run_scope/* withVariables */.sO)(this.#scope, start.captures, suite.secrets);
            return start.captures;
        }
        if (!(block.case ?? block.settings.cases)) {
            return this.#record(await (0,foreground/* runTest */.Y)(identity, block, this.#scope, suite));
        }
        const { runCases } = await Promise.all(/* import() */[__nccwpck_require__.e(8616), __nccwpck_require__.e(683)]).then(__nccwpck_require__.bind(__nccwpck_require__, 683));
        let captures;
        for await (const finished of runCases(block, this.#scope, this.#names, suite)) {
            captures = this.#record(finished);
        }
        return captures;
    }
    #record({ test, captures = {} }) {
        const { settings, secrets } = this.#suite;
        this.#scope = (0,run_scope/* withVariables */.sO)(this.#scope, captures, secrets);
        this.#onTest(test);
        if (test.verdict.kind !== 'failed')
            return captures;
        const isLate = (0,suite_context/* isOutOfTime */.bK)(this.#suite);
        if (isLate)
            this.#cleanUp.refuse('no time is left for a clean-up');
        // The later blocks have points of their own to give.
        const goesOn = test.points ?? settings.options.keepGoing ?? settings.mode.keepGoing;
        if (isLate || !goesOn)
            this.#cutShort(`the command at ${this.#placeOf(test)} failed`);
        return captures;
    }
    /**
     * A failed `cd`, `tmpdir`, `home` or `copy` stops even `--keep-going` and `! always`: in the wrong
     * folder, a later `rm` would take the wrong files. After another failure it is no failure itself.
     */
    #failToPrepare(test) {
        const place = this.#placeOf(test);
        const isFirst = !this.#isCutShort;
        if (isFirst)
            this.#onTest(test);
        this.#cleanUp.refuse(`a clean-up is not safe after ${isFirst ? 'that' : `${place} failed too`}`);
        this.#cutShort(`the command at ${place} failed`);
    }
    #cutShort(reason) {
        if (this.#skipReason !== undefined)
            return;
        this.#skipReason = reason;
        this.#isCutShort = true;
    }
    #placeOf({ place: { file }, line }) {
        return file === this.#suite.entry.file ? `line ${line}` : `${file}:${line}`;
    }
}
function traceOf(step) {
    const span = step.kind === 'block' ? ` from line ${step.firstLine} to ${step.lastLine}` : '';
    return `parsed line ${step.line}: ${step.kind}${span}`;
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/suite-ending.js




/** `events` are those of one pass. `compat` chooses whose log it is. */
function suiteEndingOf(entry, tests, events, compat) {
    const { file, settings } = entry;
    const times = { startedAt: '', durationMs: 0, warnings: [] };
    const suite = { ...times, file, reproduce: '', messages: [], tests };
    const exitRule = settings.mode.exitCodes.rule;
    const outcome = { exitRule, interrupted: false, errors: [], suites: [suite] };
    const code = (0,totals/* exitCodeOf */.FO)(outcome);
    const result = { ...times, ...outcome, version: result_result/* RESULT_VERSION */.Rr, exitCode: code };
    const all = [
        { type: 'runStarted', suiteCount: 1 },
        { type: 'suiteStarted', file, path: (0,load_suite/* pathOf */.XM)(entry) },
        ...events,
        ...tests.map((test) => ({ type: 'testFinished', file, test })),
        { type: 'suiteFinished', suite },
        { type: 'runFinished', result },
    ];
    const reporter = (0,choose_reporter/* chooseReporter */.r)({ color: 'never' }, { ...settings.options, compat }, false);
    return { tests, code, log: all.flatMap(reporter).join('\n') };
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/passes.js
// The passes through one suite: one, or more under `--retries` and `--repeat`.











async function runPasses({ suite, bytes }, task, finish) {
    const { run, entry } = task;
    const { repeat = 1, retries = 0, update } = entry.settings.options;
    const passCount = repeat + retries;
    // With more passes or a build's rules to come, no verdict is final yet.
    const isFinal = passCount === 1 && !entry.suiteRules;
    const passes = [];
    do {
        const secrets = run.secrets.copy();
        const updater = update &&
            new (await Promise.all(/* import() */[__nccwpck_require__.e(1210), __nccwpck_require__.e(8185), __nccwpck_require__.e(3041)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3041))).SuiteUpdater({ run, entry, secrets, suite, bytes }, passes.length >= retries);
        const pass = await runPass(suite, task, { secrets, updater }, isFinal ? finish : undefined);
        passes.push(pass);
        const hasFailed = pass.tests.some(({ verdict }) => verdict.kind === 'failed');
        if (repeat === 1 ? !hasFailed : hasFailed && run.failFast)
            break;
        // Where no process starts, nothing else lets a signal be heard.
        await (0,promises_.setImmediate)();
    } while (passes.length < passCount && !run.signal?.aborted && !run.failFast?.hasFailed);
    if (!isFinal) {
        const tests = passes.map((pass) => pass.tests);
        const combine = repeat > 1 ? combineRepeats : combineRetries;
        (0,redact/* redact */.E)(passCount > 1 ? combine(tests) : tests.flat(), run.secrets).forEach(finish);
    }
    return passes.flatMap(({ warnings }) => warnings);
}
async function runPass(suite, task, { secrets, updater }, onTest) {
    const { run, entry, progress, used } = task;
    const { settings, suiteRules, place = (0,totals/* placeAtLine */.LE)(entry.file), timeoutMs = Infinity } = entry;
    const cleanUps = [];
    const events = [];
    const tests = [];
    const warnings = [];
    const context = {
        run,
        entry,
        settings,
        secrets,
        updater,
        used,
        progress,
        deadlineMs: timeoutMs < Infinity ? (0,clock/* nowMs */.T)() + timeoutMs : Infinity,
        // A pass that is judged as a whole, as a retry or a test of a build is, runs to its end.
        isStopped: () => run.failFast?.hasFailed === true && onTest !== undefined && !entry.place,
        defer: (cleanUp) => cleanUps.push(cleanUp),
        emit(event) {
            const redacted = (0,redact/* redact */.E)(event, secrets);
            if (suiteRules)
                events.push(redacted);
            task.emit(redacted);
        },
    };
    const record = (test) => {
        const redacted = (0,redact/* redact */.E)(test, secrets);
        tests.push(redacted);
        onTest?.(redacted);
    };
    let overdue;
    try {
        if (suite.session) {
            await (await __nccwpck_require__.e(/* import() */ 7452).then(__nccwpck_require__.bind(__nccwpck_require__, 7452))).runSession(suite.session, context, record);
        }
        else
            await new SuitePass(suite, context, record).run();
        if (entry.onlyCases && tests.every((test) => !test.case && test.verdict.kind === 'passed')) {
            record((0,run_problems/* failedTest */.s)('(filter)', (0,totals/* placeAtLine */.LE)(entry.file), {
                kind: 'noSuchCase',
                name: entry.onlyCases.join(' or '),
            }));
        }
        const { ifNothingRuns: reason } = suite;
        if (reason &&
            !context.isStopped() &&
            tests.every(({ verdict }) => verdict.kind === 'skipped')) {
            record((0,run_problems/* failedTest */.s)('(nothing ran)', (0,totals/* placeAtLine */.LE)(entry.file), { kind: 'nothingRan', reason }));
        }
        if (timeoutMs < Infinity) {
            overdue = (0,entry_time/* asOverdue */.t)(tests, {
                limitMs: timeoutMs,
                leftMs: context.deadlineMs - (0,clock/* nowMs */.T)(),
                place,
            });
            overdue?.slice(tests.length).forEach(record);
        }
        if (task.outlast && !tests.some(({ verdict }) => verdict.kind === 'failed')) {
            for (const cleanUp of cleanUps.splice(0))
                task.outlast(cleanUp);
        }
    }
    finally {
        // In reverse, so that processes are gone before their folder is.
        for (const cleanUp of cleanUps.reverse()) {
            try {
                await cleanUp();
            }
            catch (error) {
                warnings.push({ kind: 'suite', message: `could not clean up: ${(0,errors/* reasonOf */.A3)(error)}` });
            }
        }
    }
    const pass = { tests: overdue ?? tests, warnings: (0,redact/* redact */.E)(warnings, secrets) };
    if (overdue || !suiteRules)
        return pass;
    const ending = suiteEndingOf(entry, tests, events, suiteRules.logMode);
    return { ...pass, tests: judgeSuiteByRules(ending, suiteRules, place) };
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/run-entry.js
// One entry, from its source to its result.







async function runEntry(task) {
    const { run, progress, outlast } = task;
    const mayStart = run.failFast?.mayStart(task.entry) ?? true;
    const entry = mayStart && task.entry.atItsTurn
        ? { ...task.entry, ...(await task.entry.atItsTurn()) }
        : task.entry;
    const { file } = entry;
    const ownName = entry.name === file || entry.group ? undefined : entry.name;
    const { name, reproduce } = (0,redact/* redact */.E)({ name: ownName, reproduce: entry.reproduce }, run.secrets);
    const path = (0,load_suite/* pathOf */.XM)(entry);
    const startedAt = new Date().toISOString();
    const startMs = (0,clock/* nowMs */.T)();
    const messages = new Set();
    const tests = [];
    const warnings = [];
    const used = run.options.tracksFiles
        ? new (await __nccwpck_require__.e(/* import() */ 9757).then(__nccwpck_require__.bind(__nccwpck_require__, 9757))).UsedFiles()
        : undefined;
    if (path)
        used?.add(path);
    const emit = (event) => {
        if (event.type === 'messagePrinted' && event.always)
            messages.add(event.text);
        if (event.type === 'testFinished')
            tests.push(event.test);
        task.emit(event);
    };
    const finish = (test) => emit({ type: 'testFinished', file, test });
    emit({ type: 'suiteStarted', file, name, path });
    // In a group, each test that never started must still have a name of its own.
    const loaded = (run.signal?.aborted || !mayStart) && !entry.group
        ? undefined
        : await (0,load_suite/* loadSuite */.bu)(entry, (each) => used?.add(each));
    if (loaded?.kind === 'ready') {
        for (const problem of loaded.suite.warnings) {
            // A warning's line is one of the suite's own file.
            const place = problem.path ? `${(0,file_entry/* fileIn */.Ed)(entry, problem, run.root)}:${problem.line}: ` : '';
            const line = problem.path ? undefined : problem.line;
            const warning = { kind: 'suite', line, message: place + problem.message };
            warnings.push((0,redact/* redact */.E)(warning, run.secrets));
        }
        const suite = entry.narrow?.(loaded.suite) ?? loaded.suite;
        warnings.push(...(await runPasses({ ...loaded, suite }, { run, entry, emit, progress, used, outlast }, finish)));
    }
    else if (loaded && !run.signal?.aborted) {
        (0,redact/* redact */.E)((0,load_suite/* testsInPlaceOf */.FW)(loaded, entry, run), run.secrets).forEach(finish);
    }
    else {
        const identity = { name: totals/* PLACEHOLDER_NAMES */.jv.notStarted, line: 1, place: (0,totals/* placeAtLine */.LE)(file) };
        const attempt = (0,judge_verdict/* bareAttempt */.CH)(run.signal?.aborted ? { kind: 'unfinished' } : { kind: 'skipped', reason: totals/* NOT_RUN_FAIL_FAST */.G2 });
        finish((0,redact/* redact */.E)((0,judge_verdict/* toTest */.eI)(identity, attempt), run.secrets));
    }
    if (used)
        emit({ type: 'filesUsed', name: entry.name, path, ...used.found });
    const durationMs = Math.round((0,clock/* nowMs */.T)() - startMs);
    const result = {
        file,
        name,
        reproduce,
        startedAt,
        durationMs,
        messages: [...messages],
        warnings,
        tests,
        partial: (entry.narrow ?? entry.takesCase) && true,
    };
    emit({ type: 'suiteFinished', suite: result });
    return result;
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/schedule-by-needs.js
// Starts entries that depend on others, share a lock or take several jobs.


/** Starts each entry as soon as its needs allow, in the given order where there is a choice. */
async function runByNeeds(entries, run, runOne) {
    const { jobs = 1 } = run.options;
    const waiting = new Set(entries);
    const running = new Map();
    const unended = new Set(entries.map(({ name }) => name));
    const failed = new Set();
    const held = new Set();
    const cleanUps = [];
    let freeJobs = jobs;
    const jobsOf = ({ needs }) => Math.min(jobs, needs?.jobs ?? 1);
    const mayStart = (entry) => jobsOf(entry) <= freeJobs &&
        !entry.needs?.locks?.some((lock) => held.has(lock)) &&
        !entry.needs?.after?.some((name) => unended.has(name));
    const take = async (entry) => {
        const { locks = [], passed = [], outlasts } = entry.needs ?? {};
        freeJobs -= jobsOf(entry);
        for (const lock of locks)
            held.add(lock);
        const unmet = passed.filter((name) => failed.has(name));
        const result = await runOne(entry, {
            entry: unmet.length > 0 ? notRun(entry, unmet) : entry,
            outlast: outlasts ? (cleanUp) => cleanUps.push(cleanUp) : undefined,
        });
        if ((0,totals/* countTests */.tu)([result]).failed > 0)
            failed.add(entry.name);
        unended.delete(entry.name);
        for (const lock of locks)
            held.delete(lock);
        freeJobs += jobsOf(entry);
        running.delete(entry);
    };
    try {
        while (waiting.size + running.size > 0) {
            for (const entry of waiting) {
                if (freeJobs === 0)
                    break;
                if (!mayStart(entry))
                    continue;
                waiting.delete(entry);
                running.set(entry, take(entry));
            }
            if (running.size === 0)
                throw new Error(`${[...unended].join(', ')} wait for each other`);
            await Promise.race(running.values());
        }
    }
    finally {
        // If one throws, the others must still stop their processes.
        await Promise.allSettled(running.values());
        for (const cleanUp of cleanUps.reverse())
            await quietly(cleanUp);
    }
}
/** Its entry's result has been reported already, so there is no place for an error. */
async function quietly(cleanUp) {
    try {
        await cleanUp();
    }
    catch {
        // The other clean-ups must still run.
    }
}
function notRun(entry, names) {
    const place = entry.place ?? (0,totals/* placeAtLine */.LE)(entry.file);
    const test = (0,run_problems/* failedTest */.s)(entry.name, place, { kind: 'needsFailed', names });
    return { ...entry, atItsTurn: undefined, source: { kind: 'decided', tests: [test] } };
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/schedule.js
// Runs suites side by side, but sends their events one suite after the other, in the plan's order.




async function runAll(entries, run, onEvent) {
    const { jobs = 1, timings } = run.options;
    // An entry's events, while an earlier one is still running.
    const held = new Map(entries.map((entry) => [entry, []]));
    const ended = new Set();
    let sentCount = 0;
    const release = () => {
        for (let entry = entries[sentCount]; entry; entry = entries[++sentCount]) {
            const events = held.get(entry) ?? [];
            held.delete(entry);
            for (const event of events)
                onEvent(event);
            if (!ended.has(entry))
                return;
        }
    };
    const runOne = async (entry, changes) => {
        const progress = (line, name, verdict) => onEvent({
            type: 'progressed',
            suitesDone: ended.size,
            file: entry.file,
            line,
            ...(0,redact/* redact */.E)({ name, entry: entry.name }, run.secrets),
            verdict,
        });
        const result = await runEntry({
            run,
            entry: changes?.entry ?? entry,
            outlast: changes?.outlast,
            emit(event) {
                if (event.type === 'testFinished') {
                    const { line, name, verdict } = event.test;
                    if (verdict.kind === 'failed' && run.failFast)
                        run.failFast.hasFailed = true;
                    if (run.options.tracksProgress)
                        progress(line, name, { kind: verdict.kind });
                }
                const events = held.get(entry);
                if (events)
                    events.push(event);
                else
                    onEvent(event);
            },
            progress,
        });
        ended.add(entry);
        release();
        return result;
    };
    release();
    const ordered = jobs > 1 && timings ? (0,plan_timings/* longestFirst */.z)(entries, timings) : entries;
    if (entries.some(({ needs }) => needs)) {
        return runByNeeds(ordered, run, runOne);
    }
    const queue = ordered.values();
    const work = async () => {
        for (const entry of queue)
            await runOne(entry);
    };
    // Settled, not all: if one worker throws, the others must still stop their processes.
    const outcomes = await Promise.allSettled(Array.from({ length: Math.min(jobs, entries.length) }, work));
    for (const outcome of outcomes)
        if (outcome.status === 'rejected')
            throw outcome.reason;
}

;// CONCATENATED MODULE: ./build/compiled/run/entries/run-suites.js
// A whole run: options in, events and one result out.













/** As the library's `runSuites`, for options whose types are checked. `warnings` are about them. */
async function runSuites(options, warnings = []) {
    // Our own signal, since every running command listens to it.
    const stopper = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, stopper.signal);
    const stop = () => stopper.abort(options.signal?.reason);
    const thrown = [];
    const onEvent = (event) => {
        try {
            if (thrown.length === 0)
                options.onEvent?.(event);
        }
        catch (error) {
            thrown.push(error);
            stop();
        }
    };
    if (options.signal?.aborted)
        stop();
    options.signal?.addEventListener('abort', stop);
    try {
        const result = await runInContext(await createContext({ ...options, onEvent, signal: stopper.signal }), warnings);
        onEvent({ type: 'runFinished', result });
        if (thrown.length > 0)
            throw thrown[0];
        return result;
    }
    finally {
        options.signal?.removeEventListener('abort', stop);
    }
}
async function runInContext(run, optionWarnings) {
    const { options, settings, secrets } = run;
    const { exitCodes } = settings.mode;
    const startedAt = new Date().toISOString();
    const startMs = (0,clock/* nowMs */.T)();
    const plan = await (0,make_plan/* makePlan */.C)(run);
    const suites = await runPlan(plan.entries, run);
    const interrupted = run.signal?.aborted ?? false;
    const outcome = {
        exitRule: exitCodes.rule,
        interrupted,
        errors: (0,redact/* redact */.E)([...(plan.errors ?? []), ...(options.allowEmpty ? [] : plan.misses)], secrets),
        suites,
    };
    return {
        version: result_result/* RESULT_VERSION */.Rr,
        startedAt,
        durationMs: Math.round((0,clock/* nowMs */.T)() - startMs),
        exitCode: (interrupted && exitCodes.interrupted) ||
            (0,totals/* exitCodeOf */.FO)(outcome, (0,exit_codes/* interruptedCode */.Sc)(run.signal?.reason)),
        partial: plan.isPartial || (run.failFast && suites.some(fail_fast/* wasStopped */.t)) ? true : undefined,
        shard: plan.shard,
        score: (0,score/* scoreOf */.uw)(outcome),
        warnings: (0,redact/* redact */.E)([
            ...optionWarnings,
            ...(run.launcherWarning ? [run.launcherWarning] : []),
            ...(plan.warnings ?? []),
            ...(options.allowEmpty ? plan.misses : []),
            ...(0,totals/* skipWarnings */.zA)(suites),
        ], secrets),
        notes: plan.notes?.length ? (0,redact/* redact */.E)(plan.notes, secrets) : undefined,
        ...outcome,
    };
}
async function runPlan(entries, run) {
    const suites = [];
    const emitter = new RelocatingEmitter(run.root, (event) => {
        if (event.type === 'suiteFinished')
            suites.push(event.suite);
        run.options.onEvent?.(event);
    });
    const emit = (event) => emitter.emit(event);
    emit({ type: 'runStarted', suiteCount: countSuites(entries) });
    const emitJoined = joinGroups(entries, run.secrets, emit);
    const writer = run.options.update &&
        new (await __nccwpck_require__.e(/* import() */ 5010).then(__nccwpck_require__.bind(__nccwpck_require__, 5010))).UpdateWriter(entries, run, emitJoined);
    await runAll(entries, run, writer?.take ?? emitJoined);
    writer?.finish();
    await emitter.drained;
    return suites;
}

// EXTERNAL MODULE: ./build/compiled/cli/failed/record.js
var record = __nccwpck_require__(6472);
// EXTERNAL MODULE: ./build/compiled/report/inert-text.js
var inert_text = __nccwpck_require__(1273);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __nccwpck_require__(430);
// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var terminal = __nccwpck_require__(7965);
;// CONCATENATED MODULE: ./build/compiled/cli/progress.js
// The line at the bottom of a terminal: how far the run is, and which test has run longest.




const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
// A wide character would wrap the line, and only its last row would be cleared.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];
class Progress {
    #timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
    /** By entry, in the order in which they started. */
    #running = new Map();
    #suiteCount = 0;
    #suitesDone = 0;
    #failedCount = 0;
    #isDrawn = false;
    /** Prints the event's lines above the progress line. */
    show(event, lines) {
        if (event.type === 'runStarted')
            this.#suiteCount = event.suiteCount;
        if (event.type === 'progressed')
            this.#track(event);
        if (lines.length > 0)
            this.#clear();
        (0,terminal/* printLines */.tj)(lines);
    }
    stop() {
        clearInterval(this.#timer);
        this.#clear();
    }
    #track({ entry, file, line, name, suitesDone, verdict }) {
        this.#running.delete(entry);
        this.#suitesDone = suitesDone;
        if (verdict?.kind === 'failed')
            this.#failedCount++;
        if (verdict === undefined) {
            this.#running.set(entry, { text: `${(0,visible/* visible */.R)(file)}:${line}  ${name}`, sinceMs: Date.now() });
        }
    }
    #draw() {
        const [longest] = this.#running.values();
        if (!longest)
            return this.#clear();
        const seconds = `${Math.floor((Date.now() - longest.sinceMs) / 1000)}s`.padStart(4);
        const failed = this.#failedCount > 0 ? ` ${(0,quantities/* formatCount */.B4)(this.#failedCount)} failed ` : '';
        const line = `${seconds} [${this.#suitesDone + 1}/${this.#suiteCount}]${failed} ${longest.text}`;
        (0,terminal/* print */.yy)(CLEAR_LINE + NO_WRAP + (0,visible/* shorten */.m)((0,inert_text/* inertText */.U)(line), (process.stdout.columns || 80) - 1) + WRAP);
        this.#isDrawn = true;
    }
    #clear() {
        if (this.#isDrawn)
            (0,terminal/* print */.yy)(CLEAR_LINE);
        this.#isDrawn = false;
    }
}

// EXTERNAL MODULE: ./build/compiled/cli/reports.js
var reports = __nccwpck_require__(3472);
// EXTERNAL MODULE: ./build/compiled/cli/common/subcommand.js
var subcommand = __nccwpck_require__(7034);
;// CONCATENATED MODULE: ./build/compiled/cli/run-and-report.js
// A run at the command line: its log, its files, and how it ends.











async function runAndReport(args, reader) {
    const { TESH_RESULTS_DIR: folder } = process.env;
    const results = folder
        ? new (await __nccwpck_require__.e(/* import() */ 6364).then(__nccwpck_require__.bind(__nccwpck_require__, 6364))).ResultsFolder(folder, args)
        : undefined;
    try {
        const given = reader.parse();
        if (!given.list)
            results?.leaveUnfinished();
        const { flags, what } = await reader.complete(given);
        return await runUntilDone(flags, what, results);
    }
    catch (error) {
        if (!(error instanceof errors/* Answered */.GV))
            results?.leaveError(error);
        throw error;
    }
}
async function runUntilDone(flags, what, results) {
    const listeners = { note: terminal/* printError */.yJ, warn: terminal/* printError */.yJ, onBadTimings: refuse };
    // `onlyFailed` reads those files, since here they also say which suites to look for.
    const all = { ...(await (0,from_flags/* runOptionsOf */.Fq)({ ...flags, failedFrom: undefined }, listeners)), ...what };
    const asked = (flags.failed ?? flags.failedFrom)
        ? (await Promise.all(/* import() */[__nccwpck_require__.e(7934), __nccwpck_require__.e(372)]).then(__nccwpck_require__.bind(__nccwpck_require__, 372))).onlyFailed(flags, all)
        : all;
    if (flags.list)
        return (await __nccwpck_require__.e(/* import() */ 7511).then(__nccwpck_require__.bind(__nccwpck_require__, 7511))).listTests(asked);
    if ((0,reports/* asksForFiles */.h2)(flags)) {
        await (await __nccwpck_require__.e(/* import() */ 1524).then(__nccwpck_require__.bind(__nccwpck_require__, 1524))).checkReportsOfRun(flags, asked);
    }
    // Not earlier: with a handler, a signal could not end a read of standard input that blocks.
    const { signal, received } = (0,interruption/* catchInterruption */.H)();
    const run = (options, complete) => runOnce(flags, options, results, complete);
    const options = { ...asked, signal };
    const watcher = flags.watch && (await __nccwpck_require__.e(/* import() */ 827).then(__nccwpck_require__.bind(__nccwpck_require__, 827)));
    const exitCode = watcher
        ? await watcher.watch({ options, namedSuites: all.suites, paths: flags.watchPath ?? [], run })
        : await run(options);
    const name = received();
    return name ? ((0,modes/* modeOf */.V)(asked.compat).exitCodes.interrupted ?? (0,subcommand/* exitBySignal */.I)(name)) : exitCode;
}
async function runOnce(flags, options, results, complete = (result) => result) {
    const reporter = (0,choose_reporter/* chooseReporter */.r)(flags, options, (0,terminal/* isTerminal */.Hd)(1));
    const progress = (0,terminal/* isTerminal */.Hd)(1) && (0,choose_reporter/* reporterName */.Z)(flags, options) === 'pretty' ? new Progress() : undefined;
    const triage = await (0,reports/* loadTriageOfRun */.R2)(flags);
    const proposals = [];
    const onEvent = (event) => {
        options.onEvent?.(event);
        if (event.type === 'runFinished')
            return;
        if (event.type === 'fileRevised' && !event.written)
            proposals.push(event);
        if (progress)
            progress.show(event, reporter(event));
        else
            (0,terminal/* printLines */.tj)(reporter(event));
    };
    const update = options.update ?? (flags.difftool ? 'propose' : undefined);
    const tracksProgress = progress !== undefined;
    const ran = await runSuites({ ...options, update, onEvent, tracksProgress }).finally(() => progress?.stop());
    recordFailures(ran, options, flags);
    const whole = complete(ran);
    const result = triage(whole);
    (0,terminal/* printLines */.tj)(reporter({ type: 'runFinished', result }));
    const exitCode = await (0,reports/* finishReports */.fD)(result, flags, results?.leave(whole));
    if (flags.difftool && !result.interrupted) {
        await (await __nccwpck_require__.e(/* import() */ 5122).then(__nccwpck_require__.bind(__nccwpck_require__, 5122))).showInDifftool(flags.difftool, proposals);
    }
    return exitCode;
}
/** A cache folder that cannot be written matters only to someone who uses `--failed`. */
function recordFailures(result, options, { failed }) {
    try {
        (0,record/* updateRecord */.vL)(result, options);
    }
    catch (error) {
        if (failed)
            (0,terminal/* printError */.yJ)(`cannot keep the record for --failed: ${(0,errors/* reasonOf */.A3)(error)}`);
    }
}
function refuse(message) {
    throw new errors/* UsageError */.eb(message);
}


/***/ }),

/***/ 5741:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: function() { return /* binding */ skipReasonIn; },
/* harmony export */   w: function() { return /* binding */ noCaseWarning; }
/* harmony export */ });
// Reads what a test framework says of a test that did not fail: why it was skipped, or that no
// case ran. Passing tests pay for this, so it is a few regexes and imports nothing.
// Each is anchored by a literal, and its group is the reason.
const SKIP_REASONS = [
    // GoogleTest
    /:\d+: Skipped\r?\n(?!\[ {2}SKIPPED)(.+)/,
    // Catch2 3
    /: SKIPPED:\r?\nexplicitly with messages?:\r?\n((?: {2}.*\r?\n){1,4})/,
    /\d: skipped: '(.+)'/,
    // Boost.Test
    /" is skipped because (.+)/,
    // Unity
    /:IGNORE: (.+)/,
    // Criterion
    /^\[SKIP\] \w+::\w+: (?!Test is disabled)(.+)/m,
    // pytest, with -rs or -v
    /^SKIPPED \[\d+\] \S+: (.+)/m,
    / SKIPPED \(([^\n()]+)\)/,
    // unittest, with -v
    / \.\.\. skipped ['"](.{1,300})['"]/,
    // Go
    /\.go:\d+: (.{1,300})\r?\n *--- SKIP: /,
    // Rust
    / \.\.\. ignored, (.+)/,
    // TAP, bats and Test::More
    /^(?:ok \d[^#\n]*|1\.\.0 )# skip\S* (.+)/im,
];
const NO_CASE = /\[==========\] 0 tests from 0 test (?:suites|cases) ran|^No tests ran\r?$/m;
const SOME_CASE = /\[==========\] [1-9]\d* tests? from |^All tests passed \(|^test cases: /m;
/** The reason that the framework gave for the first case that it skipped. */
function skipReasonIn(output) {
    for (const pattern of SKIP_REASONS) {
        const reason = pattern.exec(output)?.[1]?.replace(/\s+/g, ' ').trim();
        if (reason)
            return reason;
    }
    return undefined;
}
/** For a GoogleTest or Catch2 program that returned 0 although its filter chose no case. */
function noCaseWarning(output) {
    const said = NO_CASE.exec(output)?.[0];
    if (said === undefined || SOME_CASE.test(output))
        return undefined;
    const framework = said.startsWith('[') ? 'GoogleTest' : 'Catch2';
    return `passed, but ${framework} ran no test case; check the filter that chooses them`;
}


/***/ }),

/***/ 9653:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ NEVER_SEARCHED; },
/* harmony export */   o: function() { return /* binding */ Crawl; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8979);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6501);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1614);
// Lists folders for tinyglobby, which walks them. Its own listing would follow links in circles, lose
// names that are not UTF-8, and pass over a folder that it cannot read without a word.





const NEVER_SEARCHED = ['node_modules', '.git'];
// Emacs's lock links and macOS's resource forks.
const JUNK = /^\.[#_]/;
class Crawl {
    /** Why each of these folders could not be listed. */
    unreadable = new Map();
    #realFolders = new Map();
    #followed = new Set();
    #standIn;
    /** A folder that cannot be listed seems to hold a file named `standIn`. */
    constructor(standIn) {
        this.#standIn = standIn;
    }
    list(given) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(given);
        try {
            const real = this.#enter(folder);
            return real === undefined ? [] : itemsOf(real);
        }
        catch (error) {
            if (!['ENOENT', 'ENOTDIR'].includes((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
                this.unreadable.set(folder, error);
            return this.#standIn === undefined ? [] : [item(this.#standIn, false)];
        }
    }
    /** The folder's real path. None for a link that was followed before, or leads to a folder above. */
    #enter(folder) {
        const parent = this.#realFolders.get(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder));
        const here = parent === undefined ? folder : node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, node_path__WEBPACK_IMPORTED_MODULE_1__.basename(folder));
        const real = (0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(here);
        if (real !== here && parent !== undefined) {
            if (this.#followed.has(here) || this.#isAbove(real, folder))
                return undefined;
            this.#followed.add(here);
        }
        this.#realFolders.set(folder, real);
        return real;
    }
    #isAbove(real, folder) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder);
        const above = parent === folder ? undefined : this.#realFolders.get(parent);
        return above !== undefined && (above === real || this.#isAbove(real, parent));
    }
}
function itemsOf(folder) {
    let entries = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(folder), { withFileTypes: true });
    if (entries.some(({ name }) => name.includes('\ufffd'))) {
        const names = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(folder), 'buffer').map(_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj);
        entries = names.map((name) => ({ ...item(name, false), isSymbolicLink: () => true }));
    }
    return entries.flatMap((entry) => {
        const { name } = entry;
        const stats = entry.isSymbolicLink() ? (0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name)) : entry;
        if (stats?.isDirectory())
            return item(name, true);
        // A link that leads nowhere must fail as unreadable, not vanish.
        return JUNK.test(name) || stats?.isFile() === false ? [] : item(name, false);
    });
}
function item(name, isFolder) {
    return {
        name,
        isFile: () => !isFolder,
        isDirectory: () => isFolder,
        isSymbolicLink: () => false,
    };
}


/***/ }),

/***/ 410:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AO: function() { return /* binding */ looksLikeGlob; },
/* harmony export */   R8: function() { return /* binding */ filesOf; },
/* harmony export */   TI: function() { return /* binding */ glob; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _crawl_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9653);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8162);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8179);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1614);
// From a file, a folder or a glob to files.





function looksLikeGlob(pattern) {
    return /[*?[{]/.test(pattern);
}
/**
 * The files that a path or a glob names. A folder stands for what `inFolder` matches there. A name
 * that exists is taken literally, whatever characters it holds.
 */
async function filesOf(pattern, inFolder, cwd) {
    const literal = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern);
    const stats = (0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(literal);
    if (stats)
        return stats.isDirectory() ? glob(inFolder, literal) : [literal];
    return looksLikeGlob(pattern) ? glob(pattern, cwd) : [];
}
/**
 * Gives each file once, and throws if a folder cannot be listed. A caller that passes `crawl` may get
 * a file under several names, and finds the folders that could not be listed in `crawl.unreadable`.
 */
async function glob(patterns, cwd, crawl) {
    const walk = crawl ?? new _crawl_js__WEBPACK_IMPORTED_MODULE_1__/* .Crawl */ .o();
    const found = await (await Promise.all(/* import() */[__nccwpck_require__.e(3382), __nccwpck_require__.e(4194)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4194))).matchGlob([patterns].flat(), cwd, walk);
    if (crawl)
        return found;
    for (const [folder, error] of walk.unreadable) {
        throw new Error((0,_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotRead */ .U0)(`the folder ${folder}`, error));
    }
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutAliases */ .JW)(found);
}


/***/ }),

/***/ 8162:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gt: function() { return /* binding */ displayPath; },
/* harmony export */   JW: function() { return /* binding */ withoutAliases; },
/* harmony export */   PX: function() { return /* binding */ realFolder; },
/* harmony export */   SS: function() { return /* binding */ compareNumbered; },
/* harmony export */   TC: function() { return /* binding */ withPaddedNumbers; },
/* harmony export */   cD: function() { return /* binding */ comparePaths; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1123);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
// Paths as results give them.



/** A path as results give it: from the root, with forward slashes. */
function displayPath(root, file) {
    const isPlainlyWithin = node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' && file.startsWith(`${root}/`) && !/\/[./]|\/$/.test(file.slice(root.length));
    if (isPlainlyWithin)
        return file.slice(root.length + 1);
    return node_path__WEBPACK_IMPORTED_MODULE_0__.relative(root, file).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join('/');
}
/** The same in every locale and on every system. */
function comparePaths(a, b) {
    const [left, right] = node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? [a, b] : [a.replaceAll('\\', '/'), b.replaceAll('\\', '/')];
    return left < right ? -1 : left > right ? 1 : 0;
}
/** In the order in which people number files: 2 before 10. */
function compareNumbered(a, b) {
    return comparePaths(withPaddedNumbers(a), withPaddedNumbers(b)) || comparePaths(a, b);
}
function withPaddedNumbers(file) {
    return file.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}
function realFolder(folder = '.') {
    return (0,_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(folder) ? (0,_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder)) : node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder);
}
/** Keeps one of the paths that lead to the same file: the one with no link, or else the shortest. */
async function withoutAliases(files, identify = (file, folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file))) {
    if (files.length < 2)
        return [...files];
    const realFolders = new Map();
    const kept = new Map();
    const shallowestFirst = files
        .map((file) => ({ file, depth: file.split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).length }))
        .sort((a, b) => a.depth - b.depth || comparePaths(a.file, b.file));
    await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .mapInTurns */ .Ae)(shallowestFirst, ({ file }) => {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file);
        const real = realFolders.get(folder) ?? realFolder(folder);
        realFolders.set(folder, real);
        const identity = identify(file, real);
        if (!kept.has(identity) || identity === file)
            kept.set(identity, file);
    });
    return [...kept.values()].sort(comparePaths);
}


/***/ }),

/***/ 8179:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CB: function() { return /* binding */ readBounded; },
/* harmony export */   OU: function() { return /* binding */ textOrNothing; },
/* harmony export */   U0: function() { return /* binding */ cannotRead; },
/* harmony export */   oD: function() { return /* binding */ readWhole; },
/* harmony export */   qB: function() { return /* binding */ TooLargeError; },
/* harmony export */   ql: function() { return /* binding */ MAX_SUITE_BYTES; },
/* harmony export */   zy: function() { return /* binding */ readHead; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(627);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6501);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(119);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1614);
// Reads a whole file, but refuses one that would exhaust our memory.





const MAX_SUITE_BYTES = 128 * 1024 * 1024;
const CHUNK_BYTES = 65_536;
class TooLargeError extends Error {
    constructor(maxBytes) {
        super(`it is larger than the limit of ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSize */ .Xq)(maxBytes)}`);
    }
}
function readBounded(file, maxBytes) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(file), 'r');
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(descriptor);
        if (stats.size > maxBytes)
            throw new TooLargeError(maxBytes);
        if (stats.isFile() && stats.size > 0)
            return readStart(descriptor, stats.size);
        // A pipe or a device tells no size.
        const chunks = [];
        for (let total = 0; total <= maxBytes;) {
            const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, chunk);
            if (length === 0)
                return Buffer.concat(chunks);
            chunks.push(chunk.subarray(0, length));
            total += length;
        }
        throw new TooLargeError(maxBytes);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
function readStart(descriptor, size) {
    const bytes = Buffer.allocUnsafe(size);
    for (let total = 0; total < size;) {
        const length = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, bytes, total, size - total, null);
        if (length === 0)
            return bytes.subarray(0, total);
        total += length;
    }
    return bytes;
}
/** The first bytes, or undefined if they cannot be had at once. */
function readHead(file, maxBytes) {
    let descriptor;
    try {
        descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(file), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
        return readStart(descriptor, maxBytes);
    }
    catch {
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
/** For a guess at what a file holds: empty if it is too large, unreadable or no regular file. */
function textOrNothing(file, maxBytes) {
    try {
        return (0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file)?.isFile() ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeFile */ .JG)(readBounded(file, maxBytes)).text : '';
    }
    catch {
        return '';
    }
}
function cannotRead(name, error) {
    return `cannot read ${name}: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .reasonOf */ .A3)(error)}`;
}
/** As `readBounded`, but waiting for a pipe or a terminal holds up nothing, and `signal` ends it. */
async function readWhole(file, maxBytes, signal) {
    const stats = (0,_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file);
    if (!stats?.isFIFO() && !stats?.isCharacterDevice())
        return readBounded(file, maxBytes);
    const chunks = [];
    let total = 0;
    for await (const chunk of (await __nccwpck_require__.e(/* import() */ 3446).then(__nccwpck_require__.bind(__nccwpck_require__, 3446))).chunksOf(file, signal)) {
        total += chunk.length;
        if (total > maxBytes)
            throw new TooLargeError(maxBytes);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}


/***/ }),

/***/ 3416:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DW: function() { return /* binding */ makeScratchFolder; },
/* harmony export */   pk: function() { return /* binding */ withScratchFolder; },
/* harmony export */   pq: function() { return /* binding */ removeScratchFolder; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8979);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6501);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1614);
// Private temporary folders.






function makeScratchFolder(prefix = 'tesh-') {
    // The real path, so that it is what `pwd` prints.
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), prefix)));
}
/** Removes all that it can, and then throws for the first thing that is left. */
function removeScratchFolder(folder) {
    if (process.platform === 'win32') {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
    const problems = [];
    remove(folder, true, problems);
    if (problems[0])
        throw problems[0];
}
async function withScratchFolder(use) {
    const folder = makeScratchFolder();
    try {
        return await use(folder);
    }
    finally {
        removeScratchFolder(folder);
    }
}
/**
 * A bind mount may have its parent's device, but `rmdir` knows every mount point. So we enter only
 * a folder that it refused for not being empty. Node's own removal enters any.
 */
function remove(file, isFolder, problems) {
    const name = (0,_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .systemPath */ .BX)(file);
    try {
        if (!isFolder)
            return node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(name);
        if (removeIfEmpty(name))
            return;
        // A test may leave folders that not even their owner can write to.
        if ((node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(name).mode & 0o700) !== 0o700)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(name, 0o700);
        for (const bytes of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(name, 'buffer')) {
            const inner = `${file}/${(0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(bytes)}`;
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .systemPath */ .BX)(inner), { throwIfNoEntry: false });
            remove(inner, stats?.isDirectory() ?? false, problems);
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(name);
    }
    catch (error) {
        if ((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return;
        const reason = (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EBUSY' ? 'something is mounted there' : (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error);
        problems.push(new Error(`cannot remove ${file}: ${reason}`, { cause: error }));
    }
}
function removeIfEmpty(folder) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync(folder);
    }
    catch (error) {
        if ((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOTEMPTY' || (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST')
            return false;
        // The test has put a file or a link in its place.
        if ((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync(folder);
    }
    return true;
}


/***/ }),

/***/ 1614:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BX: function() { return /* binding */ systemPath; },
/* harmony export */   Js: function() { return /* binding */ realPathOrOwn; },
/* harmony export */   Mr: function() { return /* binding */ pathsIn; },
/* harmony export */   _N: function() { return /* binding */ statOf; },
/* harmony export */   dN: function() { return /* binding */ realPathOf; },
/* harmony export */   wX: function() { return /* binding */ namesIn; },
/* harmony export */   xH: function() { return /* binding */ isOwnStream; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8979);
// Asks about a file, even one whose name is not UTF-8.



/** Never throws. */
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(systemPath(file), { throwIfNoEntry: false });
    }
    catch {
        // ENOTDIR, ELOOP and the like: for a search, the same as absent.
        return undefined;
    }
}
function realPathOf(file) {
    // On Windows the system's own way would also undo a substituted drive.
    if (process.platform === 'win32')
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file);
    return (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(systemPath(file), 'buffer'));
}
/** Never throws. */
function realPathOrOwn(file) {
    try {
        return realPathOf(file);
    }
    catch {
        return file;
    }
}
/** Names such as /dev/stdout stand for a descriptor, even where that leads to a regular file. */
function isOwnStream(file) {
    return /^\/(dev\/std\w+|(dev|proc\/\w+)\/fd\/\d+)$/.test(file);
}
/** What `fs` must be given for a name that holds invalid bytes. */
function systemPath(file) {
    return file.isWellFormed() ? file : (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeText */ .wx)(file);
}
/** Empty for a folder that cannot be listed. */
function namesIn(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(systemPath(folder));
    }
    catch {
        return [];
    }
}
/** The paths of what a folder holds, without dangling links such as an editor's lock. */
function pathsIn(folder) {
    return namesIn(folder)
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name))
        .filter(statOf);
}


/***/ }),

/***/ 7936:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: function() { return /* binding */ writeAtomically; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6501);
/* harmony import */ var _stat_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1614);
// Replaces a file whole or not at all.




const MAX_LINKS = 40;
// The folder takes no new file, the owner cannot be given back, or the file is mounted by itself.
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EINVAL', 'EROFS', 'EBUSY'];
/** Follows a symbolic link, and keeps the owner, the mode and hard links. Makes missing folders. */
function writeAtomically(file, content) {
    const stats = (0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
    // Renaming over /dev/stdout or a FIFO would replace the thing itself.
    if (stats && (!stats.isFile() || (0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnStream */ .xH)(file))) {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, content, { flag: 'a' });
    }
    if (!stats) {
        const target = behindLinks(file);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(target)), { recursive: true });
        return replace(target, content);
    }
    const target = (0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)(file);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(target), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    try {
        if (stats.nlink <= 1)
            return replace(target, content, stats);
    }
    catch (error) {
        if (!NOT_REPLACEABLE.includes((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? ''))
            throw error;
    }
    overwrite(target, Buffer.from(content));
}
function replace(target, content, old) {
    const name = `.tesh-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const temporary = (0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(target), name));
    // Nobody may read the new content who could not read the old.
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(temporary, 'wx', old ? 0o600 : 0o666);
    try {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(descriptor, content);
            if (old)
                copyOwnerAndMode(descriptor, old);
        }
        finally {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(temporary, (0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(target));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(temporary, { force: true });
    }
}
/** The owner first, since a change of owner clears the set-user-id bit. */
function copyOwnerAndMode(descriptor, { uid, gid, mode }) {
    const made = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(descriptor);
    if (made.uid !== uid || made.gid !== gid)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.fchownSync(descriptor, uid, gid);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync(descriptor, mode);
}
/** The part beyond the old end goes first, so that a full disk leaves the file as it was. */
function overwrite(target, content) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(target), 'r+');
    const write = (start, end) => {
        for (let at = start; at < end;)
            at += node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync(descriptor, content, at, end - at, at);
    };
    try {
        const { size } = node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync(descriptor);
        try {
            write(size, content.length);
        }
        catch (error) {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(descriptor, size);
            throw error;
        }
        write(0, Math.min(size, content.length));
        node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(descriptor, content.length);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
/** Follows dangling links to the path where the new file is to be made. */
function behindLinks(file) {
    let target = file;
    for (let count = 0; count < MAX_LINKS; count++) {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(target), { throwIfNoEntry: false });
        if (!stats?.isSymbolicLink())
            return target;
        target = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(target)), node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync((0,_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(target)));
    }
    throw new Error('too many levels of symbolic links');
}


/***/ }),

/***/ 2498:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ applyRules; }
/* harmony export */ });
/* harmony import */ var _match_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(640);
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6719);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9611);
// ctest's verdict on a return code and an output.



const RUNAWAY = {
    kind: 'invalid',
    exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT_INVALID */ .jL,
    label: 'runaway pattern',
    headline: 'a regular expression of this test did not finish matching; simplify it',
};
function applyRules({ willFail, skipCode, regexes }, code, output) {
    const text = regexes.length > 0 ? asCtestReads(output) : '';
    const matching = (0,_match_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .guarded */ .Nj)(regexes.length * text.length, () => regexes.filter(({ regex }) => regex?.test(text)));
    if (!Array.isArray(matching))
        return { kind: 'failed', byCode: false, causes: [RUNAWAY] };
    const [pass, fail, skip] = [_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .PASS */ .CQ, _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL */ .vR, _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .SKIP */ ._Z].map((name) => matching.find(({ property }) => property === name));
    if (code === skipCode) {
        return { kind: 'skipped', reason: `it returned ${code}, its SKIP_RETURN_CODE` };
    }
    if (skip)
        return { kind: 'skipped', reason: `its output matches ${named(skip)}` };
    const required = regexes.filter(({ property }) => property === _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .PASS */ .CQ);
    const byCode = code !== 0 && required.length === 0;
    const causes = [];
    if (fail)
        causes.push(mismatch('output refused', `output matches ${named(fail)}`));
    if (required.length > 0 && !pass) {
        const wanted = required.map(({ source }) => `"${source}"`).join(' or ');
        causes.push(mismatch('output differs', `output does not match ${_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .PASS */ .CQ} ${wanted}`));
    }
    if ((byCode || causes.length > 0) === willFail)
        return { kind: 'passed' };
    if (!willFail)
        return { kind: 'failed', byCode, causes };
    const success = pass ? `output matches ${named(pass)}` : 'returned 0';
    const headline = `${success}, but WILL_FAIL expects the test to fail`;
    return { kind: 'failed', byCode: false, causes: [mismatch('did not fail', headline)] };
}
/** ctest ends a line at a NUL too, drops a CR before its end, and ends the last one. */
function asCtestReads(output) {
    const text = output.toString('latin1').replace(/\r?[\n\0]/g, '\n');
    return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
function mismatch(label, headline) {
    return { kind: 'mismatch', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT_MISMATCH */ .O1, label, headline };
}
function named({ property, source }) {
    return `${property} "${source}"`;
}


/***/ }),

/***/ 9611:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CQ: function() { return /* binding */ PASS; },
/* harmony export */   TQ: function() { return /* binding */ readsOutput; },
/* harmony export */   Um: function() { return /* binding */ acceptsMismatch; },
/* harmony export */   _Z: function() { return /* binding */ SKIP; },
/* harmony export */   mg: function() { return /* binding */ isSpecial; },
/* harmony export */   vR: function() { return /* binding */ FAIL; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
// The properties by which ctest passes, fails or skips a test whose program has returned.

const PASS = 'PASS_REGULAR_EXPRESSION';
const FAIL = 'FAIL_REGULAR_EXPRESSION';
const SKIP = 'SKIP_REGULAR_EXPRESSION';
/** Whether anything but "it passes if it returns 0" holds. */
function isSpecial(rules) {
    return rules.willFail || rules.skipCode !== undefined || readsOutput(rules);
}
/** The output must then be kept whole, though no expected lines are compared with it. */
function readsOutput(rules) {
    return rules !== undefined && rules.regexes.length > 0;
}
/** Whether a suite may pass, or be skipped, though its output differs. `--update` leaves it alone. */
function acceptsMismatch(rules) {
    if (rules === undefined)
        return false;
    const { willFail, skipCode, regexes } = rules;
    return (willFail || skipCode === _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_MISMATCH */ .O1 || regexes.some(({ property }) => property !== FAIL));
}


/***/ }),

/***/ 6738:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: function() { return /* binding */ TIMER_SLACK_MS; },
/* harmony export */   t: function() { return /* binding */ asOverdue; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(119);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2443);
// The time limit of a whole entry, which no expectation and no property of a build's test can excuse.



/** A timer may fire a moment early. */
const TIMER_SLACK_MS = 5;
/** The tests of a pass that ran out of time; undefined for one that did not. */
function asOverdue(tests, { limitMs, leftMs, place }) {
    const hasTimeout = tests.some(({ verdict }) => verdict.kind === 'failed' && verdict.failure.kind === 'timeout');
    if (hasTimeout && leftMs <= TIMER_SLACK_MS)
        return tests;
    if (leftMs >= 0)
        return undefined;
    const failure = {
        kind: 'timeout',
        exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_TIMEOUT */ .x_,
        label: 'timeout',
        headline: `timed out: the suite took more than its ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(limitMs)}`,
        notes: [],
        excerpt: [],
        place,
    };
    const identity = { name: '(time limit)', line: place.firstLine, place };
    return [...tests, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .toTest */ .eI)(identity, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .bareAttempt */ .CH)({ kind: 'failed', failure }))];
}


/***/ }),

/***/ 5922:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Br: function() { return /* binding */ problemMessage; },
/* harmony export */   Fs: function() { return /* binding */ wholeOutput; },
/* harmony export */   G4: function() { return /* binding */ hunkLines; },
/* harmony export */   _$: function() { return /* binding */ END_BYTES; },
/* harmony export */   jO: function() { return /* binding */ outputText; },
/* harmony export */   sd: function() { return /* binding */ pointAt; },
/* harmony export */   v2: function() { return /* binding */ contrast; }
/* harmony export */ });
/* harmony import */ var _match_clean_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2365);
/* harmony import */ var _match_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7891);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8979);
/* harmony import */ var _text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9277);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1162);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(119);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(430);
// The bounded, redacted and visible pieces of a user's text that a result keeps.







/** How much of each end of an output an excerpt is taken from. */
const END_BYTES = 512 * 1024;
// An endless loop can print 30 million short lines, and reading each would take seconds.
const MAX_READ_LINES = 2_000_000;
const NEWLINE = 0x0a;
/** The two ends of both streams, redacted and without colour. */
function outputText(ending, secrets) {
    return joined(streamsOf(ending).map(endsOf), secrets);
}
/** As `outputText`, with all that was captured. */
function wholeOutput(ending, secrets) {
    const streams = streamsOf(ending).map((each) => (hasTooManyLines(each) ? endsOf(each) : each));
    const droppedBytes = streams.reduce((sum, each) => sum + each.droppedBytes, 0);
    return { text: joined(streams, secrets), droppedBytes };
}
/** A long line is cut around the place where it first differs from its counterpart. */
function hunkLines({ lines }, secrets) {
    const redacted = lines.map(({ sign, text }) => ({ sign, text: secrets.redact(text) }));
    return redacted.map(({ sign, text }, index) => {
        if (text === _text_expectation_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_NEWLINE */ .f7)
            return sign + _text_expectation_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_NEWLINE_TEXT */ .bT;
        const counterpart = sign === ' ' ? undefined : counterpartOf(redacted, index);
        const focus = lines[index]?.focus ?? (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .commonPrefixLength */ .Qp)(text, counterpart ?? '');
        const shown = (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .Uj)(text, Math.min(focus, text.length), _text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .LINE_LENGTH */ .uK);
        return sign + (sign === ' ' ? shown : markTrailingSpaces(shown));
    });
}
/** Two lines, short enough for a headline, each cut around their first difference. */
function contrast(expected, obtained, secrets) {
    const [left, right] = [secrets.redact(expected), secrets.redact(obtained)];
    const at = (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .commonPrefixLength */ .Qp)(left, right);
    const show = (text) => text === _text_expectation_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_NEWLINE */ .f7 ? _text_expectation_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_NEWLINE_TEXT */ .bT.slice(2) : `"${(0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .Uj)(text, at, 1.5 * _text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .LEAD_LENGTH */ .Wg)}"`;
    return [show(left), show(right)];
}
/** A message quotes a cut of its line, which redaction would not recognise. */
function problemMessage({ source, message }, secrets) {
    return secrets.redact(source) === source ? message : message.replace(/"[^"]*"/g, '"…"');
}
/** The line of a problem, with a caret under its column. */
function pointAt({ source, line, column }, secrets) {
    if (source === '')
        return [];
    const redacted = secrets.redact(source);
    const at = redacted === source ? column - 1 : Math.min(column - 1, (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .commonPrefixLength */ .Qp)(source, redacted));
    const start = (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .windowStart */ .Nf)(redacted, at, _text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .LINE_LENGTH */ .uK);
    const lead = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_5__/* .visible */ .R)(redacted.slice(start, at)).length + (start > 0 ? 1 : 0);
    const margin = ' '.repeat(String(line).length);
    return [`${line} | ${(0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .Uj)(redacted, at, _text_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .LINE_LENGTH */ .uK)}`, `${margin} | ${' '.repeat(lead)}^`];
}
function markTrailingSpaces(text) {
    const trimmed = text.trimEnd();
    return trimmed + '·'.repeat(text.length - trimmed.length);
}
/** The nth removed line of a change goes with its nth added line. */
function counterpartOf(lines, index) {
    let start = index;
    while (start > 0 && lines[start - 1]?.sign !== ' ')
        start--;
    let removedCount = 0;
    while (lines[start + removedCount]?.sign === '-')
        removedCount++;
    const other = lines[index + (lines[index]?.sign === '-' ? removedCount : -removedCount)];
    return other && other.sign !== ' ' && other.sign !== lines[index]?.sign ? other.text : undefined;
}
function streamsOf({ stdout, stderr, unwrapped }) {
    return [unwrapped ?? stdout, stderr];
}
function joined(streams, secrets) {
    const texts = streams.map((captured) => streamText(captured, secrets)).filter(Boolean);
    return texts.map((text) => (text.endsWith('\n') ? text : `${text}\n`)).join('');
}
function hasTooManyLines({ head }) {
    let count = 0;
    for (let at = 0; at < head.length && count <= MAX_READ_LINES; at++) {
        if (head[at] === NEWLINE)
            count++;
    }
    return count > MAX_READ_LINES;
}
function endsOf(captured) {
    const { head, tail, droppedBytes } = captured;
    if (head.length <= (droppedBytes > 0 ? 1 : 2) * END_BYTES)
        return captured;
    const end = droppedBytes > 0 ? tail : head.subarray(-END_BYTES);
    const totalBytes = head.length + droppedBytes + tail.length;
    return {
        head: head.subarray(0, END_BYTES),
        tail: end,
        droppedBytes: totalBytes - END_BYTES - end.length,
    };
}
function streamText({ head, tail, droppedBytes }, secrets) {
    const cleaning = { ..._match_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_CLEANING */ .w, exact: false };
    const read = (bytes) => secrets.redact((0,_match_clean_js__WEBPACK_IMPORTED_MODULE_0__/* .cleanText */ .X5)((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(bytes), cleaning));
    if (droppedBytes === 0)
        return read(head);
    // A cut may fall inside a secret, so the partial line at each one goes.
    const [start, end] = [read(head), read(tail)];
    const startLength = start.includes('\n')
        ? start.lastIndexOf('\n')
        : start.length - secrets.longest;
    const endOffset = end.slice(0, -1).includes('\n') ? end.indexOf('\n') + 1 : secrets.longest;
    return `${start.slice(0, Math.max(0, startLength))}\n… ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSize */ .Xq)(droppedBytes)} or more left out …\n${end.slice(endOffset)}`;
}


/***/ }),

/***/ 4640:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ht: function() { return /* binding */ suggestsFailedStart; },
/* harmony export */   Lc: function() { return /* binding */ lacksProgram; },
/* harmony export */   PS: function() { return /* binding */ STARTER_NAMES; },
/* harmony export */   cV: function() { return /* binding */ failedStartsOf; }
/* harmony export */ });
/* harmony import */ var _process_program_header_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5704);

// These start another program, and return what a shell would.
const STARTER_NAMES = 'env|timeout|nice|ionice|nohup|setsid|stdbuf|time|xargs|sudo|chroot|taskset|flock|valgrind';
const NOT_FOUND = 'not found';
// A shell gives the last four for a redirection too.
const REASONS = `${NOT_FOUND}|No such file|Permission denied|cannot execute|bad interpreter`;
const NO_LIBRARY = 'shared librar';
const HAS_REASON = new RegExp(`${REASONS}|${NO_LIBRARY}`);
const IS_MISSING = new RegExp(`${NOT_FOUND}|${NO_LIBRARY}`);
// A shell's prefix is the same in any language. The last two are the dynamic loader's.
const ANY_SIGN = new RegExp(String.raw `^\S*(sh|env): |${HAS_REASON.source}|symbol lookup error|Error relocating`, 'm');
// Only a message that starts with a known shell's name counts: any other may be the tested
// program's own. It may follow output that has no newline.
const SHELL = String.raw `(?<![\w-]|\w\.)${_process_program_header_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_NAME */ .tO}: (?:line )?(?:\d+: )?|(?<!\w\.)sh: (?:line )?\d+: |^main: line \d+: `;
const PREFIX = String.raw `(?:${SHELL})(?:exec: )?|(?<![\w -])(?:${STARTER_NAMES}): `;
// zsh puts the name last, and signs with that of the function that it is in.
const ZSH_MESSAGE = String.raw `(?:^|\s)[\w-]+(?::\d+)?: (command not found: \S+)$`;
// A message of `cd`, such as "sh: 1: cd: x: No such file", has one more colon and must not match.
const MESSAGE = new RegExp(`(?:${PREFIX})([^:]+: (?:command |[^:]+: (?=bad))?(?:${REASONS}))|: error while loading (shared libraries: [^:]*)|${ZSH_MESSAGE}`);
// "* not found" may well be a message of the program.
const IN_PATTERN = new RegExp(String.raw `(?:: |: command |\}\}|\*)(${REASONS})|(shared libraries)`);
const LONGEST_LINE = 1024;
/**
 * Those that the block does not expect, each as "NAME: REASON". All that was captured is searched:
 * a diff shows only some lines, and `! ignore` hides others.
 */
function failedStartsOf({ stdout, stderr, unwrapped }, trial) {
    const expectations = [...trial.stdout, ...trial.block.stderr];
    const expected = new Set(expectations.flatMap((each) => (each.kind === 'text' ? messagesIn(each.text) : [])));
    const reasons = new Set(expectations.flatMap((each) => each.kind === 'pattern' ? partOf(IN_PATTERN, each.pattern.source) : []));
    return [unwrapped ?? stdout, stderr]
        .flatMap(({ head, tail }) => [head, tail])
        .flatMap((bytes) => messagesIn(bytes.toString()))
        .filter((said) => !expected.has(said) && ![...reasons].some((each) => said.includes(each)));
}
/** Whether the output tells of a missing program or library that the block does not expect. */
function lacksProgram(ending, trial) {
    return failedStartsOf(ending, trial).some((message) => IS_MISSING.test(message));
}
/** A loose test, for output that came with the code 126 or 127. */
function suggestsFailedStart(output) {
    return ANY_SIGN.test(output);
}
function messagesIn(text) {
    if (!HAS_REASON.test(text))
        return [];
    return text
        .split('\n')
        .flatMap((line) => (HAS_REASON.test(line) ? partOf(MESSAGE, line.slice(-LONGEST_LINE)) : []));
}
function partOf(regex, text) {
    const [, first, second, third] = regex.exec(text) ?? [];
    return first ?? second ?? third ?? [];
}


/***/ }),

/***/ 7310:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: function() { return /* binding */ judgeEnding; }
});

// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __nccwpck_require__(6719);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
;// CONCATENATED MODULE: ./build/compiled/judge/limits.js


function judgeLimits({ usage, stoppedFor }, { cpuLimitMs = Infinity, memoryLimitBytes = Infinity }) {
    const causes = [];
    const add = (kind, label, amounts) => {
        const headline = `${label} exceeded: used ${amounts}${stoppedFor === 'limit' ? ', and was stopped' : ''}`;
        causes.push({ kind: 'stated', words: { kind, exitCode: exit_codes/* EXIT_TIMEOUT */.x_, label, headline } });
    };
    if (usage && usage.memoryBytes > memoryLimitBytes) {
        add('memoryLimit', 'memory limit', outOf(usage.memoryBytes, memoryLimitBytes, roundSize));
    }
    if (usage && usage.cpuMs > cpuLimitMs) {
        add('cpuLimit', 'CPU limit', outOf(usage.cpuMs, cpuLimitMs, quantities/* formatDuration */.a3));
    }
    return causes;
}
/** "1 s of 1 s" would not read as an excess. */
function outOf(used, limit, format) {
    const [usedText, limitText] = [format(used), format(limit)];
    return usedText === limitText ? `just over ${limitText}` : `${usedText} of ${limitText}`;
}
function roundSize(bytes) {
    return (0,quantities/* formatSize */.Xq)(bytes).replace(/^\d{3,}\.\d/, (amount) => String(Math.round(Number(amount))));
}

// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __nccwpck_require__(1525);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: ./build/compiled/suite/suite.js
var suite = __nccwpck_require__(1237);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __nccwpck_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __nccwpck_require__(1162);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var pattern = __nccwpck_require__(7270);
// EXTERNAL MODULE: ./build/compiled/judge/lacks.js + 1 modules
var lacks = __nccwpck_require__(5844);
// EXTERNAL MODULE: ./build/compiled/match/compare.js + 4 modules
var compare = __nccwpck_require__(8467);
// EXTERNAL MODULE: ./build/compiled/match/diff.js
var diff = __nccwpck_require__(9825);
;// CONCATENATED MODULE: ./build/compiled/judge/lines.js
// Judges a stream line by line.


function* judgeByLines(subject, isStderr) {
    const outcome = yield* (0,compare/* comparing */.P)(subject, diff/* diffOf */.n);
    if (outcome.kind !== 'different')
        return outcome;
    return { kind: 'mismatch', isStderr, diff: outcome.explanation, subject };
}

// EXTERNAL MODULE: ./build/compiled/judge/spell-rule.js
var spell_rule = __nccwpck_require__(6767);
;// CONCATENATED MODULE: ./build/compiled/judge/output.js









const ESCAPE = 0x1b;
/** A long comparison lets the event loop turn. */
async function judgeOutput(ending, trial, context) {
    const { block, isCompared } = trial;
    const { settings } = block;
    if (!(isCompared || settings.lacks) || ending.status.kind === 'notStarted')
        return { causes: [] };
    const readsStderr = settings.lacks ?? !(0,suite/* ignoresStderr */.U)(block);
    if (ending.stdout.droppedBytes + (readsStderr ? ending.stderr.droppedBytes : 0) > 0) {
        return { causes: [{ kind: 'outputLimit' }] };
    }
    const compared = isCompared ? await compareStreams(ending, trial, context) : { causes: [] };
    if (!settings.lacks || !('causes' in compared))
        return compared;
    const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) => (0,bytes/* decodeBytes */.yj)(head));
    const rules = { ...context.cleaning, exact: false, trim: settings.trim };
    const lookUp = (0,pattern/* withCaptures */.wO)(compared.captures ?? {}, context.lookUp);
    const found = await (0,work/* finishInTurns */.V3)((0,lacks/* judgeLacks */.E)(settings, outputs, rules, lookUp), context.signal);
    if (found === undefined)
        return { isUnfinished: true };
    // After a mismatch, a variable may be unset only because its pattern did not match.
    const causes = found.causes.filter((cause) => !('unset' in cause) || compared.causes.length === 0);
    return {
        ...compared,
        causes: [...causes, ...compared.causes],
        warnings: [...(compared.warnings ?? []), ...found.warnings],
    };
}
async function compareStreams(ending, trial, { cleaning, ignores, lookUp, signal }) {
    const causes = [];
    const warnings = [];
    let captures = {};
    const isStderrIgnored = (0,suite/* ignoresStderr */.U)(trial.block);
    const { exact = false, sortLength, trim } = trial.block.settings;
    const judge = (0,grading/* comparesTokens */.fo)(trial.block.settings)
        ? (await __nccwpck_require__.e(/* import() */ 1210).then(__nccwpck_require__.bind(__nccwpck_require__, 1210))).tokenJudge(trial.block.settings)
        : judgeByLines;
    for (const isStderr of [false, true]) {
        if (isStderr ? isStderrIgnored : trial.block.settings.checker)
            continue;
        const { head } = isStderr ? ending.stderr : ending.stdout;
        const expectations = isStderr ? trial.block.stderr : trial.stdout;
        if (head.length + expectations.length === 0)
            continue;
        const file = isStderr ? trial.expectedErrorFile : trial.expectedFile;
        // The very same bytes match, even where decoding would drop a byte-order mark from one side.
        if (file?.bytes?.equals(head))
            continue;
        const subject = {
            expectations,
            obtained: (0,bytes/* decodeBytes */.yj)(head),
            rules: { exact, sortLength, trim, ignores, ...cleaning },
            lookUp: (0,pattern/* withCaptures */.wO)(captures, lookUp),
        };
        const outcome = await (0,work/* finishInTurns */.V3)(judge(subject, isStderr), signal);
        if (outcome === undefined)
            return { isUnfinished: true };
        if (outcome.kind !== 'equal') {
            causes.push(outcome);
            continue;
        }
        captures = { ...captures, ...outcome.captures };
        if (file)
            warnings.push(...colourWarnings(file, subject, trial));
    }
    return { causes, captures, warnings };
}
/** The parser warns of colour in a suite's own lines; a file is only read now. */
function colourWarnings({ file, bytes }, subject, { block }) {
    if (!bytes?.includes(ESCAPE) || subject.rules.exact)
        return [];
    const coloursOf = (text) => text.match(expectation/* COLOUR */.xW)?.join('') ?? '';
    const expected = coloursOf((0,expectation/* textOf */.b6)(subject.expectations));
    if (expected === '' || expected === coloursOf(subject.obtained))
        return [];
    const rule = (0,spell_rule/* spellRule */.T)(block, 'output exact');
    return [
        `the colour codes in ${file} differ from the output's, but are not compared${rule ? `; add ${rule} to check them` : ''}`,
    ];
}

// EXTERNAL MODULE: ./build/compiled/judge/status.js
var judge_status = __nccwpck_require__(9078);
// EXTERNAL MODULE: ./build/compiled/judge/vague-ending.js
var vague_ending = __nccwpck_require__(9780);
;// CONCATENATED MODULE: ./build/compiled/judge/judge-ending.js




async function judgeEnding(ending, trial, context) {
    const { observed } = context;
    const { settings } = trial.block;
    // strace could not start the program, so the status and the output are strace's own.
    if (observed.some(({ kind }) => kind === 'status'))
        return { causes: observed };
    const exceeded = judgeLimits(ending, settings);
    if (exceeded.length > 0) {
        // Its output may be cut short, and could not change the verdict.
        return { causes: [...exceeded, ...(0,judge_status/* judgeStatus */.G)(ending, settings.ending), ...observed] };
    }
    const judgement = await (trial.judge?.(ending) ?? judgeByBlock(ending, trial, context));
    return 'causes' in judgement
        ? { ...judgement, causes: [...judgement.causes, ...observed] }
        : judgement;
}
async function judgeByBlock(ending, trial, context) {
    const { block } = trial;
    const ofStatus = (0,judge_status/* judgeStatus */.G)(ending, block.settings.ending);
    if (ofStatus.length === 0 && (0,vague_ending/* isVague */.JB)(block.settings.ending)) {
        ofStatus.push(...(0,vague_ending/* judgeVagueEnding */.j6)(ending, block, context.isWrapped));
    }
    const ofOutput = await judgeOutput(ending, trial, context);
    return 'causes' in ofOutput
        ? { ...ofOutput, causes: [...ofStatus, ...ofOutput.causes] }
        : ofOutput;
}


/***/ }),

/***/ 7652:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ isUnexpectedPass; },
/* harmony export */   g: function() { return /* binding */ withKnownFault; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
/* harmony import */ var _vague_ending_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9780);
// `! xfail`: a failure is what the block expects, and a pass is not.


// With these the program never ran or was never judged, so they cannot be its known fault.
const NEVER_EXCUSED = [
    'invalid',
    'notFound',
    'system',
    'notStarted',
    'checker',
];
/** Among the failures of a known fault. Not by its label, of which redaction may have hidden a word. */
function isUnexpectedPass({ kind, status }) {
    return kind === 'mismatch' && status === undefined;
}
function withKnownFault(test, block, hasFailedStart = false) {
    const { xfail } = block.settings;
    if (xfail === undefined)
        return test;
    return { ...test, verdict: verdictOf(test, xfail, hasFailedStart) };
}
function verdictOf({ verdict, place }, reason, hasFailedStart) {
    if (verdict.kind === 'failed') {
        const { failure } = verdict;
        if (isExcused(failure) && !hasFailedStart)
            return { kind: 'xfailed', reason, failure };
        const notes = [...failure.notes, '"! xfail" excuses only a program that ran and was judged'];
        return { ...verdict, failure: { ...failure, notes } };
    }
    if (verdict.kind !== 'passed' && verdict.kind !== 'flaky')
        return verdict;
    const failure = {
        kind: 'mismatch',
        exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_MISMATCH */ .O1,
        label: 'unexpected pass',
        headline: `passed, though marked as a known fault (${reason}); remove the "! xfail" line`,
        notes: [],
        excerpt: [],
        place,
    };
    return { kind: 'failed', failure, earlier: [] };
}
function isExcused({ kind, status }) {
    return !NEVER_EXCUSED.includes(kind) && !(status?.kind === 'exited' && (0,_vague_ending_js__WEBPACK_IMPORTED_MODULE_1__/* .isStartCode */ .yl)(status.code));
}


/***/ }),

/***/ 5844:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: function() { return /* binding */ forbiddenLineHeadline; },
  E: function() { return /* binding */ judgeLacks; }
});

// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __nccwpck_require__(7270);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __nccwpck_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var match_guard = __nccwpck_require__(640);
;// CONCATENATED MODULE: ./build/compiled/match/lacks.js
// `! output lacks`: searches an output for a line that must not be in it.




const TYPICAL_LINE_LENGTH = 20;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.00003;
/** The first line that matches, as it was printed or once cleaned. Ignored lines count too. */
function findingLine({ pattern, line }, output, rules, lookUp) {
    const guard = new match_guard/* Guard */.wM(1 + output.length / TYPICAL_LINE_LENGTH);
    guard.line = line;
    function* search() {
        const matches = (0,text_pattern/* compilePattern */.Eb)(pattern, lookUp);
        let number = 0;
        for (const piece of (0,clean/* piecesOf */.Xe)(output)) {
            for (const printed of piece.replace(/\n$/, '').split('\n')) {
                if (++number % work/* STEP_TESTS */.jj === 0)
                    yield;
                const cleaned = (0,clean/* cleanText */.X5)(`${printed}\n`, rules).slice(0, -1);
                const forms = cleaned === printed ? [printed] : [...cleaned.split('\n'), printed];
                const text = forms.find((form) => matches(form));
                if (text !== undefined)
                    return { kind: 'found', text, number };
            }
        }
        return undefined;
    }
    return (0,match_guard/* orRunaway */.nO)(guard.watch(search, output.length * MS_PER_CHARACTER));
}

// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __nccwpck_require__(5922);
;// CONCATENATED MODULE: ./build/compiled/judge/lacks.js



const ANY_TEXT = '{{}}';
function* judgeLacks({ lacks = [], hidden }, outputs, rules, lookUp) {
    function* find(forbidden) {
        for (const output of outputs) {
            const outcome = yield* findingLine(forbidden, output, rules, lookUp);
            if (outcome)
                return outcome;
        }
        return undefined;
    }
    const causes = [];
    const warnings = [];
    for (const { pattern, line } of lacks) {
        const cause = { kind: 'forbiddenLine', pattern: pattern.source };
        const unset = pattern.reads.find((name) => lookUp(name) === undefined);
        const outcome = unset ? undefined : yield* find({ pattern, line });
        if (unset)
            causes.push({ ...cause, unset });
        else if (outcome) {
            causes.push(outcome.kind === 'found' ? { ...cause, found: outcome.text } : outcome);
        }
        if (unset ?? outcome ?? hidden)
            continue;
        const wider = looselyRead(pattern);
        const near = wider && (yield* find({ pattern: wider, line }));
        if (wider && near?.kind === 'found') {
            warnings.push(`line ${near.number} of the output passes "output lacks ${pattern.source}", which must match a whole line, and is plain text outside braces; to forbid that line, write "output lacks ${wider.source}"`);
        }
    }
    return { causes, warnings };
}
/**
 * What the writer of `error`, `"error"`, `*error*` or `$name` may have meant: any line that holds
 * it. Undefined if the pattern means that already.
 */
function looselyRead({ parts, source }) {
    const inner = parts
        .map(({ text, source: written }) => written ??
        (0,text_pattern/* literalPattern */.Kf)(text)
            .replace(/\.?\*|\.\.\./g, ANY_TEXT)
            .replace(/\$([A-Za-z_]\w*)/g, '$${$1}'))
        .join('')
        .replace(/^(["'])(.+)\1$/, '$2');
    const loose = `${ANY_TEXT}${inner}${ANY_TEXT}`.replace(/(?:\{\{(?:\.\*)?\}\})+/g, ANY_TEXT);
    // `lacks ***` does not mean every line.
    const isNew = loose !== source.replaceAll('{{.*}}', ANY_TEXT) && loose !== ANY_TEXT;
    const pattern = isNew ? (0,text_pattern/* parsePattern */.EY)(loose) : undefined;
    return pattern && 'parts' in pattern ? pattern : undefined;
}
function forbiddenLineHeadline(cause, secrets) {
    const rule = `"output lacks ${cause.pattern}"`;
    return 'unset' in cause
        ? `${rule} could never match, since ${cause.unset} is not set`
        : `printed ${(0,excerpts/* contrast */.v2)(cause.found, '', secrets)[0]}, which ${rule} forbids`;
}


/***/ }),

/***/ 8166:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ failedOutright; },
/* harmony export */   d: function() { return /* binding */ outrightFailure; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
// Failures that no process had a part in: an invalid suite, a file that cannot be read.

const KINDS = {
    invalid: { kind: 'invalid', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_INVALID */ .jL, label: 'invalid' },
    notFound: { kind: 'notFound', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_INVALID */ .jL, label: 'not found' },
    system: { kind: 'system', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_SYSTEM */ .Vn, label: 'system error' },
    notRun: { kind: 'system', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_SYSTEM */ .Vn, label: 'not run' },
    unsupported: { kind: 'invalid', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_INVALID */ .jL, label: 'not supported' },
    notUpdated: { kind: 'mismatch', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_MISMATCH */ .O1, label: 'not updated' },
};
function outrightFailure(place, { kind, exitCode, headline, excerpt = [] }) {
    return {
        ...KINDS[kind],
        ...(exitCode && { exitCode }),
        headline,
        notes: [],
        excerpt,
        place,
    };
}
function failedOutright(name, place, outright) {
    const verdict = {
        kind: 'failed',
        failure: outrightFailure(place, outright),
        earlier: [],
    };
    return { name, line: place.firstLine, place, durationMs: 0, verdict, warnings: [] };
}


/***/ }),

/***/ 2681:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ redact; }
/* harmony export */ });
/* unused harmony export redactStored */
// Paths, which reports must find again, and our own fixed words.
const VERBATIM_KEYS = [
    'file',
    'path',
    'kind',
    'type',
    'signal',
    'uncompared',
    'startedAt',
    'changes',
    'exitRule',
    'plan',
    'failOn',
    'commits',
    'baseCommit',
    'inputHash',
];
// Any other text is cut at 1,000 characters. Lines of output have been cut already.
const MAX_LENGTHS = {
    command: 10_000,
    reproduce: 100_000,
    excerpt: 10_000,
    lines: 10_000,
    output: 10_000,
    fullOutput: Infinity,
};
const VERBATIM = new Set(VERBATIM_KEYS);
/** A copy in which every text, at any depth, is redacted, visible and bounded. */
function redact(value, secrets) {
    return mapTexts('', value, (text, key) => secrets.present(text, MAX_LENGTHS[key]));
}
/** For a result of another job, which may not have known our secrets. It has its own bounds. */
function redactStored(result, secrets) {
    return mapTexts('', result, (text) => secrets.present(text, Infinity));
}
function mapTexts(key, value, map) {
    if (typeof value === 'string') {
        return VERBATIM.has(key) ? value : map(value, key);
    }
    if (typeof value !== 'object' || value === null || value instanceof Uint8Array)
        return value;
    if (Array.isArray(value))
        return value.map((item) => mapTexts(key, item, map));
    const copy = { ...value };
    for (const name in copy)
        copy[name] = mapTexts(name, copy[name], map);
    return copy;
}


/***/ }),

/***/ 880:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: function() { return /* binding */ failedTest; }
/* harmony export */ });
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6501);
/* harmony import */ var _outright_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8166);
// The words for what keeps plan/ or run/ from running a test, or from updating it.



function failedTest(name, place, problem) {
    return (0,_outright_js__WEBPACK_IMPORTED_MODULE_2__/* .failedOutright */ .S)(name, place, wordProblem(problem));
}
function wordProblem(problem) {
    switch (problem.kind) {
        case 'error':
            return { kind: 'system', headline: (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A3)(problem.error) };
        case 'noFolder': {
            const reason = problem.isFile ? 'Not a directory' : 'No such file or directory';
            const headline = `Chdir to ${problem.folder} failed: ${reason}`;
            return { kind: 'notFound', exitCode: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_SYSTEM */ .Vn, headline };
        }
        case 'nothingRan':
            return { kind: 'notFound', headline: problem.reason };
        case 'noSuchCase':
            return { kind: 'notFound', headline: `it has no case named ${problem.name}` };
        case 'needsFailed': {
            const headline = `not run: it needs ${problem.names.join(' and ')}, which failed`;
            return { kind: 'notRun', headline };
        }
        case 'passedOver': {
            const headline = 'never ran: the shell read it as part of an earlier command, which should go on with ">"';
            return { kind: 'notRun', headline };
        }
        case 'updateRefused': {
            const headline = `output differs, and is not updated: ${problem.reason}`;
            return { kind: 'notUpdated', headline };
        }
        case 'updateFailed': {
            const headline = `cannot update ${problem.file}: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A3)(problem.error)}`;
            return { kind: 'system', headline };
        }
    }
}


/***/ }),

/***/ 6767:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ spellRule; }
/* harmony export */ });
/** Undefined where there is no way to give one, as in a cram file. */
function spellRule({ ruleSyntax }, rule) {
    if (ruleSyntax === 'none')
        return undefined;
    return ruleSyntax === 'flag' ? `--rule '${rule}'` : `"! ${rule}"`;
}


/***/ }),

/***/ 9078:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ judgeStatus; },
/* harmony export */   l: function() { return /* binding */ judgeStopped; }
/* harmony export */ });
/* harmony import */ var _process_pipeline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2008);
/* harmony import */ var _process_status_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2836);
/* harmony import */ var _suite_tesh_idle_checks_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1522);



function judgeStatus(ending, expected) {
    const { stages, stoppedFor } = ending;
    if (stages.length === 1 && !stoppedFor && isExpected(ending.status, expected))
        return [];
    const causes = ownStatuses(ending).filter(({ status }) => !isExpected(status, expected));
    return ending.stoppedFor === 'timeout'
        ? [{ kind: 'status', status: ending.status, stage: ending.stage }, ...causes]
        : causes;
}
/** tesh stops a service with SIGTERM. If its block has an `expect` line, it must then end that way. */
function judgeStopped(ending, expected) {
    const isAsked = expected !== undefined && !(expected.kind === 'return' && expected.codes === 'any');
    const isMet = ending.stoppedFor !== 'request' ||
        (ending.survivors.length === 0 && isExpected(ending.status, expected));
    return isAsked && !isMet ? [{ kind: 'stillRunning' }] : [];
}
/** The status that decides, then the other crashes. */
function ownStatuses({ stoppedFor, stages, status, stage }) {
    // The status of a stage that we stopped is no fault of its own, unless it crashed as it ended.
    const own = stages.flatMap((each, index) => each.byItself || (0,_process_status_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrash */ .IP)(each.status)
        ? [{ kind: 'status', status: each.status, stage: index }]
        : []);
    const deciding = stoppedFor === undefined ? { status, stage } : decidingOfStopped(own, stages.length);
    const crashes = own.filter((each) => each.stage !== deciding?.stage && (0,_process_status_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrash */ .IP)(each.status));
    return deciding ? [{ kind: 'status', ...deciding }, ...crashes] : crashes;
}
/** None, when the stage that would decide is one that we stopped. */
function decidingOfStopped(own, count) {
    const at = (index) => own.find(({ stage }) => stage === index);
    const statuses = Array.from({ length: count }, (_, index) => at(index)?.status ?? { kind: 'exited', code: 0 });
    return at((0,_process_pipeline_js__WEBPACK_IMPORTED_MODULE_0__/* .decidingStage */ .M9)(statuses));
}
/** A program that did not start never passes: `expect return nonzero` must not hide a typo. */
function isExpected(status, expected) {
    if (expected?.kind === 'signal') {
        const { names } = expected;
        return status.kind === 'signaled' && (names.length === 0 || names.includes(status.signal));
    }
    if (expected === undefined)
        return status.kind === 'exited' && status.code === 0;
    const { codes } = expected;
    if (status.kind === 'signaled' && typeof codes !== 'string') {
        // On Windows a crash is a code, and a suite may expect that very code.
        return codes.some((code) => (0,_process_status_js__WEBPACK_IMPORTED_MODULE_1__/* .asSystemCode */ .zh)(code) === status.windowsCode);
    }
    if (status.kind !== 'exited')
        return false;
    if (typeof codes === 'string')
        return codes === 'any' || status.code !== 0;
    const isPossible = (code) => process.platform === 'win32' || (0,_suite_tesh_idle_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsInByte */ .M)(code);
    return codes.some((code) => isPossible(code) && (0,_process_status_js__WEBPACK_IMPORTED_MODULE_1__/* .asSystemCode */ .zh)(code) === status.code);
}


/***/ }),

/***/ 9906:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: function() { return /* binding */ expectationsOfFile; }
/* harmony export */ });
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8979);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(627);
/* harmony import */ var _text_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9277);



function expectationsOfFile(bytes, exact = false) {
    const whole = exact ? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(bytes) : (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .withUnixLineEnds */ .ry)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeFile */ .JG)(bytes).text);
    if (whole === '')
        return [];
    const isOpen = !whole.endsWith('\n');
    const text = isOpen ? whole : whole.slice(0, -1);
    const lastLine = (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_2__/* .countLines */ .lt)(text) + 1;
    const lines = { kind: 'text', text, line: 1, lastLine };
    return exact && isOpen ? [lines, { kind: 'noNewline', line: lastLine, lastLine }] : [lines];
}


/***/ }),

/***/ 2394:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ invalidSuiteTests; },
/* harmony export */   o: function() { return /* binding */ unreadableSuiteTest; }
/* harmony export */ });
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6501);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5922);
/* harmony import */ var _outright_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8166);




function unreadableSuiteTest(suite) {
    const isMissing = (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(suite.error) === 'ENOENT';
    return (0,_outright_js__WEBPACK_IMPORTED_MODULE_3__/* .failedOutright */ .S)(_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER_NAMES */ .jv.unreadable, (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAtLine */ .LE)(suite.file), {
        kind: isMissing ? 'notFound' : suite.isTooLarge ? 'invalid' : 'system',
        exitCode: isMissing ? suite.codeIfMissing : undefined,
        headline: `cannot read the suite ${suite.path}: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A3)(suite.error)}`,
    });
}
function invalidSuiteTests(fileOf, errors, secrets) {
    return errors.map((error, index) => {
        const file = fileOf(error);
        const name = index === 0 ? _result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER_NAMES */ .jv.invalid : `${_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER_NAMES */ .jv.invalid} (${index + 1})`;
        return (0,_outright_js__WEBPACK_IMPORTED_MODULE_3__/* .failedOutright */ .S)(name, (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .placeAtLine */ .LE)(file, error.line), {
            kind: 'invalid',
            headline: `${file}:${error.line}:${error.column}: ${(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .problemMessage */ .Br)(error, secrets)}`,
            excerpt: (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pointAt */ .sd)(error, secrets),
        });
    });
}


/***/ }),

/***/ 9780:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JB: function() { return /* binding */ isVague; },
/* harmony export */   QF: function() { return /* binding */ expectsFailedStart; },
/* harmony export */   T1: function() { return /* binding */ expectsDeath; },
/* harmony export */   j6: function() { return /* binding */ judgeVagueEnding; },
/* harmony export */   y1: function() { return /* binding */ uncoveredCodes; },
/* harmony export */   yl: function() { return /* binding */ isStartCode; }
/* harmony export */ });
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3897);
/* harmony import */ var _text_shell_reports_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5568);
/* harmony import */ var _failed_start_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4640);



const START_CODES = [126, 127];
const SEARCHED_BYTES = 65_536;
const STARTERS = new RegExp(`(^|/)(${_failed_start_js__WEBPACK_IMPORTED_MODULE_2__/* .STARTER_NAMES */ .PS})$`);
// The one refusal of glibc's loader that returns 1.
const OLD_LIBRARY = /: version `\S+' not found \(required by /;
function isVague(ending) {
    return ending?.kind === 'return' && typeof ending.codes === 'string';
}
/** By a signal, or by the code that a shell makes of one. */
function expectsDeath({ settings: { ending } }) {
    return (ending?.kind === 'signal' ||
        (typeof ending?.codes === 'object' && ending.codes.some((code) => code > _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg)));
}
function expectsFailedStart({ settings: { ending } }) {
    return (ending?.kind === 'return' && typeof ending.codes === 'object' && ending.codes.some(isStartCode));
}
function isStartCode(code) {
    return START_CODES.includes(code);
}
/** The codes by which a shell tells that a program did not start, or crashed. */
function uncoveredCodes() {
    const numbers = Array.from(_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .CRASH_SIGNALS */ .E6, (name) => (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .findSignal */ .E)(name)?.number ?? 0);
    return [...START_CODES, ...numbers.map((number) => _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg + number)];
}
/** A program may choose such a code itself, so there must be a reason to think that it did not. */
function judgeVagueEnding(ending, block, isWrapped) {
    const printed = [ending.stdout, ending.stderr]
        .flatMap(({ head, tail }) => [
        head.subarray(0, SEARCHED_BYTES),
        head.subarray(-SEARCHED_BYTES),
        tail,
    ])
        .map((bytes) => bytes.toString('latin1'))
        .join('\n');
    const mayHideMessage = isWrapped || block.settings.shell === true || /[2&]>/.test(block.text);
    return ending.stages.flatMap(({ status, path, byItself }, stage) => {
        if (status.kind !== 'exited' || !byItself)
            return [];
        const uncovered = whyUncovered(status.code, printed, mayHideMessage || STARTERS.test(path));
        return uncovered ? [{ kind: 'status', status, stage, uncovered }] : [];
    });
}
function whyUncovered(code, printed, isPassedOn) {
    if (isStartCode(code)
        ? isPassedOn || (0,_failed_start_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestsFailedStart */ .Ht)(printed)
        : code === 1 && OLD_LIBRARY.test(printed)) {
        const [, library] = /loading shared librar(?:y|ies:) ([^\s:]+)/.exec(printed) ?? [];
        const why = code === 127 ? 'it was not found' : 'it cannot be executed';
        const isLoader = library !== undefined || code === 1;
        return `a program could not start: ${isLoader ? `its shared library ${library ?? 'version'} is missing` : why}`;
    }
    const crash = (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .crashOfCode */ .oJ)(code);
    return crash && (isPassedOn || _text_shell_reports_js__WEBPACK_IMPORTED_MODULE_1__/* .CRASH_WORDS */ .Sd.test(printed) || printed.includes('core dumped'))
        ? `a program was killed by ${crash.name}: ${crash.description}`
        : undefined;
}


/***/ }),

/***/ 2443:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CH: function() { return /* binding */ bareAttempt; },
/* harmony export */   Oj: function() { return /* binding */ systemError; },
/* harmony export */   eI: function() { return /* binding */ toTest; },
/* harmony export */   kG: function() { return /* binding */ inTenths; },
/* harmony export */   s8: function() { return /* binding */ isFlaky; }
/* harmony export */ });
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6501);
/* harmony import */ var _outright_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8166);


function toTest(identity, { outcome, durationMs, cpuMs, fraction, warnings, output, fullOutput }, earlier = []) {
    let verdict = outcome.kind === 'failed' ? { ...outcome, earlier } : outcome;
    if (outcome.kind === 'passed' && isFlaky(outcome, earlier))
        verdict = { kind: 'flaky', earlier };
    return {
        name: identity.name,
        line: identity.line,
        place: identity.place,
        case: identity.case,
        points: identity.points && fraction ? { ...identity.points, fraction } : identity.points,
        hidden: identity.hidden,
        inputHash: identity.inputHash,
        durationMs: inTenths(durationMs),
        cpuMs: cpuMs && inTenths(cpuMs),
        verdict,
        warnings,
        output,
        fullOutput,
    };
}
function inTenths(ms) {
    return Math.round(ms * 10) / 10;
}
/** The mismatches that led to an update are no flakiness, but a crash among them is. */
function isFlaky({ updated }, earlier) {
    return earlier.some(({ kind }) => !updated || kind !== 'mismatch');
}
/** An attempt with no output, warnings or captures. */
function bareAttempt(outcome, durationMs = 0) {
    return { outcome, durationMs, warnings: [], captures: {} };
}
/** An attempt that failed before any process started. */
function systemError(error, place) {
    const failure = (0,_outright_js__WEBPACK_IMPORTED_MODULE_1__/* .outrightFailure */ .d)(place, { kind: 'system', headline: (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .reasonOf */ .A3)(error) });
    return bareAttempt({ kind: 'failed', failure });
}


/***/ }),

/***/ 9933:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ gapsWithin; }
/* harmony export */ });
/* harmony import */ var diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8965);
// Finds where two sides differ, a window at a time: `diff` is quadratic in the differences.

const WINDOW_LINES = 400;
// Tried first where changes are many: the cost of a line grows with the window.
const SMALL_WINDOW_LINES = 32;
// Each search beyond the window may read a whole side.
const MAX_FAR_SEARCHES = 8;
/** The parts of `span` that differ, in order. An ellipsis in it matches nothing. */
function* gapsWithin(mismatch, span, hasManyChanges = false) {
    const { obtained, matches } = mismatch;
    const { lines } = mismatch.expected;
    let { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = span;
    const bothRemain = () => expectedStart < expectedEnd && obtainedStart < obtainedEnd;
    const skipCommonStart = () => {
        while (bothRemain() && matches(lines[expectedStart], obtained[obtainedStart])) {
            expectedStart++;
            obtainedStart++;
        }
    };
    skipCommonStart();
    while (bothRemain() && matches(lines[expectedEnd - 1], obtained[obtainedEnd - 1])) {
        expectedEnd--;
        obtainedEnd--;
    }
    for (let farSearches = 0; bothRemain(); skipCommonStart()) {
        const rest = { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
        const window = windowOf(rest, WINDOW_LINES);
        let gaps = hasManyChanges ? closedGaps(mismatch, rest, SMALL_WINDOW_LINES) : [];
        if (gaps.length === 0)
            gaps = closedGaps(mismatch, rest, WINDOW_LINES);
        if (gaps.length === 0) {
            gaps = [(farSearches++ < MAX_FAR_SEARCHES && gapToFarLine(mismatch, rest)) || window];
        }
        for (const gap of gaps) {
            yield gap;
            ({ expectedEnd: expectedStart, obtainedEnd: obtainedStart } = gap);
        }
    }
    if (expectedStart < expectedEnd || obtainedStart < obtainedEnd) {
        yield { expectedStart, expectedEnd, obtainedStart, obtainedEnd };
    }
}
function windowOf(rest, size) {
    return {
        ...rest,
        expectedEnd: Math.min(rest.expectedEnd, rest.expectedStart + size),
        obtainedEnd: Math.min(rest.obtainedEnd, rest.obtainedStart + size),
    };
}
/** The gaps that a common line follows within a window; none if less than half is common. */
function closedGaps({ expected, obtained, matches }, rest, size) {
    const window = windowOf(rest, size);
    const left = expected.lines.slice(window.expectedStart, window.expectedEnd);
    const right = obtained.slice(window.obtainedStart, window.obtainedEnd);
    const present = new Set(right);
    if (left.every((line) => typeof line === 'string' && !present.has(line)))
        return [];
    const changes = (0,diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(left, right, {
        comparator: (a, b) => matches(a, b),
        maxEditLength: size,
    });
    const gaps = [];
    let gap = { ...window, expectedEnd: window.expectedStart, obtainedEnd: window.obtainedStart };
    for (const { added, removed, count } of changes ?? []) {
        if (added)
            gap.obtainedEnd += count;
        else if (removed)
            gap.expectedEnd += count;
        else {
            gaps.push(gap);
            const [expectedStart, obtainedStart] = [gap.expectedEnd + count, gap.obtainedEnd + count];
            gap = {
                expectedStart,
                expectedEnd: expectedStart,
                obtainedStart,
                obtainedEnd: obtainedStart,
            };
        }
    }
    return gaps;
}
/** A long insertion or removal: one side's next line is further down the other. */
function gapToFarLine({ expected: { lines }, obtained }, rest) {
    const { expectedStart, obtainedStart } = rest;
    const inObtained = obtained.indexOf(lines[expectedStart], obtainedStart);
    if (inObtained > obtainedStart && inObtained < rest.obtainedEnd) {
        return { ...rest, expectedEnd: expectedStart, obtainedEnd: inObtained };
    }
    const inExpected = lines.indexOf(obtained[obtainedStart] ?? '', expectedStart);
    if (inExpected > expectedStart && inExpected < rest.expectedEnd) {
        return { ...rest, expectedEnd: inExpected, obtainedEnd: obtainedStart };
    }
    return undefined;
}


/***/ }),

/***/ 213:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  k: function() { return /* binding */ assign_assign; }
});

// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var guard = __nccwpck_require__(640);
;// CONCATENATED MODULE: ./build/compiled/match/line-index.js

// Longer text is indexed in pieces, which bounds the work at each offset of a line.
const PIECE_LENGTH = 24;
const CHARACTER_COUNT = 0x10000;
/** Gives, for a pattern, the indexes of the lines that hold the rarest piece of its text. */
function* indexLines(lines, patterns) {
    // A trie of the pieces. A node is a number, and 0 is the root.
    const edges = new Map();
    const linesAt = new Map();
    const linesWith = (piece) => {
        let node = 0;
        for (let at = 0; at < piece.length; at++) {
            const edge = node * CHARACTER_COUNT + piece.charCodeAt(at);
            if (!edges.has(edge))
                edges.set(edge, edges.size + 1);
            node = edges.get(edge);
        }
        if (!linesAt.has(node))
            linesAt.set(node, []);
        return linesAt.get(node);
    };
    const listsOf = new Map();
    for (const pattern of patterns) {
        if (listsOf.set(pattern, literalPieces(pattern).map(linesWith)).size % work/* STEP_TESTS */.jj === 0)
            yield;
    }
    for (const [index, line] of lines.entries()) {
        const text = `${line}\n${line.slice(0, PIECE_LENGTH)}`;
        for (let start = 0; start <= line.length; start++) {
            for (let at = start, node = 0; at < text.length; at++) {
                node = edges.get(node * CHARACTER_COUNT + text.charCodeAt(at));
                if (node === undefined)
                    break;
                const found = linesAt.get(node);
                if (found && found.at(-1) !== index)
                    found.push(index);
            }
            if (start % CHARACTER_COUNT === 0)
                yield;
        }
    }
    return (pattern) => listsOf.get(pattern)?.toSorted((a, b) => a.length - b.length)[0];
}
/**
 * The end and the start of a pattern make one piece, joined by a newline as in the indexed text.
 * So "row 7 {{\d}} column 9" is rare even if many lines are in row 7, and many in column 9.
 */
function literalPieces({ parts, test }) {
    if (test)
        return [];
    const texts = parts.map(({ kind, text }) => (kind === 'literal' ? text : ''));
    const [head = '', tail = ''] = [texts[0], texts.at(-1)];
    const pieces = [`${tail.slice(-PIECE_LENGTH)}\n${head.slice(0, PIECE_LENGTH)}`];
    for (const [index, text] of texts.entries()) {
        const isCovered = (index === 0 || index === texts.length - 1) && text.length <= PIECE_LENGTH;
        for (let at = 0; !isCovered && at < text.length; at += PIECE_LENGTH) {
            pieces.push(text.slice(at, at + PIECE_LENGTH));
        }
    }
    return pieces;
}

;// CONCATENATED MODULE: ./build/compiled/match/assign.js
// Gives each pattern a line of its own, for `! output sort`.



// With fewer different patterns, trying each on every line costs less than an index.
const INDEXED_FROM = 32;
/** A maximum matching: a broad pattern gives up a line that a narrow one needs. */
function* assign_assign(patterns, lines, tester) {
    const taken = new Map();
    const holders = new Map();
    const stateOf = yield* searchStates(patterns, lines);
    const limit = new guard/* SearchLimit */.cb('sortedPatterns', patterns.length + lines.length);
    function* freeLineFor(pattern) {
        const state = stateOf(pattern);
        const { bucket } = state;
        while (holders.has(bucket.indexes[bucket.firstFree] ?? -1))
            bucket.firstFree++;
        state.nextFree = Math.max(state.nextFree, bucket.firstFree);
        for (; state.nextFree < bucket.indexes.length; state.nextFree++) {
            const index = bucket.indexes[state.nextFree];
            if (limit.count(pattern.line) % work/* STEP_TESTS */.jj === 0)
                yield;
            if (!holders.has(index) && tester.match(pattern, lines[index]))
                return index;
        }
        return undefined;
    }
    /** Breadth first, for a chain of patterns that can each move on, the last one to a free line. */
    function* findLineFor(unassigned) {
        const wantedBy = new Map();
        const reached = new Set();
        function* endsChain(pattern, wanting) {
            wantedBy.set(pattern, wanting);
            reached.add(stateOf(pattern));
            let index = yield* freeLineFor(pattern);
            if (index === undefined)
                return false;
            for (let mover = pattern; mover; mover = wantedBy.get(mover)) {
                const released = taken.get(mover);
                taken.set(mover, index);
                holders.set(index, mover);
                index = released;
            }
            return true;
        }
        if (yield* endsChain(unassigned))
            return;
        for (const pattern of wantedBy.keys()) {
            const state = stateOf(pattern);
            const { indexes } = state.bucket;
            for (let left = indexes.length; left > 0; left--) {
                if (limit.count(pattern.line) % work/* STEP_TESTS */.jj === 0)
                    yield;
                const index = indexes[state.nextTaken++ % indexes.length];
                const holder = holders.get(index);
                if (!holder || stateOf(holder).isExhausted || reached.has(stateOf(holder)))
                    continue;
                if (tester.match(pattern, lines[index]) && (yield* endsChain(holder, pattern)))
                    return;
            }
        }
        for (const state of reached)
            state.isExhausted = true;
    }
    for (const pattern of patterns)
        if (!stateOf(pattern).isExhausted)
            yield* findLineFor(pattern);
    return taken;
}
function* searchStates(patterns, lines) {
    const different = [...new Map(patterns.map(({ pattern }) => [pattern.source, pattern])).values()];
    const linesFor = different.length < INDEXED_FROM ? undefined : yield* indexLines(lines, different);
    const all = [...lines.keys()];
    const buckets = new Map();
    const states = new Map();
    for (const pattern of different) {
        const indexes = linesFor?.(pattern) ?? all;
        const bucket = buckets.get(indexes) ?? { indexes, firstFree: 0 };
        buckets.set(indexes, bucket);
        states.set(pattern.source, { bucket, nextFree: 0, nextTaken: 0, isExhausted: false });
    }
    return ({ pattern }) => states.get(pattern.source);
}


/***/ }),

/***/ 2316:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ valuesAt; },
/* harmony export */   j: function() { return /* binding */ Bindings; }
/* harmony export */ });
class Bindings {
    values = new Map();
    checkpoint;
    add(captures) {
        for (const [name, value] of Object.entries(captures)) {
            this.checkpoint = { name, value, replaced: this.values.get(name), earlier: this.checkpoint };
            this.values.set(name, value);
        }
    }
    goBackTo(checkpoint) {
        for (; this.checkpoint && this.checkpoint !== checkpoint; this.checkpoint = this.checkpoint.earlier) {
            const { name, replaced } = this.checkpoint;
            if (replaced === undefined)
                this.values.delete(name);
            else
                this.values.set(name, replaced);
        }
    }
}
function valuesAt(checkpoint) {
    const values = new Map();
    for (let each = checkpoint; each; each = each.earlier) {
        if (!values.has(each.name))
            values.set(each.name, each.value);
    }
    return values;
}


/***/ }),

/***/ 2365:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C3: function() { return /* binding */ cleanObtained; },
/* harmony export */   Gr: function() { return /* binding */ ELLIPSIS; },
/* harmony export */   If: function() { return /* binding */ eachObtained; },
/* harmony export */   SY: function() { return /* binding */ eachExpected; },
/* harmony export */   X5: function() { return /* binding */ cleanText; },
/* harmony export */   Xe: function() { return /* binding */ piecesOf; },
/* harmony export */   np: function() { return /* binding */ ExpectedSideBuilder; },
/* harmony export */   rB: function() { return /* binding */ readObtained; },
/* harmony export */   vX: function() { return /* binding */ readExpected; }
/* harmony export */ });
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1162);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1123);
// Both sides as lists of lines, cleaned in the same way.


const ELLIPSIS = Symbol('...');
/** An expected side as it is gathered. */
class ExpectedSideBuilder {
    lines = [];
    origins = [];
    add = (line, origin) => {
        this.lines.push(line);
        this.origins.push(origin);
    };
}
const FINAL_BLANKS = /(?<![ \t\r])[ \t\r]+(?=\n|$)/g;
const PIECE_LENGTH = 65_536;
function cleanObtained(text, rules, cursor) {
    return (0,_text_work_js__WEBPACK_IMPORTED_MODULE_0__/* .finish */ .O9)(readObtained(text, rules, cursor));
}
function* readObtained(text, rules, cursor) {
    let lines = [];
    if (rules.exact || (rules.ignores.length === 0 && rules.sortLength === undefined)) {
        lines = cleanText(text, rules).split('\n');
        if (lines.at(-1) === '')
            lines.pop();
        else if (rules.exact)
            lines.push(_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NEWLINE */ .f7);
    }
    else {
        yield* eachObtained(text, rules, cursor, (line) => lines.push(line));
    }
    if (!rules.exact)
        while (lines.at(-1) === '')
            lines.pop();
    return lines;
}
function* readExpected(expectations, rules, cursor) {
    const { lines, origins, add } = new ExpectedSideBuilder();
    yield* eachExpected(expectations, rules, cursor, add);
    if (!rules.exact)
        while (lines.at(-1) === '')
            lines.pop();
    origins.length = lines.length;
    return { lines, origins };
}
/** Never holds all the lines at once. Empty lines at the end are still among them. */
function* eachObtained(text, rules, cursor, take) {
    const isOpen = text !== '' && !text.endsWith('\n');
    let count = 0;
    for (const piece of piecesOf(text)) {
        const lines = cleanText(piece, rules).split('\n');
        if (lines.at(-1) === '')
            lines.pop();
        for (const line of lines) {
            if (!isDropped(line, rules, cursor))
                take(line);
            if (++count % _text_work_js__WEBPACK_IMPORTED_MODULE_0__/* .STEP_TESTS */ .jj === 0)
                yield;
        }
    }
    if (isOpen && rules.exact)
        take(_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NEWLINE */ .f7);
}
function* eachExpected(expectations, rules, cursor, take) {
    let count = 0;
    for (const expectation of expectations) {
        if (expectation.kind !== 'text') {
            take(wildcardOf(expectation), expectation.line);
            continue;
        }
        let origin = expectation.line;
        const isPlain = rules.exact || (!rules.trim && !/[\r\x1b]/.test(expectation.text));
        for (const piece of piecesOf(`${expectation.text}\n`)) {
            for (const written of piece.slice(0, -1).split('\n')) {
                if (!isPlain) {
                    for (const line of cleanText(`${written}\n`, rules).split('\n').slice(0, -1)) {
                        if (!isDropped(line, rules, cursor))
                            take(line, origin);
                    }
                }
                else if (!isDropped(written, rules, cursor)) {
                    take(written, origin);
                }
                origin++;
                if (++count % _text_work_js__WEBPACK_IMPORTED_MODULE_0__/* .STEP_TESTS */ .jj === 0)
                    yield;
            }
        }
    }
}
/** Each but the last ends with its newline. */
function* piecesOf(text) {
    for (let start = 0, end = 0; start < text.length; start = end) {
        end = text.indexOf('\n', start + PIECE_LENGTH) + 1 || text.length;
        yield text.slice(start, end);
    }
}
/** Cleans line ends, colour and trimmed blanks, without dropping any line. */
function cleanText(text, rules) {
    if (rules.exact)
        return text;
    // Colour first: a reset often stands between the CR and the LF.
    const plain = rules.colour === 'removed' && text.includes('\x1b') ? text.replace(_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOUR */ .xW, '') : text;
    const unix = plain.includes('\r') ? withoutReturns(plain, rules) : plain;
    return rules.trim ? unix.replace(FINAL_BLANKS, '') : unix;
}
function withoutReturns(text, rules) {
    const unix = text.replaceAll('\r\n', '\n');
    if (rules.loneCarriageReturn === 'kept')
        return unix;
    return unix.replaceAll('\r', rules.loneCarriageReturn === 'removed' ? '' : '\n');
}
function wildcardOf(expectation) {
    if (expectation.kind === 'pattern')
        return expectation;
    return expectation.kind === 'ellipsis' ? ELLIPSIS : _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NEWLINE */ .f7;
}
function isDropped(line, rules, cursor) {
    if (rules.exact)
        return false;
    if (line === '' && rules.sortLength !== undefined)
        return true;
    for (const ignore of rules.ignores) {
        cursor.line = ignore.line ?? cursor.line;
        if (ignore.regex.test(line))
            return true;
    }
    return false;
}


/***/ }),

/***/ 8467:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  U: function() { return /* binding */ compare; },
  P: function() { return /* binding */ comparing; }
});

// EXTERNAL MODULE: ./build/compiled/match/assign.js + 1 modules
var match_assign = __nccwpck_require__(213);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __nccwpck_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/tally.js
var tally = __nccwpck_require__(4354);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
;// CONCATENATED MODULE: ./build/compiled/match/any-order.js
// `! output sort`: both sides sorted, once every pattern has taken a line of its own.




// For indexing the lines, which has no pauses.
const MS_PER_LINE = 0.002;
function* sortSides({ lines, origins }, obtained, rules, tester, guard) {
    const literals = lines.filter((line) => typeof line === 'string');
    const literalOrigins = origins.filter((_, index) => typeof lines[index] === 'string');
    const patterns = lines.filter((line) => typeof line === 'object');
    const known = new Map();
    let remaining = obtained;
    let absorbed = [];
    let unmatched = [];
    if (literals.length < lines.length) {
        const wanted = new tally/* Tally */.F(literals);
        const isClaimed = obtained.map((line) => wanted.take(line));
        const spare = obtained.filter((_, index) => !isClaimed[index]);
        const taken = yield* guard.watch(() => assignAndCapture(patterns, spare, tester, known), spare.length * MS_PER_LINE);
        unmatched = patterns.filter((pattern) => !taken.has(pattern));
        const held = new Set(taken.values());
        const hasEllipsis = lines.includes(clean/* ELLIPSIS */.Gr);
        if (hasEllipsis)
            absorbed = spare.filter((_, index) => !held.has(index));
        let spareIndex = 0;
        remaining = obtained.filter((_, index) => isClaimed[index] || (!hasEllipsis && !held.has(spareIndex++)));
    }
    const order = sortedOrder(literals, rules);
    yield;
    return {
        expected: {
            lines: [...order.map((index) => literals[index] ?? ''), ...unmatched],
            origins: [
                ...order.map((index) => literalOrigins[index] ?? 0),
                ...unmatched.map(({ line }) => line),
            ],
        },
        obtained: sortedOrder(remaining, rules).map((index) => remaining[index] ?? ''),
        absorbed,
        known,
    };
}
function* assignAndCapture(patterns, lines, tester, known) {
    const taken = yield* (0,match_assign/* assign */.k)(patterns, lines, tester);
    for (const [number, pattern] of patterns.entries()) {
        const captures = tester.match(pattern, lines[taken.get(pattern) ?? -1]) ?? {};
        for (const [name, value] of Object.entries(captures))
            known.set(name, value);
        if (number % work/* STEP_TESTS */.jj === 0)
            yield;
    }
    return taken;
}
/** Stable, and by code point, so the same in every locale. */
function sortedOrder(lines, rules) {
    const keys = lines.map((line) => sortKey(line, rules));
    return keys
        .map((_, index) => index)
        .sort((a, b) => {
        const left = keys[a] ?? '';
        const right = keys[b] ?? '';
        return left < right ? -1 : left > right ? 1 : 0;
    });
}
function sortKey(line, { sortLength = Infinity, sortIgnoresCase }) {
    const text = sortIgnoresCase ? line.toLowerCase() : line;
    if (!/[\ud800-\uffff]/.test(text))
        return text.slice(0, sortLength);
    // UTF-16 puts the characters above U+FFFF below U+E000; swap the two ranges.
    return Array.from(text)
        .slice(0, sortLength)
        .join('')
        .replace(/[\ud800-\uffff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) + (unit >= '\ue000' ? -0x800 : 0x2000)));
}

;// CONCATENATED MODULE: ./build/compiled/match/cancel-out.js



// More than any diff shows.
const SHOWN_LINES = 1000;
// Beyond this, counting costs as much as listing.
const MAX_DIFFERENT_LINES = 1_000_000;
/**
 * Drops the lines that both sides have, and the extra lines that cannot change the verdict. Returns
 * undefined if different lines have the same sort key, since their order then counts.
 */
function* cancelOut(expectations, text, rules, cursor, maxDifferent = MAX_DIFFERENT_LINES) {
    const wanted = new tally/* Tally */.F();
    const wildcards = new clean/* ExpectedSideBuilder */.np();
    let literalCount = 0;
    yield* (0,clean/* eachExpected */.SY)(expectations, rules, cursor, (line, origin) => {
        if (typeof line !== 'string')
            return wildcards.add(line, origin);
        literalCount++;
        if (wanted.size <= maxDifferent)
            wanted.add(line);
    });
    if (wanted.size > maxDifferent)
        return undefined;
    const keys = new Set(Array.from(wanted.lines(), (line) => sortKey(line, rules)));
    if (keys.size < wanted.size)
        return undefined;
    const patternCount = wildcards.lines.filter((line) => typeof line === 'object').length;
    const printed = [];
    const copies = new tally/* Tally */.F();
    // Each pattern takes one line, so more copies of a line than there are patterns change nothing.
    const isNeeded = (line) => printed.length < SHOWN_LINES + patternCount ||
        (patternCount > 0 && (copies.size > maxDifferent || copies.add(line) <= patternCount));
    let [metCount, obtainedCount] = [0, 0];
    yield* (0,clean/* eachObtained */.If)(text, rules, cursor, (line) => {
        obtainedCount++;
        if (wanted.take(line))
            metCount++;
        else if (isNeeded(line))
            printed.push(line);
    });
    const missing = new clean/* ExpectedSideBuilder */.np();
    if (metCount < literalCount) {
        yield* (0,clean/* eachExpected */.SY)(expectations, rules, cursor, (line, origin) => {
            const isShown = typeof line === 'string' && missing.lines.length < SHOWN_LINES;
            if (isShown && wanted.take(line))
                missing.add(line, origin);
        });
    }
    return {
        written: {
            lines: missing.lines.concat(wildcards.lines),
            origins: missing.origins.concat(wildcards.origins),
        },
        printed,
        omitted: {
            expected: literalCount - missing.lines.length,
            obtained: obtainedCount - printed.length,
        },
    };
}

// EXTERNAL MODULE: ./build/compiled/match/guard.js + 1 modules
var match_guard = __nccwpck_require__(640);
// EXTERNAL MODULE: ./build/compiled/match/bindings.js
var bindings = __nccwpck_require__(2316);
// EXTERNAL MODULE: ./build/compiled/match/groups.js
var groups = __nccwpck_require__(9186);
;// CONCATENATED MODULE: ./build/compiled/match/in-order.js
// Matches lines in order, where `...` stands for any number of them.



/**
 * The first place where a group fits leaves the most room for the rest, so no later place need be
 * tried, unless the group captures a value that a later one reads. Each such value is tried once.
 */
class OrderedSearch {
    #expected;
    #obtained;
    #tester;
    #groups;
    #bindings = new bindings/* Bindings */.j();
    /** For each variable, the last line that reads it. */
    #lastReads = new Map();
    /** For a group and the values that later ones read, the earliest place tried. */
    #tried;
    #furthest = { index: -1, checkpoint: this.#bindings.checkpoint };
    #tests = 0;
    constructor(expected, obtained, tester) {
        this.#expected = expected;
        this.#obtained = obtained;
        this.#tester = tester;
        this.#groups = (0,groups/* groupsOf */.c)(expected);
        expected.forEach((line, index) => {
            if (typeof line !== 'object')
                return;
            for (const name of line.pattern.reads)
                this.#lastReads.set(name, index);
        });
    }
    *run() {
        const open = [];
        let choice = this.#choiceFor(0, 0);
        while (choice) {
            const { number, group } = choice;
            const at = yield* this.#nextFit(choice);
            if (at === undefined) {
                this.#tried ??= new Map();
                choice = open.pop();
                continue;
            }
            const from = at + group.end - group.start;
            if (number === this.#groups.length - 1) {
                return { matched: from === this.#obtained.length, known: this.#bindings.values };
            }
            if (this.#setsWhatIsReadLater(group))
                open.push(choice);
            choice = this.#choiceFor(number + 1, from);
        }
        return { matched: false, known: (0,bindings/* valuesAt */.I)(this.#furthest.checkpoint) };
    }
    #choiceFor(number, from) {
        const group = this.#groups[number];
        const latest = this.#obtained.length - (group.end - group.start);
        const isFloating = number > 0 && number < this.#groups.length - 1;
        const places = isFloating
            ? this.#candidates(group, from)
            : [number === 0 ? 0 : Math.max(from, latest)].values();
        return { number, group, places, checkpoint: this.#bindings.checkpoint };
    }
    /** A line that reads what its own group captures can be tested only in its turn. */
    #candidates(group, from) {
        const own = new Set(this.#namesSetIn(group));
        const matches = (line, text) => (typeof line === 'object' && line.pattern.reads.some((name) => own.has(name))) ||
            this.#tester.match(line, text, this.#bindings.values) !== undefined;
        return (0,groups/* placesOf */.e)({ expected: this.#expected, obtained: this.#obtained, matches }, group, from);
    }
    *#nextFit(choice) {
        for (;;) {
            this.#bindings.goBackTo(choice.checkpoint);
            const { done, value: at } = choice.places.next();
            if (done)
                return undefined;
            if (at === undefined)
                yield;
            else if ((yield* this.#fit(choice.group, at)) && this.#isNew(choice, at))
                return at;
        }
    }
    *#fit({ start, end }, at) {
        const bindings = this.#bindings;
        for (let index = start; index < end; index++) {
            if (++this.#tests % work/* STEP_TESTS */.jj === 0)
                yield;
            const line = this.#expected[index];
            const found = this.#tester.match(line, this.#obtained[at + index - start], bindings.values);
            if (found === undefined)
                return false;
            if (typeof line !== 'object')
                continue;
            bindings.add(found);
            if (index > this.#furthest.index)
                this.#furthest = { index, checkpoint: bindings.checkpoint };
        }
        return true;
    }
    /** Whether these captured values are untried. Most searches never backtrack, and record none. */
    #isNew({ number, group }, at) {
        if (!this.#tried)
            return true;
        const read = [...this.#lastReads].filter(([, index]) => index >= group.end);
        const state = JSON.stringify([number, read.map(([name]) => this.#bindings.values.get(name))]);
        if (at >= (this.#tried.get(state) ?? Infinity) && this.#setsWhatIsReadLater(group)) {
            return false;
        }
        this.#tried.set(state, at);
        return true;
    }
    #setsWhatIsReadLater(group) {
        return this.#namesSetIn(group).some((name) => (this.#lastReads.get(name) ?? -1) >= group.end);
    }
    #namesSetIn({ start, end }) {
        if (this.#lastReads.size === 0)
            return [];
        return this.#expected
            .slice(start, end)
            .flatMap((line) => (typeof line === 'object' ? line.pattern.sets : []));
    }
}

// EXTERNAL MODULE: ./build/compiled/match/line-tester.js
var line_tester = __nccwpck_require__(5150);
// EXTERNAL MODULE: ./build/compiled/match/optional-lines.js
var optional_lines = __nccwpck_require__(4920);
;// CONCATENATED MODULE: ./build/compiled/match/same-text.js
function isSameText(expectations, obtained) {
    let at = 0;
    for (const expectation of expectations) {
        if (expectation.kind !== 'text')
            return false;
        const end = at + expectation.text.length;
        if (obtained[end] !== '\n' || obtained.slice(at, end) !== expectation.text)
            return false;
        at = end + 1;
    }
    return at === obtained.length;
}

;// CONCATENATED MODULE: ./build/compiled/match/compare.js









const TYPICAL_LINE_LENGTH = 20;
const HUGE_LENGTH = 4 * 1024 * 1024;
// What a step may take beyond the guard's two seconds: one line can be the whole output.
const MS_PER_CHARACTER = 0.00003;
// Time allowed for `explain`, which cannot pause and may have to compile every pattern.
const EXPLAINING_MS = { perLine: 0.003, perPattern: 0.1, timesForAll: 20 };
/** `explain` runs on a mismatch, under the same guard as the comparison. */
function compare(subject, explain) {
    return (0,work/* finish */.O9)(comparing(subject, explain));
}
function* comparing(subject, explain) {
    if (isSameText(subject.expectations, subject.obtained))
        return { kind: 'equal', captures: {} };
    return yield* (0,match_guard/* orRunaway */.nO)(compareLines(subject, explain));
}
function* compareLines(subject, explain) {
    const { expectations, rules } = subject;
    const patternCount = expectations.filter(({ kind }) => kind === 'pattern').length;
    const lineCount = 1 + lengthOf(subject) / TYPICAL_LINE_LENGTH;
    const guard = new match_guard/* Guard */.wM(patternCount * lineCount);
    const tester = new line_tester/* LineTester */.e(subject.lookUp, guard);
    const { written, printed, omitted } = yield* readSides(subject, lineCount);
    const sorted = rules.sortLength === undefined
        ? undefined
        : yield* sortSides(written, printed, rules, tester, guard);
    const { expected, obtained } = sorted ?? { expected: written, obtained: printed };
    // After sorting, a pattern is still here only because no line was left for it.
    const isLiteral = sorted !== undefined || expected.lines.every((line) => typeof line === 'string');
    const { matched, known } = isLiteral
        ? { matched: areSame(expected.lines, obtained), known: sorted?.known }
        : yield* guard.watch(() => matchInOrder(expected.lines, obtained, tester), subject.obtained.length * MS_PER_CHARACTER);
    if (matched)
        return { kind: 'equal', captures: Object.fromEntries(known ?? []) };
    const mismatch = {
        expected,
        obtained,
        printed,
        omitted,
        absorbed: sorted?.absorbed,
        tester,
        // The required lines are aligned first; `gapsOf` then places the optional ones.
        matches: isLiteral
            ? (a, b) => a === b
            : (a, b) => !(0,optional_lines/* isOptional */.d)(a) && tester.match(a, b, known) !== undefined,
    };
    const explainingMs = (expected.lines.length + printed.length) * EXPLAINING_MS.perLine +
        patternCount * EXPLAINING_MS.perPattern;
    const explanation = yield* guard.watch(() => (0,match_guard/* inOneStep */.En)(() => explain(mismatch)), explainingMs * (subject.needsAllLines ? EXPLAINING_MS.timesForAll : 1));
    return { kind: 'different', explanation };
}
function* matchInOrder(expected, obtained, tester) {
    return expected.some(optional_lines/* isOptional */.d)
        ? { matched: yield* (0,optional_lines/* matchesWithOptional */.m)(expected, obtained, tester) }
        : yield* new OrderedSearch(expected, obtained, tester).run();
}
function* readSides(subject, lineCount) {
    const { expectations, obtained, rules } = subject;
    const guard = new match_guard/* Guard */.wM(rules.ignores.filter(({ line }) => line !== undefined).length * lineCount);
    const mayShrink = rules.sortLength !== undefined && !subject.needsAllLines && lengthOf(subject) > HUGE_LENGTH;
    return yield* guard.watch(function* () {
        return ((mayShrink ? yield* cancelOut(expectations, obtained, rules, guard) : undefined) ?? {
            written: yield* (0,clean/* readExpected */.vX)(expectations, rules, guard),
            printed: yield* (0,clean/* readObtained */.rB)(obtained, rules, guard),
        });
    }, obtained.length * MS_PER_CHARACTER);
}
function lengthOf({ expectations, obtained }) {
    return expectations.reduce((sum, each) => sum + (each.kind === 'text' ? each.text.length : 0), obtained.length);
}
function areSame(expected, obtained) {
    return expected.length === obtained.length && expected.every((line, at) => line === obtained[at]);
}


/***/ }),

/***/ 9825:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ diffOf; }
/* harmony export */ });
/* harmony import */ var _clean_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2365);
/* harmony import */ var _gaps_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6543);


const CONTEXT_LINES = 3;
const MAX_SIDE_LINES = 20;
const MAX_LINES = 50;
function diffOf(mismatch) {
    const { expected, obtained } = mismatch;
    const hunks = [];
    let previous;
    let isCut = false;
    let shownCount = 0;
    const show = (sign, side, start, end) => {
        const lines = side.slice(start, Math.min(end, start + MAX_SIDE_LINES));
        hunks.at(-1)?.lines.push(...lines.map((line) => ({ sign, text: shownAs(line) })));
        shownCount += lines.length;
    };
    const closeHunk = () => {
        if (previous)
            show(' ', obtained, previous.obtainedEnd, previous.obtainedEnd + CONTEXT_LINES);
    };
    let wasTooLong = false;
    for (const gap of (0,_gaps_js__WEBPACK_IMPORTED_MODULE_1__/* .gapsOf */ .d)(mismatch)) {
        const { expectedStart, expectedEnd, obtainedStart, obtainedEnd } = gap;
        const isNear = previous !== undefined && obtainedStart - previous.obtainedEnd <= 2 * CONTEXT_LINES;
        isCut = shownCount >= MAX_LINES;
        if (isCut)
            break;
        if (!isNear) {
            closeHunk();
            const before = Math.min(CONTEXT_LINES, obtainedStart);
            hunks.push({
                expectedOffset: Math.max(0, expectedStart - before),
                obtainedOffset: obtainedStart - before,
                origin: expected.origins[expectedStart] ?? expected.origins.at(-1),
                removedOrigins: [],
                lines: [],
            });
        }
        // Context comes from the obtained side, so a line that matched a pattern shows as printed.
        const contextStart = isNear ? previous?.obtainedEnd : hunks.at(-1)?.obtainedOffset;
        show(' ', obtained, contextStart ?? 0, obtainedStart);
        show('-', expected.lines, expectedStart, expectedEnd);
        const shownEnd = Math.min(expectedEnd, expectedStart + MAX_SIDE_LINES);
        hunks.at(-1)?.removedOrigins.push(...expected.origins.slice(expectedStart, shownEnd));
        show('+', obtained, obtainedStart, obtainedEnd);
        previous = gap;
        wasTooLong =
            Math.max(expectedEnd - expectedStart, obtainedEnd - obtainedStart) > MAX_SIDE_LINES;
        if (wasTooLong)
            break;
    }
    isCut ||= wasTooLong;
    if (!isCut)
        closeHunk();
    const { omitted = { expected: 0, obtained: 0 } } = mismatch;
    return {
        hunks,
        isCut,
        expectedCount: expected.lines.length + omitted.expected,
        obtainedCount: obtained.length + omitted.obtained,
    };
}
function shownAs(line) {
    if (line === _clean_js__WEBPACK_IMPORTED_MODULE_0__/* .ELLIPSIS */ .Gr)
        return '...';
    return typeof line === 'string' ? line : line.pattern.source;
}


/***/ }),

/***/ 6543:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ gapsOf; }
/* harmony export */ });
/* harmony import */ var _text_excerpt_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9277);
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9933);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9186);
/* harmony import */ var _optional_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4920);
// The ranges in which a failed comparison differs. Lines between two `...` that match nowhere are
// shown against the part of the output that is most like them.




// A bound on the search for the likeliest place of a group that fits nowhere.
const MAX_TRIALS = 2_000_000;
/** Never empty: a mismatch always shows something. */
function* gapsOf(mismatch) {
    let isEmpty = true;
    for (const span of placeGroups(mismatch)) {
        for (const gap of (0,_align_js__WEBPACK_IMPORTED_MODULE_3__/* .gapsWithin */ .D)(mismatch, span)) {
            for (const part of withoutOptional(mismatch, gap)) {
                isEmpty = false;
                yield part;
            }
        }
    }
    // Every line fits, but not with the same captured values.
    if (isEmpty) {
        yield spanOf({ start: 0, end: mismatch.expected.lines.length }, 0, mismatch.obtained.length);
    }
}
/** Splits a gap at its optional lines, which are no difference whether they were printed or not. */
function* withoutOptional({ expected, obtained, tester }, gap) {
    let { expectedStart, obtainedStart } = gap;
    for (let index = expectedStart; index <= gap.expectedEnd; index++) {
        const isEnd = index === gap.expectedEnd;
        if (!isEnd && !(0,_optional_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .isOptional */ .d)(expected.lines[index]))
            continue;
        let at = isEnd ? gap.obtainedEnd : obtainedStart;
        while (at < gap.obtainedEnd && !tester.match(expected.lines[index], obtained[at]))
            at++;
        const wasPrinted = at < gap.obtainedEnd;
        // Beside an absent line, each wrong line goes with the expected line in its place.
        const obtainedEnd = isEnd || wasPrinted ? at : Math.min(at, obtainedStart + index - expectedStart);
        if (expectedStart < index || obtainedStart < obtainedEnd) {
            yield { expectedStart, expectedEnd: index, obtainedStart, obtainedEnd };
        }
        [expectedStart, obtainedStart] = [index + 1, obtainedEnd + Number(wasPrinted)];
    }
}
function* placeGroups(mismatch) {
    const total = mismatch.obtained.length;
    const groups = (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupsOf */ .c)(mismatch.expected.lines);
    let from = 0;
    for (const [number, group] of groups.entries()) {
        const length = group.end - group.start;
        const [isFirst, isLast] = [number === 0, number === groups.length - 1];
        let start = isFirst ? 0 : Math.max(from, total - length);
        let limit = total;
        if (!isLast) {
            // Leave the next group its place, if it has one.
            const own = isFirst
                ? fitsAtTop(mismatch, group)
                    ? 0
                    : undefined
                : fitOf(mismatch, group, from);
            const next = own === undefined ? fitOf(mismatch, groups[number + 1], from) : undefined;
            limit = next ?? total;
            if (!isFirst)
                start = own ?? likeliestStart(mismatch, group, from, limit);
        }
        from = isLast ? total : Math.min(limit, start + length);
        yield spanOf(group, start, from);
    }
}
function spanOf({ start, end }, obtainedStart, obtainedEnd) {
    return { expectedStart: start, expectedEnd: end, obtainedStart, obtainedEnd };
}
/** The first start, from `first` on, at which every line of the group matches. */
function fitOf({ expected, obtained, matches }, group, first) {
    if (!group || group.start === group.end)
        return undefined;
    for (const at of (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .e)({ expected: expected.lines, obtained, matches }, group, first)) {
        if (at !== undefined)
            return at;
    }
    return undefined;
}
function fitsAtTop({ expected, obtained, matches }, { end }) {
    return expected.lines.slice(0, end).every((line, at) => matches(line, obtained[at]));
}
/** Where the most lines match; among equals, where the first line begins most alike. */
function likeliestStart({ expected, obtained, matches }, group, from, limit) {
    const lines = expected.lines.slice(group.start, group.end);
    const [first = ''] = lines;
    const opening = typeof first === 'object' ? first.pattern.source : String(first);
    const last = Math.min(limit - 1, from + MAX_TRIALS / Math.max(1, lines.length));
    let best = { at: from, score: 0 };
    for (let at = from; at <= last; at++) {
        const matched = lines.filter((line, offset) => matches(line, obtained[at + offset])).length;
        const score = matched + (0,_text_excerpt_js__WEBPACK_IMPORTED_MODULE_0__/* .commonPrefixLength */ .Qp)(opening, obtained[at] ?? '') / (opening.length + 1);
        if (score > best.score)
            best = { at, score };
    }
    return best.at;
}


/***/ }),

/***/ 9186:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ groupsOf; },
/* harmony export */   e: function() { return /* binding */ placesOf; }
/* harmony export */ });
/* harmony import */ var _clean_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2365);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1123);
// The runs of expected lines between ellipses, and the places where one fits.


const STEP_LINES = 65_536;
function groupsOf(expected, within = { start: 0, end: expected.length }) {
    const groups = [];
    let { start } = within;
    for (let end = start; end < within.end; end++) {
        if (expected[end] !== _clean_js__WEBPACK_IMPORTED_MODULE_0__/* .ELLIPSIS */ .Gr)
            continue;
        groups.push({ start, end });
        start = end + 1;
    }
    groups.push({ start, end: within.end });
    return groups;
}
/**
 * Every start, from `first` on, at which each line of the group matches. Its longest literal run
 * gives the candidates, in linear time. At each candidate, the two lines that failed the previous
 * one are tried first, so that repetitive output is not read again and again.
 */
function* placesOf(search, group, first) {
    const { expected, obtained, matches } = search;
    const length = group.end - group.start;
    const run = longestLiteralRun(expected, group);
    const lead = run.start - group.start;
    const end = obtained.length - (group.end - run.end);
    const fits = (offset, at) => matches(expected[group.start + offset], obtained[at + offset]);
    let lastMiss = { offset: -1, index: -1 };
    let tests = 0;
    for (const found of occurrences(expected.slice(run.start, run.end), obtained, first + lead, end)) {
        if (found === undefined || ++tests % _text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .STEP_TESTS */ .jj === 0)
            yield;
        if (found === undefined)
            continue;
        const at = found - lead;
        if (lastMiss.offset >= 0 && !fits(lastMiss.offset, at))
            continue;
        if (lastMiss.index >= at && !fits(lastMiss.index - at, at))
            continue;
        let offset = 0;
        for (; offset < length; offset++) {
            if (offset === lead)
                offset += run.end - run.start;
            if (offset === length || !fits(offset, at))
                break;
            if (++tests % _text_work_js__WEBPACK_IMPORTED_MODULE_1__/* .STEP_TESTS */ .jj === 0)
                yield;
        }
        if (offset === length)
            yield at;
        else
            lastMiss = { offset, index: at + offset };
    }
}
function longestLiteralRun(expected, group) {
    let longest = { start: group.start, end: group.start };
    for (let start = group.start, end = start + 1; end <= group.end; end++) {
        if (typeof expected[end - 1] !== 'string')
            start = end;
        else if (end - start > longest.end - longest.start)
            longest = { start, end };
    }
    return longest;
}
/** Knuth, Morris and Pratt's search, by lines. An occurrence lies between `first` and `end`. */
function* occurrences(run, obtained, first, end) {
    if (run.length === 0) {
        for (let at = first; at <= end; at++)
            yield at;
        return;
    }
    const borders = new Int32Array(run.length + 1);
    const extend = (matched, line) => {
        while (matched > 0 && run[matched] !== line)
            matched = borders[matched] ?? 0;
        return run[matched] === line ? matched + 1 : 0;
    };
    for (let at = 1; at < run.length; at++)
        borders[at + 1] = extend(borders[at] ?? 0, run[at]);
    for (let at = first, matched = 0; at < end; at++) {
        matched = extend(matched, obtained[at]);
        if (matched === run.length)
            yield at + 1 - matched;
        else if (at % STEP_LINES === 0)
            yield;
    }
}


/***/ }),

/***/ 640:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  wM: function() { return /* binding */ Guard; },
  cb: function() { return /* binding */ SearchLimit; },
  Nj: function() { return /* binding */ guarded; },
  En: function() { return /* binding */ inOneStep; },
  nO: function() { return /* binding */ orRunaway; }
});

;// CONCATENATED MODULE: external "node:vm"
var external_node_vm_namespaceObject = require("node:vm");
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var text_work = __nccwpck_require__(1123);
;// CONCATENATED MODULE: ./build/compiled/match/guard.js
// Limits on matching: a time limit on regexes, which only V8's watchdog can interrupt, and a limit
// on the comparisons of a search.



const BASE_MS = 2000;
const MOST_MS = 120_000;
// Far above what a sane regex takes on a line, so that only a runaway one meets the limit.
const MS_PER_MATCH = 0.005;
// With less of the processor than this, the time went to a suspension or to other programs.
const STARVED_SHARE = 0.25;
const MAX_RESTARTS = 2;
// Some seconds of work, and more for a longer output.
const COMPARISONS = { sortedPatterns: 60_000_000, tokens: 20_000_000, perItem: 20 };
class RunawayError extends Error {
    runaway;
    constructor(line, limitMs, search) {
        super('runaway pattern');
        this.runaway = { kind: 'runaway', line, limitMs, search };
    }
}
/** Stops a search whose time would be quadratic. Use it within `orRunaway`. */
class SearchLimit {
    #search;
    #total = 0;
    /** `size` is how many lines or tokens there are to search. */
    constructor(kind, size) {
        this.#search = { kind, limit: COMPARISONS[kind] + COMPARISONS.perItem * size };
    }
    /** Counts comparisons made for this line of the suite, and gives the total. */
    count(line, amount = 1) {
        this.#total += amount;
        if (this.#total > this.#search.limit)
            throw new RunawayError(line, undefined, this.#search);
        return this.#total;
    }
}
let sandbox;
class Guard {
    line = 0;
    #totalMs;
    #spentMs = 0;
    /** `matchCount` is about how many times a regex may meet a line; 0 needs no guard. */
    constructor(matchCount) {
        if (matchCount > 0)
            this.#totalMs = Math.min(MOST_MS, BASE_MS + matchCount * MS_PER_MATCH);
    }
    /**
     * Stops the work when it goes two seconds, and `extraMs`, without a pause, or has used up the
     * total. It may be started afresh. Use it within `orRunaway`.
     */
    *watch(start, extraMs = 0) {
        if (this.#totalMs === undefined)
            return yield* start();
        const limitMs = Math.round(BASE_MS + extraMs);
        for (let work = start(), restarts = 0;; yield) {
            const before = process.cpuUsage();
            const step = this.#turn(work, limitMs);
            const { user, system } = process.cpuUsage(before);
            const usedMs = (user + system) / 1000;
            if (step?.done)
                return step.value;
            if (step === undefined) {
                const isStarved = usedMs < BASE_MS * STARVED_SHARE && restarts++ < MAX_RESTARTS;
                if (!isStarved)
                    throw new RunawayError(this.line, limitMs);
                work = start();
            }
            else if ((this.#spentMs += usedMs) > this.#totalMs) {
                throw new RunawayError(this.line, Math.round(this.#totalMs));
            }
        }
    }
    /** Undefined when the watchdog has ended it. */
    #turn(work, timeout) {
        const { script, context } = (sandbox ??= {
            script: new external_node_vm_namespaceObject.Script('turn()'),
            context: (0,external_node_vm_namespaceObject.createContext)(),
        });
        context.turn = () => {
            const endMs = Date.now() + text_work/* TURN_MS */.Ti;
            let step = work.next();
            while (!step.done && Date.now() < endMs)
                step = work.next();
            return step;
        };
        try {
            return script.runInContext(context, { timeout });
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                return undefined;
            // A regex that is too large, or that outgrows its stack, fails only when it is used.
            const isRegexFault = error instanceof SyntaxError || error instanceof RangeError;
            throw isRegexFault ? new RunawayError(this.line) : error;
        }
        finally {
            context.turn = undefined;
        }
    }
}
function* orRunaway(work) {
    try {
        return yield* work;
    }
    catch (error) {
        if (error instanceof RunawayError)
            return error.runaway;
        throw error;
    }
}
/** For work that has no pauses. */
function guarded(matchCount, work) {
    const guard = new Guard(matchCount);
    const extraMs = Math.min(MOST_MS, matchCount * MS_PER_MATCH);
    return (0,text_work/* finish */.O9)(orRunaway(guard.watch(() => inOneStep(() => work(guard)), extraMs)));
}
function* inOneStep(work) {
    yield;
    return work();
}


/***/ }),

/***/ 5150:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: function() { return /* binding */ LineTester; }
/* harmony export */ });
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1162);
/* harmony import */ var _text_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7270);
// Tests one expected line against one obtained line, with the variables known so far.


class LineTester {
    #lookUp;
    #cursor;
    #compiled = new Map();
    constructor(lookUp, cursor) {
        this.#lookUp = lookUp;
        this.#cursor = cursor;
    }
    /** A tester that takes these values as given. */
    knowing(known) {
        return new LineTester((name) => known.get(name) ?? this.#lookUp(name), this.#cursor);
    }
    /** Gives what this line captures, or undefined when it does not match. */
    match(expected, obtained, known) {
        if (obtained === undefined)
            return undefined;
        if (typeof expected !== 'object')
            return expected === obtained ? _text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_CAPTURES */ .c7 : undefined;
        if (obtained === _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_NEWLINE */ .f7)
            return undefined;
        this.#cursor.line = expected.line;
        return this.#matcherFor(expected, known)(obtained);
    }
    #matcherFor(line, known) {
        const { reads } = line.pattern;
        const values = reads.length > 0 ? JSON.stringify(reads.map((name) => known?.get(name))) : '';
        let compiled = this.#compiled.get(line);
        if (compiled?.values !== values) {
            const lookUp = (name) => known?.get(name) ?? this.#lookUp(name);
            compiled = { values, matcher: (0,_text_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .Eb)(line.pattern, lookUp) };
            this.#compiled.set(line, compiled);
        }
        return compiled.matcher;
    }
}


/***/ }),

/***/ 4920:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: function() { return /* binding */ isOptional; },
/* harmony export */   m: function() { return /* binding */ matchesWithOptional; }
/* harmony export */ });
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1123);
/* harmony import */ var _clean_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2365);
// Expected lines that may be absent, as cram's " (?)" marks them.


function isOptional(line) {
    return typeof line === 'object' && line.isOptional === true;
}
/**
 * Reads the output once, and keeps every index of `expected` that could come next. Nothing is
 * captured, since no format has both captures and optional lines.
 */
function* matchesWithOptional(expected, obtained, tester) {
    /** Adds an index, and those behind the lines that can be skipped. The list stays sorted. */
    const reach = (indexes, first) => {
        if (first <= (indexes.at(-1) ?? -1))
            return;
        for (let index = first;; index++) {
            indexes.push(index);
            if (expected[index] !== _clean_js__WEBPACK_IMPORTED_MODULE_1__/* .ELLIPSIS */ .Gr && !isOptional(expected[index]))
                break;
        }
    };
    let current = [];
    let tests = 0;
    reach(current, 0);
    for (const text of obtained) {
        const next = [];
        for (const index of current) {
            if (expected[index] === _clean_js__WEBPACK_IMPORTED_MODULE_1__/* .ELLIPSIS */ .Gr)
                reach(next, index);
            else if (tester.match(expected[index], text))
                reach(next, index + 1);
            if (++tests % _text_work_js__WEBPACK_IMPORTED_MODULE_0__/* .STEP_TESTS */ .jj === 0)
                yield;
        }
        if (next.length === 0)
            return false;
        current = next;
    }
    return current.at(-1) === expected.length;
}


/***/ }),

/***/ 7891:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ DEFAULT_CLEANING; }
/* harmony export */ });
// How two outputs are made comparable.
const DEFAULT_CLEANING = {
    colour: 'removed',
    loneCarriageReturn: 'kept',
    sortIgnoresCase: false,
};


/***/ }),

/***/ 4354:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ Tally; }
/* harmony export */ });
// A multiset of lines: how many copies there are of each.
class Tally {
    #counts = new Map();
    constructor(lines = []) {
        for (const line of lines)
            this.add(line);
    }
    /** How many different lines it has seen. */
    get size() {
        return this.#counts.size;
    }
    lines() {
        return this.#counts.keys();
    }
    /** Gives the line's new count. */
    add(line) {
        const entry = this.#counts.get(line);
        if (entry)
            return ++entry.count;
        this.#counts.set(line, { count: 1 });
        return 1;
    }
    /** False when none is left. */
    take(line) {
        const entry = this.#counts.get(line);
        if (!entry?.count)
            return false;
        entry.count--;
        return true;
    }
}


/***/ }),

/***/ 2297:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: function() { return /* binding */ chooseReporter; },
  Z: function() { return /* binding */ reporterName; }
});

// EXTERNAL MODULE: ./build/compiled/result/totals.js
var result_totals = __nccwpck_require__(4955);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __nccwpck_require__(430);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
// EXTERNAL MODULE: ./build/compiled/report/changed-words.js
var changed_words = __nccwpck_require__(4829);
;// CONCATENATED MODULE: ./build/compiled/report/console-style.js
// The colours and the layout of the console's lines.


const INDENT = ' '.repeat(5);
const WORD_COLOURS = {
    PASS: 'green',
    FAIL: 'red',
    STOP: 'red',
    ERROR: 'red',
    FLAKY: 'yellow',
    WARN: 'yellow',
    SKIP: 'yellow',
    XFAIL: 'yellow',
    INFO: 'cyan',
};
function createPaint(hasColour) {
    return picocolors.createColors(hasColour);
}
/** "FAIL tests/a.tesh:3  ./parse a.json" */
function statusRow(paint, word, ...cells) {
    return `${paint.bold(paint[WORD_COLOURS[word]](word))} ${cells.join('  ')}`;
}
function indented(lines) {
    return lines.map((line) => line && INDENT + line);
}
/** Colours a diff, and marks the words that differ in each changed line. */
function paintDiff(lines, paint) {
    if (!paint.isColorSupported)
        return lines;
    const colours = {
        '-': paint.red,
        '+': paint.green,
        '@': paint.cyan,
    };
    return (0,changed_words/* changedWords */._)(lines).map((segments) => {
        const line = segments.map(({ text, isChanged }) => (isChanged ? paint.inverse(text) : text));
        return colours[line[0]?.charAt(0) ?? '']?.(line.join('')) ?? line.join('');
    });
}

// EXTERNAL MODULE: ./build/compiled/report/failure-text.js
var failure_text = __nccwpck_require__(4491);
// EXTERNAL MODULE: ./build/compiled/triage/groups.js
var triage_groups = __nccwpck_require__(6015);
// EXTERNAL MODULE: ./build/compiled/report/triage-text.js
var triage_text = __nccwpck_require__(2117);
;// CONCATENATED MODULE: ./build/compiled/report/recap.js







const MOST_CAUSES = 30;
const MOST_NAMED = 5;
const NAME_LENGTH = 60;
const CAUSE_LENGTH = 160;
function recapLines(result, paint) {
    const { bold, green, yellow, red } = paint;
    const isClean = (0,result_totals/* skipWarnings */.zA)(result.suites).length + (0,result_totals/* countTests */.tu)(result.suites).failed === 0;
    const changes = (0,triage_text/* changedTests */.S)(result).map(([title, tests]) => `${title}: ${namesOf(tests)}`);
    const notes = [...changes, ...(0,triage_text/* comparisonLines */.pf)(result), ...(result.notes ?? [])];
    return [
        '',
        ...causeLines(result, paint),
        ...notes.map((note) => statusRow(paint, 'INFO', (0,visible/* visible */.R)(note))),
        ...result.warnings.map((warning) => statusRow(paint, 'WARN', warning)),
        ...result.errors.map((error) => statusRow(paint, 'ERROR', error)),
        bold((result.exitCode !== 0 ? red : isClean ? green : yellow)((0,failure_text/* closingText */.$M)(result))),
    ];
}
function causeLines(result, paint) {
    const { groups } = (0,triage_groups/* groupsOf */.c)(result);
    const { failed } = (0,result_totals/* countTests */.tu)(result.suites);
    // The only failure of the only suite stands right above.
    const isPlain = failed === 1 && result.suites.length === 1 && !result.comparison?.base;
    if (failed === 0 || isPlain)
        return [];
    const shown = groups.slice(0, MOST_CAUSES);
    const countWidth = Math.max(...shown.map(({ failures }) => (0,quantities/* formatCount */.B4)(failures.length).length));
    const leftOut = groups.length - shown.length;
    return [
        paint.bold(`${(0,triage_text/* failedText */.dz)(result)}:`),
        ...shown.flatMap((group) => groupLines(group, countWidth, paint)),
        ...(leftOut > 0 ? [`${INDENT}and ${(0,quantities/* plural */.LS)(leftOut, 'more cause')}`] : []),
        '',
    ];
}
function groupLines({ failures }, countWidth, paint) {
    const [example] = failures;
    const { suite, test } = example;
    const count = (0,quantities/* formatCount */.B4)(failures.length).padStart(countWidth);
    const label = test.onBase ? `[${(0,triage_text/* onBaseText */.E6)(test.onBase)}] ` : '';
    const cause = (0,visible/* shorten */.m)((0,visible/* visible */.R)((0,triage_text/* causeText */.xv)(example)), CAUSE_LENGTH);
    const more = failures.length > 1 ? `, and ${(0,quantities/* formatCount */.B4)(failures.length - 1)} more` : '';
    const where = `${(0,failure_text/* testPlace */.S0)(test)}  ${(0,visible/* shorten */.m)((0,failure_text/* titleOf */.Gg)(suite, test), NAME_LENGTH)}${more}`;
    return [
        `  ${count}  ${paint.bold(label)}${paint.red(cause)}`,
        `  ${' '.repeat(countWidth)}  ${paint.dim(where)}`,
    ];
}
function namesOf(tests) {
    const names = tests
        .slice(0, MOST_NAMED)
        .map(({ suite, name }) => (0,triage_text/* namedTestText */.T3)({ suite, name: (0,visible/* shorten */.m)(name, NAME_LENGTH) }));
    const more = tests.length > MOST_NAMED ? ` and ${(0,quantities/* formatCount */.B4)(tests.length - MOST_NAMED)} more` : '';
    return names.join(', ') + more;
}

;// CONCATENATED MODULE: ./build/compiled/report/unstarted.js


function countingUnstarted(reporter) {
    // Only a suite's next event shows whether it has started.
    let held;
    let count = 0;
    return (event) => {
        if (event.type === 'progressed' || event.type === 'filesUsed')
            return reporter(event);
        if (event.type === 'suiteStarted') {
            held = event;
            return [];
        }
        if (event.type === 'runFinished' && count > 0) {
            const { result } = event;
            const why = result.interrupted ? 'the run was interrupted' : '--fail-fast stopped the run';
            const warnings = [...result.warnings, `${(0,quantities/* plural */.LS)(count, 'suite')} did not start: ${why}`];
            return reporter({ ...event, result: { ...result, warnings } });
        }
        const start = held;
        if (start && event.type === 'testFinished' && (0,result_totals/* isNotStarted */.h7)(event.test))
            return [];
        held = undefined;
        if (start && event.type === 'suiteFinished' && event.suite.tests.some(result_totals/* isNotStarted */.h7)) {
            count++;
            return [];
        }
        return start ? [...reporter(start), ...reporter(event)] : reporter(event);
    };
}

;// CONCATENATED MODULE: ./build/compiled/report/pretty.js







function prettyReporter(verbosity, hasColour) {
    const log = new PrettyLog(verbosity, hasColour);
    return countingUnstarted((event) => log.render(event));
}
class PrettyLog {
    #verbosity;
    #paint;
    #suite = { file: '' };
    #endsBlank = true;
    constructor(verbosity, hasColour) {
        this.#verbosity = verbosity;
        this.#paint = createPaint(hasColour);
    }
    /** A failure has an empty line on each side, but two failures have only one between them. */
    render(event) {
        const lines = this.#eventLines(event);
        if (this.#endsBlank && lines[0] === '')
            lines.shift();
        if (lines.length > 0)
            this.#endsBlank = lines.at(-1) === '';
        return lines;
    }
    #eventLines(event) {
        const isQuiet = this.#verbosity === 'quiet';
        switch (event.type) {
            case 'suiteStarted':
                this.#suite = event;
                return [];
            case 'messagePrinted':
                return isQuiet && !event.always
                    ? []
                    : [this.#row('INFO', this.#at(event.line), event.text)];
            case 'traced':
                return [this.#paint.dim(INDENT + event.text)];
            case 'testFinished':
                return [...this.#verdict(event.test), ...this.#extras(event.test)];
            case 'fileRevised':
                return event.written ? [this.#row('INFO', (0,visible/* visible */.R)(event.file), 'updated')] : [];
            case 'suiteFinished':
                return this.#suiteEnd(event.suite);
            case 'runFinished':
                return recapLines(event.result, this.#paint);
            default:
                return [];
        }
    }
    #verdict(test) {
        const { verdict } = test;
        const name = (0,failure_text/* titleOf */.Gg)(this.#suite, test);
        const { bold, dim } = this.#paint;
        if (verdict.kind === 'failed') {
            const [headline = '', ...notes] = (0,failure_text/* causeLines */.t1)(verdict.failure, verdict.earlier);
            const excerpt = paintDiff((0,failure_text/* wholeExcerpt */.$3)(test, verdict.failure), this.#paint);
            // The command line of a whole suite is the one that was just typed.
            const alone = test.reproduce ? [dim(`To reproduce: ${test.reproduce}`)] : [];
            const rest = [excerpt, alone].flatMap((part) => (part.length > 0 ? ['', ...part] : []));
            const body = [bold(headline), ...notes, ...rest];
            return ['', this.#row('FAIL', (0,failure_text/* testPlace */.S0)(test), name), ...indented(body), ''];
        }
        if (verdict.kind === 'flaky') {
            return [this.#row('FLAKY', (0,failure_text/* testPlace */.S0)(test), name), ...indented((0,failure_text/* flakyLines */.lw)(verdict.earlier))];
        }
        if (this.#verbosity !== 'verbose')
            return [];
        if (verdict.kind === 'unfinished')
            return [this.#row('STOP', (0,failure_text/* testPlace */.S0)(test), name)];
        const [word, detail] = verdict.kind === 'passed'
            ? ['PASS', (0,quantities/* formatDuration */.a3)(test.durationMs)]
            : [verdict.kind === 'xfailed' ? 'XFAIL' : 'SKIP', verdict.reason];
        return [this.#row(word, (0,failure_text/* testPlace */.S0)(test), `${name}  ${dim(detail)}`)];
    }
    #extras(test) {
        const warnings = test.warnings.flatMap(({ message }) => [
            this.#row('WARN', (0,failure_text/* testPlace */.S0)(test), (0,failure_text/* titleOf */.Gg)(this.#suite, test)),
            INDENT + message,
        ]);
        const output = test.fullOutput ?? (this.#verbosity === 'quiet' ? undefined : test.output);
        if (!output?.length || test.verdict.kind === 'failed')
            return warnings;
        const heading = this.#verbosity === 'verbose' ? [] : [this.#row('INFO', (0,failure_text/* testPlace */.S0)(test), test.name)];
        return [...heading, ...indented((0,failure_text/* quoted */.TL)(output)), ...warnings];
    }
    #suiteEnd({ warnings, tests, durationMs }) {
        const lines = warnings.map(({ line, message }) => this.#row('WARN', this.#at(line), message));
        const name = (0,visible/* visible */.R)((0,result_totals/* suiteName */.Qx)(this.#suite));
        const totals = (0,result_totals/* countTests */.tu)([{ tests }]);
        const detail = this.#paint.dim(`${(0,failure_text/* totalsText */.zF)(totals)}, ${(0,quantities/* formatDuration */.a3)(durationMs)}`);
        // The lines of its failures stand for the suite.
        if (totals.failed > 0)
            return lines;
        if (totals.unfinished > 0)
            return [...lines, this.#row('STOP', name, detail)];
        if (this.#verbosity !== 'normal')
            return lines;
        const skipped = tests.map(({ verdict }) => verdict).find(({ kind }) => kind === 'skipped');
        const reason = skipped?.kind === 'skipped' ? `: ${skipped.reason}` : '';
        const word = totals.total > 0 && totals.skipped === totals.total ? 'SKIP' : 'PASS';
        return [...lines, this.#row(word, name, detail + reason)];
    }
    #at(line) {
        return (0,visible/* visible */.R)(this.#suite.file) + (line === undefined ? '' : `:${line}`);
    }
    #row(word, ...cells) {
        return statusRow(this.#paint, word, ...cells);
    }
}

;// CONCATENATED MODULE: ./build/compiled/report/tap.js




function tapReporter() {
    let count = 0;
    let entry;
    // An unescaped "# TODO" or "# SKIP" in a name would excuse a failure.
    const point = (isOk, name) => `${isOk ? 'ok' : 'not ok'} ${++count} - ${(0,visible/* visible */.R)(name).replace(/[\\#]/g, '\\$&')}`;
    const testLines = (file, test) => {
        const { name, verdict } = test;
        const line = point(!['failed', 'xfailed', 'unfinished'].includes(verdict.kind), entry === name ? name : `${entry ?? file}: ${name}`);
        switch (verdict.kind) {
            case 'passed':
                return [line];
            case 'skipped':
                return [`${line} # SKIP ${verdict.reason}`];
            case 'xfailed':
                return [`${line} # TODO ${verdict.reason}`];
            case 'flaky':
                return [line, ...(0,failure_text/* flakyLines */.lw)(verdict.earlier).map(comment)];
            case 'unfinished':
                return [line, comment(failure_text/* UNFINISHED */.yA)];
            case 'failed': {
                const { headline, place, exitCode } = verdict.failure;
                const excerpt = (0,failure_text/* wholeExcerpt */.$3)(test, verdict.failure);
                const fields = {
                    message: headline,
                    file: (0,visible/* visible */.R)(place.file),
                    line: place.firstLine,
                    exitCode,
                };
                const yaml = Object.entries(fields).map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`);
                return [
                    line,
                    '  ---',
                    ...yaml,
                    '  ...',
                    ...(0,failure_text/* causeLines */.t1)(verdict.failure, verdict.earlier).slice(1).map(comment),
                    ...(excerpt.length > 0 ? ['', ...excerpt] : []).map(comment),
                ];
            }
        }
    };
    return countingUnstarted((event) => {
        switch (event.type) {
            case 'runStarted':
                return ['TAP version 13'];
            case 'suiteStarted':
                entry = event.name;
                return [];
            case 'messagePrinted':
            case 'traced':
                return [comment(event.text)];
            case 'testFinished':
                return [
                    ...testLines(event.file, event.test),
                    ...(event.test.verdict.kind === 'failed'
                        ? []
                        : (0,failure_text/* quoted */.TL)(event.test.fullOutput ?? []).map(comment)),
                    ...event.test.warnings.map(({ message }) => comment(message)),
                ];
            case 'suiteFinished':
                return event.suite.warnings.map(({ message }) => comment(message));
            case 'runFinished': {
                const { result } = event;
                const errors = [...result.errors, ...(result.interrupted ? ['interrupted'] : [])].map((error) => point(false, error));
                return [
                    ...[...(0,triage_text/* comparisonText */.VF)(result), ...(result.notes ?? []), ...result.warnings].map(comment),
                    ...errors,
                    `1..${count}`,
                    comment((0,failure_text/* closingText */.$M)(result)),
                ];
            }
            default:
                return [];
        }
    });
}
function comment(text) {
    return `# ${text}`.trimEnd();
}

;// CONCATENATED MODULE: ./build/compiled/report/tesh-log.js





const STDIN = '(stdin)';
function teshReporter(verbosity, options) {
    const log = new TeshLog(options);
    const matters = (event) => (event.type === 'messagePrinted' && event.always) ||
        (event.type === 'attemptJudged' && !event.passed) ||
        ['testFinished', 'suiteFinished', 'runFinished'].includes(event.type);
    return countingUnstarted((event) => {
        const lines = log.render(event);
        return verbosity === 'quiet' && !matters(event) ? [] : lines;
    });
}
class TeshLog {
    #options;
    #isPython;
    /** The lines of the commands whose failure has been printed, with the output shown for each. */
    #printed = new Map();
    #name = '';
    constructor(options) {
        this.#options = options;
        this.#isPython = options.logLines === 'python';
    }
    render(event) {
        switch (event.type) {
            case 'runStarted':
                return [
                    ...(this.#options.ignoreCoverage ? ['Enable coverage'] : []),
                    ...(this.#options.ignoreJenkins
                        ? ["Ignore all cruft seen on SimGrid's continuous integration servers"]
                        : []),
                ];
            case 'suiteStarted':
                this.#name = (0,visible/* visible */.R)(event.file.slice(event.file.lastIndexOf('/') + 1));
                this.#printed.clear();
                if (event.file === STDIN)
                    return ['Test suite from stdin'];
                return [
                    // Only ctest's tests have names, and no original runs those, so this line breaks nothing.
                    ...(event.name === undefined ? [] : [`Test ${(0,visible/* visible */.R)(event.name)}:`]),
                    this.#isPython
                        ? `Test suite '${(0,visible/* visible */.R)(event.path ?? event.file)}'`
                        : `Test suite \`${this.#name}'`,
                ];
            case 'messagePrinted':
                return [`[${this.#at(event.line)}] ${event.text}`];
            case 'directoryChanged':
                return [`[Tesh/INFO] change directory to ${event.directory}`];
            case 'variableSet':
                return [`[Tesh/INFO] setenv ${event.assignment}`];
            case 'traced':
                return [`[Tesh/debug] ${event.text}`];
            case 'commandStarted':
                return event.background ? [] : [`[${this.#at(event.line)}] ${event.command}`];
            case 'attemptJudged':
                if (!event.passed)
                    this.#printed.set(event.line, event.output);
                return this.#attempt(event);
            case 'testFinished':
                return [...this.#test(event.test), ...this.#wholeOutput(event.test)];
            case 'fileRevised':
                return event.written ? [`[Tesh/INFO] updated ${(0,visible/* visible */.R)(event.file)}`] : [];
            case 'suiteFinished':
                return this.#suite(event.suite);
            case 'runFinished':
                return [
                    ...(0,triage_text/* comparisonText */.VF)(event.result).map((line) => `[Tesh/INFO] ${line}`),
                    ...event.result.warnings
                        .filter((text) => !this.#options.compat || text !== result_totals/* NOTHING_RAN */.sh)
                        .map(warning),
                    ...event.result.errors.map((error) => `[Tesh/CRITICAL] ${error}`),
                    ...(event.result.score ? [`[Tesh/INFO] score ${(0,failure_text/* scoreText */.QO)(event.result.score)}`] : []),
                ];
            case 'progressed':
            case 'filesUsed':
                return [];
        }
    }
    #attempt(attempt) {
        const { line, status, finalStatus, hunks, uncompared, output, passed } = attempt;
        const at = `<${this.#at(line)}>`;
        const lines = attempt.background ? [`[${this.#at(line)}] ${attempt.command}`] : [];
        if (passed) {
            if (uncompared)
                return [...lines, ...output, `(ignoring the output of ${at} as requested)`];
            return this.#isPython ? [...lines, ''] : lines;
        }
        if (status.kind === 'notStarted') {
            lines.push(`[${this.#at(line)}] Cannot start: ${status.reason}`);
        }
        if (!attempt.statusExpected)
            lines.push(this.#notOk(`${at} ${statusText(status)}`));
        if (hunks.length > 0) {
            lines.push(`Output of ${at} mismatch:`, ...this.#diff(hunks), this.#notOk(`${at} output mismatch`));
            const wasStopped = status.kind === 'timedOut' && finalStatus.kind === 'signaled';
            if (wasStopped && this.#isPython) {
                lines.push(`In addition, ${at} ${statusText(finalStatus)}.`);
            }
        }
        else if (attempt.statusExpected) {
            lines.push(this.#notOk(`${at} failed`));
        }
        else if (output.length > 0) {
            lines.push(`Output of ${at} so far:`, ...output.map((text) => `|| ${text}`));
        }
        else if (!this.#isPython) {
            lines.push(`${at} No output so far.`);
        }
        return [...lines, ...attempt.findings];
    }
    #diff(hunks) {
        if (!this.#isPython) {
            return hunks.flatMap(({ lines }) => lines.map((line) => `${line.charAt(0)} ${line.slice(1)}`));
        }
        const range = (offset, count) => count === 1 ? `${offset + 1}` : `${count === 0 ? offset : offset + 1},${count}`;
        const body = hunks.flatMap(({ expectedOffset, obtainedOffset, lines }) => {
            const without = (sign) => lines.filter((line) => !line.startsWith(sign)).length;
            return [
                `@@ -${range(expectedOffset, without('+'))} +${range(obtainedOffset, without('-'))} @@`,
                ...lines,
            ];
        });
        return ['--- expected', '+++ obtained', ...body];
    }
    /** Warnings, and a failure that no attempt has printed: it started no process, or is stored. */
    #test({ verdict, line, warnings }) {
        const notes = [
            ...warnings.map(({ message }) => message),
            ...(verdict.kind === 'flaky' ? (0,failure_text/* flakyLines */.lw)(verdict.earlier).slice(0, 1) : []),
            ...(verdict.kind === 'xfailed' ? [`failed as expected: ${verdict.reason}`] : []),
        ];
        const lines = notes.map((note) => warning(`<${this.#at(line)}> ${note}`));
        if (verdict.kind !== 'failed')
            return lines;
        if (verdict.failure.status && this.#printed.has(line)) {
            const isRate = (this.#options.repeat ?? 1) > 1;
            return isRate
                ? [...lines, this.#notOk(`<${this.#at(line)}> ${verdict.failure.headline}`)]
                : lines;
        }
        return [...lines, ...(0,failure_text/* failureLines */.w7)(verdict.failure), this.#notOk(verdict.failure.label)];
    }
    #wholeOutput({ line, fullOutput = [] }) {
        const shown = this.#printed.get(line) ?? [];
        const isShown = fullOutput.length <= shown.length && !shown.some((text) => text.includes('…'));
        if (isShown || fullOutput.length === 0)
            return [];
        return [`Whole output of <${this.#at(line)}>:`, ...fullOutput.map((text) => `|| ${text}`)];
    }
    #suite(suite) {
        const { failed, unfinished } = (0,result_totals/* countTests */.tu)([suite]);
        const lines = suite.warnings.map(({ line, message }) => warning(`<${this.#at(line)}> ${message}`));
        if (unfinished > 0)
            return [...lines, this.#notOk('interrupted')];
        if (failed > 0)
            return lines;
        return [
            ...lines,
            suite.file === STDIN ? 'Test suite from stdin OK' : `Test suite \`${this.#name}' OK`,
        ];
    }
    #at(line) {
        return line === undefined ? this.#name : `${this.#name}:${line}`;
    }
    #notOk(reason) {
        return `Test suite \`${this.#name}': NOK (${reason})`;
    }
}
function statusText(status) {
    switch (status.kind) {
        case 'exited':
            return `returned code ${status.code}`;
        case 'signaled':
            return `got signal ${status.signal}`;
        case 'timedOut':
            return `timeout after ${status.timeoutMs / 1000} sec`;
        case 'notStarted':
            return 'could not start';
    }
}
function warning(text) {
    return `[Tesh/WARNING] ${text}`;
}

// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __nccwpck_require__(3055);
;// CONCATENATED MODULE: ./build/compiled/options/choose-reporter.js
// The reporter that the flags ask for.




function reporterName(flags, options) {
    return flags.reporter ?? (0,modes/* modeOf */.V)(options.compat).reporter;
}
/** `showsColour` says whether the log can show colour; flags and variables may overrule it. */
function chooseReporter(flags, options, showsColour) {
    const verbosity = flags.quiet ? 'quiet' : flags.verbose ? 'verbose' : 'normal';
    switch (reporterName(flags, options)) {
        case 'pretty':
            return prettyReporter(verbosity, wantsColour(flags, showsColour));
        case 'tesh':
            return teshReporter(verbosity, { ...options, logLines: (0,modes/* modeOf */.V)(options.compat).logLines });
        case 'tap':
            return tapReporter();
    }
}
function wantsColour({ color = 'auto' }, showsColour) {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    if (color !== 'auto')
        return color === 'always';
    if (FORCE_COLOR)
        return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
    return showsColour && !NO_COLOR;
}


/***/ }),

/***/ 8529:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ withConfig; },
/* harmony export */   u: function() { return /* binding */ findConfig; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _from_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6297);
// Finds `.teshrc`, and joins its flags with those of the command line.




const NAME = '.teshrc';
const WRITABLE_BY_ALL = 0o002;
/** The search starts in `folder`. Throws a UsageError for flags that do not fit the subject. */
async function withConfig(given, subject, folder = '.') {
    const file = given.config === false ? undefined : findConfig((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(folder));
    const flags = file ? (await __nccwpck_require__.e(/* import() */ 5964).then(__nccwpck_require__.bind(__nccwpck_require__, 5964))).overTeshrc(given, file, subject) : given;
    (0,_from_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .checkFlagsFit */ .f$)(flags, subject);
    return flags;
}
/** `start` is a real path. */
function findConfig(start) {
    const { GITHUB_WORKSPACE } = process.env;
    const workspace = GITHUB_WORKSPACE && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(GITHUB_WORKSPACE);
    let nearest;
    for (let folder = start;; folder = node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder)) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, NAME);
        if (nearest === undefined && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file))
            nearest = file;
        if (folder === workspace || (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(folder, '.git')))
            return nearest;
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(folder))
            break;
    }
    // With no repository to end the search, it may have reached a folder such as /tmp.
    return nearest && (node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(nearest) === start || isOnlyOursToWrite(nearest))
        ? nearest
        : undefined;
}
function isOnlyOursToWrite(file) {
    if (!process.getuid)
        return true;
    const isShared = (((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file))?.mode ?? 0) & WRITABLE_BY_ALL) !== 0;
    return !isShared && (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.uid === process.getuid();
}


/***/ }),

/***/ 1420:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ ctestFlagProblem; }
/* harmony export */ });
// What to say to someone who gives us a flag of ctest's.
/** ctest's flags, and what takes their place. docs/cmake.md has the same table. */
const REPLACEMENTS = [
    ['-R --tests-regex', 'use --match REGEX'],
    ['-E --exclude-regex', 'use --exclude REGEX'],
    ['-L --label-regex', 'use --label REGEX'],
    ['-LE --label-exclude', 'use --exclude-label REGEX'],
    ['-C --build-config', 'use --ctest-config NAME'],
    ['--test-dir', 'use --ctest DIR'],
    ['--preset', "use --ctest DIR, with the preset's build folder; tesh reads no presets"],
    ['--parallel', 'use --jobs N'],
    ['-V -VV --extra-verbose', 'use --show-output, or --verbose for a line for each test'],
    ['-Q', 'use --quiet'],
    ['-N --show-only', 'use --list'],
    ['-I --tests-information', 'use --shard K/N to run a part of the tests'],
    ['--rerun-failed', 'use --failed'],
    ['--stop-on-failure', 'use --fail-fast'],
    ['--repeat-until-fail', 'use --repeat N'],
    ['--test-timeout', 'use --timeout TIME'],
    ['--output-junit', 'use --junit FILE'],
    ['--output-on-failure', "leave it out: tesh always shows a failed test's output"],
    ['--no-tests', 'leave it out: finding no test is an error'],
    ['--progress', 'leave it out: tesh always shows progress at a terminal'],
];
/** `word` may hold its value too, as `-Rparser` and `--no-tests=error` do. */
function ctestFlagProblem(word) {
    const [whole = ''] = word.split('=');
    for (const flag of /^-[RELCI]/.test(word) ? [whole, word.slice(0, 2)] : [whole]) {
        const advice = REPLACEMENTS.find(([flags]) => flags.split(' ').includes(flag))?.[1];
        if (advice)
            return `unknown option '${flag}', which is ctest's; ${advice}`;
    }
    return undefined;
}


/***/ }),

/***/ 2504:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ entryResultsOf; }
/* harmony export */ });
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);

/** A suite from standard input is left out, since it has no name to run it by. */
function entryResultsOf({ suites }) {
    return suites.flatMap(({ file, name, tests, partial }) => {
        if (name !== undefined)
            return [{ kind: 'ctest', name, tests }];
        if ((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isRealFile */ .ZL)(file))
            return [{ kind: 'suite', name: file, tests, partial }];
        return tests.flatMap((test) => test.case === undefined ? [] : { kind: 'case', name: test.case, tests: [test] });
    });
}


/***/ }),

/***/ 2376:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AC: function() { return /* binding */ pathFolder; },
/* harmony export */   A_: function() { return /* binding */ collectPath; },
/* harmony export */   B5: function() { return /* binding */ shard; },
/* harmony export */   Bq: function() { return /* binding */ filled; },
/* harmony export */   Ej: function() { return /* binding */ size; },
/* harmony export */   Fo: function() { return /* binding */ collect; },
/* harmony export */   LR: function() { return /* binding */ jobs; },
/* harmony export */   Ly: function() { return /* binding */ positiveNumber; },
/* harmony export */   Oo: function() { return /* binding */ once; },
/* harmony export */   p0: function() { return /* binding */ duration; },
/* harmony export */   p6: function() { return /* binding */ expected; },
/* harmony export */   rD: function() { return /* binding */ wholeNumber; },
/* harmony export */   rn: function() { return /* binding */ reportFile; },
/* harmony export */   t4: function() { return /* binding */ repeatCount; },
/* harmony export */   yL: function() { return /* binding */ oneOf; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(560);
/* harmony import */ var _result_result_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8681);
/* harmony import */ var _suite_formats_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(733);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(119);
// Reads the value of a flag. Commander gives each function the text, and the flag's value so far.






function duration(text) {
    return (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDurationMs */ .yi)(text) ?? expected('a time such as 10, 0.5, 500ms or 2m, or "no"');
}
/** `--junit *.tesh` would overwrite the first suite, and pass without it. */
function reportFile(text) {
    return text.endsWith(_suite_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .DOT_TESH */ .te) ? expected('a file to write, not a suite') : filled(text);
}
/** An unset variable in `--ctest "$BUILD"` must not mean the current folder. */
function filled(text) {
    return text === '' ? expected('a path') : text;
}
function pathFolder(text, earlier) {
    if (text.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter))
        expected(`one folder, with no "${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}" in its name`);
    return collectPath(text, earlier);
}
function collectPath(text, earlier) {
    return collect(filled(text), earlier);
}
function size(text) {
    return (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSizeBytes */ .kl)(text) ?? expected('a size such as 4096, 64k or 200MiB');
}
function positiveNumber(text) {
    return Number(text) > 0 && Number.isFinite(Number(text))
        ? Number(text)
        : expected('a number above 0');
}
function wholeNumber(least) {
    return (text) => /^\d{1,9}$/.test(text) && Number(text) >= least
        ? Number(text)
        : expected(`a whole number from ${least}`);
}
/** ctest's `--repeat` takes a mode too. */
function repeatCount(text) {
    if (text.startsWith('until-fail:'))
        expected('a number alone, as in --repeat 10');
    if (/^(until-pass|after-timeout):/.test(text)) {
        expected('a number; to run a failed test again, use --retries N');
    }
    return wholeNumber(1)(text);
}
function jobs(text) {
    if (text === 'auto')
        return (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)();
    return /^0*[1-9]\d{0,8}$/.test(text)
        ? Number(text)
        : expected('a whole number from 1, or "auto" for one job a core');
}
function shard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= count && count <= _result_result_js__WEBPACK_IMPORTED_MODULE_5__/* .MOST_SHARDS */ .Y
        ? { index, count }
        : expected('K/N, with K from 1 to N, such as 2/4');
}
function collect(value, earlier = []) {
    return [...earlier, value];
}
/** For a flag that chooses tests: if the last value won, those of the first would silently not run. */
function once(read) {
    return (text, earlier) => {
        const value = read(text);
        if (earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value))
            return value;
        throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di('It is given twice, and a run can take only one.');
    };
}
function oneOf(names) {
    return (text) => names.find((name) => name === text) ?? expected(`one of ${names.join(', ')}`);
}
function expected(what) {
    throw new commander__WEBPACK_IMPORTED_MODULE_2__/* .InvalidArgumentError */ .Di(`Expected ${what}.`);
}


/***/ }),

/***/ 3968:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C1: function() { return /* binding */ withReportFlags; },
/* harmony export */   DF: function() { return /* binding */ withSomeRunFlags; },
/* harmony export */   U: function() { return /* binding */ runFlagOptions; },
/* harmony export */   Ye: function() { return /* binding */ newCommand; },
/* harmony export */   rd: function() { return /* binding */ givenFlags; },
/* harmony export */   y0: function() { return /* binding */ parseRunFlags; },
/* harmony export */   zN: function() { return /* binding */ withRunFlags; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(560);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _ctest_flags_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1420);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3055);
/* harmony import */ var _suite_formats_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(733);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6501);
/* harmony import */ var _flag_values_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2376);
// The options of a run and of its reports. The CLI and the action both parse them from here.








/** A parser that throws where commander would print an error and exit. */
function newCommand(name) {
    const command = new commander__WEBPACK_IMPORTED_MODULE_1__/* .Command */ .uB(name);
    return command
        .helpOption('-h, --help', 'show this help')
        .configureOutput({ outputError: () => { } })
        .exitOverride((error) => {
        throw error.exitCode === 0 ? new _text_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Answered */ .GV() : new _text_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(problemOf(error, command));
    });
}
function problemOf({ message }, { options }) {
    const [, unknown = ''] = /unknown option '(.*)'/.exec(message) ?? [];
    // A subcommand such as `merge` has none of the flags that we would name.
    const runsTests = options.some(({ long }) => long === '--fail-fast');
    return ((runsTests ? (0,_ctest_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .ctestFlagProblem */ .N)(unknown) : undefined) ??
        message.replace(/^error: /, '').replace('\n', ' '));
}
/** Reused, since a build may have thousands of command lines. Commander resets it for each. */
let parser;
/** For words that are not our own command line: no help, and no TESH_COMPAT. */
function parseRunFlags(words) {
    if (!parser) {
        parser = withRunFlags(newCommand('tesh').helpOption(false)).allowExcessArguments();
        for (const option of parser.options)
            option.envVar = undefined;
    }
    return { flags: givenFlags(parser.parse(words, { from: 'user' })), operands: parser.args };
}
/** Only the flags that were given, without commander's defaults, which would hide `.teshrc`. */
function givenFlags(parsed) {
    checkOneFolder(parsed);
    const isGiven = ([name, value]) => {
        const source = parsed.getOptionValueSource(name);
        return source === 'env' ? value !== '' : source !== 'default';
    };
    return Object.fromEntries(Object.entries(parsed.opts()).filter(isGiven));
}
/**
 * A build's macro may override its own `--cd` for a suite that it names. But `--cd a --cd b .`
 * would search b alone, and pass without the suites of a.
 */
function checkOneFolder(parsed) {
    const { cd = '', ctest, earlierCd } = parsed.opts();
    if (earlierCd === undefined)
        return;
    const isSearched = (word) => /[*?]/.test(word) || (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cd, word))?.isDirectory() === true;
    if (ctest !== undefined || parsed.args.some(isSearched)) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`--cd is given twice, as ${earlierCd} and ${cd}; a run can take only one`);
    }
}
function runFlagOptions() {
    return withRunFlags(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Command */ .uB()).options;
}
/** For a subcommand that takes only some of the flags of a run. */
function withSomeRunFlags(command, names) {
    for (const option of runFlagOptions()) {
        const isShared = names.some((name) => name === option.attributeName());
        if (isShared)
            command.addOption(option.helpGroup('Options:'));
    }
    return command;
}
function withRunFlags(command) {
    const noteEarlierFolder = (folder, earlier = folder) => {
        if (node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(earlier) !== node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder)) {
            command.setOptionValueWithSource('earlierCd', earlier, 'default');
        }
        return folder;
    };
    command
        .optionsGroup('Choosing tests:')
        .option('--filter <text>', 'only where a path or a test name has it; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--match <regex>', "the same with a regex, as ctest's -R; repeatable", _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--exclude <regex>', "leave out what matches, as ctest's -E; repeatable", _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--failed', 'only what failed last time in this folder')
        .option('--failed-from <file>', 'only what failed in a --json result; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collectPath */ .A_)
        .option('--shard <k/n>', 'only the kth of n shares of the suites', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .shard */ .B5))
        .option('--list', 'print what would run, and run nothing')
        .optionsGroup('Running:')
        .option('--cd <dir>', 'run commands there; suite paths are relative to it', noteEarlierFolder)
        .option('--setenv <name=value>', 'set a variable for every suite; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--path <dir>', 'put it first on the PATH; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFolder */ .AC)
        .option('--no-config', 'do not read .teshrc')
        .option('--timeout <time>', 'for commands with no "! timeout": 10, 500ms, 2m or no (default: 5; in cram files 60)', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .duration */ .p0)
        .option('--timeout-scale <x>', 'multiply every timeout, for a slow machine', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .positiveNumber */ .Ly)
        .option('--max-output <size>', 'the most output that is compared (default: 64MiB)', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .size */ .Ej)
        .option('--keep-going', 'go on in a suite after a failure')
        .option('--fail-fast', 'after a failure, start nothing but clean-ups')
        .option('--show-output', 'show what passed and skipped tests printed too')
        .option('--format <name>', 'read the files as tesh, cram or markdown', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)((0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .oneOf */ .yL)(_suite_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT_NAMES */ .BU)))
        .option('-j, --jobs <n|auto>', 'suites at once (default: 1)', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .jobs */ .LR)
        .option('--isolate', 'start every suite in a fresh folder')
        .option('--keep-tmp', 'keep the folders of --isolate and "! tmpdir"')
        .option('--timings <file>', 'an earlier --json result, to balance jobs and shards')
        .option('-u, --update', 'rewrite the expected output that differs')
        .option('--watch', 'run again when a suite or its files change')
        .option('--watch-path <dir>', 'watch its files too; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collectPath */ .A_)
        .optionsGroup('Crashes:')
        .option('--backtrace', 'find the line of any native crash or hang')
        .option('--trace-children', 'fail when a descendant crashes, with strace')
        .option('--retries <n>', 'run a failed suite again, up to n times', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeNumber */ .rD)(0))
        .option('--repeat <n>', 'run everything n times, and give failure rates', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .repeatCount */ .t4)
        .optionsGroup('CMake:')
        .option('--ctest <dir>', 'run the tests of this build folder', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .filled */ .Bq))
        .option('--ctest-config <name>', 'the configuration, for a generator that has several', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(String))
        .option('--label <regex>', 'only tests with such a label; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--exclude-label <regex>', 'leave out tests with such a label; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .optionsGroup('Cases:')
        .option('--rule <text>', 'a "!" line for the block of "tesh cases"; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .optionsGroup('Cram files:')
        .option('--shell <path>', 'the shell that runs them (default: /bin/sh)', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .filled */ .Bq)
        .option('--shell-opts <words>', 'its arguments')
        .option('--indent <n>', 'the spaces before a command (default: 2)', (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeNumber */ .rD)(1))
        .option('--preserve-env', 'leave LANG, TZ, COLUMNS and the like as they are');
    return withReportFlags(command)
        .optionsGroup('From the original tesh:')
        .addOption(compatOption())
        .option('--cfg <x>', 'append --cfg=x to each command; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--log <x>', 'append --log=x to each command; repeatable', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .collect */ .Fo)
        .option('--wrapper <command>', 'put it before each command; timeouts times 20')
        .option('--enable-coverage', 'ignore lines that start with "profiling:"')
        .option('--ignore-jenkins', "ignore the noise of SimGrid's CI; timeouts times 10")
        .option('--keep', 'on a mismatch, write the output to the file "obtained"')
        .option('--difftool <tool>', 'run it on an updated copy of the suite, and the suite')
        .option('--no-auto-valgrind', 'never run a command again under valgrind')
        .option('-d, --debug', 'trace parsing, input and output');
}
function withReportFlags(command) {
    return command
        .optionsGroup('Reports:')
        .option('--junit <file>', 'write JUnit XML', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .reportFile */ .rn)
        .option('--junit-strict', "leave out of it what Jenkins's schema forbids")
        .option('--json <file>', 'write the whole result, as "tesh merge" reads it', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .reportFile */ .rn)
        .option('--html <file>', 'write the report as one web page', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .reportFile */ .rn)
        .option('--summary <file>', 'write the summary in Markdown', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .reportFile */ .rn)
        .option('--baseline <file>', 'an earlier --json result, to tell new failures from old', _flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .filled */ .Bq)
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$('--fail-on <which>', 'the failures that fail the run (default: any)').choices([
        'any',
        'new',
        'flaky',
    ]))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$('--reporter <name>', 'the form of the log').choices(['pretty', 'tesh', 'tap']))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$('-q, --quiet', 'only failures, warnings and the recap').conflicts('verbose'))
        .option('-v, --verbose', 'a line for each test')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$('--color <when>', 'also NO_COLOR and FORCE_COLOR').choices([
        'auto',
        'always',
        'never',
    ]));
}
function compatOption() {
    const names = _modes_js__WEBPACK_IMPORTED_MODULE_3__/* .COMPAT_NAMES */ .k.join(' or ');
    return new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$('--compat <name>', `behave as an original: ${names}`)
        .env('TESH_COMPAT')
        .argParser((name) => {
        // Empty, so that `TESH_COMPAT= tesh` undoes an exported one.
        return name === '' || _modes_js__WEBPACK_IMPORTED_MODULE_3__/* .COMPAT_NAMES */ .k.some((known) => known === name) ? name : (0,_flag_values_js__WEBPACK_IMPORTED_MODULE_6__/* .expected */ .p6)(names);
    });
}


/***/ }),

/***/ 6297:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fq: function() { return /* binding */ runOptionsOf; },
/* harmony export */   YG: function() { return /* binding */ plainOptionsOf; },
/* harmony export */   f$: function() { return /* binding */ checkFlagsFit; }
/* harmony export */ });
/* unused harmony export deskOnlyFlag */
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1614);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6501);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(430);
// From parsed flags to the options of a run.



async function runOptionsOf(flags, { note, warn, onBadTimings }) {
    const { timings, teshrc, config, failedFrom } = flags;
    for (const warning of teshrc?.warnings ?? [])
        warn(warning);
    // With a mistyped folder, an installed program of the same name would be tested instead.
    for (const folder of flags.path ?? []) {
        if (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_0__/* .statOf */ ._N)(folder)?.isDirectory())
            warn(`--path: there is no folder ${(0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(folder)}`);
    }
    return {
        ...plainOptionsOf(flags),
        teshrc: config ?? (teshrc && { folder: teshrc.folder, options: plainOptionsOf(teshrc.flags) }),
        rerun: failedFrom && (await readFailed(failedFrom, warn)),
        timings: timings === undefined ? undefined : await readTimings(timings, note, onBadTimings),
    };
}
/** Reads no file, and holds only what was given, so that it can be laid over other options. */
function plainOptionsOf(flags) {
    const appended = (name) => (flags[name] ?? []).map((value) => `--${name}=${value}`);
    const { ctest, shell, shellOpts, indent, preserveEnv } = flags;
    const cram = definedOnly({ shell, shellOpts, indent, preserveEnv });
    const extraArguments = [...appended('cfg'), ...appended('log')];
    return definedOnly({
        ctest: ctest === undefined
            ? undefined
            : {
                folder: ctest,
                config: flags.ctestConfig,
                labels: flags.label,
                excludeLabels: flags.excludeLabel,
            },
        cram: Object.keys(cram).length > 0 ? cram : undefined,
        cwd: flags.cd,
        setenv: flags.setenv,
        path: flags.path,
        compat: flags.compat || undefined,
        timeoutMs: flags.timeout,
        timeoutScale: flags.timeoutScale,
        maxOutputBytes: flags.maxOutput,
        keepGoing: flags.keepGoing,
        retries: flags.retries,
        repeat: flags.repeat,
        failFast: flags.failFast,
        showOutput: flags.showOutput,
        format: flags.format,
        filters: flags.filter,
        match: flags.match,
        exclude: flags.exclude,
        jobs: flags.jobs,
        shard: flags.shard,
        isolate: flags.isolate,
        keepTmp: flags.keepTmp,
        update: flags.update ? 'write' : undefined,
        backtrace: flags.backtrace,
        traceChildren: flags.traceChildren,
        wrapper: flags.wrapper,
        extraArguments: extraArguments.length > 0 ? extraArguments : undefined,
        ignoreCoverage: flags.enableCoverage,
        ignoreJenkins: flags.ignoreJenkins,
        keepObtained: flags.keep,
        autoValgrind: flags.autoValgrind,
        debug: flags.debug,
    });
}
/** Refuses a flag that would do nothing, since the run would then check less than was meant. */
function checkFlagsFit(flags, subject) {
    if (flags.ctest !== undefined && subject) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`--ctest takes its tests from the build, and cannot be given ${subject}; --filter picks some`);
    }
    if (flags.ctest === undefined && (flags.label || flags.ctestConfig !== undefined)) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--label and --ctest-config need --ctest');
    }
    if (flags.ctest === undefined && flags.excludeLabel) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--exclude-label needs --ctest');
    }
    if (flags.list && flags.watch) {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--list runs nothing, so there is nothing to --watch');
    }
    if (flags.watchPath && !flags.watch)
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--watch-path needs --watch');
    if (flags.failFast && flags.failOn === 'new') {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--fail-fast cannot be used with --fail-on new: an old failure would stop the run, and it would pass');
    }
    if (flags.rule && subject !== 'cases') {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('--rule is for cases; in a suite, write it as a "!" line');
    }
}
/** The first flag that needs a person at a terminal, which the action refuses. */
function deskOnlyFlag({ watch, difftool, list, failed }) {
    const given = { '--watch': watch, '--difftool': difftool, '--list': list, '--failed': failed };
    return Object.entries(given).find(([, value]) => value)?.[0];
}
function definedOnly(fields) {
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
async function readFailed(files, warn) {
    const { failedEntriesIn } = await Promise.all(/* import() */[__nccwpck_require__.e(7934), __nccwpck_require__.e(2679)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2679));
    return new Set(files.flatMap((file) => failedEntriesIn(file, warn)).map(({ name }) => name));
}
async function readTimings(file, note, onBad) {
    // The first run of a workflow has none yet.
    if (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_0__/* .statOf */ ._N)(file)) {
        note(`no timings in ${(0,_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R)(file)} yet; every suite counts the same`);
        return undefined;
    }
    const timings = (await Promise.all(/* import() */[__nccwpck_require__.e(7934), __nccwpck_require__.e(5769)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5769))).timingsIn(file);
    if (typeof timings !== 'string')
        return timings;
    onBad(`--timings: ${timings}`);
    return undefined;
}


/***/ }),

/***/ 7268:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ catchInterruption; }
/* harmony export */ });
// Turns the signals that ask us to end into an AbortSignal, so that children are stopped first.
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
/** Holds for the rest of the process: a second signal must not cut the reports short. */
function catchInterruption(onSignal) {
    const controller = new AbortController();
    let first;
    for (const name of ENDING_SIGNALS) {
        if (name === 'SIGQUIT' && process.platform === 'win32')
            continue;
        process.on(name, () => {
            first ??= name;
            onSignal?.(name);
            controller.abort(name);
        });
    }
    return { signal: controller.signal, received: () => first };
}


/***/ }),

/***/ 3055:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ modeOf; },
/* harmony export */   k: function() { return /* binding */ COMPAT_NAMES; }
/* harmony export */ });
/* harmony import */ var _match_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7891);
/* harmony import */ var _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6719);
// The default mode and the two compatibility modes. Everything else reads their settings.


const DEFAULT = {
    dialect: {
        commands: 'posix',
        unescapeBackslashes: false,
        metacommandAfterCommand: 'nearest',
        acceptIdleChecks: false,
        acceptSortJunk: false,
    },
    cleaning: _match_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_CLEANING */ .w,
    exitCodes: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .OFFSET_CODES */ .Jd,
    reporter: 'pretty',
    logLines: 'python',
    timeoutMs: 5000,
    keepGoing: false,
    waitForPipe: false,
    mkfileMakesFolders: true,
    keepUnsetVariables: false,
    valgrindAfterSegfault: false,
};
const COMPAT_MODES = {
    classic: {
        ...DEFAULT,
        dialect: {
            commands: 'textual',
            unescapeBackslashes: true,
            metacommandAfterCommand: 'next',
            acceptIdleChecks: true,
            acceptSortJunk: true,
        },
        cleaning: { colour: 'kept', loneCarriageReturn: 'removed', sortIgnoresCase: false },
        reporter: 'tesh',
        logLines: 'perl',
        waitForPipe: true,
        mkfileMakesFolders: false,
    },
    simgrid: {
        dialect: {
            ...DEFAULT.dialect,
            commands: 'textual',
            metacommandAfterCommand: 'same',
            acceptIdleChecks: true,
        },
        cleaning: { colour: 'removed', loneCarriageReturn: 'lineBreak', sortIgnoresCase: true },
        exitCodes: _result_exit_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .HIGHEST_CODES */ .GX,
        reporter: 'tesh',
        logLines: 'python',
        timeoutMs: 10_000,
        keepGoing: true,
        waitForPipe: true,
        mkfileMakesFolders: false,
        keepUnsetVariables: true,
        scriptName: 'smpirun',
        valgrindAfterSegfault: true,
    },
};
const COMPAT_NAMES = Object.keys(COMPAT_MODES);
function modeOf(compat) {
    return compat === undefined ? DEFAULT : COMPAT_MODES[compat];
}


/***/ }),

/***/ 3006:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: function() { return /* binding */ checkOptions; },
/* harmony export */   M3: function() { return /* binding */ withFoldersOnPath; },
/* harmony export */   Of: function() { return /* binding */ assignedEnvironment; },
/* harmony export */   f5: function() { return /* binding */ settingsOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8162);
/* harmony import */ var _process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5226);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7933);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6813);
/* harmony import */ var _suite_fault_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3557);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6501);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3055);
// Options, checked and with their defaults: how the commands of an entry are run.








// Output is compared as one string, and V8's longest is just under 512 MiB.
const MOST_OUTPUT_BYTES = 500 * 1024 * 1024;
const WRAPPER_SLOWDOWN = 20;
const JENKINS_SLOWDOWN = 10;
/** Throws a UsageError for options that make no sense. `secrets` learns from the variables. */
function settingsOf(options, secrets) {
    checkOptions(options);
    const wrapper = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .splitWords */ .yM)(options.wrapper ?? '');
    if ((0,_suite_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Z)(wrapper))
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`--wrapper: ${wrapper.problem}`);
    const assignments = (options.setenv ?? []).map((text) => {
        const assignment = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .parseAssignment */ .H9)(text);
        if (!assignment) {
            throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`"${secrets.present(text)}" is not of the form NAME=value`);
        }
        secrets.learn(assignment.name, assignment.value);
        return assignment;
    });
    const slowdown = (wrapper.length > 0 ? WRAPPER_SLOWDOWN : 1) * (options.ignoreJenkins ? JENKINS_SLOWDOWN : 1);
    // A tesh that a test starts must not add its result to ours: its failure may be expected.
    const env = (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutVariable */ .TG)((0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .definedVariables */ .JF)(options.env ?? process.env), 'TESH_RESULTS_DIR');
    return {
        options,
        mode: (0,_modes_js__WEBPACK_IMPORTED_MODULE_4__/* .modeOf */ .V)(options.compat),
        cwd: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(options.cwd),
        env: withFoldersOnPath(env, options.path),
        assignments,
        wrapper,
        timeoutScale: (options.timeoutScale ?? 1) * slowdown,
        maxOutputBytes: options.maxOutputBytes ?? _process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_MAX_OUTPUT_BYTES */ .n,
    };
}
/** The environment with `--setenv` and `--path` applied, for a command that is in no suite. */
function assignedEnvironment({ env: inherited, cwd, assignments, options }, secrets) {
    const assigned = assignments.reduce((env, { name, value }) => {
        const expanded = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .expandValue */ .eb)(value, (each) => (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(env, each));
        secrets.learn(name, expanded);
        return (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withVariable */ .PF)(env, name, expanded);
    }, (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withVariable */ .PF)(inherited, 'PWD', cwd));
    return withFoldersOnPath(assigned, options.path);
}
/** `--path`. It is applied again after `--setenv`, which may have replaced the PATH. */
function withFoldersOnPath(env, folders = []) {
    if (folders.length === 0)
        return env;
    const first = folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder)).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter);
    const rest = (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(env, 'PATH');
    if (rest === first || rest?.startsWith(first + node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter))
        return env;
    return (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .withVariable */ .PF)(env, 'PATH', rest ? first + node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter + rest : first);
}
function checkOptions(options) {
    const { shard, update, repeat = 1, retries = 0, jobs = 1, source } = options;
    const { timeoutMs = 1, timeoutScale = 1, maxOutputBytes = 1 } = options;
    const isCount = (value, least) => Number.isInteger(value) && value >= least;
    const rules = [
        [isCount(jobs, 1) && isCount(repeat, 1), 'jobs and repeat are whole numbers from 1'],
        [
            isCount(options.cram?.indent ?? 1, 1) && (options.cram?.indent ?? 1) < 100,
            '--indent is from 1 to 99',
        ],
        [
            !(0,_suite_fault_js__WEBPACK_IMPORTED_MODULE_6__/* .isFault */ .Z)((0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_5__/* .splitWords */ .yM)(options.cram?.shellOpts ?? '')),
            '--shell-opts has a quote that is not closed',
        ],
        [isCount(retries, 0), 'retries is a whole number from 0'],
        [timeoutMs > 0 && timeoutScale > 0, 'a timeout and its scale are above 0'],
        [
            isCount(maxOutputBytes, 1) && maxOutputBytes <= MOST_OUTPUT_BYTES,
            'the output limit is from 1 byte to 500 MiB',
        ],
        [
            !shard || (isCount(shard.index, 1) && isCount(shard.count, shard.index)),
            'a shard is K/N, with K from 1 to N',
        ],
        [
            repeat === 1 || retries === 0,
            '--repeat counts failures, which --retries would hide; use one',
        ],
        [repeat === 1 || update !== 'write', '--update cannot be used with --repeat'],
        [
            source === undefined || update !== 'write',
            '--update needs a suite file; this suite comes from standard input',
        ],
    ];
    const broken = rules.find(([holds]) => !holds);
    if (broken)
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(broken[1]);
}


/***/ }),

/***/ 847:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ isSubcommand; },
/* harmony export */   V: function() { return /* binding */ SUBCOMMANDS; }
/* harmony export */ });
// The names of the subcommands. They are here, since `--ctest` must know them in a test's command.
const SUBCOMMANDS = [
    'cases',
    'check',
    'exec',
    'explain',
    'help',
    'init',
    'merge',
    'record',
];
function isSubcommand(word) {
    return SUBCOMMANDS.some((name) => name === word);
}


/***/ }),

/***/ 2401:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ cramFilesAmong; },
/* harmony export */   V: function() { return /* binding */ perlTestsAmong; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _suite_cram_recognise_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9812);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(627);
// Tells cram files from Perl's tests and other files whose names end in .t.





/** `files` were found under `folder`. Like cram, this passes over hidden files and folders. */
function cramFilesAmong(files, folder) {
    const kinds = files
        .filter((file) => !/(^|[\\/])\.[^.\\/]/.test(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, file)))
        .map((file) => ({ file, kind: kindOfFile(file) }));
    const folders = new Set(kinds.filter(({ kind }) => kind === 'cram').map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)));
    // A file with no command could be anything, unless it lies beside cram files.
    return kinds
        .filter(({ file, kind }) => kind === 'cram' || (kind === 'prose' && folders.has(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file))))
        .map(({ file }) => file);
}
function perlTestsAmong(files) {
    return files.filter((file) => kindOfFile(file) === 'perl');
}
/** A file that cannot be read counts as cram, so that the run reports the error. */
function kindOfFile(file) {
    try {
        return (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile()
            ? (0,_suite_cram_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeFile */ .JG)((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readBounded */ .CB)(file, _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SUITE_BYTES */ .ql)).text)
            : 'cram';
    }
    catch {
        return 'cram';
    }
}


/***/ }),

/***/ 3993:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ed: function() { return /* binding */ fileIn; },
/* harmony export */   nV: function() { return /* binding */ fileEntry; },
/* harmony export */   tS: function() { return /* binding */ fileInResult; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8162);
/* harmony import */ var _reproduce_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3975);
// A suite's file as an entry.



/** `file` is absolute. */
function fileEntry(file, request) {
    const { settings } = request;
    const name = fileInResult(request.root, file);
    // A name that starts with - or ! would be read as an option or an exclusion.
    const word = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(settings.cwd, file).replace(/^(?=[-!])/, './');
    return {
        name,
        file: name,
        source: { kind: 'file', path: file },
        folder: node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file),
        settings,
        reproduce: (0,_reproduce_js__WEBPACK_IMPORTED_MODULE_2__/* .reproduceCommand */ .n)(request, [word]),
    };
}
/** The root is a real path, and `file` may reach it through a link. */
function fileInResult(root, file) {
    const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(root, file);
    if (!shown.startsWith('../'))
        return shown;
    const real = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(root, node_path__WEBPACK_IMPORTED_MODULE_0__.join((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file)), node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)));
    return real.startsWith('../') ? shown : real;
}
/** The file of a step or of a problem, which may be one that the entry's suite includes. */
function fileIn(entry, part, root) {
    return part.path === undefined ? entry.file : fileInResult(root, part.path);
}


/***/ }),

/***/ 6385:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: function() { return /* binding */ fileEntries; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(410);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1614);
/* harmony import */ var _suite_formats_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(733);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(119);
/* harmony import */ var _text_work_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1123);
/* harmony import */ var _file_entry_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(3993);
/* harmony import */ var _find_suites_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(8999);
// The files, folders and globs that the user names, as entries.










const NOT_A_PAGE = 'is a Markdown page, which runs only when it is named by its path, or by a glob that ends in .md';
async function fileEntries(patterns, request) {
    const { cwd, options } = request.settings;
    const { files, named, cramFiles, unaskedPages, unmatched, unreadable, perlCount, passedOver } = await (0,_find_suites_js__WEBPACK_IMPORTED_MODULE_9__/* .findSuites */ .f8)(patterns, cwd, options.format);
    const discovered = files.filter((file) => !named.has(file));
    const { copies, notes } = discovered.length > 0
        ? await (await __nccwpck_require__.e(/* import() */ 7899).then(__nccwpck_require__.bind(__nccwpck_require__, 7899))).sortOutUntracked(discovered, files, cwd)
        : {};
    const isFolder = (pattern) => (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern)) !== undefined;
    // A file that was named and is not there fails as that suite.
    const isLostFile = (pattern) => !options.allowEmpty && !(0,_files_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikeGlob */ .AO)(pattern) && !isFolder(pattern);
    const lost = unmatched.filter(isLostFile).map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern));
    const misses = unmatched
        .filter((pattern) => !isLostFile(pattern))
        .map((pattern) => isFolder(pattern)
        ? missInFolder(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern), options.format)
        : `looked for ${pattern} in ${cwd}`)
        .map((miss) => `no suite found: ${miss}`);
    const ofPerl = perlCount > 0 ? `left out ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(perlCount, 'Perl test')} (${_suite_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .DOT_T */ .vk})` : undefined;
    if (files.length + unmatched.length + unreadable.size + unaskedPages.length === 0) {
        misses.push(`no suite found: ${ofPerl ?? `every suite in ${cwd} is excluded by ${patterns.join(' ')}`}`);
    }
    const errors = [...unreadable].map(([folder, error]) => {
        const shown = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(cwd, folder) || '.';
        return `${(0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotRead */ .U0)(`the folder ${shown}`, error)}; it may hold suites, and ${(0,_find_suites_js__WEBPACK_IMPORTED_MODULE_9__/* .exclusionOf */ .ah)(shown)} leaves it out`;
    });
    const kept = [...new Set([...files, ...lost])].filter((file) => !copies?.has(file));
    const asCram = withFormat(request, 'cram');
    const entries = await (0,_text_work_js__WEBPACK_IMPORTED_MODULE_7__/* .mapInTurns */ .Ae)(kept, (file) => (0,_file_entry_js__WEBPACK_IMPORTED_MODULE_8__/* .fileEntry */ .nV)(file, cramFiles.has(file) ? asCram : request));
    const hints = entries.length === 0 && misses.length > 0
        ? await (await __nccwpck_require__.e(/* import() */ 7336).then(__nccwpck_require__.bind(__nccwpck_require__, 2574))).hintsOnNothingFound(cwd)
        : [];
    return {
        entries: entries.sort((a, b) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .comparePaths */ .cD)(a.file, b.file)),
        misses: misses.map((miss, index) => index === misses.length - 1 ? [miss, ...hints].join('; ') : miss),
        errors: [...errors, ...unaskedPages.map((file) => `${(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(cwd, file)} ${NOT_A_PAGE}`)],
        notes: [
            ...(notes ?? []),
            ...(ofPerl && files.length > 0 ? [ofPerl] : []),
            ...(passedOver.length > 0 ? [noteOnCram(passedOver, cwd)] : []),
        ],
    };
}
function missInFolder(folder, format) {
    const [extension] = (0,_find_suites_js__WEBPACK_IMPORTED_MODULE_9__/* .folderExtensionsOf */ .KL)(format);
    return extension
        ? `looked for **/*${extension} in ${folder}`
        : `a folder is never searched for Markdown pages; name them, or give a glob that ends in .md`;
}
function withFormat(request, format) {
    const { settings } = request;
    return { ...request, settings: { ...settings, options: { ...settings.options, format } } };
}
function noteOnCram(files, cwd) {
    const [first = ''] = files.map((file) => (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(cwd, file)).sort(_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .comparePaths */ .cD);
    const extensions = [...new Set(files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file)))].join(', ');
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname((0,_suite_formats_js__WEBPACK_IMPORTED_MODULE_5__/* .isDuneTest */ .f4)(first) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(first) : first);
    const example = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, `*${node_path__WEBPACK_IMPORTED_MODULE_0__.extname(first)}`);
    return `left out ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(files.length, 'cram file')} (${extensions}), as a folder stands for one kind of suite only; add a glob such as ${example}`;
}


/***/ }),

/***/ 8999:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KL: function() { return /* binding */ folderExtensionsOf; },
/* harmony export */   ah: function() { return /* binding */ exclusionOf; },
/* harmony export */   f8: function() { return /* binding */ findSuites; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9653);
/* harmony import */ var _files_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(410);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1614);
/* harmony import */ var _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(733);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2195);
/* harmony import */ var _cram_cram_files_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(2401);
// From the files, folders and globs that the user gives to the files of suites.









// A folder stands for its files with the first of these extensions that it has.
const FOLDER_EXTENSIONS = [_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_TESH */ .te, _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_T */ .vk, _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_CRAM */ .o0];
// An unreadable folder seems to hold this file. An exclusion that matches it excludes the folder.
const ANY_SUITE = `\uffff${_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_TESH */ .te}`;
async function findSuites(patterns, cwd, format) {
    const isExclusion = (pattern) => pattern.startsWith('!') && !(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern));
    const wanted = patterns.filter((pattern) => !isExclusion(pattern));
    const files = new Set();
    const askedPages = new Set();
    const cramFiles = new Set();
    const unreadable = new Map();
    const perlTests = new Set();
    const passedOver = new Set();
    const unmatched = [];
    for (const pattern of wanted.length > 0 ? wanted : ['.']) {
        const crawl = new _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__/* .Crawl */ .o();
        const matches = await matchesOf(pattern, cwd, crawl, format);
        if (matches.taken.length + crawl.unreadable.size === 0)
            unmatched.push(pattern);
        for (const file of matches.taken)
            files.add(file);
        for (const file of isPage(pattern) ? matches.taken : [])
            askedPages.add(file);
        for (const file of matches.cramFiles ?? [])
            cramFiles.add(file);
        for (const file of matches.passedOver ?? [])
            passedOver.add(file);
        for (const file of matches.perlTests ?? [])
            perlTests.add(file);
        for (const [folder, error] of crawl.unreadable)
            unreadable.set(folder, error);
    }
    for (const file of files)
        passedOver.delete(file);
    for (const pattern of patterns.filter(isExclusion)) {
        for (const file of await excludedBy(pattern.slice(1), cwd)) {
            files.delete(file);
            passedOver.delete(file);
            if (node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file) === ANY_SUITE)
                unreadable.delete(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(file));
        }
    }
    const unaskedPages = [...files].filter((file) => !format && isPage(file) && !askedPages.has(file) && mayHaveFences(file));
    for (const file of unaskedPages)
        files.delete(file);
    const perlCount = [...perlTests].filter((file) => files.delete(file)).length;
    return {
        files: await (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutAliases */ .JW)([...files], identityOf),
        named: new Set(wanted.map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern))),
        cramFiles,
        unaskedPages,
        unmatched,
        unreadable,
        perlCount,
        passedOver: [...passedOver],
    };
}
/** What a folder is searched for. Markdown is never among it. */
function folderExtensionsOf(format) {
    return FOLDER_EXTENSIONS.filter((end) => format === undefined || (0,_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .formatOfName */ .Qv)(end) === format);
}
async function matchesOf(pattern, cwd, crawl, format) {
    const extensions = folderExtensionsOf(format);
    const found = await searchFolders(pattern, extensions, cwd, crawl);
    if (found === undefined) {
        const taken = await filesNamedBy(pattern, cwd, crawl);
        return { taken, perlTests: (0,_cram_cram_files_js__WEBPACK_IMPORTED_MODULE_7__/* .perlTestsAmong */ .V)(taken.filter((file) => file.endsWith(_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_T */ .vk))) };
    }
    const [taken = [], ...others] = extensions
        .map((end) => {
        const files = found.files.filter((file) => file.endsWith(end));
        return end === _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_TESH */ .te ? files : (0,_cram_cram_files_js__WEBPACK_IMPORTED_MODULE_7__/* .cramFilesAmong */ .L)(files, found.top);
    })
        .filter((files) => files.length > 0);
    const cramFiles = taken.filter((file) => file.endsWith(_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_CRAM */ .o0));
    return { taken, cramFiles, passedOver: others.flat() };
}
async function excludedBy(pattern, cwd) {
    const crawl = new _files_crawl_js__WEBPACK_IMPORTED_MODULE_1__/* .Crawl */ .o(ANY_SUITE);
    const found = await searchFolders(pattern, Object.values(_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .EXTENSIONS */ .Z1).flat(), cwd, crawl);
    return found?.files ?? filesNamedBy(pattern, cwd, crawl);
}
/**
 * The files with these extensions at any depth, if `pattern` is a folder or a glob such as
 * `tests/*`, which may match folders and does not mean every file there.
 */
async function searchFolders(pattern, extensions, cwd, crawl) {
    const literal = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern);
    const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(literal);
    const anywhere = extensions.map((end) => `**/*${end}`);
    if (stats?.isDirectory())
        return { top: literal, files: await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)(anywhere, literal, crawl) };
    if (!/(^|\/)\*+\/?$/.test(pattern))
        return undefined;
    const below = anywhere.map((each) => `${pattern.replace(/\/$/, '')}/${each}`);
    const files = await (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)([pattern, ...below], cwd, crawl);
    return {
        top: node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern.replace(/[^/]*[*?[{].*/s, '')),
        files: files.filter((file) => extensions.some((end) => file.endsWith(end))),
    };
}
/** A name that exists is taken literally. Globs such as `*.t`, `a*` and `*.{t,tesh}` match dune's folders too. */
async function filesNamedBy(pattern, cwd, crawl) {
    const literal = node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, pattern);
    if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(literal))
        return [literal];
    if (!(0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeGlob */ .AO)(pattern))
        return [];
    const folders = pattern.endsWith('*') ? pattern + _suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DOT_T */ .vk : pattern;
    const inFolders = /\.(?:t|\{[^/]*\})$/.test(folders) ? [`${folders}/${_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .DUNE_FILE */ .YM}`] : [];
    return (0,_files_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .glob */ .TI)([pattern, ...inFolders], cwd, crawl);
}
function isPage(name) {
    return (0,_suite_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .formatOfName */ .Qv)(name) === 'markdown';
}
/** A file without any may be a tesh suite that happens to be named .md. */
function mayHaveFences(file) {
    return /```|~~~/.test((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .textOrNothing */ .OU)(file, _files_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SUITE_BYTES */ .ql));
}
/** A link in another folder counts as a suite of its own, since other files lie beside it. */
function identityOf(file, realFolder) {
    const here = node_path__WEBPACK_IMPORTED_MODULE_0__.join(realFolder, node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file));
    const real = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_5__/* .realPathOrOwn */ .Js)(here);
    return node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(real) === realFolder ? real : here;
}
/** The argument, or line of `suites`, that leaves this out. */
function exclusionOf(shown) {
    return (0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__/* .quoteWords */ .A)([`!${shown}`]);
}


/***/ }),

/***/ 8388:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bu: function() { return /* binding */ loadSuite; },
  XM: function() { return /* binding */ pathOf; },
  FW: function() { return /* binding */ testsInPlaceOf; }
});

// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __nccwpck_require__(8179);
// EXTERNAL MODULE: ./build/compiled/judge/unusable-suite.js
var unusable_suite = __nccwpck_require__(2394);
// EXTERNAL MODULE: ./build/compiled/plan/file-entry.js
var file_entry = __nccwpck_require__(3993);
// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __nccwpck_require__(7933);
// EXTERNAL MODULE: ./build/compiled/suite/cram/recognise.js
var recognise = __nccwpck_require__(9812);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/formats.js
var formats = __nccwpck_require__(733);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __nccwpck_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: ./build/compiled/plan/parse-suite.js + 7 modules
var parse_suite = __nccwpck_require__(605);
;// CONCATENATED MODULE: ./build/compiled/plan/formats.js







const PARSERS = {
    tesh: parseTesh,
    cram: async (source) => (await __nccwpck_require__.e(/* import() */ 4802).then(__nccwpck_require__.bind(__nccwpck_require__, 4802))).parseCramFile(textOf(source), source),
    markdown: async (source) => (await Promise.all(/* import() */[__nccwpck_require__.e(5251), __nccwpck_require__.e(9707)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9707))).loadPage(textOf(source), source, (content) => parseTesh({ ...source, content })),
};
const CRAM_ADVICE = 'the file reads as cram, and "--format cram" runs it as such';
const ALSO_TESH = {
    line: 1,
    column: 1,
    message: 'this file is a valid tesh suite, and runs as one; "--format cram" runs it as cram',
    source: '',
};
async function parseSource(source) {
    const { file = '', settings } = source;
    const { format } = settings.options;
    if (format)
        return PARSERS[format](source);
    if (file.endsWith(formats/* DOT_T */.vk))
        return PARSERS[mayBeCram(textOf(source)) ? 'cram' : 'tesh'](source);
    if ((0,formats/* formatOfName */.Qv)(file) === 'markdown' && isClearlyPage(textOf(source))) {
        return PARSERS[guessFormat(file, textOf(source), settings.options)](source);
    }
    const asTesh = await parseTesh(source);
    if (asTesh.kind === 'parsed') {
        const { suite } = asTesh;
        return (0,formats/* formatOfName */.Qv)(file) === 'cram' && (0,recognise/* readsAsCram */.z)(textOf(source))
            ? { ...asTesh, suite: { ...suite, warnings: [ALSO_TESH, ...suite.warnings] } }
            : asTesh;
    }
    const text = textOf(source);
    const guess = guessFormat(file, text, settings.options);
    if (guess !== 'tesh')
        return PARSERS[guess](source);
    const [first, ...others] = asTesh.errors;
    return first && (0,recognise/* readsAsCram */.z)(text)
        ? { ...asTesh, errors: [{ ...first, message: `${first.message}; ${CRAM_ADVICE}` }, ...others] }
        : asTesh;
}
/** For a file that is no valid tesh suite. */
function guessFormat(file, text, options) {
    switch ((0,formats/* formatOfName */.Qv)(file)) {
        case 'tesh':
            return 'tesh';
        case 'cram':
            return mayBeCram(text) ? 'cram' : 'tesh';
        case 'markdown':
            return isIndentAsked(text, options) && (0,recognise/* kindOf */.I)(text) === 'cram' ? 'cram' : 'markdown';
        case undefined:
            return file !== '' && (0,recognise/* readsAsCram */.z)(text) ? 'cram' : 'tesh';
    }
}
/**
 * Some pages are valid tesh suites by chance, and their commands must not run. To tesh, `~~~console`
 * is a pattern, and a heading with an indented `$ make install` is a comment and a command.
 */
function isClearlyPage(text) {
    const hasTeshLine = /^(?:[$&]|!(?!\[)|[ \t]+[&<>!~])/m.test(text);
    return !hasTeshLine || /^[ \t]*~~~/m.test(text);
}
function mayBeCram(text) {
    return ['cram', 'prose'].includes((0,recognise/* kindOf */.I)(text));
}
/** An indent in .teshrc is there for the project's cram files, and not for a page with examples. */
function isIndentAsked(text, { cram, teshrc }) {
    if (cram?.indent === undefined)
        return false;
    const isFromTeshrc = typeof teshrc === 'object' && teshrc.options.cram?.indent === cram.indent;
    return !(isFromTeshrc && /(?:```|~~~) *(?:tesh|console|trycmd)\b/i.test(text));
}
function parseTesh({ content, file, folder, settings, onSought }) {
    const inherited = (name) => name === 'TESH_SUITE_DIR' ? folder : (0,environment/* lookUp */.TE)(settings.env, name);
    const lookUpGiven = (name) => {
        const written = settings.assignments.findLast((each) => each.name === name)?.value;
        return written === undefined ? inherited(name) : (0,expand/* expandValue */.eb)(written, inherited);
    };
    const { compat } = settings.options;
    return (0,work/* finishInTurns */.V3)((0,parse_suite/* parsingSuite */.N)(content, { compat, file, folder, lookUp: lookUpGiven, onSought }));
}
function textOf({ content }) {
    return typeof content === 'string' ? content : (0,encoding/* decodeFile */.JG)(content).text;
}

;// CONCATENATED MODULE: ./build/compiled/plan/load-suite.js
// An entry's suite, read and parsed.




async function loadSuite(entry, onSought) {
    const { source, folder, settings } = entry;
    if (source.kind === 'decided')
        return source;
    if (source.kind === 'made')
        return { kind: 'ready', suite: source.suite };
    let content;
    let bytes;
    try {
        content =
            source.kind === 'text'
                ? source.text
                : (bytes = await (0,read_file/* readWhole */.oD)(source.path, read_file/* MAX_SUITE_BYTES */.ql, settings.options.signal));
    }
    catch (error) {
        return { kind: 'unreadable', error };
    }
    const parsed = await parseSource({ content, file: pathOf(entry), folder, settings, onSought });
    if (parsed.kind === 'invalid')
        return parsed;
    return { kind: 'ready', suite: parsed.suite, bytes: settings.options.update && bytes };
}
/** The tests that the result shows for a suite that cannot run, such as one for each syntax error. */
function testsInPlaceOf(loaded, entry, { root, secrets }) {
    if (loaded.kind === 'decided')
        return loaded.tests;
    if (loaded.kind === 'invalid') {
        return (0,unusable_suite/* invalidSuiteTests */.j)((error) => (0,file_entry/* fileIn */.Ed)(entry, error, root), loaded.errors, secrets);
    }
    const { error } = loaded;
    return [
        (0,unusable_suite/* unreadableSuiteTest */.o)({
            file: entry.file,
            path: pathOf(entry),
            error,
            isTooLarge: error instanceof read_file/* TooLargeError */.qB,
            codeIfMissing: entry.settings.mode.exitCodes.noSuchSuite,
        }),
    ];
}
/** Absolute; none for a suite with no file. */
function pathOf({ source }) {
    return source.kind === 'file' ? source.path : undefined;
}


/***/ }),

/***/ 605:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E: function() { return /* binding */ parseSuite; },
  N: function() { return /* binding */ parsingSuite; }
});

// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __nccwpck_require__(3055);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __nccwpck_require__(3897);
// EXTERNAL MODULE: ./build/compiled/text/encoding.js
var encoding = __nccwpck_require__(627);
// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __nccwpck_require__(7270);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __nccwpck_require__(3557);
// EXTERNAL MODULE: ./build/compiled/suite/command.js
var command = __nccwpck_require__(5140);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/grading-metacommands.js
var grading_metacommands = __nccwpck_require__(3320);
// EXTERNAL MODULE: ./build/compiled/text/expectation.js
var expectation = __nccwpck_require__(1162);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __nccwpck_require__(1434);
// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __nccwpck_require__(430);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var text_bytes = __nccwpck_require__(8979);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/expected-run.js
// Reads consecutive `>` lines as one text. A large suite is nearly all such lines, and an object for
// each would take several times the time and memory.

const MAX_LINES = 4096;
const NEWLINE = 10;
const SPACE = 32;
/** The lines from `start` on that begin as `first` does and are not continued, if they are several. */
function expectedRunAt(text, start, first) {
    const marker = first.slice(0, first.indexOf('>') + 1);
    const regex = new RegExp(`(?:${marker}[^\\n]*(?<!\\\\)\\n){2,${MAX_LINES}}`, 'y');
    regex.lastIndex = start;
    if (!regex.test(text))
        return undefined;
    const end = regex.lastIndex;
    const lines = text.slice(start, end);
    // A lone surrogate, which only a UTF-16 file can hold, would not survive encoding as UTF-8.
    if (!lines.isWellFormed() && /[\ud800-\udc7f\udd00-\udfff]/u.test(lines))
        return undefined;
    const bytes = (0,text_bytes/* encodeText */.wx)(lines);
    const { length, count } = removeMarkers(bytes, marker.length);
    return { text: (0,text_bytes/* decodeBytes */.yj)(bytes.subarray(0, length - 1)), count, end };
}
/** In place, and so without a string for each line. */
function removeMarkers(bytes, width) {
    let length = 0;
    let count = 0;
    for (let at = 0; at < bytes.length; count++) {
        at += bytes[at + width] === SPACE ? width + 1 : width;
        while ((bytes[length++] = bytes[at++]) !== NEWLINE)
            ;
    }
    return { length, count };
}

;// CONCATENATED MODULE: ./build/compiled/suite/tesh/lines.js
// Text to typed lines, with continuations joined.




const STEP_LINES = 64;
const MARKERS = '$&<>~!pP#';
const lines_SPACE = 32;
const TAB = 9;
const BACKSLASH = 92;
/**
 * A final backslash is an error on a line whose marker is in `by`, if the next line looks like
 * `what`: a command or a check would vanish silently. Expected lines are not listed, since the
 * joined text shows in the diff. After a command, `&` and `>` may be shell operators.
 */
const SWALLOWED = [
    { by: 'pP#!<$&', what: /^\$ +\S/, loss: 'its command would never run' },
    { by: 'pP#!<', what: /^& +\S/, loss: 'its command would never run' },
    { by: 'pP#!<$&', what: /^! *expect +(return|signal)\b/i, loss: 'it would never be checked' },
    { by: 'pP!', what: /^2?[>~] /, loss: 'it would never be checked' },
];
function* readLines(text, { unescapeBackslashes, acceptIdleChecks }, reader) {
    let at = 0;
    let count = 0;
    const next = () => {
        const newline = text.indexOf('\n', at);
        const end = newline < 0 ? text.length : newline;
        const line = text.slice(at, end);
        at = end + 1;
        count++;
        return line;
    };
    for (let pauseAt = STEP_LINES; at < text.length;) {
        if (count >= pauseAt) {
            pauseAt = count + STEP_LINES;
            yield;
        }
        const start = at;
        const number = count + 1;
        let source = '';
        let piece = next();
        while (isContinued(piece, unescapeBackslashes)) {
            if (at >= text.length) {
                const message = 'the last line ends in a backslash, which has no next line to join';
                return reader.fail({ line: count, column: piece.length, message, source: piece });
            }
            source += piece.slice(0, -1);
            const previous = piece;
            piece = next();
            const lost = acceptIdleChecks ? undefined : whatIsLost(source, piece);
            if (lost) {
                const message = `this backslash joins the next line to this one, so ${lost}; remove it, or put a space after it`;
                reader.fail({ line: count - 1, column: previous.length, message, source: previous });
            }
        }
        source += piece;
        if (unescapeBackslashes)
            source = source.replaceAll('\\\\', '\\');
        const line = classify(source, number, count);
        if (!('marker' in line)) {
            reader.fail(line);
            continue;
        }
        const mayRun = line.marker === '>' && text[at] !== '\n';
        const run = mayRun ? expectedRunAt(text, start, line.source) : undefined;
        if (run === undefined) {
            const rest = reader.add(line);
            if (rest)
                yield* rest;
            continue;
        }
        [at, count] = [run.end, number + run.count - 1];
        const joined = unescapeBackslashes ? run.text.replaceAll('\\\\', '\\') : run.text;
        reader.add({ ...line, text: joined, lastNumber: count });
    }
}
/** A problem at an offset into the line's text. */
function problemAt(line, offset, message) {
    const column = line.source.length - line.text.length + offset + 1;
    return { path: line.path, line: line.number, column, message, source: line.source };
}
function whatIsLost(start, next) {
    const [marker, line] = [start.trimStart().charAt(0), next.trimStart()];
    return SWALLOWED.find(({ by, what }) => marker !== '' && by.includes(marker) && what.test(line))
        ?.loss;
}
function isContinued(line, pairsAreEscapes) {
    let count = 0;
    while (line.charCodeAt(line.length - 1 - count) === BACKSLASH)
        count++;
    return pairsAreEscapes ? count % 2 === 1 : count > 0;
}
function classify(source, number, lastNumber) {
    let start = 0;
    while (source.charCodeAt(start) === lines_SPACE || source.charCodeAt(start) === TAB)
        start++;
    const isStderr = source[start] === '2';
    const at = isStderr ? start + 1 : start;
    const first = source.charAt(at);
    if (first !== '' && (isStderr ? '>~' : MARKERS).includes(first)) {
        const text = source.slice(source.charCodeAt(at + 1) === lines_SPACE ? at + 2 : at + 1);
        return { marker: first, isStderr, text, source, number, lastNumber };
    }
    const rest = source.slice(at).trimEnd();
    const marker = rest === '...' ? rest : rest === expectation/* NO_NEWLINE_TEXT */.bT ? '\\' : '';
    if (marker !== '' || (rest === '' && !isStderr)) {
        return { marker, isStderr, text: '', source, number, lastNumber };
    }
    return { line: number, column: start + 1, message: unknownLine(source.slice(start)), source };
}
function unknownLine(text) {
    const [first = ''] = text;
    if (text.includes('\0'))
        return 'this line holds a NUL: the file is binary, or UTF-32';
    if (first === '\x1b') {
        return 'this line starts with a colour code; was it pasted from a terminal?';
    }
    const [, code] = /^\[(\d+)\]\s*$/.exec(text) ?? [];
    if (code) {
        return `"[${code}]" is how cram expects a code; put "! expect return ${code}" above the command`;
    }
    const near = /^2?[.…\\]/.test(text)
        ? (0,suggest/* didYouMean */.a)(text.replace('…', '...'), ['...', '2...', expectation/* NO_NEWLINE_TEXT */.bT])
        : '';
    const guess = (0,visible/* shorten */.m)(text, 30);
    return `a line cannot start with "${first}"${near || `; did you mean "> ${guess}" for output, "$ ${guess}" for a command or "# ${guess}"?`}`;
}

;// CONCATENATED MODULE: ./build/compiled/suite/tesh/block.js






function toBlock(pending, command, dialect) {
    const { settings } = pending;
    const text = withoutOuterBlanks(command.text);
    if (text === '')
        return problemAt(command, 0, `"${command.marker}" needs a command after it`);
    const stages = settings.shell ? undefined : parseStages(command.text, dialect);
    if (stages && (0,fault/* isFault */.Z)(stages))
        return problemAt(command, stages.offset, stages.problem);
    const stdout = settings.trim ? pending.stdout.map(withTrimmedPattern) : pending.stdout;
    const stderr = settings.trim ? pending.stderr.map(withTrimmedPattern) : pending.stderr;
    const span = pending.spans.get(command.path);
    const block = {
        kind: 'block',
        line: command.number,
        firstLine: span?.firstLine ?? command.number,
        lastLine: span?.lastLine ?? command.lastNumber,
        text,
        background: command.marker === '&',
        builtin: settings.shell ? undefined : builtinOf(text),
        stages,
        input: pending.input.length > 0 ? pending.input.join('\n') : undefined,
        stdout: settings.terminal ? stdout.map(asOnScreen) : stdout,
        stderr,
        settings,
        unclearLine: pending.ambiguous?.path === command.path ? pending.ambiguous?.number : undefined,
    };
    const conflict = (block.builtin ? builtinConflict(block) : commandConflict(block)) ?? (0,grading_metacommands/* gradingConflict */.T)(block);
    if (conflict !== undefined)
        return problemAt(command, 0, conflict);
    const origin = originOf(pending, command);
    return origin ? { ...block, ...origin } : block;
}
/** A blank that a backslash escapes is part of the last word, and stays. */
function withoutOuterBlanks(text) {
    return text.replace(/^[ \t]+/, '').replace(/(?<![ \t\\])[ \t]+$/, '');
}
function builtinOf(command) {
    return /^[ \t]*(cd|mkfile)(?=[ \t]|$)/.exec(command)?.[1];
}
/** A terminal does not show blanks at the end of a row, so they are not compared. */
function asOnScreen(expectation) {
    if (expectation.kind !== 'text')
        return expectation;
    return {
        ...expectation,
        text: expectation.text
            .split('\n')
            .map((row) => row.trimEnd())
            .join('\n'),
    };
}
/** Under `! output trim` no line ends in a blank, so a pattern that does could never match. */
function withTrimmedPattern(expectation) {
    if (expectation.kind !== 'pattern')
        return expectation;
    const pattern = (0,text_pattern/* parsePattern */.EY)(expectation.pattern.source.replace(/(?<![ \t])[ \t]+$/, ''));
    return (0,fault/* isFault */.Z)(pattern) ? expectation : { ...expectation, pattern };
}
function originOf({ expectedPaths }, { path }) {
    if (expectedPaths.size === Number(expectedPaths.has(path)))
        return path ? { path } : undefined;
    const [expectedPath] = expectedPaths.size === 1 ? expectedPaths : [];
    return { path, isSpliced: true, expectedPath };
}
function parseStages(text, dialect) {
    if (dialect.commands === 'posix')
        return (0,command/* parseCommand */.R)(text);
    // This dialect splits the command after replacing variables; only an open quote is found now.
    const words = (0,expand/* splitWords */.yM)(text);
    return (0,fault/* isFault */.Z)(words) ? words : undefined;
}
function builtinConflict({ builtin, text, stages, stdout, stderr, settings, }) {
    if (text === builtin)
        return `"${builtin}" needs a path after it`;
    if (stages?.some((stage, index) => index > 0 || stage.redirections.length > 0)) {
        return `"${builtin}" is built in, and cannot be piped or redirected`;
    }
    const { ending, outputFile, cases, ready, lacks } = settings;
    if (stdout.length + stderr.length > 0 || outputFile || cases || ready || lacks) {
        return `"${builtin}" is built in, and takes no expected output`;
    }
    if (settings.xfail)
        return `"${builtin}" is built in, and is no test that could be known to fail`;
    const isSuccess = ending?.kind === 'return' && String(ending.codes) === '0';
    return ending && !isSuccess ? `"${builtin}" is built in, and takes no "! expect"` : undefined;
}
function commandConflict({ background, text, stages, input, stdout, stderr, settings, }) {
    const { cases, outputFile, ready, retries, exact, trim } = settings;
    if (exact && trim)
        return 'this command has both "! output exact" and "! output trim"; keep one';
    if (ready && !background)
        return '"! ready" is for a command that starts with "&"';
    if (background && (cases || retries)) {
        return `"! ${cases ? 'cases' : 'retry'}" is for a command that starts with "$"`;
    }
    if (cases && (input !== undefined || stdout.length > 0)) {
        return 'under "! cases" the input and the expected output come from the files alone';
    }
    if ((cases ? !text.includes('TESH_CASE') : input !== undefined) &&
        stages?.[0]?.redirections.some(replacesInput)) {
        return 'this command reads a file with "<", so it would never get its own input; keep one';
    }
    if (settings.sortLength && readsOwnCaptures([...stdout, ...stderr])) {
        return 'under "! output sort" lines have no order, so a pattern cannot read what another captures';
    }
    if (outputFile && stdout.length > 0) {
        return 'this command has both "! output file" and expected lines; keep one';
    }
    if (!exact && (stdout.some(isNoNewline) || stderr.some(isNoNewline))) {
        return 'a final newline counts only under "! output exact"';
    }
    return undefined;
}
function readsOwnCaptures(expectations) {
    const patterns = expectations.flatMap((each) => (each.kind === 'pattern' ? each.pattern : []));
    const captured = new Set(patterns.flatMap(({ sets }) => sets));
    return patterns.some(({ reads }) => reads.some((name) => captured.has(name)));
}
function isNoNewline({ kind }) {
    return kind === 'noNewline';
}
function replacesInput(redirection) {
    if (redirection.stream !== 0 || redirection.mode === 'copy')
        return redirection.stream === 0;
    const name = redirection.path.map((part) => (part.kind === 'text' ? part.text : '$')).join('');
    return !/^\/(dev\/stdin|(dev|proc\/.*)\/fd\/0)$/.test(name);
}

// EXTERNAL MODULE: ./build/compiled/suite/tesh/block-warnings.js
var block_warnings = __nccwpck_require__(417);
// EXTERNAL MODULE: ./build/compiled/suite/grading.js
var grading = __nccwpck_require__(1525);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/pending-block.js
// The lines of the block that the parser is reading, until an empty line or a command ends it.


class PendingBlock {
    command;
    /** The first line of input or of expected output. It is an error if no command comes. */
    firstContent;
    firstSetting;
    firstOutput;
    /** The first of the `<` lines that end the block, if they are below its command. */
    lastInput;
    /** The next command came with no empty line before it. */
    isFollowedAtOnce = false;
    /** The first expected line that has a colour code. */
    coloured;
    /** By file, since an include can bring a block's lines from several. */
    spans = new Map();
    expectedPaths = new Set();
    /** How many of the steps came before the command. */
    stepsBefore = 0;
    /** The first metacommand that follows a command with no empty line. */
    ambiguous;
    settingLines = [];
    input = [];
    takesInput = true;
    steps = [];
    stdout = [];
    stderr = [];
    /** The last line of a kind wins, but every `! cases` and every `! output lacks` counts. */
    get settings() {
        const sets = this.settingLines.map(({ set }) => set);
        // `tolerance absolute` and `tolerance relative` combine. A plain `tolerance X` sets both, and
        // any later tolerance replaces it whole.
        const last = sets.findLastIndex(grading/* hasTolerance */.ck);
        const settings = sets
            .map((set, index) => (index < last && setsBoth(set) ? (0,grading/* withoutTolerance */.uF)(set) : set))
            .reduce((all, set) => ({ ...all, ...set }), {});
        return {
            ...settings,
            ...(settings.cases && { cases: sets.flatMap(({ cases = [] }) => cases) }),
            ...(settings.lacks && { lacks: sets.flatMap(({ lacks = [] }) => lacks) }),
        };
    }
    /** The `!` lines whose check never happens, because a later line of the same kind wins. */
    overriddenLines() {
        return ['ending', 'outputFile', 'ready'].flatMap((key) => this.settingLines
            .filter(({ set }) => set[key])
            .slice(0, -1)
            .map(({ line }) => line));
    }
    /** Remembers the lines that a warning may point at. */
    noteContent(line) {
        this.cover(line.path, line.number, line.lastNumber);
        this.firstContent ??= line;
        this.lastInput = line.marker === '<' && this.command ? (this.lastInput ?? line) : undefined;
        if (line.marker !== '<' && !line.isStderr)
            this.firstOutput ??= line;
        if (line.marker === '>')
            this.coloured ??= firstColoured(line);
    }
    cover(path, firstLine, lastLine) {
        const span = this.spans.get(path);
        if (span)
            span.lastLine = Math.max(span.lastLine, lastLine);
        else
            this.spans.set(path, { firstLine, lastLine });
    }
    /** Adds the lines that followed this block's command, once no other command has claimed them. */
    absorb(later) {
        this.firstContent ??= later.firstContent;
        for (const [path, span] of later.spans)
            this.cover(path, span.firstLine, span.lastLine);
        for (const path of later.expectedPaths)
            this.expectedPaths.add(path);
        this.ambiguous ??= later.ambiguous;
        this.firstOutput ??= later.firstOutput;
        this.coloured ??= later.coloured;
        this.settingLines = this.settingLines.concat(later.settingLines);
        this.input = this.input.concat(later.input);
        this.steps = this.steps.concat(later.steps);
        this.stdout = this.stdout.concat(later.stdout);
        this.stderr = this.stderr.concat(later.stderr);
    }
}
function setsBoth({ absoluteTolerance, relativeTolerance }) {
    return absoluteTolerance !== undefined && relativeTolerance !== undefined;
}
/** `run` may be many `>` lines, read as one. */
function firstColoured(run) {
    const at = run.text.search(expectation/* COLOUR */.xW);
    if (at < 0)
        return undefined;
    const offset = run.text.slice(0, at).split('\n').length - 1;
    const text = run.text.split('\n', offset + 1)[offset] ?? '';
    const source = offset === 0 ? run.source : `${run.isStderr ? '2' : ''}> ${text}`;
    return { ...run, text, source, number: run.number + offset };
}

// EXTERNAL MODULE: ./build/compiled/suite/tesh/idle-checks.js
var idle_checks = __nccwpck_require__(1522);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/include.js
// `! include`: another file's lines, each marked with where it is from.


function readIncluded({ path, bytes }, dialect, reader) {
    return readLines((0,encoding/* withUnixLineEnds */.ry)((0,encoding/* decodeFile */.JG)(bytes).text), dialect, {
        add: (line) => reader.add({ ...line, path }),
        fail: (error) => reader.fail({ ...error, path }),
    });
}

// EXTERNAL MODULE: ./build/compiled/suite/tesh/metacommands.js + 1 modules
var metacommands = __nccwpck_require__(969);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/parse.js
// Text to a suite: sorts the lines into blocks, and gathers every error.










// A file that is no suite at all would give one error for each of its lines.
const MAX_ERRORS = 100;
// Files that each include the next one twice would never end.
const MAX_INCLUDES = 10_000;
// These apply to a block's command even when written below it, as `setenv` and `ignore` do in the
// Perl and Python tesh.
const WHOLE_BLOCK = new Set(['setenv', 'ignore', 'unsetenv', 'umask']);
function* parsing(source, syntax) {
    const text = typeof source === 'string' ? source.replace(/^\ufeff/, '') : (0,encoding/* decodeFile */.JG)(source).text;
    const parser = new Parser(syntax);
    yield* readLines((0,encoding/* withUnixLineEnds */.ry)(text), syntax, parser);
    return parser.finish();
}
class Parser {
    #syntax;
    #steps = [];
    #errors = [];
    #warnings = [];
    #included = [];
    #sources = new Map();
    #within = [];
    /** The lines that a later error may point at. */
    #lines = new Map();
    #errorCount = 0;
    #hasCommand = false;
    #hasHidden = false;
    #current = new PendingBlock();
    /** The lines from a `!` after a command, until we know whether another command follows. */
    #undecided;
    constructor(syntax) {
        this.#syntax = syntax;
    }
    fail(error) {
        if (this.#errorCount++ <= MAX_ERRORS)
            this.#errors.push(error);
    }
    add(line) {
        switch (line.marker) {
            case '':
                return this.#endParagraph();
            case '#':
                if (line.lastNumber > line.number) {
                    this.#warn(line, 'this comment ends in a backslash, so the next line is part of it');
                }
                return;
            case 'p':
            case 'P':
                return this.#addMessage(line);
            case '$':
            case '&':
                return this.#addCommand(line);
            case '!':
                return this.#addMetacommand(line);
            default:
                return this.#addContent(line);
        }
    }
    finish() {
        this.#endParagraph();
        if (!this.#syntax.acceptIdleChecks)
            this.#refuseIdleChecks();
        const { firstContent, firstSetting, steps } = this.#current;
        const problem = firstContent ? strayContent(firstContent, this.#hasCommand) : undefined;
        const noCommand = this.#steps.length > 0 ? ONLY_SETTINGS : NO_COMMAND;
        const ending = problem ?? (this.#hasCommand || this.#errorCount > 0 ? undefined : noCommand);
        if (ending && this.#syntax.acceptIdleChecks)
            this.#warnings.push(ending);
        else if (ending)
            this.fail(ending);
        else if (firstSetting)
            this.#warn(firstSetting, 'no command follows this metacommand');
        const blocks = this.#steps.filter((step) => step.kind === 'block');
        const hasOnlyBuiltins = blocks.length > 0 && blocks.every(({ builtin }) => builtin);
        if (hasOnlyBuiltins && !this.#syntax.acceptIdleChecks) {
            this.#warnings.push({
                ...NO_COMMAND,
                message: 'the suite has only built-ins, so it checks nothing',
            });
        }
        const included = this.#included.length > 0 && { included: [...new Set(this.#included)] };
        if (this.#errorCount === 0) {
            return {
                kind: 'parsed',
                suite: {
                    steps: this.#steps.concat(steps),
                    warnings: this.#warnings,
                    ...included,
                    ...(included && { sources: this.#sources }),
                },
            };
        }
        const errors = this.#errors
            .map((error) => (this.#hasHidden ? withoutTestText(error) : error))
            .sort((a, b) => a.line - b.line);
        const [cut] = errors.splice(MAX_ERRORS);
        const message = `${this.#errorCount - MAX_ERRORS} more from here on; is this file a suite?`;
        return {
            kind: 'invalid',
            errors: cut ? [...errors, { ...cut, message }] : errors,
        };
    }
    #refuseIdleChecks() {
        for (const { step, message } of (0,idle_checks/* findIdleChecks */.V)(this.#steps, this.#syntax.hasByteCodes)) {
            const line = this.#lines.get(step);
            if (line)
                this.fail(problemAt(line, 0, message));
        }
    }
    get #pending() {
        return this.#undecided ?? this.#current;
    }
    #warn(line, message) {
        if (this.#warnings.length >= MAX_ERRORS)
            return;
        this.#warnings.push({ ...problemAt(line, 0, message), column: line.source.search(/\S/) + 1 });
    }
    #addMessage(line) {
        if (/^\s*p\S/i.test(line.source)) {
            this.#warn(line, `this is a message, as it starts with "${line.marker}"; is a "$ " or "> " missing?`);
        }
        const { number, text, marker } = line;
        this.#pending.steps.push({ kind: 'message', line: number, text, always: marker === 'P' });
    }
    #addCommand(line) {
        const next = this.#undecided;
        this.#undecided = undefined;
        if (this.#current.command) {
            this.#current.isFollowedAtOnce = true;
            this.#endBlock(next);
        }
        this.#current.command = line;
        this.#current.stepsBefore = this.#current.steps.length;
        this.#current.cover(line.path, line.number, line.lastNumber);
        this.#hasCommand = true;
        // The Perl and Python tesh run a built-in at once, so input below it is for the next command.
        const builtin = this.#current.settingLines.some(({ set }) => set.shell)
            ? undefined
            : builtinOf(line.text);
        this.#current.takesInput =
            builtin === undefined || (builtin === 'mkfile' && this.#current.input.length === 0);
    }
    #addMetacommand(line) {
        const metacommand = (0,metacommands/* parseMetacommand */.m)(line.text, line.number, this.#syntax);
        if (!(0,fault/* isFault */.Z)(metacommand) && metacommand.kind === 'include') {
            return this.#include(metacommand.name, line);
        }
        if (this.#current.command && !this.#undecided) {
            const owner = this.#syntax.metacommandAfterCommand;
            if (owner === 'next')
                this.#endBlock();
            if (owner === 'nearest')
                this.#undecided = new PendingBlock();
            this.#pending.ambiguous ??= line;
        }
        const pending = this.#pending;
        pending.cover(line.path, line.number, line.lastNumber);
        if ((0,fault/* isFault */.Z)(metacommand)) {
            this.fail(problemAt(line, metacommand.offset, metacommand.problem));
        }
        else if (metacommand.kind === 'settings') {
            pending.settingLines.push({ line, set: metacommand.set });
            pending.firstSetting ??= line;
            if (metacommand.set.hidden)
                this.#hasHidden = true;
        }
        else {
            const step = line.path ? { ...metacommand, path: line.path } : metacommand;
            pending.steps.push(step);
            this.#lines.set(step, line);
        }
    }
    *#include(name, line) {
        const fail = (message) => this.fail(problemAt(line, line.text.lastIndexOf(name), message));
        if (this.#included.length >= MAX_INCLUDES)
            return fail(`more than ${MAX_INCLUDES} includes`);
        const file = this.#syntax.include(name, this.#within);
        if ((0,fault/* isFault */.Z)(file))
            return fail(file.problem);
        this.#included.push(file.path);
        this.#sources.set(file.path, file.bytes);
        this.#within.push(file.path);
        yield;
        yield* readIncluded(file, this.#syntax, this);
        this.#within.pop();
    }
    #addContent(line) {
        if (line.marker === '<' && !this.#pending.takesInput)
            this.#endBlock();
        const pending = this.#pending;
        pending.noteContent(line);
        if (line.marker === '<')
            return void pending.input.push(line.text);
        pending.expectedPaths.add(line.path);
        const expected = line.isStderr ? pending.stderr : pending.stdout;
        const { number, lastNumber: lastLine } = line;
        if (line.marker === '>') {
            expected.push({ kind: 'text', text: line.text, line: number, lastLine });
        }
        else if (line.marker !== '~') {
            expected.push({
                kind: line.marker === '...' ? 'ellipsis' : 'noNewline',
                line: number,
                lastLine,
            });
        }
        else {
            const pattern = (0,text_pattern/* parsePattern */.EY)(line.text);
            if ((0,fault/* isFault */.Z)(pattern))
                this.fail(problemAt(line, pattern.offset, pattern.problem));
            else
                expected.push({ kind: 'pattern', pattern, line: number, lastLine });
        }
    }
    #endParagraph() {
        const later = this.#undecided;
        if (later) {
            // A line such as `! tmpdir` does not apply to the command above it at all.
            const isForBlock = later.firstSetting ?? later.steps.some(({ kind }) => WHOLE_BLOCK.has(kind));
            if (!isForBlock)
                later.ambiguous = undefined;
            this.#current.absorb(later);
        }
        this.#undecided = undefined;
        // Input and `!` lines may stand above their command, even with empty lines between.
        const { command, firstContent, firstSetting } = this.#current;
        if (command || !(firstContent ?? firstSetting))
            this.#endBlock();
    }
    #endBlock(next = new PendingBlock()) {
        const { command, steps, stepsBefore } = this.#current;
        const later = steps.slice(stepsBefore);
        for (const step of steps.slice(0, stepsBefore))
            this.#steps.push(step);
        for (const step of later)
            if (!command || WHOLE_BLOCK.has(step.kind))
                this.#steps.push(step);
        if (command) {
            this.#addBlock(command);
            for (const step of later)
                if (!WHOLE_BLOCK.has(step.kind))
                    this.#steps.push(step);
        }
        this.#current = next;
    }
    #addBlock(command) {
        const block = toBlock(this.#current, command, this.#syntax);
        if (!('kind' in block))
            return this.fail(block);
        this.#steps.push(block);
        const expect = this.#current.settingLines.findLast(({ set }) => set.ending);
        if (expect)
            this.#lines.set(block, expect.line);
        for (const [line, message] of (0,block_warnings/* blockWarnings */.b)(block, this.#current, command, this.#syntax)) {
            this.#warn(line, message);
        }
    }
}
const NO_COMMAND = {
    line: 1,
    column: 1,
    message: 'the suite has no command, so it would check nothing; a command starts with "$ "',
    source: '',
};
const ONLY_SETTINGS = {
    ...NO_COMMAND,
    message: `${NO_COMMAND.message}, and a file that is only for "! include" needs a name such as setup.inc`,
};
/** In a suite with a hidden test, any faulty line may belong to that test, so it is not quoted. */
function withoutTestText(error) {
    if (/^\s*[!$&]|^$/.test(error.source))
        return error;
    return { ...error, source: '', message: error.message.replace(/; did you mean.*/s, '') };
}
function strayContent(line, hasCommand) {
    const cause = hasCommand
        ? 'no command follows this line, so it would check nothing; an empty line ends a block, and a bare ">" expects one'
        : 'the suite has no command, so this line would check nothing';
    const hidden = /^[<>~\s]*(?=\$ )/.exec(line.source)?.[0].trim();
    const advice = hidden ? `; remove the stray "${hidden}" before the "$"` : '';
    return { ...problemAt(line, 0, cause + advice), column: line.source.search(/\S/) + 1 };
}

// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __nccwpck_require__(8179);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __nccwpck_require__(1614);
;// CONCATENATED MODULE: ./build/compiled/plan/read-include.js
// Finds and reads the file of an `! include`.





function readInclude(written, within, { file: suite, folder = external_node_path_.dirname(suite ?? '.'), lookUp = (name) => process.env[name], onSought, }) {
    const name = (0,expand/* expandValue */.eb)(written, lookUp);
    const fault = (problem) => ({ problem, offset: 0 });
    if (name === '') {
        return fault('the name is empty; it can use a variable of --setenv, but not of "! setenv"');
    }
    // A file that suites in several folders share can name its neighbours too.
    const candidates = [folder, ...within.slice(-1).map((file) => external_node_path_.dirname(file))].map((each) => external_node_path_.resolve(each, name));
    for (const candidate of candidates)
        onSought?.(candidate);
    try {
        const file = external_node_fs_.realpathSync(candidates.find(stat/* statOf */._N) ?? external_node_path_.resolve(folder, name));
        const open = [suite && (0,stat/* statOf */._N)(suite)?.isFile() ? external_node_fs_.realpathSync(suite) : '', ...within];
        if (open.includes(file)) {
            const circle = [...open.slice(open.indexOf(file)), file].map((each) => external_node_path_.basename(each));
            return fault(`${name} includes itself: ${circle.join(' → ')}`);
        }
        // A FIFO would hold up the run.
        if (!(0,stat/* statOf */._N)(file)?.isFile())
            return fault(`cannot read ${name}: it is not a file`);
        return { path: file, bytes: (0,read_file/* readBounded */.CB)(file, read_file/* MAX_SUITE_BYTES */.ql) };
    }
    catch (error) {
        return fault((0,read_file/* cannotRead */.U0)(name, error));
    }
}

;// CONCATENATED MODULE: ./build/compiled/plan/parse-suite.js
// The parser, given a mode's dialect and what it must know of this system.





/** Reports every error, and runs nothing. */
function parseSuite(source, options = {}) {
    return (0,work/* finish */.O9)(parsingSuite(source, options));
}
function parsingSuite(source, options) {
    return parsing(source, {
        signals: signals/* SUITE_SIGNALS */.NS,
        hasByteCodes: process.platform !== 'win32',
        include: (name, within) => readInclude(name, within, options),
        ...(0,modes/* modeOf */.V)(options.compat).dialect,
    });
}


/***/ }),

/***/ 3975:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: function() { return /* binding */ reproduceCommand; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2195);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(430);
// The command line that runs one suite again at a desk, from the root.





const SHORT_WORD_LENGTH = 6;
const knownFlags = new WeakMap();
/** `operands` follow the options, and name what to run. */
function reproduceCommand(request, operands, subcommand) {
    const flags = knownFlags.get(request) ?? neededFlags(request);
    knownFlags.set(request, flags);
    const words = [...(subcommand ? [subcommand] : []), ...flags, ...operands];
    return (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .R)((0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .quoteWords */ .A)(['tesh', ...words.map((word) => request.secrets.redact(word))]));
}
function neededFlags({ settings: { options, cwd }, root }) {
    const { teshrc } = options;
    // A tesh that is started in the root finds the same file, unless that lies further down.
    const isFoundAgain = typeof teshrc === 'object' && !(0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(teshrc.folder, root).startsWith('..');
    const implied = isFoundAgain ? flagsOf(teshrc.options, cwd, root) : [];
    const impliedCwd = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .realFolder */ .PX)((isFoundAgain && teshrc.options.cwd) || root);
    return [
        teshrc === false ? ['--no-config'] : [],
        cwd === impliedCwd ? [] : ['--cd', (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(root, cwd) || '.'],
        ...flagsOf(options, cwd, root).filter((flag) => !implied.some((each) => String(each) === String(flag))),
    ].flat();
}
/** The flags that can change a verdict, each with its value. */
function flagsOf(options, cwd, root) {
    const { timeoutMs } = options;
    const values = [
        ['--compat', options.compat],
        ...(options.setenv ?? []).map((assignment) => [
            '--setenv',
            publishable(assignment, cwd),
        ]),
        ...(options.path ?? []).map((folder) => [
            '--path',
            (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .displayPath */ .Gt)(root, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder)) || '.',
        ]),
        ['--timeout', timeoutMs === Infinity ? 'no' : timeoutMs && timeoutMs / 1000],
        ['--timeout-scale', options.timeoutScale],
        ['--max-output', options.maxOutputBytes],
        ['--format', options.format],
        ['--shell', options.cram?.shell],
        ['--shell-opts', options.cram?.shellOpts],
        ['--indent', options.cram?.indent],
        ['--preserve-env', options.cram?.preserveEnv],
        ['--keep-going', options.keepGoing],
        ['--isolate', options.isolate],
        ['--repeat', options.repeat],
        ['--backtrace', options.backtrace],
        ['--trace-children', options.traceChildren],
        ['--wrapper', options.wrapper],
        ['--enable-coverage', options.ignoreCoverage],
        ['--ignore-jenkins', options.ignoreJenkins],
    ];
    return [
        ...values.map(([flag, value]) => value === true ? [flag] : value ? [flag, String(value)] : []),
        // These are --cfg=X and --log=X, which tesh takes in the very form that it appends.
        ...(options.extraArguments ?? []).map((argument) => [argument]),
    ];
}
/**
 * Any variable may hold a secret, whatever its name, and nothing masks an annotation or a JUnit
 * file. So a value is shown only if it is a path, or reads as words and small numbers.
 */
function publishable(assignment, cwd) {
    const nameEnd = assignment.indexOf('=') + 1;
    const value = assignment.slice(nameEnd);
    const isPlain = (word) => word.length <= SHORT_WORD_LENGTH || /^(?:[A-Z]?[a-z]{1,16}|[A-Z]{1,16})$/.test(word);
    const isShown = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(cwd, value.replace(/^\$PWD\b/, '.'))) ??
        (!value.includes('@') && value.split(/[^a-z\d]+/i).every(isPlain));
    return isShown ? assignment : `${assignment.slice(0, nameEnd)}***`;
}


/***/ }),

/***/ 1033:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: function() { return /* binding */ planRequest; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8162);
/* harmony import */ var _options_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3006);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2765);
// What a plan is made from.



/** Throws a UsageError for options that make no sense. */
function planRequest(options) {
    const secrets = _text_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .Secrets */ .S.of(options.redact ?? [], options.env ?? process.env);
    return { settings: (0,_options_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsOf */ .f5)(options, secrets), root: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .realFolder */ .PX)(options.root), secrets };
}


/***/ }),

/***/ 6408:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ findEntries; },
  C: function() { return /* binding */ makePlan; }
});

// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __nccwpck_require__(8162);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __nccwpck_require__(1614);
// EXTERNAL MODULE: ./build/compiled/judge/run-problems.js
var run_problems = __nccwpck_require__(880);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __nccwpck_require__(4955);
// EXTERNAL MODULE: ./build/compiled/plan/files/file-entries.js
var file_entries = __nccwpck_require__(6385);
// EXTERNAL MODULE: ./build/compiled/plan/reproduce.js
var reproduce = __nccwpck_require__(3975);
// EXTERNAL MODULE: ./build/compiled/files/read-file.js
var read_file = __nccwpck_require__(8179);
// EXTERNAL MODULE: ./build/compiled/text/work.js
var work = __nccwpck_require__(1123);
// EXTERNAL MODULE: ./build/compiled/plan/load-suite.js + 1 modules
var load_suite = __nccwpck_require__(8388);
;// CONCATENATED MODULE: ./build/compiled/plan/select/locks.js
// `! lock`: the scheduler must know of one before its suite starts.



async function withLocks(entries) {
    const locked = [...entries];
    const suspects = await (0,work/* mapInTurns */.Ae)(entries, (entry) => mayLock((0,load_suite/* pathOf */.XM)(entry)));
    for (const [index, entry] of entries.entries()) {
        const loaded = suspects[index] ? await (0,load_suite/* loadSuite */.bu)(entry) : undefined;
        if (loaded?.kind !== 'ready')
            continue;
        const own = loaded.suite.steps.flatMap((step) => (step.kind === 'lock' ? step.names : []));
        const locks = [...new Set([...(entry.needs?.locks ?? []), ...own])];
        if (own.length > 0)
            locked[index] = { ...entry, needs: { ...entry.needs, locks } };
    }
    return locked;
}
/** A quick search that spares most suites a second parse. It skips a FIFO, which reads only once. */
function mayLock(path) {
    return (path !== undefined && /![\s\\]*(lock|include)\b/i.test((0,read_file/* textOrNothing */.OU)(path, read_file/* MAX_SUITE_BYTES */.ql)));
}

;// CONCATENATED MODULE: ./build/compiled/plan/select/make-plan.js
// From options to the entries that this run takes.







async function makePlan(request) {
    const { rerun, only, shard, timings, jobs = 1 } = request.settings.options;
    let plan = await (rerun ? findFailed(rerun, request) : findChosen(request));
    if (shard) {
        const { decidingOptionsOf, takeShard } = await __nccwpck_require__.e(/* import() */ 6324).then(__nccwpck_require__.bind(__nccwpck_require__, 6324));
        const deciding = decidingOptionsOf(plan.entries, request);
        plan = { ...plan, ...takeShard(plan.entries, shard, timings, deciding) };
    }
    if (only) {
        const chosen = plan.entries.filter(({ name }) => only.has(name));
        plan = { ...plan, ...(await __nccwpck_require__.e(/* import() */ 3855).then(__nccwpck_require__.bind(__nccwpck_require__, 3855))).narrowedTo(chosen, plan) };
    }
    if (jobs > 1 && plan.entries.length > 1) {
        plan = { ...plan, entries: await withLocks(plan.entries) };
    }
    return plan;
}
async function findChosen(request) {
    const { filters, match, exclude } = request.settings.options;
    if (!filters?.length && !match?.length && !exclude?.length)
        return findEntries(request);
    return (await __nccwpck_require__.e(/* import() */ 3855).then(__nccwpck_require__.bind(__nccwpck_require__, 3855))).chooseByName(request, findEntries);
}
/** Running nothing would pass, so all tests run where none of them has failed. */
async function findFailed(names, request) {
    const { settings, secrets } = request;
    const found = await findChosen(request);
    // A result holds names in their redacted form. A glob of cases that finds nothing has no name there.
    const failed = found.entries.filter(({ name, group, source }) => names.has(name) || names.has(secrets.present(name)) || (group && source.kind === 'decided'));
    if (failed.length > 0) {
        // `--failed` alone names only the suites that failed, so even taking all of them is partial.
        return (await __nccwpck_require__.e(/* import() */ 3855).then(__nccwpck_require__.bind(__nccwpck_require__, 3855))).narrowedTo(failed, { ...found, isPartial: true });
    }
    // The source may have left the others out already.
    const options = { ...settings.options, rerun: undefined };
    const all = found.isPartial
        ? await findChosen({ ...request, settings: { ...settings, options } })
        : found;
    return {
        ...all,
        notes: [...(all.notes ?? []), 'none of these tests failed before, so all of them run'],
    };
}
/** The one place that knows the sources of tests. */
async function findEntries(request) {
    const { settings } = request;
    const { suites = [], source, cases, ctest } = settings.options;
    if (!(0,stat/* statOf */._N)(settings.cwd)?.isDirectory()) {
        return { entries: [missingFolder(request)], misses: [] };
    }
    if (ctest)
        return (await __nccwpck_require__.e(/* import() */ 2459).then(__nccwpck_require__.bind(__nccwpck_require__, 2459))).ctestEntries(ctest, request);
    if (cases)
        return (await Promise.all(/* import() */[__nccwpck_require__.e(8616), __nccwpck_require__.e(9981)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9981))).caseEntries(cases, request);
    if (source === undefined) {
        return suites.some((pattern) => /:\d+:?$/.test(pattern))
            ? (await __nccwpck_require__.e(/* import() */ 9023).then(__nccwpck_require__.bind(__nccwpck_require__, 9023))).entriesUpToLines(suites, request)
            : (0,file_entries/* fileEntries */.f)(suites, request);
    }
    const entry = {
        name: '(stdin)',
        file: '(stdin)',
        source: { kind: 'text', text: source },
        folder: settings.cwd,
        settings,
        reproduce: (0,reproduce/* reproduceCommand */.n)(request, []),
    };
    return { entries: [entry], misses: [] };
}
function missingFolder({ settings, root }) {
    const file = '(run)';
    const { cwd } = settings;
    const test = (0,run_problems/* failedTest */.s)('(working directory)', (0,totals/* placeAtLine */.LE)(file), {
        kind: 'noFolder',
        folder: (0,paths/* displayPath */.Gt)(root, cwd),
        isFile: (0,stat/* statOf */._N)(cwd) !== undefined,
    });
    return {
        name: file,
        file,
        source: { kind: 'decided', tests: [test] },
        folder: cwd,
        settings,
        reproduce: '',
    };
}


/***/ }),

/***/ 3403:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B7: function() { return /* binding */ TestNames; },
/* harmony export */   cY: function() { return /* binding */ caseName; },
/* harmony export */   lD: function() { return /* binding */ writtenName; }
/* harmony export */ });
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2135);
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1162);
// Names that are unique in a suite, and hold no line number, so that history survives edits.


const MAX_NAME_LENGTH = 300;
const HASH_LENGTH = 8;
class TestNames {
    #secrets;
    #counts = new Map();
    #names = new Map();
    #indexes = new Map();
    #hashes;
    /** Names every block now, so that no name depends on how far a run gets. */
    constructor(suite, secrets) {
        this.#secrets = secrets;
        for (const step of suite.steps) {
            if (step.kind !== 'block')
                continue;
            this.#indexes.set(step, this.#names.size);
            this.#names.set(step, this.#unique(writtenName(step)));
        }
        const byName = [...(0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)([...this.#names.keys()], writtenName).values()];
        this.#hashes = new Map(byName.filter((blocks) => blocks.length > 1).flatMap(hashesOf));
    }
    of(block) {
        return this.#names.get(block) ?? '';
    }
    /** Tells blocks apart where a line cannot, as when a file is included twice. */
    indexOf(block) {
        return this.#indexes.get(block) ?? 0;
    }
    /**
     * Blocks of one name are numbered by position, so they swap names when they swap places. This
     * still tells them apart. Undefined for a block whose name is unique, and for a hidden one.
     */
    inputHashOf(block) {
        return block.settings.hidden ? undefined : this.#hashes.get(block);
    }
    ofCase(block, input) {
        return this.#unique(caseName(block, input));
    }
    #unique(text) {
        const base = this.#secrets.present(text, MAX_NAME_LENGTH);
        let count = this.#counts.get(base) ?? 0;
        let name = base;
        while (this.#counts.has(name))
            name = `${base} (${++count})`;
        this.#counts.set(base, count).set(name, 1);
        return name;
    }
}
/** From each block's input and expected lines, and from its order among identical blocks. */
function hashesOf(namesakes) {
    // Not imported, since it takes milliseconds to load and most runs do not need it.
    const { createHash } = process.getBuiltinModule('node:crypto');
    const byContent = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(namesakes, ({ input, stdout, stderr, settings }) => JSON.stringify([input, (0,_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(stdout), (0,_text_expectation_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(stderr), settings.ending]));
    return [...byContent].flatMap(([content, blocks]) => blocks.map((block, index) => [
        block,
        createHash('sha256').update(`${content}${index}`).digest('hex').slice(0, HASH_LENGTH),
    ]));
}
function writtenName(block) {
    const name = block.settings.name ?? block.text;
    return block.case ? `${name} < ${block.case.name}` : name;
}
function caseName(block, input) {
    return `${writtenName(block)} < ${input}`;
}


/***/ }),

/***/ 9799:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ durationEstimator; },
/* harmony export */   z: function() { return /* binding */ longestFirst; }
/* harmony export */ });
/** An entry with no timing yet is taken to be of the average length. */
function durationEstimator(entries, timings) {
    const known = entries.flatMap(({ name }) => timings?.get(name) ?? []);
    const average = known.reduce((sum, ms) => sum + ms, 0) / Math.max(1, known.length);
    return ({ name }) => 1 + (timings?.get(name) ?? average);
}
function longestFirst(entries, timings) {
    const weightOf = durationEstimator(entries, timings);
    return entries.toSorted((a, b) => weightOf(b) - weightOf(a));
}


/***/ }),

/***/ 5226:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ capture; },
/* harmony export */   n: function() { return /* binding */ DEFAULT_MAX_OUTPUT_BYTES; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8979);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6501);
/* harmony import */ var _choose_launcher_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1351);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7933);
/* harmony import */ var _execution_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9844);
// Runs one program and gives back exactly how it ended.






const DEFAULT_MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
async function capture(argv, options = {}) {
    if (typeof argv === 'string') {
        throw new _text_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('capture takes an array of words, not a command line');
    }
    const { input, signal, maxBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
    const { launcher } = await (0,_choose_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseLauncher */ .O)();
    const { execution, ended } = await _execution_js__WEBPACK_IMPORTED_MODULE_4__/* .Execution */ .Z.start(launcher, {
        stages: [{ argv, env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .definedVariables */ .JF)(options.env ?? process.env) }],
        cwd: node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(options.cwd ?? '.'),
        input: typeof input === 'string' ? (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeText */ .wx)(input) : input,
        merge: options.merge ?? false,
        timeoutMs: options.timeoutMs ?? Infinity,
        retention: { headBytes: maxBytes, tailBytes: 0 },
        signal,
    });
    try {
        const { status, stdout, stderr, durationMs } = await ended;
        return {
            status,
            stdout: (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeBytes */ .yj)(stdout.head),
            stderr: (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeBytes */ .yj)(stderr.head),
            truncated: stdout.droppedBytes + stderr.droppedBytes > 0,
            durationMs,
        };
    }
    finally {
        await execution.dispose();
    }
}


/***/ }),

/***/ 1351:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  O: function() { return /* binding */ chooseLauncher; }
});

// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/process/libc.js
var process_libc = __nccwpck_require__(5398);
// EXTERNAL MODULE: ./build/compiled/process/descriptors.js
var descriptors = __nccwpck_require__(5034);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
;// CONCATENATED MODULE: ./build/compiled/process/native-pipes.js
// Pipes from libc.



const F_SETFL = 4;
const { O_NONBLOCK } = external_node_fs_.constants;
/** A pipe always holds one page, so that much can be written without waiting. */
const PIPE_PAGE_BYTES = 4096;
class NativePipes {
    #libc;
    #ends = new Int32Array(2);
    constructor(libc) {
        this.#libc = libc;
    }
    open() {
        const ends = this.#ends;
        if (this.#libc.pipe2(ends, process_libc/* O_CLOEXEC */.GC) !== 0) {
            const errno = -this.#libc.errno();
            throw Object.assign(new Error(`pipe2: ${(0,process_libc/* errorName */.Is)(-errno)}`), { errno });
        }
        return { readEnd: ends[0] ?? -1, writeEnd: ends[1] ?? -1 };
    }
    /** Our end does not block. */
    forOutput() {
        const pipe = this.open();
        this.#libc.fcntl(pipe.readEnd, F_SETFL, O_NONBLOCK);
        return pipe;
    }
    forInput(bytes) {
        const { readEnd, writeEnd } = this.open();
        if (bytes.length <= PIPE_PAGE_BYTES) {
            external_node_fs_.writeSync(writeEnd, bytes);
            this.#libc.close(writeEnd);
            return { childEnd: readEnd, close: () => { } };
        }
        const writer = new external_node_net_.Socket({ fd: writeEnd, readable: false, writable: true });
        const close = () => void writer.destroy();
        // EPIPE only means that the program did not want all its input.
        writer.on('error', close).write(bytes, close);
        return { childEnd: readEnd, close };
    }
}

// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __nccwpck_require__(8979);
;// CONCATENATED MODULE: ./build/compiled/process/c-strings.js
// Strings as libc takes them. Built by hand so that invalid UTF-8 gets through.

const POINTER_BYTES = 8;
function cString(text) {
    return (0,bytes/* encodeText */.wx)(`${text}\0`);
}
/** A `char *[]`. The strings follow the pointers in the same buffer, which keeps them alive. */
function cStringArray(libc, texts) {
    const strings = texts.map(cString);
    let offset = (strings.length + 1) * POINTER_BYTES;
    const array = Buffer.concat([Buffer.allocUnsafe(offset).fill(0), ...strings]);
    const start = libc.address(array);
    for (const [index, { length }] of strings.entries()) {
        array.writeBigUInt64LE(start + BigInt(offset), index * POINTER_BYTES);
        offset += length;
    }
    return array;
}

// EXTERNAL MODULE: ./build/compiled/process/stack-limit.js
var stack_limit = __nccwpck_require__(342);
;// CONCATENATED MODULE: ./build/compiled/process/posix-spawn.js
// Starts a program with posix_spawn, in a session of its own.



const RLIMIT_CORE = 4;
const POSIX_SPAWN_SETSIGDEF = 0x04;
const POSIX_SPAWN_SETSIGMASK = 0x08;
const POSIX_SPAWN_SETSID = 0x80;
// Room for glibc's opaque structures, the largest of which takes 336 bytes.
const STRUCTURE_BYTES = 512;
const SIGSET_BYTES = 128;
function createSpawner(libc) {
    const attributes = cleanSessionAttributes(libc);
    const actions = Buffer.alloc(STRUCTURE_BYTES);
    const pidOut = new Int32Array(1);
    const environments = new WeakMap();
    const spawn = (program) => {
        // Most commands have the environment of the one before, and it is long.
        const envp = environments.get(program.env) ?? cStringArray(libc, assignmentsOf(program.env));
        environments.set(program.env, envp);
        const argv = cStringArray(libc, program.argv);
        libc.initActions(actions);
        const error = addActions(libc, actions, program) ||
            libc.spawn(pidOut, cString(program.path), actions, attributes, argv, envp);
        libc.destroyActions(actions);
        return error === 0 ? (pidOut[0] ?? 0) : -error;
    };
    return (program) => {
        const start = () => withAttributes(libc, program, () => spawn(program));
        return program.stackBytes === undefined
            ? start()
            : (0,stack_limit/* withStackLimit */.c)(libc, program.stackBytes, start);
    };
}
function assignmentsOf(env) {
    return Object.entries(env).map(([name, value]) => `${name}=${value}`);
}
/** posix_spawn cannot set these, so we take them on ourselves while the child inherits them. */
function withAttributes(libc, program, spawn) {
    const umask = program.umask === undefined ? undefined : libc.umask(program.umask);
    const core = program.dumpCore ? new BigUint64Array(2) : undefined;
    if (core) {
        libc.getLimit(RLIMIT_CORE, core);
        libc.setLimit(RLIMIT_CORE, core.map(() => core[1] ?? 0n));
    }
    try {
        return spawn();
    }
    finally {
        if (umask !== undefined)
            libc.umask(umask);
        if (core)
            libc.setLimit(RLIMIT_CORE, core);
    }
}
/** What the child does before its exec. Gives an error's number, or 0. */
function addActions(libc, actions, { cwd, terminal, stdio }) {
    const [stdin, stdout, stderr] = stdio;
    return (libc.addChdir(actions, cString(cwd)) ||
        // The leader of a session gets the first terminal that it opens.
        (terminal ? libc.addOpen(actions, 0, cString(terminal), external_node_fs_.constants.O_RDWR, 0) : 0) ||
        libc.addDup2(actions, stdin, 0) ||
        libc.addDup2(actions, stdout, 1) ||
        libc.addDup2(actions, stderr, 2));
}
/** Node and the Actions runner both ignore SIGPIPE, which a child would inherit. */
function cleanSessionAttributes(libc) {
    const attributes = Buffer.alloc(STRUCTURE_BYTES);
    libc.initAttributes(attributes);
    libc.setDefaultSignals(attributes, Buffer.alloc(SIGSET_BYTES, 0xff));
    libc.setSignalMask(attributes, Buffer.alloc(SIGSET_BYTES));
    libc.setFlags(attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSID);
    return attributes;
}

;// CONCATENATED MODULE: external "node:worker_threads"
var external_node_worker_threads_namespaceObject = require("node:worker_threads");
// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __nccwpck_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __nccwpck_require__(3897);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __nccwpck_require__(2836);
;// CONCATENATED MODULE: ./build/compiled/process/reaper.js
// Collects the exact wait status of our own children, and never of the host program's.




const SYS_PIDFD_OPEN = 434;
const POLLIN = 1;
const WNOHANG = 1;
const RUSAGE_FIELDS = 18;
const STOPPED = 0x7f;
/** Most commands end within this time. For them, SIGCHLD would cost more than all else that we do. */
const YOUNG_MS = 10;
const MOST_YOUNG = 32;
/** The longest that we keep the event loop waiting. */
const BLOCK_MS = 1;
class Reaper {
    #libc;
    #status = new Int32Array(1);
    /** The fields have 64 bits, and their lower halves suffice. */
    #usage = new Uint32Array(2 * RUSAGE_FIELDS);
    /** Each `struct pollfd` is a descriptor, and then the events asked for and those that came. */
    #polled = new Int32Array(2 * MOST_YOUNG);
    #old = new Set();
    #abandoned = new Set();
    #young = [];
    #isTurnDue = false;
    #isSweepDue = false;
    #timer;
    constructor(libc) {
        this.#libc = libc;
    }
    waitFor(pid) {
        return new Promise((resolve, reject) => {
            // It fails before Linux 5.3, and in some sandboxes.
            const pidfd = this.#young.length < MOST_YOUNG ? this.#libc.syscall(SYS_PIDFD_OPEN, pid, 0) : -1;
            if (pidfd < 0)
                return this.#listenFor({ pid, resolve, reject });
            this.#young.push({ pid, resolve, reject, pidfd, untilMs: (0,clock/* nowMs */.T)() + YOUNG_MS });
            this.#askForTurn();
        });
    }
    /** It is still reaped if it ends, but no longer keeps Node alive. */
    abandon(pid) {
        this.#abandoned.add(pid);
        this.#holdWhileAwaited();
    }
    #askForTurn() {
        if (!this.#isTurnDue)
            setImmediate(this.#turn);
        this.#isTurnDue = true;
    }
    /** Polls once in each turn of the event loop, so that a signal is heard between any two commands. */
    #turn = () => {
        this.#isTurnDue = false;
        const oldCount = this.#old.size;
        if (this.#isSweepDue)
            this.#sweep();
        if (this.#young.length > 0)
            this.#poll(this.#old.size < oldCount ? 0 : BLOCK_MS);
        if (this.#young.length > 0)
            this.#askForTurn();
    };
    #poll(timeoutMs) {
        const polled = this.#polled;
        const young = this.#young;
        const count = young.length;
        for (let index = 0; index < count; index++) {
            polled[2 * index] = young[index].pidfd;
            polled[2 * index + 1] = POLLIN;
        }
        this.#libc.poll(polled, count, timeoutMs);
        const now = (0,clock/* nowMs */.T)();
        for (let index = 0, at = 0; index < count; index++, at++) {
            const child = young[at];
            const isReady = polled[2 * index + 1] !== POLLIN;
            if (!isReady && now < child.untilMs)
                continue;
            young.splice(at--, 1);
            const exit = isReady ? this.#collect(child.pid) : undefined;
            if (exit === undefined || exit === 'lost')
                this.#listenFor(child);
            else
                child.resolve(exit);
            this.#libc.close(child.pidfd);
        }
    }
    #listenFor(child) {
        this.#old.add(child);
        if (!this.#timer) {
            process.on('SIGCHLD', this.#askForSweep);
            this.#tick();
        }
        this.#holdWhileAwaited();
        // Its signal may have come before we listened.
        this.#askForSweep();
    }
    /** One sweep serves all the signals of a turn. */
    #askForSweep = () => {
        this.#isSweepDue = true;
        this.#askForTurn();
    };
    #tick() {
        const onTime = () => {
            this.#timer = undefined;
            if (this.#old.size === 0)
                return void process.off('SIGCHLD', this.#askForSweep);
            this.#tick();
            this.#sweep();
        };
        // A worker thread gets no signals, so there the timer does all the work.
        this.#timer = setTimeout(onTime, external_node_worker_threads_namespaceObject.isMainThread ? 200 : 2);
    }
    #sweep() {
        this.#isSweepDue = false;
        for (const child of this.#old) {
            const exit = this.#collect(child.pid);
            if (exit === undefined)
                continue;
            this.#old.delete(child);
            this.#abandoned.delete(child.pid);
            if (exit !== 'lost')
                child.resolve(exit);
            else {
                child.reject(new Error(`the status of process ${child.pid} was collected by someone else`));
            }
        }
        this.#holdWhileAwaited();
    }
    /** A signal listener does not keep Node alive; the timer does. */
    #holdWhileAwaited() {
        if (this.#old.size > this.#abandoned.size)
            this.#timer?.ref();
        else
            this.#timer?.unref();
    }
    /** Undefined while it runs. */
    #collect(pid) {
        const usage = this.#usage;
        const found = this.#libc.wait4(pid, this.#status, WNOHANG, usage);
        const status = this.#status[0] ?? 0;
        if (found !== pid)
            return found === 0 ? undefined : 'lost';
        // A child that asked to be traced reports its stops to us as well.
        if ((status & 0xff) === STOPPED)
            return undefined;
        const seconds = (usage[0] ?? 0) + (usage[4] ?? 0);
        const microseconds = (usage[2] ?? 0) + (usage[6] ?? 0);
        return {
            status: decodeWaitStatus(status),
            cpuMs: seconds * 1000 + microseconds / 1000,
            peakBytes: (usage[8] ?? 0) * 1024,
            pageFaults: usage[16],
        };
    }
}
function decodeWaitStatus(status) {
    const signalNumber = status & 0x7f;
    if (signalNumber === 0)
        return { kind: 'exited', code: (status >> 8) & 0xff };
    return (0,process_status/* signaled */.KY)((0,signals/* signalByNumber */.j7)(signalNumber), (status & 0x80) !== 0);
}

;// CONCATENATED MODULE: ./build/compiled/process/native-launcher.js
// Starts programs through libc. Unlike child_process it gives real pipes, real-time signals
// and the core flag, at a cost that does not grow with our heap.





function createNativeLauncher(libc) {
    const reaper = new Reaper(libc);
    const pipes = new NativePipes(libc);
    const spawn = createSpawner(libc);
    const lent = (descriptor) => (0,descriptors/* closedBy */.yU)(libc.close, descriptor);
    return {
        isNative: true,
        async openOutput(listener) {
            const { readEnd, writeEnd } = pipes.forOutput();
            return { childEnd: lent(writeEnd), ...(0,descriptors/* readPipeLazily */.Uv)(readEnd, listener, libc.close) };
        },
        openInput(bytes) {
            const input = pipes.forInput(bytes);
            return { ...input, childEnd: lent(input.childEnd) };
        },
        async openLink() {
            const { readEnd, writeEnd } = pipes.open();
            return [lent(readEnd), lent(writeEnd)];
        },
        async spawn(program) {
            const pid = spawn(program);
            return pid < 0
                ? { kind: 'failed', errorCode: (0,process_libc/* errorName */.Is)(-pid) }
                : { kind: 'started', pid, ended: reaper.waitFor(pid) };
        },
        abandon: (pid) => reaper.abandon(pid),
        sessionOf: libc.getsid,
    };
}

;// CONCATENATED MODULE: ./build/compiled/process/choose-launcher.js
// The native launcher wherever it loads, else the portable one.



let choice;
function chooseLauncher() {
    choice ??= choose(process.env.TESH_LAUNCHER || undefined);
    return choice;
}
async function choose(wanted) {
    if (wanted !== undefined && wanted !== 'native' && wanted !== 'portable') {
        throw new errors/* UsageError */.eb(`TESH_LAUNCHER is "${wanted}"; it can be "native" or "portable"`);
    }
    let warning;
    if (wanted === 'native' || (wanted === undefined && (0,process_libc/* supportsLibc */.dy)())) {
        try {
            return { launcher: createNativeLauncher((0,process_libc/* loadLibc */.Pd)()) };
        }
        catch (error) {
            const problem = `the native launcher did not load (${(0,errors/* reasonOf */.A3)(error)})`;
            if (wanted === 'native')
                throw new errors/* UsageError */.eb(problem);
            warning = `${problem}; the portable one cannot see real-time signals or core dumps. TESH_LAUNCHER=portable chooses it without this warning`;
        }
    }
    const { createPortableLauncher } = await __nccwpck_require__.e(/* import() */ 9954).then(__nccwpck_require__.bind(__nccwpck_require__, 9954));
    return { launcher: createPortableLauncher(), warning };
}


/***/ }),

/***/ 8070:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: function() { return /* binding */ expectToWake; },
/* harmony export */   T: function() { return /* binding */ nowMs; }
/* harmony export */ });
// The time for timeouts and durations. It stands still while we are suspended.
// A timer that is later than this, while we used no CPU time, means that we were suspended.
const LEAST_SUSPENSION_MS = 100;
let suspendedMs = 0;
let lastMs = 0;
/** When we are due to be awake again, and the CPU time that we had used when that was set. */
let nextWake;
function nowMs() {
    const uptimeMs = process.uptime() * 1000;
    if (nextWake && uptimeMs - nextWake.dueMs > LEAST_SUSPENSION_MS) {
        // SIGSTOP or a frozen container shows only as time that passed while we used no CPU time.
        const cpuMs = ownCpuMs();
        const idleMs = uptimeMs - nextWake.dueMs - (cpuMs - nextWake.cpuMs);
        if (idleMs > LEAST_SUSPENSION_MS)
            suspendedMs += idleMs;
        nextWake = { dueMs: uptimeMs, cpuMs };
    }
    // The clock must never go back, though a suspension is noticed only after it has begun.
    suspendedMs = Math.min(suspendedMs, uptimeMs - lastMs);
    return (lastMs = Math.max(lastMs, uptimeMs - suspendedMs));
}
/** Tells the clock when a timer is due, so that a late one shows a suspension. Undefined for none. */
function expectToWake(inMs) {
    nextWake =
        inMs === undefined ? undefined : { dueMs: process.uptime() * 1000 + inMs, cpuMs: ownCpuMs() };
}
function ownCpuMs() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
}


/***/ }),

/***/ 3142:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   r: function() { return /* binding */ setDeadline; }
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8070);
// Timeouts that do not count the time for which we were suspended. They share one timer.

// The timer wakes this often, so that the clock notices a suspension.
const LONGEST_SLEEP_MS = 50;
const STALL_MS = 100;
const deadlines = new Set();
let timer;
let wakeMs = Infinity;
/**
 * Calls back once `ms` have passed. Node runs timers before it polls, so after a stall (a large
 * comparison in another suite) the child first gets a moment to have its end noticed.
 * Returns the function that cancels it.
 */
function setDeadline(ms, onExpired) {
    if (ms === Infinity)
        return () => { };
    const deadline = { dueMs: (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .nowMs */ .T)() + ms, isFinal: false, onExpired };
    if (deadlines.add(deadline).size === 1)
        timer?.ref();
    if (deadline.dueMs < wakeMs)
        wakeBy(deadline.dueMs);
    return () => {
        if (deadlines.delete(deadline) && deadlines.size === 0)
            timer?.unref();
    };
}
function wakeBy(dueMs) {
    const now = (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .nowMs */ .T)();
    const sleepMs = Math.max(1, Math.min(LONGEST_SLEEP_MS, Math.ceil(dueMs - now)));
    clearTimeout(timer);
    timer = setTimeout(wake, sleepMs);
    wakeMs = now + sleepMs;
    (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .expectToWake */ .J)(sleepMs);
}
function wake() {
    const now = (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .nowMs */ .T)();
    const expired = [];
    let nextMs = Infinity;
    for (const deadline of deadlines) {
        if (deadline.dueMs <= now && deadline.isFinal) {
            expired.push(deadline);
            continue;
        }
        if (deadline.dueMs <= now) {
            deadline.dueMs = now + (now - deadline.dueMs > STALL_MS ? STALL_MS : 0);
            deadline.isFinal = true;
        }
        nextMs = Math.min(nextMs, deadline.dueMs);
    }
    timer = undefined;
    wakeMs = Infinity;
    if (nextMs < Infinity)
        wakeBy(nextMs);
    else
        (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .expectToWake */ .J)(undefined);
    for (const deadline of expired)
        if (deadlines.delete(deadline))
            deadline.onExpired();
}


/***/ }),

/***/ 5034:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Uv: function() { return /* binding */ readPipeLazily; },
/* harmony export */   hM: function() { return /* binding */ readPipe; },
/* harmony export */   kc: function() { return /* binding */ closeDescriptor; },
/* harmony export */   yU: function() { return /* binding */ closedBy; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7030);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3142);
// Reading and closing descriptors, for both launchers.



// Every pipe reads into one buffer, so that discarded output allocates nothing.
let readBuffer;
const READ_BYTES = 65_536;
const SHORT_COMMAND_MS = 10;
const closers = new Map();
/** Has `closeDescriptor` use `close`. A worker thread warns when Node closes what it did not open. */
function closedBy(close, descriptor) {
    closers.set(descriptor, close);
    return descriptor;
}
/**
 * Most commands end at once, and their output fits in the pipe. Reading it then saves a socket and
 * two wake-ups, so the socket comes only for one that takes longer. `readEnd` must not block.
 */
function readPipeLazily(readEnd, listener, close) {
    let socket;
    const watch = () => void (socket ??= readPipe(readEnd, listener));
    const cancel = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .setDeadline */ .r)(SHORT_COMMAND_MS, watch);
    return {
        procName: () => (socket ? (socket.procName?.() ?? '') : procNameOf(readEnd)),
        flush() {
            if (socket)
                return;
            cancel();
            if (readToEnd(readEnd, listener))
                listener.onEnd();
            else
                watch();
        },
        close() {
            cancel();
            if (socket)
                socket.close();
            else
                close(readEnd);
        },
    };
}
function readPipe(readEnd, listener) {
    const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES));
    const options = {
        fd: readEnd,
        readable: true,
        writable: false,
        onread: {
            buffer,
            callback: (length) => {
                listener.onData(buffer.subarray(0, length));
                return true;
            },
        },
    };
    const reader = new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket(options);
    const onEnd = () => listener.onEnd();
    reader.on('end', onEnd).on('error', onEnd);
    return {
        procName: () => (reader.destroyed ? '' : procNameOf(readEnd)),
        close: () => void reader.destroy(),
    };
}
function closeDescriptor(descriptor) {
    if (typeof descriptor !== 'number')
        return void descriptor.destroy();
    const close = closers.get(descriptor) ?? node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync;
    closers.delete(descriptor);
    close(descriptor);
}
/** False when a descendant still holds the pipe. */
function readToEnd(readEnd, listener) {
    const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(READ_BYTES));
    // One read empties the pipe, and the next finds its end.
    for (let reads = 0; reads < 2; reads++) {
        let length;
        try {
            length = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(readEnd, buffer, 0, READ_BYTES, null);
        }
        catch {
            return false;
        }
        if (length === 0)
            return true;
        listener.onData(buffer.subarray(0, length));
    }
    return false;
}
function procNameOf(descriptor) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(`/proc/self/fd/${descriptor}`);
}


/***/ }),

/***/ 7933:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JF: function() { return /* binding */ definedVariables; },
/* harmony export */   PF: function() { return /* binding */ withVariable; },
/* harmony export */   TE: function() { return /* binding */ lookUp; },
/* harmony export */   TG: function() { return /* binding */ withoutVariable; },
/* harmony export */   rN: function() { return /* binding */ withAllVariables; }
/* harmony export */ });
function definedVariables(env) {
    const entries = Object.entries(env);
    return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined));
}
function lookUp(env, name) {
    const key = keyFor(env, name);
    return Object.hasOwn(env, key) ? env[key] : undefined;
}
function withVariable(env, name, value) {
    return withAllVariables(env, [[name, value]]);
}
function withAllVariables(env, entries) {
    return {
        ...env,
        ...Object.fromEntries(entries.map(([name, value]) => [keyFor(env, name), value])),
    };
}
function withoutVariable(env, name) {
    const { [keyFor(env, name)]: _, ...rest } = env;
    return rest;
}
/** Windows ignores the case of variable names. */
function keyFor(env, name) {
    if (process.platform !== 'win32')
        return name;
    return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
}


/***/ }),

/***/ 9844:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Z: function() { return /* binding */ Execution; }
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __nccwpck_require__(8500);
// EXTERNAL MODULE: ./build/compiled/process/clock.js
var clock = __nccwpck_require__(8070);
// EXTERNAL MODULE: ./build/compiled/process/descriptors.js
var descriptors = __nccwpck_require__(5034);
// EXTERNAL MODULE: ./build/compiled/process/output-buffer.js
var output_buffer = __nccwpck_require__(386);
// EXTERNAL MODULE: ./build/compiled/process/pipeline.js
var process_pipeline = __nccwpck_require__(2008);
// EXTERNAL MODULE: ./build/compiled/process/redirections.js
var redirections = __nccwpck_require__(1537);
;// CONCATENATED MODULE: ./build/compiled/process/command-streams.js
// The three streams of one command, from our side.




class CommandStreams {
    /** Settles when no process holds an output pipe any more. */
    drained;
    #settings;
    #onOverflow;
    #buffers;
    #outputs = [];
    #input;
    #openCount = 0;
    #taken = false;
    #markDrained = () => { };
    constructor(settings, onOverflow) {
        this.#settings = settings;
        this.#onOverflow = onOverflow;
        this.#buffers = [
            new output_buffer/* OutputBuffer */.G(settings.retention),
            new output_buffer/* OutputBuffer */.G(settings.stderrRetention ?? settings.retention),
        ];
        this.drained = new Promise((resolve) => (this.#markDrained = resolve));
    }
    get isHeld() {
        return this.#openCount > 0;
    }
    get procNames() {
        if (!this.isHeld)
            return [];
        return this.#outputs.flatMap((pipe) => pipe.procName?.() || []);
    }
    /** Opens the pipes, lends their far ends to `start`, and closes those ends again. */
    async lend(launcher, start) {
        const { input, inputFile, pipesEmptyInput, merge } = this.#settings;
        const lent = [];
        const open = async (stream) => {
            const pipe = await launcher.openOutput(this.#listenerFor(stream));
            lent.push(pipe);
            this.#openCount++;
            this.#outputs.push(pipe);
            return pipe;
        };
        try {
            const stdout = await open(1);
            const stderr = merge ? stdout : await open(2);
            if (inputFile !== undefined)
                this.#input = openInputFile(inputFile);
            else if (input && (input.length > 0 || pipesEmptyInput)) {
                this.#input = launcher.openInput(input);
            }
            return await start([this.#input?.childEnd ?? (0,process_pipeline/* emptyInput */.Wb)(), stdout.childEnd, stderr.childEnd]);
        }
        finally {
            for (const pipe of lent)
                (0,descriptors/* closeDescriptor */.kc)(pipe.childEnd);
            if (this.#input)
                (0,descriptors/* closeDescriptor */.kc)(this.#input.childEnd);
        }
    }
    flush() {
        for (const pipe of this.#outputs)
            pipe.flush?.();
    }
    /** What comes later is read and dropped, so that a lingering writer gets no SIGPIPE. */
    take() {
        this.#taken = true;
        return [this.#buffers[0].take(), this.#buffers[1].take()];
    }
    close() {
        this.#input?.close();
        for (const pipe of this.#outputs.splice(0))
            pipe.close();
    }
    #listenerFor(stream) {
        const buffer = this.#buffers[stream === 1 ? 0 : 1];
        return {
            onData: (chunk) => {
                if (this.#taken)
                    return;
                buffer.add(chunk);
                this.#settings.onOutput?.(chunk, stream);
                if (buffer.overflowed && (stream === 1 || !this.#settings.stderrRetention)) {
                    this.#onOverflow();
                }
            },
            onEnd: () => {
                if (--this.#openCount === 0)
                    this.#markDrained();
            },
        };
    }
}
function openInputFile(path) {
    return { childEnd: (0,redirections/* openFile */.T)({ mode: 'read', path }), close: () => { } };
}

// EXTERNAL MODULE: ./build/compiled/process/deadline.js
var deadline = __nccwpck_require__(3142);
// EXTERNAL MODULE: ./build/compiled/process/process-table.js
var process_table = __nccwpck_require__(8564);
// EXTERNAL MODULE: ./build/compiled/process/send.js
var send = __nccwpck_require__(4548);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __nccwpck_require__(3897);
// EXTERNAL MODULE: ./build/compiled/process/status.js
var process_status = __nccwpck_require__(2836);
// EXTERNAL MODULE: ./build/compiled/process/stop.js
var stop = __nccwpck_require__(8118);
;// CONCATENATED MODULE: ./build/compiled/process/execution.js
// One run of one command, from its start until nothing of it is left.










const LEAK_GRACE_MS = 250;
const SIGKILL = 9;
class Execution {
    #launcher;
    #launch;
    #streams;
    #startMs = (0,clock/* nowMs */.T)();
    #running = new Set();
    /** Each ends the wait for one stage. */
    #endWaits = new Map();
    #leaders = [];
    #stoppedFor;
    #stopping;
    #survivors = [];
    #mayHaveLeftovers = true;
    #finished = false;
    #closed = false;
    #cancelTimeout = () => { };
    #onStopped = () => { };
    constructor(launcher, launch) {
        this.#launcher = launcher;
        this.#launch = launch;
        this.#streams = new CommandStreams(launch, () => {
            if (launch.stopOnOverflow)
                this.#stop('overflow');
        });
    }
    /** Rejects, with nothing started, when a pipe or a redirection cannot be opened. */
    static async start(launcher, launch) {
        const execution = new Execution(launcher, launch);
        try {
            const pipeline = await execution.#streams.lend(launcher, (streams) => (0,process_pipeline/* startPipeline */.lq)(launcher, launch, streams));
            return { execution, ended: execution.#watch(pipeline) };
        }
        catch (error) {
            execution.#streams.close();
            throw error;
        }
    }
    /** The id of each stage, which is also that of its session. */
    get leaders() {
        return this.#leaders;
    }
    /** False once every stage has ended, even if descendants remain. */
    get isRunning() {
        return this.#running.size > 0;
    }
    /** After the end: whether `dispose` has processes to stop. */
    get hasLeftovers() {
        return this.#mayHaveLeftovers;
    }
    cancelTimeout() {
        this.#cancelTimeout();
    }
    stop() {
        if (this.isRunning || this.#launch.waitForPipe)
            this.#stop('request');
    }
    /** Stops what the command left running, and closes its pipes. Gives what would not stop. */
    async dispose() {
        if (this.#closed)
            return [];
        const survivors = this.#mayHaveLeftovers ? await this.#stopFamily() : [];
        this.close();
        return survivors;
    }
    /** For a command that has no leftovers. */
    close() {
        this.#closed = true;
        this.#streams.close();
    }
    get #family() {
        return { leaders: this.#leaders, running: this.#running, pipes: () => this.#streams.procNames };
    }
    async #watch({ children, refused }) {
        const { timeoutMs, waitForPipe, signal, meter } = this.#launch;
        this.#leaders = children.map(({ pid }) => pid);
        for (const pid of this.#leaders)
            this.#running.add(pid);
        this.#cancelTimeout = (0,deadline/* setDeadline */.r)(timeoutMs, () => this.#stop('timeout'));
        const stopped = waitForPipe && new Promise((resolve) => (this.#onStopped = resolve));
        const abort = () => this.#stop('request');
        if (refused ?? signal?.aborted)
            abort();
        signal?.addEventListener('abort', abort);
        if (!refused)
            meter?.start(this.#family, () => this.#stop('limit'));
        let cpuMs;
        const stages = [];
        const waits = children.map(({ pid, path, startedAt, ended }, index) => {
            const record = (exit) => {
                if (exit.cpuMs !== undefined)
                    cpuMs = (cpuMs ?? 0) + exit.cpuMs;
                meter?.add(exit);
                const byItself = this.#stoppedFor === undefined;
                stages[index] = {
                    pid,
                    path,
                    status: exit.status,
                    startedAt,
                    endedAt: Date.now(),
                    byItself,
                    pageFaults: exit.pageFaults,
                };
            };
            return new Promise((resolve, reject) => {
                const end = (exit) => resolve(this.#running.delete(pid) ? record(exit) : undefined);
                this.#endWaits.set(pid, end);
                ended.then(end, reject);
            });
        });
        // With nothing to wait for, a row of commands that do not start would hold the event loop.
        if (waits.length === 0)
            await (0,promises_.setImmediate)();
        await Promise.all(waits);
        this.#streams.flush();
        if (stopped)
            await Promise.race([this.#streams.drained, stopped]);
        this.#cancelTimeout();
        signal?.removeEventListener('abort', abort);
        const usage = refused ? undefined : meter?.finish();
        const durationMs = (0,clock/* nowMs */.T)() - this.#startMs;
        if (this.#streams.isHeld)
            await this.#awaitRestOfOutput();
        if (this.#stopping)
            await this.#stopping;
        this.#finished = true;
        // Asked now: by the end of the suite, other processes may have been given these ids.
        this.#mayHaveLeftovers =
            !this.#stopping && (this.#streams.isHeld || this.#hasLivingDescendants());
        const statuses = stages.map(({ status }) => status);
        const stage = refused?.stage ?? (0,process_pipeline/* decidingStage */.M9)(statuses);
        const stoppedFor = refused ? undefined : this.#stoppedFor;
        const own = stoppedFor === 'timeout' ? undefined : statuses[stage];
        const [stdout, stderr] = this.#streams.take();
        return {
            status: refused?.status ?? own ?? { kind: 'timedOut', timeoutMs },
            stage,
            stages,
            stdout,
            stderr,
            stoppedFor,
            leaked: this.#streams.isHeld && this.#stoppedFor === undefined,
            durationMs,
            cpuMs: usage?.cpuMs ?? cpuMs,
            usage,
            survivors: this.#survivors,
        };
    }
    #hasLivingDescendants() {
        const leaders = this.#leaders;
        const livedMs = (0,clock/* nowMs */.T)() - this.#startMs;
        return (0,process_table/* outlivesLeaders */.KG)(leaders, livedMs, this.#launcher.sessionOf) ?? leaders.some(send/* groupExists */.M);
    }
    /** Output may still be in the pipe, or a descendant may hold it for ever. */
    async #awaitRestOfOutput() {
        if (this.#stopping)
            await this.#stopping;
        await new Promise((resolve) => {
            const cancel = (0,deadline/* setDeadline */.r)(LEAK_GRACE_MS, resolve);
            void this.#streams.drained.then(() => (cancel(), resolve()));
        });
    }
    #stop(reason) {
        if (this.#stoppedFor !== undefined || this.#finished)
            return;
        this.#stoppedFor = reason;
        const inspection = reason === 'timeout' ? this.#launch.beforeTimeout : undefined;
        this.#stopping = Promise.resolve(inspection?.([...this.#running]))
            .finally(async () => void (this.#survivors = await this.#stopFamily()))
            .finally(this.#onStopped);
    }
    async #stopFamily() {
        // In the time that SIGTERM allows, a program could take all the memory that there is.
        const survivors = await (0,stop/* stopFamily */.Lb)(this.#family, this.#stoppedFor === 'limit' ? 0 : undefined);
        for (const { pid } of survivors.filter((each) => this.#running.has(each.pid))) {
            this.#launcher.abandon(pid);
            this.#endWaits.get(pid)?.({ status: (0,process_status/* signaled */.KY)((0,signals/* signalByNumber */.j7)(SIGKILL)) });
        }
        return survivors;
    }
}


/***/ }),

/***/ 5144:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Kp: function() { return /* binding */ findProgram; },
/* harmony export */   _j: function() { return /* binding */ candidatesFor; },
/* harmony export */   bU: function() { return /* binding */ hasFolder; },
/* harmony export */   x5: function() { return /* binding */ locate; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7933);
// Finds a program on the suite's PATH, which is not ours.




const onWindows = process.platform === 'win32';
const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';
const DEFAULT_PATHEXT = '.COM;.EXE;.BAT;.CMD';
/** The absolute path of a file that can be run. */
function findProgram(name, cwd, env) {
    for (const candidate of candidatesFor(name, cwd, env)) {
        if (isRunnable(candidate))
            return candidate;
    }
    return undefined;
}
/** Every place where `name` could be, in order. */
function* candidatesFor(name, cwd, env) {
    if (name === '')
        return;
    const folders = hasFolder(name)
        ? ['']
        : ((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(env, 'PATH') ?? DEFAULT_PATH).split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter);
    for (const folder of folders) {
        const file = locate(cwd, folder === '' ? name : `${folder}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${name}`);
        if (!onWindows || node_path__WEBPACK_IMPORTED_MODULE_1__.extname(name) !== '')
            yield file;
        if (!onWindows)
            continue;
        for (const extension of ((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .lookUp */ .TE)(env, 'PATHEXT') ?? DEFAULT_PATHEXT).split(';')) {
            if (extension !== '')
                yield file + extension.toLowerCase();
        }
    }
}
/** Unlike path.resolve, leaves `link/..` for the system to follow. */
function locate(cwd, file) {
    if (onWindows)
        return node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(cwd, file);
    return file.startsWith('/') ? file : `${cwd}/${file.replace(/^(\.\/+)+/, '')}`;
}
function hasFolder(name) {
    return name.includes('/') || (onWindows && name.includes('\\'));
}
function isRunnable(file) {
    if (!(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile())
        return false;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 5398:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GC: function() { return /* binding */ O_CLOEXEC; },
/* harmony export */   Is: function() { return /* binding */ errorName; },
/* harmony export */   Pd: function() { return /* binding */ loadLibc; },
/* harmony export */   dy: function() { return /* binding */ supportsLibc; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
// glibc, through koffi. Only its binary is loaded: the bundle has no node_modules to find it in.



const O_CLOEXEC = 0o2000000;
let loaded;
function supportsLibc() {
    return process.platform === 'linux';
}
/** Throws where koffi or a function is missing: musl, an old glibc, another processor. */
function loadLibc() {
    loaded ??= bind(loadKoffi());
    return loaded;
}
/** util.getSystemErrorName knows only libuv's errors, which ENOEXEC is not among. */
function errorName(errno) {
    return (Object.entries(node_os__WEBPACK_IMPORTED_MODULE_1__.constants.errno).find(([, number]) => number === errno)?.[0] ?? `error ${errno}`);
}
function loadKoffi() {
    const name = `koffi-linux-${process.arch}.node`;
    // Beside the bundle, or, when this file runs as source, in the built tree.
    const file = ['../native', '../../dist/native']
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_2__.join(__dirname, folder, name))
        .find((candidate) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(candidate));
    if (file === undefined)
        throw new Error(`${name} is missing`);
    const module = { exports: {} };
    process.dlopen(module, file);
    return module.exports;
}
function bind(koffi) {
    const libc = koffi.load('libc.so.6');
    return {
        func: (declaration) => libc.func(declaration),
        address: (memory) => koffi.address(memory),
        errno: () => koffi.errno(),
        pipe2: libc.func('int pipe2(void *, int)'),
        fcntl: libc.func('int fcntl(int, int, int)'),
        close: libc.func('int close(int)'),
        wait4: libc.func('int wait4(int, void *, int, void *)'),
        syscall: libc.func('int syscall(long, long, long)'),
        poll: libc.func('int poll(void *, unsigned long, int)'),
        getsid: libc.func('int getsid(int)'),
        umask: libc.func('int umask(int)'),
        getLimit: libc.func('int getrlimit(int, void *)'),
        setLimit: libc.func('int setrlimit(int, void *)'),
        spawn: libc.func('int posix_spawn(void *, void *, void *, void *, void *, void *)'),
        initActions: libc.func('int posix_spawn_file_actions_init(void *)'),
        destroyActions: libc.func('int posix_spawn_file_actions_destroy(void *)'),
        addDup2: libc.func('int posix_spawn_file_actions_adddup2(void *, int, int)'),
        addOpen: libc.func('int posix_spawn_file_actions_addopen(void *, int, void *, int, int)'),
        addChdir: libc.func('int posix_spawn_file_actions_addchdir_np(void *, void *)'),
        initAttributes: libc.func('int posix_spawnattr_init(void *)'),
        setFlags: libc.func('int posix_spawnattr_setflags(void *, short)'),
        setDefaultSignals: libc.func('int posix_spawnattr_setsigdefault(void *, void *)'),
        setSignalMask: libc.func('int posix_spawnattr_setsigmask(void *, void *)'),
        prctl: libc.func('int prctl(int, unsigned long)'),
        signal: libc.func('void *signal(int, void *)'),
    };
}


/***/ }),

/***/ 386:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ OutputBuffer; },
/* harmony export */   K: function() { return /* binding */ NOTHING; }
/* harmony export */ });
// Holds a stream's output in bounded memory.
const EMPTY = Buffer.alloc(0);
const NOTHING = { head: EMPTY, tail: EMPTY, droppedBytes: 0 };
const DOUBLING_BYTES = 1024 * 1024;
const RESERVED_BYTES = 64 * 1024 * 1024;
class OutputBuffer {
    #retention;
    #head = EMPTY;
    #totalBytes = 0;
    #ring;
    constructor(retention) {
        this.#retention = retention;
    }
    get overflowed() {
        return this.#totalBytes > this.#retention.headBytes;
    }
    add(chunk) {
        const { headBytes, tailBytes } = this.#retention;
        const room = Math.max(0, headBytes - this.#totalBytes);
        if (room > 0)
            this.#append(chunk.length > room ? chunk.subarray(0, room) : chunk);
        this.#totalBytes += chunk.length;
        if (chunk.length <= room || tailBytes === 0)
            return;
        this.#ring ??= Buffer.allocUnsafe(tailBytes);
        const rest = chunk.subarray(Math.max(room, chunk.length - tailBytes));
        const at = (this.#totalBytes - headBytes - rest.length) % tailBytes;
        rest.copy(this.#ring, 0, rest.copy(this.#ring, at));
    }
    /** Hands over what was kept, and lets go of it. */
    take() {
        const { headBytes, tailBytes } = this.#retention;
        if (this.#totalBytes === 0)
            return NOTHING;
        const length = Math.min(headBytes, this.#totalBytes);
        const head = length === this.#head.length ? this.#head : this.#head.subarray(0, length);
        this.#head = EMPTY;
        const beyondHead = Math.max(0, this.#totalBytes - headBytes);
        const droppedBytes = Math.max(0, beyondHead - tailBytes);
        const ring = this.#ring;
        if (ring === undefined)
            return { head, tail: EMPTY, droppedBytes };
        if (droppedBytes === 0) {
            return {
                head: Buffer.concat([head, ring.subarray(0, beyondHead)]),
                tail: EMPTY,
                droppedBytes,
            };
        }
        const oldest = beyondHead % tailBytes;
        return {
            head,
            tail: Buffer.concat([ring.subarray(oldest), ring.subarray(0, oldest)]),
            droppedBytes,
        };
    }
    #append(bytes) {
        const needed = this.#totalBytes + bytes.length;
        if (needed > this.#head.length) {
            // Pages that are never written cost nothing, so a large output gets room to spare copies.
            const wanted = Math.max(needed + this.#totalBytes, needed > DOUBLING_BYTES ? RESERVED_BYTES : 0);
            const larger = Buffer.allocUnsafe(Math.min(this.#retention.headBytes, wanted));
            if (this.#totalBytes > 0)
                this.#head.copy(larger, 0, 0, this.#totalBytes);
            this.#head = larger;
        }
        this.#head.set(bytes, this.#totalBytes);
    }
}


/***/ }),

/***/ 9213:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ meaningOf; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8979);
/* harmony import */ var _find_program_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5144);
// Paths that mean something else to each process that opens them. Opened here, they would be ours.





const MOST_LINKS = 40;
const STREAM_NAMES = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const OWN_CWD = /^\/proc\/(?:thread-)?self\/cwd(?=\/)/;
const DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;
/** What a command in `cwd` would mean by it, however it is spelt and through whatever links. */
function meaningOf(name, cwd) {
    const named = descriptorOf(name);
    if (named)
        return named;
    const file = (0,_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(cwd, name).replace(OWN_CWD, () => cwd);
    if (process.platform === 'win32')
        return { kind: 'file', file };
    let step = file;
    for (let links = 0; step !== undefined && links < MOST_LINKS; links++) {
        const real = inRealFolder(step);
        const descriptor = descriptorOf(real);
        if (descriptor)
            return descriptor;
        if (real.startsWith('/proc/self/'))
            return { kind: 'process' };
        step = targetOf(real);
    }
    return { kind: 'file', file };
}
function descriptorOf(file) {
    const number = Number(DESCRIPTOR.exec(file)?.[1] ?? STREAM_NAMES.indexOf(file));
    return number >= 0 ? { kind: 'descriptor', number } : undefined;
}
function inRealFolder(file) {
    try {
        const real = node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file)), node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file));
        if (!real.startsWith('/proc/'))
            return real;
        // In a container our id may not be the one that /proc knows us by.
        return real.replace(new RegExp(`^${(0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)('/proc/self')}(/task/\\d+)?/`), '/proc/self/');
    }
    catch {
        // Opening it will say what is wrong.
        return file;
    }
}
function targetOf(file) {
    try {
        const name = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(file);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink())
            return undefined;
        return (0,_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), (0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(name, 'buffer')));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 2008:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FS: function() { return /* binding */ wrapStage; },
/* harmony export */   M9: function() { return /* binding */ decidingStage; },
/* harmony export */   Wb: function() { return /* binding */ emptyInput; },
/* harmony export */   lq: function() { return /* binding */ startPipeline; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var _descriptors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5034);
/* harmony import */ var _find_program_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5144);
/* harmony import */ var _redirections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1537);
/* harmony import */ var _start_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5763);
// Wires the stages of a pipeline together and starts them.






let nullInput;
function emptyInput() {
    return (nullInput ??= node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(node_os__WEBPACK_IMPORTED_MODULE_1__.devNull, 'r'));
}
/** Throws, with nothing started, when a pipe or a redirection cannot be opened. */
async function startPipeline(launcher, { stages, cwd, umask, dumpCore, stackBytes }, [stdin, stdout, stderr]) {
    const programs = [];
    for (const [stage, { argv, program, env, redirections }] of stages.entries()) {
        const name = program ?? argv[0] ?? '';
        const path = (0,_find_program_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, cwd, env);
        if (path === undefined || argv.some((word) => word.includes('\0'))) {
            const status = path ? (0,_start_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .cannotRun */ .$Y)('an argument holds a NUL') : (0,_start_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .explainMissing */ .Ce)(name, cwd, env);
            return { children: [], refused: { stage, status } };
        }
        programs.push({ path, argv, env, redirections });
    }
    const opened = [];
    try {
        const wired = [];
        let input = stdin;
        for (const program of programs) {
            const link = program === programs.at(-1) ? undefined : await launcher.openLink();
            if (link)
                opened.push(...link);
            const streams = [input, link?.[1] ?? stdout, stderr];
            const stdio = (0,_redirections_js__WEBPACK_IMPORTED_MODULE_4__/* .redirect */ .V)(streams, program.redirections ?? [], { cwd, umask }, opened);
            wired.push({ ...program, cwd, stdio, umask, dumpCore, stackBytes });
            input = link?.[0] ?? input;
        }
        const children = [];
        for (const [stage, program] of wired.entries()) {
            const startedAt = Date.now();
            const spawned = await launcher.spawn(program);
            if (spawned.kind === 'failed') {
                const status = (0,_start_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .explainRefusal */ .GC)(program.argv[0] ?? '', program.path, cwd, spawned.errorCode);
                return { children, refused: { stage, status } };
            }
            children.push({ pid: spawned.pid, path: program.path, startedAt, ended: spawned.ended });
        }
        return { children };
    }
    finally {
        opened.forEach(_descriptors_js__WEBPACK_IMPORTED_MODULE_2__/* .closeDescriptor */ .kc);
    }
}
/** A wrapper finds the program itself, so it gets the full path where the PATH would lead elsewhere. */
function wrapStage(stage, cwd, wrap) {
    const { program, argv, env } = stage;
    const isFound = program === undefined || (0,_find_program_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(argv[0] ?? '', cwd, env) === program;
    return { ...stage, program: undefined, argv: wrap(isFound ? argv : [program, ...argv.slice(1)]) };
}
/** The first stage that died of a signal, else the last that returned non-zero, else the last. */
function decidingStage(statuses) {
    const last = statuses.length - 1;
    if (last <= 0)
        return last;
    // A stage whose reader has had enough dies of SIGPIPE by design.
    const crashed = statuses.findIndex((status, stage) => status.kind === 'signaled' && (status.signal !== 'SIGPIPE' || stage === last));
    if (crashed >= 0)
        return crashed;
    const failed = statuses.findLastIndex((status) => status.kind === 'exited' && status.code !== 0);
    return failed >= 0 ? failed : last;
}


/***/ }),

/***/ 7874:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $q: function() { return /* binding */ listPids; },
/* harmony export */   JI: function() { return /* binding */ openFilesOf; },
/* harmony export */   Wv: function() { return /* binding */ readProcess; },
/* harmony export */   XM: function() { return /* binding */ readProcFile; },
/* harmony export */   as: function() { return /* binding */ newestPid; },
/* harmony export */   fB: function() { return /* binding */ pidsBetween; },
/* harmony export */   ll: function() { return /* binding */ newestFirst; },
/* harmony export */   sZ: function() { return /* binding */ oldestFirst; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
// What Linux's /proc says of one process, and of the ids in use.

const MS_PER_TICK = 10;
const PF_FORKNOEXEC = 0x40;
const LOAD_BYTES = 128;
const MOST_PROBED = 32;
// If two processes started in one clock tick and their ids are further apart, the ids have wrapped.
const MOST_IDS_PER_TICK = 16_384;
const text = Buffer.allocUnsafeSlow(4096);
let loadAverage;
/** The ids in use that come after `after`, up to `last`. Ids wrap around at the system's maximum. */
function pidsBetween(after, last) {
    if (last < after)
        return listPids().filter((pid) => pid > after || pid <= last);
    if (last - after > MOST_PROBED)
        return listPids().filter((pid) => pid > after && pid <= last);
    return Array.from({ length: last - after }, (_, index) => after + 1 + index).filter((pid) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(`/proc/${pid}`));
}
/** Sorts by start time, so that parents come before their children. */
function oldestFirst(a, b) {
    const gap = a.pid - b.pid;
    return a.startTicks - b.startTicks || (Math.abs(gap) > MOST_IDS_PER_TICK ? -gap : gap);
}
/** Sorts ids that were given out from `first` on, allowing for a wrap since then. */
function newestFirst(pids, first) {
    return pids.toSorted((a, b) => Number(b < first) - Number(a < first) || b - a);
}
/** In no useful order: Node sorts them as text. */
function listPids() {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync('/proc').map(Number).filter(Boolean);
}
function readProcess(pid) {
    const stat = readProcFile(pid, 'stat');
    if (!stat)
        return undefined;
    // The name, in parentheses, may itself hold spaces and parentheses.
    const nameEnd = stat.lastIndexOf(')');
    const fields = stat.slice(nameEnd + 2).split(' ', 36);
    const at = (index) => Number(fields[index]);
    return {
        pid,
        name: stat.slice(stat.indexOf('(') + 1, nameEnd),
        parent: at(1),
        group: at(2),
        session: at(3),
        startTicks: at(19),
        // A main thread that has ended shows as a zombie while the other threads run on.
        isZombie: (fields[0] === 'Z' || fields[0] === 'X') && at(17) <= 1,
        isThread: at(35) === -1,
        isFork: (at(6) & PF_FORKNOEXEC) !== 0,
        cpuMs: (at(11) + at(12)) * MS_PER_TICK,
        childrenCpuMs: (at(13) + at(14)) * MS_PER_TICK,
        residentPages: at(21),
    };
}
/** The start of the file. Undefined when the process has just ended, or is hidden from us. */
function readProcFile(pid, name) {
    let descriptor;
    try {
        descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(`/proc/${pid}/${name}`, 'r');
        return text.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, text, 0, text.length, 0));
    }
    catch {
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
/** What its descriptors lead to, such as `pipe:[1234]`. */
function openFilesOf(pid) {
    const folder = `/proc/${pid}/fd`;
    const files = [];
    try {
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder))
            files.push(node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(`${folder}/${name}`));
    }
    catch {
        // It has just ended, or is another user's.
    }
    return files;
}
/** The id that the system gave out last. */
function newestPid() {
    loadAverage ??= node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync('/proc/loadavg') && node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync('/proc/loadavg', 'r');
    if (loadAverage === false)
        return undefined;
    const line = text.toString('latin1', 0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(loadAverage, text, 0, LOAD_BYTES, 0));
    return Number(line.split(' ').at(-1)) || undefined;
}


/***/ }),

/***/ 8564:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gh: function() { return /* binding */ ProcessTable; },
/* harmony export */   KG: function() { return /* binding */ outlivesLeaders; },
/* harmony export */   h8: function() { return /* binding */ findMembers; }
/* harmony export */ });
/* harmony import */ var _proc_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7874);
// Finds the processes of a command, even those that have left their process group.

const MOST_PROBED = 500;
// Process ids cannot wrap around in less time than this.
const LEAST_WRAP_MS = 200;
/** The processes of one moment. One table answers for any number of families. */
class ProcessTable {
    #byPid;
    #living;
    #bySession;
    #byParent;
    #byOpenFile;
    constructor(self) {
        const entries = (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .listPids */ .$q)().flatMap((pid) => (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .readProcess */ .Wv)(pid) ?? []);
        this.#byPid = new Map(entries.map((entry) => [entry.pid, entry]));
        // Nothing older than us can be ours, even if it was handed our pipe.
        this.#living = entries.filter(({ pid, startTicks, isZombie }) => !isZombie && pid !== self.pid && startTicks >= self.startTicks);
        this.#bySession = indexBy(this.#living, ({ session }) => [session]);
        this.#byParent = indexBy(this.#living, ({ parent }) => [parent]);
    }
    /** Undefined where there is no /proc. */
    static read() {
        const self = process.platform === 'linux' ? (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .readProcess */ .Wv)(process.pid) : undefined;
        return self && new ProcessTable(self);
    }
    has(pid) {
        return this.#byPid.has(pid);
    }
    /** The living members, oldest first. `known` are members from an earlier table, whose parent may have ended. */
    membersOf({ leaders, running, pipes }, known = []) {
        // If a reaped leader's id is in use again, the session of that id is no longer the command's.
        const sessions = leaders.filter((pid) => (running?.has(pid) ?? true) || !this.has(pid));
        const members = new Set([
            ...sessions.flatMap((session) => this.#bySession.get(session) ?? []),
            ...known.flatMap(({ pid, startTicks }) => {
                const entry = this.#byPid.get(pid);
                return entry?.startTicks === startTicks && !entry.isZombie ? entry : [];
            }),
            ...(pipes?.() ?? []).flatMap((pipe) => this.#holdersOf(pipe)),
        ]);
        for (const { pid } of members) {
            for (const child of this.#byParent.get(pid) ?? [])
                members.add(child);
        }
        return [...members].sort(_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .oldestFirst */ .sZ);
    }
    #holdersOf(pipe) {
        // Our own children are left out: until its exec, each has the pipes of every command open.
        this.#byOpenFile ??= indexBy(this.#living, ({ pid, parent, session }) => parent === process.pid && session === pid ? [] : (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .openFilesOf */ .JI)(pid));
        return this.#byOpenFile.get(pipe) ?? [];
    }
}
/** The living members, oldest first; undefined where there is no /proc. */
function findMembers(family) {
    return ProcessTable.read()
        ?.membersOf(family)
        .map(({ pid }) => pid);
}
/**
 * Whether a process is left in the session of one of these, which have just ended. Only ids given
 * out since they started can be, and usually there are none, so this is cheap enough for every
 * command. Undefined where /proc does not tell.
 */
function outlivesLeaders(leaders, livedMs, sessionOf = (pid) => (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .readProcess */ .Wv)(pid)?.session) {
    const [first] = leaders;
    if (first === undefined)
        return false;
    const newest = (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .newestPid */ .as)();
    if (newest === undefined)
        return undefined;
    const mayHaveWrapped = newest < first || livedMs > LEAST_WRAP_MS;
    if (newest === first && !mayHaveWrapped)
        return false;
    const isLeft = (pid) => leaders.includes(sessionOf(pid) ?? 0);
    if (mayHaveWrapped || newest - first > MOST_PROBED)
        return (0,_proc_js__WEBPACK_IMPORTED_MODULE_0__/* .listPids */ .$q)().some(isLeft);
    for (let pid = first + 1; pid <= newest; pid++)
        if (isLeft(pid))
            return true;
    return false;
}
function indexBy(entries, keysOf) {
    const index = new Map();
    for (const entry of entries) {
        for (const key of keysOf(entry)) {
            const list = index.get(key);
            if (list)
                list.push(entry);
            else
                index.set(key, [entry]);
        }
    }
    return index;
}


/***/ }),

/***/ 5704:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H7: function() { return /* binding */ isShell; },
/* harmony export */   RS: function() { return /* binding */ COMPILED_START; },
/* harmony export */   Vv: function() { return /* binding */ interpreterLine; },
/* harmony export */   pL: function() { return /* binding */ startsWithByteOrderMark; },
/* harmony export */   tO: function() { return /* binding */ SHELL_NAME; },
/* harmony export */   w_: function() { return /* binding */ isCompiled; },
/* harmony export */   zE: function() { return /* binding */ lacksInterpreterLine; }
/* harmony export */ });
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8179);
// What the first bytes of a program say about what it is, and why it cannot run.

const HEADER_BYTES = 1024;
const SHELL_NAME = '(?:ba|da|a|k|z)?sh';
const SHELL = new RegExp(String.raw `(^|[\s/])${SHELL_NAME}(\s|$)`);
// ELF, Mach-O and its universal form, WebAssembly, Windows; read as Latin-1.
const COMPILED_START = /^(?:\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm|MZ[^]{0,62}\0)/;
/** The text after `#!`, with its carriage return if it has one. */
function interpreterLine(file) {
    return /^#![ \t]*([^\n]*)/.exec(readHeader(file) ?? '')?.[1];
}
/** A text file that the kernel would not know how to run. */
function lacksInterpreterLine(file) {
    const header = readHeader(file);
    return header !== undefined && !header.startsWith('#!') && !header.includes('\0');
}
function startsWithByteOrderMark(file) {
    return readHeader(file)?.startsWith('\ufeff#!') ?? false;
}
/** A shell, or a script for one. */
function isShell(file) {
    return SHELL.test(interpreterLine(file) ?? file);
}
function isCompiled(file) {
    return COMPILED_START.test(readHeader(file, 'latin1') ?? '');
}
/** A program may be executable without being readable. */
function readHeader(file, encoding = 'utf8') {
    return (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readHead */ .zy)(file, HEADER_BYTES)?.toString(encoding);
}


/***/ }),

/***/ 1537:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ openFile; },
/* harmony export */   V: function() { return /* binding */ redirect; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
/* harmony import */ var _text_bytes_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8979);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6501);
/* harmony import */ var _own_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9213);
// Opens the files that a stage's streams are sent to.






const FLAGS = { read: 'r', write: 'w', append: 'a' };
/** Applies them from left to right. Adds each file to `opened`; throws when one does not open. */
function redirect(streams, redirections, { cwd, umask }, opened) {
    for (const redirection of redirections) {
        if (redirection.mode === 'copy') {
            streams[redirection.stream] = streams[redirection.from];
            continue;
        }
        const { mode, path } = redirection;
        const meaning = path === '/dev/null' ? undefined : (0,_own_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .meaningOf */ .P)(path, cwd);
        const own = meaning?.kind === 'descriptor' ? streams[meaning.number] : undefined;
        const descriptor = own ?? openFile({ mode, path, umask }, meaning);
        if (own === undefined)
            opened.push(descriptor);
        streams[redirection.stream] = descriptor;
    }
    return streams;
}
function openFile({ mode, path, umask }, meaning = { kind: 'file', file: path === '/dev/null' ? node_os__WEBPACK_IMPORTED_MODULE_1__.devNull : path }) {
    try {
        if (meaning.kind === 'descriptor') {
            throw new Error('a command has only the descriptors 0, 1 and 2');
        }
        if (meaning.kind === 'process') {
            throw new Error('a file of the command\'s own process needs "! shell"');
        }
        const { file } = meaning;
        if (path === '')
            throw new Error('the file name is empty; is a variable unset?');
        const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file);
        if (stats?.isDirectory())
            throw new Error('it is a folder');
        // Opening one would block us, beyond the reach of any timeout.
        if (stats?.isFIFO())
            throw new Error('it is a FIFO, which needs "! shell"');
        const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync((0,_text_bytes_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeText */ .wx)(file), FLAGS[mode]);
        // The file was created under our umask, not the command's.
        if (!stats && umask !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync(descriptor, 0o666 & ~umask);
        return descriptor;
    }
    catch (error) {
        const verb = mode === 'read' ? 'read' : 'write';
        throw new Error(`cannot ${verb} ${path}: ${(0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonOf */ .A3)(error)}`, { cause: error });
    }
}


/***/ }),

/***/ 4548:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ groupExists; },
/* harmony export */   t: function() { return /* binding */ send; }
/* harmony export */ });
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6501);
// Sends a signal to a process or a group that may have ended already.

function send(target, signal) {
    try {
        process.kill(target, signal);
        return 'sent';
    }
    catch (error) {
        return (0,_text_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM' ? 'refused' : 'gone';
    }
}
/** Whether the group of a reaped leader still has members. If its id is in use again, it has none. */
function groupExists(leader) {
    return process.platform !== 'win32' && send(-leader, 0) === 'sent' && send(leader, 0) === 'gone';
}


/***/ }),

/***/ 3897:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ SIGNAL_NAMES; },
/* harmony export */   E: function() { return /* binding */ findSignal; },
/* harmony export */   E6: function() { return /* binding */ CRASH_SIGNALS; },
/* harmony export */   Jg: function() { return /* binding */ SHELL_OFFSET; },
/* harmony export */   NS: function() { return /* binding */ SUITE_SIGNALS; },
/* harmony export */   j7: function() { return /* binding */ signalByNumber; },
/* harmony export */   oJ: function() { return /* binding */ crashOfCode; }
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
// Signals by name, number and meaning.

// In the order of their numbers on Linux, which Windows borrows here.
const DESCRIPTIONS = {
    SIGHUP: 'hangup',
    SIGINT: 'interrupt',
    SIGQUIT: 'quit',
    SIGILL: 'illegal instruction',
    SIGTRAP: 'trace or breakpoint trap',
    SIGABRT: 'aborted',
    SIGBUS: 'bus error',
    SIGFPE: 'arithmetic exception',
    SIGKILL: 'killed',
    SIGUSR1: 'user-defined signal 1',
    SIGSEGV: 'segmentation fault',
    SIGUSR2: 'user-defined signal 2',
    SIGPIPE: 'broken pipe',
    SIGALRM: 'alarm clock',
    SIGTERM: 'terminated',
    SIGSTKFLT: 'stack fault',
    SIGCHLD: 'child status changed',
    SIGCONT: 'continued',
    SIGSTOP: 'stopped',
    SIGTSTP: 'stopped from a terminal',
    SIGTTIN: 'stopped on terminal input',
    SIGTTOU: 'stopped on terminal output',
    SIGURG: 'urgent socket condition',
    SIGXCPU: 'CPU time limit exceeded',
    SIGXFSZ: 'file size limit exceeded',
    SIGVTALRM: 'virtual timer expired',
    SIGPROF: 'profiling timer expired',
    SIGWINCH: 'window changed',
    SIGIO: 'I/O possible',
    SIGPWR: 'power failure',
    SIGSYS: 'bad system call',
};
const ALIASES = { SIGIOT: 'SIGABRT', SIGCLD: 'SIGCHLD', SIGPOLL: 'SIGIO' };
// glibc keeps 32 and 33 for itself.
const SIGRTMIN = 34;
const SIGRTMAX = 64;
/** A shell reports death by signal N as this plus N. */
const SHELL_OFFSET = 128;
const SIGNAL_NAMES = Object.keys(DESCRIPTIONS);
/** The signals that mean a fault in the program, not a request from outside. */
const CRASH_SIGNALS = new Set([
    'SIGSEGV',
    'SIGABRT',
    'SIGBUS',
    'SIGFPE',
    'SIGILL',
    'SIGTRAP',
]);
function signalByNumber(number) {
    const name = SIGNAL_NAMES.find((candidate) => numberOf(candidate) === number);
    if (name !== undefined)
        return { name, number, description: DESCRIPTIONS[name] ?? '' };
    if (number < SIGRTMIN || number > SIGRTMAX) {
        return { name: `SIG${number}`, number, description: 'reserved signal' };
    }
    const offset = number - SIGRTMIN;
    return {
        name: offset === 0 ? 'SIGRTMIN' : `SIGRTMIN+${offset}`,
        number,
        description: `real-time signal ${offset}`,
    };
}
/** The signals that a suite may name, as its parser is told of them. */
const SUITE_SIGNALS = { names: SIGNAL_NAMES, find: findSignal };
/** The crash that a shell means by this code, if it is one. */
function crashOfCode(code) {
    const signal = code > SHELL_OFFSET ? signalByNumber(code - SHELL_OFFSET) : undefined;
    return signal && CRASH_SIGNALS.has(signal.name) ? signal : undefined;
}
/** Reads `SIGSEGV`, `segv`, `11`, `SIGIOT`, `SIGRTMIN+2` or `SIGRTMAX-1`. */
function findSignal(spelling) {
    const bare = spelling.toUpperCase().replace(/^SIG/, '');
    if (/^\d+$/.test(bare))
        return within(Number(bare), 1);
    const [, bound, offset = '0'] = /^RT(MIN|MAX)([+-]\d+)?$/.exec(bare) ?? [];
    if (bound)
        return within((bound === 'MIN' ? SIGRTMIN : SIGRTMAX) + Number(offset), SIGRTMIN);
    const name = ALIASES[`SIG${bare}`] ?? `SIG${bare}`;
    const description = DESCRIPTIONS[name];
    return description === undefined ? undefined : { name, number: numberOf(name), description };
}
function within(number, lowest) {
    return number >= lowest && number <= SIGRTMAX ? signalByNumber(number) : undefined;
}
function numberOf(name) {
    if (process.platform === 'win32')
        return SIGNAL_NAMES.indexOf(name) + 1;
    // A signal that this system lacks can be expected, and never comes.
    return node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[name] ?? 0;
}


/***/ }),

/***/ 342:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ withStackLimit; },
/* harmony export */   m: function() { return /* binding */ stackLimitsOf; }
/* harmony export */ });
const RLIMIT_STACK = 3;
/** A process may raise its current limit as far as the highest. Either is near 2^64 for "none". */
function stackLimitsOf(libc) {
    const limits = new BigUint64Array(2);
    libc.getLimit(RLIMIT_STACK, limits);
    return { currentBytes: Number(limits[0]), highestBytes: Number(limits[1]) };
}
/** posix_spawn cannot set a limit, so it is ours for as long as `spawn` takes. */
function withStackLimit(libc, bytes, spawn) {
    const own = new BigUint64Array(2);
    libc.getLimit(RLIMIT_STACK, own);
    libc.setLimit(RLIMIT_STACK, own.with(0, BigInt(Math.floor(bytes))));
    try {
        return spawn();
    }
    finally {
        libc.setLimit(RLIMIT_STACK, own);
    }
}


/***/ }),

/***/ 5763:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Y: function() { return /* binding */ cannotRun; },
/* harmony export */   Ce: function() { return /* binding */ explainMissing; },
/* harmony export */   GC: function() { return /* binding */ explainRefusal; },
/* harmony export */   _8: function() { return /* binding */ explainCarriageReturn; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7975);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1614);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6501);
/* harmony import */ var _find_program_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5144);
/* harmony import */ var _program_header_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5704);
// Says why a program did not start. The system's own answers mislead: a missing interpreter is
// "no such file", and a folder is "permission denied".







/** For a name that `findProgram` did not find. */
function explainMissing(name, cwd, env) {
    if (name === '')
        return notFound('the command is empty; is a variable unset?');
    const ofDirectory = explainDirectory(cwd);
    if (ofDirectory)
        return ofDirectory;
    const candidates = [...(0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .candidatesFor */ ._j)(name, cwd, env)];
    for (const candidate of candidates) {
        const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(candidate);
        if (stats?.isFile()) {
            return cannotRun(`${name} is not executable; give it the run bit with chmod +x`);
        }
        if (stats && (0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .hasFolder */ .bU)(name)) {
            return cannotRun(`${name} is a ${stats.isDirectory() ? 'folder' : 'device'}, not a program`);
        }
    }
    const closed = candidates.flatMap((candidate) => closedFolderAbove(candidate) ?? []);
    // Below a closed folder of another user's, most of a PATH may not even exist.
    const suspect = closed.find((folder) => (0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .hasFolder */ .bU)(name) || candidates.some((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(each) === folder));
    if (suspect)
        return cannotRun(`${name}: ${mayNotSearch(suspect)}`);
    if ((0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .hasFolder */ .bU)(name))
        return notFound(`${name} does not exist; the command runs in ${cwd}`);
    const isHere = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(cwd, name))?.isFile();
    const unseen = closed[0] ? `, as far as we can see (${mayNotSearch(closed[0])})` : '';
    return notFound(`${name} is not on the PATH${isHere ? `; did you mean ./${name}?` : unseen}`);
}
/** For a file that was found, and that the system refused. */
function explainRefusal(name, file, cwd, errorCode) {
    const ofDirectory = explainDirectory(cwd);
    if (ofDirectory)
        return ofDirectory;
    const carriageReturn = explainCarriageReturn(name, file);
    if (carriageReturn !== undefined)
        return notFound(carriageReturn);
    const interpreter = (0,_program_header_js__WEBPACK_IMPORTED_MODULE_6__/* .interpreterLine */ .Vv)(file)?.split(/\s/)[0];
    if (errorCode === 'ENOENT') {
        return notFound(interpreter === undefined
            ? `the dynamic loader that ${name} needs is missing; was it built for another system?`
            : `the interpreter of ${name}, ${interpreter}, does not exist`);
    }
    if (errorCode === 'EBATCH') {
        return cannotRun(`${name} is a batch file, and cmd.exe cannot pass it a line break or %text% unchanged`);
    }
    if (errorCode === 'ENOEXEC')
        return cannotRun(explainFormat(name, file));
    if (errorCode === 'EACCES' && interpreter) {
        const closed = closedFolderAbove((0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(cwd, interpreter));
        const why = closed ? `is out of reach: ${mayNotSearch(closed)}` : 'is not executable';
        return cannotRun(`the interpreter of ${name}, ${interpreter}, ${why}`);
    }
    const entry = [...(0,node_util__WEBPACK_IMPORTED_MODULE_2__.getSystemErrorMap)().values()].find(([code]) => code === errorCode);
    return cannotRun(`${name}: ${entry?.[1] ?? errorCode}`);
}
function explainCarriageReturn(name, file) {
    if (!(0,_program_header_js__WEBPACK_IMPORTED_MODULE_6__/* .interpreterLine */ .Vv)(file)?.endsWith('\r'))
        return undefined;
    return `the #! line of ${name} ends in a carriage return; save it with LF line ends`;
}
function explainFormat(name, file) {
    if ((0,_program_header_js__WEBPACK_IMPORTED_MODULE_6__/* .startsWithByteOrderMark */ .pL)(file))
        return `${name} has a byte-order mark before its #! line`;
    if ((0,_program_header_js__WEBPACK_IMPORTED_MODULE_6__/* .lacksInterpreterLine */ .zE)(file))
        return `${name} has no #! line to name its interpreter`;
    return `${name} is not a program for this system; was it built for another?`;
}
function explainDirectory(cwd) {
    const closed = closedFolderAbove(`${cwd}/.`);
    if (closed)
        return cannotRun(`the working directory is out of reach: ${mayNotSearch(closed)}`);
    if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(cwd)?.isDirectory())
        return undefined;
    return notFound(`the working directory ${cwd} does not exist`);
}
/** The folder that keeps us from even asking about this file. */
function closedFolderAbove(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file), { throwIfNoEntry: false });
        return undefined;
    }
    catch (error) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file);
        if ((0,_text_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'EACCES' || folder === file)
            return undefined;
        const link = linkAt(file);
        return closedFolderAbove(link === undefined ? folder : (0,_find_program_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(folder, link)) ?? folder;
    }
}
function linkAt(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(file));
    }
    catch {
        return undefined;
    }
}
function mayNotSearch(folder) {
    return `permission denied to search the folder ${folder}`;
}
function notFound(reason) {
    return { kind: 'notStarted', code: 127, reason };
}
function cannotRun(reason) {
    return { kind: 'notStarted', code: 126, reason };
}


/***/ }),

/***/ 2836:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IP: function() { return /* binding */ isCrash; },
/* harmony export */   KY: function() { return /* binding */ signaled; },
/* harmony export */   Wn: function() { return /* binding */ describeStatus; },
/* harmony export */   zh: function() { return /* binding */ asSystemCode; }
/* harmony export */ });
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(119);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3897);
/* harmony import */ var _windows_status_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2996);
// How a process ended.



/** For example "killed by SIGSEGV (11): segmentation fault, core dumped". */
function describeStatus(status) {
    switch (status.kind) {
        case 'exited':
            return `returned ${status.code}`;
        case 'signaled': {
            const name = `${status.signal} (${status.signalNumber})`;
            if (status.windowsCode !== undefined) {
                const meaning = (0,_windows_status_js__WEBPACK_IMPORTED_MODULE_2__/* .findWindowsStatus */ .V)(status.windowsCode)?.description ?? 'unknown status';
                return `crashed with ${(0,_windows_status_js__WEBPACK_IMPORTED_MODULE_2__/* .formatWindowsCode */ .Y)(status.windowsCode)}: ${meaning}, counted as ${name}`;
            }
            const meaning = (0,_signals_js__WEBPACK_IMPORTED_MODULE_1__/* .findSignal */ .E)(status.signal)?.description ?? 'unknown signal';
            return `killed by ${name}: ${meaning}${status.coreDumped ? ', core dumped' : ''}`;
        }
        case 'timedOut':
            return `timed out after ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(status.timeoutMs)}`;
        case 'notStarted':
            return `could not start: ${status.reason}`;
    }
}
function signaled(signal, coreDumped = false) {
    return { kind: 'signaled', signal: signal.name, signalNumber: signal.number, coreDumped };
}
function isCrash(status) {
    return status.kind === 'signaled' && _signals_js__WEBPACK_IMPORTED_MODULE_1__/* .CRASH_SIGNALS */ .E6.has(status.signal);
}
/** The code that a parent sees when a program calls `exit(code)`. */
function asSystemCode(code) {
    return process.platform === 'win32' ? code >>> 0 : code & 0xff;
}


/***/ }),

/***/ 8118:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lb: function() { return /* binding */ stopFamily; },
/* harmony export */   nv: function() { return /* binding */ TERM_GRACE_MS; },
/* harmony export */   v_: function() { return /* binding */ describeSurvivors; }
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8070);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8564);
/* harmony import */ var _send_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4548);
// Ends everything that a command started: SIGTERM, then SIGKILL for what is still there.



const TERM_GRACE_MS = 500;
// Giving back many gigabytes takes seconds.
const KILL_GRACE_MS = 5000;
const POLL_MS = 10;
const MOST_NAMED = 5;
let nextTable;
let restUntilMs = 0;
/** Always comes back, within seconds. */
async function stopFamily(family, graceMs = TERM_GRACE_MS) {
    if (family.leaders.length === 0)
        return [];
    if (process.platform === 'win32')
        return stopOnWindows(family);
    const look = watcherOf(family);
    let targets = await look();
    for (const { pid } of graceMs > 0 ? targets : []) {
        (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .t)(pid, 'SIGTERM');
        // A stopped process acts on SIGTERM only once it continues.
        (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .t)(pid, 'SIGCONT');
    }
    const killAtMs = (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() + graceMs;
    while (targets.length > 0 && (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() < killAtMs)
        targets = await look();
    const giveUpAtMs = (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() + KILL_GRACE_MS;
    for (; targets.length > 0; targets = await look()) {
        const left = targets.map(({ pid, name }) => ({
            pid: Math.abs(pid),
            name,
            isRefused: (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .t)(pid, 'SIGKILL') === 'refused',
        }));
        // Whole groups too, so that a process forking right now leaves no child behind.
        for (const leader of family.leaders) {
            if (targets.some(({ group }) => group === leader))
                (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .t)(-leader, 'SIGKILL');
        }
        if (left.every(({ isRefused }) => isRefused) || (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() > giveUpAtMs)
            return left;
    }
    return [];
}
function watcherOf(family) {
    const isRunning = (pid) => family.running?.has(pid) ?? true;
    let known = [];
    let groups = family.leaders;
    return async () => {
        const table = await sharedTable();
        if (table === undefined) {
            groups = groups.filter((leader) => isRunning(leader) || (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .groupExists */ .M)(leader));
            return groups.map((leader) => ({ pid: -leader }));
        }
        known = table.membersOf(family, known);
        // With `hidepid`, /proc leaves out a process that has become another user's.
        const hidden = family.leaders.filter((pid) => family.running?.has(pid) && !table.has(pid));
        return [...known, ...hidden.map((pid) => ({ pid }))];
    };
}
/** A table for each of a thousand commands that time out together would be quadratic. */
function sharedTable() {
    return (nextTable ??= new Promise((resolve) => {
        const read = () => {
            const startMs = (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)();
            nextTable = undefined;
            resolve(_process_table_js__WEBPACK_IMPORTED_MODULE_0__/* .ProcessTable */ .Gh.read());
            restUntilMs = (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() + Math.max(POLL_MS, (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() - startMs);
        };
        setTimeout(read, Math.max(0, restUntilMs - (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)()));
    }));
}
async function stopOnWindows({ leaders, running }) {
    const { stopWindowsTree } = await __nccwpck_require__.e(/* import() */ 4942).then(__nccwpck_require__.bind(__nccwpck_require__, 4942));
    // Windows hands an ended process's id to another at once.
    const left = await Promise.all([...(running ?? leaders)].map(stopWindowsTree));
    for (const pid of left.flat())
        (0,_send_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .t)(pid, 'SIGKILL');
    return [];
}
function describeSurvivors(survivors) {
    const named = survivors
        .slice(0, MOST_NAMED)
        .map(({ pid, name }) => (name ? `${pid} (${name})` : pid));
    const more = survivors.length > MOST_NAMED ? ` and ${survivors.length - MOST_NAMED} more` : '';
    const why = survivors.every(({ isRefused }) => isRefused)
        ? 'we may not signal a process of another user, as one under sudo is'
        : 'not even SIGKILL ended it';
    return `process ${named.join(', ')}${more} could not be stopped and may still be running: ${why}`;
}


/***/ }),

/***/ 2996:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ findWindowsStatus; },
/* harmony export */   Y: function() { return /* binding */ formatWindowsCode; }
/* harmony export */ });
const STATUSES = new Map([
    [0x40000015, ['FATAL_APP_EXIT', 'the program aborted', 'SIGABRT']],
    [0x80000002, ['DATATYPE_MISALIGNMENT', 'misaligned access', 'SIGBUS']],
    [0x80000003, ['BREAKPOINT', 'breakpoint', 'SIGTRAP']],
    [0xc0000005, ['ACCESS_VIOLATION', 'access violation', 'SIGSEGV']],
    [0xc0000006, ['IN_PAGE_ERROR', 'a mapped page could not be read', 'SIGBUS']],
    [0xc0000017, ['NO_MEMORY', 'out of memory']],
    [0xc000001d, ['ILLEGAL_INSTRUCTION', 'illegal instruction', 'SIGILL']],
    [0xc000007b, ['INVALID_IMAGE_FORMAT', 'a DLL is built for another architecture']],
    [0xc000008c, ['ARRAY_BOUNDS_EXCEEDED', 'array bounds exceeded', 'SIGSEGV']],
    [0xc000008e, ['FLOAT_DIVIDE_BY_ZERO', 'floating-point division by zero', 'SIGFPE']],
    [0xc0000090, ['FLOAT_INVALID_OPERATION', 'invalid floating-point operation', 'SIGFPE']],
    [0xc0000091, ['FLOAT_OVERFLOW', 'floating-point overflow', 'SIGFPE']],
    [0xc0000094, ['INTEGER_DIVIDE_BY_ZERO', 'integer division by zero', 'SIGFPE']],
    [0xc0000095, ['INTEGER_OVERFLOW', 'integer overflow', 'SIGFPE']],
    [0xc0000096, ['PRIVILEGED_INSTRUCTION', 'privileged instruction', 'SIGILL']],
    [0xc00000fd, ['STACK_OVERFLOW', 'stack overflow', 'SIGSEGV']],
    [0xc0000135, ['DLL_NOT_FOUND', 'a DLL that the program needs was not found']],
    [0xc0000139, ['ENTRYPOINT_NOT_FOUND', 'a DLL lacks a function that the program needs']],
    [0xc000013a, ['CONTROL_C_EXIT', 'ended by Ctrl+C', 'SIGINT']],
    [0xc0000142, ['DLL_INIT_FAILED', 'a DLL failed to initialise']],
    [0xc0000374, ['HEAP_CORRUPTION', 'heap corruption', 'SIGABRT']],
    [0xc0000409, ['STACK_BUFFER_OVERRUN', 'abort() or a failed security check', 'SIGABRT']],
    [0xc0000420, ['ASSERTION_FAILURE', 'failed assertion', 'SIGABRT']],
    [0xe06d7363, ['CPP_EH_EXCEPTION', 'uncaught C++ exception', 'SIGABRT']],
]);
/** Takes the code signed or unsigned. */
function findWindowsStatus(code) {
    const entry = STATUSES.get(code >>> 0);
    return entry && { name: `STATUS_${entry[0]}`, description: entry[1], signal: entry[2] };
}
function formatWindowsCode(code) {
    return `0x${(code >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}


/***/ }),

/***/ 4829:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ changedWords; }
/* harmony export */ });
/* harmony import */ var diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8965);
// Which words differ in each changed line of a diff.

// Comparing costs up to the product of two lines' words.
const MOST_WORDS = 400;
const HEADER = /^(--- expected|\+\+\+ obtained)/;
/** Each line as segments that add up to it. The nth removed line is compared with the nth added. */
function changedWords(lines) {
    const segments = lines.map((text) => [{ text, isChanged: false }]);
    const signs = lines.map((line) => (HEADER.test(line) ? ' ' : (line[0] ?? ' '))).join('');
    for (const { index, 1: removed = '', 2: added = '' } of signs.matchAll(/(-+)(\+*)/g)) {
        for (let at = index; at < index + Math.min(removed.length, added.length); at++) {
            const pair = comparePair(lines[at] ?? '', lines[at + removed.length] ?? '');
            if (pair)
                [segments[at], segments[at + removed.length]] = pair;
        }
    }
    return segments;
}
/** Undefined for lines with no word in common, where marking every word would say nothing. */
function comparePair(removed, added) {
    const [before, after] = [wordsOf(removed), wordsOf(added)];
    if (Math.max(before.length, after.length) > MOST_WORDS)
        return undefined;
    const parts = (0,diff_lib_diff_array_js__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(before, after).map((part) => ({
        ...part,
        text: part.value.join(''),
        isChanged: part.added || part.removed,
    }));
    if (!parts.some(({ text, isChanged }) => !isChanged && text.trim() !== ''))
        return undefined;
    return [
        [{ text: '-', isChanged: false }, ...parts.filter((part) => !part.added)],
        [{ text: '+', isChanged: false }, ...parts.filter((part) => !part.removed)],
    ];
}
/** An escape such as `\x1b` is one word, and so is a version number. */
function wordsOf(line) {
    return line.slice(1).match(/\\(?:x..|u.{4}|.)|[\p{L}\p{M}\d_]+(?:\.\d+)*| +|./gu) ?? [];
}


/***/ }),

/***/ 2919:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: function() { return /* binding */ takeWithin; },
/* harmony export */   W: function() { return /* binding */ clipBytes; }
/* harmony export */ });
// Fits text into GitHub's limits, which count bytes.
/** At most `maxBytes` of UTF-8, the mark of the cut included, and never half a character. */
function clipBytes(text, maxBytes, mark = '…') {
    const whole = text.toWellFormed();
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    const room = new Uint8Array(Math.max(0, maxBytes - Buffer.byteLength(mark)));
    return whole.slice(0, new TextEncoder().encodeInto(whole, room).read) + mark;
}
/** The first items, rendered, that fit together with a newline after each. */
function takeWithin(items, maxBytes, render) {
    const taken = [];
    let room = maxBytes;
    for (const item of items) {
        const text = render(item);
        room -= Buffer.byteLength(text) + 1;
        if (room < 0)
            break;
        taken.push(text);
    }
    return taken;
}


/***/ }),

/***/ 4491:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $3: function() { return /* binding */ wholeExcerpt; },
/* harmony export */   $M: function() { return /* binding */ closingText; },
/* harmony export */   EL: function() { return /* binding */ outcomeText; },
/* harmony export */   FP: function() { return /* binding */ reproduceLines; },
/* harmony export */   Gg: function() { return /* binding */ titleOf; },
/* harmony export */   QO: function() { return /* binding */ scoreText; },
/* harmony export */   S0: function() { return /* binding */ testPlace; },
/* harmony export */   TL: function() { return /* binding */ quoted; },
/* harmony export */   aI: function() { return /* binding */ entriesText; },
/* harmony export */   lw: function() { return /* binding */ flakyLines; },
/* harmony export */   t1: function() { return /* binding */ causeLines; },
/* harmony export */   w7: function() { return /* binding */ failureLines; },
/* harmony export */   yA: function() { return /* binding */ UNFINISHED; },
/* harmony export */   zF: function() { return /* binding */ totalsText; }
/* harmony export */ });
/* unused harmony export blockName */
/* harmony import */ var _result_score_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8040);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4955);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(119);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(430);
/* harmony import */ var _triage_fail_on_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1401);
/* harmony import */ var _clip_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2919);
/* harmony import */ var _finding_text_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4718);







// With the command line, this fits the half of a log annotation that is never cut.
const MAX_LIST_BYTES = 1500;
const UNFINISHED = 'the run was interrupted before this test finished';
/** "tests/parse.tesh:12" */
function testPlace({ place, line }) {
    return (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .R)((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealFile */ .ZL)(place.file) || place.file === '(stdin)' ? `${place.file}:${line}` : place.file);
}
/** The cause first, since some readers show no more than a line or two. */
function failureLines(failure, earlier = []) {
    const excerpt = failure.excerpt.length > 0 ? ['', ...failure.excerpt] : [];
    return [...causeLines(failure, earlier), ...excerpt];
}
function causeLines(failure, earlier) {
    return [
        failure.headline,
        ...failure.notes,
        ...(0,_finding_text_js__WEBPACK_IMPORTED_MODULE_5__/* .laterFindingLines */ .L1)(failure),
        ...attemptLines(earlier),
    ];
}
/** The excerpt, with all of the output in place of its few lines where the test has kept that. */
function wholeExcerpt({ fullOutput }, { excerpt }) {
    if (!fullOutput?.length)
        return excerpt;
    const start = excerpt.indexOf('output:');
    const end = excerpt.indexOf('', start);
    const others = start < 0 ? excerpt : excerpt.toSpliced(start, end < 0 ? Infinity : end + 1 - start);
    const gap = others.length > 0 && others.at(-1) !== '' ? [''] : [];
    return [...others, ...gap, 'output:', ...quoted(fullOutput)];
}
/** A margin sets a program's lines apart from ours. */
function quoted(lines) {
    return lines.map((line) => `| ${line}`);
}
function flakyLines(earlier) {
    return [`passed after ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(earlier.length, 'failed attempt')}`, ...attemptLines(earlier)];
}
function reproduceLines(suite, test) {
    const reproduce = test.reproduce ?? suite.reproduce;
    return reproduce === '' ? [] : [`To reproduce: ${reproduce}`];
}
/** "[lexer-utf8] ./parse a.json" */
function titleOf(suite, test) {
    const entry = entryOf(suite, test);
    return entry === undefined ? test.name : `[${entry}] ${test.name}`;
}
/** The name of a test's suite, unless the test's place or name shows it already. */
function entryOf(suite, test) {
    const isIncluded = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .isRealFile */ .ZL)(suite.file) && test.place.file !== suite.file;
    const name = suite.name ?? (isIncluded ? suite.file : test.name);
    return name === test.name ? undefined : (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .R)(name);
}
/** A test's name, or nothing if that is just its ctest name, which differs in a loop of `add_test`. */
function blockName(suite, test) {
    return test.name === suite.name ? '' : test.name;
}
/** "In 2 suites: a, b", for the suites in which one block ended in the same way. */
function entriesText(suites, test) {
    const [only, ...others] = new Set(suites);
    if (only === undefined)
        return undefined;
    if (others.length === 0)
        return entryOf(only, test) && `In the suite ${entryOf(only, test)}`;
    const all = [only, ...others];
    // Runs of one file with several settings have no names, and differ in their command lines.
    const isNamed = new Set(all.map(_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .suiteName */ .Qx)).size === all.length;
    const names = new Set(all.map((suite) => (isNamed ? (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .suiteName */ .Qx)(suite) : suite.reproduce)));
    const listed = (0,_clip_js__WEBPACK_IMPORTED_MODULE_6__/* .takeWithin */ .D)([...names], MAX_LIST_BYTES, (name) => (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .m)(name, MAX_LIST_BYTES / 5));
    const more = listed.length < names.size ? ` and ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(names.size - listed.length)} more` : '';
    return `In ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(all.length, 'suite')}: ${listed.join(', ')}${more}`;
}
/** "2 failed, 12 passed, 3 skipped", or with `newCount` "2 failed (1 new), 12 passed, 3 skipped" */
function totalsText(totals, newCount) {
    const news = newCount === undefined ? '' : ` (${newCount ? (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(newCount) : 'none'} new)`;
    const parts = _result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICT_KINDS */ .CX.filter((kind) => totals[kind] > 0).map((kind) => `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(totals[kind])} ${kind}${kind === 'failed' ? news : ''}`);
    return parts.join(', ') || 'no tests';
}
/** The totals, led by what went wrong outside any test: "12 passed" alone would read as a pass. */
function outcomeText(result) {
    const { suites, errors, interrupted, score, comparison } = result;
    const absentCount = score ? (0,_result_score_js__WEBPACK_IMPORTED_MODULE_0__/* .countAbsent */ .bB)(suites) : 0;
    const parts = [
        interrupted && 'interrupted',
        errors.length > 0 && (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(errors.length, 'error'),
        (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .skipWarnings */ .zA)(suites).length > 0 && 'nothing ran',
        totalsText((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_1__/* .countTests */ .tu)(suites), comparison?.base ? (0,_triage_fail_on_js__WEBPACK_IMPORTED_MODULE_4__/* .countNewFailures */ .tu)(result) : undefined),
        score && `score ${scoreText(score)}`,
        absentCount > 0 && `without ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(absentCount, 'graded test')} that did not run here`,
    ];
    return parts.filter(Boolean).join(', ');
}
/** "7.5/10", or "7.5/?" where points may be missing. Rounding never makes full marks. */
function scoreText({ earned, max, isPartial }) {
    const digits = [2, 4, 6].find((n) => earned >= max || earned.toFixed(n) !== max.toFixed(n)) ?? 10;
    return `${Number(earned.toFixed(digits))}/${isPartial ? '?' : Number(max.toFixed(digits))}`;
}
/** "1 failed, 12 passed (4 suites, 1.2 s); exit code 15" */
function closingText(result) {
    const scale = `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(result.suites.length, 'suite')}, ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(result.durationMs)}`;
    const ending = result.exitCode === 0 ? '' : `; exit code ${result.exitCode}`;
    return `${outcomeText(result)} (${scale})${ending}`;
}
function attemptLines(earlier) {
    return earlier.map((failure, index) => `attempt ${index + 1}: ${failure.headline}`);
}


/***/ }),

/***/ 4718:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L1: function() { return /* binding */ laterFindingLines; },
/* harmony export */   NK: function() { return /* binding */ findingText; }
/* harmony export */ });
/* unused harmony export MOST_SHOWN_FINDINGS */
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(119);

/** How many of one test's findings are annotated and listed. Its output has the rest. */
const MOST_SHOWN_FINDINGS = 10;
/** "Parser.EmptyInput: expected 42, was 41" */
function findingText({ case: name, message }) {
    return name === undefined ? message : `${name}: ${message}`;
}
/** A line for each finding but the first, which the headline and the notes tell of. */
function laterFindingLines({ findings = [], omittedFindings = 0 }) {
    const lines = findings.slice(1, MOST_SHOWN_FINDINGS).map((finding) => {
        const { file, line } = finding;
        return `also${file === undefined ? '' : ` at ${file}:${line}`}: ${findingText(finding)}`;
    });
    const leftOut = Math.max(0, findings.length - MOST_SHOWN_FINDINGS) + omittedFindings;
    return leftOut > 0 ? [...lines, `and ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(leftOut, 'more failure')} in its output`] : lines;
}


/***/ }),

/***/ 1273:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ inertText; }
/* harmony export */ });
/* unused harmony export inertJson */
const LOG_READERS = [
    { variables: ['TF_BUILD'], command: /(?<=#)#(?=(?:vso)?\[)/gi },
    { variables: ['TEAMCITY_VERSION'], command: /(?<=#)#(?=teamcity\[)/gi },
    {
        variables: ['GITHUB_ACTIONS', 'GITEA_ACTIONS', 'FORGEJO_ACTIONS'],
        // `##[` counts anywhere in a line, and `::name::` after blanks at its start.
        command: /(?<=#)#(?=\[)|:(?<=^[\s\x85]*:)(?=:[\w-]+(?: [^\r\n]*)?::)/gm,
    },
];
/** "##vso[" becomes "#\x23vso[" under Azure Pipelines. Elsewhere the text stays as it is. */
function inertText(text, env = process.env) {
    return escapeCommands(text, env, '\\x');
}
/** The same for JSON, whose value does not change. */
function inertJson(json, env = process.env) {
    return escapeCommands(json, env, '\\u00');
}
function escapeCommands(text, env, prefix) {
    if (!text.includes('##') && !text.includes('::'))
        return text;
    return LOG_READERS.filter(({ variables }) => variables.some((name) => env[name])).reduce((safe, { command }) => safe.replace(command, (mark) => prefix + mark.charCodeAt(0).toString(16)), text);
}


/***/ }),

/***/ 2117:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E6: function() { return /* binding */ onBaseText; },
/* harmony export */   S: function() { return /* binding */ changedTests; },
/* harmony export */   T3: function() { return /* binding */ namedTestText; },
/* harmony export */   VF: function() { return /* binding */ comparisonText; },
/* harmony export */   dz: function() { return /* binding */ failedText; },
/* harmony export */   oL: function() { return /* binding */ MOST_OPEN_CAUSES; },
/* harmony export */   pf: function() { return /* binding */ comparisonLines; },
/* harmony export */   xv: function() { return /* binding */ causeText; }
/* harmony export */ });
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(119);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(430);
/* harmony import */ var _triage_evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(542);
/* harmony import */ var _triage_fail_on_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1401);
/* harmony import */ var _triage_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6015);
/* harmony import */ var _finding_text_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4718);







/** With no more causes than this, their diffs are unfolded. */
const MOST_OPEN_CAUSES = 5;
/** "new", "also on the base", or "flaky on the base: failed in 2 of its last 5 runs" */
function onBaseText(onBase) {
    if (onBase.kind !== 'flaky')
        return onBase.kind === 'new' ? 'new' : 'also on the base';
    return `flaky on the base: failed in ${onBase.failedRuns} of ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(onBase.runs, 'run')}`;
}
/** "300 failed, from 3 causes" */
function failedText(result) {
    const { failed } = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .countTests */ .tu)(result.suites);
    const causes = failed > 1 ? `, from ${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)((0,_triage_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsOf */ .c)(result).causeCount, 'cause')}` : '';
    return `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(failed)} failed${causes}`;
}
/** One line for what the failures of a group share, without the place of any one test. */
function causeText({ failure }) {
    const { kind, label, signal, headline, notes } = failure;
    const [first] = (0,_triage_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsOf */ .WX)(failure);
    if (first?.file === undefined) {
        // Two causes with one ending differ in their output, so that is named too.
        const also = notes.find((note) => note.startsWith('also: output differs'))?.slice(6);
        const cause = also ? `${label}, and ${also}` : headline;
        return cause.replace(/(?<=(?:output|standard error) differs) at .*?(?=: )/, '');
    }
    const where = `${first.file}:${first.line}`;
    if (first.kind === 'hang')
        return `${where}: ${label}`;
    // The message of a plain crash only spells its signal out.
    if (signal && first.message.startsWith('killed by'))
        return `${where}: ${signal}`;
    const ending = signal ?? (kind === 'timeout' ? kind : undefined);
    return `${where}: ${(0,_finding_text_js__WEBPACK_IMPORTED_MODULE_6__/* .findingText */ .NK)(first)}${ending ? ` (${ending})` : ''}`;
}
/** Sentences about the comparison as a whole, and about what `failOn` made of it. */
function comparisonLines(result) {
    const { base, problem } = result.comparison ?? {};
    const keptCount = (0,_triage_fail_on_js__WEBPACK_IMPORTED_MODULE_4__/* .countKeptFromRunning */ .hF)(result);
    const { failed, flaky } = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .countTests */ .tu)(result.suites);
    return [
        base !== undefined && `compared with ${base}${problem ? `; ${problem}` : ''}`,
        base === undefined && problem && `no baseline, so every failure counts as new: ${problem}`,
        (0,_triage_fail_on_js__WEBPACK_IMPORTED_MODULE_4__/* .hasOnlyExcusedFailures */ .VT)(result) && 'the run passes, since fail-on is new and no failure is new',
        result.failOn === 'new' &&
            (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(result.suites).some((each) => !(0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(each.test) && !(0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isExcused */ .Ix)(each, 'new')) &&
            'an invalid or missing suite fails the run, even if it did on the base',
        keptCount > 0 && `${(0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(keptCount, 'test')} did not run because of an old failure`,
        result.failOn === 'flaky' &&
            failed === 0 &&
            flaky > 0 &&
            'the run fails, since fail-on is flaky and a test is flaky',
    ].filter((line) => typeof line === 'string');
}
/** "[tests/a.tesh] ./app -v", or the name alone where the suite's adds nothing. */
function namedTestText({ suite, name }) {
    return suite === name || !(0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isRealFile */ .ZL)(suite) ? name : `[${suite}] ${name}`;
}
/** The lists of tests that changed since the base, each with its title; none is empty. */
function changedTests({ comparison }) {
    const { mended = [], removed = [], newlySkipped = [] } = comparison ?? {};
    return Object.entries({ mended, removed, 'newly skipped': newlySkipped }).filter(([, tests]) => tests.length > 0);
}
/** The whole comparison in plain lines, for the logs that have no recap. Empty without one. */
function comparisonText(result) {
    const labels = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(result.suites).flatMap(({ suite, test }) => test.onBase
        ? `${onBaseText(test.onBase)}: ${namedTestText({ suite: (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .suiteName */ .Qx)(suite), name: test.name })}`
        : []);
    const changes = changedTests(result).flatMap(([title, tests]) => tests.map((test) => `${title}: ${namedTestText(test)}`));
    return [...labels, ...changes, ...comparisonLines(result)].map(_text_visible_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .R);
}


/***/ }),

/***/ 6719:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $x: function() { return /* binding */ SIGNAL_OFFSET; },
/* harmony export */   CE: function() { return /* binding */ HIGHEST_EXIT; },
/* harmony export */   GX: function() { return /* binding */ HIGHEST_CODES; },
/* harmony export */   Jd: function() { return /* binding */ OFFSET_CODES; },
/* harmony export */   LL: function() { return /* binding */ exitCodeOfError; },
/* harmony export */   O1: function() { return /* binding */ EXIT_MISMATCH; },
/* harmony export */   Sc: function() { return /* binding */ interruptedCode; },
/* harmony export */   Vn: function() { return /* binding */ EXIT_SYSTEM; },
/* harmony export */   _2: function() { return /* binding */ EXIT_INTERRUPTED; },
/* harmony export */   jL: function() { return /* binding */ EXIT_INVALID; },
/* harmony export */   ph: function() { return /* binding */ RETURN_OFFSET; },
/* harmony export */   x_: function() { return /* binding */ EXIT_TIMEOUT; }
/* harmony export */ });
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3897);
/* harmony import */ var _text_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6501);
// From the cause of a failure to tesh's exit code.


const EXIT_INVALID = 1;
const EXIT_MISMATCH = 2;
const EXIT_TIMEOUT = 3;
const EXIT_SYSTEM = 4;
/** What a shell reports for SIGINT. */
const EXIT_INTERRUPTED = 130;
const SIGNAL_OFFSET = 4;
const RETURN_OFFSET = 40;
const HIGHEST_EXIT = 255;
/** The exit code for an exception that reaches the CLI or the action. */
function exitCodeOfError(error) {
    return error instanceof _text_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb ? EXIT_INVALID : EXIT_SYSTEM;
}
/** 128 + N when an AbortSignal's reason is the name of signal N, and otherwise 130. */
function interruptedCode(reason) {
    const signal = typeof reason === 'string' ? (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .findSignal */ .E)(reason) : undefined;
    return signal ? _process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_OFFSET */ .Jg + signal.number : EXIT_INTERRUPTED;
}
// Capped, or 216 + 40 would wrap to a success.
const offsetReturn = (code) => Math.min(HIGHEST_EXIT, code + RETURN_OFFSET);
const OFFSET_CODES = {
    rule: 'first',
    mismatchFirst: false,
    noSuchSuite: EXIT_INVALID,
    signal: (number) => number + SIGNAL_OFFSET,
    returned: offsetReturn,
    notStarted: offsetReturn,
};
const HIGHEST_CODES = {
    rule: 'highest',
    mismatchFirst: true,
    noSuchSuite: EXIT_TIMEOUT,
    interrupted: 5,
    signal: (number) => Math.max(EXIT_INVALID, number),
    returned: () => EXIT_MISMATCH,
    notStarted: () => EXIT_TIMEOUT,
};


/***/ }),

/***/ 2135:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ groupBy; }
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const [index, item] of items.entries()) {
        const key = keyOf(item, index);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 202:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D_: function() { return /* binding */ withOrigin; },
/* harmony export */   G$: function() { return /* binding */ fileFromTop; },
/* harmony export */   WU: function() { return /* binding */ repositoryAround; },
/* harmony export */   k$: function() { return /* binding */ fromTop; },
/* harmony export */   yv: function() { return /* binding */ originOf; }
/* harmony export */ });
/* unused harmony export runAttempt */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8162);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1614);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2195);
/* harmony import */ var _text_visible_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(430);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4955);
// In which folder and attempt a result was made, so that another job can make its paths start from
// the top of the repository.







/** `root` is what the result's paths start from. */
function withOrigin(result, root) {
    return { ...result, runAttempt: runAttempt(), ...originOf(result, root) };
}
function runAttempt() {
    const attempt = process.env.GITHUB_RUN_ATTEMPT ?? '';
    return /^[1-9]\d{0,8}$/.test(attempt) ? Number(attempt) : undefined;
}
/** Has no fields when `root` is the top of a repository, or is in none. */
function originOf({ suites }, root) {
    const folder = (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(root);
    const own = repositoryAround(folder);
    const suite = suites.find(({ file }) => (0,_totals_js__WEBPACK_IMPORTED_MODULE_5__/* .isRealFile */ .ZL)(file));
    // A build folder may lie outside the repository that has the suites.
    const other = suite && !(own && isRepository(own))
        ? repositoryAround((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, suite.file))))
        : undefined;
    return other && other !== own && isRepository(other)
        ? { directory: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(other, folder), top: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(folder, other) }
        : { directory: (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .displayPath */ .Gt)(own ?? folder, folder) || undefined };
}
/**
 * The top of the repository that holds a folder; a submodule counts as part of its parent. In a
 * workflow it is the outermost one in the workspace, or the workspace if the checkout has no `.git`.
 */
function repositoryAround(folder) {
    const { GITHUB_WORKSPACE: given } = process.env;
    const workspace = given && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realFolder */ .PX)(given);
    const around = [folder];
    for (let each = folder; each !== workspace && each !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(each);) {
        around.push((each = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(each)));
    }
    return around.at(-1) === workspace
        ? (around.findLast(isRepository) ?? workspace)
        : around.find(isRepository);
}
/** The same result, as if it had been made at the top of its repository. */
function fromTop(result) {
    const { directory } = result;
    if (!directory)
        return result;
    const enter = (0,_text_visible_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .R)((0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .quoteWords */ .A)(['cd', directory.replace(/^(?=-)/, './')]));
    const rewrite = (key, value) => {
        if (typeof value !== 'string' || value === '')
            return value;
        if (key === 'reproduce')
            return `${enter} && ${value}`;
        return key === 'file' ? fileFromTop(value, result) : value;
    };
    const placeless = { ...result, directory: undefined, top: undefined };
    return JSON.parse(JSON.stringify(placeless, rewrite));
}
/** One of a result's paths, as it reads from the top of the repository. */
function fileFromTop(file, { directory, top }) {
    if (!directory || !(0,_totals_js__WEBPACK_IMPORTED_MODULE_5__/* .isRealFile */ .ZL)(file) || /^([a-z]:)?\//i.test(file))
        return file;
    return top && file.startsWith(`${top}/`)
        ? file.slice(top.length + 1)
        : node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, file);
}
function isRepository(folder) {
    const marker = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git');
    const stats = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(marker);
    if (!stats?.isFile())
        return stats !== undefined;
    try {
        return !/[/\\]\.git[/\\](worktrees[/\\].*)?modules[/\\]/.test(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(marker, 'utf8'));
    }
    catch {
        return true;
    }
}


/***/ }),

/***/ 8681:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bs: function() { return /* binding */ FAILURE_KINDS; },
/* harmony export */   Rr: function() { return /* binding */ RESULT_VERSION; },
/* harmony export */   Y: function() { return /* binding */ MOST_SHARDS; },
/* harmony export */   mH: function() { return /* binding */ FINDING_KINDS; }
/* harmony export */ });
const RESULT_VERSION = 1;
/** One limit for `--shard` and for reading a result, so that every shard can be merged. */
const MOST_SHARDS = 10_000;
const FAILURE_KINDS = [
    'invalid',
    'notFound',
    'system',
    'timeout',
    'signal',
    'code',
    'notStarted',
    'mismatch',
    'outputLimit',
    'cpuLimit',
    'memoryLimit',
    'checker',
];
const FINDING_KINDS = ['assertion', 'crash', 'exception', 'sanitizer', 'hang'];


/***/ }),

/***/ 8040:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I2: function() { return /* binding */ testScores; },
/* harmony export */   bB: function() { return /* binding */ countAbsent; },
/* harmony export */   uw: function() { return /* binding */ scoreOf; }
/* harmony export */ });
/* harmony import */ var _group_by_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2135);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);
// The points of a graded run.


const PLACEHOLDERS = new Set(Object.values(_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDER_NAMES */ .jv));
/**
 * Undefined when no test has points. A block is always worth its whole total, so a filter or a
 * lost shard cannot make full marks of a part.
 */
function scoreOf({ suites, errors, }) {
    const groups = suites.flatMap(({ tests }) => sharingGroups(tests));
    if (groups.length === 0)
        return undefined;
    // A case carries the total of its block, so a lost shard hides no points. A lost suite does.
    const mayLackSuites = errors.length > 0 && suites.some(({ file }) => (0,_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isRealFile */ .ZL)(file));
    const isPartial = mayLackSuites || suites.some(({ tests }) => PLACEHOLDERS.has(tests[0]?.name ?? ''));
    return {
        earned: sum(groups.flatMap(earnedBy)),
        max: sum(groups.map(([first]) => first?.points?.total ?? 0)),
        ...(isPartial && { isPartial }),
    };
}
/** What each test that has points earned, and could have. */
function testScores(tests) {
    return new Map(sharingGroups(tests).flatMap((group) => {
        const earned = earnedBy(group);
        return group.map((test, index) => [
            test,
            { earned: earned[index] ?? 0, max: shareOf(test, group) },
        ]);
    }));
}
/** How many tests share points with these and are not among them. */
function countAbsent(suites) {
    const groups = suites.flatMap(({ tests }) => sharingGroups(tests));
    return sum(groups.map((group) => Math.max(0, (group[0]?.points?.count ?? 0) - group.length)));
}
function sharingGroups(tests) {
    const graded = tests.filter(({ points }) => points);
    return [
        ...(0,_group_by_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(graded, ({ line, place, points }) => `${points?.total} ${points?.block ?? `${line} ${place.file}`}`).values(),
    ];
}
function earnedBy(group) {
    const { all, count = 0 } = group[0]?.points ?? {};
    if (!all)
        return group.map((test) => shareOf(test, group) * earnedFraction(test));
    const isWhole = group.length >= count && group.every(hasPassed);
    const least = isWhole ? group.reduce((part, test) => Math.min(part, earnedFraction(test)), 1) : 0;
    return group.map((test) => shareOf(test, group) * least);
}
function shareOf({ points }, group) {
    return points ? points.total / Math.max(points.count, group.length) : 0;
}
function earnedFraction(test) {
    const fraction = test.points?.fraction;
    if (hasPassed(test))
        return fraction ?? 1;
    return test.verdict.kind === 'failed' ? (fraction ?? 0) : 0;
}
function hasPassed({ verdict }) {
    return verdict.kind === 'passed' || verdict.kind === 'flaky';
}
/** Rounded, so that ten shares of 0.1 make 1. */
function sum(values) {
    return Number(values.reduce((total, value) => total + value, 0).toPrecision(10));
}


/***/ }),

/***/ 4955:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BS: function() { return /* binding */ isNew; },
/* harmony export */   CX: function() { return /* binding */ VERDICT_KINDS; },
/* harmony export */   FO: function() { return /* binding */ exitCodeOf; },
/* harmony export */   G2: function() { return /* binding */ NOT_RUN_FAIL_FAST; },
/* harmony export */   Ix: function() { return /* binding */ isExcused; },
/* harmony export */   LE: function() { return /* binding */ placeAtLine; },
/* harmony export */   Qx: function() { return /* binding */ suiteName; },
/* harmony export */   T9: function() { return /* binding */ failedTests; },
/* harmony export */   ZL: function() { return /* binding */ isRealFile; },
/* harmony export */   h7: function() { return /* binding */ isNotStarted; },
/* harmony export */   jv: function() { return /* binding */ PLACEHOLDER_NAMES; },
/* harmony export */   sh: function() { return /* binding */ NOTHING_RAN; },
/* harmony export */   tu: function() { return /* binding */ countTests; },
/* harmony export */   wF: function() { return /* binding */ decidingFailure; },
/* harmony export */   zA: function() { return /* binding */ skipWarnings; }
/* harmony export */ });
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6719);
// Questions that every report asks of a result.

const NOTHING_RAN = 'nothing ran: every test was skipped';
const NOT_RUN_FAIL_FAST = 'not run: --fail-fast stopped the run';
/** The name of the one test that a suite has when its own tests could not be read or started. */
const PLACEHOLDER_NAMES = {
    invalid: '(invalid suite)',
    unreadable: '(unreadable suite)',
    notStarted: '(not started)',
};
function isNotStarted({ name }) {
    return name === PLACEHOLDER_NAMES.notStarted;
}
/** In the order in which reports count them. */
const VERDICT_KINDS = [
    'failed',
    'unfinished',
    'flaky',
    'passed',
    'xfailed',
    'skipped',
];
/** Each test counts once, under its verdict: a flaky one is not also a passed one. */
function countTests(suites) {
    const totals = {
        total: 0,
        passed: 0,
        failed: 0,
        flaky: 0,
        skipped: 0,
        xfailed: 0,
        unfinished: 0,
    };
    for (const suite of suites) {
        for (const test of suite.tests)
            totals[test.verdict.kind]++;
        totals.total += suite.tests.length;
    }
    return totals;
}
/** A run in which every test was skipped passes, so it warns that it has checked nothing. */
function skipWarnings(suites) {
    const { total, skipped } = countTests(suites);
    return total > 0 && skipped === total ? [NOTHING_RAN] : [];
}
function failedTests(suites) {
    return suites.flatMap((suite) => suite.tests.flatMap((test) => {
        const { verdict } = test;
        return verdict.kind === 'failed'
            ? { suite, test, failure: verdict.failure, earlier: verdict.earlier }
            : [];
    }));
}
/** A failure is new unless a comparison found it on the base. */
function isNew({ onBase }) {
    return onBase === undefined || onBase.kind === 'new';
}
/** Whether `failOn: 'new'` lets this failure pass. A suite that did not run at all never passes. */
function isExcused({ test, failure }, failOn) {
    if (failOn !== 'new' || isNew(test))
        return false;
    const isPlaceholder = Object.values(PLACEHOLDER_NAMES).includes(test.name);
    return !isPlaceholder && !['invalid', 'notFound'].includes(failure.kind);
}
/** The failure that gives the exit code. */
function decidingFailure({ suites, exitRule, failOn, }) {
    const failed = failedTests(suites).filter((each) => !isExcused(each, failOn));
    const failures = failed.map(({ failure }) => failure);
    if (failures.length === 0 && failOn === 'flaky') {
        for (const { verdict } of suites.flatMap(({ tests }) => tests)) {
            if (verdict.kind === 'flaky')
                failures.push(...verdict.earlier);
        }
    }
    return (exitRule === 'first' ? failures : failures.sort((a, b) => b.exitCode - a.exitCode))[0];
}
/** Never 0 unless everything that was to run has run, and has passed or is excused by `failOn`. */
function exitCodeOf(result, interruptedCode = _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_INTERRUPTED */ ._2) {
    if (result.errors.length > 0)
        return _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_INVALID */ .jL;
    const isIncomplete = result.interrupted || countTests(result.suites).unfinished > 0;
    return decidingFailure(result)?.exitCode ?? (isIncomplete ? interruptedCode : 0);
}
/** A suite that has no file of its own has a name in parentheses, such as `(stdin)`. */
function isRealFile(file) {
    return !/^\(\w+\)$/.test(file);
}
function suiteName({ name, file }) {
    return name ?? file;
}
function placeAtLine(file, line = 1) {
    return { file, firstLine: line, lastLine: line };
}


/***/ }),

/***/ 4048:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: function() { return /* binding */ awaitAttempt; }
/* harmony export */ });
/* harmony import */ var _judge_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2443);
/* harmony import */ var _finish_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2227);
/* harmony import */ var _leftovers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(254);



const LEAK = {
    kind: 'leak',
    message: 'leak: a process that this command started outlived it and held its output open; it is stopped when the suite ends',
};
/** `isLast` says that no retry follows. `observed` are the causes that the caller has found. */
async function awaitAttempt(started, suite, { isLast, observed = [] }) {
    const { trial, scope, command, launch, execution, tracing } = started;
    const ending = await started.ended;
    if (execution.hasLeftovers)
        (0,_leftovers_js__WEBPACK_IMPORTED_MODULE_2__/* .disposeAtEnd */ .S)(execution, suite);
    else
        execution.close();
    if (ending.stoppedFor === 'request' && suite.run.signal?.aborted) {
        return (0,_judge_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .bareAttempt */ .CH)({ kind: 'unfinished' }, ending.durationMs);
    }
    const ended = {
        trial,
        scope,
        command,
        programs: launch.stages.map(({ argv }) => argv[0] ?? ''),
        ending,
        observed: [...(tracing?.causesOf(ending) ?? []), ...observed],
        // strace holds the pipe for as long as any descendant lives.
        warnings: ending.leaked && !tracing ? [LEAK] : [],
        diagnose: async (causes, output) => (await Promise.all(/* import() */[__nccwpck_require__.e(7942), __nccwpck_require__.e(2904)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2904))).diagnose({ started, ending, causes, output }, suite),
        findUnreadReports: async (output) => (await Promise.all(/* import() */[__nccwpck_require__.e(7942), __nccwpck_require__.e(2904)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2904))).unreadReports({ started, ending, causes: [], output }, suite),
    };
    const attempt = await (0,_finish_attempt_js__WEBPACK_IMPORTED_MODULE_1__/* .finishAttempt */ .T)(ended, suite, isLast);
    started.backtracer?.close();
    return attempt;
}


/***/ }),

/***/ 2227:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: function() { return /* binding */ finishAttempt; }
});

// EXTERNAL MODULE: ./build/compiled/judge/excerpts.js
var excerpts = __nccwpck_require__(5922);
;// CONCATENATED MODULE: ./build/compiled/judge/attempt-event.js

function attemptEvent(judged, secrets) {
    const { trial, causes, failure, findings = [] } = judged;
    const { line, background, settings } = trial.block;
    // The event has fields for these two kinds. Any other is given by the headline.
    const hasFields = causes.every(({ kind }) => kind === 'status' || kind === 'mismatch');
    const headlines = hasFields || !failure ? [] : [failure.headline];
    return {
        type: 'attemptJudged',
        line,
        command: judged.command,
        background,
        status: failure?.status ?? judged.status,
        finalStatus: judged.finalStatus,
        statusExpected: !causes.some(({ kind }) => kind === 'status'),
        passed: failure === undefined,
        uncompared: settings.uncompared,
        hunks: causes
            .flatMap((cause) => (cause.kind === 'mismatch' ? cause.diff.hunks : []))
            .map((hunk) => ({
            expectedOffset: hunk.expectedOffset,
            obtainedOffset: hunk.obtainedOffset,
            lines: (0,excerpts/* hunkLines */.G4)(hunk, secrets),
        })),
        output: failure || settings.uncompared === 'display' ? judged.output : [],
        findings: [...headlines, ...findings],
    };
}

// EXTERNAL MODULE: ./build/compiled/judge/failed-start.js
var failed_start = __nccwpck_require__(4640);
// EXTERNAL MODULE: ./build/compiled/suite/suite.js
var suite = __nccwpck_require__(1237);
// EXTERNAL MODULE: ./build/compiled/text/excerpt.js
var excerpt = __nccwpck_require__(9277);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
;// CONCATENATED MODULE: ./build/compiled/judge/full-output.js



const MAX_TEST_BYTES = 1024 * 1024;
const MAX_RUN_BYTES = 16 * MAX_TEST_BYTES;
// A stored result may hold only so many values, however short its lines are.
const MAX_RUN_LINES = 1_000_000;
// What a test still gets once the run's share is spent.
const LAST_BYTES = 2048;
/** Whether a failure's diff leaves out some of the output, or there is no diff. */
function needsFullOutput(trial, causes, output, findings = []) {
    const { block, stdout, isCompared } = trial;
    if (!isCompared)
        return true;
    const isDiffCut = causes.some((cause) => cause.kind === 'mismatch' && cause.diff.isCut);
    // Otherwise the expected lines say most of what a long diff leaves out.
    if (isDiffCut && (stdout.length === 0 || findings.length > 0))
        return true;
    const isPartlyUnread = (0,suite/* ignoresStderr */.U)(block) ||
        block.settings.checker !== undefined ||
        [...stdout, ...block.stderr].some(({ kind }) => kind === 'ellipsis');
    return isPartlyUnread && (0,excerpt/* countLines */.lt)(output) > excerpt/* OUTPUT_LINES */.ae;
}
/** What is left of a run's share. Tests take from it in the order in which they end. */
class OutputAllowance {
    #bytes = MAX_RUN_BYTES;
    #lines = MAX_RUN_LINES;
    /** Of an output that is too long, the two ends are kept. */
    take(output) {
        const isSpent = this.#bytes < MAX_TEST_BYTES || this.#lines <= 0;
        const limit = isSpent ? LAST_BYTES : MAX_TEST_BYTES;
        const reason = isSpent
            ? `earlier tests have used the ${(0,quantities/* formatSize */.Xq)(MAX_RUN_BYTES)} or the million lines that a run keeps`
            : `a test keeps ${(0,quantities/* formatSize */.Xq)(MAX_TEST_BYTES)}`;
        const kept = withinLimit(output, limit, reason);
        const lines = kept.replace(/\n$/, '').replaceAll('\t', '    ').split('\n');
        this.#bytes -= kept.length;
        this.#lines -= lines.length;
        return lines;
    }
}
function withinLimit({ text, droppedBytes }, limit, reason) {
    if (Buffer.byteLength(text) <= limit)
        return text;
    const [start, end] = [text.slice(0, limit / 2), text.slice(-limit / 2)];
    // A character may take several bytes.
    const halfLength = Math.floor(limit ** 2 / Buffer.byteLength(start + end) / 2);
    // At the end of a line, unless it is longer than what is kept.
    const headEnd = text.lastIndexOf('\n', halfLength) + 1 || halfLength;
    const earliest = text.length - halfLength;
    const tailStart = text.slice(0, -1).indexOf('\n', earliest) + 1 || earliest;
    const cut = text.slice(headEnd, tailStart);
    const count = (0,excerpt/* countLines */.lt)(cut);
    const size = (0,quantities/* formatSize */.Xq)(Buffer.byteLength(cut) + droppedBytes);
    const amount = count > 0 && droppedBytes === 0 ? `${(0,quantities/* plural */.LS)(count, 'line')} (${size})` : size;
    const head = text.slice(0, headEnd).replace(/\n$/, '');
    return `${head}\n… ${amount} left out: ${reason} …\n${text.slice(tailStart)}`;
}

// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __nccwpck_require__(6719);
;// CONCATENATED MODULE: ./build/compiled/judge/hidden.js
// `! hidden`: takes a test's text out of its causes before anything is worded or kept.

function concealCauses(causes) {
    return causes.map((cause) => {
        if (cause.kind === 'stated')
            return { ...cause, excerpt: undefined };
        if (cause.kind !== 'mismatch' && cause.kind !== 'forbiddenLine')
            return cause;
        const isStderr = cause.kind === 'mismatch' && cause.isStderr;
        const headline = `${isStderr ? 'standard error' : 'output'} differs; this test is hidden`;
        const words = {
            kind: 'mismatch',
            exitCode: exit_codes/* EXIT_MISMATCH */.O1,
            label: 'output differs',
            headline,
        };
        return { kind: 'stated', words };
    });
}

// EXTERNAL MODULE: ./build/compiled/judge/judge-ending.js + 3 modules
var judge_ending = __nccwpck_require__(7310);
// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var verdict = __nccwpck_require__(2443);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __nccwpck_require__(7220);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/keep-output.js

const allowances = new WeakMap();
function keepOutput(output, { run }, share) {
    if (!output?.text)
        return undefined;
    const shares = allowances.get(run) ?? {
        failed: new OutputAllowance(),
        others: new OutputAllowance(),
    };
    allowances.set(run, shares);
    return shares[share].take(output);
}

// EXTERNAL MODULE: ./build/compiled/run/attempt/leftovers.js
var leftovers = __nccwpck_require__(254);
// EXTERNAL MODULE: ./build/compiled/diagnose/frameworks/outcome.js
var outcome = __nccwpck_require__(5741);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/unread-reports.js
// For a test that passed without comparing all of its output: warns of a crash report in there, and
// of a test framework that ran no case.



// Without one of these, the readers of reports need not be loaded.
const REPORT_WORDS = /Sanitizer|runtime error|==\d+== |Assertion|\(\): |corrupt|detected \*|terminate called|uncaught exception|panic|Traceback|Exception in thread|^Node\.js v/m;
async function unreadReportsOf(ended, secrets) {
    if (!hasUnreadOutput(ended))
        return [];
    const output = (0,excerpts/* outputText */.jO)(ended.ending, secrets);
    const noCase = (0,outcome/* noCaseWarning */.w)(output);
    if (noCase)
        return [{ kind: 'suite', message: noCase }];
    return (REPORT_WORDS.test(output) && (await ended.findUnreadReports?.(output))) || [];
}
/** All of it, or what `...` or `! ignore` took. */
function hasUnreadOutput({ trial, scope, ending: { stdout, stderr } }) {
    if (stdout.head.length + stderr.head.length === 0)
        return false;
    if (!trial.isCompared || (stderr.head.length > 0 && (0,suite/* ignoresStderr */.U)(trial.block)))
        return true;
    const hasEllipsis = [trial.stdout, trial.block.stderr].some((side) => side.some(({ kind }) => kind === 'ellipsis'));
    const expectsCrash = trial.block.settings.ending?.kind === 'signal';
    return !expectsCrash && (hasEllipsis || scope.ignores.some(({ line }) => line));
}

;// CONCATENATED MODULE: ./build/compiled/run/attempt/finish-attempt.js
// The one way from an ending to an outcome: judge it, update it if asked, and explain a failure.












/** `isLast` says that no retry follows, so that a mismatch may be updated. */
async function finishAttempt(ended, suite, isLast) {
    const { trial, ending, command } = ended;
    const { durationMs, status } = ending;
    const { hidden, uncompared, xfail } = trial.block.settings;
    const { debug, showOutput, update } = suite.settings.options;
    const judged = await judge(ended, suite);
    if ('isUnfinished' in judged)
        return (0,verdict/* bareAttempt */.CH)({ kind: 'unfinished' }, durationMs);
    if ('skip' in judged) {
        const whole = showOutput && !hidden ? (0,excerpts/* wholeOutput */.Fs)(ending, suite.secrets) : undefined;
        const fullOutput = keepOutput(whole, suite, 'others');
        return { ...(0,verdict/* bareAttempt */.CH)({ kind: 'skipped', reason: judged.skip }, durationMs), fullOutput };
    }
    const mayUpdate = isLast || judged.causes.length === 0;
    const decision = mayUpdate ? suite.updater?.consider(judged.causes, trial, ending) : undefined;
    const accepted = decision?.kind === 'accepted' ? decision : undefined;
    const isUpdated = update === 'write' && accepted !== undefined;
    const refusal = update === 'write' && decision?.kind === 'refused' ? decision.reason : undefined;
    // Only a file that was to be made can be refused with nothing else wrong.
    const found = refusal && judged.causes.length === 0 ? [{ kind: 'noExpectedFile' }] : judged.causes;
    const causes = isUpdated ? [] : hidden ? concealCauses(found) : found;
    const isDisplayed = uncompared === 'display';
    const needsText = causes.length > 0 || isDisplayed || debug || showOutput;
    const whole = needsText ? (0,excerpts/* wholeOutput */.Fs)(ending, suite.secrets) : undefined;
    const text = whole?.text ?? '';
    const output = hidden ? [] : (0,excerpt/* outputLines */.jE)(text, excerpt/* DISPLAY_LINES */.hm);
    const explaining = causes.length > 0 ? await Promise.all(/* import() */[__nccwpck_require__.e(1210), __nccwpck_require__.e(657)]).then(__nccwpck_require__.bind(__nccwpck_require__, 657)) : undefined;
    const { failure, findings } = (await explaining?.explainFailure(ended, { causes, output: text, refusal }, suite)) ?? {};
    if (debug)
        for (const line of output)
            suite.emit({ type: 'traced', text: `output: ${line}` });
    const finalStatus = ending.stages[ending.stage]?.status ?? failure?.status ?? status;
    const details = { trial, command, causes, status, finalStatus, output, failure, findings };
    suite.emit(attemptEvent(details, suite.secrets));
    const keepsOutput = failure
        ? isLast && (showOutput || needsFullOutput(trial, causes, text, failure.findings))
        : showOutput;
    return {
        outcome: failure
            ? { kind: 'failed', failure }
            : { kind: 'passed', ...(isUpdated && { updated: true }) },
        durationMs,
        cpuMs: ending.cpuMs,
        fraction: causes.find((cause) => cause.kind === 'stated')?.fraction,
        hasFailedStart: failure && xfail !== undefined && (0,failed_start/* failedStartsOf */.cV)(ending, trial).length > 0,
        warnings: [
            ...asWarnings('suite', [...(judged.warnings ?? []), ...(accepted?.warnings ?? [])]),
            ...ended.warnings,
            // A failure has these among its notes.
            ...(failure ? [] : asWarnings('leak', (0,leftovers/* survivorNotes */.y)(ending))),
            ...(failure ? [] : await unreadReportsOf(ended, suite.secrets)),
        ],
        output: isDisplayed ? output : undefined,
        fullOutput: keepOutput(keepsOutput && !hidden ? whole : undefined, suite, failure ? 'failed' : 'others'),
        captures: { ...judged.captures, ...accepted?.captures },
    };
}
function asWarnings(kind, messages) {
    return messages.map((message) => ({ kind, message }));
}
/** A checker is a program, so it is run from here, and only if nothing else is wrong. */
async function judge(ended, suite) {
    const { trial, scope, ending, observed } = ended;
    const { run, settings } = suite;
    const judged = await (0,judge_ending/* judgeEnding */.t)(ending, trial, {
        observed,
        isWrapped: settings.wrapper.length > 0,
        signal: run.signal,
        cleaning: settings.mode.cleaning,
        ignores: scope.ignores,
        lookUp: (0,run_scope/* variablesOf */.ht)(scope),
    });
    const { checker } = trial.block.settings;
    if (!checker || !('causes' in judged) || judged.causes.length > 0)
        return judged;
    const causes = await (await __nccwpck_require__.e(/* import() */ 9781).then(__nccwpck_require__.bind(__nccwpck_require__, 9781))).runChecker(checker, ended, suite);
    return run.signal?.aborted ? { isUnfinished: true } : { ...judged, causes };
}


/***/ }),

/***/ 1910:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: function() { return /* binding */ invocationOf; },
/* harmony export */   x: function() { return /* binding */ builtinArgument; }
/* harmony export */ });
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1614);
/* harmony import */ var _judge_vague_ending_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9780);
/* harmony import */ var _process_find_program_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5144);
/* harmony import */ var _process_pipeline_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2008);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6813);
/* harmony import */ var _suite_fault_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(3557);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2195);
/* harmony import */ var _expand_stage_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3721);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7220);
// A block's command, with its variables expanded: the programs to start.









/** Throws when a variable has brought an open quote into the text. */
function invocationOf(block, scope, { mode, wrapper, options }, ownArguments = []) {
    const extraArguments = [...ownArguments, ...(options.extraArguments ?? [])];
    const { shell } = block.settings;
    // A command that is bound to its programs has no variables, and nothing may change what it runs.
    const isBound = block.stages?.[0]?.program !== undefined;
    const isLiteral = shell || isBound;
    const prefix = !isLiteral && mode.scriptName && block.text.includes(mode.scriptName) ? ['sh'] : [];
    const expanded = isLiteral
        ? block.text
        : (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .expandText */ .wy)(block.text, (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .variablesOf */ .ht)(scope), mode.keepUnsetVariables);
    const isBare = wrapper.length + prefix.length + extraArguments.length === 0;
    const text = isBare ? expanded : [...wrapper, ...prefix, expanded, ...extraArguments].join(' ');
    if (shell) {
        const line = [block.text, (0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .quoteWords */ .A)(extraArguments)].join(' ').trimEnd();
        return {
            stages: [{ argv: [...wrapper, ...shellCall(line, block, scope)], env: scope.env }],
            text,
        };
    }
    const stages = plainStages(block, scope, mode.keepUnsetVariables).map((stage, index) => {
        // With no program, the first extra word would be taken for one.
        if (stage.argv.length === 0)
            return stage;
        const argv = isBound ? stage.argv : splitAgain(stage, scope.cwd);
        if (isBare && argv === stage.argv)
            return stage;
        const extra = index === 0 ? extraArguments : [];
        return (0,_process_pipeline_js__WEBPACK_IMPORTED_MODULE_3__/* .wrapStage */ .FS)({ ...stage, argv }, scope.cwd, (own) => [
            ...wrapper,
            ...prefix,
            ...own,
            ...extra,
        ]);
    });
    return { stages, text };
}
/** The path that a built-in is given; it may hold spaces without quotes. */
function builtinArgument(block, scope, { mode }) {
    return plainStages(block, scope, mode.keepUnsetVariables)[0]?.argv.slice(1).join(' ') ?? '';
}
function plainStages(block, scope, keepUnset) {
    if (block.stages)
        return block.stages.map((stage) => (0,_expand_stage_js__WEBPACK_IMPORTED_MODULE_7__/* .expandStage */ .b)(stage, scope));
    const argv = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)((0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .expandText */ .wy)(block.text, (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .variablesOf */ .ht)(scope), keepUnset));
    if ((0,_suite_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .isFault */ .Z)(argv))
        throw new Error(`once its variables are replaced, ${argv.problem}`);
    return [{ argv, env: scope.env }];
}
/** Old suites quote a whole command, which their tesh then handed to a shell. */
function splitAgain({ argv, env }, cwd) {
    const [word = ''] = argv;
    if (argv.length > 1 || !/\s/.test(word))
        return argv;
    if ((0,_files_stat_js__WEBPACK_IMPORTED_MODULE_0__/* .statOf */ ._N)((0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(cwd, word)) ?? (0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(word, cwd, env))
        return argv;
    const words = (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_4__/* .splitWords */ .yM)(word);
    return (0,_suite_fault_js__WEBPACK_IMPORTED_MODULE_8__/* .isFault */ .Z)(words) ? argv : words;
}
function shellCall(line, { settings }, { cwd, env }) {
    if (!(0,_process_find_program_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('bash', cwd, env))
        return ['sh', '-c', line];
    const { ending, xfail } = settings;
    const expectsFailure = xfail !== undefined || (ending?.kind === 'return' && String(ending.codes) !== '0');
    return [
        'bash',
        '-o',
        'pipefail',
        '-c',
        expectsFailure && line.includes('|') ? watchingStages(line) : line,
    ];
}
/** pipefail gives the last stage that failed, so the failure that is expected could hide a crash. */
function watchingStages(line) {
    const codes = (0,_judge_vague_ending_js__WEBPACK_IMPORTED_MODULE_1__/* .uncoveredCodes */ .y1)().join('|');
    const check = `(($# == 1)) || for code; do case $code in ${codes}) exit $code;; esac; done`;
    // ERR misses the left side of `&&`, and EXIT all but the last pipeline.
    return `set -E; tesh_stages() { local code; ${check}; }; trap 'tesh_stages "\${PIPESTATUS[@]}"' ERR EXIT; ${line}`;
}


/***/ }),

/***/ 254:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ disposeAtEnd; },
/* harmony export */   y: function() { return /* binding */ survivorNotes; }
/* harmony export */ });
/* harmony import */ var _process_stop_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8118);

function disposeAtEnd(execution, suite) {
    suite.defer(async () => {
        const survivors = await execution.dispose();
        if (survivors.length > 0)
            throw new Error((0,_process_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSurvivors */ .v_)(survivors));
    });
}
function survivorNotes({ survivors }) {
    return survivors.length > 0 ? [(0,_process_stop_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSurvivors */ .v_)(survivors)] : [];
}


/***/ }),

/***/ 4750:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Q: function() { return /* binding */ trialOf; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/paths.js
var paths = __nccwpck_require__(8162);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __nccwpck_require__(1614);
// EXTERNAL MODULE: ./build/compiled/diagnose/frameworks/outcome.js
var frameworks_outcome = __nccwpck_require__(5741);
// EXTERNAL MODULE: ./build/compiled/match/clean.js
var clean = __nccwpck_require__(2365);
// EXTERNAL MODULE: ./build/compiled/match/rules.js
var match_rules = __nccwpck_require__(7891);
// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __nccwpck_require__(6719);
// EXTERNAL MODULE: ./build/compiled/text/bytes.js + 1 modules
var bytes = __nccwpck_require__(8979);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
// EXTERNAL MODULE: ./build/compiled/judge/status.js
var judge_status = __nccwpck_require__(9078);
// EXTERNAL MODULE: ./build/compiled/judge/ctest/apply-rules.js
var apply_rules = __nccwpck_require__(2498);
// EXTERNAL MODULE: ./build/compiled/judge/ctest/rules.js
var ctest_rules = __nccwpck_require__(9611);
;// CONCATENATED MODULE: ./build/compiled/judge/ctest/command.js
// Judges the one command of a build's test by its properties, in place of expected lines.









function judgeCommandByRules(ending, rules, maxOutputBytes) {
    const { status, stdout } = ending;
    // No property excuses a crash, a timeout or a program that did not start.
    if (status.kind !== 'exited')
        return { causes: (0,judge_status/* judgeStatus */.G)(ending, undefined) };
    if ((0,ctest_rules/* readsOutput */.TQ)(rules) && stdout.droppedBytes > 0) {
        return { causes: [tooMuchOutput(maxOutputBytes)] };
    }
    const outcome = (0,apply_rules/* applyRules */.I)(rules, status.code, stdout.head);
    if (outcome.kind === 'skipped') {
        const output = (0,clean/* cleanText */.X5)((0,bytes/* decodeBytes */.yj)(stdout.head), { ...match_rules/* DEFAULT_CLEANING */.w, exact: false });
        const ofFramework = (0,frameworks_outcome/* skipReasonIn */.t)(output);
        return { skip: ofFramework ? `${ofFramework} (${outcome.reason})` : outcome.reason };
    }
    if (outcome.kind === 'passed')
        return { causes: [] };
    const stated = outcome.causes.map((words) => ({ kind: 'stated', words }));
    return { causes: [...(outcome.byCode ? (0,judge_status/* judgeStatus */.G)(ending, undefined) : []), ...stated] };
}
function tooMuchOutput(limitBytes) {
    const headline = `output exceeds the limit of ${(0,quantities/* formatSize */.Xq)(limitBytes)}, so its regular expressions cannot be checked; raise --max-output`;
    return {
        kind: 'stated',
        words: { kind: 'outputLimit', exitCode: exit_codes/* EXIT_MISMATCH */.O1, label: 'too much output', headline },
    };
}

// EXTERNAL MODULE: ./build/compiled/judge/trial.js
var judge_trial = __nccwpck_require__(9906);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/markdown/console-block.js
var console_block = __nccwpck_require__(3338);
// EXTERNAL MODULE: ./build/compiled/run/read-test-file.js
var read_test_file = __nccwpck_require__(4658);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __nccwpck_require__(7220);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __nccwpck_require__(8238);
;// CONCATENATED MODULE: ./build/compiled/run/attempt/prepare-trial.js
// Reads the files that hold a test's input and what it expects.












async function trialOf(name, block, scope, suite, { answer, advice, ...input } = filesOfBlock(block, scope)) {
    const { uncompared, outputFile, ready, exact, split } = block.settings;
    const { commandRules } = suite.entry;
    const expectsNothing = block.stdout.length + block.stderr.length === 0 && !outputFile;
    const isCompared = !uncompared && !(ready && expectsNothing && !split);
    const expectedFile = answer !== undefined && isCompared
        ? await readExpected(answer, advice, block, suite)
        : undefined;
    // A service that expects no lines may print any, but under `output split` not on standard error.
    let stdout = ready && expectsNothing
        ? [{ kind: 'ellipsis', line: block.line, lastLine: block.line }]
        : block.stdout;
    if (expectedFile) {
        stdout = expectedFile.bytes ? (0,judge_trial/* expectationsOfFile */.r)(expectedFile.bytes, exact) : [];
    }
    const trial = {
        name,
        block,
        place: (0,suite_context/* placeOf */.$t)(block, suite),
        isCompared,
        ...input,
        stdout,
        expectedFile,
        linesFile: expectedFile
            ? undefined
            : block.expectedPath && (0,suite_context/* fileOf */.W7)({ path: block.expectedPath }, suite),
        judge: commandRules &&
            ((ending) => judgeCommandByRules(ending, commandRules, suite.settings.maxOutputBytes)),
    };
    if (!(0,console_block/* isConsoleBlock */.t)(block))
        return trial;
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8185), __nccwpck_require__.e(1756)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1756))).consoleTrial(trial, block, scope, suite);
}
function filesOfBlock({ input, settings: { outputFile } }, scope) {
    return {
        input: input === undefined ? undefined : (0,bytes/* encodeText */.wx)(input),
        answer: outputFile && (0,expand/* expandValue */.eb)(outputFile, (0,run_scope/* variablesOf */.ht)(scope)),
        advice: '; --update creates it from what the command prints',
    };
}
async function readExpected(name, advice, block, suite) {
    const file = external_node_path_.resolve(suite.entry.folder, name);
    suite.used?.add(file);
    const mayMake = suite.settings.options.update === 'write' &&
        block.settings.xfail === undefined &&
        !(0,ctest_rules/* acceptsMismatch */.Um)(suite.entry.suiteRules);
    const isNew = mayMake && !(0,stat/* statOf */._N)(file);
    const bytes = isNew ? undefined : await (0,read_test_file/* readTestFile */.j)(file, suite, advice);
    return { path: file, file: (0,paths/* displayPath */.Gt)(suite.run.root, file), bytes };
}


/***/ }),

/***/ 7490:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: function() { return /* binding */ startAttempt; }
/* harmony export */ });
/* harmony import */ var _judge_excerpts_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5922);
/* harmony import */ var _process_execution_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9844);
/* harmony import */ var _suite_grading_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1525);
/* harmony import */ var _suite_suite_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1237);
/* harmony import */ var _text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2195);
/* harmony import */ var _suite_context_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8238);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1910);







/** Rejects, with nothing started, when the command's files or pipes cannot be opened. */
async function startAttempt(trial, scope, suite, onOutput) {
    const { run, settings, secrets } = suite;
    const { options, mode } = settings;
    const { block, isCompared } = trial;
    const { terminal: size } = block.settings;
    const terminal = size && (await Promise.all(/* import() */[__nccwpck_require__.e(9432), __nccwpck_require__.e(3704)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3704)));
    const { stages, text } = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .invocationOf */ .Q)(block, terminal?.describingTerminal(scope) ?? scope, settings, trial.extraArguments);
    suite.used?.addCommand(stages, scope.cwd);
    const isStderrIgnored = (0,_suite_suite_js__WEBPACK_IMPORTED_MODULE_4__/* .ignoresStderr */ .U)(block);
    const limits = (0,_suite_grading_js__WEBPACK_IMPORTED_MODULE_5__/* .hasLimits */ .pr)(block.settings) ? await __nccwpck_require__.e(/* import() */ 3064).then(__nccwpck_require__.bind(__nccwpck_require__, 3064)) : undefined;
    const backtracer = options.backtrace
        ? await (await Promise.all(/* import() */[__nccwpck_require__.e(7942), __nccwpck_require__.e(7875)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7875))).backtraceAttempt(trial, scope.cwd, suite)
        : undefined;
    const launch = {
        stages,
        cwd: scope.cwd,
        umask: scope.umask,
        input: trial.input,
        inputFile: trial.inputFile,
        merge: !block.settings.split && block.stderr.length === 0 && !isStderrIgnored,
        timeoutMs: (0,_suite_context_js__WEBPACK_IMPORTED_MODULE_2__/* .timeoutOf */ .Rq)(block, suite),
        // Output that is not compared is kept too: a failed assertion may be anywhere in it.
        retention: { headBytes: settings.maxOutputBytes, tailBytes: isCompared ? 0 : _judge_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .END_BYTES */ ._$ },
        stderrRetention: isStderrIgnored && !block.settings.lacks
            ? { headBytes: _judge_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .END_BYTES */ ._$, tailBytes: _judge_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .END_BYTES */ ._$ }
            : undefined,
        ...limits?.launchLimits(block.settings, run.launcher),
        stopOnOverflow: isCompared,
        waitForPipe: mode.waitForPipe && !run.strace,
        signal: run.signal,
        onOutput,
        dumpCore: backtracer?.dumpCore,
        beforeTimeout: backtracer && (() => backtracer.inspect()),
    };
    const { hidden, name = block.text } = block.settings;
    const command = hidden ? name : text;
    suite.emit({ type: 'commandStarted', line: block.line, command, background: block.background });
    if (options.debug && !hidden) {
        const words = stages.map(({ argv }) => (0,_text_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .quoteWords */ .A)(argv.map((word) => secrets.redact(word))));
        // Redacted here too, since quoting could change a secret.
        suite.emit({ type: 'traced', text: `run ${words.join(' | ')} in ${scope.cwd}` });
        for (const line of block.input?.split('\n') ?? []) {
            suite.emit({ type: 'traced', text: `input: ${line}` });
        }
    }
    const tracing = run.strace
        ? (await __nccwpck_require__.e(/* import() */ 4235).then(__nccwpck_require__.bind(__nccwpck_require__, 4235))).traceChildren(run.strace, stages, scope.cwd, suite)
        : undefined;
    const traced = tracing ? { ...launch, stages: tracing.stages } : launch;
    const { execution, ended } = size && terminal
        ? await terminal.startOnTerminal(run.launcher, traced, {
            size,
            isFile: trial.inputName !== undefined,
            maxBytes: settings.maxOutputBytes,
            secrets,
        })
        : await _process_execution_js__WEBPACK_IMPORTED_MODULE_1__/* .Execution */ .Z.start(run.launcher, traced);
    backtracer?.follow(execution.leaders);
    return {
        trial,
        scope,
        launch,
        command,
        execution,
        ended: backtracer?.until(ended) ?? ended,
        tracing,
        backtracer,
    };
}


/***/ }),

/***/ 3721:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ expandStage; }
/* harmony export */ });
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7933);
/* harmony import */ var _suite_expand_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6813);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7220);
// One stage of a command, with its variables replaced.



function expandStage({ assignments, words, redirections, program }, scope) {
    const lookUp = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .variablesOf */ .ht)(scope);
    let { env } = scope;
    for (const { name, value } of assignments) {
        env = (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .withVariable */ .PF)(env, name, (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .expandWhole */ .Md)(value, (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .variablesOf */ .ht)({ env })));
    }
    const argv = [];
    for (const word of words)
        for (const field of (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .expandWord */ .Vo)(word, lookUp))
            argv.push(field);
    return {
        argv,
        program,
        env,
        redirections: redirections.map((redirection) => redirection.mode === 'copy'
            ? redirection
            : { ...redirection, path: (0,_suite_expand_js__WEBPACK_IMPORTED_MODULE_2__/* .expandWhole */ .Md)(redirection.path, lookUp) }),
    };
}


/***/ }),

/***/ 9357:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ FailFast; },
/* harmony export */   t: function() { return /* binding */ wasStopped; }
/* harmony export */ });
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);

class FailFast {
    hasFailed = false;
    #started = new Set();
    /** Asked once for each entry, when its turn comes. */
    mayStart({ name, needs, cleansUp }) {
        const hasToCleanUp = cleansUp && needs?.after?.some((each) => this.#started.has(each));
        if (this.hasFailed && !hasToCleanUp)
            return false;
        this.#started.add(name);
        return true;
    }
}
/** Whether `--fail-fast` kept one of its tests from running. */
function wasStopped({ tests }) {
    return tests.some(({ verdict }) => verdict.kind === 'skipped' && verdict.reason === _result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RUN_FAIL_FAST */ .G2);
}


/***/ }),

/***/ 4658:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: function() { return /* binding */ readTestFile; }
/* harmony export */ });
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8162);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8179);
/* harmony import */ var _files_stat_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1614);
// Reads a file that holds a test's input or what it expects.



async function readTestFile(file, { run, settings, used }, adviceIfMissing = '') {
    used?.add(file);
    try {
        return await (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readWhole */ .oD)(file, Math.max(_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SUITE_BYTES */ .ql, settings.maxOutputBytes), run.signal);
    }
    catch (error) {
        const advice = (0,_files_stat_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file) ? '' : adviceIfMissing;
        throw new Error((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .cannotRead */ .U0)((0,_files_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .displayPath */ .Gt)(run.root, file), error) + advice, { cause: error });
    }
}


/***/ }),

/***/ 7220:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ht: function() { return /* binding */ variablesOf; },
/* harmony export */   sO: function() { return /* binding */ withVariables; },
/* harmony export */   zX: function() { return /* binding */ inDirectory; }
/* harmony export */ });
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7933);

function variablesOf({ env }) {
    return (name) => (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .lookUp */ .TE)(env, name);
}
function inDirectory(scope, cwd) {
    return { ...scope, cwd, env: (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .withVariable */ .PF)(scope.env, 'PWD', cwd) };
}
function withVariables(scope, values, secrets) {
    const entries = Object.entries(values);
    if (entries.length === 0)
        return scope;
    for (const [name, value] of entries)
        secrets.learn(name, value);
    // No environment can hold a NUL, which a capture might.
    const settable = entries.map(([name, value]) => [name, value.replaceAll('\0', '')]);
    return { ...scope, env: (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .withAllVariables */ .rN)(scope.env, settable) };
}


/***/ }),

/***/ 8411:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Y5: function() { return /* binding */ applyDirective; },
  rh: function() { return /* binding */ initialScope; },
  yy: function() { return /* binding */ temporaryFolder; }
});

// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __nccwpck_require__(3416);
;// CONCATENATED MODULE: ./build/compiled/options/ignored-lines.js
const COVERAGE = /^profiling:/;
const JENKINS = [
    COVERAGE,
    /^Unable to clean temporary file C:/,
    /^Picked up (JAVA_TOOL_OPTIONS|_JAVA_OPTIONS): /,
    /^False positive error reports may follow/,
    /^Python runtime initialized with LC_CTYPE=C /,
    /^sthread is intercepting the execution of /,
    /^WARNING: JNI local refs: /,
    /^\s*at /,
    /Configuration change: Set 'contexts\//,
    /Set 'smpi\/(tmpdir|keep-temps')/,
    /^==\d+== ?WARNING: ASan (doesn't fully support|is ignoring requested __asan_handle_no_return)/,
    /^For details see .*189$/,
    /libcurl\.so\.4: no version information available/,
    /dlopen\+thread broken/,
];
function ignoredLinesOf({ ignoreJenkins, ignoreCoverage }) {
    return (ignoreJenkins ? JENKINS : ignoreCoverage ? [COVERAGE] : []).map((regex) => ({ regex }));
}

// EXTERNAL MODULE: ./build/compiled/options/settings.js
var options_settings = __nccwpck_require__(3006);
// EXTERNAL MODULE: ./build/compiled/process/environment.js
var environment = __nccwpck_require__(7933);
// EXTERNAL MODULE: ./build/compiled/process/find-program.js
var find_program = __nccwpck_require__(5144);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __nccwpck_require__(7220);
;// CONCATENATED MODULE: ./build/compiled/run/steps/directives.js
// The metacommands that hold to the end of a suite, and the scope that a suite starts with.








const PLATFORM_NAMES = {
    darwin: 'macos',
    win32: 'windows',
};
function initialScope(suite) {
    const { settings, entry, secrets } = suite;
    const own = {
        PWD: settings.cwd,
        TESH_SUITE_DIR: entry.folder,
        ...(process.platform === 'win32' && { EXEEXT: '.exe' }),
    };
    const inherited = {
        cwd: settings.cwd,
        env: settings.env,
        ignores: ignoredLinesOf(settings.options),
    };
    let scope = (0,run_scope/* withVariables */.sO)(inherited, own, secrets);
    if (settings.assignments.length === 0)
        return scope;
    for (const { name, value } of settings.assignments) {
        scope = setVariable(name, value, scope, suite);
    }
    return { ...scope, env: (0,options_settings/* withFoldersOnPath */.M3)(scope.env, settings.options.path) };
}
/** Gives the new scope, or the reason to skip the rest of the suite. Rejects if a file cannot be made. */
async function applyDirective(directive, scope, suite) {
    switch (directive.kind) {
        case 'setenv':
            return setVariable(directive.name, directive.value, scope, suite);
        case 'unsetenv':
            return {
                ...scope,
                env: directive.names.reduce(environment/* withoutVariable */.TG, scope.env),
                assigned: [...(scope.assigned ?? []), ...directive.names],
            };
        case 'umask':
            return { ...scope, umask: directive.mask };
        case 'lock':
            return scope;
        case 'copy': {
            const { copyFixtures } = await __nccwpck_require__.e(/* import() */ 4396).then(__nccwpck_require__.bind(__nccwpck_require__, 4396));
            await copyFixtures(directive.paths, scope, suite);
            return scope;
        }
        case 'ignore':
            return { ...scope, ignores: [...scope.ignores, directive] };
        case 'tmpdir': {
            const temporary = temporaryFolder(directive.line, suite);
            return { ...(0,run_scope/* inDirectory */.zX)(scope, temporary), temporary };
        }
        case 'home': {
            const home = temporaryFolder(directive.line, suite, { prefix: 'tesh-home-' });
            const values = { HOME: home, ...(process.platform === 'win32' && { USERPROFILE: home }) };
            const unset = Object.keys(scope.env).filter((name) => name.startsWith('XDG_'));
            return {
                ...scope,
                env: (0,environment/* withAllVariables */.rN)(unset.reduce(environment/* withoutVariable */.TG, scope.env), Object.entries(values)),
                assigned: [...(scope.assigned ?? []), ...unset, ...Object.keys(values)],
            };
        }
        case 'requires': {
            const programs = directive.programs.map((program) => (0,expand/* expandValue */.eb)(program, (0,run_scope/* variablesOf */.ht)(scope)) || program);
            for (const program of programs)
                suite.used?.addProgram(program, scope.cwd, scope.env);
            const missing = programs.filter((program) => !(0,find_program/* findProgram */.Kp)(program, scope.cwd, scope.env));
            return missing.length === 0
                ? scope
                : { skip: `requires ${missing.join(', ')}, not found here` };
        }
        case 'platform': {
            const here = PLATFORM_NAMES[process.platform] ?? process.platform;
            const isHere = directive.platforms.some((platform) => platform === here);
            return isHere
                ? scope
                : { skip: `only for ${directive.platforms.join(', ')}; this is ${here}` };
        }
    }
}
function setVariable(name, written, scope, suite) {
    const value = (0,expand/* expandValue */.eb)(written, (0,run_scope/* variablesOf */.ht)(scope));
    const next = (0,run_scope/* withVariables */.sO)(scope, { [name]: value }, suite.secrets);
    suite.emit({ type: 'variableSet', assignment: `${name}=${value}` });
    return { ...next, assigned: [...(scope.assigned ?? []), name] };
}
function temporaryFolder(line, suite, { prefix = 'tesh-' } = {}) {
    let folder;
    try {
        folder = (0,scratch/* makeScratchFolder */.DW)(prefix);
    }
    catch (error) {
        throw new Error(`cannot make a temporary folder: ${(0,errors/* reasonOf */.A3)(error)}`, { cause: error });
    }
    suite.updater?.noteTemporary(folder);
    if (suite.settings.options.keepTmp) {
        suite.emit({
            type: 'messagePrinted',
            line,
            text: `keeping ${folder}`,
            always: true,
        });
    }
    else
        suite.defer(() => (0,scratch/* removeScratchFolder */.pq)(folder));
    return folder;
}


/***/ }),

/***/ 4735:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: function() { return /* binding */ identityOf; },
  Y: function() { return /* binding */ runTest; }
});

// EXTERNAL MODULE: ./build/compiled/judge/known-fault.js
var known_fault = __nccwpck_require__(7652);
// EXTERNAL MODULE: ./build/compiled/judge/verdict.js
var verdict = __nccwpck_require__(2443);
// EXTERNAL MODULE: ./build/compiled/result/totals.js
var totals = __nccwpck_require__(4955);
// EXTERNAL MODULE: ./build/compiled/run/attempt/await-attempt.js
var await_attempt = __nccwpck_require__(4048);
// EXTERNAL MODULE: ./build/compiled/run/attempt/prepare-trial.js + 1 modules
var prepare_trial = __nccwpck_require__(4750);
// EXTERNAL MODULE: ./build/compiled/run/attempt/start-attempt.js
var start_attempt = __nccwpck_require__(7490);
// EXTERNAL MODULE: ./build/compiled/run/suite-context.js
var suite_context = __nccwpck_require__(8238);
// EXTERNAL MODULE: ./build/compiled/files/glob.js
var glob = __nccwpck_require__(410);
// EXTERNAL MODULE: ./build/compiled/judge/spell-rule.js
var spell_rule = __nccwpck_require__(6767);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/literal-words.js
var literal_words = __nccwpck_require__(4193);
// EXTERNAL MODULE: ./build/compiled/run/scope.js
var run_scope = __nccwpck_require__(7220);
;// CONCATENATED MODULE: ./build/compiled/run/steps/unexpanded-words.js
// `$ test ! -e *.csv` passes whatever files there are, since no shell expands the `*`. So with `~`.





/** For a test that has passed: warns of a `~`, or of a glob that a shell would replace by files. */
async function unexpandedWordWarnings(block, scope) {
    const rule = !block.settings.hidden && (0,spell_rule/* spellRule */.T)(block, 'shell');
    if (!rule)
        return [];
    for (const literal of (0,literal_words/* unexpectedLiteralWords */.Qw)(block)) {
        const { kind, text, word, mayBeMeant } = literal;
        if (kind === 'comment' || mayBeMeant)
            continue;
        if (kind === 'home')
            return [{ kind: 'suite', message: (0,literal_words/* notExpanded */.Po)(literal, rule) }];
        // The first is as likely a product, as in `calc 2 * 3`; the second could take long to search.
        const isLeftOut = (text === '*' && !block.text.endsWith('*')) || text.includes('**');
        if (isLeftOut)
            continue;
        const files = await (0,glob/* glob */.TI)((0,expand/* expandWhole */.Md)(word, (0,run_scope/* variablesOf */.ht)(scope)), scope.cwd).catch(() => []);
        if (files.length === 0)
            continue;
        const message = `"${text}" matches files here, but is passed as it is, not expanded; add ${rule} to expand it, or quote it`;
        return [{ kind: 'suite', message }];
    }
    return [];
}

;// CONCATENATED MODULE: ./build/compiled/run/steps/foreground.js
// Runs a `$` block as one test, with its retries.








function identityOf(block, names, suite) {
    const { points, hidden } = block.settings;
    const { name, count = 1, file } = block.case ?? {};
    return {
        name: names.of(block),
        line: block.line,
        place: file === undefined ? (0,suite_context/* placeOf */.$t)(block, suite) : (0,totals/* placeAtLine */.LE)(file),
        case: name,
        points: points && { ...points, count, block: names.indexOf(block) },
        hidden,
        inputHash: names.inputHashOf(block),
    };
}
/** `prepare` is called for each attempt, since one may change the files that the next reads. */
async function runTest(identity, block, scope, suite, prepare = () => (0,prepare_trial/* trialOf */.Q)(identity.name, block, scope, suite)) {
    const { signal } = suite.run;
    const attemptOnce = async (isLast) => {
        if (signal?.aborted)
            return (0,verdict/* bareAttempt */.CH)({ kind: 'unfinished' });
        let started;
        try {
            started = await (0,start_attempt/* startAttempt */.i)(await prepare(), scope, suite);
        }
        catch (error) {
            if (signal?.aborted)
                return (0,verdict/* bareAttempt */.CH)({ kind: 'unfinished' });
            if (isLast)
                suite.updater?.haltAfter(block);
            return (0,verdict/* systemError */.Oj)(error, (0,suite_context/* placeOf */.$t)(block, suite));
        }
        return (0,await_attempt/* awaitAttempt */.W)(started, suite, { isLast });
    };
    const earlier = [];
    let durationMs = 0;
    let cpuMs;
    suite.progress(identity.line, identity.name);
    for (;;) {
        const isLast = earlier.length >= (block.settings.retries ?? 0);
        const attempt = await attemptOnce(isLast);
        durationMs += attempt.durationMs;
        if (attempt.cpuMs !== undefined)
            cpuMs = (cpuMs ?? 0) + attempt.cpuMs;
        if (attempt.outcome.kind !== 'failed' || isLast || signal?.aborted) {
            const test = (0,verdict/* toTest */.eI)(identity, { ...attempt, durationMs, cpuMs }, earlier);
            const { hasFailedStart, captures } = attempt;
            const isPassed = attempt.outcome.kind === 'passed';
            const warnings = test.warnings.concat(isPassed ? await unexpandedWordWarnings(block, scope) : []);
            return { test: (0,known_fault/* withKnownFault */.g)({ ...test, warnings }, block, hasFailedStart), captures };
        }
        earlier.push(attempt.outcome.failure);
    }
}


/***/ }),

/***/ 8238:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: function() { return /* binding */ placeOf; },
/* harmony export */   Rq: function() { return /* binding */ timeoutOf; },
/* harmony export */   W7: function() { return /* binding */ fileOf; },
/* harmony export */   bK: function() { return /* binding */ isOutOfTime; }
/* harmony export */ });
/* unused harmony export ownTimeoutOf */
/* harmony import */ var _judge_entry_time_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6738);
/* harmony import */ var _plan_file_entry_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3993);
/* harmony import */ var _process_clock_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8070);



/** The file of a step, as results give it. */
function fileOf(step, { run, entry }) {
    return (0,_plan_file_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .fileIn */ .Ed)(entry, step, run.root);
}
function placeOf(block, suite) {
    return { file: fileOf(block, suite), firstLine: block.firstLine, lastLine: block.lastLine };
}
function isOutOfTime({ deadlineMs }) {
    return deadlineMs - (0,_process_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)() <= _judge_entry_time_js__WEBPACK_IMPORTED_MODULE_0__/* .TIMER_SLACK_MS */ .K;
}
/** A command's timeout, within what is left of its entry's. */
function timeoutOf(block, suite, defaultMs) {
    const leftMs = Math.max(1, Math.round(suite.deadlineMs - (0,_process_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .nowMs */ .T)()));
    return Math.min(ownTimeoutOf(block, suite.settings, defaultMs), leftMs);
}
function ownTimeoutOf({ settings: { timeoutMs, cpuLimitMs = 0 } }, { options, mode, timeoutScale }, defaultMs = mode.timeoutMs) {
    // The default must not come before a CPU limit, even where the cores are shared.
    return (timeoutMs ?? options.timeoutMs ?? Math.max(defaultMs, 3 * cpuLimitMs)) * timeoutScale;
}


/***/ }),

/***/ 5140:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ parseCommand; }
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9224);

const SHELL_ONLY = /&&|\|\||\|&|;|<<<?|<>|[<>]\(|&>|&(?=[ \t]|$)/y;
const REDIRECTION = /(\d*)(<|>>|>)(&\S?)?/y;
const ASSIGNMENT = /([A-Za-z_]\w*)=/y;
const HERE_DOCUMENT = 'a command is one line, so "<<" cannot work; put its input on "<" lines above it, and use "$ mkfile PATH" to write them to a file';
const MODES = { '<': 'read', '>': 'write', '>>': 'append' };
function parseCommand(text) {
    const scanner = new _words_js__WEBPACK_IMPORTED_MODULE_0__/* .Scanner */ .Lp(text);
    try {
        const stages = [readStage(scanner)];
        while (scanner.take(/\|/y))
            stages.push(readStage(scanner));
        return stages;
    }
    catch (error) {
        if (error instanceof _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS)
            return { problem: error.message, offset: error.offset };
        throw error;
    }
}
function readStage(scanner) {
    const assignments = [];
    const words = [];
    const redirections = [];
    for (scanner.skipBlanks(); !scanner.atEnd; scanner.skipBlanks()) {
        const start = scanner.at;
        const shellOnly = scanner.take(SHELL_ONLY);
        if (shellOnly?.[0] === '<<')
            throw new _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS(HERE_DOCUMENT, start);
        if (shellOnly)
            throw _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS.needsShell(shellOnly[0], start);
        if (scanner.current === '|')
            break;
        const redirection = scanner.take(REDIRECTION);
        const name = redirection || words.length > 0 ? undefined : scanner.take(ASSIGNMENT)?.[1];
        if (redirection)
            redirections.push(readRedirection(scanner, redirection, start));
        else if (name === undefined)
            words.push(scanner.readWord());
        else
            assignments.push({ name, value: scanner.readWord() });
    }
    if (words.length === 0) {
        const advice = assignments.length > 0 ? '; "! setenv" sets a variable' : '';
        throw new _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS(`a program to run is missing here${advice}`, scanner.at);
    }
    return { assignments, words, redirections };
}
function readRedirection(scanner, [whole, digits, operator, copy], start) {
    const mode = MODES[operator];
    const stream = digits ? Number(digits) : mode === 'read' ? 0 : 1;
    if (stream !== 0 && stream !== 1 && stream !== 2)
        throw _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS.needsShell(whole, start);
    if ((mode === 'read') !== (stream === 0))
        throw _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS.needsShell(whole, start);
    if (copy !== undefined) {
        const isWhole = scanner.atEnd || ' \t|<>'.includes(scanner.current);
        if (mode !== 'write' || !isWhole || (copy !== '&1' && copy !== '&2')) {
            throw _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS.needsShell(whole, start);
        }
        return { stream, mode: 'copy', from: copy === '&1' ? 1 : 2 };
    }
    scanner.skipBlanks();
    const path = scanner.readWord();
    if (path.length === 0)
        throw new _words_js__WEBPACK_IMPORTED_MODULE_0__/* .ScanFault */ .CS(`"${whole}" needs a file name after it`, start);
    return { stream, mode, path };
}


/***/ }),

/***/ 9812:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: function() { return /* binding */ kindOf; },
/* harmony export */   z: function() { return /* binding */ readsAsCram; }
/* harmony export */ });
// Tells cram files, tesh suites and Perl's tests apart by their content.
const CRAM_COMMAND = /^ +\$ /m;
const TESH_LINE = /^\t*[$&<>!] /m;
// tesh needs no space there, but such a line could be Perl's too.
const TIGHT_TESH_LINE = /^\t*(?:[$&<>!]|2>)/m;
const PERL_INTERPRETER = /^#!(?!.*(?:tesh|cram)).*(?:perl|raku)/;
// Statements that only Perl has; "use Test suites here;" is prose. They outweigh an indented "$ ",
// which Perl's documentation may well hold.
const PERL_LINE = /^(?:(?:use|require) +(?!\w+ [a-z]+[ ,;](?<! qw ))(?:strict\b|warnings\b|lib\b|v?\d|[A-Z]\w*::\w|Test).*;|my [$@%].*;|done_testing\b.*;|print ["']1\.\..*;|=cut)[ \t]*(?:#.*)?$/m;
const STATEMENT = /^[^#\n]*;[ \t\r]*$/m;
function kindOf(text) {
    if (PERL_INTERPRETER.test(text) || PERL_LINE.test(text))
        return 'perl';
    if (CRAM_COMMAND.test(text))
        return 'cram';
    if (TESH_LINE.test(text))
        return 'tesh';
    if (STATEMENT.test(text))
        return 'perl';
    return TIGHT_TESH_LINE.test(text) ? 'tesh' : 'prose';
}
/** For a file whose name does not say cram. A broken tesh suite may have indented commands too. */
function readsAsCram(text) {
    return kindOf(text) === 'cram' && /^ {2,}\$ /m.test(text) && !/^[$&<!] /m.test(text);
}


/***/ }),

/***/ 6813:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H9: function() { return /* binding */ parseAssignment; },
/* harmony export */   Md: function() { return /* binding */ expandWhole; },
/* harmony export */   Vo: function() { return /* binding */ expandWord; },
/* harmony export */   eb: function() { return /* binding */ expandValue; },
/* harmony export */   wy: function() { return /* binding */ expandText; },
/* harmony export */   yM: function() { return /* binding */ splitWords; }
/* harmony export */ });
/** The arguments that a word becomes: an unquoted value splits at whitespace, and may vanish. */
function expandWord(word, lookUp) {
    const fields = [];
    let field;
    for (const { text, quoted } of piecesOf(word, lookUp)) {
        for (const [index, chunk] of (quoted ? [text] : text.split(/[ \t\n]+/)).entries()) {
            if (index > 0 && field !== undefined) {
                fields.push(field);
                field = undefined;
            }
            if (quoted || chunk !== '')
                field = (field ?? '') + chunk;
        }
    }
    return field === undefined ? fields : [...fields, field];
}
/** For an assignment or a redirection, which never splits. */
function expandWhole(word, lookUp) {
    return piecesOf(word, lookUp)
        .map(({ text }) => text)
        .join('');
}
/**
 * Replaces variables wherever they stand, whatever quotes are around them.
 * `keepUnset` leaves an unset `${v}` or `\$v` for an inner shell to read.
 */
function expandText(text, lookUp, keepUnset = false) {
    return text.replace(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::[=-]((?:[^{}]|\{[^{}]*\})*))?\})/g, (whole, bare, braced, fallback, offset = 0) => {
        const value = lookUp(bare ?? braced ?? '');
        if (fallback !== undefined)
            return value || expandText(fallback, lookUp, keepUnset);
        const isKept = keepUnset && (braced !== undefined || text[offset - 1] === '\\');
        return value ?? (isKept ? whole : '');
    });
}
/** The value of `! setenv`: quotes around it are dropped, and single ones keep `$` as it is. */
function expandValue(value, lookUp) {
    const [, quote, inner] = /^(["'])(.*)\1$/s.exec(value) ?? [];
    return quote === "'" ? (inner ?? '') : expandText(inner ?? value, lookUp);
}
/** Splits at blanks outside quotes; there are no variables and no operators. */
function splitWords(text) {
    const words = [];
    let word;
    const token = /([ \t\n]+)|'([^']*)'|"((?:[^"\\]+(?=["\\])|\\[^])*)"|\\([^]?)|([^ \t\n'"\\]+)/y;
    while (token.lastIndex < text.length) {
        const offset = token.lastIndex;
        const match = token.exec(text);
        if (!match)
            return { problem: `this ${text.charAt(offset)} is never closed`, offset };
        const [, blanks, single, double, escaped, plain] = match;
        if (blanks === undefined) {
            const piece = single ?? double?.replace(/\\(["\\])/g, '$1') ?? plain ?? (escaped || '\\');
            word = (word ?? '') + piece;
        }
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    return word === undefined ? words : [...words, word];
}
function piecesOf(word, lookUp) {
    return word.flatMap((part) => {
        if (part.kind === 'text')
            return part;
        const value = lookUp(part.name);
        if (!value && part.fallback)
            return piecesOf(part.fallback, lookUp);
        return { text: value ?? '', quoted: part.quoted };
    });
}
function parseAssignment(text) {
    const [, name, value] = /^([^\s=\0]+)=([^\0]*)$/.exec(text) ?? [];
    return name === undefined || value === undefined ? undefined : { name, value };
}


/***/ }),

/***/ 3557:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ isFault; },
/* harmony export */   e: function() { return /* binding */ needs; }
/* harmony export */ });
function isFault(value) {
    return 'problem' in value;
}
function needs(what) {
    return { problem: `expected ${what}`, offset: 0 };
}


/***/ }),

/***/ 733:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BU: function() { return /* binding */ FORMAT_NAMES; },
/* harmony export */   Qv: function() { return /* binding */ formatOfName; },
/* harmony export */   YM: function() { return /* binding */ DUNE_FILE; },
/* harmony export */   Z1: function() { return /* binding */ EXTENSIONS; },
/* harmony export */   f4: function() { return /* binding */ isDuneTest; },
/* harmony export */   o0: function() { return /* binding */ DOT_CRAM; },
/* harmony export */   s_: function() { return /* binding */ DEFAULT_SUITES; },
/* harmony export */   te: function() { return /* binding */ DOT_TESH; },
/* harmony export */   vk: function() { return /* binding */ DOT_T; }
/* harmony export */ });
// The formats that a suite can be written in, and the file names that go with each.
/** `.cram.md` is cram's, since that row comes before Markdown's. */
const EXTENSIONS = {
    tesh: ['.tesh'],
    cram: ['.t', '.cram', '.cram.md'],
    markdown: ['.md', '.markdown'],
};
const FORMAT_NAMES = Object.keys(EXTENSIONS);
const [DOT_TESH] = EXTENSIONS.tesh;
const [DOT_T, DOT_CRAM] = EXTENSIONS.cram;
const DEFAULT_SUITES = `**/*${DOT_TESH}`;
/** dune keeps a cram file of this name, with its data, in a folder NAME.t. */
const DUNE_FILE = `run${DOT_T}`;
/** The format that a file's name suggests. Its content or the options may say otherwise. */
function formatOfName(file) {
    const name = file.replace(/\.(?:md|markdown)$/i, (end) => end.toLowerCase());
    return FORMAT_NAMES.find((format) => EXTENSIONS[format].some((end) => name.endsWith(end)));
}
function isDuneTest(file) {
    const [folder, name] = file.split(/[\\/]/).slice(-2);
    return name === DUNE_FILE && folder?.endsWith(DOT_T) === true;
}


/***/ }),

/***/ 1525:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C_: function() { return /* binding */ parseAmount; },
/* harmony export */   ck: function() { return /* binding */ hasTolerance; },
/* harmony export */   fo: function() { return /* binding */ comparesTokens; },
/* harmony export */   pr: function() { return /* binding */ hasLimits; },
/* harmony export */   uF: function() { return /* binding */ withoutTolerance; }
/* harmony export */ });
// What a block can say about grading.
function comparesTokens(settings) {
    return settings.tokens !== undefined || hasTolerance(settings);
}
function hasLimits(settings) {
    const { cpuLimitMs, memoryLimitBytes, stackLimitBytes, defaultStackBytes } = settings;
    return (cpuLimitMs ?? memoryLimitBytes ?? stackLimitBytes ?? defaultStackBytes) !== undefined;
}
function hasTolerance({ absoluteTolerance, relativeTolerance }) {
    return (absoluteTolerance ?? relativeTolerance) !== undefined;
}
function withoutTolerance(settings) {
    return { ...settings, absoluteTolerance: undefined, relativeTolerance: undefined };
}
/** A finite decimal number from 0, such as 10, 0.5 or 1e-6. */
function parseAmount(text) {
    const isDecimal = /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text);
    return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}


/***/ }),

/***/ 3338:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: function() { return /* binding */ isConsoleBlock; }
/* harmony export */ });
function isConsoleBlock(block) {
    return 'console' in block;
}


/***/ }),

/***/ 9549:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  iO: function() { return /* binding */ compileBytesRegex; },
  Pw: function() { return /* binding */ compileIgnoreRegex; },
  ox: function() { return /* binding */ splitPythonRegex; }
});

// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/regex.js
var regex = __nccwpck_require__(3051);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __nccwpck_require__(3557);
// EXTERNAL MODULE: ./build/compiled/suite/words.js
var words = __nccwpck_require__(9224);
;// CONCATENATED MODULE: ./build/compiled/suite/python-regex-characters.js
// The part of a Python regex that stands for one character: a literal, an escape or a [class].

const CATEGORIES = {
    d: { ascii: '0-9', unicode: '\\p{Nd}' },
    w: { ascii: '0-9A-Z_a-z', unicode: '\\p{L}\\p{N}_' },
    s: { ascii: '\\t-\\r ', unicode: '\\p{White_Space}\\x1c-\\x1f' },
};
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const LAST_CASED = { ascii: 0x7a, unicode: 0x1e943 };
function wordClass({ isAscii }) {
    return `[${CATEGORIES.w?.[isAscii ? 'ascii' : 'unicode']}]`;
}
function readMember(scanner, flags) {
    const start = scanner.at;
    if (!scanner.take(/\\/y))
        return readCodePoint(scanner);
    if (scanner.atEnd)
        throw new words/* ScanFault */.CS('it ends in a backslash', start);
    const letter = scanner.take(/[dsw]/iy)?.[0] ?? '';
    const category = CATEGORIES[letter.toLowerCase()];
    if (category) {
        return { members: category[flags.isAscii ? 'ascii' : 'unicode'], isNegated: letter < 'a' };
    }
    const control = CONTROLS[scanner.take(/[abtnvfr]/y)?.[0] ?? ''];
    if (control !== undefined)
        return control;
    const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
    if (octal)
        return parseInt(octal, 8);
    const hex = scanner.take(/x([\dA-Fa-f]{2})/y)?.[1];
    if (hex)
        return parseInt(hex, 16);
    if (!flags.isBytes)
        return readTextEscape(scanner);
    if (/[\dA-Za-z]/.test(scanner.current)) {
        throw new words/* ScanFault */.CS(`bad escape \\${scanner.current}`, start);
    }
    return readCodePoint(scanner);
}
/** Also reads JavaScript's `\p{L}`, `\u{61}` and `\cA`, which `! ignore` accepts though Python does not. */
function readTextEscape(scanner) {
    const hex = scanner.take(/u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|u\{[\dA-Fa-f]+\}/y)?.[0];
    if (hex)
        return parseInt(hex.replace(/[uU{}]/g, ''), 16);
    const property = scanner.take(/[pP]\{[\w=]+\}/y)?.[0];
    if (property)
        return { members: `\\${property}`, isNegated: false };
    if (scanner.take(/N\{/y))
        throw new words/* ScanFault */.CS('\\N{…} is not supported', scanner.at);
    const control = scanner.take(/c([A-Za-z])/y)?.[1];
    return control ? control.charCodeAt(0) % 32 : readCodePoint(scanner);
}
function readCodePoint(scanner) {
    return scanner.take(/[^]/uy)?.[0].codePointAt(0) ?? 0;
}
function memberSource(member, flags) {
    if (typeof member !== 'number')
        return `[${member.isNegated ? '^' : ''}${member.members}]`;
    return flags.ignoresCase ? `[${rangeSource(member, member, flags)}]` : escaped(member);
}
/** Starts after the `[`. */
function readClass(scanner, flags) {
    const start = scanner.at - 1;
    const isNegated = scanner.take(/\^/y) !== null;
    let members = '';
    const negatedCategories = [];
    // A `]` that comes first is a member.
    do {
        if (scanner.atEnd)
            throw new words/* ScanFault */.CS('unterminated character class', start);
        const first = readMember(scanner, flags);
        if (typeof first === 'number')
            members += rangeSource(first, readLast(first), flags);
        else if (first.isNegated)
            negatedCategories.push(memberSource(first, flags));
        else
            members += first.members;
    } while (!scanner.take(/\]/y));
    if (negatedCategories.length === 0)
        return `[${isNegated ? '^' : ''}${members}]`;
    // JavaScript's classes cannot hold a negated class.
    return `(?:(?${isNegated ? '!' : '='}[${members}]|${negatedCategories.join('|')})[^])`;
    function readLast(first) {
        if (!scanner.take(/-(?!\]|$|\\[dswDSWpP])/y))
            return first;
        const last = readMember(scanner, flags);
        if (last < first)
            throw new words/* ScanFault */.CS('range out of order in character class', start);
        return last;
    }
}
/** Spells out the other letter case: Node 20 has no `(?i:…)`, and its `i` flag is not for bytes. */
function rangeSource(first, last, flags) {
    let source = first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
    if (!flags.ignoresCase)
        return source;
    const end = Math.min(last, LAST_CASED[flags.isAscii ? 'ascii' : 'unicode']);
    for (let code = first; code <= end; code++) {
        const letter = String.fromCodePoint(code);
        for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
            if (other !== letter && other.length === letter.length) {
                source += escaped(other.codePointAt(0) ?? 0);
            }
        }
    }
    return source;
}
function escaped(code) {
    const hex = code.toString(16);
    if (code > 0xff)
        return `\\u{${hex}}`;
    const character = String.fromCharCode(code);
    return /\w/.test(character) ? character : `\\x${hex.padStart(2, '0')}`;
}

;// CONCATENATED MODULE: ./build/compiled/suite/python-regex-translator.js
// Reads a regex by the grammar of Python's `re`, and writes JavaScript that matches the same lines.
// One difference remains: JavaScript forgets what a group captured each time its loop repeats.


const QUANTIFIER = /([*+?]|\{(?!\})(\d*)(?:(,)(\d*))?\})([?+]?)/y;
const NUMBERED_REFERENCE = /\\(?![0-7]{3})([1-9]\d?)/y;
const NAMED_REFERENCE = /\(\?P=([^)]+)\)|\\k<([^>]+)>/y;
/** Its methods throw a ScanFault for an invalid regex. */
class PythonRegexTranslator {
    flags;
    hasBackReference = false;
    #scanner;
    /** By number, from 1; undefined while the group is open. */
    #groups = [undefined];
    #numbers = new Map();
    #atomicCount = 0;
    constructor(python, isBytes) {
        const scanner = (this.#scanner = new words/* Scanner */.Lp(python));
        const letters = scanner.take(/(?:\(\?[aiLmsux]+\))*/y)?.[0] ?? '';
        const plain = { isBytes, isAscii: isBytes, ignoresCase: false, isVerbose: false };
        this.flags = withFlags(plain, letters, '');
    }
    /** The items of each alternative at the top level. */
    read() {
        const alternatives = this.#readAlternatives(this.flags);
        if (!this.#scanner.atEnd)
            this.#fail("unmatched ')'");
        return alternatives;
    }
    #readAlternatives(context) {
        const alternatives = [this.#readSequence(context)];
        while (this.#scanner.take(/\|/y))
            alternatives.push(this.#readSequence(context));
        return alternatives;
    }
    #readSequence(context) {
        const scanner = this.#scanner;
        const items = [];
        while (!scanner.atEnd && !'|)'.includes(scanner.current)) {
            if (scanner.take(/\(\?#[^)]*\)/y))
                continue;
            if (context.isVerbose && scanner.take(/[\t-\r ]+|#.*/y))
                continue;
            const quantifier = scanner.take(QUANTIFIER);
            const repeated = quantifier ? items.pop() : undefined;
            const start = repeated?.start ?? scanner.at;
            const item = quantifier
                ? this.#repeat(repeated, quantifier, context)
                : this.#readAtom(context);
            items.push({ ...item, start, end: scanner.at });
        }
        return items;
    }
    #repeat(item, quantifier, context) {
        if (!item || item.kind)
            this.#fail('nothing to repeat');
        const [, sign, least, comma = '', most = '', manner] = quantifier;
        const count = least === undefined ? sign : `{${Number(least)}${comma}${most}}`;
        const source = `${item.source}${count}${manner === '?' ? '?' : ''}`;
        return {
            source: manner === '+' ? this.#atomic(source, context) : source,
            canBeEmpty: item.canBeEmpty || (sign !== '+' && !Number(least)),
            kind: 'repeat',
        };
    }
    #readAtom(context) {
        const scanner = this.#scanner;
        const anchor = scanner.take(/[$^]|\\[AZbB]/y)?.[0];
        if (anchor)
            return { source: anchorSource(anchor, context), canBeEmpty: true, kind: 'anchor' };
        const reference = scanner.take(NUMBERED_REFERENCE) ?? scanner.take(NAMED_REFERENCE);
        if (reference)
            return this.#backReference(reference[1] ?? reference[2] ?? '');
        if (scanner.take(/\(/y))
            return this.#readGroup(context);
        // No line holds a newline.
        if (scanner.take(/\./y))
            return { source: '[^]', canBeEmpty: false };
        if (scanner.take(/\[/y))
            return { source: readClass(scanner, context), canBeEmpty: false };
        const member = readMember(scanner, context);
        const isLiteral = typeof member === 'number' && !context.ignoresCase;
        const literal = isLiteral ? String.fromCodePoint(member) : undefined;
        return { source: memberSource(member, context), canBeEmpty: false, literal };
    }
    /** Starts after the `(`. */
    #readGroup(context) {
        const scanner = this.#scanner;
        const look = scanner.take(/\?<?[=!]/y)?.[0];
        if (look) {
            const { source } = this.#readBody({ ...context, isInLookbehind: look.includes('<') });
            return { source: `(?:(${look}${source}))`, canBeEmpty: true };
        }
        if (scanner.take(/\?>/y)) {
            const body = this.#readBody(context);
            return { ...body, source: this.#atomic(body.source, context) };
        }
        const [scoped, on = '', off = ''] = scanner.take(/\?([aiLmsux]*)(?:-([imsx]+))?:/y) ?? [];
        if (scoped) {
            const body = this.#readBody(withFlags(context, on, off));
            return { ...body, source: `(?:${body.source})` };
        }
        const condition = scanner.take(/\?\(([^)]+)\)/y)?.[1];
        if (condition)
            return this.#readConditional(condition, context);
        const name = scanner.take(/\?P?<([^>]+)>/y)?.[1];
        if (name === undefined && scanner.current === '?')
            this.#fail('invalid group');
        const number = this.#groups.push(undefined) - 1;
        if (name !== undefined) {
            if (this.#numbers.has(name))
                this.#fail('duplicate capture group name');
            this.#numbers.set(name, number);
        }
        const body = (this.#groups[number] = this.#readBody(context));
        // All groups get names, since those that #atomic adds would shift their numbers.
        return { ...body, source: `(?<g${number}>${body.source})` };
    }
    #readBody(context) {
        const body = joinAlternatives(this.#readAlternatives(context));
        if (!this.#scanner.take(/\)/y))
            this.#fail('unterminated group');
        return body;
    }
    /** `(?(1)yes|no)` */
    #readConditional(name, context) {
        const { reference, canBeEmpty } = this.#closedGroup(name);
        if (canBeEmpty)
            this.#fail('a condition on a group that can be empty is not supported');
        const [yes = [], no = [], third] = this.#readAlternatives(context);
        if (third || !this.#scanner.take(/\)/y))
            this.#fail('invalid conditional group');
        const [ifSet, ifUnset] = [joinAlternatives([yes]), joinAlternatives([no])];
        const isSet = isSetSource(reference);
        return {
            source: `(?:${isSet}${ifSet.source}|(?!${isSet})${ifUnset.source})`,
            canBeEmpty: ifSet.canBeEmpty || ifUnset.canBeEmpty,
        };
    }
    /** A reference to a group that took no part fails in Python, and matches nothing in JavaScript. */
    #backReference(name) {
        const { reference, canBeEmpty } = this.#closedGroup(name);
        this.hasBackReference = true;
        return { source: `(?:${canBeEmpty ? '' : isSetSource(reference)}${reference})`, canBeEmpty };
    }
    #closedGroup(name) {
        const number = this.#numbers.get(name) ?? Number(name);
        const group = this.#groups[number] ?? this.#fail(`no group ${name} ends before this reference`);
        return { reference: `\\k<g${number}>`, canBeEmpty: group.canBeEmpty };
    }
    /** JavaScript never backtracks into a lookahead. A lookbehind has one width, and needs no help. */
    #atomic(source, { isInLookbehind }) {
        const name = `a${this.#atomicCount++}`;
        return isInLookbehind ? `(?:${source})` : `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
    }
    #fail(problem) {
        throw new words/* ScanFault */.CS(problem, this.#scanner.at);
    }
}
function joinAlternatives(alternatives) {
    return {
        source: alternatives.map((items) => items.map(({ source }) => source).join('')).join('|'),
        canBeEmpty: alternatives.some((items) => items.every(({ canBeEmpty }) => canBeEmpty)),
    };
}
/** For a group that cannot be empty: only while it is unset does it match at the end of the line. */
function isSetSource(reference) {
    return `(?![^]*$${reference})`;
}
function anchorSource(anchor, flags) {
    if (anchor === '^' || anchor === '\\A')
        return '^';
    if (anchor === '$' || anchor === '\\Z')
        return '$';
    const word = wordClass(flags);
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    // Python's \B does not match in an empty line.
    return anchor === '\\b' ? `(?:${boundary})` : `(?!${boundary}|^$)`;
}
function withFlags(flags, on, off) {
    const after = (letter, before) => on.includes(letter) || (before && !off.includes(letter));
    return {
        ...flags,
        isAscii: flags.isBytes || (after('a', flags.isAscii) && !on.includes('u')),
        ignoresCase: after('i', flags.ignoresCase),
        isVerbose: after('x', flags.isVerbose),
    };
}

;// CONCATENATED MODULE: ./build/compiled/suite/python-regex.js
// The regexes of `! ignore` and of cram files, which are written in Python's syntax.




/** The result matches from the start of a line. */
function compileIgnoreRegex(python) {
    return compile(python, false);
}
/** The result matches a whole line, in which each character is one byte. */
function compileBytesRegex(python) {
    return compile(python, true);
}
/**
 * A regex over bytes as literal text and wildcards, for an update to keep the wildcards:
 * `took \d+ ms` has three parts. One with flags or alternatives is a single wildcard.
 */
function splitPythonRegex(python) {
    const whole = compileBytesRegex(python);
    if ((0,fault/* isFault */.Z)(whole))
        return [{ kind: 'literal', text: python }];
    const [items = [], alternative] = new PythonRegexTranslator(python, true).read();
    if (alternative || items[0]?.start !== 0) {
        return [{ kind: 'regex', text: whole.source, source: python }];
    }
    const parts = [];
    // The whole line must match anyway.
    for (const item of items.filter(({ source }) => source !== '^' && source !== '$')) {
        const part = partOf(item, python);
        const last = parts.at(-1);
        if (last?.kind !== part.kind)
            parts.push(part);
        else {
            const source = last.source && last.source + part.source;
            parts[parts.length - 1] = { kind: part.kind, text: last.text + part.text, source };
        }
    }
    return parts;
}
function partOf({ literal, source, start, end }, python) {
    return literal === undefined
        ? { kind: 'regex', text: source, source: python.slice(start, end) }
        : { kind: 'literal', text: literal };
}
function compile(python, isBytes) {
    try {
        const translator = new PythonRegexTranslator(python, isBytes);
        const { source } = joinAlternatives(translator.read());
        // The translation spells out both cases of each letter, which it cannot do for a reference.
        const caseFlag = translator.flags.ignoresCase && translator.hasBackReference ? 'i' : '';
        return isBytes
            ? new RegExp(`^(?:${source})$`, caseFlag)
            : new RegExp(`^(?:${source})`, `${caseFlag}u`);
    }
    catch (error) {
        // Only V8's own messages echo the regex.
        const problem = error instanceof SyntaxError ? (0,regex/* regexProblem */.Hs)(error) : (0,errors/* reasonOf */.A3)(error);
        return { problem: `invalid regex: ${problem}`, offset: 0 };
    }
}


/***/ }),

/***/ 1237:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: function() { return /* binding */ ignoresStderr; }
/* harmony export */ });
/** Standard error is then read apart, and kept only to be shown. A checker judges the other stream. */
function ignoresStderr({ settings, stderr }) {
    if (stderr.length > 0)
        return false;
    return settings.ignoresStderr ?? (settings.checker !== undefined && !settings.split);
}


/***/ }),

/***/ 2911:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ parseTerminalSize; },
/* harmony export */   w: function() { return /* binding */ TERMINAL_SIZES; }
/* harmony export */ });
const MAX_SIDE = 1000;
const TERMINAL_SIZES = `a size such as 80x24, of at most ${MAX_SIDE} each way, or nothing`;
function parseTerminalSize(text) {
    const [columns = 0, rows = 0] = /^(\d+)[x×](\d+)$/i
        .exec(text || '80x24')
        ?.slice(1)
        .map(Number) ?? [];
    const fits = columns >= 2 && rows >= 1 && Math.max(columns, rows) <= MAX_SIDE;
    return fits ? { columns, rows } : undefined;
}


/***/ }),

/***/ 417:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: function() { return /* binding */ blockWarnings; },
/* harmony export */   e: function() { return /* binding */ neverCompared; }
/* harmony export */ });
/* harmony import */ var _literal_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4193);

const REGEX_SYNTAX = /\S\|\S|\\[dws]|\.[*+]|^\^/;
function* blockWarnings(block, pending, command, { acceptIdleChecks }) {
    const { builtin, settings, stderr } = block;
    if (!acceptIdleChecks) {
        for (const [line, message] of silentMistakes(block, pending, command)) {
            // A warning quotes its line.
            yield [settings.hidden ? command : line, message];
        }
    }
    for (const line of pending.overriddenLines()) {
        yield [line, 'a later line of this block overrides this one'];
    }
    const ambiguous = pending.settingLines.find(({ line }) => line === pending.ambiguous)?.line;
    if (ambiguous && ambiguous.path !== command.path) {
        yield [ambiguous, 'this metacommand follows a command, and applies to one in another file'];
    }
    if (builtin === 'cd' && settings.skip) {
        yield [command, 'this "cd" is skipped, so the commands after it run in another folder'];
    }
    if (builtin && settings.hidden) {
        yield [command, `"! hidden" ends with this "${builtin}", and hides no test`];
    }
    if (settings.uncompared && stderr.length > 0) {
        yield [
            command,
            `"! output ${settings.uncompared}" also turns off this block's "2>" lines; "..." ignores standard output alone`,
        ];
    }
}
/** With any of these a test may pass without checking what it seems to. */
function* silentMistakes(block, pending, command) {
    const { exact, uncompared, terminal, outputFile } = block.settings;
    if (pending.coloured && !exact && !uncompared) {
        const remedy = `${terminal ? 'in place of "! terminal", ' : ''}add "! output exact" to check them`;
        yield [pending.coloured, `colour codes in expected lines are not compared; ${remedy}`];
    }
    if (uncompared && (outputFile ?? block.stdout.some(({ kind }) => kind !== 'ellipsis'))) {
        yield [pending.firstOutput ?? command, neverCompared(uncompared)];
    }
    // `mkfile` is no test, so it gets neither the hint of a failure nor the warning of a pass.
    for (const word of block.builtin === 'mkfile' ? (0,_literal_words_js__WEBPACK_IMPORTED_MODULE_0__/* .unexpectedLiteralWords */ .Qw)(block) : []) {
        if (word.kind === 'home')
            yield [command, (0,_literal_words_js__WEBPACK_IMPORTED_MODULE_0__/* .notExpanded */ .Po)(word, '"! shell"')];
    }
    for (const { line, set } of pending.settingLines) {
        const parts = set.lacks?.[0]?.pattern.parts ?? [];
        if (parts.some(({ kind, text }) => kind === 'literal' && REGEX_SYNTAX.test(text))) {
            yield [
                line,
                'this is plain text, since a regex counts only between double braces, as in "{{}}{{error|warning}}{{}}"',
            ];
        }
    }
    if (pending.isFollowedAtOnce && pending.lastInput && !block.builtin) {
        yield [
            pending.lastInput,
            `this input goes to the command above it, at line ${block.line}; if it is for the next one, put an empty line before it`,
        ];
    }
}
function neverCompared(uncompared) {
    return `the expected output is never compared under "! output ${uncompared}"`;
}


/***/ }),

/***/ 3320:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ gradingConflict; },
/* harmony export */   e: function() { return /* binding */ GRADING_READERS; }
/* harmony export */ });
/* harmony import */ var _text_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(119);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5140);
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3557);
/* harmony import */ var _grading_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1525);
// The `!` lines that say what counts as right, and what it is worth.




const MOST_POINTS = 1e9;
// No process fits in less, so the unit was forgotten.
const LEAST_MEMORY_BYTES = 64 * 1024;
/** Each is given its trimmed argument. */
const GRADING_READERS = {
    'case-files': (text) => (text ? (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('nothing after it') : { caseFiles: true }),
    'output tokens': (text) => /^(ignore-case)?$/i.test(text)
        ? { tokens: { ignoreCase: text !== '' } }
        : (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('"ignore-case", or nothing'),
    tolerance(text) {
        const [kind, rest] = keyword(text, ['absolute', 'relative']);
        const amount = (0,_grading_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAmount */ .C_)(rest);
        if (amount === undefined) {
            return (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('a number such as 1e-6, after "absolute" or "relative" if only one kind is meant');
        }
        return {
            ...(kind !== 'relative' && { absoluteTolerance: amount }),
            ...(kind !== 'absolute' && { relativeTolerance: amount }),
        };
    },
    stderr: (text) => (/^ignore$/i.test(text) ? { ignoresStderr: true } : (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('"ignore"')),
    checker(text) {
        const [protocol, command] = keyword(text, ['icpc', 'testlib']);
        if (!protocol || !command)
            return (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('"icpc" or "testlib", and then a command');
        const stages = (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCommand */ .R)(command);
        const isPlain = !(0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .isFault */ .Z)(stages) && stages.length === 1 && !stages[0]?.redirections.length;
        if (isPlain)
            return { checker: { protocol, command } };
        return { ...(0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('one program and its arguments'), offset: text.length - command.length };
    },
    limit(text) {
        const [kind, amount] = keyword(text, ['cpu', 'memory', 'stack']);
        if (kind === undefined)
            return (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('"cpu" and a time, or "memory" or "stack" and a size');
        if (kind === 'cpu') {
            const cpuLimitMs = (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDurationMs */ .yi)(amount) ?? Infinity;
            return cpuLimitMs < Infinity ? { cpuLimitMs } : (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('a time such as 2, 0.5 or 500ms');
        }
        const bytes = (0,_text_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSizeBytes */ .kl)(amount) ?? 0;
        if (bytes < LEAST_MEMORY_BYTES)
            return (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('a size with its unit, such as 256MiB');
        return kind === 'stack' ? { stackLimitBytes: bytes } : { memoryLimitBytes: bytes };
    },
    points(text) {
        const [, amount = '', all] = /^(\S+)(\s+all)?$/i.exec(text) ?? [];
        const total = (0,_grading_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAmount */ .C_)(amount) ?? Infinity;
        if (total > MOST_POINTS)
            return (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('a number such as 10 or 2.5, and then "all" or nothing');
        return { points: all ? { total, all: true } : { total } };
    },
    hidden: (text) => (text ? (0,_fault_js__WEBPACK_IMPORTED_MODULE_2__/* .needs */ .e)('nothing after it') : { hidden: true }),
};
/** Refuses a block in which one rule would silently turn off another. */
function gradingConflict({ builtin, settings, stdout, stderr }) {
    const { cases, caseFiles, checker, ignoresStderr, uncompared, sortLength, ready } = settings;
    const tokens = (0,_grading_js__WEBPACK_IMPORTED_MODULE_3__/* .comparesTokens */ .fo)(settings) && (settings.tokens ? 'output tokens' : 'tolerance');
    const comparison = checker ? 'checker' : tokens;
    const hasWildcards = (lines) => lines.some(({ kind }) => kind === 'pattern' || kind === 'ellipsis');
    const both = (one, other) => `this command has both "! ${one}" and ${other}; keep one`;
    if (builtin && (settings.points ?? checker)) {
        return `"${builtin}" is built in, and is no test that could be graded`;
    }
    if (caseFiles && !cases)
        return '"! case-files" is for a block with "! cases"';
    if (ignoresStderr && stderr.length > 0)
        return both('stderr ignore', '"2>" lines');
    if (ignoresStderr && settings.terminal)
        return both('stderr ignore', '"! terminal"');
    if (comparison && uncompared)
        return both(comparison, `"! output ${uncompared}"`);
    if (checker && tokens)
        return both('checker', `"! ${tokens}"`);
    if (checker && settings.trim)
        return both('checker', '"! output trim"');
    if (checker && (sortLength ?? ready)) {
        return both('checker', ready ? '"! ready"' : '"! output sort"');
    }
    if (checker && hasWildcards(stdout))
        return both('checker', '"~" or "..." lines');
    if (tokens && sortLength && hasWildcards([...stdout, ...stderr])) {
        return `"! ${tokens}" with "! output sort" takes no "~" or "..." lines`;
    }
    return undefined;
}
/** The first word if it is one of these, and the rest. */
function keyword(text, words) {
    const [first = ''] = text.split(/\s/, 1);
    const word = words.find((each) => each === first.toLowerCase());
    return [word, word ? text.slice(word.length).trimStart() : text];
}


/***/ }),

/***/ 1522:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ fitsInByte; },
/* harmony export */   V: function() { return /* binding */ findIdleChecks; }
/* harmony export */ });
const LOWEST_CODE = -255;
const HIGHEST_CODE = 255;
// The first hex digit of a warning, of an error and of an exception.
const WINDOWS_SEVERITIES = [0x8, 0xc, 0xe];
// An ignore that takes all of these is taken to match every line.
const UNLIKE_LINES = ['a', 'Z 9', '0', '[x] y', '/', 'é#', '-: ='];
function findIdleChecks(steps, hasByteCodes) {
    const found = [];
    let ignoresAll;
    let areCodesBytes = hasByteCodes;
    for (const step of steps) {
        if (step.kind === 'platform' && step.platforms.every((name) => name === 'windows')) {
            areCodesBytes = false;
        }
        if (step.kind === 'ignore' && UNLIKE_LINES.every((line) => step.regex.test(line))) {
            ignoresAll ??= step;
        }
        if (step.kind !== 'block')
            continue;
        const code = areCodesBytes ? impossibleCode(step) : undefined;
        if (code !== undefined) {
            const message = `no program here can return ${code}: a code has 8 bits, so exit(${code}) gives ${code & 0xff}`;
            found.push({ step, message });
        }
        if (ignoresAll && comparesLines(step)) {
            const message = `this regex matches every line, so the output of the command at line ${step.line} would never be checked`;
            found.push({ step: ignoresAll, message });
            ignoresAll = undefined;
        }
    }
    return found;
}
function fitsInByte(code) {
    return code >= LOWEST_CODE && code <= HIGHEST_CODE;
}
function impossibleCode({ settings: { ending } }) {
    if (ending?.kind !== 'return' || typeof ending.codes === 'string')
        return undefined;
    // A portable suite may name a status of Windows beside a code for here.
    const isPortable = ending.codes.some(fitsInByte);
    return ending.codes.find((code) => !fitsInByte(code) && !(isPortable && WINDOWS_SEVERITIES.includes(code >>> 28)));
}
function comparesLines({ stdout, stderr, settings }) {
    if (settings.uncompared ?? settings.exact)
        return false;
    const expectsLines = [...stdout, ...stderr].some(({ kind }) => kind !== 'ellipsis');
    return expectsLines || settings.outputFile !== undefined || settings.cases !== undefined;
}


/***/ }),

/***/ 4193:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ks: function() { return /* binding */ literalWordsOf; },
/* harmony export */   Po: function() { return /* binding */ notExpanded; },
/* harmony export */   Qw: function() { return /* binding */ unexpectedLiteralWords; }
/* harmony export */ });
/* harmony import */ var _text_expectation_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1162);
// The arguments that a shell would expand or drop, and that tesh passes as they are written.

const GLOB_READERS = new Set(['find', 'grep', 'egrep', 'sed', 'awk', 'expr', 'tr', 'git', 'tesh']);
function literalWordsOf({ stages = [] }) {
    return stages.flatMap(({ words: [program = [], ...args], redirections }) => {
        const paths = redirections.flatMap((each) => ('path' in each ? [each.path] : []));
        return [...args, ...paths].flatMap((word) => {
            const text = unquotedText(word);
            const kind = kindOf(text, word);
            const readsPatterns = GLOB_READERS.has(unquotedText(program));
            const mayBeMeant = readsPatterns && (kind === 'glob' || text === '~');
            return kind ? [{ kind, text, word, mayBeMeant }] : [];
        });
    });
}
/** Leaves out a word that the expected lines hold too, which was meant to stay as it is. */
function unexpectedLiteralWords(block, stdout = block.stdout) {
    const words = literalWordsOf(block);
    const expected = words.length > 0 ? (0,_text_expectation_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)([...stdout, ...block.stderr]) : '';
    return words.filter(({ text }) => !expected.includes(text));
}
/** `! shell` is no remedy for `~`, since `cd` and `mkfile` would then be the shell's. */
function notExpanded({ kind, text }, shellRule) {
    const remedy = kind === 'home' ? 'write $HOME for the "~"' : `add ${shellRule} to expand it`;
    return `"${text}" is passed as it is, not expanded; ${remedy}, or quote it`;
}
function kindOf(text, [first, second]) {
    if (text === '#' && !second)
        return 'comment';
    if (/^~(\/|$)/.test(text) && first?.kind === 'text' && !first.quoted)
        return 'home';
    return /\*|\?\.\w|\.\?/.test(text) && !/^-.*=/.test(text) ? 'glob' : undefined;
}
function unquotedText(word) {
    return word.map((part) => (part.kind === 'text' && !part.quoted ? part.text : '')).join('');
}


/***/ }),

/***/ 969:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: function() { return /* binding */ parseMetacommand; }
});

// EXTERNAL MODULE: ./build/compiled/text/pattern.js
var text_pattern = __nccwpck_require__(7270);
// EXTERNAL MODULE: ./build/compiled/text/quantities.js
var quantities = __nccwpck_require__(119);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __nccwpck_require__(1434);
// EXTERNAL MODULE: ./build/compiled/suite/command.js
var command = __nccwpck_require__(5140);
// EXTERNAL MODULE: ./build/compiled/suite/expand.js
var expand = __nccwpck_require__(6813);
// EXTERNAL MODULE: ./build/compiled/suite/fault.js
var fault = __nccwpck_require__(3557);
// EXTERNAL MODULE: ./build/compiled/suite/python-regex.js + 2 modules
var python_regex = __nccwpck_require__(9549);
// EXTERNAL MODULE: ./build/compiled/suite/terminal-size.js
var terminal_size = __nccwpck_require__(2911);
// EXTERNAL MODULE: ./build/compiled/suite/tesh/grading-metacommands.js
var grading_metacommands = __nccwpck_require__(3320);
;// CONCATENATED MODULE: ./build/compiled/suite/tesh/unknown-metacommand.js
// The error for a `!` line that does not exist, with the way to do what was probably meant.

// Names that other tools have. The nearest spelling would be no help: "output tokens" for "output contains".
const GUESSES = [
    [
        /^(?:(?:output|expect|stdout) )?(?:contains?|includes|has|grep)$|^output include$/,
        'to expect TEXT anywhere in the output, write the three lines "...", "~ {{}}TEXT{{}}" and "..." below the command',
    ],
    [
        /^(?:output |expect )?(?:match(?:es)?|regexp?|pattern)$/,
        'a "~" line takes regexes in braces, as in "~ took {{\\d+}} ms"',
    ],
    [/^(?:output|expect) (?:not|no|excludes?|without|absent)\b/, 'did you mean "output lacks"?'],
    [
        /^(?:expect )?(?:exit|exit-?code|code|status|rc|fail(?:s|ure)?|error)$/,
        'did you mean "expect return", with a code or "nonzero"?',
    ],
    [/^(?:expect )?(?:stdout|output)$|^output (?:is|equals)$/, 'expected lines start with "> "'],
    [/^expect stderr$/, 'expected lines of standard error start with "2> "'],
    [/^(?:stdin|input)$/, 'lines of input start with "< "'],
    [/^(?:env|export|set)$/, 'did you mean "setenv"?'],
    [/^unset$/, 'did you mean "unsetenv"?'],
    [/^(?:clean-?up|teardown|finally|defer)$/, 'did you mean "always"?'],
    [/^(?:cd|mkfile|mkdir|sleep)$/, 'that is a command, so start its line with "$ "'],
];
function unknownMetacommand(name, known) {
    const guess = GUESSES.find(([names]) => names.test(name))?.[1];
    const completion = known.find((each) => each.split(' ').includes(name));
    const advice = (guess && `; ${guess}`) ||
        (0,suggest/* didYouMean */.a)(name, known) ||
        (completion ? `; did you mean "${completion}"?` : `; there are: ${known.join(', ')}`);
    return `unknown metacommand "${name}"${advice}`;
}

;// CONCATENATED MODULE: ./build/compiled/suite/tesh/metacommands.js
// The `!` lines: one table from each name to the reader of its argument.










const PLATFORMS = ['linux', 'macos', 'windows'];
const MAX_RETRIES = 1000;
const READERS = {
    timeout({ text }) {
        const timeoutMs = (0,quantities/* parseDurationMs */.yi)(text);
        return timeoutMs ? set({ timeoutMs }) : (0,fault/* needs */.e)('a time such as 10, 0.5, 500ms or 2m, or "no"');
    },
    'expect return': readCodes,
    'expect signal': readSignals,
    'output ignore': noArgument(() => set({ uncompared: 'ignore' })),
    'output display': noArgument(() => set({ uncompared: 'display' })),
    'output sort'({ text, syntax }) {
        const [, digits, junk] = /^(\d*)(.*)$/s.exec(text) ?? [];
        if (junk && !syntax.acceptSortJunk)
            return (0,fault/* needs */.e)('a number of characters, or nothing');
        return set({ sortLength: Number(digits) || Infinity });
    },
    'output exact': noArgument(() => set({ exact: true })),
    'output trim': noArgument(() => set({ trim: true })),
    'output lacks'({ text, line }) {
        const pattern = text
            ? (0,text_pattern/* parsePattern */.EY)(text)
            : (0,fault/* needs */.e)('the pattern of a line that must not be printed');
        return (0,fault/* isFault */.Z)(pattern) ? pattern : set({ lacks: [{ pattern, line }] });
    },
    'output split': noArgument(() => set({ split: true })),
    'output file': ({ text }) => (text ? set({ outputFile: text }) : (0,fault/* needs */.e)('a path')),
    cases: ({ text }) => (text ? set({ cases: [text] }) : (0,fault/* needs */.e)('a glob such as cases/*.in')),
    shell: noArgument(() => set({ shell: true })),
    always: noArgument(() => set({ always: true })),
    name: ({ text }) => (text ? set({ name: text }) : (0,fault/* needs */.e)('a name')),
    terminal({ text }) {
        const terminal = (0,terminal_size/* parseTerminalSize */.R)(text);
        return terminal ? set({ terminal }) : (0,fault/* needs */.e)(terminal_size/* TERMINAL_SIZES */.w);
    },
    skip: ({ text }) => (text ? set({ skip: text }) : (0,fault/* needs */.e)('a reason')),
    xfail: ({ text }) => (text ? set({ xfail: text }) : (0,fault/* needs */.e)('a reason')),
    include: ({ text }) => (text ? { kind: 'include', name: text } : (0,fault/* needs */.e)('a file')),
    retry({ text }) {
        const isCount = /^\d+$/.test(text) && Number(text) <= MAX_RETRIES;
        return isCount ? set({ retries: Number(text) }) : (0,fault/* needs */.e)(`a number from 0 to ${MAX_RETRIES}`);
    },
    ready({ text, line }) {
        const pattern = text ? (0,text_pattern/* parsePattern */.EY)(text) : (0,fault/* needs */.e)('the pattern of a line to wait for');
        return (0,fault/* isFault */.Z)(pattern) ? pattern : set({ ready: { pattern, line } });
    },
    setenv({ text, line }) {
        const assignment = (0,expand/* parseAssignment */.H9)(text);
        return assignment ? { kind: 'setenv', line, ...assignment } : (0,fault/* needs */.e)('NAME=VALUE');
    },
    unsetenv: ({ text, line }) => /^[^=]+$/.test(text) ? { kind: 'unsetenv', line, names: text.split(/\s+/) } : (0,fault/* needs */.e)('a name'),
    umask: ({ text, line }) => /^0*[0-7]{1,3}$/.test(text)
        ? { kind: 'umask', line, mask: parseInt(text, 8) }
        : (0,fault/* needs */.e)('an octal mode such as 022'),
    lock: readLock,
    copy: readCopy,
    ignore({ text, raw, line }) {
        const regex = text ? (0,python_regex/* compileIgnoreRegex */.Pw)(raw) : (0,fault/* needs */.e)('a regex');
        return (0,fault/* isFault */.Z)(regex) ? regex : { kind: 'ignore', line, regex };
    },
    tmpdir: noArgument((line) => ({ kind: 'tmpdir', line })),
    home: noArgument((line) => ({ kind: 'home', line })),
    requires: ({ text, line }) => text ? { kind: 'requires', line, programs: text.split(/\s+/) } : (0,fault/* needs */.e)('a program'),
    platform({ text, line }) {
        const platforms = text.toLowerCase().split(/[\s|]+/);
        const unknown = platforms.find((name) => !PLATFORMS.includes(name));
        if (unknown === undefined)
            return { kind: 'platform', line, platforms };
        return (0,fault/* needs */.e)(`linux, macos or windows${(0,suggest/* didYouMean */.a)(unknown, PLATFORMS)}`);
    },
};
for (const [name, read] of Object.entries(grading_metacommands/* GRADING_READERS */.e)) {
    READERS[name] = ({ text }) => {
        const settings = read(text);
        return (0,fault/* isFault */.Z)(settings) ? settings : set(settings);
    };
}
function parseMetacommand(text, line, syntax) {
    const [head = '', keywords = ''] = /^\s*((?:expect|output)\s+\S+|\S*)\s?/i.exec(text) ?? [];
    const name = keywords.toLowerCase().replace(/\s+/, ' ');
    const reader = Object.hasOwn(READERS, name) ? READERS[name] : undefined;
    if (reader === undefined) {
        return {
            problem: unknownMetacommand(name, Object.keys(READERS)),
            offset: text.length - text.trimStart().length,
        };
    }
    const raw = text.slice(head.length);
    const result = reader({ text: raw.trim(), raw, line, syntax });
    if (!(0,fault/* isFault */.Z)(result))
        return result;
    return { problem: `"! ${name}": ${result.problem}`, offset: head.length + result.offset };
}
function readLock({ text, line }) {
    const names = (0,expand/* splitWords */.yM)(text.replace(/(^|\s)#(\s.*)?$/s, '').replaceAll(',', ' '));
    if ((0,fault/* isFault */.Z)(names))
        return names;
    // Locks are taken before the suite starts, and one that missed would do so silently.
    if (names.some((name) => name.includes('$')))
        return (0,fault/* needs */.e)('a name with no variable');
    return names.length > 0 ? { kind: 'lock', line, names } : (0,fault/* needs */.e)('a name');
}
function readCopy({ text, line }) {
    // With a first word, a name that holds `=` is not read as an assignment.
    const stages = (0,command/* parseCommand */.R)(`_ ${text}`);
    if ((0,fault/* isFault */.Z)(stages))
        return { ...stages, offset: stages.offset - 2 };
    const [stage, piped] = stages;
    const paths = stage?.words.slice(1) ?? [];
    const isPlain = paths.length > 0 && !piped && stage?.redirections.length === 0;
    return isPlain ? { kind: 'copy', line, paths } : (0,fault/* needs */.e)('files or folders');
}
function readCodes({ text }) {
    const word = text.toLowerCase();
    if (word === 'nonzero' || word === 'any')
        return set({ ending: { kind: 'return', codes: word } });
    const codes = text.split('|').map((code) => code.trim());
    if (!codes.every((code) => /^([-+]?\d{1,10}|0x[\da-f]{1,8})$/i.test(code))) {
        return (0,fault/* needs */.e)(`a code such as 1, 1|2, "nonzero" or "any"${(0,suggest/* didYouMean */.a)(text, ['nonzero'])}`);
    }
    return set({ ending: { kind: 'return', codes: codes.map(Number) } });
}
function readSignals({ text, syntax: { signals } }) {
    if (text === '')
        return (0,fault/* needs */.e)('a signal such as SIGSEGV');
    const names = [];
    for (const spelling of text.split('|').map((each) => each.trim())) {
        const signal = signals.find(spelling);
        if (signal === undefined) {
            const near = (0,suggest/* didYouMean */.a)(spelling.replace(/^(SIG)?/i, 'SIG'), signals.names);
            return { problem: `there is no signal "${spelling}"${near}`, offset: text.indexOf(spelling) };
        }
        names.push(signal.name);
    }
    return set({ ending: { kind: 'signal', names } });
}
function set(settings) {
    return { kind: 'settings', set: settings };
}
function noArgument(make) {
    return ({ text, line }) => (text === '' ? make(line) : (0,fault/* needs */.e)('nothing after it'));
}


/***/ }),

/***/ 9224:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CS: function() { return /* binding */ ScanFault; },
/* harmony export */   Lp: function() { return /* binding */ Scanner; },
/* harmony export */   lG: function() { return /* binding */ quotedWord; }
/* harmony export */ });
// Reads one word of a command: its quotes, escapes and variables.
/** Unwinds the scanner's recursion; `parseCommand` turns it into a value. */
class ScanFault extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
    static needsShell(operator, offset) {
        const advice = 'put "! shell" above the command, or quote it to pass it as text';
        return new ScanFault(`"${operator}" needs a shell: ${advice}`, offset);
    }
}
const MAX_NESTING = 32;
const BLANKS = /[ \t]+/y;
// Between digits a `;` is text, as in SimGrid's `--cfg=smpi/or:1:3:2;10:5:1`.
const WORD_END = /[ \t|<>]|&(?=[& \t]|$)|(?<!\d);|;(?!\d)/y;
const PLAIN = /[^ \t|<>;&'"\\$`}]+|[^]/y;
const PLAIN_IN_QUOTES = /[^"\\$}]+|[^]/y;
class Scanner {
    at = 0;
    #text;
    #nesting = 0;
    constructor(text) {
        this.#text = text;
    }
    get atEnd() {
        return this.at >= this.#text.length;
    }
    get current() {
        return this.#text.charAt(this.at);
    }
    /** Moves past a match of a sticky regex. */
    take(regex) {
        regex.lastIndex = this.at;
        const match = regex.exec(this.#text);
        if (match)
            this.at += match[0].length;
        return match;
    }
    skipBlanks() {
        this.take(BLANKS);
    }
    readWord() {
        return this.#readUnquoted(() => {
            WORD_END.lastIndex = this.at;
            return WORD_END.test(this.#text);
        });
    }
    #readUnquoted(isEnd) {
        const parts = [];
        while (!this.atEnd && !isEnd()) {
            const start = this.at;
            if (this.current === "'") {
                const quoted = this.take(/'([^']*)'/y);
                if (!quoted)
                    throw new ScanFault("this ' is never closed", start);
                parts.push(text(quoted[1], true));
            }
            else if (this.current === '"') {
                this.at++;
                parts.push(text('', true));
                for (const part of this.#readQuoted('"'))
                    parts.push(part);
                if (!this.take(/"/y))
                    throw new ScanFault('this " is never closed', start);
            }
            else if (this.current === '\\') {
                parts.push(text(this.take(/\\([^])?/y)?.[1] ?? '\\', true));
            }
            else {
                const variable = this.#readVariable(false);
                const shellOnly = variable ? undefined : this.take(/`|\$\(|\$\{[^}]{0,30}\}?/y);
                if (shellOnly)
                    throw ScanFault.needsShell(shellOnly[0], start);
                parts.push(variable ?? text(this.take(PLAIN)?.[0], false));
            }
        }
        return parts;
    }
    #readQuoted(end) {
        const parts = [];
        while (!this.atEnd && this.current !== end) {
            const escaped = this.take(/\\([$`"\\])/y)?.[1];
            const variable = escaped === undefined ? this.#readVariable(true) : undefined;
            parts.push(variable ?? text(escaped ?? this.take(PLAIN_IN_QUOTES)?.[0], true));
        }
        return parts;
    }
    #readVariable(quoted) {
        if (this.current !== '$')
            return undefined;
        const start = this.at;
        const match = this.take(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(\}|:[=-]))/y);
        if (!match)
            return undefined;
        const name = match[1] ?? match[2] ?? '';
        if (match[3] === undefined || match[3] === '}')
            return { kind: 'variable', name, quoted };
        if (++this.#nesting > MAX_NESTING)
            throw new ScanFault('variables nest too deeply', start);
        const fallback = quoted
            ? this.#readQuoted('}')
            : this.#readUnquoted(() => this.current === '}');
        this.#nesting--;
        if (!this.take(/\}/y))
            throw new ScanFault('this "${" is never closed', start);
        return { kind: 'variable', name, fallback, quoted };
    }
}
/** A word that stands for exactly this text. */
function quotedWord(value) {
    return [text(value, true)];
}
function text(value, quoted) {
    return { kind: 'text', text: value ?? '', quoted };
}


/***/ }),

/***/ 8979:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  yj: function() { return /* binding */ decodeBytes; },
  wx: function() { return /* binding */ encodeText; },
  JO: function() { return /* binding */ hasInvalidBytes; },
  Pf: function() { return /* binding */ hexEscape; },
  D_: function() { return /* binding */ invalidByteOf; }
});

;// CONCATENATED MODULE: external "node:buffer"
var external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./build/compiled/text/bytes.js
// Bytes as text, without loss: an invalid UTF-8 byte 0xNN is held as the lone surrogate U+DCNN,
// so two different invalid bytes never compare equal and every text encodes back to its bytes.

const INVALID_BYTE_BASE = 0xdc00;
const INVALID_BYTE = /[\udc80-\udcff]/u;
function decodeBytes(bytes) {
    const buffer = bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return (0,external_node_buffer_namespaceObject.isUtf8)(buffer) ? buffer.toString('utf8') : decodeWithInvalidBytes(buffer);
}
function encodeText(text) {
    if (text.isWellFormed())
        return Buffer.from(text, 'utf8');
    const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
    let length = 0;
    for (const character of text) {
        const invalid = invalidByteOf(character);
        if (invalid === undefined)
            length += bytes.write(character, length);
        else
            bytes[length++] = invalid;
    }
    return bytes.subarray(0, length);
}
function hasInvalidBytes(text) {
    return INVALID_BYTE.test(text);
}
function invalidByteOf(character) {
    const byte = character.charCodeAt(0) - INVALID_BYTE_BASE;
    return byte >= 0x80 && byte <= 0xff ? byte : undefined;
}
function decodeWithInvalidBytes(bytes) {
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0; at < bytes.length;) {
        const lead = bytes[at] ?? 0;
        const point = lead < 0x80 ? lead : codePointAt(bytes, at);
        if (point === undefined) {
            units[count++] = INVALID_BYTE_BASE + lead;
            at += 1;
        }
        else if (point > 0xffff) {
            units[count++] = 0xd800 + ((point - 0x10000) >> 10);
            units[count++] = 0xdc00 + (point & 0x3ff);
            at += 4;
        }
        else {
            units[count++] = point;
            at += point < 0x80 ? 1 : point < 0x800 ? 2 : 3;
        }
    }
    return Buffer.from(units.buffer, 0, count * 2).toString('utf16le');
}
function codePointAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0xc2 || lead > 0xf4)
        return undefined;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let point = lead & (0x7f >> length);
    for (let offset = 1; offset < length; offset++) {
        const next = bytes[at + offset] ?? 0;
        if ((next & 0xc0) !== 0x80)
            return undefined;
        point = (point << 6) | (next & 0x3f);
    }
    const overlong = point < (length === 2 ? 0x80 : length === 3 ? 0x800 : 0x10000);
    const surrogate = point >= 0xd800 && point <= 0xdfff;
    return overlong || surrogate || point > 0x10ffff ? undefined : point;
}
function hexEscape(byte) {
    return `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
}


/***/ }),

/***/ 627:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JG: function() { return /* binding */ decodeFile; },
/* harmony export */   Zg: function() { return /* binding */ asPlainInput; },
/* harmony export */   rN: function() { return /* binding */ encodeFile; },
/* harmony export */   ry: function() { return /* binding */ withUnixLineEnds; }
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8979);
// Files as editors save them: with a byte-order mark, as UTF-16, with CRLF.

const BYTE_ORDER_MARK = '\ufeff';
const SNIFF_BYTES = 64;
/** A code page such as Latin-1 is not guessed at: its bytes are kept as they are. */
function decodeFile(bytes) {
    const encoding = detectEncoding(bytes);
    const text = encoding === 'utf8' ? (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(bytes) : decodeUtf16(bytes, encoding);
    const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
    return { text: hasByteOrderMark ? text.slice(1) : text, form: { encoding, hasByteOrderMark } };
}
function encodeFile({ text, form }) {
    const marked = form.hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (form.encoding === 'utf8')
        return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(marked);
    const bytes = Buffer.from(marked, 'utf16le');
    return form.encoding === 'utf16be' ? bytes.swap16() : bytes;
}
/** A lone CR ends lines only in a file that has no LF. */
function withUnixLineEnds(text) {
    if (!text.includes('\r'))
        return text;
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}
/** A text file as plain bytes with LF line ends; anything that looks binary, untouched. */
function asPlainInput(bytes) {
    const { text, form } = decodeFile(bytes);
    const isText = !/[\0-\x06\x0e-\x19]/.test(text) && (form.encoding === 'utf8' || text.isWellFormed());
    // Without a mark, UTF-16 cannot be told from an array of small 16-bit numbers.
    if (!isText || (form.encoding !== 'utf8' && !form.hasByteOrderMark))
        return bytes;
    return (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .wx)(withUnixLineEnds(text));
}
function detectEncoding(bytes) {
    if (bytes.length < 2 || bytes.length % 2 !== 0)
        return 'utf8';
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf16be';
    // With no mark, mostly-ASCII text shows by a zero in every other byte.
    const start = bytes.subarray(0, SNIFF_BYTES);
    if (!start.includes(0))
        return 'utf8';
    const zerosAt = (parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const most = Math.max(2, start.length * 0.3);
    if (zerosAt(1) >= most && zerosAt(0) === 0)
        return 'utf16le';
    return zerosAt(0) >= most && zerosAt(1) === 0 ? 'utf16be' : 'utf8';
}
function decodeUtf16(bytes, encoding) {
    const copy = Buffer.from(bytes);
    return (encoding === 'utf16be' ? copy.swap16() : copy).toString('utf16le');
}


/***/ }),

/***/ 6501:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: function() { return /* binding */ codeOf; },
/* harmony export */   A3: function() { return /* binding */ reasonOf; },
/* harmony export */   GV: function() { return /* binding */ Answered; },
/* harmony export */   eb: function() { return /* binding */ UsageError; }
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
// Errors as a user should read them: a cause, with no stack.

/** The caller asked for something that cannot be done; its message is meant for a person. */
class UsageError extends Error {
    name = 'UsageError';
}
/** The help or the version has been printed, and nothing is left to do. */
class Answered extends Error {
}
/** "no such file or directory" for a system error, else the message. */
function reasonOf(error) {
    if (!(error instanceof Error))
        return String(error);
    const { errno } = error;
    return (errno === undefined ? undefined : (0,node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(errno)?.[1]) ?? error.message;
}
function codeOf(error) {
    return error?.code;
}


/***/ }),

/***/ 9277:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bw: function() { return /* binding */ linesAround; },
/* harmony export */   Nf: function() { return /* binding */ windowStart; },
/* harmony export */   Qp: function() { return /* binding */ commonPrefixLength; },
/* harmony export */   Uj: function() { return /* binding */ fit; },
/* harmony export */   Wg: function() { return /* binding */ LEAD_LENGTH; },
/* harmony export */   ae: function() { return /* binding */ OUTPUT_LINES; },
/* harmony export */   hm: function() { return /* binding */ DISPLAY_LINES; },
/* harmony export */   jE: function() { return /* binding */ outputLines; },
/* harmony export */   lt: function() { return /* binding */ countLines; },
/* harmony export */   uK: function() { return /* binding */ LINE_LENGTH; }
/* harmony export */ });
/* harmony import */ var _quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(119);
/* harmony import */ var _visible_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(430);
// Cuts text down to what a report can show.


const OUTPUT_LINES = 30;
/** Of an output that is shown for its own sake. */
const DISPLAY_LINES = 1000;
const LINE_LENGTH = 240;
const MAX_OUTPUT_LINE_LENGTH = 4 * LINE_LENGTH;
const LEAD_LENGTH = 40;
/** The first and the last lines of an output that ends with a newline. */
function outputLines(text, maxLines = OUTPUT_LINES) {
    const count = countLines(text);
    if (count <= maxLines)
        return linesBetween(text, 0, count);
    const head = Math.floor(maxLines / 3);
    return [
        ...linesBetween(text, 0, head),
        `… ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count - maxLines, 'line')} or more left out …`,
        ...linesBetween(text, count - (maxLines - head), count),
    ];
}
/** The lines of an output around the one at `index`, with more of them after it than before. */
function linesAround(text, index) {
    const count = countLines(text);
    const start = Math.max(0, Math.min(index - OUTPUT_LINES / 3, count - OUTPUT_LINES));
    const end = Math.min(count, start + OUTPUT_LINES);
    const gap = (lines) => lines > 0 ? [`… ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lines, 'line')} left out …`] : [];
    return [...gap(start), ...linesBetween(text, start, end), ...gap(count - end)];
}
function countLines(text) {
    let count = 0;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        count++;
    return count;
}
/** Without `split`, since an output may have millions of lines. */
function linesBetween(text, start, end) {
    const lines = [];
    for (let index = 0, at = 0; index < end; index++) {
        const next = text.indexOf('\n', at);
        if (index >= start) {
            const line = text.slice(at, Math.min(next, at + MAX_OUTPUT_LINE_LENGTH + 1));
            lines.push(fit(line.replaceAll('\t', '    '), 0, MAX_OUTPUT_LINE_LENGTH));
        }
        at = next + 1;
    }
    return lines;
}
function fit(text, focus, maxLength) {
    const start = windowStart(text, focus, maxLength);
    const window = (0,_visible_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .m)(text.slice(start, start + maxLength + 1), maxLength);
    return (start > 0 ? '…' : '') + (0,_visible_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .R)(window);
}
function windowStart(text, focus, maxLength) {
    if (text.length <= maxLength || focus <= maxLength - LEAD_LENGTH / 2)
        return 0;
    const start = focus - LEAD_LENGTH;
    return (text.codePointAt(start - 1) ?? 0) > 0xffff ? start - 1 : start;
}
function commonPrefixLength(a, b) {
    let length = 0;
    while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length))
        length++;
    return length;
}


/***/ }),

/***/ 1162:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   bT: function() { return /* binding */ NO_NEWLINE_TEXT; },
/* harmony export */   f7: function() { return /* binding */ NO_NEWLINE; },
/* harmony export */   xW: function() { return /* binding */ COLOUR; }
/* harmony export */ });
/** Stands for a missing final newline in a list of lines. No real line can hold a newline. */
const NO_NEWLINE = '\n';
const NO_NEWLINE_TEXT = '\\ no final newline';
/** The codes that set a colour or a style. By default they are removed from both sides. */
const COLOUR = /\x1b\[[\d;:]*m/g;
/** As they are written, for a search. */
function textOf(expectations) {
    return expectations
        .map((each) => each.kind === 'text' ? each.text : each.kind === 'pattern' ? each.pattern.source : '')
        .join('\n');
}


/***/ }),

/***/ 8961:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ isPatternName; },
/* harmony export */   q: function() { return /* binding */ NAMED_PATTERNS; }
/* harmony export */ });
// The regexes behind `{{?number}}` and the other named patterns. None has a capturing group.
const DECIMAL = String.raw `(?:\d+(?:\.\d+)?|\.\d+)`;
const UNIT = '(?:(?:nano|micro|milli)?seconds?|minutes?|hours?|days?|[mu]?secs?|mins?|hrs?|[nuµμm]?s|[mhd])';
const AMOUNT = `${DECIMAL} ?${UNIT}`;
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const DAY = String.raw `(?:[12]\d|3[01]|0?[1-9])`;
const HOUR_MINUTE = String.raw `(?:2[0-3]|[01]?\d):[0-5]\d`;
const SECOND = String.raw `:(?:[0-5]\d|60)(?:[.,]\d+)?`;
// Zones are listed, since any word in capitals would also take the INFO or ERROR of a log line.
const ZONE = String.raw `(?:Z| ?[-+]\d\d(?::?\d\d)?| (?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BHIJKS]ST|MSK|(?:AE|AC|AW|AK|NZ)[SD]T))`;
const TIME = `${HOUR_MINUTE}(?:${SECOND})?(?: [AP]M)?${ZONE}{0,2}`;
const TIMESTAMPS = [
    // 2026-12-24T16:55:18.120Z, 2026/12/24 16:55, or the date alone.
    String.raw `\d{4}[-/](?:0[1-9]|1[0-2])[-/](?:0[1-9]|[12]\d|3[01])(?:[T ]${TIME})?`,
    // 20261224T165518Z, or 20261224-165518 as in the names of files.
    String.raw `(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d[-T_]?[0-2]\d[0-5]\d[0-6]\d(?:\.\d+)?Z?`,
    // Thu Dec 24 16:55:18 UTC 2026, as `date`, ctime() and syslog write it.
    String.raw `(?:${WEEKDAY} )?${MONTH} {1,2}${DAY} ${TIME}(?: \d{4})?`,
    // Thu, 24 Dec 2026 16:55:18 GMT, as in mail and HTTP; 24/Dec/2026:16:55:18 +0000 in access logs.
    String.raw `(?:${WEEKDAY},? )?${DAY}[ /]${MONTH}[ /]\d{4}[ :]${TIME}`,
    `${HOUR_MINUTE}${SECOND}(?: [AP]M)?${ZONE}?`,
    // Seconds, milliseconds, microseconds or nanoseconds since 1970.
    String.raw `[12]\d{9}(?:\.\d+|(?:\d{3}){0,3})`,
];
const NAMED_PATTERNS = {
    number: String.raw `[-+]?${DECIMAL}(?:[eE][-+]?\d+)?`,
    duration: String.raw `${AMOUNT}(?: ?${AMOUNT}){0,3}|\d+(?::[0-5]\d){1,2}(?:\.\d+)?`,
    timestamp: TIMESTAMPS.join('|'),
    uuid: String.raw `[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`,
    hex: String.raw `(?:0[xX])?[\da-fA-F]+`,
    path: String.raw `[^\s/\\]*(?:[/\\]\S*|\.[A-Za-z]\w*)`,
};
function isPatternName(name) {
    return Object.hasOwn(NAMED_PATTERNS, name);
}


/***/ }),

/***/ 7270:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EY: function() { return /* binding */ parsePattern; },
/* harmony export */   Eb: function() { return /* binding */ compilePattern; },
/* harmony export */   Id: function() { return /* binding */ patternOf; },
/* harmony export */   Kf: function() { return /* binding */ literalPattern; },
/* harmony export */   Z9: function() { return /* binding */ wordsOf; },
/* harmony export */   c7: function() { return /* binding */ NO_CAPTURES; },
/* harmony export */   mT: function() { return /* binding */ literalEnds; },
/* harmony export */   wO: function() { return /* binding */ withCaptures; }
/* harmony export */ });
/* harmony import */ var _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8961);
/* harmony import */ var _regex_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3051);
// A pattern: literal text with ${variable} references and islands. An island is a regex or a name
// in double braces: {{\d+}}, {{?number}}.


const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4}))/gi;
const CONTEXT_LENGTH = 1024;
const NO_CAPTURES = {};
function parsePattern(source) {
    const parts = [];
    let at = 0;
    for (let open = source.indexOf('{{'); open >= 0; open = source.indexOf('{{', at)) {
        // In `{{{x}}}` the outer braces are text.
        while (source[open + 2] === '{')
            open++;
        const close = findIslandEnd(source, open + 2);
        if (close < 0) {
            return { problem: 'this "{{" has no "}}"; write {{\\{\\{}} for two braces', offset: open };
        }
        const island = islandPart(source.slice(open + 2, close));
        if (typeof island === 'string')
            return { problem: island, offset: open + 2 };
        for (const part of textParts(source.slice(at, open)))
            parts.push(part);
        parts.push(island);
        at = close + 2;
    }
    for (const part of textParts(source.slice(at)))
        parts.push(part);
    // Two islands may each be valid, and name the same group.
    const regexes = regexesOf(parts);
    const problem = regexes.length > 1 ? problemOf(regexes.join('')) : undefined;
    return problem === undefined ? patternOf(parts, source) : { problem, offset: 0 };
}
function patternOf(parts, source = sourceOf(parts)) {
    const namesIn = (text, regex) => Array.from(text.matchAll(regex), (match) => match[1] ?? '');
    return {
        source,
        parts,
        sets: namesIn(regexesOf(parts).join(''), /\(\?<([^=!>()]+)>/g),
        reads: parts.flatMap(({ kind, text }) => kind === 'variable' ? text : kind === 'regex' ? namesIn(text, VARIABLE) : []),
    };
}
function sourceOf(parts) {
    return parts.map(({ source, text }) => source ?? literalPattern(text)).join('');
}
function regexesOf(parts) {
    return parts.flatMap(({ kind, text }) => kind === 'regex' ? `(?:${withValues(text, () => 'x')})` : []);
}
function compilePattern(pattern, lookUp) {
    const { test } = pattern;
    if (test)
        return (line) => (test(line) ? NO_CAPTURES : undefined);
    const { head, middle, tail } = literalEnds(pattern, lookUp);
    if (middle.length === 0)
        return (line) => (line === head ? NO_CAPTURES : undefined);
    // Long ends are compared as text, but for what a look-around might want to see.
    const start = head.slice(0, -CONTEXT_LENGTH);
    const end = tail.slice(CONTEXT_LENGTH);
    const sources = middle.map((part) => part.kind === 'regex'
        ? `(?:${withValues(part.text, (name) => valueOf(name, lookUp))})`
        : (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .literalSource */ .R0)(partText(part, lookUp)));
    const before = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(head.slice(start.length));
    const after = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(tail.slice(0, CONTEXT_LENGTH));
    const regex = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileRegex */ .DL)(`^${before}${(0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .withOwnGroupNumbers */ .yY)(sources).join('')}${after}$`, 's');
    return (line) => {
        if (!line.startsWith(start) || !line.endsWith(end))
            return undefined;
        const match = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g7)(regex, line.slice(start.length, line.length - end.length));
        if (!match?.groups)
            return match ? NO_CAPTURES : undefined;
        return Object.fromEntries(Object.entries(match.groups).map(([name, text]) => [name, text ?? '']));
    };
}
/** The text before the first island and after the last. With no island, all is in `head`. */
function literalEnds({ parts }, lookUp) {
    const last = parts.findLastIndex(({ kind }) => kind === 'regex');
    const first = last < 0 ? parts.length : parts.findIndex(({ kind }) => kind === 'regex');
    const join = (some) => some.map((part) => partText(part, lookUp)).join('');
    return {
        head: join(parts.slice(0, first)),
        middle: parts.slice(first, last + 1),
        tail: last < 0 ? '' : join(parts.slice(last + 1)),
    };
}
function wordsOf(text) {
    return text.match(/\w+/g) ?? [];
}
function withCaptures(captures, lookUp) {
    return (name) => (Object.hasOwn(captures, name) ? captures[name] : lookUp(name));
}
/** The pattern that matches this line alone, written with no character that a suite would alter. */
function literalPattern(line) {
    return line.replace(/[\0-\x08\x0a-\x1f\x7f\\{\ud800-\udfff]+/gu, (run, at) => {
        // A lone brace, as in JSON, is text, unless it could join a "$" before it or an island after it.
        if (run === '{' && line[at - 1] !== '$' && at < line.length - 1)
            return run;
        const escapes = Array.from(run, (character) => {
            const hex = character.charCodeAt(0).toString(16);
            return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
        });
        return `{{${escapes.join('')}}}`;
    });
}
function partText({ kind, text }, lookUp) {
    return kind === 'variable' ? valueOf(text, lookUp) : text;
}
/** An unset variable stays as it is written: as nothing, it could make a wrong line match. */
function valueOf(name, lookUp) {
    return lookUp(name) ?? `\${${name}}`;
}
/** A value is grouped only for a quantifier: in a class, the group's signs would be members. */
function withValues(regex, value) {
    return regex.replace(VARIABLE, (whole, name, at) => {
        const text = (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(value(name)).replaceAll('-', '\\x2d');
        return /[*+?{]/.test(regex.charAt(at + whole.length)) ? `(?:${text})` : text;
    });
}
/** The `}}` that is not an escape, in a class, or the end of a `{2,3}`. */
function findIslandEnd(source, from) {
    let depth = 0;
    let inClass = false;
    for (let at = from; at < source.length; at++) {
        const character = source[at];
        if (character === '\\')
            at++;
        else if (inClass)
            inClass = character !== ']';
        else if (character === '[')
            inClass = true;
        else if (character === '{')
            depth++;
        else if (character === '}' && depth > 0)
            depth--;
        else if (character === '}' && source[at + 1] === '}')
            return at;
    }
    return -1;
}
function textParts(text) {
    return text
        .split(VARIABLE)
        .map((piece, index) => index % 2 ? variablePart(piece) : { kind: 'literal', text: piece })
        .filter((part) => part.text !== '');
}
function variablePart(name) {
    return { kind: 'variable', text: name, source: `\${${name}}` };
}
/** A string says what is wrong with it. */
function islandPart(island) {
    const source = `{{${island}}}`;
    if (island === '')
        return { kind: 'regex', text: '.*', source };
    if (/^\?\w+$/.test(island)) {
        const name = island.slice(1);
        return (0,_named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isPatternName */ .S)(name)
            ? { kind: 'regex', text: _named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q[name], source }
            : unknownName(island);
    }
    if (island.replace(ESCAPE, '') !== '') {
        return problemOf(withValues(island, () => 'x')) ?? { kind: 'regex', text: island, source };
    }
    // Nothing but escapes: as text, a long line of binary output needs no regex at all.
    const text = island.replace(ESCAPE, (_, byte, unit) => String.fromCharCode(parseInt(byte ?? unit ?? '', 16)));
    return { kind: 'literal', text };
}
function unknownName(island) {
    const names = Object.keys(_named_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMED_PATTERNS */ .q).map((name) => `?${name}`);
    return `no pattern is named "${island}"; there are: ${names.join(', ')}`;
}
function problemOf(regex) {
    try {
        (0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .compileRegex */ .DL)(regex, 's');
        return undefined;
    }
    catch (error) {
        const advice = regex.includes('(?P<') ? '; a named group is written (?<name>…), with no P' : '';
        return `invalid regex: ${(0,_regex_js__WEBPACK_IMPORTED_MODULE_1__/* .regexProblem */ .Hs)(error)}${advice}`;
    }
}


/***/ }),

/***/ 119:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: function() { return /* binding */ formatCount; },
/* harmony export */   LS: function() { return /* binding */ plural; },
/* harmony export */   Xq: function() { return /* binding */ formatSize; },
/* harmony export */   a3: function() { return /* binding */ formatDuration; },
/* harmony export */   kl: function() { return /* binding */ parseSizeBytes; },
/* harmony export */   yi: function() { return /* binding */ parseDurationMs; }
/* harmony export */ });
// Durations, sizes and counts, as people write and read them.
const MS_PER_UNIT = { '': 1000, ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** `5`, `0.5`, `500ms`, `2m`; `no` is Infinity. Undefined when it is none of these, or zero. */
function parseDurationMs(text) {
    if (/^no$/i.test(text))
        return Infinity;
    const [, amount, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+) *(ms|s|m|h)?$/i.exec(text) ?? [];
    const ms = Number(amount) * (MS_PER_UNIT[unit.toLowerCase()] ?? NaN);
    return ms > 0 ? ms : undefined;
}
/** `4096`, `64k`, `1.5MiB`; every unit is a power of 1024. */
function parseSizeBytes(text) {
    const [, amount, unit] = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text) ?? [];
    const bytes = Math.floor(Number(amount) * 1024 ** ' kmg'.indexOf(unit?.toLowerCase() ?? ' '));
    return bytes > 0 ? bytes : undefined;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)} ms`;
    if (ms < 120_000)
        return `${Number((ms / 1000).toFixed(2))} s`;
    const seconds = Math.round(ms / 1000);
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function formatSize(bytes) {
    if (bytes < 1024)
        return plural(bytes, 'byte');
    const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
    return `${Number((bytes / 1024 ** power).toFixed(1))} ${' KMG'.charAt(power)}iB`;
}
/** Without Intl, whose first use costs tens of milliseconds. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}


/***/ }),

/***/ 3051:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $f: function() { return /* binding */ escapeRegex; },
/* harmony export */   DL: function() { return /* binding */ compileRegex; },
/* harmony export */   Hs: function() { return /* binding */ regexProblem; },
/* harmony export */   R0: function() { return /* binding */ literalSource; },
/* harmony export */   g7: function() { return /* binding */ execute; },
/* harmony export */   yY: function() { return /* binding */ withOwnGroupNumbers; }
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8979);
// JavaScript regexes made from a user's text.

// An escape, a count such as {2,3}, a class, the start of a capturing group, or a bracket.
const TOKEN = /\\(?:[pPu]\{[\w=]+\}|[1-9]\d*|[^])|\{\d+(?:,\d*)?\}|\[(?:\\[^]|[^\]\\])*\]|\((?!\?)|\(\?<(?![=!])|[{}\]]/g;
function escapeRegex(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
/** V8 refuses more than 32,767 characters in a row; an empty look-ahead ends the row. */
function literalSource(text) {
    return (text.match(/[^]{1,8192}/gu) ?? []).map(escapeRegex).join('(?=)');
}
/** Prefers Unicode mode, which keeps characters whole and knows `\p{L}`, but is stricter. */
function compileRegex(source, flags) {
    try {
        return new RegExp(forUnicodeMode(source), `${flags}u`);
    }
    catch {
        return new RegExp(source, flags);
    }
}
/** Respells what that mode rejects though its meaning is clear: `\-`, `\:`, a lone `}`. */
function forUnicodeMode(source) {
    return source
        .replace(TOKEN, (token) => (/^[{}\]]$/.test(token) ? `\\${token}` : token))
        .replace(/\\[^]/g, (escape) => /[ !"#%&',\-:;<=>@_`~]/.test(escape) ? (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .hexEscape */ .Pf)(escape.slice(1)) : escape);
}
/**
 * Renumbers the back-references of regexes that are about to be joined, so that `\1` stays the
 * first group of its own regex. A number beyond its own groups counts through all of them.
 */
function withOwnGroupNumbers(regexes) {
    let earlier = 0;
    return regexes.map((regex) => {
        const own = (regex.match(TOKEN) ?? []).filter((token) => token.startsWith('(')).length;
        const renumbered = regex.replace(TOKEN, (token) => {
            const number = Number(/^\\([1-9]\d*)$/.exec(token)?.[1]);
            return number <= own ? `\\${number + earlier}` : token;
        });
        earlier += own;
        return renumbered;
    });
}
/** In Unicode mode `.*` takes stack for each character, so a very long line is tried without. */
function execute(regex, text) {
    try {
        return regex.exec(text);
    }
    catch (error) {
        const needsUnicode = /\\[pPu]\{/.test(regex.source) || /[\ud800-\udbff]/.test(regex.source + text);
        if (!(error instanceof RangeError) || needsUnicode)
            throw error;
        return new RegExp(regex.source, regex.flags.replace('u', '')).exec(text);
    }
}
/** V8's reason, without its echo of the source. */
function regexProblem(error) {
    const message = error instanceof Error ? error.message : String(error);
    return message
        .slice(message.lastIndexOf(': ') + 1)
        .trim()
        .toLowerCase();
}


/***/ }),

/***/ 2765:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v: function() { return /* binding */ MASK; },
  S: function() { return /* binding */ Secrets; }
});

;// CONCATENATED MODULE: ./build/compiled/text/url-passwords.js
// People leave `/`, `#` and `@` unescaped in a password. JSON may have a backslash before each slash.
const IN_USER_INFO = /:\\?\/\\?\/[^\s:/?#[\]]{0,256}:([^\s"<>@]{1,2048}(?:@[^\s"<>@/,]{0,256}){0,8})@/dg;
// `u:1234/abc@h` may be a user and a password, or a host, a port and a path. It is a port only
// after what can be no user, before a path that starts with `@`, or where a list goes on.
const HOST = String.raw `localhost|[\d.]+|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net|io|dev|local|test)`;
const HOST_AND_PORT = new RegExp(String.raw `^:[\\/]+(?:(?:${HOST}):\d{1,5}\\?[/?#]|[^:]*:\d{1,5}(?:\\?\/@|[,;)\]]))`, 'i');
const IN_QUERY = /[?&;](?:password|passwd|pwd)=(?<=:\\?\/\\?\/\S{1,1024})([^\s"'<>&;]+)/dgi;
const VARIABLE = /^\$(\{\w+\}|[A-Z_][A-Z\d_]*)(\/|$)/;
function urlPasswordsIn(text) {
    if (!text.includes('://') && !text.includes(':\\/\\/'))
        return [];
    return [...(text.includes('@') ? userInfosIn(text) : []), ...text.matchAll(IN_QUERY)]
        .filter(([, password = '']) => !VARIABLE.test(password))
        .map(({ indices }) => indices?.[1]);
}
function* userInfosIn(text) {
    const regex = new RegExp(IN_USER_INFO);
    for (let match = regex.exec(text); match; match = regex.exec(text)) {
        // What follows a port may hold another URL.
        if (HOST_AND_PORT.test(match[0]))
            regex.lastIndex = match.index + 1;
        else
            yield match;
    }
}

// EXTERNAL MODULE: ./build/compiled/text/visible.js
var visible = __nccwpck_require__(430);
;// CONCATENATED MODULE: ./build/compiled/text/secrets.js
// Hides secrets. This comes before any escaping or cutting, after which they could not be found.


const SECRET_NAME = /TOKEN|SECRET|PASSWORD|_KEY$/i;
const MIN_VARIABLE_LENGTH = 8;
// Shorter lines of a secret, such as the braces of a JSON key file, would hide too much.
const MIN_LINE_LENGTH = 4;
const MASK = '***';
const MAX_LINE_LENGTH = 1000;
class Secrets {
    /** For each value, the variable whose name marked it as a secret, if that is how it became one. */
    #values;
    constructor(values) {
        this.#values = new Map(values);
    }
    static of(values, env) {
        const secrets = new Secrets([]);
        for (const value of values)
            secrets.#add(value);
        for (const [name, value] of Object.entries(env))
            secrets.learn(name, value ?? '');
        return secrets;
    }
    get values() {
        return [...this.#values.keys()];
    }
    get longest() {
        return Math.max(0, ...this.values.map(({ length }) => length));
    }
    copy() {
        return new Secrets(this.#values);
    }
    /** Takes the value as a secret if the variable's name says that it is one, and a URL's password. */
    learn(name, value) {
        for (const range of urlPasswordsIn(value))
            this.#learnPassword(value.slice(...range));
        if (value.length < MIN_VARIABLE_LENGTH || !SECRET_NAME.test(name))
            return;
        this.#add(value, name);
        // Unquoted in a command, it becomes several words.
        if (/[ \t]/.test(value) && !value.includes('\n')) {
            this.#add(value.replace(/[ \t]+/g, '\n'), name);
        }
    }
    redact(text) {
        // Ranges first, then one pass: secrets may overlap.
        const ranges = urlPasswordsIn(text);
        for (const value of this.#values.keys()) {
            for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
                const last = ranges.at(-1);
                if (last && at >= last[0] && at <= last[1])
                    last[1] = Math.max(last[1], at + value.length);
                else
                    ranges.push([at, at + value.length]);
            }
        }
        if (ranges.length === 0)
            return text;
        let redacted = '';
        let done = 0;
        for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
            if (start >= done)
                redacted += text.slice(done, start) + MASK;
            done = Math.max(done, end);
        }
        return redacted + text.slice(done);
    }
    /** The variables, among those with a secret's name, whose values these texts hold. */
    variablesIn(texts) {
        const names = [...this.#values].flatMap(([value, name]) => name && texts.some((text) => text.includes(value)) ? name : []);
        return [...new Set(names)];
    }
    /** One line fit for a report: redacted, then visible, then bounded. */
    present(text, maxLength = MAX_LINE_LENGTH) {
        return (0,visible/* shorten */.m)((0,visible/* visible */.R)((0,visible/* shorten */.m)(this.redact(text), maxLength)), maxLength);
    }
    /** A program may print it apart from its URL. A short word such as `test` would hide too much. */
    #learnPassword(password) {
        const least = /^[a-z]+$|^\d+$/i.test(password) ? MIN_VARIABLE_LENGTH : MIN_LINE_LENGTH;
        if (password.length < least)
            return;
        this.#add(password);
        this.#add(password.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()));
    }
    /** Output is shown line by line, so each line of a secret is one too. */
    #add(value, variable) {
        const lines = value
            .split(/[\r\n]+/)
            .map((line) => line.trim())
            .filter(Boolean);
        for (const line of lines) {
            if (lines.length > 1 && line.length < MIN_LINE_LENGTH)
                continue;
            this.#values.set(line, variable ?? this.#values.get(line));
        }
    }
}


/***/ }),

/***/ 2195:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ quoteWords; }
/* harmony export */ });
/** A command line that a POSIX shell reads back as exactly these words. */
function quoteWords(words) {
    return words.map((word, index) => quoteWord(word, index === 0)).join(' ');
}
function quoteWord(word, isProgram) {
    const plain = /^[\w@%+=:,./-]+$/.test(word) && !(isProgram && word.includes('='));
    return plain ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 5568:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GJ: function() { return /* binding */ dumpingSignalIn; },
/* harmony export */   Sd: function() { return /* binding */ CRASH_WORDS; },
/* harmony export */   V$: function() { return /* binding */ holdsShellReport; }
/* harmony export */ });
// How a shell tells that one of its commands crashed.
const SIGNALS_BY_WORDS = {
    'Segmentation fault': 'SIGSEGV',
    Aborted: 'SIGABRT',
    'Floating point exception': 'SIGFPE',
    'Bus error': 'SIGBUS',
    'Illegal instruction': 'SIGILL',
    'Trace/breakpoint trap': 'SIGTRAP',
};
const CRASH_WORDS = new RegExp(Object.keys(SIGNALS_BY_WORDS).join('|'));
// Bash gives the process id. Dash adds the words alone to whatever the line holds.
const REPORT = new RegExp(`: line \\d+: +\\d+ (?:${CRASH_WORDS.source})|(?:${CRASH_WORDS.source}) \\(core dumped\\)$`, 'm');
// A program may well print "Aborted" itself, or end a message as `perror` does.
const LAST_WORDS = `(?!Aborted$)(?:${CRASH_WORDS.source})$`;
const AT_LINE_END = new RegExp(LAST_WORDS, 'm');
const AFTER_NO_SPACE = new RegExp(`(?<![ \\t])${LAST_WORDS}`, 'm');
// What the C and C++ libraries say before they abort.
const BEFORE_ABORT = /Assertion .* failed|terminate called|\(\): |corruption|detected \*\*\*/;
/** The signal of a command that is said to have dumped core. */
function dumpingSignalIn(output) {
    return Object.entries(SIGNALS_BY_WORDS).find(([words]) => new RegExp(`${words} *\\(core dumped\\)`).test(output))?.[1];
}
/** `ranShell` says that one is known to have run; any program may have started another. */
function holdsShellReport(output, ranShell) {
    if (!CRASH_WORDS.test(output))
        return false;
    if (REPORT.test(output) || AFTER_NO_SPACE.test(output))
        return true;
    return (ranShell &&
        (AT_LINE_END.test(output) || (/Aborted$/m.test(output) && BEFORE_ABORT.test(output))));
}


/***/ }),

/***/ 1434:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ didYouMean; }
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** `; did you mean "x"?` when a choice is close, else nothing. */
function didYouMean(word, choices) {
    const typed = word.slice(0, 64).toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(typed.length / 3)) + 1;
    for (const choice of choices) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, choice.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [choice, edits];
    }
    return best === undefined ? '' : `; did you mean "${best}"?`;
}


/***/ }),

/***/ 430:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: function() { return /* binding */ visible; },
/* harmony export */   m: function() { return /* binding */ shorten; }
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8979);
// Makes a user's text safe to show: one line, well-formed, with nothing invisible in it.

// Controls, lone surrogates, odd spaces, zero-width and direction marks, and what XML forbids.
const HIDDEN = /[\0-\x1f\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
const NAMED = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
function visible(text) {
    return text.replace(HIDDEN, escape);
}
/** Cuts to `maxLength` UTF-16 units, the ellipsis included, never inside a character. */
function shorten(text, maxLength) {
    if (text.length <= maxLength)
        return text;
    return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function escape(character) {
    const code = character.charCodeAt(0);
    const byte = code < 0x80 ? code : (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .invalidByteOf */ .D_)(character);
    if (byte === undefined)
        return `\\u${code.toString(16).padStart(4, '0')}`;
    return NAMED[character] ?? `\\x${byte.toString(16).padStart(2, '0')}`;
}


/***/ }),

/***/ 1123:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ae: function() { return /* binding */ mapInTurns; },
/* harmony export */   O9: function() { return /* binding */ finish; },
/* harmony export */   Ti: function() { return /* binding */ TURN_MS; },
/* harmony export */   V3: function() { return /* binding */ finishInTurns; },
/* harmony export */   jj: function() { return /* binding */ STEP_TESTS; },
/* harmony export */   pq: function() { return /* binding */ mapping; }
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8500);
// A long computation that pauses often, so that signals are heard and a library's host gets its turn.

/** How many lines may be tested between two pauses. */
const STEP_TESTS = 256;
const TURN_MS = 4;
const STEP_ITEMS = 32;
function finish(work) {
    for (;;) {
        const step = work.next();
        if (step.done)
            return step.value;
    }
}
function* mapping(items, map) {
    const mapped = [];
    for (const item of items)
        if (mapped.push(map(item)) % STEP_ITEMS === 0)
            yield;
    return mapped;
}
function mapInTurns(items, map) {
    return finishInTurns(mapping(items, map));
}
async function finishInTurns(work, signal) {
    for (let turnEndMs = Date.now() + TURN_MS;;) {
        const step = work.next();
        if (Date.now() > turnEndMs) {
            // The first may come before the loop has looked for signals.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            if (signal?.aborted)
                return undefined;
            turnEndMs = Date.now() + TURN_MS;
        }
        if (step.done)
            return step.value;
    }
}


/***/ }),

/***/ 542:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   At: function() { return /* binding */ symptomsOf; },
/* harmony export */   EB: function() { return /* binding */ hasDiff; },
/* harmony export */   IP: function() { return /* binding */ isCrash; },
/* harmony export */   JE: function() { return /* binding */ crashedFunction; },
/* harmony export */   Qp: function() { return /* binding */ outputBesideFindings; },
/* harmony export */   WX: function() { return /* binding */ findingsOf; }
/* harmony export */ });
/* harmony import */ var _process_signals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3897);
/* harmony import */ var _varying_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5679);
// What a failure's cause is told by: its ending, its findings, and what it printed wrongly.


const DIFF_START = '--- expected';
// Failures whose headline says no more than their status does, or is worded from their findings.
const STATUS_KINDS = new Set(['code', 'signal', 'timeout']);
const ALSO_DIFFERS = /^also: (output|standard error) differs/;
/** A failure's findings. A result from before they were stored has only `crash`. */
function findingsOf({ findings, crash, kind }) {
    if (findings?.length)
        return findings;
    if (!crash)
        return [];
    const { cause: message, file, line, source } = crash;
    const sort = kind === 'timeout' ? 'hang' : 'crash';
    return [{ kind: sort, message, file, line, function: crash.function, source }];
}
/** An assertion that aborts the program is not a crash, though the program dies of a signal. */
function isCrash(failure) {
    const { kind: ending, status } = failure;
    // A shell, as in a cram file, reports the signal of its command as a return code.
    const isShellCrash = ending === 'code' && status?.kind === 'exited' && (0,_process_signals_js__WEBPACK_IMPORTED_MODULE_0__/* .crashOfCode */ .oJ)(status.code);
    const kinds = findingsOf(failure).map(({ kind }) => kind);
    return (kinds.some((kind) => kind === 'crash' || kind === 'exception' || kind === 'sanitizer') ||
        ((ending === 'signal' || Boolean(isShellCrash)) && !kinds.includes('assertion')));
}
function hasDiff({ excerpt }) {
    return excerpt.some((line) => line.startsWith(DIFF_START));
}
/**
 * Texts that are equal for two failures with the same ending and the same changed lines. Undefined
 * when too little is known to say, as of a hidden test.
 */
function symptomsOf(test, failure) {
    const isDiff = hasDiff(failure);
    const output = wrongOutput(test, failure);
    if (test.hidden || output === undefined)
        return undefined;
    const { kind, status, signal = '', headline, notes } = failure;
    const code = status?.kind === 'exited' ? String(status.code) : '';
    // The headline of a diff repeats its first change, with a line number.
    const words = STATUS_KINDS.has(kind) || (kind === 'mismatch' && isDiff)
        ? (/\(stage \d+ of \d+\)/.exec(headline)?.[0] ?? '')
        : withoutRate(failure);
    const others = notes.filter((note) => note.startsWith('also: ') && !ALSO_DIFFERS.test(note));
    const wordings = [words, ...others].map((text) => (0,_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTimes */ .lX)((0,_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutLineNumbers */ .rT)(text)));
    return [kind, signal, code, ...wordings, ...output];
}
/** For a crash with no known line: the innermost function of its stack that is not a library's. */
function crashedFunction({ kind, crash, excerpt }) {
    if (kind === 'timeout' || crash || excerpt[0] !== 'stack:')
        return undefined;
    const end = excerpt.indexOf('');
    const frames = excerpt.slice(1, end < 0 ? undefined : end);
    // A runaway recursion dies in whatever it happens to call last.
    if (frames.some((line) => line.startsWith('| …')))
        return undefined;
    const own = frames.find((line) => / in \S+$/.test(line) && !/\.(so[.\d]*|dylib)$/.test(line));
    return own?.replace(/^\| #\d+ /, '');
}
/**
 * The changed lines of a failure that has findings, without what changes in their reports when
 * source lines move. Undefined if an older result has too little of them.
 */
function outputBesideFindings(test, failure) {
    const { kind, notes, changes } = failure;
    if (kind !== 'mismatch' && !notes.some((note) => ALSO_DIFFERS.test(note)))
        return [];
    const findings = findingsOf(failure);
    const diff = diffLines(failure);
    const removed = diff.filter((line) => line.startsWith('-'));
    // What a test framework prints is its log, which changes with every case that is added.
    if (kind !== 'mismatch' && findings.some((each) => each.case))
        return removed;
    const added = diff.filter((line) => !line.startsWith('-'));
    const shown = [...removed, ...(0,_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutReportDetails */ .xi)(added, findings)];
    if (hasDiff(failure) && !isCut(shown, failure))
        return shown;
    if (test.fullOutput)
        return [...removed, ...(0,_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutReportDetails */ .xi)(test.fullOutput, findings)];
    return changes === undefined ? undefined : [changes];
}
/** Under `--repeat` the headline gives a rate, and the first note has the failure's own words. */
function withoutRate({ headline, notes }) {
    return /^failed [\d,]+ of /.test(headline) ? (notes[0] ?? '') : headline;
}
/** Where output was compared, only its changes count. Elsewhere any of it may hold the cause. */
function wrongOutput(test, failure) {
    const { changes, kind } = failure;
    const isDiff = hasDiff(failure);
    if (changes !== undefined && (isDiff || STATUS_KINDS.has(kind)))
        return [changes];
    if (!isDiff)
        return shownOutput(test, failure);
    const lines = diffLines(failure);
    return isCut(lines, failure) ? undefined : lines;
}
function diffLines({ excerpt }) {
    return excerpt.filter((line) => /^[-+…]/.test(line) && !line.startsWith(DIFF_START));
}
/** Whether these lines of a diff hide some of its changes. A diff of tokens stops at its first. */
function isCut(lines, { headline, notes }) {
    return (lines.some((line) => line.includes('…') || line.includes('***')) ||
        [headline, ...notes].some((line) => / of the (sorted )?output\b/.test(line)));
}
/** All that it printed. An older result has only the two ends of a long output. */
function shownOutput({ fullOutput }, { excerpt, kind }) {
    const start = excerpt.indexOf('output:');
    const before = STATUS_KINDS.has(kind) ? [] : excerpt.slice(0, start < 0 ? undefined : start);
    const printed = fullOutput ?? (start < 0 ? [] : excerpt.slice(start + 1).map((l) => l.slice(2)));
    if (printed.some((line) => /^… .*left out/.test(line)))
        return undefined;
    return [...before.map(_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutLineNumbers */ .rT), ...printed.map(_varying_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTimes */ .lX)];
}


/***/ }),

/***/ 1401:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KA: function() { return /* binding */ isSkippedByFailure; },
/* harmony export */   VT: function() { return /* binding */ hasOnlyExcusedFailures; },
/* harmony export */   WE: function() { return /* binding */ withFailOn; },
/* harmony export */   hF: function() { return /* binding */ countKeptFromRunning; },
/* harmony export */   tu: function() { return /* binding */ countNewFailures; }
/* harmony export */ });
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);

// The reasons that the engine gives, in this release and in stored results of earlier ones.
const AFTER_A_FAILURE = /^the command at .* failed$|^never ran: |^the shell did not start$/;
const NO_FIXTURE = /^not run: it needs .*, which failed$/;
const FAIL_FAST_NOTE = '--fail-fast left tests unrun that may have new failures, so the old failures fail this run';
/** The result with the exit code that `failOn` gives it. */
function withFailOn(result, failOn = 'any') {
    if (failOn === 'any')
        return result;
    const decided = { ...result, failOn };
    const hasFailures = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(result.suites).length > 0;
    // Its exit code then has a reason that no choice of failures can take away.
    if (result.interrupted || (result.exitCode !== 0 && !hasFailures))
        return decided;
    const exitCode = (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .exitCodeOf */ .FO)(decided);
    if (exitCode === 0 && hasFailures && wasStoppedEarly(result)) {
        return { ...result, notes: [...(result.notes ?? []), FAIL_FAST_NOTE] };
    }
    return { ...decided, exitCode };
}
/** Tests failed, and the run passes only because they had failed on the base too. */
function hasOnlyExcusedFailures(result) {
    return result.exitCode === 0 && !(0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .decidingFailure */ .wF)(result) && (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(result.suites).length > 0;
}
function countNewFailures({ suites }) {
    return (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(suites).filter(({ test }) => (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(test)).length;
}
/** The tests that did not run because an old failure stopped their suite, or broke their fixture. */
function countKeptFromRunning({ suites }) {
    let count = 0;
    for (const { tests } of suites) {
        let isStoppedByOld = false;
        for (const test of tests) {
            const { verdict } = test;
            if (verdict.kind === 'failed')
                isStoppedByOld = !(0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(test);
            const lacksFixture = verdict.kind === 'failed' && NO_FIXTURE.test(verdict.failure.headline);
            if (isStoppedByOld && (lacksFixture || isSkippedByFailure(test)))
                count++;
        }
    }
    return count;
}
function isSkippedByFailure({ verdict }) {
    return verdict.kind === 'skipped' && AFTER_A_FAILURE.test(verdict.reason);
}
function wasStoppedEarly({ suites }) {
    return suites.some(({ tests }) => tests.some(({ verdict }) => verdict.kind === 'skipped' && verdict.reason === _result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RUN_FAIL_FAST */ .G2));
}


/***/ }),

/***/ 6015:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ groupsOf; }
/* harmony export */ });
/* unused harmony export compareGroups */
/* harmony import */ var _result_group_by_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2135);
/* harmony import */ var _result_totals_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4955);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(542);
/* harmony import */ var _varying_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5679);
// A run's failures, grouped by cause and in the order in which every report shows them.




// A run has many reports, and each asks.
const known = new WeakMap();
function groupsOf({ suites }) {
    const groups = known.get(suites) ?? groupFailures((0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .failedTests */ .T9)(suites));
    known.set(suites, groups);
    return groups;
}
function compareGroups(a, b) {
    return (Number(b.isNew) - Number(a.isNew) ||
        Number(b.isCrash) - Number(a.isCrash) ||
        a.failures.length - b.failures.length);
}
function groupFailures(failed) {
    const causes = (0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(failed, (each, index) => causeKey(each) ?? index);
    const groups = [...causes.values()]
        .flatMap((alike, cause) => [...(0,_result_group_by_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(alike, ({ test }) => test.onBase?.kind).values()].map((failures) => {
        const [{ test, failure }] = failures;
        return { failures, cause, isNew: (0,_result_totals_js__WEBPACK_IMPORTED_MODULE_0__/* .isNew */ .BS)(test), isCrash: (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .isCrash */ .IP)(failure) };
    }))
        .sort(compareGroups);
    return { groups, causeCount: causes.size };
}
/** Undefined for a failure that cannot be shown to equal any other. */
function causeKey({ test, failure }) {
    const findings = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsOf */ .WX)(failure);
    const keys = [...new Set(findings.map(findingKey))];
    if (findings[0]?.file !== undefined) {
        // A wrong code or output follows from the findings. A signal or a timeout is a fact of its own.
        const { kind, signal } = failure;
        return JSON.stringify([signal ?? (kind === 'mismatch' ? 'code' : kind), keys]);
    }
    const symptoms = (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .symptomsOf */ .At)(test, failure);
    return symptoms && JSON.stringify([symptoms, keys, (0,_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .crashedFunction */ .JE)(failure)]);
}
/** At one place the values in a message may differ, but not the name of an exception. */
function findingKey({ kind, message, file, line }) {
    if (file === undefined)
        return `${kind} ${(0,_varying_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutAddresses */ .tg)(message)}`;
    return `${kind} ${file}:${line} ${kind === 'exception' ? /^[\w.$]*/.exec(message)?.[0] : ''}`;
}


/***/ }),

/***/ 5679:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   lX: function() { return /* binding */ withoutTimes; },
/* harmony export */   pC: function() { return /* binding */ withoutSourceLines; },
/* harmony export */   rT: function() { return /* binding */ withoutLineNumbers; },
/* harmony export */   tg: function() { return /* binding */ withoutAddresses; },
/* harmony export */   xi: function() { return /* binding */ withoutReportDetails; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
// Takes out of a text what differs between two runs of the same failure.

const HEAP_OR_STACK_ADDRESS = /\b0x(?:0000)?[\da-fA-F]{10,12}\b/;
const SANITIZER_PROCESS = /==\d{1,10}==/;
const TEMPORARY_FOLDER = /\b(?:tesh|tesh-home|cramtests)-\w{6}\b/;
const ADDRESSES = anyOf(HEAP_OR_STACK_ADDRESS, SANITIZER_PROCESS, TEMPORARY_FOLDER);
const TIMESTAMP = /\b\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?/;
const DURATION = /\b\d{1,9}(?:\.\d{1,9})? ?(?:[nuµm]?s|sec(?:ond)?s?)\b/;
const TIMES = anyOf(TIMESTAMP, DURATION);
const CODE_ADDRESS = /\+0x[\da-f]+|\b0x[\da-f]{5,7}\b/;
const ABSOLUTE_FOLDER = /(?<![\w./-])\/(?:[\w.-]+\/)+/;
const RUST_THREAD = /\(\d+\)(?= panicked)/;
// As in "bash: line 3: 1234 Aborted", once the line number is gone.
const SHELL_PROCESS = /(?<=sh: : ) *\d+/;
const REPORT_PARTS = anyOf(CODE_ADDRESS, ABSOLUTE_FOLDER, RUST_THREAD, SHELL_PROCESS);
/** Process ids and temporary folders go too. A 32- or 64-bit value stays. */
function withoutAddresses(text) {
    return text.replace(ADDRESSES, '');
}
/** For output that nobody compares, such as a test program's "(3 ms total)". */
function withoutTimes(text) {
    return withoutAddresses(text).replace(TIMES, '');
}
function withoutLineNumbers(text) {
    return text.replace(/\bline \d+|(?<=\.\w{1,9})(?::\d+){1,2}\b|^\d+ \| /g, '');
}
/** A line number in a text that names no source file may be the very value that is wrong. */
function withoutSourceLines(text, findings) {
    const namesSource = findings.some(({ file }) => file && text.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.extname(file) || node_path__WEBPACK_IMPORTED_MODULE_0__.basename(file)));
    return namesSource || /^\d+ \| |sh: /.test(text) ? withoutLineNumbers(text) : text;
}
/**
 * For output with a crash's report in it. A sanitizer's report is dropped to the end, since it holds
 * a dump of memory. With `findings`, only the line numbers of their sources go.
 */
function withoutReportDetails(lines, findings) {
    const end = lines.findIndex((line) => SANITIZER_PROCESS.test(line) || /\wSanitizer\b/.test(line));
    return lines
        .slice(0, end < 0 ? undefined : end)
        .map((line) => (findings ? withoutSourceLines(line, findings) : withoutLineNumbers(line)))
        .map((line) => withoutTimes(line).replace(REPORT_PARTS, ''));
}
function anyOf(...patterns) {
    return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}


/***/ }),

/***/ 560:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Di: function() { return /* binding */ InvalidArgumentError; },
/* harmony export */   c$: function() { return /* binding */ Option; },
/* harmony export */   uB: function() { return /* binding */ Command; }
/* harmony export */ });
/* unused harmony exports program, createCommand, createArgument, createOption, CommanderError, InvalidOptionArgumentError, Argument, Help */
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8909);


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = _index_js__WEBPACK_IMPORTED_MODULE_0__;


/***/ }),

/***/ 8965:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  E: function() { return /* binding */ diffArrays; }
});

// UNUSED EXPORTS: arrayDiff

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	!function() {
/******/ 		var getProto = Object.getPrototypeOf ? function(obj) { return Object.getPrototypeOf(obj); } : function(obj) { return obj.__proto__; };
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach(function(key) { def[key] = function() { return value[key]; }; });
/******/ 			}
/******/ 			def['default'] = function() { return value; };
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
!function() {
"use strict";

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/compiled/files/stat.js
var stat = __nccwpck_require__(1614);
// EXTERNAL MODULE: ./build/compiled/options/subcommands.js
var subcommands = __nccwpck_require__(847);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/compiled/process/libc.js
var process_libc = __nccwpck_require__(5398);
// EXTERNAL MODULE: ./build/compiled/files/scratch.js
var scratch = __nccwpck_require__(3416);
// EXTERNAL MODULE: ./build/compiled/process/signals.js
var signals = __nccwpck_require__(3897);
;// CONCATENATED MODULE: ./build/compiled/process/die.js
// Ends our own process by a signal, so that our parent sees the same status as we saw of the child.




const PR_SET_DUMPABLE = 4;
/** Where the signal does not end us, leaves the exit code that a shell would give. */
function dieOf(signal) {
    process.exitCode = signals/* SHELL_OFFSET */.Jg + signal.number;
    if (process.platform === 'win32')
        return;
    if (!prepareWithLibc(signal.number))
        prepareWithoutLibc(signal.name);
    process.kill(process.pid, signal.number);
}
function prepareWithLibc(signalNumber) {
    if (!(0,process_libc/* supportsLibc */.dy)() || process.env.TESH_LAUNCHER === 'portable')
        return false;
    try {
        const libc = (0,process_libc/* loadLibc */.Pd)();
        libc.prctl(PR_SET_DUMPABLE, 0);
        libc.signal(signalNumber, null);
        return true;
    }
    catch {
        return false;
    }
}
function prepareWithoutLibc(name) {
    // Moving into a folder and removing it keeps the kernel from writing a core file of Node.
    const folder = (0,scratch/* makeScratchFolder */.DW)();
    process.chdir(folder);
    external_node_fs_.rmdirSync(folder);
    if (name === 'SIGKILL')
        return;
    // Dropping the last listener restores the default, also where Node ignores or uses the signal.
    process.on(name, () => { }).removeAllListeners(name);
}

// EXTERNAL MODULE: ./build/compiled/result/exit-codes.js
var exit_codes = __nccwpck_require__(6719);
// EXTERNAL MODULE: ./build/compiled/text/errors.js
var errors = __nccwpck_require__(6501);
// EXTERNAL MODULE: ./build/compiled/text/suggest.js
var suggest = __nccwpck_require__(1434);
;// CONCATENATED MODULE: ./build/compiled/cli/language-help.js
// `tesh help language`. It must fit two screens of 80 by 24; docs/language.md has the rest.
const LANGUAGE_HELP = `A suite is a text file of blocks, with empty lines between. A block is one test:
  ! timeout 10          settings come first
  < pear                a line of input; a last, lone "<" ends it with a newline
  $ sort                the command; it must return 0, within 5 s by default
  > pear                a line that it must print; with none, it prints nothing

  ~ took {{\\d+}} ms     a line with regexes in it; {{}} is any text
  ~ at {{?timestamp}}   also ?number ?duration ?uuid ?hex ?path
  ~ id {{(?<id>\\w+)}}   sets $id for the rest of the suite
  ...                   any number of lines
  2> TEXT  2~  2...     the same for standard error, which is otherwise mixed in
  & COMMAND             run it in the background
  # TEXT    p TEXT      a comment; a message for the log

There is no shell. Quotes, $VAR, | < > >> 2> 2>&1 and NAME=value work; for
* ~ && ; $(...) put "! shell" above the command. "cd DIR" and "mkfile PATH",
which writes its "<" lines, are built in. Commands run where tesh was started;
$TESH_SUITE_DIR is the suite's folder. A suite stops at its first failure.

For one block:
  ! expect return N     also 1|2, nonzero, any
  ! expect signal NAME  such as SIGSEGV
  ! timeout TIME        10, 500ms, 2m or no
  ! output ignore       do not compare it; "display" prints it too
  ! output sort         in any order
  ! output lacks PAT    no whole line may match it, as in {{}}error{{}}
  ! output exact        byte for byte; otherwise colour and CRLF do not count
  ! output file PATH    the expected output is that file
  ! output trim         blanks at line ends do not count; with "tokens", none do
  ! shell               hand the line to bash
  ! terminal            run it on a terminal, and compare the screen
  ! ready PATTERN       wait for this line of a "&" command, such as a server
  ! cases GLOB          one test for each input file, against its answer file
  ! always              run it even after a failure, to clean up
  ! name TEXT           its name in reports
  ! retry N             ! skip REASON        ! xfail REASON (it must fail)

For the rest of the suite:
  ! tmpdir              move to a fresh folder
  ! copy PATH...        copy files from beside the suite to the current folder
  ! home                HOME is a fresh, empty folder
  ! setenv NAME=VALUE   ! unsetenv NAME      ! umask MODE
  ! ignore REGEX        drop the lines that start like this
  ! include FILE        the lines of that file, here
  ! lock NAME           never run beside another suite with this lock
  ! requires PROGRAM    skip the rest without it; "! platform linux" likewise
`;

// EXTERNAL MODULE: ./build/compiled/options/config.js
var config = __nccwpck_require__(8529);
// EXTERNAL MODULE: ./build/compiled/options/modes.js
var modes = __nccwpck_require__(3055);
// EXTERNAL MODULE: ./build/compiled/cli/run-and-report.js + 18 modules
var run_and_report = __nccwpck_require__(8342);
// EXTERNAL MODULE: ./build/compiled/options/flags.js
var options_flags = __nccwpck_require__(3968);
;// CONCATENATED MODULE: ./build/compiled/options/version.js
/** A test holds this to package.json, which the bundle cannot count on finding. */
const VERSION = '1.0.0';

// EXTERNAL MODULE: ./build/compiled/cli/common/command.js
var common_command = __nccwpck_require__(8704);
;// CONCATENATED MODULE: ./build/compiled/cli/run-arguments.js
// The options and the help of `tesh` itself.



// Down to the exit codes it fits a terminal of 80 by 24.
const OVERVIEW = `Tests command-line programs. A suite is a text file, such as sort.tesh:
  < pear                       input
  < apple
  $ sort                       a command
  > apple                      what it must print
  > pear

  tesh init                    write a first suite, .teshrc and a workflow
  tesh tests                   run the .tesh files, or cram's .t, in a folder
  tesh a.tesh:22               run one suite, up to the block at that line
  tesh --ctest build           run the tests of a CMake build
  tesh cases GLOB -- CMD...    run CMD on each .in file; compare with its .out
  tesh record -- CMD...        run CMD; print the block that expects what it did
  tesh help language           what a suite can say, on two screens

  -u, --update                 accept the output that differs
  --failed, --watch            run what failed last time; run again on a change
  --filter TEXT, --jobs N      run only some suites; run N at once

Exit codes: 0 passed, 1 invalid suite or usage, 2 output differs, 3 timeout,
4 system error, N+4 killed by signal N, N+40 returned N (at most 255).

More subcommands ("tesh help NAME" gives the options of one):
  tesh check PATH...           parse and lint suites, running nothing
  tesh exec -- CMD...          run CMD, say how it ended, and end the same way
  tesh explain STATUS          what 139, -2, SIGABRT or 0xC0000005 can mean
  tesh merge RESULT.json...    join the results of shards

With no suite, tesh reads one from standard input, or at a terminal takes the
current folder. Options that every run needs go in .teshrc, one a line.`;
function parseArguments(args) {
    const command = (0,common_command/* cliCommand */.m)('tesh')
        .argument('[suites...]')
        // Beside other words, -V is ctest's flag for output, and must not pass with nothing run.
        .version(VERSION, args.length === 1 && args[0] === '-V' ? '-V, --version' : '--version', 'show the version')
        .usage('[options] [SUITE | FOLDER | GLOB]...')
        .description(OVERVIEW);
    const flags = (0,options_flags/* givenFlags */.rd)((0,options_flags/* withRunFlags */.zN)(command).parse(args, { from: 'user' }));
    return { flags, suites: command.args };
}

// EXTERNAL MODULE: ./build/compiled/cli/common/terminal.js
var terminal = __nccwpck_require__(7965);
;// CONCATENATED MODULE: ./build/compiled/cli/run.js
// `tesh [options] [SUITE | FOLDER | GLOB]...`






function run(args) {
    let suites = args;
    return (0,run_and_report/* runAndReport */.F)(args, {
        parse() {
            const parsed = parseArguments(args);
            suites = parsed.suites;
            return parsed.flags;
        },
        async complete(given) {
            // In `tesh <a.tesh` the suite is named too, and wins over a --ctest in .teshrc.
            const input = suites.length > 0 || given.ctest || isOnFiles(given) ? undefined : (0,terminal/* kindOfInput */.iH)();
            const isNamed = suites.length > 0 || input === 'file';
            const flags = await (0,config/* withConfig */.N)(given, isNamed ? 'suites' : undefined);
            // Many a CI job inherits a pipe that never ends, so we cannot check whether it holds a suite.
            if (input === 'pipe' && flags.ctest !== undefined) {
                (0,terminal/* printError */.yJ)('.teshrc gives --ctest, so standard input is not read; "tesh -" reads it');
            }
            return { flags, what: await whatToRun(suites, flags) };
        },
    });
}
async function whatToRun(suites, flags) {
    const { compat, ctest } = flags;
    if (ctest !== undefined)
        return {};
    const isPiped = suites.length === 0
        ? !isOnFiles(flags) && !(0,terminal/* isTerminal */.Hd)(0)
        : suites.length === 1 && suites[0] === '-';
    if (!isPiped)
        return { suites };
    if (isOnFiles(flags)) {
        const flag = flags.watch ? '--watch' : '--failed';
        throw new errors/* UsageError */.eb(`${flag} needs suite files; this suite comes from standard input`);
    }
    const source = await (0,terminal/* readStandardInput */.eG)();
    if (source.length === 0 && suites.length === 0 && flags.list)
        return { suites };
    if (source.length === 0 && !(0,modes/* modeOf */.V)(compat || undefined).dialect.acceptIdleChecks) {
        throw new errors/* UsageError */.eb('no suite found: standard input is empty; "tesh ." runs the suites in this folder');
    }
    return { source };
}
/** These flags make sense only for suites that can be found again. */
function isOnFiles({ watch, failed, failedFrom }) {
    return (watch ?? failed ?? failedFrom) !== undefined;
}

;// CONCATENATED MODULE: ./build/compiled/cli/dispatch.js
// Picks the subcommand, and ends the process as it asks.










const LOADERS = {
    cases: async () => (await __nccwpck_require__.e(/* import() */ 1127).then(__nccwpck_require__.bind(__nccwpck_require__, 1127))).cases,
    check: async () => (await __nccwpck_require__.e(/* import() */ 5610).then(__nccwpck_require__.bind(__nccwpck_require__, 5610))).check,
    exec: async () => (await __nccwpck_require__.e(/* import() */ 3154).then(__nccwpck_require__.bind(__nccwpck_require__, 3154))).exec,
    explain: async () => (await __nccwpck_require__.e(/* import() */ 3940).then(__nccwpck_require__.bind(__nccwpck_require__, 3940))).explain,
    help: () => Promise.resolve(help),
    init: async () => (await __nccwpck_require__.e(/* import() */ 3768).then(__nccwpck_require__.bind(__nccwpck_require__, 3768))).init,
    merge: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(7934), __nccwpck_require__.e(8337)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8337))).merge,
    record: async () => (await __nccwpck_require__.e(/* import() */ 5253).then(__nccwpck_require__.bind(__nccwpck_require__, 5253))).record,
};
/** A file or folder of such a name runs as a suite, as it did before these were subcommands. */
const SUITE_WINS_OVER = ['help', 'init'];
async function runCli(args) {
    const exit = await exitOf(args);
    await (0,terminal/* flush */.bX)();
    const fault = (0,terminal/* outputFault */.k5)();
    if (fault)
        (0,terminal/* printError */.yJ)(`cannot write to standard output: ${(0,errors/* reasonOf */.A3)(fault)}`);
    await (0,terminal/* flush */.bX)();
    if (typeof exit === 'number')
        process.exitCode = exit || (fault ? exit_codes/* EXIT_SYSTEM */.Vn : 0);
    else
        dieOf(exit);
}
async function exitOf(args) {
    try {
        const [first = ''] = args;
        const isSuite = SUITE_WINS_OVER.includes(first) && startsWithFile(args);
        if (!isSuite && (0,subcommands/* isSubcommand */.E)(first))
            return await (await LOADERS[first]())(args.slice(1));
        const exit = await run(args);
        if (exit !== 0)
            suggestSubcommand(args);
        return exit;
    }
    catch (error) {
        if (error instanceof errors/* Answered */.GV)
            return 0;
        (0,terminal/* printError */.yJ)((0,errors/* reasonOf */.A3)(error));
        return (0,exit_codes/* exitCodeOfError */.LL)(error);
    }
}
function startsWithFile([first = '', ...rest]) {
    const words = rest.flatMap((word) => (word.startsWith('--cd=') ? ['--cd', word.slice(5)] : word));
    const folder = words.findLast((_, index) => words[index - 1] === '--cd') ?? '.';
    return (0,stat/* statOf */._N)(external_node_path_.resolve(folder, first)) !== undefined;
}
/** A mistyped subcommand is taken for a suite, and has just failed as a missing one. */
function suggestSubcommand(args) {
    const [first = ''] = args;
    if (first.startsWith('-') && args.includes('cases') && args.includes('--')) {
        return (0,terminal/* printError */.yJ)('a subcommand comes first, as in: tesh cases [options] GLOB -- CMD');
    }
    if (!/^[a-z]{4,}$/.test(first) || startsWithFile(args))
        return;
    const near = (0,suggest/* didYouMean */.a)(first, [...subcommands/* SUBCOMMANDS */.V, '--ctest']);
    if (near)
        (0,terminal/* printError */.yJ)(`there is no suite or subcommand "${first}"${near}`);
}
async function help([name = 'help']) {
    if (['help', 'run', '-h', '--help'].includes(name))
        return run(['--help']);
    if ((0,subcommands/* isSubcommand */.E)(name))
        return (await LOADERS[name]())(['--help']);
    if (name === 'language') {
        (0,terminal/* print */.yy)(LANGUAGE_HELP);
        return 0;
    }
    const topics = ['language', ...subcommands/* SUBCOMMANDS */.V];
    const advice = (0,suggest/* didYouMean */.a)(name, topics) || `; the topics are ${topics.join(', ')}`;
    throw new errors/* UsageError */.eb(`there is no help on "${name}"${advice}`);
}

;// CONCATENATED MODULE: ./build/compiled/cli/main.js

void runCli(process.argv.slice(2));

}();
module.exports = __webpack_exports__;
/******/ })()
;