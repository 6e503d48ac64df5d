import { Mn as capture, Nt as parseSuite, Rn as describeStatus, dn as toJUnit, qr as UsageError, t as runSuites } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
