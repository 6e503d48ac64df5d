#!/usr/bin/env node
import { runCli } from './dispatch.js';

await runCli(process.argv.slice(2));
