import { Gr as UsageError, Ln as describeStatus, Mt as parseSuite, jn as capture, t as runSuites, un as toJUnit } from "./core.js";
export { UsageError, capture, describeStatus, parseSuite, runSuites, toJUnit };
