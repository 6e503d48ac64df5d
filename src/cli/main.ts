#!/usr/bin/env node
import { runCli } from './dispatch.js';

void runCli(process.argv.slice(2));
