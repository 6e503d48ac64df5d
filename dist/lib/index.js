import { On as capture, Pn as describeStatus, jt as parseSuite, sn as toJUnit, t as runSuites, zr as UsageError } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
