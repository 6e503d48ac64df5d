const require_flags = require("./options-flags.js");
const require_index = require("./index.js");
// src/cli/common/command.ts
function cliCommand(name) {
	return require_flags.newCommand(name).configureOutput({ writeOut: require_index.print });
}
Object.defineProperty(exports, "cliCommand", {
	enumerable: true,
	get: function() {
		return cliCommand;
	}
});
