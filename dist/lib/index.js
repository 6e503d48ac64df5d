import { Mn as capture, Nt as parseSuite, Rn as describeStatus, Zr as UsageError, dn as toJUnit, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
