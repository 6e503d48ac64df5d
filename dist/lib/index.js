import { Jr as UsageError, Nn as capture, Pt as parseSuite, fn as toJUnit, t as runSuites, zn as describeStatus } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
